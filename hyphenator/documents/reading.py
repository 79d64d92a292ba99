"""A document's text, and which of its words `apply` would break."""

from typing import NamedTuple

from ..support.errors import HyphenatorError, warn
from ..support.translation import N_
from ..text.decoding import decode, preview
from ..text.lexicons import is_word_list
from ..text.spelling import SOFT_HYPHEN
from ..text.words import Array, code_points
from .choosing import assign_languages
from .flow import Flow
from .formats import PLAIN, Source, identify, load_format
from .languages import Passages
from .options import ApplyOptions

_HEAD = 1 << 16


class Prose(NamedTuple):
    text: str  # with no soft hyphens
    is_breakable: Array  # for each sign, by the first language


def read_prose(data: bytes, name: str, passages: Passages, options: ApplyOptions) -> Prose:
    if is_word_list(preview(data[:_HEAD])):
        raise HyphenatorError(N_("this is a word list; name the book itself"), name)
    kind = identify(name, data[:_HEAD])
    if kind in (None, PLAIN):
        text = decode(data, name, options.encoding).replace(SOFT_HYPHEN, "")
        passages.look_at(text)
        return Prose(text, passages.divide_all(text).first == 0)
    flow = Flow()
    load_format(str(kind)).read(Source(name, data, options.encoding), flow)
    assigned = assign_languages(flow, passages, options)
    if assigned.caveat and not assigned.ignores_tags:
        warn(
            N_(
                "most of the text was passed over, as it is tagged as another language; if the "
                "tags are wrong, add `--ignore-tags`"
            ),
            name,
        )
    kept = code_points(flow.text) != ord(SOFT_HYPHEN)
    return Prose(flow.text.replace(SOFT_HYPHEN, ""), (assigned.of_sign == 0)[kept])
