"""What a book's other languages mean for the verdict, whose estimate is for the first alone."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from ..model.language import Language
from ..passages.telling import name_of
from ..support.translation import _, ngettext, prose
from .book import Book
from .verdict import not_fit


def with_other_languages(
    verdict: dict[str, Any], book: Book, are_allowed: Sequence[bool]
) -> dict[str, Any]:
    """`are_allowed` has an entry for each of the book's hyphens."""
    pairs = zip(book.hyphens, are_allowed, strict=True)
    others = [
        (each.other, is_allowed)
        for each, is_allowed in pairs
        if each.other is not None and each.written
    ]
    unchecked = Counter(other for other, _ in others if isinstance(other, str))
    checked = [is_allowed for other, is_allowed in others if isinstance(other, Language)]
    has_own = book.unset or any(each.word for each in book.hyphens)
    if unchecked or not all(checked):
        verdict = not_fit(verdict)
    sentences = [verdict["text"]] if has_own or not others else []
    if checked:
        message = ngettext(
            "Besides, {count:,} hyphen is in another language. Its model forbids {forbidden:,}.",
            "Besides, {count:,} hyphens are in another language. Its model forbids {forbidden:,}.",
            len(checked),
        )
        sentences.append(message.format(count=len(checked), forbidden=checked.count(False)))
    for tag, count in unchecked.most_common():
        message = ngettext(
            "The book is not fit to print: {count:,} hyphen is in text that looks like {name}, and "
            "there is no model to check it.",
            "The book is not fit to print: {count:,} hyphens are in text that looks like {name}, "
            "and there is no model to check them.",
            count,
        )
        sentences.append(message.format(count=count, name=_(name_of(tag))))
    return verdict | {"text": prose(*sentences)}
