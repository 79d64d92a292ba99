"""A document's text, and which of its words `apply` would break."""

from typing import NamedTuple

import numpy as np

from ..model.language import Language
from ..support.errors import HyphenatorError, warn
from ..support.translation import N_
from ..text.decoding import decode, preview
from ..text.lexicons import is_word_list
from ..text.spelling import SOFT_HYPHEN
from ..text.words import Array, code_points
from .choosing import assign_languages
from .flow import Flow
from .formats import PLAIN, Source, identify, load_format
from .options import ApplyOptions

_HEAD = 1 << 16


class Prose(NamedTuple):
    text: str  # with no soft hyphens
    is_breakable: Array  # for each sign


def read_prose(
    data: bytes, name: str, language: Language, encoding: str | None, ignore_tags: bool
) -> Prose:
    if is_word_list(preview(data[:_HEAD])):
        raise HyphenatorError(N_("this is a word list; name the book itself"), name)
    kind = identify(name, data[:_HEAD])
    if kind in (None, PLAIN):
        text = decode(data, name, encoding).replace(SOFT_HYPHEN, "")
        return Prose(text, np.ones(len(text), bool))
    flow = Flow()
    load_format(str(kind)).read(Source(name, data, encoding), flow)
    is_own, is_prose = (
        assign_languages(flow, [language], ApplyOptions(ignore_tags=each)).of_sign == 0
        for each in (ignore_tags, True)
    )
    if 2 * is_own.sum() < is_prose.sum():
        warn(
            N_(
                "most of the text was passed over, as it is tagged as another language; if the "
                "tags are wrong, add `--ignore-tags`"
            ),
            name,
        )
    kept = code_points(flow.text) != ord(SOFT_HYPHEN)
    return Prose(flow.text.replace(SOFT_HYPHEN, ""), is_own[kept])
