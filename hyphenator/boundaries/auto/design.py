"""The features of all cuts of some words, as one sparse table."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence, Sized
from itertools import chain

import numpy as np

from ...patterns.batch import word_starts
from ...text.spelling import Breaks, Minimums
from ...text.substrings import ranges
from ...text.words import Array
from .evidence import Evidence
from .places import place_features
from .surroundings import window_features

PREFIX = "follows a prefix"


class DesignMatrix:
    """A row for each cut. A site's one further choice, no break at all, has no features."""

    def __init__(self, evidence: Evidence, words: Sequence[str]) -> None:
        self.words, self.sites = words, evidence.sites(words)
        sites = self.sites
        self.site_of = np.repeat(np.arange(len(sites.sizes)), sites.sizes)
        self.word_of = sites.word[self.site_of]
        self.offsets = sites.gap - word_starts(sites.batch)[self.word_of]
        numbers: defaultdict[str, int] = defaultdict(lambda: len(numbers))

        def columns_of(names: Iterable[str]) -> Array:
            return np.fromiter(map(numbers.__getitem__, names), int)

        # A context has the same features in any word, so they are listed once and then repeated.
        by_context = [evidence.features(context.kind()) for context in sites.contexts]
        listed = list(chain.from_iterable(by_context))
        listed_columns = columns_of(chain.from_iterable(listed))
        listed_values = np.fromiter(chain.from_iterable(map(dict.values, listed)), float)
        own = _starts(by_context)[sites.context[self.site_of]] + sites.cut
        starts, stops = _starts(listed)[own], _starts(listed)[own + 1]
        entries, rows = ranges(starts, stops), np.arange(len(own))
        window_rows, windows, window_names = window_features(sites)
        cuts = zip(self.word_of.tolist(), self.offsets.tolist(), strict=True)
        prefixes = [evidence.prefixes.get(words[word][:offset], 0) for word, offset in cuts]
        # Each kind of feature as its rows, its columns and its values.
        parts = [
            (np.repeat(rows, stops - starts), listed_columns[entries], listed_values[entries]),
            (window_rows, columns_of(window_names)[windows], np.ones(len(windows))),
            *(
                (rows, np.full(len(rows), numbers[name]), values)
                for name, values in {
                    PREFIX: np.array(prefixes),
                    **place_features(sites, evidence.lexicon),
                }.items()
            ),
        ]
        all_rows, all_columns, all_values = map(np.concatenate, zip(*parts, strict=True))
        used = all_values != 0
        self.rows, self.columns, self.values = all_rows[used], all_columns[used], all_values[used]
        self.names = list(numbers)

    def vector(self, weights: Mapping[str, float]) -> Array:
        return np.array([weights.get(name, 0.0) for name in self.names])

    def scores(self, weights: Array) -> Array:
        return np.bincount(self.rows, self.values * weights[self.columns], len(self.site_of))

    def totals(self, by_row: Array) -> Array:
        """For each feature, the sum of its values, each times its row's amount."""
        return np.bincount(self.columns, self.values * by_row[self.rows], len(self.names))

    def by_site(self, by_row: Array) -> Array:
        return np.bincount(self.site_of, by_row, len(self.sites.sizes))

    def chances(self, weights: Array) -> Array:
        odds = np.exp(np.clip(self.scores(weights), -50, 50))
        chances: Array = odds / (1 + self.by_site(odds))[self.site_of]
        return chances

    def visible(self, minimums: Minimums) -> Array:
        """The cuts far enough from their word's edges to be marked."""
        lengths = np.array([len(word) for word in self.words], int)[self.word_of]
        visible: Array = (self.offsets >= minimums.left) & (
            self.offsets <= lengths - minimums.right
        )
        return visible

    def marked(self, examples: Mapping[str, Breaks]) -> Array:
        cuts = zip(self.word_of.tolist(), self.offsets.tolist(), strict=True)
        return np.array([offset in examples[self.words[word]] for word, offset in cuts], bool)


def _starts(parts: Sequence[Sized]) -> Array:
    """Where each would start if they stood in a row, and where the last would end."""
    return np.cumsum([0, *map(len, parts)])
