"""From any syllabifier's answers to patterns that give the same answers."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
import regex

from ..text.spelling import Breaks, Minimums, count_letters, graphemes, has_clusters, pieces
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import Array
from .automaton import Automaton
from .batch import mask_of, pack, within_minimums
from .defaults import DefaultCuts
from .generate import Targets, add_exceptions, generate
from .notation import FORBID, merge, whole_word
from .nuclei import Stretches, SyllableShape
from .patternset import PatternSet

Syllabify = Callable[[Sequence[str]], list[Breaks]]

_INVENTED_WORDS = 200_000
_EXTRA_WORDS = 40_000
_GUIDING_WORDS = 120_000
_PER_REAL_WORD = 40
_PER_JOIN = 2
_LONG_WORD = 8
_DICTIONARY = 1000  # examples
_SHORTEST_HEAD = 4
_LONGEST_TAIL = 7  # what lies further from the join teaches nothing new
_MARK = regex.compile(r"[\p{M}\p{GCB=Extend}\p{GCB=SpacingMark}\p{GCB=V}\p{GCB=T}]")


def compile_patterns(
    words: Sequence[str],
    syllabify: Syllabify,
    left: int,
    right: int,
    examples: Mapping[str, Breaks],
    shape: SyllableShape | None = None,
) -> PatternSet:
    """Patterns that break each of `words` as its example says, or else as `syllabify` does."""
    if shape and shape.peaks and words:
        return PatternSet(
            _guarded(words, syllabify, Minimums(left, right), examples, shape), left, right
        )
    untaught = [word for word in words if word not in examples]
    real = dict(zip(untaught, syllabify(untaught), strict=True)) | dict(examples)
    is_dictionary = len(examples) >= _DICTIONARY
    count = min(_GUIDING_WORDS if is_dictionary else _INVENTED_WORDS, _PER_REAL_WORD * len(real))
    invented = invent_words(list(real), list(real.values()), count)
    # A long word with no break is one that the method rejects, which says nothing of its parts.
    guesses = zip(invented, syllabify(invented), strict=True)
    everything = real | {
        word: breaks for word, breaks in guesses if breaks or len(word) < _LONG_WORD
    }
    # The mask below sees to the minimums, but knows nothing of graphemes and accents.
    if has_clusters(letters := "".join(real)):
        checked = everything if count_letters(letters) < len(letters) else real
        everything |= {
            word: printable(word, breaks, left, right) for word, breaks in checked.items()
        }
    batch = pack(list(everything))
    counted = within_minimums(batch, left, right) & ~before_marks(batch)
    binding = counted.copy()
    if is_dictionary:
        # A method that has learned a dictionary's whims is not worth following into every corner.
        binding[len(pack(list(real))) :] = False
    lines = generate(Targets(batch, mask_of(batch, list(everything.values())), counted, binding))
    guards = _guards(shape or SyllableShape((), ()), set(letters))
    patterns = PatternSet(merge([*lines, *guards]), left, right)
    if shape and (shape.multigraphs or shape.signs):
        return replace(patterns, lines=merge([*patterns.lines, *_as_asked(patterns, examples)]))
    return patterns


def _guarded(
    words: Sequence[str],
    syllabify: Syllabify,
    minimums: Minimums,
    examples: Mapping[str, Breaks],
    shape: SyllableShape,
) -> list[str]:
    """Patterns that leave no piece of any word without a nucleus, unless its example does."""
    answers, batch = syllabify(words), pack(words)
    stretches, guards = Stretches(batch, shape), _guards(shape, set("".join(words)))
    allowed = Automaton(guards).levels(batch) == 0
    own = stretches.sound(mask_of(batch, answers) & allowed)
    defaults = DefaultCuts(batch, stretches, own, shape).patterns(syllabify)

    invented = invent_words(words, answers, min(_EXTRA_WORDS, _PER_REAL_WORD * len(words)))
    real = dict(zip(words, answers, strict=True)) | dict(examples)
    guesses = zip(invented, syllabify(invented), strict=True)
    everything = real | {
        word: breaks for word, breaks in guesses if breaks or len(word) < _LONG_WORD
    }
    batch = pack(list(everything))
    stretches = Stretches(batch, shape)
    counted = within_minimums(batch, *minimums) & (Automaton(guards).levels(batch) == 0)
    letters = "".join(real)
    if has_clusters(letters):
        everything = {
            word: printable(word, breaks, *minimums) for word, breaks in everything.items()
        }
    wanted = stretches.sound(mask_of(batch, list(everything.values())) & counted)
    counted |= np.isin(stretches.of_gap, stretches.of_gap[wanted])
    binding = counted.copy()
    binding[len(pack(list(real))) :] = False
    targets = Targets(batch, wanted, counted, binding, reach=stretches.reach())
    lines = merge([*add_exceptions(defaults, targets, shape), *guards])
    return merge([*lines, *_as_asked(PatternSet(lines, *minimums), examples)])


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


def printable(word: str, breaks: Breaks, left: int, right: int) -> Breaks:
    """The breaks between graphemes with enough letters on each side, accents not counted."""
    if not has_clusters(word):
        return tuple(gap for gap in breaks if left <= gap <= len(word) - right)
    boundaries = set(np.cumsum([len(each) for each in graphemes(word)]).tolist())
    return tuple(
        gap
        for gap in breaks
        if gap in boundaries
        and count_letters(word[:gap]) >= left
        and count_letters(word[gap:]) >= right
    )


def before_marks(batch: Array) -> Array:
    codes = np.flatnonzero(np.bincount(batch)).tolist()
    return np.isin(batch, [code for code in codes if _MARK.match(chr(code))])


def mark_guards(signs: Iterable[str]) -> list[str]:
    """TeX and libhyphen know nothing of graphemes, so the patterns forbid a break before a mark."""
    return [f"{FORBID}{sign}" for sign in signs if _MARK.match(sign)]


def invent_words(words: Sequence[str], breaks: Sequence[Breaks], count: int) -> list[str]:
    """Heads and tails of real words joined anew, which show how unseen words would break.

    Joins are at syllable boundaries, as in real unseen words. Rare codas and onsets get more
    than their share, since the corpus shows the fewest of their combinations.
    """
    heads, tails = defaultdict(list), defaultdict(list)
    for word, gaps in zip(words, breaks, strict=True):
        size = len(word)
        for gap in (*(gaps or ([size // 2] if size > 3 and word.isalpha() else [])), size):
            # A long head loses its first syllables, but a prefix stays at the word's start.
            index = gap > _LONGEST_TAIL and bisect_right(gaps, gap - _SHORTEST_HEAD)
            head = word[gaps[index - 1] : gap] if index else word[:gap]
            tail = word[gap : gap + _LONGEST_TAIL] or word[:_LONGEST_TAIL]
            heads[head[-2:]].append(head)
            tails[tail[:3]].append(tail)
    if not words:
        return []
    # A language with few kinds of join has shown them all sooner.
    count = min(count, _PER_JOIN * len(heads) * len(tails))
    chance = np.random.RandomState(0)

    def draw(groups: Mapping[str, list[str]]) -> Iterable[str]:
        members = [member for group in groups.values() for member in group]
        sizes = np.array([len(group) for group in groups.values()])
        weights = np.repeat(sizes**-0.5, sizes)
        return map(
            members.__getitem__,
            chance.choice(len(members), count, p=weights / weights.sum()).tolist(),
        )

    real = set(words)
    joined = dict.fromkeys(map(str.__add__, draw(heads), draw(tails)))
    return [word for word in joined if word not in real and len(word) <= LONGEST_LEARNED]
