"""Noticing a book that is not in the model's script."""

import unicodedata
from collections import Counter
from collections.abc import Mapping

from ..model.language import Language
from ..model.learned import as_learned
from ..support.errors import HyphenatorError
from ..support.translation import _

_WORDS_STUDIED = 5000  # enough to show a model's scripts
_STRAY = 0.02  # of a model's letters: a script with less came from a quotation
_LEAST_SHARED = 0.1  # of the book's letters, which leaves room for a grammar with examples


def require_same_script(counts: Mapping[str, int], language: Language, name: str | None) -> None:
    model = as_learned(language)
    own = list(model.counts or model.examples)[:_WORDS_STUDIED] if model else []
    models = _scripts("".join(own or [*language.patterns.lines, *language.patterns.exceptions]))
    books = _scripts("".join(counts))
    usual = [script for script, n in models.most_common() if n > _STRAY * models.total()]
    if usual and sum(books[script] for script in usual) < _LEAST_SHARED * books.total():
        message = _(
            "this book is in {script} script and the model for {tag} is in {own} script; "
            "use the model of the book's language"
        )
        script = books.most_common(1)[0][0]
        raise HyphenatorError(message.format(script=script, tag=language.tag, own=usual[0]), name)


def _scripts(text: str) -> Counter[str]:
    """A letter's Unicode name begins with its script."""
    scripts: Counter[str] = Counter()
    for sign, count in Counter(text).items():
        if sign.isalpha() and unicodedata.category(sign) != "Lm":
            scripts[unicodedata.name(sign, "unknown").split()[0].title()] += count
    return scripts
