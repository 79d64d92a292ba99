"""A hyphenated word a line."""

from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.support.translation import N_

from . import in_form, in_order, spellings

TAKES_MARKER = True
COMMON_FILES = ("words-{tag}.txt",)
ADVICE = "Every word with its breaks, to read through or to give to another program."
HOUSE_RULES = ("names", "shortest_word")
GUIDE = Guide(
    N_("A word list"),
    (
        N_("Open the file in any editor."),
        N_("Each line is one word with its hyphens."),
        N_("Give it to a proofreader, or to a program that takes exceptions."),
    ),
    needs_words=True,
)


def export(job: Export, folder: Path) -> dict[str, bytes]:
    language, words, marker = job.language, in_order(spellings(job)), job.options.marker
    entries = language.hyphenate_all(words, marker)
    if language.history:
        language.history.add_listed(
            entries if marker == "-" else language.hyphenate_all(words, "-")
        )
    text = in_form("".join(entry + "\n" for entry in entries), job.is_decomposed)
    return {f"words-{job.tag}.txt": text.encode()}
