"""A LibreOffice extension that holds the Hunspell dictionary."""

from pathlib import Path

from hyphenator.hosts.export import Export, Guide, one_line
from hyphenator.model.archive import json_bytes, zip_bytes
from hyphenator.support.errors import HyphenatorWarning
from hyphenator.support.templates import fill
from hyphenator.support.translation import N_

from .. import hunspell, publishing
from .doubts import doubted_words
from .locales import served_tags

FILES = ("hyphenation-{tag}.oxt",)
ADVICE = "For LibreOffice: double-click it, set the text's language, and turn hyphenation on."
HOUSE_RULES = ("shortest_word", "ladder", "page_end")
GUIDE = Guide(
    "LibreOffice",
    (
        N_("Double-click the file, then restart LibreOffice."),
        N_("Give your text the language {tag} under Format > Character."),
        N_("Turn on hyphenation under Format > Paragraph > Text Flow."),
    ),
)
LANGUAGE_IDENTIFIER = "corpus-hyphenator.hyphenation."  # and the tag
_BY_THE_MENU = N_(
    "LibreOffice keeps the house rules for the page only after “Hyphenate this document” in our "
    "Hyphenation menu, and the rule for the foot of a page only from version 24.8"
)
_PARTS = {
    "META-INF/manifest.xml": "manifest.xml",
    "description.xml": "description.xml",
    "dictionaries.xcu": "dictionaries.xcu",
}


def identifier(job: Export) -> str:
    return LANGUAGE_IDENTIFIER + job.tag


def version() -> str:
    """The time of the export, so that a later extension counts as newer."""
    now = publishing.now()
    return f"{now.tm_year}.{now.tm_yday}.{now.tm_hour * 3600 + now.tm_min * 60 + now.tm_sec}"


def export(job: Export, folder: Path) -> dict[str, bytes]:
    values = {
        "identifier": identifier(job),
        "version": version(),
        "title": job.title,
        "publisher": one_line(job.options.author or ""),
        "tag": job.tag,
        "dictionary": hunspell.file_name(job),
        "tags": served_tags(job.tag, "".join(job.language.patterns.lines)),
    }
    members = {
        member: fill(__file__, template, **values).encode() for member, template in _PARTS.items()
    }
    members[hunspell.file_name(job)] = hunspell.dictionary(job)
    # For the Hyphenation menu. LibreOffice itself does not read it.
    facts = {"name": one_line(job.options.name or ""), "doubts": doubted_words(job.language)}
    if layout := {k: v for k, v in job.language.house.stated().items() if k in HOUSE_RULES}:
        job.limits.append(HyphenatorWarning(_BY_THE_MENU))
    members["language.json"] = json_bytes(facts | ({"house": layout} if layout else {}))
    members["README.txt"] = "".join(remark + "\n" for remark in job.remarks).encode()
    if terms := publishing.licence_text(job):
        paragraphs = filter(None, [publishing.copyright_line(job), terms, "\n".join(job.notice)])
        members["LICENSE.txt"] = ("\n\n".join(paragraphs) + "\n").encode()
    return {f"hyphenation-{job.tag}.oxt": zip_bytes(members)}
