"""From any syllabifier's answers to patterns that give the same answers."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import regex

from ..text.spelling import Breaks, Minimums, count_letters, has_clusters, pieces, printable
from ..text.words import Array
from .automaton import Automaton
from .batch import mask_of, pack, within_minimums
from .cover import Targets
from .defaults import DefaultCuts
from .generate import add_exceptions, generate
from .inventing import NEAR_REAL_WORDS, invent_words, wander
from .notation import FORBID, merge, whole_word
from .nuclei import Stretches, SyllableShape
from .patternset import PatternSet

Margins = Callable[[Sequence[str]], Array]  # for each gap of `pack(words)`; above 0 it breaks
Syllabify = Callable[[Sequence[str]], list[Breaks]]

_INVENTED_WORDS = 200_000
_EXTRA_WORDS = 40_000
_GUIDING_WORDS = 120_000
_PER_REAL_WORD = 40
_LONG_WORD = 8
_MOST_PAIRS = 50_000  # of vowel and consonant, which the guarantee spells out; no alphabet has more
_DICTIONARY = 1000  # examples
_WALKS, _WALKS_A_WORD = 1_500_000, 14
_CAREFUL_WALKS = 300_000
_SURE = 1.2  # the margin at which a guess counts for three quarters of a real word
_MARK = regex.compile(r"[\p{M}\p{GCB=Extend}\p{GCB=SpacingMark}\p{GCB=V}\p{GCB=T}]")


def compile_patterns(
    words: Sequence[str],
    syllabify: Syllabify,
    left: int,
    right: int,
    examples: Mapping[str, Breaks],
    shape: SyllableShape | None = None,
    margins: Margins | None = None,
    made_up: int | None = None,
) -> PatternSet:
    """Patterns that break each of `words` as its example says, or else as `syllabify` does.

    `made_up` limits the further words that a slow method is asked about.
    """
    minimums = Minimums(left, right)
    if shape and shape.peaks and words and len(shape.peaks) * len(shape.consonants) < _MOST_PAIRS:
        return PatternSet(
            _guarded(words, syllabify, minimums, examples, shape, margins, made_up), left, right
        )
    untaught = [word for word in words if word not in examples]
    real = dict(zip(untaught, syllabify(untaught), strict=True)) | dict(examples)
    is_dictionary, letters = len(examples) >= _DICTIONARY, "".join(real)
    if has_clusters(letters):  # the masks see to the minimums, but know nothing of graphemes
        real = {word: printable(word, breaks, left, right) for word, breaks in real.items()}
    if margins and is_dictionary:
        lines = generate(_distilled(real, margins, minimums))
    else:
        count = min(
            _GUIDING_WORDS if is_dictionary else _INVENTED_WORDS, _PER_REAL_WORD * len(real)
        )
        everything = real | _guesses(
            real, syllabify, count if made_up is None else made_up, minimums
        )
        batch = pack(list(everything))
        counted = within_minimums(batch, left, right) & ~before_marks(batch)
        # A method that has learned a dictionary's whims is not worth following into every corner.
        binding = _within(real, counted) if is_dictionary else counted
        lines = generate(
            Targets(batch, mask_of(batch, list(everything.values())), counted, binding)
        )
    guards = _guards(shape or SyllableShape((), ()), set(letters))
    patterns = PatternSet(merge([*lines, *guards]), left, right)
    if shape and (shape.multigraphs or shape.signs):
        return replace(patterns, lines=merge([*patterns.lines, *_as_asked(patterns, examples)]))
    return patterns


def _within(real: Mapping[str, Breaks], gaps: Array) -> Array:
    """Those of a batch's gaps that lie in its first words."""
    first = gaps.copy()
    first[sum(map(len, real)) + len(real) :] = False
    return first


def _guesses(
    real: Mapping[str, Breaks], syllabify: Syllabify, count: int, minimums: Minimums
) -> dict[str, Breaks]:
    invented = invent_words(list(real), list(real.values()), count)
    # A long word with no break is one that the method rejects, which says nothing of its parts.
    guesses = {
        word: breaks
        for word, breaks in zip(invented, syllabify(invented), strict=True)
        if breaks or len(word) < _LONG_WORD
    }
    if count_letters(letters := "".join(real)) < len(letters):
        return {word: printable(word, breaks, *minimums) for word, breaks in guesses.items()}
    return guesses


