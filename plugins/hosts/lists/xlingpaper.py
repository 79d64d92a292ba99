"""XLingPaper's hyphenation exceptions."""

from html import escape
from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.support.errors import HyphenatorWarning
from hyphenator.support.translation import N_
from hyphenator.text.spelling import APOSTROPHES
from hyphenator.training.adjusting import limits_of_case

from ..latex.package import ROOM
from . import in_form, in_order

FILES = ("xlingpaper-{tag}.xml",)
ADVICE = "For XLingPaper: use it as the hyphenation exceptions file of your paper."
HOUSE_RULES = ("names", "shortest_word")
GUIDE = Guide(
    "XLingPaper",
    (
        N_("Put the file in your paper's folder."),
        N_("Name it as the paper's hyphenation exceptions file."),
        N_("Make the PDF again."),
    ),
    needs_words=True,
)


def export(job: Export, folder: Path) -> dict[str, bytes]:
    # It typesets with XeLaTeX, whose exceptions know no case.
    words = in_order({job.language.spelling.lower(word) for word in job.words})
    if len(words) > ROOM:
        limit = N_(
            "the XLingPaper list has {count:,} words, and XeLaTeX has room for about {room:,}; "
            "before you use it, export again with `--words YOUR-PAPER.xml`",
            count=len(words),
            room=ROOM,
        )
        job.limits.append(HyphenatorWarning(limit))
    job.limits.extend(limits_of_case(job.language))
    spelling, is_decomposed = job.language.spelling, job.is_decomposed
    signs = APOSTROPHES * spelling.apostrophe_inside + spelling.extra_letters
    entries = job.language.case_blind.hyphenate_all(words, "-")
    if job.language.history:
        job.language.history.add_listed(entries)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        "<exceptions>",
        # Its DTD wants the signs first.
        *(f"<wordformingcharacter>{escape(sign, False)}</wordformingcharacter>" for sign in signs),
        *(f"<word>{escape(in_form(entry, is_decomposed), False)}</word>" for entry in entries),
        "</exceptions>",
    ]
    return {f"xlingpaper-{job.tag}.xml": "".join(line + "\n" for line in lines).encode()}
