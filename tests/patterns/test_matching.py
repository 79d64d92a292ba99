import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hyphenator.patterns import automaton
from hyphenator.patterns.automaton import Automaton
from hyphenator.patterns.batch import breaks_of, pack, within_minimums
from hyphenator.patterns.notation import close, close_over, merge, parse
from hyphenator.patterns.patternset import CompoundLevel, PatternSet

PATTERNS = st.lists(st.from_regex(r"\.?[1-9]?([abж𐐨][1-9]?){1,9}\.?", fullmatch=True), max_size=25)
WORDS = st.lists(st.text("abж𐐨x", min_size=1, max_size=40), max_size=20)


def by_definition(patterns, word):
    padded = f".{word}."
    levels = [0] * (len(padded) + 1)
    for letters, digits in map(parse, patterns):
        for start in range(len(padded)):
            if padded.startswith(letters, start):
                for gap, digit in enumerate(digits, start):
                    levels[gap] = max(levels[gap], digit)
    return tuple(gap for gap in range(1, len(word)) if levels[gap + 1] % 2)


def as_in_libhyphen(patterns, words):
    return PatternSet(patterns, 1, 1, compounds=CompoundLevel([], 1, 1)).breaks(words)


@pytest.mark.parametrize("largest_table", [0, 1 << 24])
@given(PATTERNS, WORDS)
def test_the_automaton_follows_liangs_definition(monkeypatch, largest_table, patterns, words):
    monkeypatch.setattr(automaton, "_LARGEST_TABLE", largest_table)
    expected = [by_definition(patterns, word) for word in words]
    assert PatternSet(patterns, 1, 1).breaks(words) == expected
    assert as_in_libhyphen(close(patterns), words) == expected


def test_unclosed_patterns_lose_a_break_as_in_libhyphen():
    patterns = ["1ka", "akat2a"]
    assert PatternSet(patterns).breaks(["nakati"]) == [(2,)]
    assert as_in_libhyphen(patterns, ["nakati"]) == [()]


@given(PATTERNS, PATTERNS, WORDS)
def test_new_patterns_leave_unclosed_ones_as_they_were(old, new, words):
    batch = pack(words)
    levels = np.maximum(
        Automaton(old, longest_only=True).levels(batch), Automaton(new).levels(batch)
    )
    inside = within_minimums(batch, 1, 1)
    found = Automaton(close_over(old, new), longest_only=True).levels(batch)
    assert breaks_of(batch, (found % 2 > 0) & inside) == breaks_of(batch, (levels % 2 > 0) & inside)


def test_a_batch_of_many_lanes_equals_its_words_alone():
    chance = random.Random(0)
    words = ["".join(chance.choices("ab", k=chance.randint(1, 30))) for _ in range(300)]
    matcher = Automaton(["1ab", "a2abbab3a", ".b4a", "b5ba."])
    alone = np.concatenate([matcher.levels(pack([word]))[1:-1] for word in words])
    batch = pack(words)
    assert (matcher.levels(batch)[batch != ord(".")] == alone).all()


def test_merging_keeps_the_higher_level():
    assert merge(["a1b", "2ab", "a3b"]) == ["2a3b"]
