"""The options of `learn`, checked before any work starts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from .errors import HyphenatorError
from .files import PathLike
from .letters.hints import APOSTROPHE_ROLES, LIST_KEYS, Hints, letter_list, read_hints
from .methods import method_named
from .text.spelling import APOSTROPHES
from .text.tags import canonical

# Options that only some methods read.
_METHOD_OPTIONS = {
    "min_confidence": ["auto"],
    "scale": ["sonority"],
    "grammar": ["pcfg"],
    "strategy": ["frequent-patterns"],
    "support": ["frequent-patterns", "legality"],
}


@dataclass(frozen=True, kw_only=True)
class Request:
    corpus: Sequence[PathLike] = ()
    lang: str
    method: str = "auto"
    examples: Sequence[PathLike] = ()
    rules: PathLike | None = None
    unapproved: bool = False
    phonemes: bool = False
    left: int = 2
    right: int = 2
    min_confidence: float | None = None
    scale: PathLike | None = None
    grammar: str | None = None
    strategy: str | None = None
    support: int | None = None
    alphabet: PathLike | None = None
    vowels: str | Sequence[str] = ()
    consonants: str | Sequence[str] = ()
    multigraphs: str | Sequence[str] = ()
    not_multigraphs: str | Sequence[str] = ()
    letters: str | Sequence[str] = ()
    apostrophes: str | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        canonical(self.lang)
        method_named(self.method)
        if not (1 <= self.left <= 9 and 1 <= self.right <= 9):
            raise HyphenatorError("--left and --right take a number from 1 to 9")
        if self.min_confidence is not None and not 0 <= self.min_confidence <= 1:
            raise HyphenatorError("--min-confidence takes a number from 0 to 1, such as 0.8")
        if self.rules and (self.vowels or self.consonants or self.multigraphs):
            raise HyphenatorError(
                "with --rules, state vowels, consonants and multigraphs in that file"
            )
        if self.rules and self.phonemes:
            raise HyphenatorError("--rules reads written words; leave out --phonemes")
        if self.support is not None and self.support < 1:
            raise HyphenatorError("--support takes a number from 1")
        if self.apostrophes not in (None, *APOSTROPHE_ROLES):
            raise HyphenatorError(f"--apostrophes takes one of {', '.join(APOSTROPHE_ROLES)}")
        for option, methods in _METHOD_OPTIONS.items():
            if getattr(self, option) is not None and (self.method not in methods or self.rules):
                raise HyphenatorError(
                    f"--{option.replace('_', '-')} goes with --method {' or '.join(methods)}, "
                    "and not with --rules"
                )

    def method_options(self) -> dict[str, object]:
        given = {option: getattr(self, option) for option in _METHOD_OPTIONS}
        return {option: value for option, value in given.items() if value is not None}

    def hints(self) -> Hints:
        """The alphabet file, with each flag that is given in place of its key."""
        hints = read_hints(self.alphabet, self.encoding) if self.alphabet else Hints()
        flags = {
            key: letter_list(key, getattr(self, key)) for key in LIST_KEYS if getattr(self, key)
        }
        hints = replace(hints, **flags, apostrophes=self.apostrophes or hints.apostrophes)
        stated = "".join([*hints.letters, *hints.vowels, *hints.consonants, *hints.multigraphs])
        if hints.apostrophes == "auto" and not set(APOSTROPHES).isdisjoint(stated):
            return replace(hints, apostrophes="letter")
        return hints
