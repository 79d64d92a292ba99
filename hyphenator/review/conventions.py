"""A model's habits in plain words, each with a word of the corpus to show it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..alphabet.conventions import (
    COMPOUNDS,
    DOUBLED,
    NASAL_STOP,
    S_FIRST,
    STOP_LIQUID,
    TOPICS,
    VOWEL_PAIRS,
    pair_topic,
)
from ..alphabet.prior import Usual, usual
from ..alphabet.scripts import ALPHABET
from ..boundaries.orthography import Orthography
from ..support.translation import N_, _
from ..text.spelling import Breaks, Minimums, graphemes, pieces

WORDS_STUDIED = 3000
_NEARLY_ALL = 0.9
_CLEAR_WORD = 0.4  # the strength of a part that is no chance likeness


class _Wording(NamedTuple):
    together: str
    mostly_together: str
    apart: str
    mostly_apart: str


_WORDING = {
    VOWEL_PAIRS: _Wording(
        N_("Two vowels in a row stay together"),
        N_("Two vowels in a row mostly stay together"),
        N_("Two vowels in a row are divided"),
        N_("Two vowels in a row are mostly divided"),
    ),
    DOUBLED: _Wording(
        N_("Doubled consonants stay together"),
        N_("Doubled consonants mostly stay together"),
        N_("Doubled consonants are divided"),
        N_("Doubled consonants are mostly divided"),
    ),
    S_FIRST: _Wording(
        N_("An s and the consonant after it stay together"),
        N_("An s and the consonant after it mostly stay together"),
        N_("An s and the consonant after it are divided"),
        N_("An s and the consonant after it are mostly divided"),
    ),
    STOP_LIQUID: _Wording(
        N_("Pairs like pr, tr and bl stay together"),
        N_("Pairs like pr, tr and bl mostly stay together"),
        N_("Pairs like pr, tr and bl are divided"),
        N_("Pairs like pr, tr and bl are mostly divided"),
    ),
    NASAL_STOP: _Wording(
        N_("Pairs like mb, nt and nd stay together"),
        N_("Pairs like mb, nt and nd mostly stay together"),
        N_("Pairs like mb, nt and nd are divided"),
        N_("Pairs like mb, nt and nd are mostly divided"),
    ),
    COMPOUNDS: _Wording(
        N_("Words made of two words are divided by sound"),
        N_("Words made of two words are mostly divided by sound"),
        N_("Words made of two words are divided at the joint"),
        N_("Words made of two words are mostly divided at the joint"),
    ),
}


class Instance(NamedTuple):
    topic: str
    word: str
    gap: int


def instances(writing: Orthography, words: Sequence[str], minimums: Minimums) -> Iterator[Instance]:
    """Each gap that a convention speaks of, where a break could be printed."""
    strength = writing.lexicon.strength

    def is_part(text: str) -> bool:
        return strength.get(text, 0) > _CLEAR_WORD

    for word, (_before, cluster, _after), offsets in (
        writing.sites(words) if writing.script == ALPHABET else ()
    ):
        if offsets[0] < minimums.left or offsets[-1] > len(word) - minimums.right:
            continue
        signs = graphemes("".join(cluster))
        if not cluster:
            yield Instance(VOWEL_PAIRS, word, offsets[0])
        elif len(signs) == 2 and usual(signs[1]) is not Usual.SIGN:
            topic = pair_topic(*signs)
            if topic and (topic != S_FIRST or len(cluster) == 2):  # sh is no s before a consonant
                yield Instance(topic, word, offsets[0] + len(signs[0]))
        # Only before a vowel do the joint and the sound disagree.
        if cluster and is_part(word[: offsets[-1]]) and is_part(word[offsets[-1] :]):
            yield Instance(COMPOUNDS, word, offsets[-1])


def conventions(found: Sequence[Instance], breaks: dict[str, Breaks]) -> dict[str, str]:
    """A sentence for each topic that the words show. They come commonest first."""
    shown: defaultdict[tuple[str, bool], list[str]] = defaultdict(list)
    for topic, word, gap in found:
        shown[topic, gap in breaks[word]].append(word)

    def example(words: list[str]) -> str:
        word = next((each for each in words if breaks[each]), words[0])
        return "-".join(pieces(word, breaks[word]))

    sentences = {}
    for topic in TOPICS:
        wording, together, apart = _WORDING[topic], shown[topic, False], shown[topic, True]
        usual_way, other = sorted([together, apart], key=len, reverse=True)
        if len(usual_way) > (4 if topic == COMPOUNDS else 0):
            is_together = usual_way is together
            if len(usual_way) >= _NEARLY_ALL * len(usual_way + other):
                habit = wording.together if is_together else wording.apart
                words = example(usual_way)
            else:
                habit = wording.mostly_together if is_together else wording.mostly_apart
                words = _("{word}, but {other}").format(
                    word=example(usual_way), other=example(other)
                )
            # The page finds the words after the first colon.
            sentences[topic] = _("{habit}: {words}").format(habit=habit, words=words)
    return sentences
