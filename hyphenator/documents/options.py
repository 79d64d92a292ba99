"""The options of `strip` and `apply`."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..support.errors import HyphenatorError
from ..support.options import Options, option
from ..text.spelling import SOFT_HYPHEN


@dataclass(frozen=True, kw_only=True)
class StripOptions(Options):
    in_place: bool = option("overwrite the input", default=False)
    marker: str = option(
        "instead of a soft hyphen: '&shy;', '<wbr>', or any visible sign", "TEXT", SOFT_HYPHEN
    )
    format: str | None = option("text, html, docx and so on, if the file does not show it", "NAME")

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.marker or any(sign < " " for sign in self.marker):
            raise HyphenatorError("`--marker` needs at least one sign, and no control characters")


@dataclass(frozen=True, kw_only=True)
class ApplyOptions(StripOptions):
    min_length: int = option("leave shorter words whole", "N", 0, kind=int)
    skip_capitalised: bool = option("leave words that start with a capital", default=False)
    skip_headings: bool = option("leave headings", default=False)
    skip_last_word: bool = option("leave each paragraph's last word", default=False)
    ignore_tags: bool = option("use the first model, whatever the text's language", default=False)
    tags_only: bool = option("go by the text's language tags, and not its spelling", default=False)
    stop_auto_hyphenation: bool = option(
        "turn off the automatic hyphenation of a Word or LibreOffice document", default=False
    )
    syllables: bool = option("mark every syllable, for a primer or a song book", default=False)
    redo: bool = option("replace the soft hyphens that are there", default=False)
    only: Sequence[str] = option(
        "only this: a CSS selector (HTML, EPUB, Markdown), style (DOCX, ODT, IDML), "
        "marker (USFM), or element name or XPath (XML)",
        "PART",
        (),
    )
    skip: Sequence[str] = option("leave this selector, style, marker or element whole", "PART", ())

    @property
    def goes_by_spelling(self) -> bool:
        return not (self.ignore_tags or self.tags_only)
