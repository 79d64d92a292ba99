"""What a user states about the letters, by flags or in a small TOML file."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace

import regex

from ..support.errors import HyphenatorError
from ..support.files import PathLike
from ..support.translation import N_
from ..text.settings import read_toml
from ..text.spelling import Spelling, graphemes
from .conventions import CHOICES, TOPICS
from .letters import Letters

APOSTROPHE_ROLES = ("auto", "letter", "punctuation")


@dataclass(frozen=True)
class Hints:
    vowels: Letters = ()
    consonants: Letters = ()
    multigraphs: Letters = ()
    not_multigraphs: Letters = ()
    letters: Letters = ()
    not_letters: Letters = ()
    signs: Letters = ()
    syllabic: Letters = ()
    apostrophes: str = "auto"
    conventions: Mapping[str, str] = field(default_factory=dict, hash=False)

    def extra_letters(self) -> str:
        """The stated signs that Unicode does not count as letters."""
        stated = "".join(
            [*self.letters, *self.signs, *self.vowels, *self.consonants, *self.multigraphs]
        )
        return "".join(sorted(set(regex.findall(r"[^\p{L}\p{M}'’]", stated))))

    def units(self) -> Letters:
        stated = {*self.multigraphs, *self.vowels, *self.consonants}
        return tuple(sorted(each for each in stated if len(graphemes(each)) > 1))

    def folded(self, spelling: Spelling) -> "Hints":
        def fold(letters: Letters) -> Letters:
            return tuple(map(spelling.fold, letters))

        hints = replace(
            self,
            vowels=fold(self.vowels),
            consonants=fold(self.consonants),
            multigraphs=fold(self.multigraphs),
            not_multigraphs=fold(self.not_multigraphs),
            signs=fold(self.signs),
            syllabic=fold(self.syllabic),
        )
        if both := set(hints.vowels) & set(hints.consonants):
            raise HyphenatorError(
                N_("{letter} is stated as a vowel and as a consonant; keep one", letter=min(both))
            )
        return hints


LIST_KEYS = tuple(each.name for each in fields(Hints) if each.default == ())


def letter_list(key: str, value: str | Iterable[str]) -> Letters:
    """`a e i`, `a,e,i` and `aei` are the same; but `ch` alone is one multigraph."""
    if not isinstance(value, str):
        return tuple(filter(None, value))
    items = value.replace(",", " ").split()
    is_run_together = len(items) == 1 and "," not in value and "multigraphs" not in key
    return tuple(graphemes(items[0]) if is_run_together else items)


def read_hints(path: PathLike, encoding: str | None) -> Hints:
    table = read_toml(path, encoding)
    table.allow(*LIST_KEYS, "apostrophes", "conventions")
    stated = table.table("conventions")
    stated.allow(*TOPICS)
    conventions = {topic: stated.choice(topic, CHOICES) for topic in stated}
    lists = {key: letter_list(key, table.text_or_texts(key)) for key in LIST_KEYS}
    return Hints(
        **lists, apostrophes=table.choice("apostrophes", APOSTROPHE_ROLES), conventions=conventions
    )
