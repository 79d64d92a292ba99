"""What a project hands over: a file for each program."""

import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from ...hosts.export import Export, Guide, Installer, export, load_exporter
from ...hosts.options import ExportOptions
from ...model.learned import as_learned, require_learned
from ...support import registry
from ...support.errors import HyphenatorError
from ...support.translation import _
from ...text.tags import model_file_name
from .. import paratext, sharing
from ..notices import Json, say
from ..project import Project
from ..uploads import Download, Upload, on_disk
from . import preview

MODEL, WORK = "model", "work"

_HIGHEST_MINIMUM = 9


def view(project: Project, looking: Mapping[str, str]) -> Json:
    return {
        "programs": _programs(project),
        "has_model": as_learned(project.start) is not None,
        "has_team_list": bool(project.work.paratext),
        **project.minimums._asdict(),
        **preview.care_view(project),
    }


def _programs(project: Project) -> list[Json]:
    """Those with an installer first, each with what that installs beside it."""
    has_words = bool(project.written_words or project.words.approved)
    listed: list[Json] = [
        {
            "id": kind,
            "name": _(guide.program),
            "steps": _steps(guide, project.work.tag),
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
    project, start = project.changed(left=left, right=right).saved(), project.start
    say(_("Saved. Every file will follow this."))
    if project.widest_minimums != start.patterns.minimums and not start.minimums_are_assumed:
        message = _(
            "Pieces this short were never learned, so check the breaks near a word's edges."
        )
        say(message, is_good=False)
    return project


def file_for(project: Project, program: str, documents: Sequence[Upload] = ()) -> Download:
    """With `documents`, a list holds their words in place of the language's."""
    work = project.work
    if program == WORK:
        return sharing.packed(project)
    language = project.compiled()
    if program == MODEL:
        return Download(model_file_name(work.tag), require_learned(language, "saving").data)
    if not documents and work.counts and load_exporter(program).GUIDE.needs_words:
        own = "".join(f"{each}\t1\n" for each in project.start.readable(list(language.approved)))
        documents = [Upload("words.tsv", (work.counts + own).encode())]
    with on_disk(documents) as words, tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as to:
        if program == paratext.PROGRAM and work.paratext:
            team_list = paratext.list_to_merge(work.paratext, project.words, language.spelling)
            Path(to, paratext.LIST_FILE).write_bytes(team_list.encode())
        job = Export(language, ExportOptions(name=work.name, words=words))
        path = export(job, program, Path(to), may_zip=True)[0]
        return Download(path.name, path.read_bytes())


def install(project: Project, program: str) -> None:
    installer: Installer = registry.load(registry.INSTALLERS, program)
    for line in installer(Export(project.compiled()), False):
        say(line)
