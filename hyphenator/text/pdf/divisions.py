"""The words that a book's lines divide, and what the file itself says of each hyphen."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, chain

import regex

from ..rejoining import HYPHENS, Joint, Usage, divides_a_word
from ..spelling import SOFT_HYPHEN
from .callers import Callers, runs_beside_hyphen
from .flow import Fit, Flow
from .hyphens import LooseEnd, PrintedHyphen
from .lines import Line
from .margins import usual_step, without_margins

# Chromium names the hyphens that it adds so. Typst calls them soft hyphens.
_TRUE_HYPHEN = "\u2010"
_PART_OF_A_WORD = regex.compile(r"[\p{L}\p{M}\ufffd]['’]?.$")


@dataclass(eq=False)
class _Division:
    line: Line
    number: int
    next_line: Line
    head: str
    tail: str
    is_repeated: bool
    is_below: bool  # the next line is the one under it, and not the start of another block
    is_unclear: bool = False
    is_added: bool | None = None  # by the typesetter; None where the file does not say
    joint: Joint = Joint.SOFT


def read_divisions(
    pages: list[list[Line]], is_word: Callable[[str], bool]
) -> tuple[list[str], list[PrintedHyphen], list[LooseEnd]]:
    """The book's words, rejoined, its hyphens, and the lines that could not be followed."""
    step = usual_step(pages)
    pages = without_margins(pages, step)
    lines = [line for page in pages for line in page]
    runs = {line: line.text.split() for line in lines}
    divisions = _divisions(pages, step, set(chain(*runs.values())), is_word)
    runs |= {line: line.text.split() for line in lines if line.marked}  # with callers set apart
    tails = {division.next_line for division in divisions.values()}
    whole = (runs[line][line in tails : -1 if line in divisions else None] for line in lines)
    usage = Usage("\n".join(map(" ".join, whole)), is_word)
    words = _divided_words(divisions)
    halves = {
        division: ("".join([d.head for d in word[: at + 1]]), "".join([d.tail for d in word[at:]]))
        for word in words
        for at, division in enumerate(word)
    }
    _read_signs(halves, lines, usage)
    usage.study(halves.values())
    for division, (head, tail) in halves.items():
        is_added = False if division.is_repeated else division.is_added
        division.joint = usage.joint(head, tail, is_added)
        is_name = division.is_below and tail[:1].isupper()
        if _may_be_a_stray(division, usage):
            division.joint = Joint.HARD
        is_settled = is_added is False or is_name or usage.is_known_hard(head, tail)
        is_before_number = tail[:1].isdecimal() and head[-1:].isalpha()
        division.is_unclear = not is_settled and (division.joint is Joint.HARD or is_before_number)
    tokens = _rejoined(runs, words)
    counts = dict(zip(tokens, accumulate(map(len, tokens.values())), strict=True))
    loose = [
        LooseEnd(line.page, number, line.text)
        for page in pages
        for number, line in enumerate(page, 1)
        if line.hyphen and divisions.get(line) not in halves and _PART_OF_A_WORD.search(line.text)
    ]
    return [*chain(*tokens.values())], _printed(divisions, words, counts), loose


def _may_be_a_stray(division: _Division, usage: Usage) -> bool:
    """A capital that starts another block, and makes no known word, is seldom the word's rest."""
    head, tail = division.head, division.tail
    is_other_case = head[-1:].islower() and tail[:1].isupper()
    return is_other_case and not (division.is_below or usage.is_known_solid(head, tail))


def _divisions(
    pages: list[list[Line]], step: float, runs: set[str], is_word: Callable[[str], bool]
) -> dict[Line, _Division]:
    flow, divisions, taken = Flow(pages, step, is_word), {}, set()
    known = set(_bare_words(" ".join(runs)))

    def is_known(run: str) -> bool:
        return any(word in known or is_word(word) for word in _bare_words(run))

    callers = Callers(chain(*pages), is_known)

    def fit(line: Line, following: Line) -> Fit:
        head, tail = runs_beside_hyphen(*callers.readings(line, following))
        if not divides_a_word(head, tail) or following in taken:
            return Fit.NONE
        is_in_same_case = tail.isupper() if head.isupper() and head[1:] else not tail[0].isupper()
        if is_in_same_case and tail[0].isalpha():
            return Fit.SAME_CASE_AND_KNOWN if is_known(head + tail) else Fit.SAME_CASE
        is_a_name = is_known(head + tail) or is_known(f"{head}-{tail}")
        return Fit.OTHER_CASE_BUT_KNOWN if is_a_name else Fit.OTHER_CASE

    for page in pages:
        for place, line in enumerate(page):
            if not line.hyphen or not line.text[-2:-1].strip():
                continue
            following = flow.next_line(line, place, partial(fit, line))
            if following is None or following in taken:
                continue
            if line.marked or following.marked:
                callers.set_apart(line, following)
            head, tail = runs_beside_hyphen(line.text, following.text)
            if divides_a_word(head, tail):
                taken.add(following)
                is_repeated = tail[0] in HYPHENS
                is_below = flow.is_one_step_down(line, following)
                divisions[line] = _Division(
                    line, place + 1, following, head, tail[is_repeated:], is_repeated, is_below
                )
    return divisions


