"""Saved work of formats 1 and 2, as a project.

Such work is a starting model with a work.json, which has the user's choices and replies. It kept
no patterns, so they are made once, in the way of the release that saved it.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ..boundaries import default_method
from ..model.language import Language
from ..model.learned import LearnedModel, as_learned
from ..model.log import APP, UNDATED, Change, Content, Event, Line, Log
from ..review.interview import Session, already_studied
from ..support.errors import holding_warnings
from ..text.listed import Kind
from ..text.records import Record, Verdict, parts_of
from ..text.tags import canonical, is_tag
from ..text.vocabulary import Vocabulary
from ..text.wordlists import read_list, starred_in
from ..training.examples import are_words, as_log
from ..training.pipeline import make_model
from ..training.stored import inputs_of, restated
from . import settings, starting
from .languages import tidy_name
from .learning import fixed_patterns
from .paratext import LIST_FILE
from .project import SETTINGS, Project
from .texts import Text, require_strings
from .uploads import Upload

WORK_FILE = "work.json"

_KEYS = {"format", "name", "tag", "source", "step", "letters", "replies", "warnings"}
_KEYS |= {"care", "listed", "left", "right", "texts", "passages", "counts", "paratext"}
_LETTERS = {"vowels", "consonants", "multigraphs", "signs", "not_multigraphs"}
_SOURCE_FILE = re.compile(r"[a-zA-Z0-9][a-zA-Z0-9-]*\.(?:hyph|dic|pat\.txt)")
_COUNTS = re.compile(r"(?:\S++\t[0-9]{1,30}\n)*+")
_VERDICTS = {
    "answer": Verdict.ANSWER,
    "exception": Verdict.EXCEPTION,
    "skip": Verdict.NOT_SURE,
    "forget": Verdict.WITHDRAWN,
}
_CARES = {"careful": (True, False), "full": (False, False), "approved": (True, True)}
_LISTS = "lists"


def of_work(stored: Mapping[str, Any], read: Callable[[str], bytes]) -> Project:
    """Raises one of MALFORMED for what is not saved work: a stranger may send it."""
    source = stored["source"]
    is_file = _SOURCE_FILE.fullmatch(source)
    _require(is_file or is_tag(source))
    upload = Upload(source, read(source)) if is_file else starting.built_in(source)
    start = fixed_patterns(*upload)
    start.require_letters("the app")
    work = _of_format_1(stored, start) if stored["format"] == 1 else stored
    _require_format_2(work)
    project = _begun(work, upload, start)
    project = _after(project, _lists(work, project))
    lines = list(project.log.lines)
    for reply in work["replies"]:
        record = _record(reply, APP)
        action = Log((lines[-1],)).next_action([record], UNDATED)
        lines.append(Line(record._replace(action=action)))
    project = replace(project, log=Log(tuple(lines)))
    _require(all(are_words(project.log.records, start.spelling)))
    if project.can_ask and (model := as_learned(start)):
        project.basis.keep(_patterns(work, model, project, stored["format"]))
    return project


def _after(project: Project, contents: list[Content]) -> Project:
    """Two copies of one piece of work get the same actions, as far as they agree."""
    return project.after(contents, action=project.log.next_action(contents, UNDATED))


def _begun(work: Mapping[str, Any], upload: Upload, start: Language) -> Project:
    project, contents = starting.first_action(upload, start)
    for_print, approved_only = _CARES[work["care"]]
    chosen = {
        **project.settings,
        **({**work["letters"], "for_print": for_print} if project.can_ask else {}),
        "name": tidy_name(work["name"]),
        "lang": canonical(work["tag"]),
        "approved_only": approved_only,
        "print_left": work["left"],
        "print_right": work["right"],
    }
    project = replace(
        project, settings=settings.parsed(settings.as_toml(settings.tidied(chosen)), SETTINGS)
    )
    name, fields = ", ".join(work["texts"])[:200] or upload.name, work["counts"].split()
    if model := as_learned(start):
        text = Text.of_model(model, name)
    else:
        words = dict(zip(fields[0::2], map(int, fields[1::2]), strict=True))
        text = Text(name, Vocabulary.restored(words, "", {}))
    project.shelf.unsaved.pop(text.file_name, None)
    contents = [each for each in contents if getattr(each, "change", "") != Change.TEXT]
    if text.vocabulary.tokens:
        file = text._replace(passages=work["passages"]).put_on(project.shelf)
        contents.insert(0, Event(Change.TEXT, file, " ".join(name.split())))
    return project.after(contents, action=project.log.next_action(contents, UNDATED))


def _lists(work: Mapping[str, Any], project: Project) -> list[Content]:
    stars = {each.parts for each in starred_in(work["paratext"], "")}
    records = [_record(each, _LISTS) for each in work["listed"]]
    records = [each._replace(source=LIST_FILE) if each.parts in stars else each for each in records]
    contents: list[Content] = []
    if any(each.source == _LISTS for each in records):
        contents.append(Event(Change.FILE, Kind.LIST, _LISTS))
    if work["paratext"]:
        file = project.shelf.put("paratext", ".txt", work["paratext"].encode())
        contents += [
            Event(Change.FILE, Kind.PARATEXT, LIST_FILE),
            Event(Change.TEAM_LIST, file, LIST_FILE),
        ]
    return [*contents, *records]


def _record(reply: str, source: str) -> Record:
    kind, entry = reply.split(" ")
    _require(all(parts := parts_of(entry)))
    return Record(parts, _VERDICTS[kind], source)


def _patterns(
    work: Mapping[str, Any], start: LearnedModel, project: Project, version: int
) -> LearnedModel:
    """They were learned from the starting model's own study of its text."""
    for_print, letters = bool(project.settings.get("for_print")), work["letters"]
    is_asked = any(each.startswith(("answer", "skip")) for each in work["replies"])
    is_same = for_print == bool(start.settings.get("for_print")) and bool(start.patterns.lines)
    if is_same and not (letters or is_asked) and project.answers.lessons == start.examples:
        return start
    inputs = restated(inputs_of(start), {**letters, "for_print": for_print})
    with holding_warnings():
        studied = None if letters else already_studied(start)
        studied = studied or default_method().untaught(inputs.data)
        inputs = replace(inputs, log=project.log.records, doubts=start.warnings)
        method = Session(inputs, studied).taught()
        if version == 1:  # which decided each word by itself, with no usual cuts
            method = method.restore(method.state() | {"custom": {}})
        return make_model(inputs, method)


