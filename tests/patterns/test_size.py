"""A dictionary stays under 20,000 lines, however many exceptions the method makes."""

import random
import re
from zlib import crc32

import pytest

import hyphenator
from hyphenator.patterns.compiling import compile_patterns
from hyphenator.patterns.nuclei import SyllableShape
from hyphenator.patterns.size import dictionary_lines

from ..helpers.machine import shared

VOWELS, CONSONANTS = "aeiou", "bdfgklmnprstv"


def whimsical(words):
    """Before the last consonant, but after it in one word of six."""
    return [
        tuple(
            each.end() - (crc32(word.encode()) % 6 > 0)
            for each in re.finditer(f"(?<=[{VOWELS}])[{CONSONANTS}]+(?=[{VOWELS}])", word)
        )
        for word in words
    ]


def test_examples_and_common_words_stay_right_when_rare_ones_cannot():
    chance = random.Random(0)
    syllables = [a + b + c for a in CONSONANTS for b in VOWELS for c in ("", "n", "s")]
    words = list({"".join(chance.choices(syllables, k=4)): 1 for _ in range(20_000)})
    examples = dict(zip(words[-200:], whimsical(words[-200:]), strict=True))
    shape = SyllableShape(tuple(VOWELS), tuple(CONSONANTS))
    patterns = compile_patterns(words, whimsical, 1, 1, examples, shape)
    assert dictionary_lines(patterns.lines) <= 20_000
    kept = [*words[:200], *examples]
    assert patterns.breaks(kept) == whimsical(kept)
    right = sum(map(tuple.__eq__, patterns.breaks(words), whimsical(words)))
    assert 0.8 * len(words) < right < len(words)


@pytest.mark.parametrize("tag", ["ga", "sv"])
def test_a_language_of_compounds_after_twenty_answers(tag, write, tmp_path):
    folder = shared(f"dictionaries/panel/{tag}")
    answers = (folder / "reference.txt").read_text("utf-8").split()[::200][:20]
    examples = write("answers.txt", "\n".join(answers))
    model = hyphenator.learn(folder / "corpus.tsv", lang=tag, examples=examples, for_print=True)
    assert model.export("hunspell", tmp_path)[0].read_bytes().count(b"\n") <= 20_000
