"""The interview that a project's log has come to. It is asked for by its inputs, so never stale."""

from collections.abc import Sequence
from functools import lru_cache

from ..model.log import files_end
from ..patterns.patternset import PatternSet
from ..review.interview import Session
from ..text.records import Record
from ..text.spelling import Breaks
from .learning import Basis
from .project import Project


def session_of(project: Project) -> Session:
    """For reading only, and until the next call. Only where the project `can_ask`."""
    log = project.log.records
    start = files_end(log)
    session = _begun(project.basis, tuple(log[:start]))
    session.follow(log[start:])
    session.rules = PatternSet(
        [],
        rules=project.over(project.nearly_learned, guesses=True).patterns.rules
        if any(project.house)
        else (),
    )
    return session


@lru_cache(2)
def _begun(basis: Basis, log: tuple[Record, ...]) -> Session:
    return Session(basis.inputs(log))


def best_guesses(project: Project, words: Sequence[str]) -> list[Breaks]:
    """What to show a speaker: also the breaks that are kept out of print."""
    language = project.over(project.nearly_learned, project.widest_minimums, guesses=True)
    return language.best_guesses(words)