def _of_format_1(old: Mapping[str, Any], start: Language) -> dict[str, Any]:
    replies = [
        f"skip {each[1:]}" if each.startswith("?") else f"answer {each.strip()}"
        for each in old["replies"]
    ]
    if (text := old.get("exceptions", "")).strip():
        with holding_warnings():
            listed = read_list(text.encode(), "", letters=start.spelling.extra_letters)
            # An exception outranked any answer, so they come last.
            replies += [f"exception {each}" for each in as_log(listed.records, start.spelling)]
    return {
        **{key: old[key] for key in ("name", "tag", "source", "step", "letters", "warnings")},
        **{key: [] for key in ("listed", "texts", "passages")},
        **{"format": 2, "care": "full", "replies": replies, "counts": "", "paratext": ""},
        **{side: old.get(side) or None for side in ("left", "right")},
    }


def _require_format_2(work: Mapping[str, Any]) -> None:
    _require(work.keys() == _KEYS and work["format"] == 2 and work["letters"].keys() <= _LETTERS)
    require_strings(work[key] for key in ("name", "step", "counts", "paratext"))
    lists = [work[key] for key in ("listed", "replies", "texts", "passages", "warnings")]
    for values in (*lists, *work["letters"].values()):
        _require(isinstance(values, list))
        require_strings(values)
    _require(_COUNTS.fullmatch(work["counts"]) and is_tag(work["tag"]))
    for side in (work["left"], work["right"]):
        _require(side is None or (type(side) is int and 1 <= side <= 9))


def _require(condition: object) -> None:
    if not condition:
        raise ValueError("not the form of saved work")
