"""For Windows Python: what a person would see and do. It prints JSON."""

import ctypes
import json
import sys
import time
import winreg
from ctypes import wintypes

user32 = ctypes.windll.user32
CALLBACK = ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)
GET_TEXT, COMMAND = 0x0D, 0x111


def windows_in(parent):
    found = []
    note = CALLBACK(lambda each, _: found.append(each) or True)
    user32.EnumChildWindows(parent, note, 0) if parent else user32.EnumWindows(note, 0)
    return [each for each in found if user32.IsWindowVisible(each)]


def text_of(window):
    user32.SendMessageW(window, GET_TEXT, 4000, text := ctypes.create_unicode_buffer(4000))
    return text.value


def press(button, wanted):
    """Waits for a window with that text, and gives all its text. Button 1 is OK, and 2 Cancel."""
    for _ in range(600):
        for window in windows_in(None):
            if wanted in (text := "\n".join(map(text_of, windows_in(window)))):
                user32.PostMessageW(window, COMMAND, int(button), 0)
                return text
        time.sleep(0.1)
    sys.exit(str([list(map(text_of, windows_in(each))) for each in windows_in(None)]))


def values(key):
    """Of a key of the user's, or None."""
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            count = winreg.QueryInfoKey(opened)[1]
            return dict(winreg.EnumValue(opened, n)[:2] for n in range(count))
    except FileNotFoundError:
        return None


print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])))