def _distilled(real: Mapping[str, Breaks], margins: Margins, minimums: Minimums) -> Targets:
    """The real words, and many more that a tagger labels. Where it hesitates, they count little."""
    invented = wander(list(real), min(_WALKS, _WALKS_A_WORD * len(real)))
    guessed, own = margins(invented)[1:], pack(list(real))
    batch = np.concatenate([own, pack(invented)[1:]])
    wanted = np.concatenate([mask_of(own, list(real.values())), guessed > 0])
    weights = np.concatenate([np.ones(len(own), np.float32), np.tanh(np.abs(guessed) / _SURE)])
    counted = within_minimums(batch, *minimums) & ~before_marks(batch)
    return Targets(
        batch, wanted, counted, _within(real, counted), weights=weights, long_until=len(own)
    )


def _guarded(
    words: Sequence[str],
    syllabify: Syllabify,
    minimums: Minimums,
    examples: Mapping[str, Breaks],
    shape: SyllableShape,
    margins: Margins | None,
    made_up: int | None,
) -> list[str]:
    """Patterns that leave no piece of any word without a nucleus, unless its example does."""
    answers, batch = syllabify(words), pack(words)
    stretches, guards = Stretches(batch, shape), _guards(shape, set("".join(words)))
    allowed = Automaton(guards).levels(batch) == 0
    own = stretches.sound(mask_of(batch, answers) & allowed)
    defaults = DefaultCuts(batch, stretches, own, shape).patterns(syllabify, made_up)

    real = dict(zip(words, answers, strict=True)) | dict(examples)
    count = min(_EXTRA_WORDS, _PER_REAL_WORD * len(words)) if made_up is None else made_up // 2
    batch, breaks, weights = (
        _weighed(real, margins, count, minimums)
        if margins
        else _plain(real, _guesses(real, syllabify, count, minimums), minimums)
    )
    stretches = Stretches(batch, shape)
    counted = within_minimums(batch, *minimums) & (Automaton(guards).levels(batch) == 0)
    wanted = stretches.sound(breaks & counted)
    counted |= np.isin(stretches.of_gap, stretches.of_gap[wanted])
    targets = Targets(
        batch, wanted, counted, _within(real, counted), reach=stretches.reach(), weights=weights
    )
    lines = merge([*add_exceptions(defaults, targets, shape), *guards])
    return merge([*lines, *_as_asked(PatternSet(lines, *minimums), examples)])


class _Lessons(NamedTuple):
    """Real words and then made-up ones, with a mask of their breaks and each gap's weight."""

    batch: Array
    breaks: Array
    weights: Array | None = None


def _plain(
    real: Mapping[str, Breaks], guesses: Mapping[str, Breaks], minimums: Minimums
) -> _Lessons:
    if has_clusters("".join(real)):
        real = {word: printable(word, breaks, *minimums) for word, breaks in real.items()}
    batch = pack([*real, *guesses])
    return _Lessons(batch, mask_of(batch, [*real.values(), *guesses.values()]))


def _weighed(
    real: Mapping[str, Breaks], margins: Margins, joins: int, minimums: Minimums
) -> _Lessons:
    """A break for print hangs on the whole word, so the made-up ones are many and lifelike."""
    words, own = list(real), _plain(real, {}, minimums)
    walked = wander(words, min(_CAREFUL_WALKS, _WALKS_A_WORD * len(words)), NEAR_REAL_WORDS)
    everything = [*words, *invent_words(words, list(real.values()), joins // 4), *walked]
    found = margins(everything)
    breaks = np.concatenate([own.breaks, found[len(own.batch) :] > 0])
    return _Lessons(pack(everything), breaks, np.abs(found))


def _guards(shape: SyllableShape, signs: set[str]) -> list[str]:
    ban = str(FORBID)
    guards = [*mark_guards(signs), *(ban + sign for sign in shape.signs)]
    for each in shape.multigraphs:
        guards.append(ban.join(each))
        if each in shape.consonants and each[-1] in shape.peaks:  # the u of qu is no nucleus
            guards += [each + ban + vowel for vowel in shape.peaks]
    return guards


def _as_asked(patterns: PatternSet, examples: Mapping[str, Breaks]) -> list[str]:
    """An example that goes against the guards gets a pattern for that word alone."""
    wanted = {
        word: printable(word, breaks, *patterns.minimums) for word, breaks in examples.items()
    }
    return [
        whole_word("-".join(pieces(word, breaks)))
        for (word, breaks), found in zip(wanted.items(), patterns.breaks(list(wanted)), strict=True)
        if found != breaks
    ]


def before_marks(batch: Array) -> Array:
    codes = np.flatnonzero(np.bincount(batch)).tolist()
    return np.isin(batch, [code for code in codes if _MARK.match(chr(code))])


def mark_guards(signs: Iterable[str]) -> list[str]:
    """TeX and libhyphen know nothing of graphemes, so the patterns forbid a break before a mark."""
    return [f"{FORBID}{sign}" for sign in signs if _MARK.match(sign)]
