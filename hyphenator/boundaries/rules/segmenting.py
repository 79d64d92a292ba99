"""Reading a written word as segments."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ...text.spelling import Spelling
from .notation import Pattern, Segments
from .phonology import Phonology
from .structure import ParseError

# Readings multiply where a grapheme has several environments.
_MOST_READINGS = 2000


class Reading(NamedTuple):
    segments: Segments
    graphemes: Segments


class Segmenter:
    """The longest grapheme comes first, and of equal ones, that with an environment."""

    def __init__(self, phonology: Phonology, spelling: Spelling) -> None:
        table = phonology.file.table("spellings")
        table.allow(*phonology.segments)
        self._readings: defaultdict[str, list[tuple[str, Pattern]]] = defaultdict(list)
        self.spellings: defaultdict[str, list[str]] = defaultdict(list)
        for segment in phonology.segments:
            for text in table.texts(segment) or [segment]:
                written, _, surroundings = text.partition("/")
                if not (graphemes := list(filter(None, map(spelling.fold, written.split())))):
                    raise table.mistake(segment, 'give a grapheme, as in "qu" or "c / _ [Back]"')
                for grapheme in graphemes:
                    self._readings[grapheme].append(
                        (segment, phonology.notation.environment(surroundings, table, segment))
                    )
                    self.spellings[segment].append(grapheme)
        for readings in self._readings.values():
            readings.sort(key=lambda reading: not reading[1].text)
        self.grapheme_of = {segment: each[0] for segment, each in self.spellings.items()}
        self.graphemes = sorted(self._readings, key=len, reverse=True)
        self._grapheme = re.compile("|".join(map(re.escape, self.graphemes)))
        self._plain = {
            each: readings[0][0]
            for each, readings in self._readings.items()
            if not readings[0][1].text
        }

    @property
    def inseparable(self) -> list[str]:
        """The multigraphs that are read so wherever they stand."""
        longer = [each for each in self._plain if len(each) > 1]
        overlapped = {
            each for each in longer for other in longer if other[-1] == each[0] and other != each
        }
        return [each for each in longer if each not in overlapped and each[0] != each[1]]

    def read(self, word: str) -> Reading:
        graphemes = tuple(self._grapheme.findall(word))
        if sum(map(len, graphemes)) == len(word) and all(map(self._plain.__contains__, graphemes)):
            return Reading(tuple(map(self._plain.__getitem__, graphemes)), graphemes)
        return self._search(word)

    def _search(self, word: str) -> Reading:
        furthest = 0

        @cache
        def choices(place: int) -> list[str]:
            nonlocal furthest
            furthest = max(furthest, place)
            fitting = [each for each in self.graphemes if word.startswith(each, place)]
            return [
                each
                for each in fitting
                if place + len(each) == len(word) or choices(place + len(each))
            ]

        def readings(place: int) -> Iterator[tuple[tuple[str, str, Pattern], ...]]:
            if place == len(word):
                yield ()
            for grapheme in choices(place):
                for segment, environment in self._readings[grapheme]:
                    for rest in readings(place + len(grapheme)):
                        yield ((segment, grapheme, environment), *rest)

        if not choices(0):
            raise ParseError(
                f"the letter {word[furthest]} at place {furthest + 1} is in no segment"
            )
        for _, reading in zip(range(_MOST_READINGS), readings(0), strict=False):
            segments, graphemes, environments = zip(*reading, strict=True)
            if all(each.suits(segments, n, n + 1) for n, each in enumerate(environments)):
                return Reading(segments, graphemes)
        raise ParseError("no reading of its letters meets the environments under [spellings]")
