"""Adding the extension to the user's LibreOffice profile."""

import os
import shutil
import tempfile
from pathlib import Path

from hyphenator.hosts.export import Export
from hyphenator.hosts.programs import run_program
from hyphenator.support.errors import HyphenatorError
from hyphenator.support.translation import N_

from . import export, identifier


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


def install(job: Export, undo: bool) -> list[str]:
    unopkg = _unopkg()
    remedy = N_("close LibreOffice and try again as an ordinary user, not as root")
    if undo:
        run_program(unopkg, "remove", identifier(job), remedy=remedy)
        return [f"Removed the extension {identifier(job)} from your LibreOffice profile."]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        [(name, data)] = export(job, Path(folder)).items()
        Path(folder, name).write_bytes(data)
        remedy = N_(
            "close LibreOffice and try again as an ordinary user, not as root, or double-click "
            "the .oxt from `hyphenator export --to libreoffice`"
        )
        run_program(unopkg, "add", "--force", str(Path(folder, name)), remedy=remedy)
    return [
        N_("Added the extension {name} to your LibreOffice profile.", name=identifier(job)),
        N_(
            "Restart LibreOffice, give your text the language {tag}, and turn on hyphenation "
            "under Format > Paragraph > Text Flow.",
            tag=job.tag,
        ),
    ]
