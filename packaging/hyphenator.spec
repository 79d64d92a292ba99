# Commands, methods and plugins are imported by name, so they are listed from the source tree.
import shutil
import sys
import tomllib
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, copy_metadata

sys.path.insert(0, SPECPATH)
from licences import write_licences

# Copied under their installed names, since an editable install hides them from the analysis.
root, staged = Path(SPECPATH).parent, Path(workpath, "source")
project = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))
for package, folder in project["tool"]["setuptools"]["package-dir"].items():
    shutil.copytree(root / folder, staged / package, ignore=shutil.ignore_patterns("__pycache__", "make*.py"))
files = [path.relative_to(staged) for path in staged.rglob("*.*")]
modules = [".".join(path.with_suffix("").parts).removesuffix(".__init__") for path in files if path.suffix == ".py"]
# Writer's menu is handed to LibreOffice as source, with the core's records.
data = [(str(staged / path), str(path.parent)) for path in files if path.suffix != ".py" or path.parent.name == "writer" or path.name == "records.py"]
spoken = {"root", "en", *(path.stem for path in files if path.suffix == ".po")}


def is_read(name):
    """Of two large packages, only what serves the app's own languages."""
    match Path(name).parts:
        case ["babel", "locale-data", file]:
            return not file.endswith(".dat") or Path(file).stem in {*spoken, "en_US", "en_US_POSIX"}
        case ["pycountry", "locales", language, _, file]:
            return file == "iso639-3.mo" and language.partition("_")[0] in spoken
        case ["pycountry", "databases", file]:
            return file == "iso639-3.json"
    return True


analysis = Analysis(
    [str(Path(SPECPATH, "start.py"))],
    pathex=[str(staged)],
    hiddenimports=[*modules, "pyphen"],
    datas=data + copy_metadata("corpus-hyphenator") + collect_data_files("pyphen") + collect_data_files("docx", include_py_files=True),
    excludes=["tkinter", "sqlite3", "pytest", "setuptools", "pkg_resources", "mypy", "IPython"],
)
data = [entry for entry in analysis.datas if is_read(entry[0])]
code, icon = PYZ(analysis.pure), str(Path(SPECPATH, "installer/icon.ico")) if sys.platform == "win32" else None
programs = [
    EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in {"hyphenator": True, "hyphenator-app": False}.items()
]
COLLECT(*programs, analysis.binaries, data, name="Hyphenator")
write_licences((source for _, source, _ in (*analysis.pure, *analysis.binaries, *data)), Path(DISTPATH, "Hyphenator/licences"))
