# Commands, methods and plugins are imported by name, so they are listed from the source tree.
import shutil
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, copy_metadata

# Copied under their installed names, since an editable install hides them from the analysis.
root, staged = Path(SPECPATH).parent, Path(workpath, "source")
for folder, package in {"hyphenator": "hyphenator", "plugins": "hyphenator_plugins"}.items():
    shutil.copytree(root / folder, staged / package, ignore=shutil.ignore_patterns("__pycache__"))
files = [path.relative_to(staged) for path in staged.rglob("*.*")]
modules = [".".join(path.with_suffix("").parts).removesuffix(".__init__") for path in files if path.suffix == ".py"]
# Writer's menu is handed to LibreOffice as source, with the core's records.
data = [(str(staged / path), str(path.parent)) for path in files if path.suffix != ".py" or path.parent.name == "writer" or path.name == "records.py"]

analysis = Analysis(
    [str(Path(SPECPATH, "start.py"))],
    pathex=[str(staged)],
    hiddenimports=[*modules, "pyphen"],
    datas=data + copy_metadata("corpus-hyphenator") + collect_data_files("pyphen") + collect_data_files("docx", include_py_files=True),
    excludes=["tkinter", "pytest", "setuptools", "pkg_resources", "mypy", "IPython"],
)
code = PYZ(analysis.pure)
programs = [
    EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=console)
    for name, console in {"hyphenator": True, "hyphenator-app": False}.items()
]
COLLECT(*programs, analysis.binaries, analysis.datas, name="Hyphenator")
