"""BCP 47 language tags."""

import re
from collections.abc import Sequence

from ..support.errors import HyphenatorError

UNDETERMINED = "und"

_TAG = re.compile(
    r"""(?P<language>[a-z]{2,3}(?:-[a-z]{3}){0,3})
        (?:-(?P<script>[a-z]{4}))?
        (?:-(?P<region>[a-z]{2}|[0-9]{3}))?
        (?P<rest>(?:-(?:[a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*
                 (?:-[a-wyz0-9](?:-[a-z0-9]{2,8})+)*
                 (?:-x(?:-[a-z0-9]{1,8})+)?)""",
    re.VERBOSE,
)


def _parse(tag: str) -> re.Match[str] | None:
    if not tag.isascii() or len(tag) > 64:
        return None
    return _TAG.fullmatch(tag.replace("_", "-").lower())


def is_tag(tag: str) -> bool:
    return _parse(tag) is not None


def canonical(tag: str, *, with_region: bool = True) -> str:
    """The tag in its usual spelling. Safe in file and macro names."""
    parts = _parse(tag)
    if parts is None:
        raise HyphenatorError(
            f"{tag!r} is not a BCP 47 language tag; use one like sw, cni-PE or sr-Latn "
            "(qaa if the language has no code)"
        )
    script = (parts["script"] or "").title()
    region = (parts["region"] or "").upper() if with_region else ""
    return "-".join(filter(None, [parts["language"], script, region])) + parts["rest"]


def best_match(wanted: str, offered: Sequence[str]) -> int | None:
    """Index of the closest offered tag of the same language."""
    subtags = wanted.strip().replace("_", "-").lower().split("-")
    ranked = []
    for index, tag in enumerate(offered):
        theirs = tag.lower().split("-")
        if theirs[0] == subtags[0]:
            ranked.append((-len(set(theirs) & set(subtags)), len(theirs), index))
    return min(ranked)[2] if ranked else None


def writes_dotless_i(tag: str) -> bool:
    """Unicode's own case rules name these two."""
    return canonical(tag).partition("-")[0] in ("tr", "az")


def model_file_name(tag: str) -> str:
    """Windows keeps a few names for devices, whatever their ending."""
    return f"{tag}-model.hyph" if tag in ("con", "aux", "nul", "prn") else f"{tag}.hyph"
