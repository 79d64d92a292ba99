"""Which words of a document get breaks, and from which language's patterns."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import regex

from ..language import Language
from ..text.spelling import SOFT_HYPHEN, count_letters
from ..text.tags import best_match
from ..text.words import Array, Words, code_points
from .flow import PARAGRAPH_END, Flow, Place

_LETTER = regex.compile(r"\p{L}")
_NO_LANGUAGE = -1


@dataclass(frozen=True)
class Options:
    marker: str = SOFT_HYPHEN
    min_length: int = 0
    skip_capitalised: bool = False
    skip_headings: bool = False
    skip_last_word: bool = False
    redo: bool = False
    only: Sequence[str] = ()
    skip: Sequence[str] = ()
    format: str | None = None
    encoding: str | None = None


def wanted_words(words: Words, options: Options, paragraph_ends: str) -> Array:
    wanted = words.ends - words.starts >= options.min_length
    if options.min_length:
        accented = wanted & words.intricate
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


def assign_languages(
    flow: Flow, languages: Sequence[Language], options: Options
) -> tuple[Array, str]:
    """For each sign of the flow, the index of the language that may break it, or -1.

    Also a caveat for the user, if the document's language tags had to be overruled.
    """
    places, place_of = flow.places()
    lettered = set(place_of[_first_letters(flow.text, place_of)].tolist())
    tagged = {places[n].language or "" for n in lettered} - {""}
    offered = [language.tag for language in languages]
    matches = {tag: best_match(tag, offered) for tag in tagged}
    caveat = ""
    if tagged and all(match is None for match in matches.values()):
        caveat = (
            f"the text is tagged {', '.join(sorted(tagged))} and none of it "
            f"{' or '.join(offered)}, so "
        )
        if len(languages) == 1:
            matches = dict.fromkeys(tagged, 0)
            caveat += f"all of it was hyphenated as {offered[0]}"
        else:
            caveat += "tagged text stays whole; give one model alone to hyphenate everything"

    def language_of(place: Place) -> int:
        if not place.breakable or (place.heading and options.skip_headings):
            return _NO_LANGUAGE
        match = matches.get(place.language) if place.language else 0
        return _NO_LANGUAGE if match is None else match

    return np.array([language_of(place) for place in places], np.int16)[place_of], caveat


def _first_letters(text: str, place_of: Array) -> list[int]:
    """The first letter of each stretch of one place: a tag on an empty run proves nothing."""
    edges = [0, *(np.flatnonzero(np.diff(place_of)) + 1).tolist(), len(text)]
    found = (_LETTER.search(text, start, end) for start, end in pairwise(edges))
    return [letter.start() for letter in found if letter]


def find_breaks(
    flow: Flow, languages: Sequence[Language], assigned: Array, options: Options
) -> Array:
    found, start = [np.zeros(0, np.intp)], 0
    for block in flow.blocks():
        here = assigned[start : start + len(block)]
        changes = np.flatnonzero(np.diff(here)) + 1
        for index, language in enumerate(languages):
            words = language.find_words(block)
            is_uniform = np.searchsorted(changes, words.starts, "right") == np.searchsorted(
                changes, words.ends
            )
            chosen = is_uniform & (here[words.starts] == index)
            found.append(
                start
                + language.offsets(words, chosen & wanted_words(words, options, PARAGRAPH_END))
            )
        start += len(block)
    return np.concatenate(found)
