"""Learning leaves a national language out, and never cuts a text in one language."""

import pytest

import hyphenator

from ..helpers.app import TEXT
from ..helpers.machine import shared
from .conftest import ENGLISH, OWN, OWN_LINES, SPANISH_LINES

SAID = "about 50% of the text looks like Spanish and was left out"


def distinct_words(path):
    return hyphenator.load(path).inspect()["distinct_words"]


def test_the_other_language_is_left_out_unless_a_flag_keeps_it(cli, write, own_file, diglot):
    mixed, model = write("a.txt", "\n".join(diglot)), own_file.with_name("mixed.hyph")
    assert SAID in cli("learn", mixed, "--lang", "qaa", "-o", model).err
    assert distinct_words(model) == pytest.approx(distinct_words(own_file), abs=5)
    for how in (["--lang", "qaa", "--all-languages"], ["--lang", "es"]):
        assert "left out" not in cli("learn", mixed, *how, "-o", model).err
        assert distinct_words(model) > 1.9 * distinct_words(own_file)


def test_a_project_leaves_out_a_whole_file_and_its_words_reach_no_list(cli, write, tmp_path):
    cli("build", write("own.txt", OWN), "--lang", "qaa", "-o", out := tmp_path / "out")
    before = distinct_words(out)
    assert SAID in cli("teach", "-m", out, "--text", write("preface.txt", TEXT)).err
    assert distinct_words(out) == pytest.approx(before, abs=5)
    cli("export", "-m", out, "--to", "list", "--words", write("b.txt", OWN + TEXT), "-o", tmp_path)
    assert "ventanas" not in (tmp_path / "words-qaa.txt").read_text("utf-8").replace("-", "")


@pytest.mark.parametrize("tag", ["es", "qaa", "en", "pt"])
def test_a_text_in_one_language_and_a_list_of_counts_are_never_cut(cli, write, tmp_path, tag):
    counts = "".join(f"{word}\t3\n" for word in (OWN + TEXT + ENGLISH).split() if word.isalpha())
    for text in (TEXT, OWN, counts):
        learned = []
        for flags in ([], ["--all-languages"]):
            cli("learn", write("a.txt", text), "--lang", tag, *flags, "-o", tmp_path / "m.hyph")
            learned.append((tmp_path / "m.hyph").read_bytes())
        assert learned[0] == learned[1]


@pytest.mark.parametrize("pair", ["cni+es", "ch+es", "wo+fr"])
def test_a_text_that_is_half_national_gives_the_clean_texts_breaks(cli, write, tmp_path, pair):
    minority, national = pair.split("+")
    verses = shared(f"corpora/{minority}.txt").read_text("utf-8").splitlines()[:1000]
    news = shared(f"national/{national}.txt").read_text("utf-8").splitlines()
    mixed = [each for both in zip(verses, news, strict=True) for each in both]
    words, results = sorted(set(filter(str.isalpha, " ".join(verses).split()))), []
    for lines in (verses, mixed):
        cli("learn", write("a.txt", "\n".join(lines)), "--lang", "qaa", "-o", tmp_path / "m.hyph")
        results.append(hyphenator.load(tmp_path / "m.hyph").hyphenate_words(words))
    assert sum(a == b for a, b in zip(*results, strict=True)) >= 0.99 * len(words)


def test_learning_says_so_when_it_cannot_tell_which_language_is_meant(cli, write, tmp_path):
    text = write("a.txt", "\n".join([*OWN_LINES, *SPANISH_LINES * 8]))
    told = cli("learn", text, "--lang", "qaa", "-o", tmp_path / "a.hyph").err
    assert "looks like Spanish, and the rest like another language" in told
