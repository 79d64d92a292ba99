"""Every syllable, for a primer or a song book."""

import pytest

import hyphenator

from ..helpers.app import Tab
from ..helpers.machine import shared


@pytest.mark.parametrize("marker", ["·", " -- "])
def test_one_letter_syllables_too_and_the_answers_hold(cli, spanish_file, write, marker):
    how = ["-m", spanish_file, "--exceptions", write("given.txt", "nos-o-tros\nami-go")]
    text = "a|mi|go, nos|o|tros a|ma|mos la ca|sa"
    book = write("a.txt", text.replace("|", ""))
    done = cli("apply", *how, "--syllables", f"--marker={marker}", book, "-o", "-")
    assert done.out == text.replace("|", marker)


def test_a_dictionary_knows_no_syllables(cli, write):
    cli("apply", "-m", "es", "--syllables", write("a.txt", "casa"), "-o", "-").refused(
        "--syllables"
    )


def test_the_app_marks_syllables_in_a_hyphenated_document():
    (tab := Tab()).begin()
    marked = tab.file("document", {"a.txt": "ami\xadgo casa"}, syllable_marker="·")
    assert marked.decode() == "a·mi·go ca·sa"


def test_a_stated_nasal_is_a_syllable():
    model = hyphenator.learn(shared("corpora/sw.txt"), lang="sw", syllabic=["m", "n"])
    entries = ["m-tu", "m-fal-me", "n-chi", "mbu-zi", "mwa-na", "a-ka-e-nda", "Mu-ngu"]
    words = [each.replace("-", "") for each in entries]
    assert model.hyphenate_words(words, syllables=True) == entries
    assert model.hyphenate("mtu", "-") == "mtu"


def test_a_rule_moves_a_syllables_end_and_loses_none(cli, spanish_file, house, write):
    how = ["-m", spanish_file, "--house", house('prefixes = "des"', 'whole = "casa"')]
    book = write("a.txt", "desatar casa")
    assert cli("apply", *how, "--syllables", "--marker=·", book, "-o", "-").out == "des·a·tar ca·sa"
