"""What `learn` says that the last file of answers changed."""

import re

import pytest

import hyphenator

from ..helpers.machine import SAMPLES

CORPUS = SAMPLES / "corpus.txt"


@pytest.mark.parametrize("flags", [[], ["--for-print"], ["--left", "3"], ["--method", "svm-hmm"]])
def test_it_counts_the_words_that_now_print_otherwise(flags, cli, write, tmp_path):
    first = ["--examples", write("1.txt", "pe-lo-ta\nca-sa\npa-labra\na-mi-go")]
    both = [*first, "--examples", write("2.txt", "ba-rro\nes-cue-la\ntie-rra\npa-la-bra")]
    models = []
    for examples in (first, both):
        said = cli("learn", CORPUS, *examples, *flags, "--lang", "es", "-o", tmp_path / "m").err
        models.append(hyphenator.load(tmp_path / "m"))
    words = sorted(set(re.findall(r"\w+", CORPUS.read_text("utf-8").lower())))
    before, after = (model.hyphenate_words(words) for model in models)
    changed = sum(map(str.__ne__, before, after))
    assert changed > 1
    assert f"changed {changed:,} of" in said
