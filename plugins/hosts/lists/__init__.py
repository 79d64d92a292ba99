"""Lists of hyphenated words, for programs that take no patterns."""

from collections.abc import Iterable

from hyphenator.hosts.export import Export


def spellings(job: Export) -> set[str]:
    """The job's words. A model's own include each spelling of an exception whose case matters."""
    cased = () if job.options.words else job.language.cased.values()
    return {*job.words, *(each.word for held in cased for each in held)}


def in_order(words: Iterable[str]) -> list[str]:
    return sorted(words, key=lambda word: (word.lower(), word.swapcase()))
