"""The real app in a process of its own."""

import os
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def running_app(home, program=(sys.executable, "-m", "hyphenator")):
    """Its address. It is killed, as in a crash."""
    environment = {**os.environ, "HYPHENATOR_HOME": str(home)}
    command = [*program, "app", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.kill()
