"""What a project keeps of a text: its words with their counts, and a few passages."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from functools import lru_cache
from typing import Any, NamedTuple

from ..model.learned import LearnedModel
from ..passages.national import nationals
from ..support.errors import HyphenatorError
from ..support.files import PathLike
from ..support.translation import N_
from ..text.spelling import Spelling
from ..text.vocabulary import Vocabulary, by_frequency
from ..training.corpus import read_file
from .reading import PASSAGES, passages_in, spread
from .shelf import Shelf, digest
from .uploads import plain_name

MALFORMED = (ValueError, LookupError, TypeError, AttributeError, RecursionError)


class Text(NamedTuple):
    name: str  # of the file that it came from
    vocabulary: Vocabulary
    passages: Sequence[str] = ()
    spelling: Spelling | None = None  # if its words were found already, as a model's were

    @classmethod
    def read(
        cls, path: PathLike, name: str, letters: str, encoding: str | None, in_folder: bool
    ) -> "Text":
        read_file(path, vocabulary := Vocabulary(letters), encoding, in_folder)
        return cls(plain_name(name), vocabulary, passages_in(vocabulary.opening))

    @classmethod
    def of_model(cls, model: LearnedModel, name: str) -> "Text":
        vocabulary = Vocabulary.restored(model.written_words, model.passage, {})
        return cls(name, vocabulary, (), model.spelling)

    @property
    def file_name(self) -> str:
        """The same for the same words, whatever kind of file they came in."""
        return f"text-{digest(repr(sorted(self.vocabulary.tokens.items())))}.json"

    def put_on(self, shelf: Shelf) -> str:
        parts = {tag: by_frequency(each.tokens) for tag, each in self.vocabulary.parts.items()}
        stored = {
            "passage": self.vocabulary.passage(),
            "passages": list(self.passages),
            "inner_signs": self.vocabulary.inner_signs(),
            "spelling": self.spelling and asdict(self.spelling),
            "words": by_frequency(self.vocabulary.tokens),
            **({"parts": parts} if parts else {}),
            **({"loose_accents": loose} if (loose := self.vocabulary.loose_accents) else {}),
        }
        if not shelf.has(name := self.file_name):
            shelf.unsaved[name] = json.dumps(stored, ensure_ascii=False, indent=0).encode(
                "utf-8", "replace"
            )
        return name


def with_few_passages(texts: Sequence[Text]) -> list[Text]:
    """Those that have words. Many short files must not be kept nearly whole."""
    texts = [each for each in texts if each.vocabulary.tokens]
    kept = set(spread([passage for each in texts for passage in each.passages], PASSAGES))
    return [each._replace(passages=[p for p in each.passages if p in kept]) for each in texts]


def from_shelf(shelf: Shelf, file_name: str, name: str) -> Text:
    try:
        return _parsed(shelf.read(file_name))._replace(name=name)
    except MALFORMED:
        message = N_("This saved work is damaged. Restore it from a backup.")
        raise HyphenatorError(message, shelf.folder and shelf.folder / file_name) from None


@lru_cache(256)
def _parsed(data: bytes) -> Text:
    stored: dict[str, Any] = json.loads(data)
    words, signs, passages = stored["words"], stored["inner_signs"], stored["passages"]
    require_strings([*words, *signs, *signs.values(), *passages, stored["passage"]])
    parts = {tag: each for tag, each in stored.get("parts", {}).items() if tag in nationals()}
    if not all(
        type(n) is int and n > 0 for each in (words, *parts.values()) for n in each.values()
    ):
        raise ValueError("not a count")
    spelling = Spelling(**stored["spelling"]) if stored["spelling"] else None
    vocabulary = Vocabulary.restored(words, stored["passage"], signs)
    vocabulary.loose_accents = int(stored.get("loose_accents", 0))
    vocabulary.parts = {tag: Vocabulary.restored(each, "", {}) for tag, each in parts.items()}
    return Text("", vocabulary, passages, spelling)


def require_strings(values: Iterable[Any]) -> None:
    "".join(values).encode()  # fails for a number, and for half of a surrogate pair
