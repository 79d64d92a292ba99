"""The letters as tiles to check, and what moving one states."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from ...alphabet.habits import LetterCounts
from ...alphabet.hints import letter_list
from ...alphabet.letters import Alphabet
from ...alphabet.prior import Usual, usual
from ...alphabet.spelled import Spelled
from ...boundaries.protocol import TrainingData
from ...model.log import APP
from ...support.errors import HyphenatorError
from ...support.translation import _
from ...text.spelling import graphemes
from ..asking import session_of
from ..notices import Json
from ..project import Project

KINDS = ("vowels", "consonants", "multigraphs", "signs")
LETTER_KINDS = (*KINDS, "not_multigraphs")
_WORDS_STUDIED = 4000
_EXAMPLES = 3
_RARE = 0.0005


def view(project: Project, looking: Mapping[str, str]) -> Json:
    session = session_of(project)
    return {"letters": project.spelling.unfold(_tiles(session.alphabet, session.data))}


def move(project: Project, letters: str, kind: str) -> Project:
    """`letters` is one letter, or groups with commas or spaces between them."""
    session, folded = session_of(project), project.spelling.fold(letters.strip())
    moved = letter_list(kind, folded) if kind == "multigraphs" else (folded,)
    stated = _stated(session.alphabet, session.data, moved, kind)
    project = project.after([], project.spelling.unfold(stated), APP)
    view(project, {})  # what cannot be learned is not saved
    return project.saved()


def _tiles(alphabet: Alphabet, data: TrainingData) -> dict[str, list[dict[str, Any]]]:
    """Each kind's letters with words that have them, the doubtful ones first."""
    words = [word for word in data.counts if word not in data.names][:_WORDS_STUDIED]
    facts = alphabet.describe()
    examples: defaultdict[str, list[str]] = defaultdict(list)
    facts["multigraphs"] = list(alphabet.multigraphs)
    for word in sorted(data.counts, key=lambda word: (word in data.names, len(word) < 4)):
        for letter in {*graphemes(word), *(each for each in alphabet.multigraphs if each in word)}:
            if len(examples[letter]) < _EXAMPLES:
                examples[letter].append(word)
    corpus = LetterCounts(Spelled(words))
    counts, habits = corpus.counts, corpus.habits(set(facts["vowels"]))
    stated = {each for kind in KINDS for each in getattr(data.hints, kind)}

    def is_doubtful(letter: str, kind: str) -> bool:
        if letter in stated or kind == "multigraphs" or counts[letter] <= _RARE * counts.total():
            return False
        if usual(letter) is Usual.EITHER:
            return kind == "vowels" or habits[letter].flanked > habits[letter].total / 10
        return kind != usual(letter).value + "s"

    return {
        kind: sorted(
            (
                {"letter": each, "words": examples[each], "doubtful": is_doubtful(each, kind)}
                for each in facts[kind]
                if examples[each]
            ),
            key=lambda tile: not tile["doubtful"],
        )
        for kind in KINDS
    }


def _stated(
    alphabet: Alphabet, data: TrainingData, moved: tuple[str, ...], kind: str
) -> dict[str, list[str]]:
    """The options of `learn` that put the letters in their new place."""
    is_group = kind.endswith("multigraphs")
    for letter in moved or ("",):
        if kind not in LETTER_KINDS or not letter or is_group != (len(graphemes(letter)) > 1):
            raise HyphenatorError(
                _("A group has two letters or more, like ch. Anything else has one.")
            )
        if not any(letter in word for word in data.counts):
            raise HyphenatorError(
                _("No word of the text has “{letter}”.").format(letter=letter[:40])
            )
    stated = {key: list(getattr(data.hints, key)) for key in LETTER_KINDS}
    if not is_group:
        # One common vowel, stated alone, would be taken for the whole list.
        stated["vowels"] = alphabet.describe()["vowels"]
    return {
        key: [
            *(each for each in letters if each not in moved),
            *dict.fromkeys(moved * (key == kind)),
        ]
        for key, letters in stated.items()
    }
