"""Teaching a language by a speaker's answers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Unpack

from ..boundaries import default_method
from ..model.learned import require_learned
from ..model.overruling import for_asking
from ..review.interview import Session, already_studied
from ..support.errors import HyphenatorError
from ..support.files import Paths
from ..support.options import takes
from ..text.records import Verdict
from ..text.spelling import pieces
from ..training.examples import as_one_action, typed
from ..training.options import TrainingOptions
from ..training.reading import read_inputs
from ..training.stored import inputs_of, restated
from . import keywords
from .model import Model

_FROM_THE_MODEL = ("lang", "for_print")  # unless they are given
_NOT_HERE = ("method", "rules", "phonemes")
_OPTIONS = {
    k: each
    for k, each in (TrainingOptions.declared() | dict(default_method().OPTIONS)).items()
    if k not in _NOT_HERE
}


class Interview:
    """Asks the most useful word, and learns at once from each answer."""

    @takes(_OPTIONS | {name: replace(_OPTIONS[name], default=None) for name in _FROM_THE_MODEL})
    def __init__(
        self, corpus: Paths | Model = (), **options: Unpack[keywords.Interviewing]
    ) -> None:
        """With a `Model` in place of a corpus, it goes on from that model's words and examples."""
        if not isinstance(corpus, Model):
            given = TrainingOptions.of(
                {"corpus": corpus, **options, "lang": options.get("lang") or ""}
            )
            self._session = Session(read_inputs(given))
            return
        # A project's answers go back into it, and it has learned without its house style.
        language = corpus._language
        model = require_learned(
            for_asking(language) if language.history else language, "an interview"
        )
        if model.method != "auto":
            raise HyphenatorError(
                f"an interview teaches the default method, and this model's is {model.method}; "
                "write its questions to a file with `-o`"
            )
        inputs = restated(inputs_of(model), options)
        files = [] if corpus._is_loaded else list(model.inputs)
        inputs = replace(inputs, tag=options.get("lang") or model.tag, files=files)
        self._session = Session(inputs, None if options else already_studied(model))
        self._session.rules = model.patterns

    def ask(self) -> str | None:
        """The next word, with a hyphen at each break of the best guess. None if none is left."""
        word = self._session.next_word()
        return "-".join(pieces(word, self._session.best_guesses([word])[0])) if word else None

    def answer(self, word: str | Sequence[str]) -> None:
        """Learn from a word, asked for or not. A later answer for it replaces an earlier one.

        word: with a hyphen at each break, or as a list of its pieces.
        """
        self._say(word, Verdict.ANSWER)

    def skip(self) -> None:
        """Pass over the word that `ask` gives."""
        if word := self._session.next_word():
            self._say(word, Verdict.NOT_SURE)

    def _say(self, word: str | Sequence[str], verdict: Verdict) -> None:
        [record] = as_one_action([typed(word, self._session.language.spelling)], verdict)
        self._session.say(record)

    def undo(self) -> str | None:
        """Take back the last answer or skip, and return its word."""
        return self._session.undo()

    def guess(self, text: str, hyphen: str = "-") -> str:
        """The text with the breaks that it would get now.

        text: a word, or plain text.
        hyphen: what to put at each break.
        """
        return hyphen.join(self._session.language.split_all([text], self._session.breaks)[0])

    @property
    def answers(self) -> list[str]:
        """The words that were answered, with their hyphens."""
        return self._session.spelled_answers()

    @property
    def conventions(self) -> list[str]:
        """The customs that the answers have shown, as sentences."""
        return self._session.conventions()

    @property
    def is_repeating(self) -> bool:
        """Whether `ask` gives an earlier word again, because its answer may have been a slip."""
        return self._session.repeat() is not None

    @property
    def is_settled(self) -> bool:
        """Whether more answers would change little."""
        return self._session.is_settled()

    def finish(self) -> Model:
        """Compile the patterns. The interview can go on afterwards."""
        return Model(self._session.finish())
