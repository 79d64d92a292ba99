"""Adding the extension to the user's LibreOffice profile."""

import os
import shutil
import tempfile
from pathlib import Path

from hyphenator.hosts.export import Export
from hyphenator.hosts.programs import run_program
from hyphenator.support.errors import HyphenatorError, as_written, warn
from hyphenator.support.translation import N_

from . import LANGUAGE_IDENTIFIER, export, identifier, tools


def _unopkg() -> str:
    """On Windows and macOS, LibreOffice is not on the PATH."""
    folders = [os.environ.get("PATH", os.defpath), "/Applications/LibreOffice.app/Contents/MacOS"]
    folders += [
        str(Path(os.environ[variable], "LibreOffice", "program"))
        for variable in ("PROGRAMFILES", "PROGRAMFILES(X86)")
        if variable in os.environ
    ]
    if found := shutil.which("unopkg", path=os.pathsep.join(folders)):
        return found
    raise HyphenatorError(
        N_(
            "LibreOffice was not found (no unopkg program); install it, or double-click the .oxt "
            "from `hyphenator export --to libreoffice`"
        )
    )


def _add(unopkg: str, name: str, data: bytes, remedy: str) -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        Path(folder, name).write_bytes(data)
        run_program(unopkg, "add", "--force", str(Path(folder, name)), remedy=remedy)


def _remove(unopkg: str, job: Export) -> list[str]:
    """The menu goes with the last of our languages. The user's corrections stay."""
    remedy = N_("close LibreOffice and try again as an ordinary user, not as root")
    removed = [identifier(job)]
    run_program(unopkg, "remove", identifier(job), remedy=remedy)
    left = " ".join(run_program(unopkg, "list", remedy=remedy))
    if tools.IDENTIFIER in left and LANGUAGE_IDENTIFIER not in left:
        run_program(unopkg, "remove", tools.IDENTIFIER, remedy=remedy)
        removed.append(tools.IDENTIFIER)
    return [f"Removed the extension {each} from your LibreOffice profile." for each in removed]


def install(job: Export, undo: bool) -> list[str]:
    unopkg = _unopkg()
    if undo:
        return _remove(unopkg, job)
    [(name, data)] = export(job, Path()).items()
    remedy = N_(
        "close LibreOffice and try again as an ordinary user, not as root, or double-click "
        "the .oxt from `hyphenator export --to libreoffice`"
    )
    _add(unopkg, name, data, remedy)
    added = N_("Added the extension {name} to your LibreOffice profile.", name=identifier(job))
    remedy = N_(
        "the language is installed, but the Hyphenation menu needs LibreOffice 7.1 or later, with "
        "its Python (python3-uno on Debian and Ubuntu)"
    )
    try:
        _add(unopkg, tools.FILE, tools.extension(), remedy)
    except HyphenatorError as error:
        warn(as_written(error)[1])
        by_hand = N_(
            "Restart LibreOffice, give your text the language {tag}, and turn on hyphenation "
            "under Format > Paragraph > Text Flow.",
            tag=job.tag,
        )
        return [added, by_hand]
    return [
        added,
        N_("Added the extension {name} to your LibreOffice profile.", name=tools.IDENTIFIER),
        N_("Restart LibreOffice, and choose Hyphenation > Hyphenate this document in Writer."),
    ]
