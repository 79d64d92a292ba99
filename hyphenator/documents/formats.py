"""What a document plugin must provide, and choosing the plugin for a file."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Protocol

from ..support import registry
from ..support.errors import HyphenatorError
from ..support.translation import N_
from ..text.decoding import Encoding, decode_blocks, detect, is_utf8, preview
from ..text.spelling import SOFT_HYPHEN
from .flow import Flow

PLAIN = "text"

_PLAIN_SUFFIXES = ("", ".txt", ".text")
# Beginnings that outweigh a file's name: any name, and one that only says "text".
_CERTAIN_STARTS = ("pk\3\4", "<?xml", "<html", "<!doctype html")
_MARKUP_STARTS = ("pk\3\4", "<", "\\", "%")
_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": N_(
        "this is an old .doc or an encrypted file; save it as .docx with no password"
    ),
    b"{\\rtf": N_("this is an RTF file; save it as .docx or .odt"),
    b"%PDF-": N_("this is a PDF, whose lines are already set; use the document it was made from"),
}

Writer = Callable[[], bytes]
Projects = dict[Path, list[Path]]  # the books in each project's folder


@dataclass(frozen=True)
class Source:
    name: str
    data: bytes
    encoding: str | None = None  # the user's word for a file that is not Unicode
    marker: str = SOFT_HYPHEN
    only: Sequence[str] = ()
    skip: Sequence[str] = ()
    stops_auto_hyphenation: bool = False

    def decode(self, declared: str | None = None) -> tuple[str, Encoding]:
        """The text, in an encoding that is known to give the same bytes back."""
        # Files converted to UTF-8 often keep their old declaration.
        is_really_utf8 = not self.data.isascii() and is_utf8(self.data)
        encoding = detect(self.data, self.name, self.encoding, None if is_really_utf8 else declared)
        text = "".join(decode_blocks([self.data], encoding, self.name))
        if encoding.encode(text) != self.data:
            raise not_reversible(self.name, encoding)
        return text, encoding


class Format(Protocol):
    """A module. `read` fills the flow; the writer it returns gives the file with the edits.

    It may also set FRAGMENT (a regex for nameless input) and SELECTS; and PROJECT_FILE, with a
    function `project_books(project_file, files_beside_it)` that gives None for no project,
    and APPROVALS_FILE, the project's list of hyphenated words.
    NEVER_PLAIN refuses `--format text` for its files, where they are easily taken for plain text.
    """

    SUFFIXES: tuple[str, ...]

    def recognises(self, head: bytes) -> bool: ...

    def read(self, source: Source, flow: Flow) -> Writer: ...


def not_reversible(name: str, encoding: Encoding) -> HyphenatorError:
    return HyphenatorError(
        N_(
            "writing it again as {encoding} would change other bytes; save it as UTF-8",
            encoding=encoding.codec,
        ),
        name,
    )


def require_writable(marker: str, encoding: Encoding, name: str) -> None:
    if not encoding.can_write(marker):
        if marker == SOFT_HYPHEN:
            message = N_("the encoding {encoding} has no soft hyphen; save it as UTF-8")
        else:
            message = N_("the encoding {encoding} has no way to write {marker!r}; save it as UTF-8")
        raise HyphenatorError(message.format(encoding=encoding.codec, marker=marker), name)


def load_format(kind: str) -> Format:
    plugin: Format = registry.load(registry.DOCUMENTS, kind)
    return plugin


def format_for_suffix(name: str) -> str | None:
    suffix = PurePath(name).suffix.lower()
    if suffix in _PLAIN_SUFFIXES:
        return PLAIN
    kinds = registry.names(registry.DOCUMENTS)
    return next((kind for kind in kinds if name.lower().endswith(load_format(kind).SUFFIXES)), None)


def require_plain(name: str) -> None:
    kind = format_for_suffix(name)
    if kind and kind != PLAIN and getattr(load_format(kind), "NEVER_PLAIN", False):
        raise HyphenatorError(
            f"this is {kind}, whose code and links `--format text` would damage; leave it out", name
        )


def is_editable_name(name: str) -> bool:
    return bool(PurePath(name).suffix and format_for_suffix(name))


def is_unsupported(head: bytes) -> bool:
    return head.startswith(tuple(_UNSUPPORTED))


def identify(name: str, head: bytes) -> str | None:
    """The content decides where it can, since names mislead. None if neither does."""
    for signature, message in _UNSUPPORTED.items():
        if head.startswith(signature):
            raise HyphenatorError(message, name)
    by_name = format_for_suffix(name)
    if not PurePath(name).suffix and re.search(r"[<\\]|```|\]\(", preview(head)):
        return _by_content(head, None) or _by_fragment(preview(head)) or PLAIN
    telling = _MARKUP_STARTS if by_name == PLAIN else _CERTAIN_STARTS
    if by_name and not preview(head).lstrip().lower().startswith(telling):
        return by_name
    return _by_content(head, by_name) or by_name


def _by_content(head: bytes, likeliest: str | None) -> str | None:
    kinds = sorted(registry.names(registry.DOCUMENTS), key=lambda kind: kind != likeliest)
    return next((kind for kind in kinds if load_format(kind).recognises(head)), None)


def _by_fragment(text: str) -> str | None:
    """An editor's selection has neither a name nor a beginning, but may show typical markup."""
    signs = {
        kind: getattr(load_format(kind), "FRAGMENT", None)
        for kind in registry.names(registry.DOCUMENTS)
    }
    return next((kind for kind, sign in signs.items() if sign and re.search(sign, text)), None)


def project_books(files: list[Path]) -> Projects:
    """The documents of each folder that is some program's project."""
    projects = {}
    for kind in registry.names(registry.DOCUMENTS):
        plugin = registry.load(registry.DOCUMENTS, kind)
        name = getattr(plugin, "PROJECT_FILE", "").lower()
        for settings in (file for file in files if file.name.lower() == name):
            beside = [file for file in files if file.parent == settings.parent]
            if (books := plugin.project_books(settings, beside)) is not None:
                projects[settings.parent] = books
    return projects


def approval_lists(files: list[Path], projects: Projects | None = None) -> list[Path]:
    """The list of hyphenated words of each project among the files."""
    plugins = map(load_format, registry.names(registry.DOCUMENTS))
    names = {getattr(plugin, "APPROVALS_FILE", "").lower() for plugin in plugins}
    lists = [file for file in files if file.name.lower() in names]
    if projects is None:
        projects = project_books(files) if lists else {}
    return [file for file in lists if file.parent in projects]


def project_documents(files: list[Path], projects: Projects | None = None) -> list[Path]:
    """The files below a folder, without the data files of any project among them."""
    projects = project_books(files) if projects is None else projects
    return [
        file
        for file in files
        if file in projects.get(file.parent, ()) or projects.keys().isdisjoint(file.parents)
    ]


def project_uploads(names: Sequence[str], contents: Sequence[bytes]) -> list[int]:
    """The numbers of the documents among a project's files, where only their content can tell."""
    for plugin in map(load_format, registry.names(registry.DOCUMENTS)):
        if getattr(plugin, "PROJECT_FILE", None) in names:
            return [
                n
                for n, data in enumerate(contents)
                if plugin.recognises(data) and not names[n].lower().endswith(".bak")
            ]
    return list(range(len(names)))
