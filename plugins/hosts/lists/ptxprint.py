"""The list of words that PTXprint prints from, written past its own import, which drops most."""

from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.support.errors import HyphenatorWarning, warn
from hyphenator.support.files import earlier_name, read_bytes
from hyphenator.support.paths import resolved
from hyphenator.support.progress import note
from hyphenator.support.translation import N_
from hyphenator.training.adjusting import limits_of_case, with_starred
from hyphenator.training.approvals import starred_entries, starred_words

from . import in_form, in_lower_case, paratext_folder

COMMON_FILES = ("hyphen-{folder}.tex",)
ADVICE = "For PTXprint: export into the Paratext project's folder, and turn hyphenation on."
HOUSE_RULES = ("names", "shortest_word")
GUIDE = Guide(
    "PTXprint",
    (
        N_("In the Paratext project's folder, open the folder shared, and in it ptxprint."),
        N_("Put the file there. If one of that name is there already, first rename the old one."),
        N_(
            'Turn on hyphenation in PTXprint. Do not press "Import List...", which would replace '
            "this file."
        ),
    ),
    needs_words=True,
    folder_question=N_("The project's short name in Paratext"),
)
_ROOM = 63_929  # words, as PTXprint sets up XeTeX
_LONGEST = 63  # signs. TeX cuts a longer word short
_COMMANDS = frozenset("\\{}%#$&^_~")  # to TeX


def export(job: Export, folder: Path) -> dict[str, bytes]:
    # PTXprint names a project by its folder, up to any dot.
    name = f"shared/ptxprint/hyphen-{resolved(folder).name.partition('.')[0]}.tex"
    if not (job.is_download or paratext_folder.is_project(folder)):
        warn(N_("it has no Settings.xml; name the Paratext project's own folder"), folder)
    is_decomposed = paratext_folder.is_decomposed(job, folder)
    entries = [in_form(entry, is_decomposed) for entry in _entries(job, folder)]
    files = {name: _tex([each for each in entries if len(each) - each.count("-") <= _LONGEST])}
    path = folder / name
    if path.is_file() and (old := read_bytes(path)) != files[name]:
        kept = earlier_name(path)
        files[kept.relative_to(folder).as_posix()] = old
        note(f"What {path.name} held is kept as {kept.name}.")
    return files


def _entries(job: Export, folder: Path) -> list[str]:
    """The project's own words come first, and its team's stars hold."""
    language, words = job.language, dict[str, int]()
    if paratext_folder.is_project(folder):
        starred = starred_entries([folder], job.options.encoding)
        language = with_starred(language, starred_words(starred, language.spelling))
    if books := None if job.options.words else paratext_folder.with_its_books(job, folder):
        words |= books.words
    if job.has_words or not words:
        words |= job.words
    job.limits.extend(limits_of_case(language))
    divided = in_lower_case(language, words).items()
    entries = ["-".join(parts) for word, parts in divided if parts[1:] and not _COMMANDS & {*word}]
    if len(entries) > _ROOM:
        message = N_(
            "PTXprint has room for {room:,} words, so the {count:,} rarest stay whole",
            room=_ROOM,
            count=len(entries) - _ROOM,
        )
        job.limits.append(HyphenatorWarning(message))
    return sorted(entries[:_ROOM])


def _tex(entries: list[str]) -> bytes:
    """PTXprint reads the file too, and takes each line with no backslash or brace for a word."""
    signs = sorted({*"".join(entries)} - {"-", *"abcdefghijklmnopqrstuvwxyz"})
    codes = [f'"{ord(sign):04X}' for sign in signs]
    lines = [
        '\\catcode"200C=12',
        '\\catcode"200D=12',
        # XeTeX stops at a sign that it does not take for a letter, such as an apostrophe.
        *(f"\\ifnum\\lccode{code}=0 \\global\\lccode{code}={code} \\fi" for code in codes),
        "\\hyphenation{",
        *entries,
        "}",
    ]
    return "".join(line + "\n" for line in lines).encode()
