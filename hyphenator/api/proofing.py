"""Proofreading a book's hyphens."""

from typing import Any, Unpack

from ..proofing.options import ProofOptions
from ..proofing.proof import proofread
from ..support.files import PathLike, Paths, expanded
from ..support.options import takes
from ..training.adjusting import HouseStyle
from . import keywords
from .model import Model, language_of


@takes(ProofOptions.declared() | HouseStyle.declared())
def proof(
    model: Model | PathLike,
    book: Paths,
    output: PathLike | None = None,
    **options: Unpack[keywords.Proofing],
) -> dict[str, Any]:
    """Find a book's riskiest hyphens, and return what `hyphenator proof --json` prints.

    model: a `Model`, or what `load` takes.
    book: typeset PDFs, documents, or a Paratext project's folder.
    output: where to write the words to read: a page (.html), a Word table (.docx) or a list (.txt).
    """
    chosen = ProofOptions.among(options)
    return proofread(language_of(model, options), expanded(book), output, chosen)
