"""Windows programs on Debian: Wine, and a Windows Python that has Hyphenator installed."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PINS = ROOT / "packaging/installer"
_SOURCE = ("pyproject.toml", "README.md", "LICENSE", "hyphenator", "plugins", "docs", "samples")
_PIP = (sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
_FOR_WINDOWS = ("--platform", "win_amd64", "--python-version", "3.11")
# No .NET, browser or debugger. NumPy needs Microsoft's C library, since Wine's lacks `crealf`.
_OVERRIDES = "mscoree,mshtml=;winedbg.exe,winemenubuilder.exe=d;ucrtbase=n,b"

Argument = str | Path


class Failure(Exception):
    """Its text is for the person who builds."""


def run(*command: Argument, environment: dict[str, str] | None = None) -> str:
    """Output goes through a pipe of our own, which Windows Python needs under Wine."""
    done = subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=environment,
        cwd=ROOT,  # so that drive Z: is the current one
    )
    output = done.stdout.decode(errors="replace")
    if done.returncode:
        raise Failure(f"{output[-12000:]}\nThis failed: {' '.join(map(str, command))}")
    return output


def windows_path(path: Path) -> str:
    return "Z:" + str(path.absolute()).replace("/", "\\")


@dataclass(frozen=True)
class Wine:
    """A Windows 10 of its own, which lies in `prefix`."""

    prefix: Path
    settings: Mapping[str, str] = field(default_factory=dict)  # for its environment

    @property
    def environment(self) -> dict[str, str]:
        kept = {name: os.environ[name] for name in ("PATH", "HOME") if name in os.environ}
        return kept | {
            "WINEPREFIX": str(self.prefix),
            "WINEDLLOVERRIDES": _OVERRIDES,
            "WINEDEBUG": "-all",
            "USER": "builder",
            "LC_ALL": "C.UTF-8",
            **self.settings,
        }

    def run(self, *command: Argument, **settings: str) -> str:
        return run("wine", *command, environment=self.environment | settings)

    @contextmanager
    def started(self) -> Iterator["Wine"]:
        """Its services start first, or they would hold the pipe of the first command open."""
        self.prefix.mkdir(parents=True, exist_ok=True)
        environment = self.environment
        try:
            for command in ("wineserver -p", "wine wineboot -i", "wine winecfg -v win10"):
                with tempfile.TemporaryFile() as log:
                    done = subprocess.run(command.split(), env=environment, stdout=log, stderr=log)
                    log.seek(0)
                    if done.returncode:
                        raise Failure(f"{log.read().decode(errors='replace')}\n{command} failed.")
            yield self
        finally:
            for flag in ("-k", "-w"):
                subprocess.run(["wineserver", flag], env=environment, capture_output=True)


def make_python(folder: Path, extras: Sequence[str] = ()) -> Path:
    """Its `python.exe`. The `extras` are further packages, which are not pinned."""
    conda = ("--platform", "win-64", "--channel", "conda-forge", "--override-channels")
    pinned = ("--no-deps", "--file", PINS / "python.txt")
    run("micromamba", "create", "--quiet", "--yes", "--prefix", folder, *conda, *pinned)
    target = (*_FOR_WINDOWS, "--no-compile", "--target", folder / "Lib/site-packages")
    wheels = (*target, "--only-binary", ":all:", "--requirement", PINS / "requirements.txt")
    run(*_PIP, *wheels, *(extras or ["--no-deps"]))
    with tempfile.TemporaryDirectory() as copy:  # pip would leave its own files in the source
        for name in _SOURCE:
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(
                ROOT / name, Path(copy, name)
            )
        run(*_PIP, *target, "--no-deps", copy)
    return folder / "python.exe"
