"""One language from its text to its files. Each change is saved before it is reported."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Self

from ..api.interview import Interview
from ..api.model import Model, load
from ..model.loading import shipped_dictionaries
from ..review.interview import Session
from ..review.tiles import tiles_of
from ..review.writing import direction
from ..support.errors import HyphenatorError, holding_warnings, with_flags
from ..text.tags import UNDETERMINED, best_match, canonical
from . import storage
from .letters import letter_tiles, moved
from .storage import Work
from .uploads import Upload, on_disk, texts_among

STEPS = ("letters", "questions", "preview", "files")
QUESTIONS = 20
_SKIPPED = "?"
_NO_CODE = "qaa"


def dictionaries() -> list[str]:
    return list(shipped_dictionaries())


class Project:
    def __init__(self, key: str) -> None:
        self.key, self.work = key, storage.read(key)

    @classmethod
    def from_uploads(
        cls, name: str, tag: str, uploads: Sequence[Upload], encoding: str | None
    ) -> Self:
        """Text is learned from. A model or a dictionary is taken as it is."""
        key, tag, texts = (
            storage.new_key(),
            tag.strip() and canonical(tag.strip()),
            texts_among(uploads),
        )
        if not texts:
            raise HyphenatorError("there is no text among these files")
        if len(texts) == 1 and texts[0].suffix in (".hyph", ".dic", ".pat.txt"):
            with on_disk(texts) as [path]:
                own = load(path).lang
            tag = tag or _NO_CODE if own == UNDETERMINED else own
            source, data, caveats = f"hyph-{tag}{texts[0].suffix}", texts[0].data, []
        else:
            tag = tag or _NO_CODE
            with holding_warnings() as caveats, on_disk(texts) as paths:
                # In a folder, a picture is passed over; a single file must be text.
                corpus = paths[0].parent if len(paths) > 1 else paths[0]
                model = Interview(corpus, lang=tag, encoding=encoding or None).finish()
            source, data = "start.hyph", model._language.require_learned("saving").data
        work = Work(
            name.strip() or tag, tag, source, STEPS[0], warnings=list(map(with_flags, caveats))
        )
        storage.save(key, work, {source: data})
        return cls(key)

    @classmethod
    def from_dictionary(cls, name: str, tag: str) -> Self:
        if best_match(tag := canonical(tag), dictionaries()) is None:
            raise HyphenatorError(f"there is no dictionary for {tag}; start from text instead")
        storage.save(key := storage.new_key(), Work(name or tag, tag, tag, STEPS[-1]))
        return cls(key)

    @cached_property
    def _start(self) -> Model:
        source = self.work.source
        return load(storage.folder_of(self.key) / source if "." in source else source)

    @property
    def can_learn(self) -> bool:
        model = self._start._language.learned
        return bool(
            model and model.method == "auto" and not model.symbols and len(model.examples) < 900
        )

    @property
    def has_words(self) -> bool:
        return self._start._language.learned is not None

    def _replayed(self, work: Work) -> Interview:
        interview = Interview(self._start, **work.letters)
        for reply in work.replies:
            if reply.startswith(_SKIPPED):
                interview._session.skip(reply[1:])
            else:
                interview.answer(reply)
        return interview

    @cached_property
    def _interview(self) -> Interview:
        return self._replayed(self.work)

    @property
    def _session(self) -> Session:
        return self._interview._session

    @cached_property
    def _taught(self) -> Model:
        if not (self.work.letters or self.work.replies):
            return self._start
        with holding_warnings():
            return self._interview.finish()

    @cached_property
    def model(self) -> Model:
        with holding_warnings():
            return self._styled(self.work)

    def _styled(self, work: Work) -> Model:
        lists = [Upload("Your list", work.exceptions.encode())] if work.exceptions.strip() else []
        with on_disk(lists) as paths:
            return self._taught.adjusted(exceptions=paths, left=work.left, right=work.right)

    def set_style(self, exceptions: str, left: int, right: int) -> None:
        self._styled(replace(self.work, exceptions=exceptions, left=left, right=right))
        self._save(exceptions=exceptions, left=left, right=right)

    def _style(self) -> dict[str, Any]:
        work, own = self.work, self._start._language.patterns
        return {
            "exceptions": work.exceptions,
            "left": work.left or own.left,
            "right": work.right or own.right,
        }

    def _save(self, **changes: Any) -> None:
        try:
            storage.save(self.key, work := replace(self.work, **changes))
        except HyphenatorError:
            vars(self).pop("_interview", None)  # it is ahead of what is saved
            raise
        self.work = work
        if set(changes) != {"step"}:
            vars(self).pop("model", None)
        if not {"letters", "replies"}.isdisjoint(changes):
            vars(self).pop("_taught", None)

    def view(self, step: str | None = None) -> dict[str, Any]:
        """What the page shows at a step, which becomes the one to come back to."""
        step = (step or self.work.step) if self.can_learn else STEPS[-1]
        if step not in STEPS:
            raise HyphenatorError(f"{step} is no step")
        content = {
            "letters": self._letters,
            "questions": self._question,
            "preview": self._preview,
        }.get(step, self._style)()
        self._save(step=step)
        work = self.work
        shown = {
            "key": self.key,
            "name": work.name,
            "tag": work.tag,
            "step": step,
            "can_learn": self.can_learn,
        }
        return {**shown, **self._start._language.readable(content)}

    def _letters(self) -> dict[str, Any]:
        tiles = letter_tiles(self._session.alphabet, self._session.data)
        return {"letters": tiles, "warnings": [] if self.work.letters else self.work.warnings}

    def move(self, letter: str, kind: str) -> None:
        folded = self._start._language.spelling.fold(letter.strip())
        letters = moved(self._session.alphabet, self._session.data, folded, kind)
        interview = self._replayed(replace(self.work, letters=letters))
        self._save(letters=letters)
        vars(self)["_interview"] = interview

    def _question(self) -> dict[str, Any]:
        session, word = self._session, self._session.next_word()
        return {
            "question": word and tiles_of(session.language, word, session.breaks([word])[0]),
            "answered": len(session.answers),
            "goal": QUESTIONS,
            "can_undo": bool(self.work.replies),
            "is_repeating": self._interview.is_repeating,
            "is_settled": self._interview.is_settled,
            "conventions": self._interview.conventions,
        }

    def answer(self, entry: str) -> None:
        self._interview.answer(entry)
        self._save(replies=[*self.work.replies, entry])

    def skip(self) -> None:
        if word := self._session.next_word():
            self._interview.skip()
            self._save(replies=[*self.work.replies, _SKIPPED + word])

    def undo(self) -> None:
        if self._interview.undo():
            self._save(replies=self.work.replies[:-1])

    def _preview(self) -> dict[str, Any]:
        model = self.model._language.require_learned("a preview")
        passage = model.passage or " ".join(
            [word for word in model.written_words if len(word) > 5][:80]
        )
        return {
            "passage": self.tried(passage),
            "direction": direction(passage),
            "can_undo": bool(self.work.replies),
        }

    def tried(self, text: str) -> list[Any]:
        """The text in turns: what lies between words, and a word in tiles."""
        language, parts, position = self.model._language, list[Any](), 0
        found = language.find_words(text)
        words = found.strings(found.ordinary)
        for start, word, breaks in zip(
            found.starts[found.ordinary].tolist(), words, language.breaks(words), strict=True
        ):
            parts += [text[position:start], tiles_of(language, word, breaks)]
            position = start + len(word)
        return [*parts, text[position:]]
