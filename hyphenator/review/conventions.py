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
from ..boundaries.auto.evidence import Evidence
from ..text.spelling import Breaks, Minimums, graphemes, pieces

WORDS_STUDIED = 3000
_NEARLY_ALL = 0.9
_CLEAR_WORD = 0.4  # the strength of a part that is no chance likeness


class _Wording(NamedTuple):
    subject: str
    together: str = "stay together"
    apart: str = "are divided"


_WORDING = {
    VOWEL_PAIRS: _Wording("Two vowels in a row"),
    DOUBLED: _Wording("Doubled consonants"),
    S_FIRST: _Wording("An s and the consonant after it"),
    STOP_LIQUID: _Wording("Pairs like pr, tr and bl"),
    NASAL_STOP: _Wording("Pairs like mb, nt and nd"),
    COMPOUNDS: _Wording(
        "Words made of two words", "are divided by sound", "are divided at the joint"
    ),
}


class Instance(NamedTuple):
    topic: str
    word: str
    gap: int


def instances(evidence: Evidence, words: Sequence[str], minimums: Minimums) -> Iterator[Instance]:
    """Each gap that a convention speaks of, where a break could be printed."""
    strength = evidence.lexicon.strength

    def is_part(text: str) -> bool:
        return strength.get(text, 0) > _CLEAR_WORD

    for word, (_, cluster, _), offsets in (
        evidence.sites(words) if evidence.script == ALPHABET else ()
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
            verb = wording.together if usual_way is together else wording.apart
            if len(usual_way) >= _NEARLY_ALL * len(usual_way + other):
                sentences[topic] = f"{wording.subject} {verb}: {example(usual_way)}"
            else:
                verb = verb.replace("are ", "are mostly ").replace("stay", "mostly stay")
                sentences[topic] = (
                    f"{wording.subject} {verb}: {example(usual_way)}, but {example(other)}"
                )
    return sentences
