"""The features of all cuts of some words, as one sparse table."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from ...patterns.batch import word_starts
from ...text.spelling import Breaks, Minimums
from ...text.words import Array
from .evidence import Evidence
from .places import place_features
from .surroundings import window_features

PREFIX = "follows a prefix"


class Design:
    """A row for each cut. A site's one further choice, no break at all, has no features."""

    def __init__(self, evidence: Evidence, words: Sequence[str]) -> None:
        self.words, self.sites = words, evidence.sites(words)
        sites = self.sites
        self.site_of = np.repeat(np.arange(len(sites.sizes)), sites.sizes)
        self.word_of = sites.word[self.site_of]
        self.offsets = sites.gap - word_starts(sites.batch)[self.word_of]
        numbers: defaultdict[str, int] = defaultdict(lambda: len(numbers))
        by_context = [
            [
                ([numbers[name] for name in each], list(each.values()))
                for each in evidence.features(context.kind())
            ]
            for context in sites.contexts
        ]
        columns: list[int] = []
        values: list[float] = []
        ends = []
        cuts = (self.word_of, sites.context[self.site_of], sites.cut, self.offsets)
        for number, context, cut, offset in zip(*(each.tolist() for each in cuts), strict=True):
            own, amounts = by_context[context][cut]
            windows = [numbers[name] for name in window_features(words[number], offset)]
            columns += [*own, *windows, numbers[PREFIX]]
            values += [
                *amounts,
                *[1] * len(windows),
                evidence.prefixes.get(words[number][:offset], 0),
            ]
            ends.append(len(columns))
        places = place_features(sites, evidence.lexicon)
        rows = np.arange(len(ends))
        all_rows = np.concatenate(
            [np.repeat(rows, np.diff([0, *ends])), np.tile(rows, len(places))]
        )
        all_columns = np.append(
            np.array(columns, int), np.repeat([numbers[name] for name in places], len(rows))
        )
        all_values = np.concatenate([values, *places.values()])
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

    def visible(self, margins: Minimums) -> Array:
        """The cuts far enough from their word's edges to be marked."""
        lengths = np.array([len(word) for word in self.words], int)[self.word_of]
        visible: Array = (self.offsets >= margins.left) & (self.offsets <= lengths - margins.right)
        return visible

    def marked(self, examples: Mapping[str, Breaks]) -> Array:
        cuts = zip(self.word_of.tolist(), self.offsets.tolist(), strict=True)
        return np.array([offset in examples[self.words[word]] for word, offset in cuts], bool)
