"""The real app, whose learning waits at the second of four steps until a file exists.

Work that is merely long ends too soon on a fast machine. The first argument names the file.
"""

import sys
import time
from pathlib import Path

from hyphenator.app.actions import ACTIONS, begin
from hyphenator.cli import main
from hyphenator.support.progress import track


def held(form):
    for step in track(range(4), "Waiting"):
        while step == 1 and not release.exists():
            time.sleep(0.02)
    return begin(form)


if __name__ == "__main__":
    release = Path(sys.argv.pop(1))
    ACTIONS["begin"] = held
    main()
