"""On Debian, build the installer and the portable zip: `python packaging/windows.py FOLDER`."""

import argparse
import json
import re
import shutil
import sys
import tempfile
import tomllib
import zipfile
from importlib.util import find_spec
from pathlib import Path

from wine import ROOT, Failure, Wine, make_python, run, windows_path

_PARTS = ROOT / "packaging/installer"
_LARGEST = 50_000_000  # bytes, of the installer
_LISTING = "installed.txt"
_TOOLS = {
    "wine": "sudo apt install wine wine64",
    "wineserver": "sudo apt install wine wine64",
    "makensis": "sudo apt install nsis",
    "micromamba": "get it from conda-forge, and put it on PATH",
}
_OF_WINDOWS = {"bcryptprimitives.dll"}  # which Wine lacks
_NSIS_LICENCE = Path("/usr/share/doc/nsis/copyright")
_PORTABLE_NOTE = """\
This copy of Hyphenator keeps your work in this folder, so that it travels with you.
Move this folder into a newer copy to go on there.
If there is no such folder, Hyphenator uses the work that is saved on the computer.
"""


def require_tools() -> None:
    missing = {tool: advice for tool, advice in _TOOLS.items() if not shutil.which(tool)}
    if not find_spec("pip"):
        missing["pip"] = "sudo apt install python3-pip"
    if missing:
        raise Failure("\n".join(f"{tool} is missing: {how}" for tool, how in missing.items()))


def make_bundle(work: Path) -> Path:
    python = make_python(work / "python")
    with Wine(work / "wine").started() as wine:
        log = wine.run(
            python,
            windows_path(ROOT / "packaging/bundle.py"),
            windows_path(work),
            WINEPATH=windows_path(python.parent / "Library/bin"),  # where conda keeps libraries
        )
    not_found = re.findall(r"library not found: could not resolve '(.+?)'", log.lower())
    if lacking := sorted({*not_found} - _OF_WINDOWS):
        raise Failure(
            f"The programs need {', '.join(lacking)}; add their packages to installer/python.txt."
        )
    bundle = work / "Hyphenator"
    # A copy of the C library can stand in for the system's only if it lies beside the programs.
    (bundle / "_internal/ucrtbase.dll").rename(bundle / "ucrtbase.dll")
    _add_licences(bundle, python.parent)
    return bundle


def _add_licences(bundle: Path, python: Path) -> None:
    """Of the libraries that came with Python, and of the installer's own code."""
    inside = {path.name.lower() for path in bundle.rglob("*.dll")}
    for record in python.glob("conda-meta/*.json"):
        package = json.loads(record.read_bytes())
        if inside & {Path(name).name.lower() for name in package["files"]}:
            licences = Path(package["extracted_package_dir"], "info/licenses")
            shutil.copytree(licences, bundle / "licences" / package["name"], dirs_exist_ok=True)
    (bundle / "licences/nsis").mkdir()
    shutil.copy(_NSIS_LICENCE, bundle / "licences/nsis/copyright.txt")


def make_zip(bundle: Path, target: Path) -> None:
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(bundle.rglob("*")):
            archive.write(path, path.relative_to(bundle.parent))
        archive.writestr("Hyphenator/saved work/README.txt", _PORTABLE_NOTE.replace("\n", "\r\n"))


def make_installer(bundle: Path, target: Path, version: str) -> None:
    # A folder follows all that it holds, so that it is empty by the time that it is removed.
    paths = sorted(bundle.rglob("*"), reverse=True)
    names = (str(path.relative_to(bundle)).replace("/", "\\") for path in paths)
    (listing := bundle.with_name(_LISTING)).write_text("\n".join([*names, ""]), "utf-16-le")
    values = {
        "BUNDLE": bundle,
        "LISTING": listing,
        "OUTPUT": target,
        "VERSION": version,
        "KILOBYTES": sum(path.stat().st_size for path in paths) >> 10,
    }
    defined = (f"-D{name}={value}" for name, value in values.items())
    run("makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defined, _PARTS / "installer.nsi")
    if (size := target.stat().st_size) > _LARGEST:
        raise Failure(f"The installer has {size:,} bytes, and may have {_LARGEST:,}.")


def build(folder: Path) -> list[Path]:
    require_tools()
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as work:
        installer = Path(work, f"Hyphenator-{version}-setup.exe")
        portable = Path(work, f"Hyphenator-{version}-windows-portable.zip")
        print("Making the programs under Wine.", file=sys.stderr)
        bundle = make_bundle(Path(work))
        print("Packing them.", file=sys.stderr)
        make_zip(bundle, portable)
        make_installer(bundle, installer, version)
        return [Path(shutil.move(each, folder / each.name)) for each in (installer, portable)]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    try:
        print(*build(parser.parse_args().folder), sep="\n")
    except (Failure, OSError) as error:
        sys.exit(str(error))
