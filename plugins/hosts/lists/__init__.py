"""Lists of hyphenated words, for programs that take no patterns."""

import unicodedata
from collections.abc import Iterable

from hyphenator.hosts.export import Export
from hyphenator.model.language import Language
from hyphenator.text.spelling import pieces


def spellings(job: Export) -> set[str]:
    """The job's words. A model's own include each spelling of an exception whose case matters."""
    cased = () if job.options.words else job.language.cased.values()
    return {*job.words, *(each.word for held in cased for each in held)}


def in_order(words: Iterable[str]) -> list[str]:
    return sorted(words, key=lambda word: (word.lower(), word.swapcase()))


def in_form(text: str, is_decomposed: bool) -> str:
    """No program that reads a list takes é for e with an accent after it."""
    return unicodedata.normalize("NFD" if is_decomposed else "NFC", text)


def in_lower_case(language: Language, words: Iterable[str]) -> dict[str, list[str]]:
    """For a program that knows no case: each word's pieces, by the breaks that all its spellings
    share.
    """
    written, shared = list(words), dict[str, set[int]]()
    for word, breaks in zip(written, language.breaks(written), strict=True):
        lower = language.spelling.lower
        gaps = {len(lower(word[:gap])) for gap in breaks}
        shared[lower(word)] = shared.get(lower(word), gaps) & gaps
    return {word: pieces(word, tuple(sorted(gaps))) for word, gaps in shared.items()}
