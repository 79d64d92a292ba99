"""The options of `teach`, which reply to what the app would ask."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...support.errors import HyphenatorError, warn
from ...support.files import PathLike
from ...support.options import Options, option
from ...text.listed import Listed
from ..merging import SIDES, Clash

OnClash = Callable[[dict[str, str]], str | None]
OnRule = Callable[[str], bool | None]


@dataclass(frozen=True, kw_only=True)
class TeachOptions(Options):
    text: Sequence[PathLike] = option("add these texts or folders", "CORPUS", (), kind=Path)
    exceptions: Sequence[PathLike] = option(
        "words to break as listed, which change no other word", "FILE", (), kind=Path
    )
    names: Sequence[PathLike] = option(
        "the same, each for its own spelling only: Dolores, but not dolores", "FILE", (), kind=Path
    )
    house: PathLike | None = option("house rules, in place of its own", "FILE", kind=Path)
    read: str | None = option(
        "how far it was read, for a sheet that does not say: all, or the last word", "WORD"
    )
    prefer: str | None = option(
        "in every clash with another's answers: mine or theirs", "SIDE", choices=SIDES
    )
    any_language: bool = option("take a file that is marked as another language", default=False)
    other_languages: str | None = option(
        "the built-in dictionaries for its books' other languages, such as es,en; or none", "TAGS"
    )
    forget: Sequence[str] = option("withdraw what was said of this word", "WORD", ())
    remove: Sequence[str] = option("take out the text or the answers of this file", "NAME", ())
    undo: bool = option("take back the last action", default=False)


@dataclass
class OptionReplies:
    options: TeachOptions
    on_clash: OnClash | None

    def settle(self, file: str, clashes: Sequence[Clash]) -> list[str | None]:
        if self.options.prefer or not self.on_clash:
            return [self.options.prefer] * len(clashes)
        return [self.on_clash({"file": file, **each._asdict()}) for each in clashes]

    def read_to(self, file: str, sheet: Listed) -> int | None:
        if self.options.read and sheet.read_to is not None:
            warn("it says itself how far it was read, and that holds in place of `--read`", file)
        elif self.options.read:
            if (line := sheet.line_of(str(self.options.read))) is None:
                raise HyphenatorError(
                    f"`--read` names {self.options.read}, which is no word of this sheet; give "
                    "its last word that was read, or all",
                    file,
                )
            return line
        if sheet.read_to is None:
            state = "are unchanged" if sheet.knows_guesses else "may be unchanged"
            warn(
                f"{len(sheet.unread):,} of its words {state}, and it does not say that they "
                "were read, so they were not taken; to approve them, give it again with "
                "`--read all`, or with `--read WORD` for the last word that was read",
                file,
            )
        return sheet.read_to

    def allow_language(self, file: str, tag: str) -> None:
        if not self.options.any_language:
            raise HyphenatorError(
                f"this seems to be of another language{f' ({tag})' * bool(tag)}; if it belongs "
                "here, add `--any-language`",
                file,
            )
