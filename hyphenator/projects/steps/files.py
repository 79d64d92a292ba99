"""What a project hands over: a file for each program."""

import re
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ...hosts.export import Export, Installer, load_exporter, render
from ...model.learned import as_learned, require_learned
from ...model.log import APP
from ...support import registry
from ...support.errors import HyphenatorError, release
from ...support.translation import _
from ...text.tags import model_file_name
from .. import sharing
from ..bundle import export_job
from ..notices import Json, say
from ..project import Project
from ..uploads import Download, Upload
from . import preview

MODEL, WORK = "model", "work"

_HIGHEST_MINIMUM = 9
_FOLDER_NAME = re.compile(r"\w[\w .-]{0,80}")


def view(project: Project, looking: Mapping[str, str]) -> Json:
    return {
        "programs": _programs(project),
        "has_model": not project.fixed or as_learned(project.fixed) is not None,
        "has_team_list": bool(project.history.team_list()),
        **project.minimums._asdict(),
        **preview.care_view(project),
    }


def _programs(project: Project) -> list[Json]:
    """Those with an installer first, each with what that installs beside it."""
    has_words = bool(project.written_words or project.answers.approved)
    listed: list[Json] = [
        {
            "id": kind,
            "name": _(guide.program),
            "steps": guide.steps_for(project.tag, project.minimums),
            "folder_question": guide.folder_question and _(guide.folder_question),
            "installs": kind in registry.names(registry.INSTALLERS),
        }
        for kind in registry.names(registry.EXPORTERS)
        if not (guide := load_exporter(kind).GUIDE).needs_words or has_words
    ]
    installed = {each["id"]: each["name"] for each in listed if each["installs"]}

    def place(each: Json) -> tuple[bool, bool, str, str]:
        host = installed.get(each["id"].partition("-")[0])
        return not host, each["id"] == "list", (host or each["name"]).casefold(), each["id"]

    return sorted(listed, key=place)


def set_minimums(project: Project, left: int, right: int) -> Project:
    if not (1 <= left <= _HIGHEST_MINIMUM and 1 <= right <= _HIGHEST_MINIMUM):
        raise HyphenatorError(_("The fewest letters must be a number from 1 to 9."))
    project = project.after([], {"print_left": left, "print_right": right}, APP).saved()
    say(_("Saved. Every file will follow this."))
    are_assumed = project.fixed and project.fixed.minimums_are_assumed
    if project.widest_minimums != project.learned_minimums and not are_assumed:
        message = _(
            "Pieces this short were never learned, so check the breaks near a word's edges."
        )
        say(message, is_good=False)
    return project


def file_for(
    project: Project, program: str, documents: Sequence[Upload] = (), folder: str = ""
) -> Download:
    """With `documents`, a list holds their words in place of the language's.

    folder: the name of the one that it will go into, if the program's guide asks for that.
    """
    if program == WORK:
        return sharing.packed(project)
    if program == MODEL:
        return Download(
            model_file_name(project.tag), require_learned(project.language, "saving").data
        )
    folder = folder.strip() if load_exporter(program).GUIDE.folder_question else "out"
    if not _FOLDER_NAME.fullmatch(folder):
        raise HyphenatorError(_("Type the name of the project's folder, such as CNI."))
    with (
        export_job(project, documents) as job,
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as to,
    ):
        path, data = next(
            iter(render(replace(job, is_download=True), program, Path(to, folder)).items())
        )
    release(*job.limits)
    preview.tell_of_lost_breaks(project)
    return Download(path.name, data)


def install(project: Project, program: str) -> None:
    installer: Installer = registry.load(registry.INSTALLERS, program)
    for line in installer(Export(project.language), False):
        say(line)
