"""Both programs of the bundle: the one with a console is the command, and the other the app."""

import sys
from pathlib import Path

from hyphenator.app import launch
from hyphenator.cli import main

sys.exit(launch() if Path(sys.executable).stem.endswith("-app") else main())
