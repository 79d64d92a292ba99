"""One running app for each folder of saved work."""

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from filelock import FileLock, Timeout

from ..support.home import home
from ..support.patience import remove_file
from . import storage


@contextmanager
def claimed(start: Callable[[], str]) -> Iterator[tuple[str, bool]]:
    """The app's address, and whether it is our own. `start` is called only if no app runs."""
    # The system lifts a lock when its process ends, also by a crash.
    running, note = FileLock(home() / "running.lock"), home() / "address.txt"
    with ExitStack() as stack:
        with storage.locked("starting"):
            try:
                stack.enter_context(running.acquire(blocking=False))
            except Timeout:
                address = note.read_text("ascii")
            else:
                address = start()
                remove_file(note)
                # The address holds the token, so it is for this user's eyes alone.
                flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL
                with open(os.open(note, flags, 0o600), "w", encoding="ascii") as stream:
                    stream.write(address)
        yield address, running.is_locked
