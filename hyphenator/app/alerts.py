"""A message box, for when there is neither a page nor a console to speak through."""

import locale
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from ..support.bundled import hide_bundled_libraries
from ..support.translation import speaking

_TITLE = "Hyphenator"
_WARNING_IN_FRONT = 0x30 | 0x10000  # MB_ICONWARNING and MB_SETFOREGROUND
_APPLESCRIPT = ("on run words", f'display alert "{_TITLE}" message item 1 of words', "end run")
# Each takes the message as its last argument, and as plain text.
_PROGRAMS = (
    ("osascript", *(part for line in _APPLESCRIPT for part in ("-e", line))),
    ("zenity", "--warning", "--no-markup", "--title", _TITLE, "--text"),
    ("kdialog", "--title", _TITLE, "--sorry"),
    ("xmessage", "-title", _TITLE),
)


def alert(message: str) -> None:
    """Waits until it is closed."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, _TITLE, _WARNING_IN_FRONT)
        return
    print(message, file=sys.stderr)
    hide_bundled_libraries()
    if command := next((each for each in _PROGRAMS if shutil.which(each[0])), None):
        subprocess.run([*command, message], stdin=subprocess.DEVNULL, capture_output=True)


@contextmanager
def in_users_language() -> Iterator[None]:
    """The page's, or else the system's. English, if even that cannot be found out."""
    with ExitStack() as stack:
        with suppress(Exception):
            from ..support.page_language import preferred

            stack.enter_context(speaking(preferred([_system_language()])))
        yield


def _system_language() -> str:
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return locale.getlocale()[0] or ""
