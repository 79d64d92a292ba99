"""Asking about one word after another."""

from collections.abc import Mapping

from ..notices import Json
from ..project import Project
from ..work import Kind
from . import text, words

GOAL = 20


def view(project: Project, looking: Mapping[str, str]) -> Json:
    session, fold = project.session, project.start.spelling.fold
    word = session.next_word()
    answered = {fold(each.word) for each in project.work.replies if each.kind is Kind.ANSWER}
    lacks_words = text.lacks_words(project)
    return {
        "question": word and words.tiles(project, word),
        "answered": len(answered & project.words.examples.keys()),
        "goal": GOAL,
        "is_repeating": session.repeat() is not None,
        "is_settled": session.is_settled() and not lacks_words,
        "lacks_words": lacks_words,
        "conventions": session.conventions(),
    }


def accept(project: Project, entry: str, undo_token: str) -> Project:
    """A page that knows the latest answers may replace one, since a word can be asked again."""
    if undo_token == (words.undo_token(project) or ""):
        return words.answer(project, [entry])
    return words.with_saved(project, words.not_yet_answered(project, [entry]))


def skip(project: Project, word: str) -> Project:
    """`word` is the one that the page shows, which another window may have passed since."""
    return words.replied(project, Kind.SKIP, [word])
