"""Values as a rules file writes them."""

import json
import textwrap
from collections.abc import Iterable, Sequence


def toml_text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def toml_words(words: Iterable[str]) -> str:
    lines = textwrap.wrap(" ".join(words), 80, break_long_words=False, break_on_hyphens=False)
    return toml_list(lines) if len(lines) > 1 else toml_text("".join(lines))


def toml_list(items: Iterable[str], remarks: Sequence[str] = ()) -> str:
    lines = [f"    {toml_text(item)}," for item in items]
    for number, remark in enumerate(remarks):
        lines[number] += f"  # {remark}"
    return "\n".join(["[", *lines, "]"])
