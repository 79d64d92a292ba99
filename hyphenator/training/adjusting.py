"""House style over any model, with no relearning: exceptions, minimums and approved words."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from operator import eq
from pathlib import Path

from ..model.answers import breaks_of
from ..model.language import Language
from ..model.overruling import overruled
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorWarning, warn
from ..support.files import PathLike, display_name, read_bytes, recording_reads
from ..support.options import Options, option
from ..support.translation import N_
from ..text.listed import Kind
from ..text.records import Record, Verdict
from ..text.spelling import breaks_between, printable


@dataclass(frozen=True, kw_only=True)
class HouseStyle(Options):
    exceptions: Sequence[PathLike] = option(
        "words to break as listed; an unbroken one stays whole", "FILE", (), kind=Path
    )
    house: PathLike | None = option("house rules, as TOML", "FILE", kind=Path)
    left: int | None = option(
        "fewest letters before a break, in place of the model's", "N", kind=int, lowest=1, highest=9
    )
    right: int | None = option(
        "fewest letters after a break, in place of the model's", "N", kind=int, lowest=1, highest=9
    )


@dataclass(frozen=True, kw_only=True)
class Adjustments(HouseStyle):
    approved_only: bool = option(
        "break only the words that a person gave as an example, answer or exception", default=False
    )


def adjusted(language: Language, changes: Adjustments) -> Language:
    styled = _housed(_styled(language, changes), changes)
    return only_approved(styled) if changes.approved_only else styled


def _housed(language: Language, changes: HouseStyle) -> Language:
    """The file's rules join those that it has."""
    if not changes.house:
        return language
    from . import effects, housing

    with recording_reads() as files:
        house = housing.read_house(changes.house, changes.encoding)
    housed = housing.with_house(language, language.house.joined(house))
    housing.warn_of_faults(housed, house)
    if words := housed.corpus_words():
        effects.warn_of_idle_rules(effects.effects(housed, words), house)
    housed.inputs = [*language.inputs, *files]
    return housed


def only_approved(language: Language) -> Language:
    if not language.approved:
        warn(
            N_(
                "no word of {tag} is approved yet, so every word stays whole; answer `hyphenator "
                "proof` first, or leave out `--approved-only`",
                tag=language.tag,
            )
        )
    return overruled(language, language.answers, PatternSet([], *language.patterns.minimums))


def with_exceptions(
    language: Language, records: Sequence[Record], patterns: PatternSet | None = None
) -> Language:
    from .examples import as_one_action

    answers = language.answers.after(as_one_action(records, Verdict.EXCEPTION))
    return overruled(language, answers, patterns)


def with_starred(language: Language, starred: Sequence[Record]) -> Language:
    """A team's stars may be newer than the answers, so the log has them last but for exceptions."""

    def holds(star: Record) -> bool:
        own = language.answers.holding(star.word)
        is_excepted = own and own.verdict in (Verdict.EXCEPTION, Verdict.NAME)
        return not (is_excepted or (language.history and language.history.is_outdated(star)))

    if not (holding := list(filter(holds, starred))):
        return language
    warn_of_differing_stars(language, holding)
    return with_exceptions(language, holding)


def warn_of_differing_stars(language: Language, starred: Sequence[Record]) -> None:
    def printed(record: Record) -> tuple[int, ...]:
        word = language.spelling.fold(record.word)
        return printable(word, breaks_of(record, language.spelling), *language.patterns.minimums)

    differing = {
        language.spelling.fold("=".join(star.parts)): None
        for star in starred
        if (given := language.answers.given(star.word)) and printed(given) != printed(star)
    }
    if differing:
        warn(
            N_(
                "{count} starred word(s), like {word}, differ from your answers and were kept as "
                "they are; correct them in Paratext's Wordlist",
                count=len(differing),
                word=language.readable(next(iter(differing))),
            )
        )


def _styled(language: Language, changes: HouseStyle) -> Language:
    if not (changes.exceptions or changes.left or changes.right):
        return language
    old = language.patterns
    left, right = changes.left or old.left, changes.right or old.right
    if (left < old.left or right < old.right) and not language.minimums_are_assumed:
        warn(
            N_(
                "the patterns for {tag} were made for minimums of {left} and {right}, and never "
                "trained for smaller ones, so check the breaks near a word's edges",
                tag=language.tag,
                left=old.left,
                right=old.right,
            )
        )
    with recording_reads() as files:
        listed = read_exceptions(language, changes)
    result = with_exceptions(language, listed, replace(old, left=left, right=right))
    result.inputs = [*language.inputs, *files]
    return result


def read_exceptions(language: Language, changes: HouseStyle) -> list[Record]:
    if not changes.exceptions:
        return []
    from ..text.entries import Role
    from ..text.wordlists import read_list
    from .examples import as_log
    from .ownfiles import unless_exported

    records = []
    for path in changes.exceptions:
        listed = read_list(
            read_bytes(path),
            display_name(path),
            encoding=changes.encoding,
            phonemes=bool(language.symbols),
            letters=language.spelling.extra_letters,
            role=Role.EXCEPTIONS,
        )
        if listed.kind is Kind.SHEET:
            listed = listed.beside(guessed_by([language]), is_its_model=True)
        matches = partial(printed_by, [language], listed.rows)
        listed = unless_exported(listed, display_name(path), matches)
        if unread := listed.unread:
            message = N_(
                "{count} of its words may be unchanged, and it does not say that they were read, "
                "so they were left out; after >>> at its top, write the last word that was read, "
                "or “all”",
                count=len(unread),
            )
            warn(message, display_name(path))
        records += [each for each in listed.records if each.approves]
    return as_log(records, language.spelling, Role.EXCEPTIONS, language.symbols)


def printed_by(languages: Sequence[Language], records: Sequence[Record]) -> list[list[bool]]:
    """For each of them, which words it prints just so."""
    words, given = [r.word for r in records], [breaks_between(list(r.parts)) for r in records]
    return [[*map(eq, given, each.breaks(words))] for each in languages]


def guessed_by(languages: Sequence[Language]) -> Callable[[Sequence[Record]], list[bool]]:
    """A test of whether any of them would show or print each word just so."""

    def are_guesses(records: Sequence[Record]) -> list[bool]:
        words = [each.word for each in records]
        guesses = [find(words) for each in languages for find in (each.best_guesses, each.breaks)]
        return [
            breaks_between(list(record.parts)) in found
            for record, *found in zip(records, *guesses, strict=True)
        ]

    return are_guesses


def limits_of_case(language: Language) -> list[HyphenatorWarning]:
    """For an export to a program that cannot tell a capital from a small letter."""
    if not language.cased:
        return []
    first, second = map(str, next(iter(language.cased.values()))[:2])
    message = N_(
        "{count} word(s) are listed with other breaks in another case, like {first} and {second}; "
        "this program cannot tell them apart, and gets only the breaks that they share; for the "
        "rest, use `hyphenator apply`",
        count=len(language.cased),
        first=first,
        second=second,
    )
    return [HyphenatorWarning(message)]
