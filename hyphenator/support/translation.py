"""Messages in the user's language, under the names that gettext's tools look for."""


def _(message: str) -> str:
    return message


def ngettext(singular: str, plural: str, count: int) -> str:
    return singular if count == 1 else plural


def N_(message: str) -> str:
    """Marks a constant, which is passed to `_` where it is shown."""
    return message
