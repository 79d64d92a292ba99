"""Making our own scripts small. It is no general minifier, and expects of them:

semicolons, no division and no template strings, quoted keys in object literals, no destructured
objects, no use of `true` where 1 would not do, and no lower-case global beyond those listed here.
Top-level names are declared with a value, each after the `const` or `let` that opens a line, or
after two spaces.

The syntax is that of ES2015, so that an old browser can read a script and then decline to run it.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import product
from string import ascii_letters

_KEPT = frozenset(
    "break const continue else false for function if in let new null of return true while "
    "addEventListener document getComputedStyle getSelection requestAnimationFrame self".split()
)
_TOKEN = re.compile(
    r"""(?P<gap>\s+|//.*)
      | "(?P<key>\w+)"(?=:) | "(?:\\.|[^"\\])*" | /(?:\\.|[^/\\])+/[a-z]*
      | \.\.\. | \.(?P<property>\w+) | (?P<name>[a-z]\w*) | \w+ | .""",
    re.VERBOSE,
)
_DECLARATION = re.compile(r"(?m)^(?:const |let |  )(\w+) =(?!>)")
_SHORT_NAMES = [*ascii_letters, *"_$", *map("".join, product("_$", ascii_letters))]


def shrink(parameters: Sequence[str], body: str) -> str:
    """A function with no comments or layout, and the shortest names for the commonest variables."""
    body = _with_aliases(body)
    short = _short_names(parameters, body) | {"const": "let", "true": "1"}
    code = ""
    for token in _TOKEN.finditer(f"(({','.join(parameters)}) => {{{body}}})"):
        if token["gap"]:
            continue
        text = token["key"] or short.get(token[0], token[0])
        if text == "}":
            code = code.removesuffix(";")
        code += " " + text if re.fullmatch(r"[\w$]{2}", code[-1:] + text[0]) else text
    return re.sub(r"(new \w+)\(\)(?=[,;])", r"\1", code)


def _with_aliases(body: str) -> str:
    """A long property that is often used gets a variable: text.length becomes text[alias]."""
    uses = Counter(token["property"] for token in _TOKEN.finditer(body) if token["property"])
    aliases = {
        name: f"{name}Alias"
        for name, count in uses.items()
        if count * len(f".{name}") > count * len("[a]") + len(f'ab="{name}",')
    }
    declared = ",\n  ".join(f'{alias} = "{name}"' for name, alias in aliases.items())
    return f"const {declared};\n" + _TOKEN.sub(
        lambda token: f"[{alias}]" if (alias := aliases.get(token["property"])) else token[0], body
    )


def _short_names(parameters: Sequence[str], body: str) -> dict[str, str]:
    """Two variables may share a name, unless both are top-level or in one declaration."""
    pieces = _DECLARATION.split(body)
    declarations = [_names_in(piece) for piece in pieces[::2]]
    groups = [{*parameters, *pieces[1::2]}, *map(set, declarations)]
    uses = Counter([*parameters, *_names_in(body)])
    short: dict[str, str] = {}
    for name, _ in uses.most_common():
        taken = {short.get(other) for group in groups if name in group for other in group}
        short[name] = next(each for each in _SHORT_NAMES if each not in taken)
    return short


def _names_in(source: str) -> list[str]:
    return [each[0] for each in _TOKEN.finditer(source) if each["name"] and each[0] not in _KEPT]
