"""The estimate of wrong hyphens, in numbers and in sentences."""

from math import ceil, floor
from typing import Any

import numpy as np

from ..support.translation import N_, _, ngettext, prose, sentences_of
from .book import Book
from .estimating import Range
from .ranking import SAMPLE_EVERY
from .risks import Risks

FIT_TO_PRINT = 1.0  # wrong hyphens in 100, at the top of the range
_NONE_IS_WRONG = N_("No hyphen in this book is wrong, as far as can be told.")
_PAGES_NAMED = 10  # to keep the sentence short
_FEWEST_SAMPLED = 15  # words, before anything is said of patterns that have no confidence


def verdict(risks: Risks) -> dict[str, Any]:
    facts: dict[str, Any] = {
        **dict.fromkeys(["wrong_in_100", "low", "high", "once_mended", "words_to_halve"]),
        "is_fit_to_print": False,
        "sampled_words": len(risks.sample),
        "unread_words": int(risks.is_open.sum()),
    }
    if not risks.hyphens:
        return facts | {"text": _without_hyphens(risks)}
    needed = min(_FEWEST_SAMPLED - len(risks.sample), len(risks.sample_to_come))
    if not risks.judge.has_confidence and needed > 0 and risks.wrong.any():
        words = min(needed * SAMPLE_EVERY[False], facts["unread_words"])
        return facts | {"text": _unknown(words)}
    rate = _rounded(risks.wrong_in_100())
    facts |= {"wrong_in_100": rate.likely, "low": rate.low, "high": rate.high}
    if risks.has_forbidden:
        facts["once_mended"] = _rounded(risks.wrong_in_100(once_mended=True)).likely
    elif rate.high <= FIT_TO_PRINT:
        facts["is_fit_to_print"] = True
    elif risks.wrong.any():
        facts["words_to_halve"] = _words_to_halve(risks)
    return facts | {"text": prose(*_sentences(facts))}


def not_fit(facts: dict[str, Any], reason: str = "") -> dict[str, Any]:
    kept = [each for each in sentences_of(facts["text"]) if each != _("It is fit to print.")]
    return facts | {"is_fit_to_print": False, "text": prose(*kept, reason)}


def with_broken_rules(facts: dict[str, Any], count: int) -> dict[str, Any]:
    message = ngettext(
        "It goes against the house rules in {count:,} place, and so is not fit to print.",
        "It goes against the house rules in {count:,} places, and so is not fit to print.",
        count,
    )
    return not_fit(facts, message.format(count=count)) if count else facts


def with_unresolved(facts: dict[str, Any], book: Book) -> dict[str, Any]:
    """For all we know, each of them is wrong."""
    if not (count := len(book.unresolved)):
        return facts
    message = ngettext(
        "{count:,} hyphen at a line's end could not be checked. Look at it on page {pages}.",
        "{count:,} hyphens at line ends could not be checked. Look at them on page {pages}.",
        count,
    )
    pages = list(dict.fromkeys(str(each.page) for each in book.unresolved))
    listed = ", ".join(pages[:_PAGES_NAMED]) + ", …" * (len(pages) > _PAGES_NAMED)
    sentence = message.format(count=count, pages=listed)
    if not (book.unset or any(each.written for each in book.hyphens)):
        return facts | {"text": sentence}
    share = 100 * count / max(len(book.hyphens), count)
    if facts.get("is_fit_to_print") and facts["high"] + share <= FIT_TO_PRINT:
        return facts | {"text": prose(facts["text"], sentence)}
    return not_fit(facts, sentence)


def _without_hyphens(risks: Risks) -> str:
    if risks.book.unset:
        return _("This model divides no word of this book, so it will have no hyphens.")
    if not (risks.book.unresolved or all(each.printed.is_hard for each in risks.book.hyphens)):
        return _(_NONE_IS_WRONG)  # as each changes the spelling, in a way that the model allows
    return _(
        "No word is divided at a line's end in this PDF, so there is nothing to proofread; "
        "if you expected hyphens, turn on hyphenation where you typeset it."
    )


def _unknown(words: int) -> str:
    return ngettext(
        "This model cannot tell how sure it is. Read {count} word for an estimate.",
        "This model cannot tell how sure it is. Read {count} words for an estimate.",
        words,
    ).format(count=words)


def _rounded(rate: Range) -> Range:
    """Outward, and to tenths only where whole numbers would say too little."""

    def to_step(value: float, direction: Any) -> float:
        steps = 1 if value >= 2 else 10
        return float(direction(round(value * steps, 6)) / steps)

    return Range(to_step(rate.likely, round), to_step(rate.low, floor), to_step(rate.high, ceil))


def _words_to_halve(risks: Risks) -> int:
    """It counts only what each answer mends in its own word, and the sample besides."""
    order = np.argsort(-risks.stakes, kind="stable")
    mended = np.cumsum(risks.wrong[order])
    every = SAMPLE_EVERY[risks.judge.has_confidence]
    words = (int(np.searchsorted(mended, mended[-1] / 2)) + 1) * every / (every - 1)
    step = 10 if words < 100 else 50 if words < 1000 else 500
    return min(ceil(words / step) * step, int(risks.is_open.sum()))


def _sentences(facts: dict[str, Any]) -> list[str]:
    if not facts["high"]:
        sentences = [_(_NONE_IS_WRONG)]
    else:
        about = _(
            "About {wrong_in_100:g} of 100 hyphens in this book are wrong "
            "(between {low:g} and {high:g})."
        )
        sentences = [about.format_map({key: facts[key] for key in ("wrong_in_100", "low", "high")})]
    if facts["once_mended"] is not None:
        again = _("Typeset it again with this model, and about {once_mended:g} of 100 will be.")
        sentences.append(again.format(once_mended=facts["once_mended"]))
    if facts["is_fit_to_print"]:
        sentences.append(_("It is fit to print."))
    if count := facts["words_to_halve"]:
        halving = ngettext(
            "Reading {count} more word would halve that.",
            "Reading {count} more words would halve that.",
            count,
        )
        sentences.append(halving.format(count=count))
    return sentences
