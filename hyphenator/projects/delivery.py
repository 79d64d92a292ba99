"""What a project hands over: a file for each program, and hyphenated documents."""

import re
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from ..api.documents import apply
from ..api.model import install
from ..hosts.export import load_exporter
from ..support import registry
from ..text.tags import model_file_name
from .project import Project
from .uploads import Upload, on_disk

MODEL = "model"
_MODEL_STEPS = (
    "Keep this file as a backup, or send it to a colleague.",
    "Drop it on the first page to go on with it.",
    "On the command line, it is what -m takes.",
)


class Download(NamedTuple):
    name: str
    data: bytes
    breaks: int = 0


def programs(project: Project) -> list[dict[str, Any]]:
    """Those with an installer first."""
    has_words = project.has_words
    listed: list[dict[str, Any]] = [
        {
            "id": kind,
            "name": guide.program,
            "steps": [step.replace("{tag}", project.work.tag) for step in guide.steps],
            "installs": kind in registry.names(registry.INSTALLERS),
        }
        for kind in registry.names(registry.EXPORTERS)
        if not (guide := load_exporter(kind).GUIDE).needs_words or has_words
    ]
    listed.sort(
        key=lambda each: (not each["installs"], each["name"].startswith("A "), each["name"])
    )
    return listed + [{"id": MODEL, "name": "The model file", "steps": _MODEL_STEPS}] * has_words


def file_for(project: Project, program: str) -> Download:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        if program == MODEL:
            project.model.save(path := Path(folder, model_file_name(project.work.tag)))
        else:
            path = project.model.export(program, folder, name=project.work.name)[0]
        return Download(path.name, path.read_bytes())


def installed(project: Project, program: str) -> list[str]:
    return install(project.model, program)


def hyphenated(
    project: Project, upload: Upload, encoding: str | None, only: str = "", skip: str = ""
) -> Download:
    """`only` and `skip` hold one value a line."""
    with on_disk([upload]) as [path]:
        breaks = apply(
            project.model,
            path,
            in_place=True,
            encoding=encoding or None,
            only=_lines(only),
            skip=_lines(skip),
        )
        name = re.sub(r"(\.[^.]*)?\Z", r"-hyphenated\1", upload.plain_name, count=1)
        return Download(name, path.read_bytes(), breaks)


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]
