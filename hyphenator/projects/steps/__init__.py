"""The steps of the page. Each module has a `view` of a project, and what can be done there."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from .. import storage
from ..notices import Json
from ..project import Project
from . import alone, check, files, house, letters, preview, questions, text, words


class _Step(NamedTuple):
    view: Callable[[Project, Mapping[str, str]], Json]
    needs_learning: bool = False
    is_for_print: bool = False


STEPS = {
    "text": _Step(text.view),
    "letters": _Step(letters.view, needs_learning=True),
    "questions": _Step(questions.view, needs_learning=True),
    "preview": _Step(preview.view, is_for_print=True),
    "files": _Step(files.view, is_for_print=True),
    "check": _Step(check.view, is_for_print=True),
    "house": _Step(house.view),
    "words": _Step(words.view),
    alone.STEP: _Step(alone.view, is_for_print=True),
}


def view(project: Project, step: str = "", looking: Mapping[str, str] | None = None) -> Json:
    """What the page shows at a step, which becomes the one to come back to.

    looking: where in the step the reader is, such as a passage or a search.
    """
    offered = [name for name, each in STEPS.items() if project.can_ask or not each.needs_learning]
    wanted = step or storage.step_of(project.key)
    chosen = wanted if wanted in offered else "preview"
    content = STEPS[chosen].view(project, looking or {})
    if wanted == chosen:
        storage.remember_step(project.key, chosen)
    standing = text.standing_notices(project, chosen)
    if STEPS[chosen].is_for_print:
        standing += preview.standing_notices(project)
        preview.tell_of_lost_breaks(project)
    if chosen in ("preview", "check", "words", "house", "files"):
        standing += house.proposal_notices(project)
    return {
        "key": project.key,
        "name": project.name,
        "tag": project.tag,
        "step": chosen,
        "steps": offered,
        "can_learn": not project.fixed,
        "standing": standing,
        "has_document": alone.has_document(project),
        "undo": project.log.undoable,
        **content,
    }
