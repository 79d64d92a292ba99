"""The prose that `--only` and `--skip` rule out, as CSS selectors of the page it would become."""

import re
from itertools import pairwise

import numpy as np
import regex

from hyphenator.text.words import Array

from ..html.selectors import excluded_offsets
from ..html.tokens import tokens
from ..markup.selection import Selection
from .roles import Role, Roles

_LETTERS = regex.compile(r"[\p{L}\p{M}\u200c\u200d]+")
# Markdown takes these two noncharacters for letters.
_OPEN, _CLOSE = "\ufdd0", "\ufdd1"
_NUMBER = re.compile(f"{_OPEN}([0-9]+){_CLOSE}")
_FENCE = re.compile(r"(?m)^([ \t>]*)(?::{3,}|/{3,})(.*)")
_NOTE = re.compile(r"(?m)^\[\^[^\]\n]+\]:[ \t]*(.*(?:\n(?!\[\^).*\S.*)*)")
_CALLOUT = re.compile(r"<blockquote>(?=\s*<p>\[!([\w-]+))")
# MyST writes a paragraph's attributes above it, and MkDocs below.
_ATTRIBUTED = re.compile(
    r"<p>(?=\{([.#][^{}]*)\}|(?:(?!</p>).)*\n\{:? *([.#][^{}]*)\} *</p>)", re.S
)


def unselected_signs(text: str, roles: Roles, selection: Selection, name: str) -> Array:
    """Each run of letters is replaced by its number, to be found again in the page."""
    prose = "".join(np.where(roles.of_sign == Role.PROSE, list(text), " ").tolist())
    runs = [found.span() for found in _LETTERS.finditer(prose)]
    ends = [0, *(end for _, end in runs)]
    numbered = "".join(
        f"{text[ends[n] : start]}{_OPEN}{n}{_CLOSE}" for n, (start, _) in enumerate(runs)
    )
    page = _page(numbered + text[ends[-1] :])
    excluded = excluded_offsets(page, False, selection, name)
    is_out = {
        int(number): token.start in excluded
        for token in tokens(page, False)
        for number in _NUMBER.findall(page, token.start, token.end)
    }
    unselected, outside = np.zeros(len(text), bool), not selection.allows(frozenset())
    # Signs that may be letters go with the word that they touch.
    edges = [
        max(text.rfind(gap, end, start) for gap in " \n") + 1 or (start if end else 0)
        for end, (start, _) in zip(ends, runs, strict=False)
    ]
    for n, (first, last) in enumerate(pairwise([*edges, len(text)])):
        unselected[first:last] = is_out.get(n, outside)
    return unselected


def _page(text: str) -> str:
    from markdown_it import MarkdownIt

    text = _NOTE.sub(r'\n<div class="footnote">\n\n\1\n\n</div>\n', _FENCE.sub(_division, text))
    page: str = MarkdownIt("commonmark").enable("strikethrough").render(text)
    page = re.sub("(</?)s>", r"\1del>", page)  # as GitHub and Pandoc write it
    page = _CALLOUT.sub(lambda found: _tag("blockquote", found[1].lower()), page)
    return _ATTRIBUTED.sub(lambda found: _tag("p", found[1] or found[2]), page)


def _division(fence: re.Match[str]) -> str:
    indent, about = fence[1], fence[2].strip(" \t:")
    return f"{indent}{_tag('div', about) if about else '</div>'}\n{indent}"


def _tag(name: str, about: str) -> str:
    """`about` is a class, as in `note` and `{note} Title`, or a list like `{.note #first}`."""
    listed = about.partition("}")[0]
    classes = re.findall(r"(?:^\{?|(?<![^\s{])\.)([\w-]+)", listed)
    ids = "".join(f' id="{each}"' for each in re.findall(r"#([\w-]+)", listed)[:1])
    return f'<{name} class="{" ".join(classes)}"{ids}>'
