"""The form for house rules, with the words that they change."""

from collections.abc import Mapping
from typing import Any

from ...model.house import KINDS, WHOLE, House, Rule, house_in
from ...model.log import APP
from ...support.errors import HyphenatorError, holding_warnings
from ...support.translation import _
from ...training.effects import effects
from ...training.housing import warn_of_faults, with_house
from .. import books, proposals, rounds
from ..notices import Json, Notice, Remedy, say, shown
from ..project import Project

_LISTED = 60


def view(project: Project, looking: Mapping[str, str]) -> Json:
    return {"house": project.house.stated(), **tried(project, project.house)}


def stated(fields: Mapping[str, str]) -> House:
    values: dict[str, Any] = {kind: fields.get(kind, "") for kind in KINDS}
    values |= {"names": WHOLE} if fields.get("names") == "true" else {}
    values |= {"page_end": fields.get("whole_at_page_end") != "true"}
    numbers = {key: fields.get(key, "").strip() for key in ("shortest_word", "ladder")}
    try:
        return house_in(values | {key: int(text) for key, text in numbers.items() if text})
    except (ValueError, HyphenatorError):
        raise HyphenatorError(
            _("Each number must be from 1 to 30, and no rule longer than 30 letters.")
        ) from None


def tried(project: Project, house: House) -> Json:
    """In the book that is being checked, or else in the project's text."""
    language = with_house(project.over(project.learn(), guesses=True), house)
    with holding_warnings() as faults:
        warn_of_faults(language, house)
    rules = [
        {
            "rule": str(rule),
            "count": None if changes is None else len(changes),
            "changes": [each._asdict() for each in (changes or [])[:_LISTED]],
        }
        for rule, changes in effects(language, _words(project)).items()
    ]
    return {"rules": rules, "faults": list(map(shown, faults))}


def _words(project: Project) -> Mapping[str, int]:
    if not rounds.kept(project.key):
        return project.written_words
    with holding_warnings():
        return rounds.book_of(project, books.kept(project.key)).counts


def save(project: Project, house: House) -> Project:
    project = project.after([], {"house": house.stated()}, APP).saved()
    say(_("Saved. Every file will follow this."))
    return project


def proposal_notices(project: Project) -> list[Json]:
    """None while the patterns are still being made, since its count must be true."""
    if not (project.is_learned and (found := proposals.proposed(project))):
        return []
    fields = {"kind": found.rule.kind, "entry": found.rule.entry}
    yes, no = Remedy(_("Yes, always"), fields | {"accepts": "yes"}), Remedy(_("No"), fields)
    return [shown(Notice(found.question, yes, no))]


def answer(project: Project, kind: str, entry: str, is_accepted: bool) -> Project:
    if kind not in KINDS:
        raise HyphenatorError(_("This language does not have that setting."))
    project = project.after([], proposals.answered(project, Rule(kind, entry), is_accepted), APP)
    if is_accepted:
        say(_("Saved. Every file will follow this."), Remedy(_("House rules"), step="house"))
    return project.saved()
