"""The files in a project's folder: the model, every export and the report."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from ..hosts.export import Export, load_exporter, render
from ..hosts.options import ExportOptions
from ..model.archive import json_bytes
from ..model.language import Language
from ..model.learned import LearnedModel, as_learned
from ..review.report import Advice, report_page
from ..support import registry
from ..support.errors import HyphenatorError, holding_warnings, release, warn, with_flags
from ..support.files import PathLike, read_bytes, require_unread, write_files, write_keeping
from ..support.progress import track
from ..support.translation import N_
from ..text.decoding import read_text
from ..text.tags import model_file_name
from ..training.ownfiles import PROJECT, REPORT
from .history import WRITTEN, written_on
from .paratext import LIST_FILE
from .project import Project
from .shelf import digest
from .uploads import Upload, on_disk

_EARLIER = "earlier-files"
_MODEL = "The model. `hyphenator apply` uses it for Word files, web pages and e-books."
_REPORT = "Open this first. It shows what was learned."


@contextmanager
def export_job(
    project: Project, documents: Sequence[Upload] = (), language: Language | None = None
) -> Iterator[Export]:
    """With `documents`, a list holds their words in place of the project's."""
    chosen, language = project.settings, language or project.language
    if not documents and (name := chosen.get("words")):
        documents = [Upload(name, project.shelf.read(name))]
    with on_disk(documents) as paths:
        options = ExportOptions.among({**chosen, "words": paths})
        yield Export(language, options)


def model_path(project: Project) -> Path:
    return project.folder / model_file_name(project.tag)


def last_written(project: Project) -> LearnedModel | None:
    """The model in its folder."""
    with suppress(HyphenatorError):
        return LearnedModel(read_bytes(path := model_path(project)), str(path))
    return None


class Bundle:
    """All is made before anything is written."""

    def __init__(
        self,
        project: Project,
        folder: Path,
        inputs: Sequence[PathLike] = (),
        language: Language | None = None,
    ) -> None:
        self._project, self._folder = project, folder
        self._files, self.purposes = dict[Path, bytes](), dict[Path, str]()
        self._word_lists = set[Path]()
        self._is_own_list = self._has_no_other_list()
        model = as_learned(language or project.language)
        if model:
            self._add({folder / model_file_name(model.tag): model.data}, _MODEL)
        with holding_warnings() as caveats, export_job(project, (), language) as job:
            job, kinds = replace(job, is_build=True), registry.names(registry.EXPORTERS)
            advice = [
                each for kind in track(kinds, N_("Exporting")) for each in self._export(job, kind)
            ]
        distinct = {with_flags(caveat): caveat for caveat in caveats}
        release(*distinct.values())
        if model:
            page = report_page(model, project.settings.get("name"), advice, list(distinct))
            self._add({folder / REPORT: page.encode()}, _REPORT)
        require_unread(self._files, inputs)

    def _has_no_other_list(self) -> bool:
        """One that somebody has changed is merged into, and so never becomes ours to replace."""
        path = self._folder / LIST_FILE
        with suppress(HyphenatorError):
            text = read_text(path).strip() if path.exists() else ""
            return not text or digest(text) == written_on(self._project.shelf).get("list")
        return False

    def _add(self, files: dict[Path, bytes], purpose: str) -> None:
        self._files |= files
        self.purposes |= dict.fromkeys(files, purpose)

    def _export(self, job: Export, kind: str) -> Iterator[Advice]:
        if load_exporter(kind).GUIDE.folder_question:
            return
        try:
            exported, purpose = render(job, kind, self._folder), load_exporter(kind).ADVICE
        except HyphenatorError:
            if as_learned(job.language):
                raise
            return  # not every dictionary can serve every program
        self._add(exported, purpose)
        self._word_lists.update(exported if load_exporter(kind).GUIDE.needs_words else ())
        yield Advice([path.name for path in exported], purpose, list(map(with_flags, job.limits)))
        job.limits.clear()

    def _edited(self) -> dict[Path, bytes]:
        """Changed by hand: neither as they were last written, nor as the folder's model gives."""
        written, model = written_on(self._project.shelf), model_path(self._project)
        found = {path: read_bytes(path) for path in self._files if path.is_file()}
        suspects = {
            path: data
            for path, data in found.items()
            if path.name not in (LIST_FILE, model.name)  # their answers are taken in
            and _content(data) not in (_content(self._files[path]), written.get(path.name))
        }
        is_noted = written.get(model.name) == _content(found.get(self._folder / model.name, b""))
        if not suspects or is_noted or not (earlier := last_written(self._project)):
            return {path: data for path, data in suspects.items() if path.name in written}
        # Another copy wrote them, or an earlier release, or `--in-place` has changed the model.
        earlier.history, own = self._project.history, version("corpus-hyphenator").encode()
        with holding_warnings(), suppress(HyphenatorError):
            theirs = Bundle(self._project, self._folder, language=earlier)._files
            return {
                path: data
                for path, data in suspects.items()
                if _content(their := theirs.get(path, b"")) != _content(data)
                and not (path.name == REPORT or their[:2] == b"PK" or own in their)  # dated
            }
        return suspects

    def _of_earlier_release(self, paths: Iterable[Path]) -> list[Path]:
        """It wrote several exports otherwise, so if only one differs, somebody has edited it."""
        project = self._project
        if written_on(project.shelf) or not project.log.is_migrated:
            return []
        differing = [path for path in paths if path not in self._word_lists]
        return differing if len(differing) > 1 else []

    def write(self) -> None:
        edited = self._edited()
        if unclear := self._of_earlier_release(edited):
            kept = self._folder / PROJECT / _EARLIER
            write_files({kept / path.name: edited.pop(path) for path in unclear})
            message = N_(
                "the files of the earlier release were made anew; if you had changed one, its old "
                "form is in {folder}",
                folder=f"{PROJECT}/{_EARLIER}",
            )
            warn(message, self._folder)
        for path, old in edited.items():
            kept = write_keeping(path, self._files[path], old, ())
            warn(
                N_(
                    "somebody had changed it, so it is kept as {kept}; to teach its corrected "
                    "words, add that file",
                    kept=kept.name,
                ),
                path,
            )
        try:
            write_files(self._files)
        except HyphenatorError:
            # Those that were written before a held one must not pass for somebody's edits.
            if earlier := written_on(self._project.shelf):
                self._note({p: data for p, data in self._files.items() if _has(p, data)}, earlier)
            raise
        self._note(self._files, {"state": self._project.state})

    def _note(self, files: Mapping[Path, bytes], more: Mapping[str, str]) -> None:
        written = {**more, **{path.name: _content(data) for path, data in files.items()}}
        if self._is_own_list and (data := files.get(self._folder / LIST_FILE)):
            written["list"] = digest(data.decode("utf-8-sig").strip())
        with self._project.shelf.locked():
            self._project.shelf.write({WRITTEN: json_bytes(written)})


def _has(path: Path, data: bytes) -> bool:
    with suppress(HyphenatorError):
        return read_bytes(path) == data
    return False


def _content(data: bytes) -> str:
    """On Windows, an editor or git changes the line ends of a file that nobody has edited."""
    return digest(data.replace(b"\r\n", b"\n"))


def is_up_to_date(project: Project) -> bool:
    return written_on(project.shelf).get("state") == project.state
