"""The model or dictionary that a language's work starts from."""

import hashlib
import tempfile
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, Self

from ..model.language import Language
from ..model.learned import LearnedModel, as_learned
from ..model.loading import load_language
from .work import is_source_file


class Source(NamedTuple):
    name: str  # of its file, or the tag of a built-in dictionary, which has no data
    data: bytes = b""

    @classmethod
    def of_model(cls, model: LearnedModel) -> Self:
        """Named by its content, so that saving it never replaces the one that is in use."""
        return cls(f"start-{hashlib.sha256(model.data).hexdigest()[:12]}.hyph", model.data)

    @property
    def language(self) -> Language:
        return _loaded(self)

    @property
    def can_learn(self) -> bool:
        """If not, each answer holds for its own word alone."""
        model = as_learned(self.language)
        return bool(model and model.method == "auto" and not model.symbols)


@lru_cache(4)
def _loaded(source: Source) -> Language:
    if not is_source_file(source.name):
        return load_language(source.name, needs_minimums=False)
    if source.name.endswith(".hyph"):
        return LearnedModel(source.data, source.name)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        (path := Path(folder, source.name)).write_bytes(source.data)
        return load_language(path, needs_minimums=False)
