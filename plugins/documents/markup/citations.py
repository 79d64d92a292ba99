"""Text that a citation manager wrote. It takes any change there for the author's own edit."""

import re

import regex

# EndNote's {Author, Year #record}, which it looks up when it formats the paper.
PLACEHOLDER = regex.compile(r"\{[^{}#\u2029]*+#[0-9][^{}\u2029]*+\}")

_FIELD = re.compile(r"\s*(?:ADDIN|CITATION|BIBLIOGRAPHY)\b", re.IGNORECASE)
_NAME = re.compile(
    r"\s*(?:ADDIN\b|CSL_|ZOTERO_|Mendeley[_ ]|Citavi|JR_(?:cite|bib)|JABREF_|EndNote\."
    r"|SmartCite )",
    re.IGNORECASE,
)


def is_citation_field(code: str | None) -> bool:
    """Old plugins leave out ADDIN."""
    return _FIELD.match(code or "") is not None or is_citation_name(code)


def is_citation_name(name: str | None) -> bool:
    """Of a bookmark, a reference mark, a section, or the tag or title of a content control."""
    return _NAME.match(name or "") is not None
