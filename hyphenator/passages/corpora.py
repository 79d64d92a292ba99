"""Finding a national language in a corpus, whose own language has no model yet.

As each block is read, the passages that may be in a national language are counted apart too. Only
the whole corpus shows whether they really are another language.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..support.errors import warn
from ..text.spelling import SOFT_HYPHEN, Spelling
from ..text.vocabulary import Vocabulary
from ..text.words import Array, Words, find_words
from . import screening, telling
from .letters import FEWEST_WORDS, Profile, national_profile
from .national import national_for, nationals
from .telling import Found
from .weighing import UNKNOWN, Candidate, weighed

_SPELLING = Spelling(True)
_FEWEST_PHRASES = 3
_OWN_LETTER = -0.2  # so that only text which is very like a national language goes to it at first
_TELLING, _TELLING_FOUND, _AS_COMMON = 100, 15, 10  # see `_differs`
_CLEARLY_MOST = 2 / 3
_LEAST_KEPT = 0.15  # of the words. Less may be the names and quotations of a text in one language
_LEAST_TOLD = _LEAST_KEPT / 2


def suspected(words: Words, spelling: Spelling) -> list[str]:
    """The national languages of which it has some phrases."""
    phrases = screening.phrases(screening.national_masks(words, spelling), words)[1]
    return [tag for tag, count in phrases.items() if count >= _FEWEST_PHRASES]


def add_text(vocabulary: Vocabulary, text: str) -> None:
    vocabulary.add_text(text)
    words = find_words(text.replace(SOFT_HYPHEN, ""), _SPELLING)
    if not (tags := suspected(words, _SPELLING)):
        return
    others = [Candidate(t, national_profile(t, _SPELLING)) for t in tags]
    # First against any language, and then against the words that this left over.
    found = weighed(words, [*others, Candidate(UNKNOWN, None, 0, _OWN_LETTER)])
    is_left = found.first == len(tags)
    if is_left.all():
        return
    if len(own := Counter(map(str.lower, words.strings(is_left)))) >= FEWEST_WORDS:
        candidates = [Candidate(UNKNOWN, Profile(own, _SPELLING)), *others]
        found = weighed(words, candidates)
    for number, tag in enumerate(found.owners):
        if tag != UNKNOWN and (chosen := found.first == number).any():
            vocabulary.part_in(str(tag)).add_text(_stretches(words, chosen))


def _stretches(words: Words, chosen: Array) -> str:
    """With the sign after each, which may belong to its last word in another spelling."""
    edges = np.flatnonzero(np.diff(chosen, prepend=False, append=False))
    starts, ends = words.starts[edges[::2]].tolist(), words.ends[edges[1::2] - 1].tolist()
    return "\n".join(words.text[start : end + 1] for start, end in zip(starts, ends, strict=True))


class Sifted(NamedTuple):
    vocabulary: Vocabulary
    left_out: Sequence[Found] = ()
    kept: Found | None = None  # the largest of several languages, if nothing says which is meant

    def tell(self) -> None:
        for each in self.left_out:
            warn(telling.left_out(each))
        if self.kept:
            warn(telling.kept_in(self.kept))


def sifted(vocabulary: Vocabulary, tag: str) -> Sifted:
    """Without the national languages that are in it beside its own. `tag` may name one of them."""
    total, meant = sum(vocabulary.tokens.values()), national_for(tag)
    parts = {tag: part.tokens for tag, part in vocabulary.parts.items()}
    real = {tag: part for tag, part in parts.items() if _is_really_in(tag, part)}
    if not real:
        return Sifted(vocabulary)
    sizes = {tag: sum(part.values()) for tag, part in real.items()}
    if meant and meant.tag in real:
        del real[meant.tag]
    elif total - sum(sizes.values()) < _LEAST_KEPT * total:
        largest = max(sizes, key=sizes.__getitem__)
        found = Found(largest, sizes[largest] / total)
        if found.share < _CLEARLY_MOST:
            return Sifted(vocabulary, kept=found)
        part = real.pop(largest)
        if not real and 1 - found.share > _LEAST_TOLD:
            rest = _in_small_letters(vocabulary.without([part]).tokens)
            return Sifted(vocabulary, kept=found if _differs(largest, part, rest) else None)
    rest = _in_small_letters(vocabulary.without(real.values()).tokens)
    foreign = {tag: part for tag, part in real.items() if _differs(tag, part, rest)}
    if not foreign:
        return Sifted(vocabulary)
    # A close relative may have won some of that language's passages.
    stray = [part for tag, part in parts.items() if tag not in sizes and _differs(tag, part, rest)]
    shares = [Found(tag, sizes[tag] / total) for tag in sorted(foreign, key=lambda t: -sizes[t])]
    return Sifted(vocabulary.without([*foreign.values(), *stray]), shares)


def own_profile(text: str, tag: str, spelling: Spelling) -> Profile | None:
    """For a dictionary with no words: from what a text holds beside a national language."""
    add_text(vocabulary := Vocabulary(), text)
    found = sifted(vocabulary, tag)
    counts = found.vocabulary.written(spelling) if found.left_out else {}
    return Profile(counts, spelling) if len(counts) >= FEWEST_WORDS else None


def main_language(vocabulary: Vocabulary) -> str:
    """The national language that most of it is in, if any."""
    least = _CLEARLY_MOST * sum(vocabulary.tokens.values())
    parts = {tag: part.tokens for tag, part in vocabulary.parts.items()}
    found = (
        t for t, part in parts.items() if sum(part.values()) > least and _is_really_in(t, part)
    )
    return next(found, UNKNOWN)


def _in_small_letters(tokens: Mapping[str, int]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for token, count in tokens.items():
        counts[token.lower()] += count
    return counts


def _is_really_in(tag: str, part: Mapping[str, int]) -> bool:
    counts, common = _in_small_letters(part), nationals()[tag].commonest(screening.COMMON)
    return sum(counts[word] for word in common) > screening.NAMED_FROM * counts.total()


def _differs(tag: str, part: Mapping[str, int], rest: Counter[str]) -> bool:
    """Whether many of its commonest words are far commoner in the part than in the rest.

    Passages that only happen to look like a related language have the same words as the rest.
    """
    counts = _in_small_letters(part)
    times = _AS_COMMON * counts.total() / (rest.total() or 1)
    words = nationals()[tag].commonest(_TELLING)
    return sum(counts[word] > max(times * rest[word], 1) for word in words) >= _TELLING_FOUND
