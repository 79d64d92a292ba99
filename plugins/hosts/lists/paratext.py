"""Paratext's hyphenatedWords.txt, which PTXprint reads too."""

from pathlib import Path
from zlib import crc32

from hyphenator.hosts.export import Export, Guide
from hyphenator.model.log import CONFLICT
from hyphenator.support.progress import note
from hyphenator.support.translation import N_
from hyphenator.text.decoding import read_text, split_lines
from hyphenator.text.records import Record
from hyphenator.text.spelling import SOFT_HYPHEN, breaks_between, pieces
from hyphenator.text.wordlists import PARATEXT_HEADER, PARATEXT_SETTING, paratext_marker
from hyphenator.training.adjusting import warn_of_differing_stars

from . import in_order, spellings

_PTXPRINT = (
    'PTXprint divides only the approved (*) words, unless you untick "Only Use Approved '
    'Hyphenation Words" there.'
)
COMMON_FILES = ("hyphenatedWords.txt",)
ADVICE = (
    "For Paratext and PTXprint. To merge it with a project's own, export into that folder. "
    + _PTXPRINT
)
HOUSE_RULES = ("names", "shortest_word")
GUIDE = Guide(
    N_("Paratext and PTXprint"),
    (
        N_("Close Paratext, and keep a copy of any hyphenatedWords.txt in the project's folder."),
        N_("Put this file there in its place."),
        N_(
            "Turn on hyphenation in PTXprint. It divides only the words that you approved, "
            'unless you untick "Only Use Approved Hyphenation Words".'
        ),
    ),
    needs_words=True,
)
_FILE_NAME = "hyphenatedWords.txt"
# PTXprint skips this many lines, whatever they hold.
_HEADER_LINES = 8
_FILLER = "#PTXprint reads words from the ninth line on."
_SEAL = "#Hyphenator's checksum, which shows whether anybody has changed this list: "
_NEW_FILE = "\r\n".join(
    [
        f"{PARATEXT_HEADER} v2.0",
        "#A * before a word marks it as approved; Hyphenator never changes those.",
        'HardHyphen = "-"',
        'SoftHyphen = "="',
        f'SoftHyphenOut = "{SOFT_HYPHEN}"',
        'HyphenatedMarkers = "cd iex im imi imq ip ipi ipq ipr m mi nb p p1 p2 p3 '
        'ph ph1 ph2 ph3 pi pi1 pi2 pi3 pm pmc pmo pmr"',
    ]
)


def export(job: Export, folder: Path) -> dict[str, bytes]:
    """A list already in the folder keeps its header, its approved entries and all its words."""
    merged = _list_to_merge(job, folder / _FILE_NAME)
    old = merged or _NEW_FILE
    marker, fold = paratext_marker(old), job.language.spelling.fold
    header, approved, words = [], {}, spellings(job)
    for line in filter(str.strip, split_lines(old)):
        entry = line.strip()
        if CONFLICT.match(entry):
            continue
        if entry.startswith("#") or PARATEXT_SETTING.fullmatch(entry):
            header.append(line)
        elif entry.startswith("*") and not _is_outdated(job, entry[1:].split(marker)):
            approved[line] = entry[1:].split(marker)
        else:
            words.add(entry.lstrip("*").replace(marker, ""))
    # Of several spellings, the one with the fewest capitals comes last.
    by_case = sorted(approved.values(), key=lambda parts: -sum(map(str.isupper, "".join(parts))))
    settled = {fold("".join(parts)): parts for parts in by_case}
    answers = job.language.answers
    # A compound gets its star as it was given, and the words in it get none.
    whole = {each.word: each for each in answers.in_print if fold(each.word) not in answers.words}
    open_words = sorted({*words, *whole} - {"".join(parts) for parts in approved.values()})
    word_of = {line: "".join(parts) for line, parts in approved.items()}
    for word, entry in zip(open_words, job.language.hyphenate_all(open_words, marker), strict=True):
        # Another spelling of an approved word follows it.
        parts = None if fold(word) in job.language.cased else settled.get(fold(word))
        if parts and len("".join(parts)) == len(word):
            word_of[marker.join(pieces(word, breaks_between(parts)))] = word
        elif not parts:
            entry = marker.join(whole[word].parts) if word in whole else entry
            word_of["*" * bool(answers.given(word)) + entry] = word
    if merged or not job.is_build:  # `build` gives the advice anyway
        starred = sum(line.lstrip().startswith("*") for line in word_of)
        _tell_of_stars(job, by_case, starred, len(word_of))
    rank = {word: place for place, word in enumerate(in_order(word_of.values()))}
    header += [_FILLER] * (_HEADER_LINES - len(header))
    lines = header + sorted(word_of, key=lambda line: rank[word_of[line]])
    if not merged:
        lines[_HEADER_LINES - 1] = _seal_of(lines)
    line_end = "\r\n" if "\r" in old else "\n"
    return {_FILE_NAME: "".join(line + line_end for line in lines).encode("utf-8-sig")}


def _list_to_merge(job: Export, path: Path) -> str:
    """One that is still as we wrote it holds nobody's work, and its stars may be out of date."""
    text = read_text(path, job.options.encoding).strip() if path.exists() else ""
    lines = split_lines(text)
    history = job.language.history
    found = "" if history and _seal_of(lines) in lines else text
    return history.team_list(found) if history else found


def _is_outdated(job: Export, parts: list[str]) -> bool:
    history = job.language.history
    return bool(history and history.is_outdated(Record(tuple(parts))))


def _seal_of(lines: list[str]) -> str:
    """For the last line of the header, from all the others."""
    others = "\n".join([*lines[: _HEADER_LINES - 1], *lines[_HEADER_LINES:]])
    return f"{_SEAL}{crc32(others.encode()):08x}"


def _tell_of_stars(job: Export, approved: list[list[str]], starred: int, words: int) -> None:
    warn_of_differing_stars(job.language, [Record(tuple(parts)) for parts in approved])
    if starred < words:
        note(f"{starred:,} of the Paratext list's {words:,} words are approved. {_PTXPRINT}")
