"""What the tests need from the machine. A user's machine may lack it; CI may not."""

import ctypes
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
DATA = Path(os.environ.get("HYPHENATOR_DATA", ROOT.parent / "shared/data"))


def require(present, what):
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")
    return present


def program(name):
    return require(shutil.which(name), name)


def shared(path):
    if not DATA.is_dir():
        pytest.skip("needs the public data that benchmarks/README.md lists, in $HYPHENATOR_DATA")
    return DATA / path


def is_root():
    return hasattr(os, "geteuid") and os.geteuid() == 0


def is_wine():
    return os.name == "nt" and hasattr(ctypes.windll.ntdll, "wine_get_version")


def run(*command, **options):
    options = {
        "capture_output": True,
        "encoding": "utf-8",
        "errors": "replace",
        "timeout": 300,
        **options,
    }
    done = subprocess.run(list(map(str, command)), **options)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def run_command(*arguments, **options):
    """The command in a process of its own, with bytes for input and output."""
    command = [sys.executable, "-m", "hyphenator", *map(str, arguments)]
    return subprocess.run(command, timeout=300, **{"capture_output": True, **options})


def pdf_lines(pdf):
    return (
        run(program("pdftotext"), "-raw", "-enc", "UTF-8", pdf, "-").replace("\f", "").splitlines()
    )


def office_convert(document, to, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    run(program("soffice"), profile, "--headless", "--convert-to", to, "--outdir", folder, document)
    return folder / f"{document.stem}.{to.partition(':')[0]}"
