"""Paratext's hyphenatedWords.txt."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from zlib import crc32

from hyphenator.hosts.export import Export, Guide
from hyphenator.model.log import CONFLICT
from hyphenator.support.errors import warn
from hyphenator.support.progress import note
from hyphenator.support.translation import N_
from hyphenator.text.decoding import read_text, split_lines
from hyphenator.text.records import Record
from hyphenator.text.spelling import SOFT_HYPHEN, breaks_between, pieces
from hyphenator.text.wordlists import PARATEXT_HEADER, PARATEXT_SETTING, paratext_marker
from hyphenator.training.adjusting import limits_of_case, warn_of_differing_stars

from . import in_form, in_lower_case, in_order, paratext_folder, spellings

COMMON_FILES = ("hyphenatedWords.txt",)
_ONLY_STARS = N_(
    "Only the starred words last in Paratext, which guesses the others anew whenever its Wordlist "
    "closes."
)
ADVICE = (
    "For Paratext. To merge it with a project's own, export into that folder. "
    f"{_ONLY_STARS} For PTXprint, export with --to ptxprint."
)
HOUSE_RULES = ("names", "shortest_word")
GUIDE = Guide(
    "Paratext",
    (
        N_("Close Paratext, and keep a copy of any hyphenatedWords.txt in the project's folder."),
        N_("Put this file there in its place."),
        _ONLY_STARS,
        N_(
            'To print from this list in PTXprint, set "Minimum affix" and "Minimum length" to 1, '
            'untick "Only Use Approved Hyphenation Words", press "Import List...", and turn on '
            "hyphenation. Our file for PTXprint needs fewer steps, and loses no word."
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
    marker = paratext_marker(old)
    header, approved, guessed = [], {}, []
    for line in filter(str.strip, split_lines(old)):
        entry = line.strip()
        if CONFLICT.match(entry):
            continue
        if entry.startswith("#") or PARATEXT_SETTING.fullmatch(entry):
            header.append(line)
        elif entry.startswith("*") and not _is_outdated(job, entry[1:].split(marker)):
            approved[line] = entry[1:].split(marker)
        else:
            guessed.append(entry)
    words = [in_form(entry.lstrip("*").replace(marker, ""), False) for entry in guessed]
    is_decomposed = paratext_folder.is_decomposed(job, folder, merged.replace(marker, ""))
    own = [*_own_entries(job, {*spellings(job), *words}, [*approved.values()], is_decomposed)]
    word_of = {line: "".join(parts) for line, parts in approved.items()}
    word_of |= {"*" * is_given + marker.join(parts): "".join(parts) for parts, is_given in own}
    if merged or not job.is_build:  # `build` gives the advice anyway
        warn_of_differing_stars(job.language, [Record(tuple(each)) for each in approved.values()])
        _tell_of_stars([*word_of])
    if not job.is_build or paratext_folder.is_project(folder):
        theirs = [entry for entry in guessed if marker in entry and not entry.startswith("*")]
        _warn_of_replaced(job, theirs, [*word_of])
        if history := job.language.history:
            history.add_sent_stars([Record(tuple(parts)) for parts, is_given in own if is_given])
    rank = {word: place for place, word in enumerate(in_order(word_of.values()))}
    header += [_FILLER] * (_HEADER_LINES - len(header))
    lines = header + sorted(word_of, key=lambda line: rank[word_of[line]])
    if not merged:
        lines[_HEADER_LINES - 1] = _seal_of(lines)
    line_end = "\r\n" if "\r" in old else "\n"
    return {_FILE_NAME: "".join(line + line_end for line in lines).encode("utf-8-sig")}


def _own_entries(
    job: Export, words: set[str], approved: list[list[str]], is_decomposed: bool
) -> Iterator[tuple[list[str], bool]]:
    """The pieces of each word that has no starred line yet, and whether a person gave them.

    Paratext wants each word once, in small letters. Only a person may tell two cases apart.
    """
    language, answers = job.language, job.language.answers
    lower, fold = language.spelling.lower, language.spelling.fold
    # Of several spellings, the one with the fewest capitals comes last.
    by_case = sorted(approved, key=lambda parts: -sum(map(str.isupper, "".join(parts))))
    settled = {fold("".join(parts)): [in_form(p, False) for p in parts] for parts in by_case}
    starred = {lower("".join(parts)) for parts in approved}
    forms = defaultdict(list)
    for word in words:
        forms[lower(word)].append(word)
    entries = {
        word: (parts, all(map(answers.given, forms[word])) and fold(word) not in language.cased)
        for word, parts in in_lower_case(language, words).items()
    }
    cased = {word: held for word in forms if (held := language.cased.get(fold(word)))}
    told_apart = [word for word in cased if all(answers.given(each.word) for each in cased[word])]
    for word in told_apart:
        entries.pop(word, None)
        given = {word, *(each.word for each in answers.words[fold(word)])}
        entries |= {each.word: ([*each.parts], True) for each in cased[word] if each.word in given}
    if len(told_apart) < len(cased):
        job.limits.extend(limits_of_case(language))
    # A compound gets its star as it was given, and the words in it get none.
    for each in (each for each in answers.in_print if fold(each.word) not in answers.words):
        entries[lower(each.word)] = [*map(lower, each.parts)], True
    written = {"".join(parts) for parts in approved}
    names = {each.word for word in told_apart for each in cased[word]} - {*told_apart}
    for word, (parts, is_given) in entries.items():
        if word in names:
            is_starred, theirs = in_form(word, is_decomposed) in written, None
        else:
            is_starred, theirs = (
                in_form(lower(word), is_decomposed) in starred,
                settled.get(fold(word)),
            )
        if is_starred:
            continue
        # Another spelling of a starred word follows it.
        if theirs and len("".join(theirs)) == len(word):
            parts, is_given = pieces(word, breaks_between(theirs)), False
        yield [in_form(part, is_decomposed) for part in parts], is_given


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


def _tell_of_stars(lines: list[str]) -> None:
    if (starred := sum(line.lstrip().startswith("*") for line in lines)) < len(lines):
        note(f"{starred:,} of the Paratext list's {len(lines):,} words are approved. {_ONLY_STARS}")


def _warn_of_replaced(job: Export, divided_before: list[str], lines: list[str]) -> None:
    def plain(entry: str) -> str:
        return job.language.spelling.lower(entry.strip().lstrip("*"))

    now = set(map(plain, lines))
    if replaced := sum(plain(entry) not in now for entry in divided_before):
        warn(
            N_(
                "the list had breaks in {total:,} words with no star, and those of {count:,} were "
                "replaced; to keep a word as it is, approve it in Paratext",
                total=len(divided_before),
                count=replaced,
            )
        )
