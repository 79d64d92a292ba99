"""Running another program for an installer."""

import locale
import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping

from ..support.bundled import hide_bundled_libraries
from ..support.errors import HyphenatorError
from ..support.translation import N_

_PATIENCE = 600  # seconds


def run_program(*command: str, remedy: str, settings: Mapping[str, str] | None = None) -> list[str]:
    """The lines that it prints. It runs in an empty folder, where no stray file can sway it.

    `settings` are added to its environment.
    """
    hide_bundled_libraries()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            done = subprocess.run(
                command,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                env={**os.environ, **(settings or {})},
                # Windows would open a console for it, if we have none.
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                timeout=_PATIENCE,
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise HyphenatorError(
                N_(
                    "{program} did not run ({error}); {remedy}",
                    program=command[0],
                    error=error,
                    remedy=remedy,
                )
            ) from None
    if done.returncode:
        said = " ".join(_lines(done.stderr or done.stdout))
        last_words = " ".join(said.encode(errors="replace").decode().split())[-300:]
        raise HyphenatorError(
            N_(
                "{program} failed ({last_words}); {remedy}",
                program=command[0],
                last_words=last_words,
                remedy=remedy,
            )
        )
    return _lines(done.stdout)


def _lines(output: bytes) -> list[str]:
    """Decoded so that a path among them still names its file."""
    decode = _decode_on_windows if sys.platform == "win32" else os.fsdecode
    return [decode(line) for line in output.splitlines()]


def _decode_on_windows(line: bytes) -> str:
    """A program prints UTF-8 or the system's code page, by its age and its settings."""
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode(locale.getencoding(), "replace")
