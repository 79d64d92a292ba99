"""The text in a narrow column, and the choice of how careful the breaks are."""

import json
from collections.abc import Mapping
from contextlib import suppress

from ...documents.authorship import authorships_of
from ...documents.choosing import breaks_in
from ...documents.options import ApplyOptions
from ...documents.outcome import Outcome
from ...model.language import OWN_LANGUAGE
from ...model.log import APP, Change, Event
from ...review.interview import MANY_WORDS
from ...review.writing import direction
from ...support.errors import HyphenatorError, warn
from ...support.translation import _
from ...text.spelling import pieces, printable
from .. import others, storage, updating
from ..notices import ANSWER_QUESTIONS, Json, Notice, shown
from ..project import Project
from ..reading import spread
from ..texts import MALFORMED

LONGEST_TRIED = 5000

CAREFUL, FULL, APPROVED = "careful", "full", "approved"
_CARES = {
    CAREFUL: {"for_print": True, "approved_only": False},
    FULL: {"for_print": False, "approved_only": False},
    APPROVED: {"approved_only": True},
}
_LISTED, _LONG, _PASSAGES = 80, 6, 24
_SAMPLED, _VERY_LONG, _MANY_WHOLE = 200, 8, 0.4
_BREAKS_SEEN = "breaks.json"


def view(project: Project, looking: Mapping[str, str]) -> Json:
    passages, wanted = _passages(project), looking.get("passage", "")
    number = int(wanted[:9]) % len(passages) if passages and wanted.isdecimal() else 0
    passage = tried(project, passages[number] if passages else "", bool(looking.get("haste")))
    return {**care_view(project), **passage, "number": number, "passages": len(passages)}


def _care(project: Project) -> str:
    if project.settings.get("approved_only"):
        return APPROVED
    return CAREFUL if project.settings.get("for_print") else FULL


def care_view(project: Project) -> Json:
    cares = [each for each in _CARES if project.can_ask or each != CAREFUL]
    return {"care": _care(project), "cares": cares, "approved": len(project.answers.in_print)}


def standing_notices(project: Project) -> list[Json]:
    """Why there are so few hyphens, where the careful setting leaves out many."""
    # With hundreds of answers the questions are no remedy, and looking would delay a correction.
    if _care(project) != CAREFUL or len(project.answers.lessons) > MANY_WORDS:
        return []
    words = [word for word in project.written_words if len(word) >= _VERY_LONG][:_SAMPLED]
    language = project.over(project.nearly_learned)
    if sum(not breaks for breaks in language.breaks(words)) <= _MANY_WHOLE * len(words):
        return []  # guessing is slow, and could only lower the share
    guessed = zip(words, language.best_guesses(words), strict=True)
    divided = [word for word, breaks in guessed if printable(word, breaks, *project.minimums)]
    whole = sum(not breaks for breaks in language.breaks(divided))
    if whole <= _MANY_WHOLE * len(divided):
        return []
    message = _(
        "There are few hyphens, because “Careful” leaves out the doubtful ones: about {share} of "
        "100 long words stay whole. Your answers to the questions settle those doubts."
    )
    text = message.format(share=round(100 * whole / len(divided)))
    return [shown(Notice(text, ANSWER_QUESTIONS, is_good=False))]


def tell_of_lost_breaks(project: Project) -> None:
    """Beside the most that the text has had, with the same settings, since this was last told."""
    if project.fixed or not project.is_learned:
        return
    settings, most = [project.basis.name, _care(project), *project.minimums], 0
    with suppress(*MALFORMED):
        seen = json.loads(storage.read_beside(project.key, _BREAKS_SEEN))
        if seen["state"] == project.state:
            return
        most = int(seen["most"]) if seen["settings"] == settings and not _went_back(project) else 0
    count = updating.breaks_in(project.language, project.written_words)
    if loss := updating.loss_of_breaks(most, count):
        warn(loss)
    seen = {
        "state": project.state,
        "settings": settings,
        "most": count if loss else max(most, count),
    }
    storage.write_beside(project.key, {_BREAKS_SEEN: json.dumps(seen).encode()})


def _went_back(project: Project) -> bool:
    last = project.log.lines[-1].content
    return isinstance(last, Event) and last.change in (Change.UNDO, Change.TAKE_OUT)


def _passages(project: Project) -> list[str]:
    """The last ones are no running text, but long words from all of it."""
    texts = project.basis.texts
    first = [each.vocabulary.passage() for each in texts[:1] if not project.fixed or each.spelling]
    others = spread([passage for each in texts for passage in each.passages], _PASSAGES)
    long_words = [word for word in project.written_words if len(word) >= _LONG]
    samples = (long_words[:_LISTED], long_words[_LISTED :: len(long_words) // _LISTED + 1])
    return list(dict.fromkeys(filter(None, [*first, *others, *map(" ".join, samples)])))


def tried(project: Project, text: str, in_haste: bool = False) -> Json:
    """The text in turns: what lies between words, and a word in its pieces.

    in_haste: just after a correction, which must show at once. The page then asks again.
    """
    language = project.over(project.nearly_learned) if in_haste else project.language
    is_cut, text = len(text) > LONGEST_TRIED, text[:LONGEST_TRIED].replace("\xad", "")
    passages = others.passages_for(language)
    found, position, parts = language.find_words(text), 0, list[str | list[str]]()
    division, options = passages.divide(text, found), ApplyOptions()
    outcome = Outcome(options, False, authorships_of(passages.languages))
    offsets = breaks_in(found, division, passages.languages, options, outcome, None).tolist()
    starts, tags = found.starts[found.ordinary].tolist(), list[str]()
    for start, word in zip(starts, found.strings(found.ordinary), strict=True):
        owner = int(division.first[start]) if division else 0
        breaks = tuple(each - start for each in offsets if start < each < start + len(word))
        can_break = breaks or (len(word) >= sum(project.widest_minimums) and not owner)
        parts += [text[position:start], pieces(word, breaks) if can_break else word]
        tags.append(others.as_listed(project, passages.tag_of(owner)) if owner else OWN_LANGUAGE)
        position = start + len(word)
    parts.append(text[position:])
    is_early = not project.is_learned
    return {
        "parts": parts,
        "languages": tags,  # of every second part
        **others.view(project, [each for each in tags if each != OWN_LANGUAGE]),
        "direction": direction(text),
        "is_cut": is_cut,
        "in_haste": is_early,
    }


def set_care(project: Project, care: str) -> Project:
    if care not in care_view(project)["cares"]:
        raise HyphenatorError(_("This language does not have that setting."))
    return project.after([], _CARES[care], APP).saved()
