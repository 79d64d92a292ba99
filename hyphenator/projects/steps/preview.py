"""The text in a narrow column, and the choice of how careful the breaks are."""

from collections.abc import Mapping

from ...model.learned import as_learned
from ...review.writing import direction
from ...support.errors import HyphenatorError
from ...support.translation import _
from ...text.spelling import pieces, printable
from ..notices import ANSWER_QUESTIONS, Json, Notice, shown
from ..project import Project
from ..work import Care

LONGEST_TRIED = 5000

_LISTED, _LONG = 80, 6
_SAMPLED, _VERY_LONG, _MANY_WHOLE = 200, 8, 0.4


def view(project: Project, looking: Mapping[str, str]) -> Json:
    passages, wanted = _passages(project), looking.get("passage", "")
    number = int(wanted[:9]) % len(passages) if passages and wanted.isdecimal() else 0
    passage = tried(project, passages[number] if passages else "", bool(looking.get("haste")))
    return {**care_view(project), **passage, "number": number, "passages": len(passages)}


def care_view(project: Project) -> Json:
    cares = [each for each in Care if project.can_learn or each is not Care.CAREFUL]
    return {"care": project.work.care, "cares": cares, "approved": len(project.words.approved)}


def standing_notices(project: Project) -> list[Json]:
    """Why there are so few hyphens, where the careful setting leaves out many."""
    # With hundreds of answers the questions are no remedy, and looking would delay a correction.
    if project.work.care is not Care.CAREFUL or not project.can_learn or project.learns_slowly:
        return []
    words = [word for word in project.written_words if len(word) >= _VERY_LONG][:_SAMPLED]
    guessed = zip(words, project.best_guesses(words), strict=True)
    divided = [word for word, breaks in guessed if printable(word, breaks, *project.minimums)]
    whole = sum(not breaks for breaks in project.breaks(divided))
    if whole <= _MANY_WHOLE * len(divided):
        return []
    message = _(
        "There are few hyphens, because “Careful” leaves out the doubtful ones: about {share} of "
        "100 long words stay whole. Your answers to the questions settle those doubts."
    )
    text = message.format(share=round(100 * whole / len(divided)))
    return [shown(Notice(text, ANSWER_QUESTIONS, is_good=False))]


def _passages(project: Project) -> list[str]:
    """The last ones are no running text, but long words from all of it."""
    own = model.passage if (model := as_learned(project.start)) else ""
    long_words = [word for word in project.written_words if len(word) >= _LONG]
    samples = (long_words[:_LISTED], long_words[_LISTED :: len(long_words) // _LISTED + 1])
    return list(dict.fromkeys(filter(None, [own, *project.work.passages, *map(" ".join, samples)])))


def tried(project: Project, text: str, in_haste: bool = False) -> Json:
    """The text in turns: what lies between words, and a word in its pieces.

    in_haste: just after a correction, which must show at once. The page then asks again.
    """
    in_haste = in_haste and project.learns_slowly
    is_cut, text = len(text) > LONGEST_TRIED, text[:LONGEST_TRIED].replace("\xad", "")
    found, position = project.start.find_words(text), 0
    words, parts = found.strings(found.ordinary), list[str | list[str]]()
    starts = found.starts[found.ordinary].tolist()
    for start, word, breaks in zip(starts, words, project.breaks(words, in_haste), strict=True):
        can_break = len(word) >= sum(project.widest_minimums)
        parts += [text[position:start], pieces(word, breaks) if can_break else word]
        position = start + len(word)
    parts.append(text[position:])
    return {"parts": parts, "direction": direction(text), "is_cut": is_cut, "in_haste": in_haste}


def set_care(project: Project, care: str) -> Project:
    if care not in care_view(project)["cares"]:
        raise HyphenatorError(_("This language does not have that setting."))
    return project.changed(care=Care(care)).saved()
