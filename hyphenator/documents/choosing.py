"""Which words of a document get breaks, and from which language's patterns."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import regex

from ..model.language import Language
from ..passages.weighing import Owner
from ..support.translation import N_
from ..text.spelling import SOFT_HYPHEN, count_letters
from ..text.tags import best_match
from ..text.words import MARKED, Array, Words, code_points
from . import causes
from .coverage import Coverage
from .flow import PARAGRAPH_END, Flow, Place
from .languages import Division, Markup, Passages
from .options import ApplyOptions
from .outcome import Outcome, is_long

_LETTER = regex.compile(r"\p{L}")
_MARKED_BREAK = regex.compile(rf"(?<=[\p{{L}}\p{{M}}'’]){MARKED}(?=[\p{{L}}'’])")
_NO_LANGUAGE = ("zxx", "und", "x-none")
_FIXED = -1
_SPELLED_OTHERWISE = ""  # as a cause. `Passages` tells of it


class Assignment(NamedTuple):
    of_sign: Array  # the index of the language that may break it, or ~n if it stays whole
    causes: list[str]  # for each such n
    caveat: str  # if the document's language tags are in doubt
    ignores_tags: bool  # as none of them is a model's
    by_tags: Array  # as `of_sign`, before the spelling has its say
    second: Array | None = None  # the other language, for a sign where that is unclear


def wanted_words(words: Words, options: ApplyOptions, paragraph_ends: str) -> Array:
    wanted = words.ends - words.starts >= options.min_length
    if options.min_length:
        accented = wanted & words.irregular
        wanted[accented] = [
            count_letters(word) >= options.min_length for word in words.strings(accented)
        ]
    if options.skip_capitalised:
        wanted &= ~words.capitalised
    if options.skip_last_word:
        ends = np.flatnonzero(np.isin(code_points(words.text), code_points(paragraph_ends)))
        real = np.flatnonzero([bool(_LETTER.search(word)) for word in words.strings(slice(None))])
        last = np.searchsorted(words.starts[real], ends) - 1
        wanted[real[last[last >= 0]]] = False
    chosen: Array = wanted
    return chosen


def old_breaks(text: str, sign: str) -> Array:
    """Where `sign` marks a break. A visible marker does so only between two letters."""
    if sign == SOFT_HYPHEN:
        return np.flatnonzero(code_points(text) == ord(sign))
    return np.array([found.start() for found in _MARKED_BREAK.finditer(text)], np.intp)


def breaks_to_redo(
    text: str, sign: str, language: Language, options: ApplyOptions, paragraph_ends: str
) -> Array:
    """A word that the options leave alone keeps the breaks that it has."""
    old, words = old_breaks(text, sign), language.find_words(text)
    wanted = wanted_words(words, options, paragraph_ends)
    owners = np.searchsorted(words.ends, old, "right")
    if options.min_length:  # the old breaks are no letters
        bare = (each.replace(sign, "") for each in words.strings(owners))
        wanted[owners] &= np.array([count_letters(w) >= options.min_length for w in bare], bool)
    redone: Array = old[wanted[owners]]
    return redone


def assign_languages(flow: Flow, passages: Passages, options: ApplyOptions) -> Assignment:
    passages.look_at(flow.text)
    languages = passages.languages
    places, place_of = flow.places()
    amounts: Counter[str] = Counter()
    for start, end in _lettered_stretches(flow.text, place_of):
        amounts[places[place_of[start]].language or ""] += end - start
    offered = [language.tag for language in languages]
    matches = {
        tag: 0 if options.ignore_tags else best_match(tag, offered) for tag in amounts if tag
    }
    foreign = [tag for tag, match in sorted(matches.items()) if match is None]
    caveat = ""
    if is_all_foreign := len(foreign) == len(matches) > 0 and (
        len(languages) == 1 or passages.can_sort
    ):
        matches = dict.fromkeys(foreign, 0)
        caveat = N_(
            "the text is tagged {tags} and none of it {tag}, so all of it was hyphenated",
            tags=", ".join(foreign),
            tag=offered[0],
        )
    named = ", ".join(tag for tag in foreign if tag.lower() not in _NO_LANGUAGE)
    other_language = causes.OTHER_LANGUAGE.format(tags=named, offered=", ".join(offered))
    found: list[str] = []

    def whole(cause: str) -> int:
        if cause not in found:
            found.append(cause)
        return ~found.index(cause)

    def language_of(place: Place) -> int:
        if not place.breakable:
            return whole(place.cause)
        if place.heading and options.skip_headings:
            return whole(causes.HEADING)
        tag = place.language or ""
        if (match := matches.get(tag) if tag else 0) is not None:
            return match
        return whole(causes.NO_LANGUAGE if tag.lower() in _NO_LANGUAGE else other_language)

    of_sign = np.array([language_of(place) for place in places], np.int16)[place_of]
    for placeholder in flow.placeholders.finditer(flow.text) if flow.placeholders else ():
        of_sign[slice(*placeholder.span())] = whole(causes.CITED)
    by_tags, second = of_sign, None
    is_tagged_out = np.isin(of_sign, [whole(causes.NO_LANGUAGE), whole(other_language)])
    if passages.can_sort:
        marks = {tag: None if is_all_foreign else _mark(tag, passages) for tag in matches}
        # Where the spelling cannot tell, the tag holds.
        is_fixed = [marks.get(place.language or "") == _FIXED for place in places]
        is_open = ((of_sign >= 0) | is_tagged_out) & ~np.array(is_fixed, bool)[place_of]
        owners = list(dict.fromkeys([None, *(each for each in marks.values() if each != _FIXED)]))
        mark_of = [
            0 if fixed else owners.index(marks.get(place.language or ""))
            for place, fixed in zip(places, is_fixed, strict=True)
        ]
        markup = Markup(owners, np.array(mark_of, int)[place_of], is_open, flow.style_changes())
        first, second = passages.divide_all(flow.text, markup)
        # Text that stays whole as it is tagged keeps that cause.
        unowned = np.where(is_tagged_out, by_tags, whole(_SPELLED_OTHERWISE))
        of_sign = np.where(is_open, np.where(first >= 0, first, unowned), by_tags)
        second = np.where(is_open & (first >= 0), second, of_sign)
        is_tagged_out &= of_sign < 0
        caveat *= not (first[is_open] < 0).any()  # else not all of it was
    if not is_all_foreign and 2 * _letters_in(flow.text, is_tagged_out) > amounts.total():
        caveat = other_language if named else causes.NO_LANGUAGE
    return Assignment(of_sign, found, caveat, is_all_foreign, by_tags, second)


def _mark(tag: str, passages: Passages) -> Owner:
    owner = passages.owner_of(tag)
    is_unknown_model = isinstance(owner, int) and not passages.sorter.knows(owner)
    return _FIXED if is_unknown_model or tag.lower() in _NO_LANGUAGE else owner


def _letters_in(text: str, chosen: Array) -> int:
    return sum(end - start for start, end in _lettered_stretches(text, chosen) if chosen[start])


def _lettered_stretches(text: str, place_of: Array) -> list[tuple[int, int]]:
    """Stretches of one place that hold a letter: a tag on an empty run proves nothing."""
    edges = [0, *(np.flatnonzero(np.diff(place_of)) + 1).tolist(), len(text)]
    return [(start, end) for start, end in pairwise(edges) if _LETTER.search(text, start, end)]


def find_breaks(
    flow: Flow,
    languages: Sequence[Language],
    assigned: Assignment,
    options: ApplyOptions,
    outcome: Outcome,
    coverage: Coverage | None,
) -> Array:
    found, start = [np.zeros(0, np.intp)], 0
    for block in flow.blocks():
        here = slice(start, start + len(block))
        first = assigned.of_sign[here]
        second = first if assigned.second is None else assigned.second[here]
        words = languages[0].find_words(block)
        division = Division(first, second)
        found.append(start + breaks_in(words, division, languages, options, outcome, coverage))
        owners = first[words.starts[is_long(words)]]
        for number, count in enumerate(np.bincount(~owners[owners < 0]).tolist()):
            if cause := assigned.causes[number]:
                outcome.add_whole(cause, count)
        start = here.stop
    code = languages[0].find_words(" ".join(flow.code))
    outcome.add_whole(causes.NOT_PROSE, int(is_long(code).sum()))
    return np.concatenate(found)


def breaks_in(
    block: Words,
    division: Division | None,
    languages: Sequence[Language],
    options: ApplyOptions,
    outcome: Outcome,
    coverage: Coverage | None,
    paragraph_ends: str = PARAGRAPH_END,
) -> Array:
    """In order. `block` has the words as the first language finds them."""
    found = []
    for number, language in enumerate(languages if division else languages[:1]):
        words = language.find_words(block.text) if number else block
        own = _within(words, division.first, number) if division else np.ones_like(words.ordinary)
        chosen = own & wanted_words(words, options, paragraph_ends)
        offsets = language.offsets(words, chosen)
        if division:
            offsets = _also_allowed(offsets, block.text, division.second, languages, number)
        found.append(offsets)
        outcome.add_words(language, words, own, chosen, offsets)
        if not number and language.patterns.rules:
            outcome.ruled_words.update(words.strings(chosen & words.ordinary))
        outcome.used[number] += int(np.count_nonzero(own))
        outcome.authorships[number].add(words, offsets)
        if coverage:
            coverage.add_words(language, words, chosen)
    return np.sort(np.concatenate(found)) if found[1:] else found[0]


def _within(words: Words, of_sign: Array, number: int) -> Array:
    changes = np.flatnonzero(np.diff(of_sign)) + 1
    before, upto = (
        np.searchsorted(changes, words.starts, "right"),
        np.searchsorted(changes, words.ends),
    )
    within: Array = (before == upto) & (of_sign[words.starts] == number)
    return within


def _also_allowed(
    offsets: Array, text: str, second: Array, languages: Sequence[Language], own: int
) -> Array:
    """Where the language is unclear, a break needs both. One with no model allows none."""
    rivals = second[offsets]
    is_allowed = rivals == own
    for number in np.unique(rivals[(rivals >= 0) & ~is_allowed]).tolist():
        words = languages[number].find_words(text)
        theirs = languages[number].offsets(words, second[words.starts] == number)
        is_allowed |= (rivals == number) & np.isin(offsets, theirs)
    allowed: Array = offsets[is_allowed]
    return allowed
