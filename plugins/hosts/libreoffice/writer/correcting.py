"""Taking the user's answer for a word."""

from __future__ import annotations

from typing import Sequence

from . import softhyphens
from .breaking import LOOSEST, within
from .menu import titles
from .records import Record, Verdict
from .translation import Refusal, _
from .wordbook import Wordbook
from .words import SOFT_HYPHEN, gaps_like, gaps_of, split, utf16_length
from .workbench import Steps, Word, Workbench


def current_pieces(bench: Workbench, word: Word) -> list[str]:
    if SOFT_HYPHEN in word.written:
        return [piece for piece in word.written.split(SOFT_HYPHEN) if piece]
    gaps = bench.breaker.gaps(word.letters, word.tag)
    # LibreOffice never breaks off one letter, but the user may have said so for the model's sake.
    if answer := bench.corrections.find(word.letters, word.tag):
        given = gaps_like(word.letters, answer.parts, word.tag)
        gaps = given if within(word.letters, given, LOOSEST) == gaps else gaps
    return split(word.letters, gaps)


def is_settled(bench: Workbench, word: Word, head: str) -> bool:
    """Whether the user has allowed a break after `head`."""
    answer = bench.corrections.find(word.letters, word.tag)
    return bool(answer and len(head) in gaps_like(word.letters, answer.parts, word.tag))


def settle(bench: Workbench, word: Word, pieces: Sequence[str]) -> Steps[bool]:
    """Returns whether lines may now end elsewhere."""
    letters, tags = word.letters, bench.dictionaries.family(word.tag)
    wanted = within(letters, gaps_of(pieces), LOOSEST)
    earlier = bench.corrections.find(letters, word.tag)
    # An accepted word needs no entry, which would also hide it from the spelling checker.
    needs_entry = (
        gaps_of(pieces) != bench.breaker.gaps(letters, word.tag)
        or bool(earlier and earlier.verdict is Verdict.ANSWER)
        or utf16_length(letters) > len(letters)  # Writer misplaces the breaks of its patterns
    )
    is_changed = needs_entry or list(pieces) != current_pieces(bench, word)
    if needs_entry:
        Wordbook(bench.office).set(letters, tags, pieces)
    # The dictionary may leave out doubtful breaks, and accepting the others denies none of those.
    verdict = Verdict.ANSWER if needs_entry else Verdict.ACCEPTED
    bench.corrections.add(tags, Record(tuple(pieces), verdict))
    if is_changed and (yield from softhyphens.has_any(bench, letters, word.tag)):
        with bench.one_step(titles()["correct"]) as edit:
            yield from softhyphens.refit(bench, pieces, word.tag, edit)
    if word.tag in bench.dictionaries.tags and bench.breaker.gaps(letters, word.tag) != wanted:
        message = _(
            "Another user dictionary divides {word} differently. Remove the word from it under "
            "Writing Aids, which is among the language options of Tools > Options."
        )
        raise Refusal(message.format(word=letters))
    return is_changed


def forget(bench: Workbench, word: Word) -> None:
    tags = bench.dictionaries.family(word.tag)
    earlier = bench.corrections.find(word.letters, word.tag)
    if earlier and earlier.verdict is Verdict.ANSWER:
        Wordbook(bench.office).set(word.letters, tags, None)
    bench.corrections.add(tags, Record((word.letters,), Verdict.WITHDRAWN))
