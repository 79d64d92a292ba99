"""Build a folder that runs without Python: `python packaging/bundle.py [OUTPUT]`.

It needs `pip install ".[bundle]"`, and makes a bundle for the system that it runs on.
"""

import sys
import tempfile
from pathlib import Path

import PyInstaller.__main__

if __name__ == "__main__":
    output = sys.argv[1] if sys.argv[1:] else "dist"
    with tempfile.TemporaryDirectory() as work:
        spec = str(Path(__file__).with_name("hyphenator.spec"))
        PyInstaller.__main__.run([spec, "--noconfirm", "--distpath", output, "--workpath", work])