def _bare_words(text: str) -> list[str]:
    return [word.strip('.,;:!?()«»“”"¿¡') for word in text.casefold().split()]


def _divided_words(divisions: dict[Line, _Division]) -> list[list[_Division]]:
    """The divisions of each word. A line may hold nothing but the middle of one."""
    onward = {
        division: divisions[division.next_line]
        for division in divisions.values()
        if division.next_line in divisions and " " not in division.next_line.text
    }
    for division, later in onward.items():
        later.head = division.tail = division.tail[:-1]
    middles = set(onward.values())
    words = [[division] for division in divisions.values() if division not in middles]
    for word in words:
        while word[-1] in onward:
            word.append(onward[word[-1]])
    return words


def _read_signs(halves: dict[_Division, tuple[str, str]], lines: list[Line], usage: Usage) -> None:
    """Where the added hyphens have a sign of their own, the others were typed.

    Fonts are taken one by one, since Chromium adds a plain hyphen in a font that has no other.
    """
    text = "\n".join(line.text for line in lines)
    is_typed_too = _TRUE_HYPHEN in text and regex.search(rf"\w{_TRUE_HYPHEN}\w", text)
    added = set() if is_typed_too else {_TRUE_HYPHEN}
    if not any(line.prints_soft_hyphen for line in lines):
        added.add(SOFT_HYPHEN)
    fonts = defaultdict(list)
    for division in halves:
        fonts[division.line.hyphen_font].append(division)
    for divisions in fonts.values():
        marked = [division for division in divisions if division.line.hyphen in added]
        plain = [division for division in divisions if division.line.hyphen not in added]
        for division in marked:
            division.is_added = True
        has_marks = len(marked) > len(plain) / 10
        typed = [division for division in plain if has_marks or division.line.hyphen_is_typed]
        # Some files mark a part of the added hyphens only, and some fonts mark every hyphen.
        solid = (usage.is_known_solid(*halves[division]) for division in plain)
        if typed and sum(solid) <= 1 + len(plain) / 5:
            for division in typed:
                division.is_added = False


def _spelled(word: list[_Division]) -> str:
    return "".join([division.joint + division.tail for division in word])


def _rejoined(signs: dict[Line, list[str]], words: list[list[_Division]]) -> dict[Line, list[str]]:
    """`signs` has the runs of each line, and is changed."""
    for word in words:
        signs[word[0].line][-1] = word[0].head + _spelled(word)
        for division in word:
            signs[division.next_line][0] = ""
    for line in {each for word in words for one in word for each in (one.line, one.next_line)}:
        signs[line] = " ".join(signs[line]).split()
    return signs


def _printed(
    divisions: dict[Line, _Division], words: list[list[_Division]], counts: dict[Line, int]
) -> list[PrintedHyphen]:
    """counts: of the runs of signs up to each line's end."""
    halves, tokens = {}, {each: counts[word[0].line] - 1 for word in words for each in word}
    for word in words:
        for at, division in enumerate(word):
            head = word[0].head + _spelled(word[:at])
            tail = division.tail + _spelled(word[at + 1 :])
            halves[division] = head.rpartition(" ")[2], tail.partition(" ")[0]
    hyphens, above = [], dict[Line, int]()
    for line, division in divisions.items():
        if division not in halves:
            continue
        following, in_a_row = division.next_line, above.get(line, 0) + 1
        if following.page == line.page and following.y < line.y:
            above[following] = in_a_row
        hyphens.append(
            PrintedHyphen(
                *halves[division],
                page=line.page,
                line=division.number,
                next_page=following.page,
                text=line.text,
                next_text=following.text,
                in_a_row=in_a_row,
                is_hard=division.joint is not Joint.SOFT,
                is_unclear=division.is_unclear,
                token=tokens[division],
            )
        )
    return hyphens
