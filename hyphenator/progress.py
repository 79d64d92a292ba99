"""Progress bars, shown only by the command line and only on a terminal."""

import sys
from collections.abc import Iterable
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")

enabled: ContextVar[bool] = ContextVar("progress", default=False)


def track(steps: Iterable[T], label: str) -> Iterable[T]:
    if not (enabled.get() and sys.stderr.isatty()):
        return steps
    from tqdm import tqdm

    return tqdm(steps, desc=label, leave=False, delay=0.5, unit="")
