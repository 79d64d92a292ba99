"""Waiting for a file that another program holds for a moment.

Windows neither replaces, renames nor deletes an open file, and virus scanners, indexers and
folder synchronisers open every new one.
"""

import errno
import os
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

_PAUSES = [0.01 * 2**n for n in range(9)]  # five seconds in all
# A folder is "not empty" until the last holder of a deleted file lets go.
_MAY_PASS = (errno.EACCES, errno.EBUSY, errno.ENOTEMPTY)


def patiently(change: Callable[[], object]) -> None:
    for pause in _PAUSES:
        try:
            change()
        except OSError as error:
            if error.errno not in _MAY_PASS:
                raise
            time.sleep(pause)
        else:
            return
    change()


def remove_file(path: Path) -> None:
    """If it is there."""
    patiently(lambda: path.unlink(missing_ok=True))


def remove_folder(folder: Path) -> None:
    """With all that it holds, if it is there. Each file may be held in its turn."""
    for inner, folders, files in os.walk(folder, topdown=False):
        links = [name for name in folders if os.path.islink(os.path.join(inner, name))]
        for name in (*files, *links):
            remove_file(Path(inner, name))
        patiently(partial(os.rmdir, inner))
