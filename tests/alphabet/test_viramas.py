"""Letters that close a syllable, in scripts whose consonants carry a vowel."""

import re

import pytest

import hyphenator

from ..helpers.machine import shared

pytestmark = pytest.mark.filterwarnings("ignore:the corpus is too small")


def words_of(name):
    return [
        line.split()[0] for line in shared(f"faults/{name}.tsv").read_text("utf-8").splitlines()
    ]


def test_no_break_comes_before_a_chillu(tmp_path, libhyphen):
    model = hyphenator.learn(shared("faults/malayalam.tsv"), lang="ml")
    words = [word for word in words_of("malayalam") if "\u0d4d\u200d" in word]
    [path] = model.export("hunspell", tmp_path)
    for found in (model.hyphenate_words(words), list(map(libhyphen(path).hyphenate, words))):
        assert sum("-" in each for each in found) > 1000
        assert [each for each in found if re.search("-[ണനരറലളക]\u0d4d\u200d", each)] == []


@pytest.mark.parametrize(
    ("tag", "answers"),
    [
        ("ta", ["பக்-கங்-கள்", "பார்க்-கும்", "ப்ர-காஷ்", "அக்ஷ-யா", "ஸ்ரீ-தர்"]),
        ("si", ["අම්-මා", "පුස්-ත-කා-ලය", "ප්\u200dර-ධාන"]),
        ("hi", ["पु-स्त-कें", "हि-न्दी"]),
        ("bn", ["বি-দ্যুত্\u200d"]),
    ],
)
def test_a_virama_that_is_shown_closes_its_syllable(write, tag, answers):
    words = [each.replace("-", "") for each in answers]
    model = hyphenator.learn(write("a.txt", " ".join(words)), lang=tag)
    assert model.hyphenate_words(words) == answers


@pytest.mark.parametrize(
    ("tag", "stated", "answer"),
    [
        ("gu", {"letters": ":"}, "દુ:-ખ-થી"),
        ("hi", {"letters": ":"}, "नि:-सं-देह"),
        ("am", {"letters": "7"}, "አማ7-ረኛ"),
        ("am", {"signs": ["ር"]}, "አማር-ኛ-ዎ-ችን"),
        ("am", {"multigraphs": ["ርኛ"]}, "አማ-ርኛ-ዎ-ችን"),
    ],
)
def test_a_sign_is_no_syllable(write, tag, stated, answer):
    word = answer.replace("-", "")
    [divided] = hyphenator.learn(write("a.txt", word), lang=tag, **stated).hyphenate_words([word])
    assert divided == answer
