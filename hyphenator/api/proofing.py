"""Proofreading a book's hyphens."""

from collections.abc import Sequence
from typing import Any, Unpack

from ..proofing.options import ProofOptions
from ..proofing.proof import proofread
from ..support.errors import HyphenatorError
from ..support.files import PathLike, Paths, expanded
from ..support.options import takes
from ..training.adjusting import HouseStyle
from . import keywords
from .model import Model, languages_of, with_other_languages


@takes(ProofOptions.declared() | HouseStyle.declared())
def proof(
    model: Model | PathLike | Sequence[Model | PathLike],
    book: Paths,
    output: PathLike | None = None,
    **options: Unpack[keywords.Proofing],
) -> dict[str, Any]:
    """Find a book's riskiest hyphens, and return what `hyphenator proof --json` prints.

    model: a `Model`, or what `load` takes. Or one for each language, the one to be taught first.
    book: typeset PDFs, documents, or a Paratext project's folder.
    output: where to write the words to read: a page (.html), a Word table (.docx) or a list (.txt).
    """
    chosen = ProofOptions.among(options)
    if not (languages := languages_of(model, options)):
        raise HyphenatorError("proof needs at least one model")
    return proofread(with_other_languages(languages, options), expanded(book), output, chosen)
