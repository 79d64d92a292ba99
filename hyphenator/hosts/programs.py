"""Running another program for an installer."""

import subprocess
import tempfile

from ..support.errors import HyphenatorError
from ..support.translation import N_

_PATIENCE = 600  # seconds


def run_program(*command: str, remedy: str) -> str:
    """Its standard output. It runs in an empty folder, where no stray file can sway it."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            done = subprocess.run(
                command,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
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
        last_words = " ".join((done.stderr or done.stdout).split())[-300:]
        raise HyphenatorError(
            N_(
                "{program} failed ({last_words}); {remedy}",
                program=command[0],
                last_words=last_words,
                remedy=remedy,
            )
        )
    return done.stdout
