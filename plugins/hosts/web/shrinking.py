"""Making our own scripts small. It is no general minifier, and expects of them:

semicolons, no division and no template strings, quoted keys in object literals, no destructured
objects, and no lower-case global beyond those listed here.
"""

import re
from collections import Counter
from itertools import product
from string import ascii_letters

_KEPT = frozenset(
    "break const continue else false for function if in let new null of return true while "
    "addEventListener document getComputedStyle getSelection self".split()
)
_TOKEN = re.compile(
    r"""(?P<gap>\s+|//.*)
      | "(?:\\.|[^"\\])*" | /(?:\\.|[^/\\])+/[a-z]*
      | \.\.\. | \.\w+ | (?P<name>[a-z]\w*) | \w+ | .""",
    re.VERBOSE,
)


def shrink(source: str) -> str:
    """With no comments or layout, and the shortest names for the commonest variables."""
    tokens = [token for token in _TOKEN.finditer(source) if not token["gap"]]
    uses = Counter(token[0] for token in tokens if token["name"] and token[0] not in _KEPT)
    spare = map("".join, product(["", "_", "$"], ascii_letters))
    short = {name: next(spare) for name, _ in uses.most_common()} | {"const": "let"}
    code = ""
    for token in tokens:
        text = short.get(token[0], token[0])
        if text == "}":
            code = code.removesuffix(";")
        code += " " + text if re.fullmatch(r"[\w$]{2}", code[-1:] + text[0]) else text
    return code
