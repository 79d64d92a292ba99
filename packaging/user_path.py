"""A Windows user's PATH. NSIS must not edit it, since it cuts a string at 1,024 letters."""

import ctypes
import os
import sys

assert sys.platform == "win32"
import winreg  # noqa: E402

_EVERY_WINDOW, _SETTINGS_CHANGED, _UNLESS_HUNG = 0xFFFF, 0x1A, 0x2
_PATIENCE = 2000  # milliseconds


def set_on_path(folder: str, is_wanted: bool) -> int:
    """Every other entry stays just as it is. Returns an exit status."""
    try:
        with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
            try:
                old, kind = winreg.QueryValueEx(key, "Path")
            except FileNotFoundError:
                old, kind = "", winreg.REG_EXPAND_SZ
            entries = old.split(";") if old else []
            others = [each for each in entries if _plain(each) != _plain(folder)]
            if is_wanted == (others != entries):
                return 0
            winreg.SetValueEx(key, "Path", 0, kind, ";".join([*others, *[folder] * is_wanted]))
    except OSError:
        return 1
    ctypes.windll.user32.SendMessageTimeoutW(
        _EVERY_WINDOW, _SETTINGS_CHANGED, 0, "Environment", _UNLESS_HUNG, _PATIENCE, None
    )
    return 0


def _plain(entry: str) -> str:
    return os.path.normcase(entry.strip('"')).rstrip("\\")
