"""A small change of corpus never makes another language of it."""

import pytest

from hyphenator.boundaries.auto import Auto
from hyphenator.boundaries.protocol import TrainingData
from hyphenator.review.measures import measure

from ..helpers.machine import shared

TRAITS = {
    "begins with a vowel": lambda word: word[0] in "aeiou",
    "ends in a vowel": lambda word: word[-1] in "aeiouàèéìòù",
    "is a name": lambda word: hash_of(word) % 2,
}


def hash_of(word):
    return sum(word.encode())


@pytest.fixture(scope="module")
def italian():
    rows = shared("panel/it/corpus.tsv").read_text("utf-8").splitlines()
    entries = shared("panel/it/reference.txt").read_text("utf-8").split()[:1000]
    return [row.split("\t")[0] for row in rows], [entry.replace("-", "") for entry in entries]


@pytest.mark.parametrize("trait", TRAITS)
def test_each_step_of_a_trait_changes_few_breaks(italian, trait):
    words, probes = italian
    having = list(filter(TRAITS[trait], words))
    lacking = [word for word in words if not TRAITS[trait](word)]
    earlier = None
    for share in (48, 52, 76, 80, 84, 88, 92, 96):
        chosen = having[: 40 * share] + lacking[: 40 * (100 - share)]
        names = frozenset(having if trait == "is a name" else ())
        answers = Auto.learn(TrainingData(dict.fromkeys(chosen, 1), names)).syllabify(probes)
        if earlier:
            assert measure(dict(zip(probes, earlier, strict=True)), answers)["f1"] > 90, share
        earlier = answers


def test_a_chinese_quotation_does_not_unmake_an_alphabet(spanish):
    counts = spanish._language.counts | {chr(0x4E00 + n): 1 for n in range(450)}
    assert Auto.learn(TrainingData(counts)).syllabify(["pelota"]) == [(2, 4)]
