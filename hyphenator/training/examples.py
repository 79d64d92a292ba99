"""From the entries of files to a log: what is no word is left out, and contradictions are told."""

import os
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import compress, islice

import numpy as np

from ..model.answers import breaks_of, has_joints, words_in
from ..support.errors import HyphenatorError, warn
from ..support.translation import N_
from ..text.entries import Role, spellings_of
from ..text.records import Record, Verdict, case_of, in_print, is_same_case, parts_of
from ..text.spelling import Spelling, breaks_between, graphemes, has_clusters
from ..text.symbols import Symbols
from ..text.vocabulary import LONGEST_LEARNED
from ..text.wordlists import NOTHING_FOUND
from ..text.words import find_words

_CONTRADICTIONS_SHOWN = 20

_Show = Callable[[Record], str]


def as_log(
    records: Sequence[Record],
    spelling: Spelling,
    role: Role = Role.OTHER,
    symbols: Symbols | None = None,
    *,
    only_given: bool = False,
) -> list[Record]:
    """With `symbols`, the records are written in those, and the log in their stand-ins.

    Of ven-tana and venta-na in one file, ventana is left, which nobody gave. As an example it is
    learned from but not approved. With `only_given` it is left out.
    """

    def show(record: Record) -> str:
        return str(symbols.decode(str(record)) if symbols else record)

    if symbols:
        records = [each._replace(parts=tuple(map(symbols.encode, each.parts))) for each in records]
    log = _words_among(records, spelling, role, show)
    if records and not log:
        raise HyphenatorError(NOTHING_FOUND, records[0].source)
    words = spelling.fold_all(spellings_of(log))
    if has_clusters("".join(words)):
        _warn_of_breaks_within_graphemes(log, words, spelling)
    shared, contradictions = _reconciled(log, words, spelling, role)
    is_strict = contradictions and (only_given or role is Role.EXAMPLES)
    disputed = _disputed(log, shared, words, spelling) if is_strict else set()
    _warn_of_contradictions(log, contradictions, disputed, show)
    if only_given:
        return [each for number, each in enumerate(shared) if number not in disputed]
    for number in disputed:
        shared[number] = shared[number]._replace(verdict=Verdict.UNREAD)
    return shared


def as_one_action(records: Sequence[Record], verdict: Verdict) -> list[Record]:
    """For a log that lives no longer than its model."""
    action = os.urandom(4).hex()
    return [each._replace(verdict=verdict, action=action) for each in records]


def are_words(records: Sequence[Record], spelling: Spelling) -> list[bool]:
    """Whether each is one word of a text, or a compound of such."""
    texts = spellings_of(records)
    found = _are_single_words(texts, spelling)
    for number in compress(range(len(texts)), (not each for each in found)):
        if has_joints(texts[number]):
            parts = spellings_of(words_in(records[number], spelling))
            found[number] = any(_are_single_words(parts, spelling))
    return found


def _are_single_words(texts: list[str], spelling: Spelling) -> list[bool]:
    words = find_words("\n".join(texts), spelling)
    lengths = np.array([len(text) for text in texts], np.intp)
    ends = np.cumsum(lengths + 1) - 1
    length_at = np.zeros(len(words.folded), np.intp)
    length_at[words.ends[words.ordinary]] = (words.ends - words.starts)[words.ordinary]
    is_word = (length_at[ends] == lengths) & (lengths > 0) & (lengths <= LONGEST_LEARNED)
    return list(is_word.tolist())


def _words_among(
    records: Sequence[Record], spelling: Spelling, role: Role, show: _Show
) -> list[Record]:
    is_word = are_words(records, spelling)
    if not all(is_word):
        first = records[is_word.index(False)]
        count, shown = is_word.count(False), show(first)[:70]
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
        warn(message, first.source, first.line)
    return list(compress(records, is_word))


