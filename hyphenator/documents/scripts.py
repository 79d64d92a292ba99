"""Word processors give text three languages at once, and its script chooses among them."""

import re
from functools import cache
from typing import NamedTuple

import numpy as np
import regex

from ..text.words import Array, code_points


@cache  # compiled only for a document that needs it
def _letters_of(scripts: str) -> regex.Pattern[str]:
    return regex.compile("|".join(rf"\p{{Script={script}}}" for script in scripts.split()))


# As LibreOffice sorts them. Every other script is complex.
_WESTERN = "Latn Grek Copt Cyrl Armn Geor Cher Cans Ogam Runr Glag Goth Shaw Osma"
_EAST_ASIAN = "Hani Hang Hira Kana Bopo Yiii"
_SHARED = "Zyyy Zinh"
_MAYBE_NOT_WESTERN = "[\u0590-\u1cff\u2d30-\ufff0\U00010000-\U0001efff\U00020000-\U0003ffff]"


class ScriptLanguages(NamedTuple):
    """The two languages beside the western one."""

    complex: str | None
    east_asian: str | None

    def choose(self, western: str | None, letter: str) -> str | None:
        if not _shows_script(letter) or _letters_of(_WESTERN).match(letter):
            return western
        own = self.east_asian if _letters_of(_EAST_ASIAN).match(letter) else self.complex
        # Programs disagree on some scripts, so Amharic may be filed as western.
        return western if _is_written(western, letter) and not _is_written(own, letter) else own


def deciding_letters(text: str) -> Array | None:
    """For each sign, a letter that shows the script of its word. None if all are western."""
    if text.isascii() or not re.search(_MAYBE_NOT_WESTERN, text):
        return None
    codes = code_points(text)
    signs = [chr(code) for code in np.flatnonzero(np.bincount(codes)).tolist()]
    letters = "".join(filter(_shows_script, signs))
    if all(map(_letters_of(_WESTERN).match, letters)):
        return None
    is_letter = np.isin(codes, code_points(letters))
    is_space = np.isin(codes, code_points("".join(filter(str.isspace, signs))))
    positions = np.arange(len(codes), dtype=np.int32)
    before = np.maximum.accumulate(positions * is_letter)
    after = np.minimum.accumulate(np.where(is_letter, positions, positions[-1])[::-1])[::-1]
    opens_word = ~is_letter[before] | (np.maximum.accumulate(positions * is_space) > before)
    deciding: Array = codes[np.where(opens_word, after, before)]
    return deciding


def _shows_script(sign: str) -> bool:
    return sign.isalpha() and not _letters_of(_SHARED).match(sign)


def _is_written(tag: str | None, letter: str) -> bool:
    script = _usual_script(tag) if tag else None
    return bool(script and script.match(letter))


@cache
def _usual_script(tag: str) -> regex.Pattern[str] | None:
    import langcodes

    try:
        script = langcodes.Language.get(tag).maximize().script or "Latn"
        is_east_asian = script in ("Hans", "Hant", "Jpan", "Kore")
        return _letters_of(_EAST_ASIAN if is_east_asian else script)
    except (ValueError, regex.error):
        return None
