"""The one error and the one warning that users see."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class HyphenatorError(Exception):
    """A mistake in the input. The message names the file, the place, the cause and the remedy."""


class HyphenatorWarning(UserWarning):
    """The work was done, but the result needs a caveat."""


_held: ContextVar[list[str] | None] = ContextVar("held warnings", default=None)


def warn(message: str) -> None:
    if (held := _held.get()) is not None:
        held.append(message)
    else:
        warnings.warn(message, HyphenatorWarning, stacklevel=2)


@contextmanager
def holding_warnings() -> Iterator[list[str]]:
    """Collect the block's warnings instead of showing them."""
    held: list[str] = []
    token = _held.set(held)
    try:
        yield held
    finally:
        _held.reset(token)
