"""Keeping the bundle's libraries from the programs that it starts."""

import os
import sys
from pathlib import Path

_SEARCH_PATHS = ("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "PATH")


def hide_bundled_libraries() -> None:
    """PyInstaller puts its folder first where libraries are sought, and children inherit that.

    The process's own settings change, because `webbrowser` takes no others. Outside the bundle,
    this does nothing.
    """
    bundle = getattr(sys, "_MEIPASS", None)
    if bundle is None:
        return
    # Unix read these as the process began, so our own later imports do not notice.
    for name in _SEARCH_PATHS:
        folders = os.environ.get(name, "").split(os.pathsep)
        kept = [folder for folder in folders if not Path(folder).is_relative_to(bundle)]
        if kept != folders:
            os.environ[name] = os.pathsep.join(kept)
            if not kept:
                del os.environ[name]
    if sys.platform == "win32":
        import ctypes

        os.add_dll_directory(bundle)  # for our own later imports: children do not inherit it
        ctypes.windll.kernel32.SetDllDirectoryW(None)
