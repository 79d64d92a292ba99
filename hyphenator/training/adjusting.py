"""House style over any model, with no relearning: exceptions, minimums and approved words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..model.cased import folded_entry
from ..model.language import Language, by_word
from ..model.learned import as_learned
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorWarning, warn
from ..support.files import PathLike, recording_reads
from ..support.options import Options, option
from ..support.translation import N_
from ..text.spelling import Breaks, pieces, printable


@dataclass(frozen=True, kw_only=True)
class HouseStyle(Options):
    exceptions: Sequence[PathLike] = option(
        "words to break as listed; an unbroken one stays whole", "FILE", (), kind=Path
    )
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
    styled = _styled(language, changes)
    return only_approved(styled) if changes.approved_only else styled


def only_approved(language: Language) -> Language:
    if not language.approved:
        warn(
            N_(
                "no word of {tag} is approved yet, so every word stays whole; answer `hyphenator "
                "proof` first, or leave out `--approved-only`",
                tag=language.tag,
            )
        )
    words = {word: each for word, each in language.approved.items() if word not in language.cased}
    return with_exceptions(language, words, PatternSet([], *language.patterns.minimums))


def with_starred(language: Language, starred: Mapping[str, Breaks]) -> Language:
    """A project's approved words may be newer than the examples. Only exceptions outrank them."""
    if not starred:
        return language
    exceptions, fold = by_word(language.patterns.exceptions), language.spelling.fold
    holding = {word: breaks for word, breaks in starred.items() if fold(word) not in exceptions}
    warn_of_differing_stars(language, holding)
    return with_exceptions(language, holding)


def warn_of_differing_stars(language: Language, starred: Mapping[str, Breaks]) -> None:
    minimums, found = language.patterns.minimums, dict[str, None]()
    for written, own in starred.items():
        word, breaks = folded_entry(pieces(written, own), language.spelling)
        given = language.approved_breaks(written)
        if given is not None and printable(word, given, *minimums) != printable(
            word, breaks, *minimums
        ):
            found["=".join(pieces(word, breaks))] = None
    differing = list(found)
    if differing:
        warn(
            N_(
                "{count} starred word(s), like {word}, differ from your answers and were kept as "
                "they are; correct them in Paratext's Wordlist",
                count=len(differing),
                word=language.readable(differing[0]),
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
        listed = _exceptions(language, changes)
    result = with_exceptions(language, listed, replace(old, left=left, right=right))
    result.inputs = [*language.inputs, *files]
    return result


def with_exceptions(
    language: Language, words: Mapping[str, Breaks], patterns: PatternSet | None = None
) -> Language:
    """`words` join the language's exceptions, in place of any for the same word in any case.

    They are folded, but for those that are given in several cases.
    """
    fold = language.spelling.fold
    replaced = set(map(fold, words))
    old = by_word(language.exceptions).items()
    listed = {word: breaks for word, breaks in old if fold(word) not in replaced} | dict(words)
    entries = ["-".join(pieces(word, breaks)) for word, breaks in listed.items()]
    result = language.with_patterns(replace(patterns or language.patterns, exceptions=entries))
    result.inputs = language.inputs
    return result


def _exceptions(language: Language, changes: HouseStyle) -> dict[str, Breaks]:
    if not changes.exceptions:
        return {}
    from ..text.entries import Role
    from ..text.wordlists import read_entries
    from .compounds import as_words
    from .examples import encode_entries, fold_by_case

    symbols, spelling, model = language.symbols, language.spelling, as_learned(language)
    entries = [
        entry
        for path in changes.exceptions
        for entry in read_entries(
            path,
            encoding=changes.encoding,
            phonemes=bool(symbols),
            letters=spelling.extra_letters,
            role=Role.EXCEPTIONS,
        )
    ]
    if symbols:
        entries = encode_entries(entries, symbols)
    else:
        [entries] = as_words([entries], spelling, lambda word: bool(model and word in model.counts))
    return fold_by_case(entries, spelling, Role.EXCEPTIONS).spellings


def limits_of_case(language: Language) -> list[HyphenatorWarning]:
    """For an export to a program that cannot tell a capital from a small letter."""
    if not language.cased:
        return []
    first, second = next(iter(language.cased.values())).entries[:2]
    message = N_(
        "{count} word(s) are listed with other breaks in another case, like {first} and {second}; "
        "this program cannot tell them apart, and gets only the breaks that they share; for the "
        "rest, use `hyphenator apply`",
        count=len(language.cased),
        first=first,
        second=second,
    )
    return [HyphenatorWarning(message)]
