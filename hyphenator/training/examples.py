"""Hyphenated words as folded words with their breaks, for learning and for measuring."""

from collections.abc import Iterable, Sequence

import numpy as np

from ..model.language import Language
from ..support.errors import HyphenatorError, HyphenatorWarning, release, warn
from ..support.translation import N_
from ..text.spelling import Breaks, Spelling, breaks_between, graphemes, has_clusters
from ..text.symbols import BREAK, Symbols
from ..text.vocabulary import LONGEST_LEARNED
from ..text.wordlists import Entry
from ..text.words import find_words

_CONTRADICTIONS_SHOWN = 20


def fold_entries(
    entries: list[Entry], spelling: Spelling, may_be_empty: bool = False
) -> dict[str, Breaks]:
    """Where entries contradict, a later file stands; within one file, the breaks they share."""
    examples: dict[str, Breaks] = {}
    origins: dict[str, Entry] = {}
    contradictions, within_graphemes = [], []
    for entry in _single_words(entries, spelling):
        word = spelling.fold("".join(entry.parts))
        breaks = tuple(
            gap
            for gap in breaks_between(list(map(spelling.fold, entry.parts)))
            if 0 < gap < len(word)
        )
        if has_clusters(word) and not set(breaks) <= set(breaks_between(graphemes(word))):
            within_graphemes.append(entry)
        if examples.get(word, breaks) != breaks:
            earlier = origins[word]
            if earlier.file == entry.file:
                breaks = tuple(gap for gap in breaks if gap in examples[word])
            message = N_(
                "{entry} contradicts {earlier} at {file}:{line}; using {outcome}",
                entry=str(entry),
                earlier=str(earlier),
                file=earlier.file,
                line=earlier.line,
                outcome=N_("the breaks they share")
                if earlier.file == entry.file
                else N_("the later one"),
            )
            contradictions.append(HyphenatorWarning(message, entry.file, entry.line))
        examples[word], origins[word] = breaks, entry
    release(*contradictions[:_CONTRADICTIONS_SHOWN])
    if len(contradictions) > _CONTRADICTIONS_SHOWN:
        warn(
            N_(
                "{count} more entries contradict an earlier one",
                count=len(contradictions) - _CONTRADICTIONS_SHOWN,
            )
        )
    if within_graphemes:
        first = within_graphemes[0]
        warn(
            N_(
                "{count} entry(s), like {first}, break inside a conjunct or before a mark; such "
                "a break is never printed or scored",
                count=len(within_graphemes),
                first=first,
            ),
            first.file,
            first.line,
        )
    examples.pop("", None)
    if entries and not examples and not may_be_empty:
        raise HyphenatorError(
            N_("no hyphenated words found; write one a line, like hy-phen"), entries[0].file
        )
    return examples


def fold_answer(parts: Sequence[str], language: Language) -> tuple[str, Breaks]:
    """One word that was typed or tapped, as its pieces."""
    written, fold = "".join(parts), language.spelling.fold
    words = language.find_words(written)
    is_word = words.strings(words.ordinary) == [written] and len(written) <= LONGEST_LEARNED
    if not (is_word and all(parts)):
        raise HyphenatorError(
            N_("{entry!r} is not one word with hyphens between its pieces", entry="-".join(parts))
        )
    return fold(written), breaks_between(list(map(fold, parts)))


def encode_entries(entries: list[Entry], symbols: Symbols) -> list[Entry]:
    return [
        entry._replace(parts=tuple(map(symbols.encode, entry.parts)), shown=BREAK.join(entry.parts))
        for entry in entries
    ]


def _single_words(entries: list[Entry], spelling: Spelling) -> Iterable[Entry]:
    texts = ["".join(entry.parts) for entry in entries]
    words = find_words("\n".join(texts), spelling)
    lengths = np.array([len(text) for text in texts], np.intp)
    ends = np.cumsum(lengths + 1) - 1
    length_at = np.zeros(len(words.folded), np.intp)
    length_at[words.ends[words.ordinary]] = (words.ends - words.starts)[words.ordinary]
    is_word = ((length_at[ends] == lengths) & (lengths <= LONGEST_LEARNED)).tolist()
    if not all(is_word):
        first = entries[is_word.index(False)]
        warn(
            N_(
                "skipped {count} entry(s), like {first}, that are not one word of up to "
                "{longest} letters (if a sign in it is a letter, add `--apostrophes letter` or "
                "`--letters`)",
                count=is_word.count(False),
                first=str(first)[:70],
                longest=LONGEST_LEARNED,
            ),
            first.file,
            first.line,
        )
    return (entry for entry, keep in zip(entries, is_word, strict=True) if keep)
