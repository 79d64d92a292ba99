"""Filling a template that lies beside the module that uses it."""

from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from .translation import _, chosen_language

# Braces and percent signs are TeX's own.
_TEX_SYNTAX: dict[str, Any] = {
    "block_start_string": "<%",
    "block_end_string": "%>",
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
}


def fill(module_file: str, template: str, **values: Any) -> str:
    """Values are escaped in HTML and XML templates; in the others, the caller must."""
    is_markup = template.endswith((".html", ".xml", ".xcu"))
    environment = Environment(
        loader=FileSystemLoader(Path(module_file).parent),
        autoescape=is_markup,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **({} if is_markup else _TEX_SYNTAX),
    )
    environment.globals.update(_=_, page_language=chosen_language())
    return environment.get_template(template + ".jinja").render(values)
