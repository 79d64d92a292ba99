"""Putting house rules over any model, with no relearning."""

import re
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from functools import lru_cache

from ..alphabet.discovery import discover_alphabet
from ..alphabet.hints import Hints
from ..alphabet.prior import Usual, usual
from ..model.house import PARTS, PREFIXES, SUFFIXES, WHOLE, House, Rule
from ..model.language import Language
from ..model.learned import as_learned
from ..model.overruling import overruled
from ..passages.national import national_for
from ..patterns.guards import mark_guards
from ..patterns.joints import Letters, Part, rule_patterns
from ..patterns.notation import EDGE, letters_of
from ..patterns.nuclei import SyllableShape
from ..patterns.patternset import PatternSet
from ..support.errors import warn
from ..support.files import PathLike
from ..support.translation import N_
from ..text.settings import read_toml
from ..text.spelling import Spelling, breaks_between

_JOIN_WHAT_IS_BEFORE = "'ъь"
_FEWEST_WITH_PAIR, _SELDOM = 3, 0.1  # words, and the share of them that are divided there


def read_house(path: PathLike, encoding: str | None) -> House:
    return House.of(read_toml(path, encoding))


def with_house(language: Language, house: House) -> Language:
    """In place of any rules that it had."""
    if house == language.house:
        return language
    language.require_letters("`--house`")
    housed = copy(language)
    housed.house = house
    return overruled(housed, language.answers, replace(language.patterns, rules=lines_for(housed)))


def lines_for(language: Language) -> list[str]:
    parts = tuple(part for _, part in usable_rules(language))
    return _lines(parts, letters_for(language)) if parts else []


_lines = lru_cache(4)(rule_patterns)


def part_of(rule: Rule, spelling: Spelling) -> Part:
    pieces = [spelling.fold(each) for each in rule.entry.split("-") if each]
    first, last = EDGE * (rule.kind == PREFIXES), EDGE * (rule.kind == SUFFIXES)
    breaks = tuple(len(first) + gap for gap in breaks_between(pieces))
    return Part(
        first + "".join(pieces) + last,
        () if rule.kind == WHOLE else breaks,
        has_joints=rule.kind != WHOLE,
        is_dictated=rule.kind in (PARTS, WHOLE),
    )


def usable_rules(language: Language) -> Iterator[tuple[Rule, Part]]:
    for rule in language.house:
        if not _fault_of(rule, language):
            yield rule, part_of(rule, language.spelling)


def warn_of_faults(language: Language, house: House) -> None:
    for rule in house:
        if fault := _fault_of(rule, language):
            warn(fault)


def _fault_of(rule: Rule, language: Language) -> str:
    bare, letters = rule.entry.replace("-", ""), letters_for(language)
    words = language.find_words(bare)
    if words.strings(words.ordinary) != [bare]:
        return N_("the rule {rule} was left out, as it is not all letters", rule=str(rule))
    pieces = [language.spelling.fold(each) for each in rule.entry.split("-") if each]
    if rule.kind == WHOLE:
        return ""
    if not all(map(letters.has_vowel, pieces)):
        return N_(
            "the rule {rule} was left out, as it would make a piece with no vowel", rule=str(rule)
        )
    folded, gaps = "".join(pieces), breaks_between(pieces)
    for each in letters.multigraphs:
        if any(
            m.start() < gap < m.end() for m in re.finditer(re.escape(each), folded) for gap in gaps
        ):
            return N_(
                "the rule {rule} was left out, as it would part {letters}, which stay together",
                rule=str(rule),
                letters=language.readable(each),
            )
    return ""


def letters_for(language: Language) -> Letters:
    """A dictionary does not name its vowels, so they are found as in a text, or by their kind."""
    if model := as_learned(language):
        facts = model.syllabifier.describe()
        lists = (tuple(facts.get(key, ())) for key in ("vowels", "multigraphs", "signs"))
        words = EDGE.join({**model.counts, **model.examples})
        return _letters(words, *lists, " ".join(model.patterns.lines))
    return _of_dictionary(language.tag, language.spelling, " ".join(language.patterns.lines))


@lru_cache(2)
def _of_dictionary(tag: str, spelling: Spelling, lines: str) -> Letters:
    text = letters_of(lines).replace(" ", EDGE)
    vowels = [sign for sign in set(text) if usual(sign) is Usual.VOWEL or sign in "yý"]
    multigraphs: tuple[str, ...] = ()
    if national := national_for(tag):
        words = spelling.fold_all(national.commonest())
        # The patterns' own letters are no sample of the language.
        text, multigraphs = (
            EDGE.join([*set(text), *words]),
            discover_alphabet(words, Hints()).multigraphs,
        )
    return _letters(text, tuple(vowels), multigraphs, (), lines)


@lru_cache(2)
def _letters(
    words: str,
    vowels: tuple[str, ...],
    multigraphs: tuple[str, ...],
    signs: tuple[str, ...],
    lines: str,
) -> Letters:
    """In a script with no vowel letters, each sign holds a vowel."""
    every = set(words) - {EDGE, "-"}
    marks = {each[1:] for each in mark_guards(every)} | every.intersection(signs)
    marks |= every.intersection(_JOIN_WHAT_IS_BEFORE).difference(vowels)
    peaks = set(SyllableShape(vowels, (), signs=signs).vowel_chars) & every - marks or every - marks
    closed = "".join(sorted(every - peaks))
    clusters = set(re.findall(f"[{re.escape(closed)}]{{2,6}}", words)) if closed else set()
    first, second, third = ("".join(sorted(each)) for each in (peaks, every - peaks - marks, marks))
    multigraphs += tuple(_kept_with_h(words, second, PatternSet(lines.split(), 1, 1)))
    return Letters(first, second, third, multigraphs, tuple(sorted(clusters)))


def _kept_with_h(words: str, consonants: str, patterns: PatternSet) -> Iterator[str]:
    """Such as ch and sch, which may not be found as multigraphs, but are hardly ever divided."""
    candidates = [word for word in words.split(EDGE) if "h" in word[2:] and "h" in consonants]
    outcomes: dict[str, list[bool]] = {}
    for word, breaks in zip(candidates, patterns.breaks(candidates), strict=True):
        for end in (n + 1 for n in range(2, len(word) - 1) if word[n] == "h"):
            for start in (end - 2, end - 3):
                if start and set(word[start:end]) <= set(consonants):
                    is_parted = any(start < gap < end for gap in breaks)
                    outcomes.setdefault(word[start:end], []).append(is_parted)
    for letters, parted in sorted(outcomes.items()):
        if len(parted) >= _FEWEST_WITH_PAIR and sum(parted) < _SELDOM * len(parted):
            yield letters
