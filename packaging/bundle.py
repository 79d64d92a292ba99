"""Build a folder that runs without Python: `python packaging/bundle.py [OUTPUT]`.

It needs `pip install ".[bundle]"`, and makes a bundle for the system that it runs on.
"""

import shutil
import sys
import tempfile
from pathlib import Path

import PyInstaller.__main__

from hyphenator.support import manual


def add_manual(bundle: Path) -> None:
    for name in ("manual", "samples"):
        (bundle / name).mkdir()
    for name, source in manual.sources().items():
        (bundle / "manual" / name).write_bytes(manual.rendered(source))
    for sample in manual.samples().values():
        shutil.copy(sample, bundle / "samples")


if __name__ == "__main__":
    output = sys.argv[1] if sys.argv[1:] else "dist"
    with tempfile.TemporaryDirectory() as work:
        spec = str(Path(__file__).with_name("hyphenator.spec"))
        PyInstaller.__main__.run([spec, "--noconfirm", "--distpath", output, "--workpath", work])
    add_manual(Path(output, "Hyphenator"))
