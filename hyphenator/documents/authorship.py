"""Telling our own breaks in a document from the author's. Only a project knows its own."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..model.language import History, Language
from ..text.spelling import SOFT_HYPHEN
from ..text.words import Array, Words, insert
from .options import ApplyOptions


class Authorship:
    """Of one language's words. They are compared in small letters, with soft hyphens."""

    def __init__(self, language: Language, history: History | None, keeps_authors: bool) -> None:
        self._language, self._history = language, history
        self._keeps_authors = keeps_authors
        self._printed: set[str] | None = None
        self._added: set[str] = set()
        self.authors: set[str] = set()  # as they are written

    def reach_of_redo(self, options: ApplyOptions) -> ApplyOptions:
        """A project's own breaks also leave the words that are now to stay whole."""
        if not self._history:
            return options
        return replace(
            options, min_length=0, skip_capitalised=False, skip_headings=False, skip_last_word=False
        )

    def strange_among(self, old: Array, text: str, sign: str) -> dict[int, str]:
        """Those of the `old` breaks that it never made, each with its word."""
        if not (self._history and self._keeps_authors and len(old)):
            return {}
        if self._printed is None:
            self._printed = self._history.printed()
        words = self._language.find_words(text.replace(sign, SOFT_HYPHEN))
        numbers = np.searchsorted(words.ends, old, "right")
        written = [words.text[words.starts[n] : words.ends[n]] for n in numbers.tolist()]
        lower = self._language.spelling.lower
        unknown = [word for word in set(written) if lower(word) not in self._printed]
        bare = [word.replace(SOFT_HYPHEN, "") for word in unknown]
        authors = set(unknown) - set(self._language.hyphenate_all(bare, SOFT_HYPHEN))
        return {
            place: word
            for place, word in zip(old.tolist(), written, strict=True)
            if word in authors
        }

    def add(self, words: Words, offsets: Array) -> None:
        if self._history:
            before, after = words.text, insert(words.text, offsets, SOFT_HYPHEN)
            old = {each for each in before.split() if SOFT_HYPHEN in each}
            self._added |= self._divided({*after.split()} - old) - self._divided(old)

    def _divided(self, strings: Iterable[str]) -> set[str]:
        words = self._language.find_words(" ".join(strings))
        lower = self._language.spelling.lower
        return {lower(each) for each in words.strings(slice(None)) if SOFT_HYPHEN in each}

    def save(self) -> None:
        if self._history and self._added:
            self._history.add_printed(self._added)


def authorships_of(languages: Sequence[Language], keeps_authors: bool = True) -> list[Authorship]:
    """A project also notes the breaks that it made in its books' other languages."""
    known = next((each.history for each in languages if each.history), None)
    return [Authorship(each, each.history or known, keeps_authors) for each in languages]


def own_among(authorships: Sequence[Authorship], old: Array, text: str, sign: str) -> Array:
    """Those of the `old` breaks that may be replaced: any of the languages may have made one."""
    first, *others = (each.strange_among(old, text, sign) for each in authorships)
    strange = {
        place: word for place, word in first.items() if all(place in each for each in others)
    }
    authorships[0].authors.update(strange.values())
    own: Array = old[~np.isin(old, list(strange))]
    return own
