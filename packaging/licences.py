"""The licences of all that a bundle holds, found from the files that went into it."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path

_LICENCE = re.compile("licen[cs]e|copying|copyright|notice|authors", re.IGNORECASE)
_ALWAYS = ("corpus-hyphenator", "pyinstaller")  # whose code is inside, but from other places
# Its wheel names these but does not hold them. Debian has them, also as Wine sees it.
_NAMED_BY_PYPHEN = [Path("/usr/share/common-licenses", n) for n in ("GPL-2", "LGPL-2.1", "MPL-1.1")]
_NOTE = """\
Hyphenator's own licence is in the folder corpus-hyphenator. Each other folder is named for a part
that it includes, unchanged. PDFium's licences are under pypdfium2. The built-in dictionaries are
LibreOffice's, under the licences in the folder pyphen. Most have a notice of their own beside them,
in _internal/pyphen/dictionaries. The lists of common words are under CC BY-SA 4.0, as the top of
_internal/hyphenator/passages/common-words.txt says.
"""


def write_licences(sources: Iterable[str], folder: Path) -> None:
    inside = {Path(each) for each in sources}
    found = dict(_of_system_libraries(inside)) | {"python": _of_python()}
    for package in (*distributions(), *map(distribution, _ALWAYS)):
        files = {Path(str(package.locate_file(each))) for each in package.files or ()}
        if files & inside or (package.name in _ALWAYS and _of_package(package)):
            found[package.name.lower()] = _of_package(package)
    found["pyphen"] |= {f"{each.name}.txt": each for each in _NAMED_BY_PYPHEN if each.exists()}
    for name, licences in found.items():
        if not licences:
            raise SystemExit(f"No licence was found for {name}.")
        for own_name, path in licences.items():
            (target := folder / name / own_name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, target)
    (folder / "README.txt").write_text(_NOTE, "utf-8")


def _of_package(package: Distribution) -> dict[str, Path]:
    """By their paths in its metadata folder."""
    return {
        "/".join(part for part in each.parts[1:] if part != "licenses"): Path(str(each.locate()))
        for each in package.files or ()
        if each.parts[0].endswith(".dist-info") and _LICENCE.search("/".join(each.parts[1:]))
    }


def _of_python() -> dict[str, Path]:
    folders = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    return {path.name: path for each in folders for path in each.glob("LICENSE*")}


def _of_system_libraries(inside: set[Path]) -> Iterator[tuple[str, dict[str, Path]]]:
    """Debian's and Ubuntu's. Those of Windows Python are added by windows.py."""
    names = [f"*/{path.name}" for path in inside if path.parts[1:2] in (("lib",), ("usr",))]
    libraries = [name for name in names if ".so" in name]
    if libraries and shutil.which("dpkg"):
        owners = subprocess.run(["dpkg", "--search", *libraries], capture_output=True, text=True)
        for name in re.findall(r"^([^: ]+):", owners.stdout, re.MULTILINE):
            if (path := Path("/usr/share/doc", name, "copyright")).exists():
                yield name, {"copyright.txt": path}
