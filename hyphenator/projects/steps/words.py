"""One list of the user's words, and every way to change it."""

import unicodedata
from collections.abc import Mapping, Sequence

from ...model.language import Language
from ...model.log import APP, PLACES
from ...patterns.patternset import PatternSet
from ...review.tiles import tiles_of
from ...support.translation import _, ngettext
from ...text.entries import Role
from ...text.records import Record, lesson
from ...text.records import Verdict as Verdict
from ...text.wordlists import read_list
from ...training.examples import as_log, typed
from .. import asking, undoing
from ..notices import Json, Remedy, say, some_of
from ..project import Project
from . import text

_LISTED = 100


def view(project: Project, looking: Mapping[str, str]) -> Json:
    """The latest answers first. Capitals, accents and hyphens do not count in a search."""
    search, answers = looking.get("search", ""), project.answers
    pages = int(stated) if (stated := looking.get("pages", "")).isdecimal() else 1
    wanted, own = _plain(search), answers.in_print
    matches = [each for each in own if wanted in _plain(each.word)] if wanted else list(own)

    def row(record: Record) -> Json:
        is_listed = record.verdict is Verdict.ANSWER and record.source not in PLACES
        taught = lesson(answers.standing[answers.spelling.fold(record.word)])
        is_other = taught and taught.approves and record.verdict is not Verdict.ANSWER
        return {
            "entry": str(record),
            "word": record.word,
            "kind": "listed" if is_listed else record.verdict.value,
            "teaches": str(taught) if is_other else "",
        }

    # The word itself comes before those that only hold it.
    matches.sort(key=lambda each: (bool(wanted) and _plain(each.word) == wanted, each.action))
    return {
        "files": text.files_view(project, with_texts=False),
        "rows": list(map(row, matches[::-1][: _LISTED * max(pages, 1)])),
        "matches": len(matches),
        "total": len(own),
        "search": search,
        "pages": pages,
    }


def _plain(text: str) -> str:
    signs = unicodedata.normalize("NFD", text.strip().replace("-", "").casefold())
    return signs if signs.isascii() else "".join(s for s in signs if not unicodedata.combining(s))


def tiles(project: Project, word: str) -> Json:
    """The word with gaps to tap, and the full best guess."""
    typed([word], project.spelling)
    given = project.answers.given(word)
    is_alone = given and given.verdict in (Verdict.EXCEPTION, Verdict.NAME)
    return tiles_with(project, word, asking.best_guesses(project, [word])[0]) | {
        "verdict": given.verdict.value if given and is_alone else Verdict.ANSWER.value
    }


def tiles_with(project: Project, word: str, breaks: Sequence[int]) -> Json:
    gaps = Language(project.tag, project.spelling, PatternSet([], *project.widest_minimums))
    return tiles_of(gaps, word, breaks)


def verdict_of(is_exception: bool, is_name: bool) -> Verdict:
    return Verdict.NAME if is_name else Verdict.EXCEPTION if is_exception else Verdict.ANSWER


def answer(project: Project, entries: Sequence[str], verdict: Verdict = Verdict.ANSWER) -> Project:
    """Each has a hyphen at every break."""
    return project.after(project.said(entries, verdict, APP)).saved()


def not_yet_answered(project: Project, entries: Sequence[str]) -> list[Record]:
    """As answers. The page that sends them has not seen what was said of the others."""
    given = project.said(entries, Verdict.ANSWER, APP)
    if late := [each.word for each in given if project.answers.given(each.word)]:
        message = _(
            "These words have been answered in another window, and stay as they are: {words}"
        )
        say(message.format(words=some_of(late)), is_good=False)
    return [each for each in given if each.word not in late]


def forget(project: Project, word: str) -> Project:
    project = project.after(
        [Record(typed([word], project.spelling).parts, Verdict.WITHDRAWN, APP)]
    ).saved()
    say(_("“{word}” is removed.").format(word=word), Remedy(_("Undo"), control="undo"))
    return project


def add_typed(project: Project, entries: str, verdict: Verdict) -> Project:
    """One word a line."""
    spelling, role = (
        project.spelling,
        Role.EXAMPLES if verdict is Verdict.ANSWER else Role.EXCEPTIONS,
    )
    listed = read_list(
        entries.encode(errors="replace"), _("Your list"), letters=spelling.extra_letters, role=role
    )
    read = [each for each in listed.records if each.approves]
    given = as_log(read, spelling, role, only_given=True)
    records = [each._replace(verdict=verdict, source=APP) for each in given]
    project, count = project.after(records).saved(), len({each.word for each in records})
    message = ngettext("Saved {count:,} word.", "Saved {count:,} words.", count)
    say(message.format(count=count), is_good=bool(records))
    return project


def undo(project: Project, token: str) -> Project:
    """`token` names the last action that the page knows of."""
    if token != project.log.undoable:
        say(
            _("Nothing was undone, because another window has changed the answers since."),
            is_good=False,
        )
        return project
    project, sentence = undoing.undone(project, APP)
    project = project.saved()
    say(sentence)  # the action may be days old, and nowhere on the page
    return project
