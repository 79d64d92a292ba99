"""Which words of a document get breaks, and from which language's patterns."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import regex

from ..model.language import Language
from ..support.translation import N_
from ..text.spelling import SOFT_HYPHEN, count_letters
from ..text.tags import best_match
from ..text.words import MARKED, Array, Words, code_points
from . import causes
from .coverage import Coverage
from .flow import PARAGRAPH_END, Flow, Place
from .options import ApplyOptions
from .outcome import Outcome, is_long

_LETTER = regex.compile(r"\p{L}")
_MARKED_BREAK = regex.compile(rf"(?<=[\p{{L}}\p{{M}}'’]){MARKED}(?=[\p{{L}}'’])")
_NO_LANGUAGE = ("zxx", "und", "x-none")


class Assignment(NamedTuple):
    of_sign: Array  # the index of the language that may break it, or ~n if it stays whole
    causes: list[str]  # for each such n
    caveat: str  # if the document's language tags are in doubt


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
    redone: Array = old[
        wanted_words(words, options, paragraph_ends)[np.searchsorted(words.ends, old, "right")]
    ]
    return redone


def assign_languages(
    flow: Flow, languages: Sequence[Language], options: ApplyOptions
) -> Assignment:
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
    if foreign and len(foreign) == len(matches) and len(languages) == 1:
        matches = dict.fromkeys(foreign, 0)
        caveat = N_(
            "the text is tagged {tags} and none of it {tag}, so all of it was hyphenated",
            tags=", ".join(foreign),
            tag=offered[0],
        )
    named = ", ".join(tag for tag in foreign if tag.lower() not in _NO_LANGUAGE)
    other_language = causes.OTHER_LANGUAGE.format(tags=named, offered=", ".join(offered))
    if not caveat and 2 * sum(amounts[tag] for tag in foreign) > amounts.total():
        caveat = other_language if named else causes.NO_LANGUAGE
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
    return Assignment(of_sign, found, caveat)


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
        here = assigned.of_sign[start : start + len(block)]
        changes = np.flatnonzero(np.diff(here)) + 1
        for index, language in enumerate(languages):
            words = language.find_words(block)
            is_uniform = np.searchsorted(changes, words.starts, "right") == np.searchsorted(
                changes, words.ends
            )
            own = is_uniform & (here[words.starts] == index)
            chosen = own & wanted_words(words, options, PARAGRAPH_END)
            offsets = language.offsets(words, chosen)
            found.append(start + offsets)
            outcome.add_words(language, words, own, chosen, offsets)
            outcome.authorships[index].add(words, offsets)
            if index == 0:
                owners = here[words.starts[is_long(words)]]
                for number, count in enumerate(np.bincount(~owners[owners < 0]).tolist()):
                    outcome.add_whole(assigned.causes[number], count)
            if coverage:
                coverage.add_words(language, words, chosen)
        start += len(block)
    code = languages[0].find_words(" ".join(flow.code))
    outcome.add_whole(causes.NOT_PROSE, int(is_long(code).sum()))
    return np.concatenate(found)
