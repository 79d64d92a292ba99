"""The options of `learn`. A method declares its own."""

from collections.abc import Mapping, Sequence
from dataclasses import MISSING, dataclass, field, replace
from pathlib import Path
from typing import Any, Self

from ..alphabet.hints import APOSTROPHE_ROLES, LIST_KEYS, Hints, letter_list, read_hints
from ..boundaries import METHODS, method_named
from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike
from ..support.options import Option, Options, flag, option
from ..text.spelling import APOSTROPHES
from ..text.tags import canonical

LetterList = str | Sequence[str]


def _letters(help: str) -> Any:
    return option(help, "LIST", (), is_text=True)


def _owners(name: str) -> dict[str, Option]:
    declared = {method: method_named(method).OPTIONS for method in METHODS}
    return {method: options[name] for method, options in declared.items() if name in options}


def _method_options() -> dict[str, Option]:
    """Methods may share a name. Each checks the value by its own declaration."""
    return {
        name: replace(
            each, help="; ".join(f"{by}: {own.help}" for by, own in _owners(name).items())
        )
        for method in METHODS
        for name, each in method_named(method).OPTIONS.items()
    }


@dataclass(frozen=True, kw_only=True)
class TrainingOptions(Options):
    corpus: Sequence[PathLike] = option(
        "texts, documents, word counts, folders, or - for standard input", "CORPUS", (), kind=Path
    )
    lang: str = option("the BCP 47 tag, such as sw or cni-PE", "TAG", MISSING)
    method: str = option(", ".join(METHODS), "NAME", "auto", choices=METHODS)
    examples: Sequence[PathLike] = option("lists of hyphenated words", "FILE", (), kind=Path)
    rules: PathLike | None = option("a linguist's syllable rules, as TOML", "FILE", kind=Path)
    unapproved: bool = option("in Paratext's lists, also the entries with no *", default=False)
    all_languages: bool = option("leave out no passage as being in another language", default=False)
    phonemes: bool = option("words are symbols with spaces between, breaks ' - '", default=False)
    left: int = option("fewest letters before a break (2)", "N", 2, kind=int, lowest=1, highest=9)
    right: int = option("fewest letters after a break (2)", "N", 2, kind=int, lowest=1, highest=9)
    alphabet: PathLike | None = option(
        "a TOML file of what you know of the letters", "FILE", kind=Path
    )
    vowels: LetterList = _letters("the vowels, such as a,e,i,o,u")
    consonants: LetterList = _letters("letters that were taken for vowels")
    multigraphs: LetterList = _letters("letters that stay together, such as ch,ng")
    not_multigraphs: LetterList = _letters("pairs that were wrongly kept together")
    letters: LetterList = _letters("other signs that are letters, such as : or ‘")
    not_letters: LetterList = _letters("digits or signs that were wrongly taken for letters")
    signs: LetterList = _letters("marks of tone or length, which stay with the letter before")
    syllabic: LetterList = _letters("consonants that can be the core of a syllable, as r in prst")
    apostrophes: str | None = option(
        f"what ' and ’ are: {', '.join(APOSTROPHE_ROLES)}", "ROLE", choices=APOSTROPHE_ROLES
    )
    for_methods: Mapping[str, Any] = field(default_factory=dict)
    conventions: Mapping[str, str] = field(default_factory=dict)  # in place of an alphabet file's

    def __post_init__(self) -> None:
        super().__post_init__()
        canonical(self.lang)
        if self.rules and self.phonemes:
            raise HyphenatorError("`--rules` reads written words; leave out `--phonemes`")

    @classmethod
    def with_methods(cls) -> dict[str, Option]:
        return cls.declared() | _method_options()

    @classmethod
    def of(cls, given: Mapping[str, Any], methods: Sequence[str] = ()) -> Self:
        """An option that none of the methods would read is refused."""
        own = {
            name: given[name]
            for name, each in _method_options().items()
            if given.get(name) not in (None, each.default)
        }
        options = cls.among(given, for_methods=own, conventions=given.get("conventions", {}))
        for name in own:
            if not any(name in options.for_method(each) for each in methods or [options.method]):
                owners = " or ".join(f"`--method {method}`" for method in _owners(name))
                raise HyphenatorError(f"`{flag(name)}` goes with {owners}, and not with `--rules`")
        return options

    def shapes_learning(self) -> bool:
        """Whether it says more than what to read."""
        stated = self.for_methods or (self.left, self.right) != (2, 2)
        return bool(stated) or self.stated_hints() != Hints()

    def for_method(self, method: str) -> dict[str, Any]:
        return {
            name: each.checked(name, self.for_methods[name])
            for name, each in method_named(method, bool(self.rules)).OPTIONS.items()
            if name in self.for_methods
        }

    def stated_hints(self) -> Hints:
        """The alphabet file, with each flag that is given in place of its key."""
        hints = (
            read_hints(self.alphabet, self.encoding)
            if self.alphabet
            else Hints(conventions=self.conventions)
        )
        flags: dict[str, Any] = {
            key: letter_list(key, getattr(self, key)) for key in LIST_KEYS if getattr(self, key)
        }
        return replace(hints, **flags, apostrophes=self.apostrophes or hints.apostrophes)

    def hints(self) -> Hints:
        hints = self.stated_hints()
        hints = replace(hints, **{key: getattr(Hints(), key) for key in self._unused(hints)})
        stated = "".join([*hints.letters, *hints.vowels, *hints.consonants, *hints.multigraphs])
        if hints.apostrophes == "auto" and not set(APOSTROPHES).isdisjoint(stated):
            return replace(hints, apostrophes="letter")
        return hints

    def warn_of_unused_hints(self) -> None:
        for key, reason in self._unused(self.stated_hints()).items():
            if getattr(self, key, None):
                warn(f"`{flag(key)}` has no effect {reason}")
            else:
                warn(f"the key {key} has no effect {reason}", self.alphabet)

    def _unused(self, hints: Hints) -> dict[str, str]:
        """Each statement of the letters that nothing would read, with the reason."""
        stated = [key for key, value in vars(hints).items() if value and value != "auto"]
        if self.rules:
            usable, reason = (
                ["letters", "apostrophes"],
                "with `--rules`; state the letters in that file",
            )
        elif self.phonemes:
            usable, reason = (
                ["vowels", "consonants"],
                "with `--phonemes`, where each symbol is one sound",
            )
        else:
            unread = method_named(self.method).UNREAD_HINTS
            usable, reason = (
                [key for key in stated if key not in unread],
                f"with `--method {self.method}`",
            )
        return {key: reason for key in stated if key not in usable}
