"""Asking about one word after another."""

from collections.abc import Mapping

from ...model.log import APP, PLACES
from ...text.records import Verdict
from ..asking import session_of
from ..notices import Json
from ..project import Project
from . import text, words

GOAL = 20


def view(project: Project, looking: Mapping[str, str]) -> Json:
    session = session_of(project)
    word, lacks_words = session.next_word(), text.lacks_words(project)
    return {
        "question": word and words.tiles_with(project, word, session.best_guesses([word])[0]),
        "answered": sum(each.teaches and each.source in PLACES for each in project.answers.records),
        "goal": GOAL,
        "is_repeating": session.repeat() is not None,
        "is_settled": session.is_settled() and not lacks_words,
        "lacks_words": lacks_words,
        "conventions": session.conventions(),
    }


def accept(project: Project, entry: str, undo_token: str) -> Project:
    """A page that knows the latest answers may replace one, since a word can be asked again."""
    if undo_token == (project.log.undoable or ""):
        return words.answer(project, [entry])
    return project.after(words.not_yet_answered(project, [entry])).saved()


def skip(project: Project, word: str) -> Project:
    """`word` is the one that the page shows, which another window may have passed since."""
    return project.after(project.said([word], Verdict.NOT_SURE, APP)).saved()
