"""Giving XeLaTeX and pdfLaTeX the full patterns, through formats in the user's own TeX tree."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from hyphenator.hosts.export import Export
from hyphenator.hosts.programs import run_program
from hyphenator.support.errors import HyphenatorError
from hyphenator.support.files import write_files
from hyphenator.support.patience import remove_file
from hyphenator.support.progress import track
from hyphenator.support.translation import N_

from .package import Package

_FORMATS = {"pdflatex": "pdftex", "xelatex": "xetex"}
_COPY_NOTICE = (
    b"% Hyphenator's copy of the system's language.dat, renewed by each `hyphenator install`."
)
_OUR_LINE = b"% added by Hyphenator"
_OTHERWISE = N_("LuaLaTeX needs no installing: use the package from `hyphenator export --to latex`")


def _program(name: str) -> str:
    if found := shutil.which(name):
        return found
    raise HyphenatorError(
        N_(
            "{name} was not found, so TeX Live is missing or not on the PATH; {remedy}",
            name=name,
            remedy=_OTHERWISE,
        )
    )


def _kpsewhich(*arguments: str) -> list[str]:
    # Without this, TeX Live on Windows may use a code page that lacks a path's letters.
    settings = {"command_line_encoding": "utf-8"}
    return run_program(_program("kpsewhich"), *arguments, remedy=_OTHERWISE, settings=settings)


def _user_tree(variable: str) -> Path:
    return Path(_kpsewhich(f"--expand-braces=${variable}")[0].split(os.pathsep)[0].lstrip("!"))


class _Installation:
    def __init__(self, package: Package) -> None:
        self._fmtutil = _program("fmtutil-user")
        home, self._var, config = map(_user_tree, ("TEXMFHOME", "TEXMFVAR", "TEXMFCONFIG"))
        self.package = package
        self.folder = home / "tex/latex" / package.name
        self.loader = self.folder / f"{package.name}-patterns.tex"
        found = list(map(Path, _kpsewhich("--all", "language.dat")))
        own = [path for path in found if {home, self._var, config} & set(path.parents)]
        self._system_list = next((path for path in found if path not in own), None)
        self.language_list = own[0] if own else home / "tex/generic/config/language.dat"
        self.formats = [name for name in _FORMATS if shutil.which(name)]

    def other_lines(self) -> list[bytes]:
        """The user's file hides the system's, so it must name every language of that one."""
        own = (
            self.language_list.read_bytes().splitlines()
            if self.language_list.exists()
            else [_COPY_NOTICE]
        )
        if own[:1] == [_COPY_NOTICE] and self._system_list:
            added = [line for line in own if line.endswith(_OUR_LINE)]
            own = [_COPY_NOTICE, *self._system_list.read_bytes().splitlines(), *added]
        return [line for line in own if not line.startswith(f"{self.package.name}@".encode())]

    def format_files(self) -> list[Path]:
        return [self._var / "web2c" / _FORMATS[name] / f"{name}.fmt" for name in self.formats]

    def build_formats(self) -> None:
        remedy = N_("nothing was changed. {remedy}", remedy=_OTHERWISE)
        for name in track(self.formats, N_("Building formats")):
            run_program(self._fmtutil, "--byfmt", name, remedy=remedy)

    def change(self, files: dict[Path, bytes]) -> None:
        """Write the files and rebuild the formats, or put everything back."""
        before = {
            path: path.read_bytes() for path in [*files, *self.format_files()] if path.exists()
        }
        write_files(files)
        try:
            self.build_formats()
        except BaseException:
            for path in {*files, *self.format_files()} - set(before):
                remove_file(path)
            write_files(before)
            with suppress(OSError):
                self.folder.rmdir()
            raise


def _joined(lines: list[bytes]) -> bytes:
    return b"".join(line + b"\n" for line in lines)


def install(job: Export, undo: bool) -> list[str]:
    place = _Installation(Package(job))
    if undo:
        return _undo(place)
    package = place.package
    files = {place.folder / name: data for name, data in package.style_files().items()}
    files[place.loader] = package.render("loader.tex")
    entry = f"{package.format_name} {place.loader.name} ".encode() + _OUR_LINE
    files[place.language_list] = _joined([*place.other_lines(), entry])
    place.change(files)
    return [
        *(N_("Wrote {path}", path=path) for path in [*files, *place.format_files()]),
        N_(
            "{command} now breaks every word, in any folder.",
            command=f"\\usepackage{{{package.name}}}",
        ),
        N_("After each update of TeX Live, install again: these formats do not renew themselves."),
    ]


def _undo(place: _Installation) -> list[str]:
    if not place.loader.exists():
        raise HyphenatorError(f"{place.package.name} is not installed in {place.folder.parent}")
    lines = place.other_lines()
    removed = [*(place.folder / name for name in place.package.style_files()), place.loader]
    if lines[:1] == [_COPY_NOTICE] and not any(line.endswith(_OUR_LINE) for line in lines):
        removed += [place.language_list, *place.format_files()]
    else:
        place.change({place.language_list: _joined(lines)})
    for path in removed:
        remove_file(path)
    with suppress(OSError):
        place.folder.rmdir()
    return [f"Removed {path}" for path in removed]