def _reconciled(
    written: list[Record], words: list[str], spelling: Spelling, role: Role
) -> tuple[list[Record], dict[int, Record]]:
    """Where one file gives a spelling in two ways, only the breaks that both have are sure.

    Also, by its place, the earlier record that each one contradicts.
    """
    repeated = {word for word, count in Counter(words).items() if count > 1}
    given: dict[str, list[Record]] = {}
    log, contradictions = list(written), {}
    for number, word in enumerate(words):
        if word not in repeated or not (new := log[number]).approves:
            continue
        held = given.setdefault(word, [])
        earlier = next((each for each in held[::-1] if is_same_case(each.word, new.word)), None)
        if not earlier and held and role is not Role.EXCEPTIONS and held[-1].source != new.source:
            earlier = in_print(held[::-1])
        if earlier and (old := breaks_of(earlier, spelling)) != breaks_of(new, spelling):
            contradictions[number] = earlier
            if earlier.source == new.source:
                log[number] = _within(new, old, spelling)
        held.append(log[number])
    return log, contradictions


def _disputed(
    written: list[Record], shared: list[Record], words: list[str], spelling: Spelling
) -> set[int]:
    """The places of each spelling that a file gives in several ways, but not with just the
    breaks that these share.
    """
    changed = {word for word, old, new in zip(words, written, shared, strict=True) if old != new}
    lines: dict[object, list[int]] = {}
    for number, (word, each) in enumerate(zip(words, written, strict=True)):
        if word in changed and each.approves:
            lines.setdefault((word, case_of(each.word), each.source), []).append(number)
    return {
        number
        for own in lines.values()
        if breaks_of(shared[own[-1]], spelling)
        not in (breaks_of(written[n], spelling) for n in own)
        for number in own
    }


def _within(record: Record, breaks: Sequence[int], spelling: Spelling) -> Record:
    ends = breaks_between(list(map(spelling.fold, record.parts)))
    marked = (part + "\0" * (end in breaks) for part, end in zip(record.parts, ends, strict=False))
    return record._replace(parts=tuple("".join([*marked, record.parts[-1]]).split("\0")))


def _warn_of_contradictions(
    log: list[Record], contradictions: dict[int, Record], disputed: set[int], show: _Show
) -> None:
    for number, earlier in islice(contradictions.items(), _CONTRADICTIONS_SHOWN):
        new = log[number]
        both = {"entry": show(new), "earlier": show(earlier)}
        place = {"file": earlier.source, "line": earlier.line}
        if number in disputed:
            message = N_(
                "{entry} contradicts {earlier} at {file}:{line}, so neither counts; keep one",
                **both,
                **place,
            )
        else:
            is_one_file = earlier.source == new.source
            message = N_(
                "{entry} contradicts {earlier} at {file}:{line}; using {outcome}",
                **both,
                **place,
                outcome=N_("the breaks they share") if is_one_file else N_("the later one"),
            )
        warn(message, new.source, new.line)
    if (rest := len(contradictions) - _CONTRADICTIONS_SHOWN) > 0:
        warn(N_("{count} more entries contradict an earlier one", count=rest))


def _warn_of_breaks_within_graphemes(
    log: list[Record], words: list[str], spelling: Spelling
) -> None:
    within_graphemes = [
        each
        for each, word in zip(log, words, strict=True)
        if has_clusters(word)
        and not set(breaks_of(each, spelling)) <= set(breaks_between(graphemes(word)))
    ]
    if within_graphemes:
        first = within_graphemes[0]
        warn(
            N_(
                "{count} entry(s), like {first}, break inside a conjunct or before a mark; such "
                "a break is never printed or scored",
                count=len(within_graphemes),
                first=str(first),
            ),
            first.source,
            first.line,
        )


def typed(entry: str | Sequence[str], spelling: Spelling) -> Record:
    """One word that was typed or tapped: with a hyphen at each break, or as its pieces."""
    record = Record(parts_of(entry.strip()) if isinstance(entry, str) else tuple(entry))
    is_whole = all(record.parts) and not any(map(str.isspace, record.word))
    if not (is_whole and are_words([record], spelling)[0]):
        message = N_("{entry!r} is not one word with hyphens between its pieces")
        raise HyphenatorError(message.format(entry=str(record)[:70]))
    return record
