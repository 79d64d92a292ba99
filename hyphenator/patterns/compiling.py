"""From any syllabifier's answers to patterns that give the same answers."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

import numpy as np
import regex

from ..text.spelling import Breaks, count_letters, graphemes, has_clusters
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import Array
from .batch import mask_of, pack, within_minimums
from .generate import Lesson, generate
from .notation import FORBID, merge
from .patternset import PatternSet

Syllabify = Callable[[Sequence[str]], list[Breaks]]

_INVENTED_WORDS = 80_000
_PER_REAL_WORD = 40
_MARK = regex.compile(r"[\p{M}\p{GCB=Extend}\p{GCB=SpacingMark}\p{GCB=V}\p{GCB=T}]")


def compile_patterns(
    words: Sequence[str], syllabify: Syllabify, left: int, right: int
) -> PatternSet:
    """Patterns that break each of `words` exactly as `syllabify` does, within the minimums."""
    invented = invent_words(words, min(_INVENTED_WORDS, _PER_REAL_WORD * len(words)))
    everything = [*words, *invented]
    answers = [
        printable(word, breaks, left, right)
        for word, breaks in zip(everything, syllabify(everything), strict=True)
    ]
    batch = pack(everything)
    counted = within_minimums(batch, left, right) & ~before_marks(batch)
    lines = generate(Lesson(batch, mask_of(batch, answers), counted, counted))
    return PatternSet(merge([*lines, *mark_guards(set("".join(words)))]), left, right)


def printable(word: str, breaks: Breaks, left: int, right: int) -> Breaks:
    """The breaks between graphemes with enough letters on each side, accents not counted."""
    if not has_clusters(word):
        return tuple(gap for gap in breaks if left <= gap <= len(word) - right)
    boundaries = set(np.cumsum([len(each) for each in graphemes(word)]).tolist())
    return tuple(
        gap
        for gap in breaks
        if gap in boundaries
        and count_letters(word[:gap]) >= left
        and count_letters(word[gap:]) >= right
    )


def before_marks(batch: Array) -> Array:
    codes = np.flatnonzero(np.bincount(batch)).tolist()
    return np.isin(batch, [code for code in codes if _MARK.match(chr(code))])


def mark_guards(signs: Iterable[str]) -> list[str]:
    """TeX and libhyphen know nothing of graphemes, so the patterns forbid a break before a mark."""
    return [f"{FORBID}{sign}" for sign in signs if _MARK.match(sign)]


def invent_words(words: Sequence[str], count: int) -> list[str]:
    """Heads and tails of real words joined anew, which show how unseen words would break."""
    chance = random.Random(0)
    sample = [graphemes(word) for word in chance.sample(words, min(len(words), count))]
    tails_after = defaultdict(list)
    for letters in sample:
        for place, letter in enumerate(letters, 1):
            tails_after[letter].append((letters, place))
    invented: dict[str, None] = {}
    for attempt in range(count):
        head = chance.choice(sample)
        head = head[: chance.randint(1, len(head))]
        # Most joins are at a shared letter; the rest make clusters that the corpus lacks.
        joint = head[-1] if attempt % 4 else chance.choice(chance.choice(sample))
        tail, place = chance.choice(tails_after[joint])
        invented["".join(head + tail[place:])[:LONGEST_LEARNED]] = None
    real = set(words)
    return [word for word in invented if word not in real]
