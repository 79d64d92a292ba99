"""One list of the user's words, and every way to change it."""

import unicodedata
import zlib
from collections.abc import Mapping, Sequence
from itertools import islice

from ...model.language import Language
from ...patterns.patternset import PatternSet
from ...review.tiles import tiles_of
from ...support.translation import _, ngettext
from ...text.wordlists import read_entries
from ..notices import Json, Question, Remedy, say, some_of
from ..project import Project
from ..uploads import Upload, on_disk
from ..wordbook import folded, require_words, spelled_entries
from ..work import Kind, Reply

_LISTED = 100
_MINE, _THEIRS = "mine", "theirs"


def view(project: Project, looking: Mapping[str, str]) -> Json:
    """The latest answers first. Capitals, accents and hyphens do not count in a search."""
    search = looking.get("search", "")
    wanted, fold = _plain(search), project.start.spelling.fold
    own = [each for each in project.words.latest.values() if each.kind is not Kind.FORGET]
    matches = [each for each in own if wanted in _plain(each.entry)] if wanted else own
    replied = {fold(each.word) for each in project.work.replies if each.kind is not Kind.SKIP}

    def row(reply: Reply) -> Json:
        is_listed = reply.kind is Kind.ANSWER and fold(reply.word) not in replied
        return {"entry": reply.entry, "kind": "listed" if is_listed else reply.kind}

    # The word itself comes before those that only hold it.
    matches.sort(key=lambda each: bool(wanted) and _plain(each.entry) == wanted)
    rows = list(map(row, islice(reversed(matches), _LISTED)))
    has_lists = any(each.kind is Kind.ANSWER for each in project.work.listed)
    return {
        "has_lists": has_lists,
        "rows": rows,
        "matches": len(matches),
        "total": len(own),
        "search": search,
    }


def _plain(text: str) -> str:
    signs = unicodedata.normalize("NFD", text.strip().replace("-", "").casefold())
    return signs if signs.isascii() else "".join(s for s in signs if not unicodedata.combining(s))


def tiles(project: Project, word: str) -> Json:
    """The word with gaps to tap, and the full best guess."""
    require_words([word], project.start.spelling)
    is_exception = project.start.spelling.fold(word) in project.words.exceptions
    return tiles_with(project, word, project.best_guesses([word])[0]) | {
        "is_exception": is_exception
    }


def tiles_with(project: Project, word: str, breaks: Sequence[int]) -> Json:
    start = project.start
    gaps = Language(start.tag, start.spelling, PatternSet([], *project.widest_minimums))
    return tiles_of(gaps, word, breaks)


def answer(project: Project, entries: Sequence[str], is_exception: bool = False) -> Project:
    """Each has a hyphen at every break, and replaces whatever was said of its word before."""
    return replied(project, Kind.EXCEPTION if is_exception else Kind.ANSWER, entries)


def not_yet_answered(project: Project, entries: Sequence[str]) -> list[Reply]:
    """As answers. The page that sends them has not seen what was said of the others."""
    fold, approved = project.start.spelling.fold, project.words.approved
    given = [Reply(Kind.ANSWER, each) for each in entries]
    if late := [each.word for each in given if fold(each.word) in approved]:
        message = _(
            "These words have been answered in another window, and stay as they are: {words}"
        )
        say(message.format(words=some_of(late)), is_good=False)
    return [each for each in given if each.word not in late]


def forget(project: Project, word: str) -> Project:
    project = replied(project, Kind.FORGET, [word])
    say(_("“{word}” is removed.").format(word=word), Remedy(_("Undo"), control="undo"))
    return project


def forget_lists(project: Project) -> Project:
    """The way back from a wrong list. What the user gave one by one stays, and so do exceptions."""
    kept = tuple(each for each in project.work.listed if each.kind is not Kind.ANSWER)
    return project.changed(listed=kept).saved()


def replied(project: Project, kind: Kind, entries: Sequence[str]) -> Project:
    return with_saved(project, [Reply(kind, each) for each in entries])


def with_saved(project: Project, replies: Sequence[Reply]) -> Project:
    require_words([each.entry for each in replies], project.start.spelling)
    return _with_replies(project, replies).saved()


def _with_replies(project: Project, replies: Sequence[Reply]) -> Project:
    added = []
    for reply in replies:
        is_taught = project.start.spelling.fold(reply.word) in project.words.examples
        if reply.kind is Kind.EXCEPTION and is_taught:
            added.append(Reply(Kind.FORGET, reply.word))  # an exception teaches nothing
        added.append(reply)
    return project.changed(replies=(*project.work.replies, *added))


def add_typed(project: Project, text: str, is_exception: bool) -> Project:
    """One word a line."""
    spelling = project.start.spelling
    with on_disk([Upload(_("Your list"), text.encode())]) as [path]:
        entries = spelled_entries(read_entries(path, letters=spelling.extra_letters), spelling)
    kind = Kind.EXCEPTION if is_exception else Kind.ANSWER
    replies = {word: Reply(kind, entry) for word, entry in entries.items()}
    project = _with_replies(project, list(replies.values())).saved()
    message = ngettext("Saved {count:,} word.", "Saved {count:,} words.", len(replies))
    say(message.format(count=len(replies)), is_good=bool(replies))
    return project


def merged(project: Project, theirs: Mapping[str, Reply], prefers: str) -> tuple[Project, int]:
    """With other people's words, and how many were taken. Where they differ, the user chooses."""
    book, spelling = project.words, project.start.spelling
    approved = book.approved
    new = [reply for word, reply in theirs.items() if word not in book.latest]
    differing = {
        word: reply
        for word, reply in theirs.items()
        if book.latest.get(word, reply) != reply
        and approved.get(word) != folded(reply.entry, spelling)[1]
    }
    if differing and prefers not in (_MINE, _THEIRS):
        message = ngettext(
            "{count:,} word is divided differently.\nTheirs: {theirs}\nYours: {mine}",
            "{count:,} words are divided differently.\nTheirs: {theirs}\nYours: {mine}",
            len(differing),
        )
        mine = [
            _("(removed)") if each.kind is Kind.FORGET else each.entry
            for each in map(book.latest.__getitem__, differing)
        ]
        raise Question(
            message.format(
                count=len(differing),
                theirs=some_of([each.entry for each in differing.values()]),
                mine=some_of(mine),
            ),
            Remedy(_("Keep mine"), {"prefers": _MINE}),
            Remedy(_("Take theirs"), {"prefers": _THEIRS}),
        )
    taken = list(differing.values()) if prefers == _THEIRS else []
    project = _with_replies(project, taken).changed(listed=(*project.work.listed, *new))
    return project, len(new) + len(taken)


def undo_token(project: Project) -> str | None:
    """Names the last reply, so that a page undoes only what it knows of."""
    replies = project.work.replies
    return f"{len(replies)}-{zlib.crc32(' '.join(replies[-1]).encode())}" if replies else None


def undo(project: Project, token: str, count: int = 1) -> Project:
    if token != undo_token(project):
        say(
            _("Nothing was undone, because another window has changed the answers since."),
            is_good=False,
        )
        return project
    *earlier, last = project.work.replies[: 1 - count or None]
    if last.kind is Kind.EXCEPTION and earlier[-1:] == [Reply(Kind.FORGET, last.word)]:
        earlier.pop()
    undone = project.work.replies[len(earlier) :]
    project = project.changed(replies=tuple(earlier)).saved()
    # The last answer may be days old, and nowhere on the page.
    if named := [each.entry for each in undone if each.kind is not Kind.FORGET]:
        say(_("These answers are undone: {words}").format(words=some_of(named)))
    return project
