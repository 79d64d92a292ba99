"""BCP 47 language tags."""

import re
from collections.abc import Sequence
from functools import cache

from ..support.errors import HyphenatorError
from ..support.translation import N_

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
            N_(
                "{tag!r} is not a BCP 47 language tag; use one like sw, cni-PE or sr-Latn (qaa "
                "if the language has no code)",
                tag=tag,
            )
        )
    script = (parts["script"] or "").title()
    region = (parts["region"] or "").upper() if with_region else ""
    return "-".join(filter(None, [parts["language"], script, region])) + parts["rest"]


def best_match(wanted: str, offered: Sequence[str]) -> int | None:
    """Index of the closest offered tag of the same language."""
    language, *subtags = wanted.strip().replace("_", "-").lower().split("-")
    theirs = [tag.lower().split("-") for tag in offered]
    same = [n for n, tag in enumerate(theirs) if tag[0] == language]
    same = same or [
        n for n, tag in enumerate(theirs) if _usual_code(tag[0]) == _usual_code(language)
    ]

    def distance(index: int) -> list[int]:
        shared = set(theirs[index][1:]) & set(subtags)
        # The same script matters more than the same region.
        return [-sum(map(len, shared)), len(theirs[index])]

    return min(same, key=distance, default=None)


@cache
def _usual_code(language: str) -> str:
    """`spa` is `es`, `in` is `id`, `swh` is `sw`, and `no` as a rule means `nb`."""
    import langcodes

    try:
        code = langcodes.standardize_tag(language, macro=True).partition("-")[0]
    except ValueError:
        return language
    return "nb" if code == "no" else code


def english_name(tag: str) -> str | None:
    """The language's, in ISO 639-3."""
    import pycountry

    code = tag.partition("-")[0]
    known = pycountry.languages.get(**{f"alpha_{len(code)}": code})
    return (
        re.sub(r" \(\w* ?\w*language\)", "", known.name) if known and known.scope != "S" else None
    )


def writes_dotless_i(tag: str) -> bool:
    """Unicode's own case rules name these two."""
    return canonical(tag).partition("-")[0] in ("tr", "az")


def model_file_name(tag: str) -> str:
    """Windows keeps a few names for devices, whatever their ending."""
    return f"{tag}-model.hyph" if tag in ("con", "aux", "nul", "prn") else f"{tag}.hyph"
