"""The user's own words: what all the answers, lists and exceptions come to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..model.cased import CasedWord, capitals, sort_out
from ..model.language import by_word
from ..support.errors import HyphenatorError, holding_warnings
from ..support.translation import _
from ..text.entries import Entry, Role
from ..text.spelling import Breaks, Spelling, breaks_between, pieces
from ..training.compounds import as_words
from ..training.examples import fold_by_case, fold_entries
from .sources import Source
from .work import Kind, Reply, Work


class Lessons(NamedTuple):
    """What is learned from: words known from the start, and then answers and skips in order."""

    examples: tuple[tuple[str, Breaks], ...]
    steps: tuple[Reply, ...]


@dataclass
class Wordbook:
    """Each by its folded word."""

    examples: dict[str, Breaks] = field(default_factory=dict)
    exceptions: dict[str, Breaks] = field(default_factory=dict)
    latest: dict[str, Reply] = field(default_factory=dict)  # the newest last
    # Words that a list or the model gave in several cases. `latest` has each further spelling.
    cased: dict[str, CasedWord] = field(default_factory=dict)

    @property
    def approved(self) -> dict[str, Breaks]:
        return self.examples | self.exceptions

    def after(
        self, replies: tuple[Reply, ...], spelling: Spelling, by_case: bool = False
    ) -> "Wordbook":
        """A reply holds for its word in every case, unless `by_case`."""
        book = Wordbook(
            dict(self.examples), dict(self.exceptions), dict(self.latest), dict(self.cased)
        )
        for reply in replies:
            if reply.kind is Kind.SKIP:
                continue
            word, breaks = folded(reply.entry, spelling)
            if by_case and book._is_in_another_case(word, reply):
                book._add_spelling(word, reply, spelling)
                continue
            for entry in book.cased.pop(word).entries if word in book.cased else ():
                book.latest.pop(entry.replace("-", ""), None)
            book.latest.pop(word, None)
            book.latest[word] = reply
            book.exceptions.pop(word, None)
            if reply.kind is Kind.FORGET:
                book.examples.pop(word, None)
            else:
                (book.examples if reply.kind is Kind.ANSWER else book.exceptions)[word] = breaks
        return book

    def _is_in_another_case(self, word: str, reply: Reply) -> bool:
        earlier = self.latest.get(word)
        if earlier is None or earlier.kind is not reply.kind or reply.word == word:
            return False
        return capitals(earlier.word) != capitals(reply.word)

    def _add_spelling(self, word: str, reply: Reply, spelling: Spelling) -> None:
        earlier = self.cased[word].entries if word in self.cased else [self.latest[word].entry]
        if cased := sort_out([*earlier, reply.entry], spelling)[1]:
            self.cased |= cased
            self.latest[reply.word] = reply


def folded(entry: str, spelling: Spelling) -> tuple[str, Breaks]:
    parts = entry.split("-")
    return spelling.fold("".join(parts)), breaks_between(list(map(spelling.fold, parts)))


def wordbook_of(source: Source, work: Work) -> Wordbook:
    return _before_replies(source, work.listed).after(work.replies, source.language.spelling)


def lessons_of(source: Source, work: Work) -> Lessons:
    fold, forgotten, steps = source.language.spelling.fold, set[str](), []
    for reply in reversed(work.replies):
        if reply.kind is Kind.FORGET:
            forgotten.add(fold(reply.word))
        elif reply.kind is not Kind.EXCEPTION and fold(reply.word) not in forgotten:
            steps.append(reply)
    known = _before_replies(source, work.listed).examples
    examples = tuple(each for each in known.items() if each[0] not in forgotten)
    return Lessons(examples, tuple(reversed(steps)))


@lru_cache(2)
def _before_replies(source: Source, listed: tuple[Reply, ...]) -> Wordbook:
    start = source.language
    examples = start.examples if source.can_learn else {}
    book = Wordbook(dict(examples), by_word(start.patterns.exceptions), cased=start.cased)
    for kind, words in ((Kind.ANSWER, book.examples), (Kind.EXCEPTION, book.exceptions)):
        entries = start.spelling.unfold(["-".join(pieces(*each)) for each in words.items()])
        book.latest |= {word: Reply(kind, each) for word, each in zip(words, entries, strict=True)}
    return book.after(listed, start.spelling, by_case=True)


def spelled_entries(entries: list[Entry], spelling: Spelling) -> dict[str, str]:
    """For each folded word, its entry with hyphens. What is no word is left out with a warning."""
    [entries] = as_words([entries], spelling, lambda _: False)
    words = fold_entries(entries, spelling, may_be_empty=True, role=Role.EXAMPLES)
    return _as_written(words, entries, spelling)


def entries_by_case(entries: list[Entry], spelling: Spelling) -> dict[str, str]:
    """The same, and where a word's breaks depend on its case, each further spelling as a key."""
    [entries] = as_words([entries], spelling, lambda _: False)
    words, cased = fold_by_case(entries, spelling, Role.EXAMPLES, may_be_empty=True)
    spelled = _as_written(words, entries, spelling)
    for word, each in cased.items():
        spelled[word], *others = (each.forms[case].entry for case in sorted(each.forms, key=len))
        spelled |= {entry.replace("-", ""): entry for entry in others}
    return spelled


def _as_written(
    words: dict[str, Breaks], entries: list[Entry], spelling: Spelling
) -> dict[str, str]:
    written = {spelling.fold("".join(each.parts)): "-".join(each.parts) for each in entries}
    return {
        word: written[word]
        if folded(written[word], spelling) == (word, breaks)
        else spelling.unfold("-".join(pieces(word, breaks)))
        for word, breaks in words.items()
    }


def require_words(entries: Sequence[str], spelling: Spelling) -> None:
    listed = [Entry(tuple(each.split("-")), "", 0) for each in entries]
    with holding_warnings():
        words = fold_entries(listed, spelling, may_be_empty=True)
    for each in listed:
        if not all(each.parts) or spelling.fold("".join(each.parts)) not in words:
            message = _("“{entry}” is not one word with hyphens between its pieces.")
            raise HyphenatorError(message.format(entry=str(each)[:70]))
