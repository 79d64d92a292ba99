"""Hyphenated words as folded words with their breaks, for learning and for measuring."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from ..model.cased import Capitals, CasedWord, Form, capitals, inner_breaks
from ..model.language import Language, by_word
from ..support.errors import HyphenatorError, HyphenatorWarning, release, warn
from ..support.translation import N_
from ..text.entries import Entry, Role, spellings_of
from ..text.spelling import Breaks, Spelling, breaks_between, graphemes, has_clusters
from ..text.symbols import BREAK, Symbols
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import find_words

_CONTRADICTIONS_SHOWN = 20

_Rows = Iterable[tuple[Entry, str, Breaks]]  # each with its folded word and breaks


class Listed(NamedTuple):
    words: dict[str, Breaks]  # folded
    cased: dict[str, CasedWord]  # those of them whose breaks depend on their case

    @property
    def spellings(self) -> dict[str, Breaks]:
        """Folded, but in each spelling where the case matters."""
        plain = {word: breaks for word, breaks in self.words.items() if word not in self.cased}
        return plain | by_word([entry for word in self.cased.values() for entry in word.entries])


def fold_entries(
    entries: list[Entry], spelling: Spelling, may_be_empty: bool = False, role: Role = Role.OTHER
) -> dict[str, Breaks]:
    """For a use that cannot tell one case from another."""
    return _fold(entries, spelling, may_be_empty, role, lambda _: ()).words


def fold_by_case(
    entries: list[Entry], spelling: Spelling, role: Role, may_be_empty: bool = False
) -> Listed:
    return _fold(entries, spelling, may_be_empty, role, capitals)


def _fold(
    entries: list[Entry],
    spelling: Spelling,
    may_be_empty: bool,
    role: Role,
    case_of: Callable[[str], Capitals],
) -> Listed:
    entries_of_words = _single_words(entries, spelling, role)
    words, breaks = _folded(entries_of_words, spelling)
    listed = dict(zip(words, breaks, strict=True))
    repeated = {word for word, count in Counter(words).items() if count > 1}
    rows = zip(entries_of_words, words, breaks, strict=True)
    given = _reconciled((row for row in rows if row[1] in repeated), role, case_of)
    if has_clusters("".join(words)):
        _warn_of_breaks_within_graphemes(zip(entries_of_words, words, breaks, strict=True))
    listed |= {word: forms[min(forms, key=len)][1] for word, forms in given.items()}
    listed.pop("", None)
    if entries and not listed and not may_be_empty:
        raise HyphenatorError(
            N_("no hyphenated words found; write one a line, like hy-phen"), entries[0].file
        )
    several = {
        word: CasedWord({case: _form(*each, spelling) for case, each in forms.items()})
        for word, forms in given.items()
        if word and len(forms) > 1
    }
    return Listed(listed, {word: each for word, each in several.items() if each.differs})


def _folded(entries: list[Entry], spelling: Spelling) -> tuple[list[str], list[Breaks]]:
    """What `folded_entry` gives for each, at a fraction of the cost."""
    words = spelling.fold_all(spellings_of(entries))
    marked = spelling.fold_all(spellings_of(entries, "-"))
    lengths = (tuple(map(len, each.split("-"))) for each in marked)
    return words, list(map(inner_breaks, lengths, map(len, words)))


def _reconciled(
    rows: _Rows, role: Role, case_of: Callable[[str], Capitals]
) -> dict[str, dict[Capitals, tuple[Entry, Breaks]]]:
    """Where entries contradict, a later file stands; within one file, the breaks they share.

    Entries in different cases do not contradict, but a later file of answers corrects every case.
    """
    given: dict[str, dict[Capitals, tuple[Entry, Breaks]]] = {}
    contradictions = []
    for entry, word, breaks in rows:
        case, forms = case_of("".join(entry.parts)), given.setdefault(word, {})
        earlier, old = forms.get(case, (entry, breaks))
        if forms and role is not Role.EXCEPTIONS:
            usual = forms[min(forms, key=len)]
            if usual[0].file != entry.file:
                earlier, old = forms.get(case, usual)
                forms.clear()
        if old != breaks:
            if earlier.file == entry.file:
                breaks = tuple(gap for gap in breaks if gap in old)
            contradictions.append(_contradiction(entry, earlier))
        forms[case] = entry, breaks
    _warn_of(contradictions)
    return given


def _form(entry: Entry, breaks: Breaks, spelling: Spelling) -> Form:
    """The entry as it was written, with those of its breaks that stand."""
    ends = breaks_between(list(map(spelling.fold, entry.parts)))
    marked = (part + "-" * (end in breaks) for part, end in zip(entry.parts, ends, strict=False))
    return Form("".join([*marked, entry.parts[-1]]), breaks)


def _contradiction(entry: Entry, earlier: Entry) -> HyphenatorWarning:
    message = N_(
        "{entry} contradicts {earlier} at {file}:{line}; using {outcome}",
        entry=str(entry),
        earlier=str(earlier),
        file=earlier.file,
        line=earlier.line,
        outcome=N_("the breaks they share") if earlier.file == entry.file else N_("the later one"),
    )
    return HyphenatorWarning(message, entry.file, entry.line)


def _warn_of(contradictions: list[HyphenatorWarning]) -> None:
    release(*contradictions[:_CONTRADICTIONS_SHOWN])
    if len(contradictions) > _CONTRADICTIONS_SHOWN:
        warn(
            N_(
                "{count} more entries contradict an earlier one",
                count=len(contradictions) - _CONTRADICTIONS_SHOWN,
            )
        )


def _warn_of_breaks_within_graphemes(rows: _Rows) -> None:
    within_graphemes = [
        entry
        for entry, word, breaks in rows
        if has_clusters(word) and not set(breaks) <= set(breaks_between(graphemes(word)))
    ]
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


def _single_words(entries: list[Entry], spelling: Spelling, role: Role) -> list[Entry]:
    texts = spellings_of(entries)
    words = find_words("\n".join(texts), spelling)
    lengths = np.array([len(text) for text in texts], np.intp)
    ends = np.cumsum(lengths + 1) - 1
    length_at = np.zeros(len(words.folded), np.intp)
    length_at[words.ends[words.ordinary]] = (words.ends - words.starts)[words.ordinary]
    is_word = ((length_at[ends] == lengths) & (lengths <= LONGEST_LEARNED)).tolist()
    if not all(is_word):
        first = entries[is_word.index(False)]
        count, shown = is_word.count(False), str(first)[:70]
        if role is Role.EXAMPLES:
            message = N_(
                "skipped {count} entry(s), like {first}, that are not one word of up to "
                "{longest} letters (if a sign in it is a letter, add `--apostrophes letter` or "
                "`--letters`)",
                count=count,
                first=shown,
                longest=LONGEST_LEARNED,
            )
        else:
            message = N_(
                "skipped {count} entry(s), like {first}, that are not one word of up to "
                "{longest} letters; list the words between its signs, one a line",
                count=count,
                first=shown,
                longest=LONGEST_LEARNED,
            )
        warn(message, first.file, first.line)
    return list(compress(entries, is_word))
