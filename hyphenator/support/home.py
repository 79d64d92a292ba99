"""The folder of the app's saved work."""

import os
from pathlib import Path

from platformdirs import user_data_path


def home() -> Path:
    return Path(os.environ.get("HYPHENATOR_HOME") or user_data_path("Hyphenator", False))
