"""Both programs of the bundle: the one with a console is the command, and the other the app."""

import os
import sys
from pathlib import Path

from hyphenator.app import launch
from hyphenator.cli import main

program = Path(sys.executable)
if (portable := program.with_name("saved work")).is_dir():
    os.environ.setdefault("HYPHENATOR_HOME", str(portable))
if not program.stem.endswith("-app"):
    sys.exit(main())
if sys.platform == "win32" and sys.argv[1:] in (["--join-path"], ["--leave-path"]):
    from user_path import set_on_path  # for the installer

    sys.exit(set_on_path(str(program.parent), sys.argv[1] == "--join-path"))
sys.exit(launch())
