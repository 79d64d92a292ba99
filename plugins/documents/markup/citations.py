"""Text that a citation manager wrote. It takes any change there for the author's own edit."""

import re

_FIELD = re.compile(r"\s*(?:ADDIN|CITATION|BIBLIOGRAPHY)\b", re.IGNORECASE)
_NAME = re.compile(
    r"\s*(?:ADDIN\b|CSL_|ZOTERO_|Mendeley[_ ]|Citavi|JR_(?:cite|bib)|JABREF_|EndNote\.)",
    re.IGNORECASE,
)


def is_citation_field(code: str | None) -> bool:
    return _FIELD.match(code or "") is not None


def is_citation_name(name: str | None) -> bool:
    """Of a bookmark, a reference mark, a section or a content control."""
    return _NAME.match(name or "") is not None
