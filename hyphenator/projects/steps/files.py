"""What a project hands over: a file for each program."""

import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from ...hosts.export import Export, Guide, Installer, load_exporter, render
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
            "steps": _steps(guide, project.tag),
            "installs": kind in registry.names(registry.INSTALLERS),
        }
        for kind in registry.names(registry.EXPORTERS)
        if not (guide := load_exporter(kind).GUIDE).needs_words or has_words
    ]
    installed = {each["id"]: each["name"] for each in listed if each["installs"]}

    def place(each: Json) -> tuple[bool, bool, str, str]:
        host = installed.get(each["id"].partition("-")[0])
        return not host, each["id"] == "list", host or each["name"], each["id"]

    return sorted(listed, key=place)


def _steps(guide: Guide, tag: str) -> list[str]:
    """Not by `format`, since TeX's braces are no fields."""
    steps = [_(step) for step in guide.steps]
    for name, value in {"tag": tag, **(guide.fields(tag) if guide.fields else {})}.items():
        steps = [step.replace(f"{{{name}}}", value) for step in steps]
    return steps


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


def file_for(project: Project, program: str, documents: Sequence[Upload] = ()) -> Download:
    """With `documents`, a list holds their words in place of the language's."""
    if program == WORK:
        return sharing.packed(project)
    if program == MODEL:
        return Download(
            model_file_name(project.tag), require_learned(project.language, "saving").data
        )
    with (
        export_job(project, documents) as job,
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as to,
    ):
        path, data = next(iter(render(job, program, Path(to)).items()))
    release(*job.limits)
    preview.tell_of_lost_breaks(project)
    return Download(path.name, data)


def install(project: Project, program: str) -> None:
    installer: Installer = registry.load(registry.INSTALLERS, program)
    for line in installer(Export(project.language), False):
        say(line)
