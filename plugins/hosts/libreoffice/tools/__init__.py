"""The extension that adds the Hyphenation menu to Writer, for every language."""

import ast
from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.model.archive import json_bytes, zip_bytes
from hyphenator.support.templates import fill
from hyphenator.support.translation import ENGLISH, N_
from hyphenator.text import records

from .. import version
from ..writer import menu
from ..writer.translation import TRANSLATIONS

FILE = "hyphenator-tools.oxt"
IDENTIFIER = "corpus-hyphenator.tools"
FILES = (FILE,)
NEEDS_MODEL = False
ADVICE = "For LibreOffice Writer: double-click it to get a Hyphenation menu, for any language."
HOUSE_RULES = ("names", "shortest_word", "ladder", "page_end")  # it holds no language
GUIDE = Guide(
    N_("Menu for LibreOffice"),
    (
        N_("Install your language's file for LibreOffice first. This one serves all languages."),
        N_("Double-click the file, then restart LibreOffice."),
        N_("In Writer, choose Hyphenation > Hyphenate this document, and then Check hyphens."),
        N_(
            "Choose Save my corrections, and drop that file into step 1 to teach them to the model."
        ),
    ),
)
_SOURCE = Path(__file__).parents[1] / "writer"
_PACKAGE = "hyphenator_writer"
_PARTS = ("Addons.xcu", "Jobs.xcu", "ProtocolHandler.xcu", "component.py", "description.xml")


def _messages(source: str) -> list[str]:
    calls = (each for each in ast.walk(ast.parse(source)) if isinstance(each, ast.Call))
    return [ast.literal_eval(call.args[0]) for call in calls if getattr(call.func, "id", "") == "_"]


def _translations(messages: list[str]) -> dict[str, dict[str, str]]:
    """By the language's tag. The extension cannot read a catalogue without our libraries."""
    from hyphenator.support.catalogues import languages, load

    return {
        language.replace("_", "-"): {
            each: load(language).translation(each, None) or each for each in messages
        }
        for language in languages()
        if language != ENGLISH
    }


def extension() -> bytes:
    sources = {path.name: path.read_text("utf-8") for path in sorted(_SOURCE.glob("*.py"))}
    sources["records.py"] = Path(records.__file__).read_text("utf-8")
    translations = _translations([each for text in sources.values() for each in _messages(text)])

    def in_all(message: str) -> dict[str, str]:
        return {"en-US": message} | {tag: each[message] for tag, each in translations.items()}

    values = {
        "identifier": IDENTIFIER,
        "version": version(),
        "package": _PACKAGE,
        "menu": menu,
        "title": in_all(menu.menu_title()),
        "commands": {command: in_all(title) for command, title in menu.titles().items()},
    }
    members = {name: fill(__file__, name, **values).encode() for name in _PARTS}
    members["META-INF/manifest.xml"] = fill(__file__, "manifest.xml", parts=_PARTS).encode()
    members |= {f"pythonpath/{_PACKAGE}/{name}": text.encode() for name, text in sources.items()}
    members[f"pythonpath/{_PACKAGE}/{TRANSLATIONS}"] = json_bytes(translations)
    return zip_bytes(members)


def export(job: Export, folder: Path) -> dict[str, bytes]:
    return {FILE: extension()}
