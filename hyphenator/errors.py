"""The one error and the one warning that users see."""

import warnings


class HyphenatorError(Exception):
    """A mistake in the input. The message names the file, the place, the cause and the remedy."""


class HyphenatorWarning(UserWarning):
    """The work was done, but the result needs a caveat."""


def warn(message: str) -> None:
    warnings.warn(message, HyphenatorWarning, stacklevel=2)
