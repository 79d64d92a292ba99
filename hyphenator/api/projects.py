"""Adding to a project."""

from typing import Any, Unpack

from ..model.log import PROGRAM
from ..projects import commanding, opening, undoing
from ..projects.commanding.options import OnClash, OnRule, TeachOptions
from ..support.errors import warn
from ..support.files import PathLike, Paths, expanded
from ..support.options import takes
from ..text.records import Verdict
from . import keywords


@takes(TeachOptions.declared())
def teach(
    project: PathLike,
    files: Paths = (),
    *,
    on_clash: OnClash | None = None,
    on_rule: OnRule | None = None,
    **options: Unpack[keywords.Teaching],
) -> dict[str, Any]:
    """Add answers or text to a project, bring its files up to date, and return what changed.

    project: its folder.
    files: sheets, lists, Writer's corrections, a Paratext list, or a colleague's file or folder.
    on_clash: given a clash's file, word, mine and theirs; returns "mine", "theirs" or None.
    on_rule: given the question about a proposed house rule; returns True, False or None.
    """
    chosen = TeachOptions.among(options)
    return commanding.teach(project, expanded(files), chosen, on_clash, on_rule)


class Project:
    """For answers that come one by one. Each is saved at once; `teach` then makes the files.

    folder: one that `build` or the app has written.
    """

    def __init__(self, folder: PathLike) -> None:
        self._folder = opening.in_present_form(folder).shelf.folder or folder

    @staticmethod
    def is_at(path: PathLike) -> bool:
        """Whether there is a project's folder.

        path: anything that `load` takes.
        """
        return opening.is_project(path)

    def answer(self, word: str) -> None:
        """Approve a word.

        word: with a hyphen at each break.
        """
        self._say(word, Verdict.ANSWER)

    def skip(self, word: str) -> None:
        """Note that the speaker is not sure of a word, so that it is not asked again.

        word: as it is written.
        """
        self._say(word, Verdict.NOT_SURE)

    def _say(self, word: str, verdict: Verdict) -> None:
        project = opening.opened(self._folder)
        if count := project.set_aside:
            warn(f"the {count:,} answer(s) that the last build had set aside count again")
        project.after(project.said([word], verdict, PROGRAM)).saved()

    def undo(self) -> str:
        """Take back the last action, and say what that was."""
        project, sentence = undoing.undone(opening.opened(self._folder), PROGRAM)
        project.saved()
        return sentence
