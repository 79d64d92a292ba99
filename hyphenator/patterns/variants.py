"""More spellings of the same patterns, for hosts that fold nothing but case."""

import unicodedata
from collections.abc import Iterable, Sequence, Set
from itertools import product

from ..text.spelling import APOSTROPHES, Breaks, Spelling
from ..text.words import Array, text_of
from .batch import mask_of, pack, within_minimums, words_of
from .generate import amend
from .guards import before_marks, mark_guards
from .inventing import as_one, by_joining
from .notation import EDGE, FORBID, letters_of, merge, parse, spell
from .patternset import PatternSet
from .targets import Targets

_MOST_MIXED_APOSTROPHES = 2  # in one pattern; the spellings multiply with each
_INVENTED_WORDS = 20_000  # enough to keep the added patterns from spreading


def with_apostrophes(lines: Iterable[str], spelling: Spelling) -> list[str]:
    if not spelling.apostrophe_inside:
        return list(lines)
    # The guard also lets a reader of the bare list see that all three are letters.
    variants = [f"{EDGE}{FORBID}{apostrophe}" for apostrophe in APOSTROPHES]
    lines = list(lines)
    if not spelling.apostrophe_last:
        # Hosts take a closing quote for a letter, which must not count toward the minimum.
        chars = set(letters_of("".join(lines))) - {EDGE}
        lines += [f"{FORBID}{char}'{EDGE}" for char in chars]
    for line in lines:
        first, *rest = line.split("'")
        if len(rest) > _MOST_MIXED_APOSTROPHES:
            variants += [line.replace("'", apostrophe) for apostrophe in APOSTROPHES]
        else:
            for choice in product(APOSTROPHES, repeat=len(rest)):
                variants.append(first + "".join(map(str.__add__, choice, rest)))
    return merge(variants)


def decomposed(text: str) -> str:
    return unicodedata.normalize("NFD", text)


def decomposed_breaks(word: str, breaks: Breaks) -> Breaks:
    return tuple(len(decomposed(word[:gap])) for gap in breaks)


def with_decomposed(patterns: PatternSet, words: Sequence[str]) -> list[str]:
    """Patterns that also break the NFD form of `words`, and treat NFC text as before.

    Decomposing the patterns is not enough: `1ba` does not match `bá`, but does match its NFD
    form. Such errors are mended by patterns that hold a decomposed letter.
    """
    lines = list(patterns.lines)
    if all(decomposed(word) == word for word in words):
        return lines
    real = pack(words)
    words = [*words, *words_of(as_one(by_joining(real, patterns.mask(real), _INVENTED_WORDS)))]
    changing = [word for word in words if decomposed(word) != word]
    answers = list(map(decomposed_breaks, changing, patterns.breaks(changing)))
    batch = pack([decomposed(word) for word in changing])
    counted = within_minimums(batch, patterns.left, patterns.right) & ~before_marks(batch)
    lines += map(decomposed, patterns.lines)
    lines += mark_guards(set(decomposed("".join(changing))))
    return amend(
        lines,
        Targets(
            batch, mask_of(batch, answers), counted, counted, required=_decomposed_marks(batch)
        ),
    )


def _decomposed_marks(batch: Array) -> Array:
    """The marks that NFC would join to the character before them."""
    text = text_of(batch)
    marks = before_marks(batch)
    for place in marks.nonzero()[0].tolist():
        marks[place] = not unicodedata.is_normalized("NFC", text[place - 1 : place + 1])
    return marks


def with_hard_hyphens(lines: Sequence[str]) -> list[str]:
    """Make `-` a word edge for a host that passes `well-known` as one word."""
    chars = set(letters_of("".join(lines))) - {EDGE, "-"}
    variants = [*lines, f"{FORBID}-{FORBID}"]
    variants += [guard for char in chars for guard in (f"-{char}{FORBID}", f"{FORBID}{char}-")]
    for line in lines:
        if EDGE in line:
            variants += [
                line.replace(EDGE, "-", 1),
                line.replace(EDGE, "-"),
                "-".join(line.rsplit(EDGE, 1)),
            ]
    return merge(variants)


def without_letters(lines: Sequence[str], lost: Set[str], letters: Set[str]) -> list[str]:
    """For a host that cannot be told of the `lost` letters, such as digits.

    A ban like `７2w` is lost with them, and `1wa` would then break after the digit. So each break
    at a pattern's end gets every other letter beside it: `a1wa`, `e1wa` and so on.
    """
    kept = []
    for line in filter(lost.isdisjoint, lines):
        own, (first, *inner, last) = parse(line)
        kept.append(spell(own, (first * (1 - first % 2), *inner, last * (1 - last % 2))))
        blank = (0,) * len(own)
        for letter in letters - lost - {EDGE}:
            if first % 2 and not own.startswith(EDGE):
                kept.append(spell(letter + own, (0, first, *blank)))
            if last % 2 and not own.endswith(EDGE):
                kept.append(spell(own + letter, (*blank, last, 0)))
    return merge(line for line in kept if line != letters_of(line))
