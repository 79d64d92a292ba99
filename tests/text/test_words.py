import unicodedata

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

import hyphenator
from hyphenator.text.spelling import Spelling
from hyphenator.text.words import whole_word_blocks

from ..helpers.models import bare, toy_model


@pytest.mark.parametrize(
    "answer",
    [
        "hy|phen|ation, HY|PHEN|ATION.",
        "well-es|tab|lished",
        "«in|for|ma|tion».",
        "d'in|for|ma|tion d’in|for|ma|tion",
        "in|for|ma|tion/doc|u|men|ta|tion",
        "in|for|ma|tion-/doc|u|men|ta|tion-/ta|ble ta|ble/-ta|ble (ta|ble)/ta|ble ta|ble/ ta|ble",
        "https://example.org/information www.information.org",
        "information@example.org @information #information",
        "/usr/information C:\\information docs/some/information information.txt",
        "information2 information_table ab3/information+data",
        "in|for|ma|tion—see example.org",
        "infor\xadmation",
        "İN|FOR|MA|TION",
        "deﬁ|ni|tion",
        "in|for\u2060ma|tion",
        "in|for\u200dma|tion in|for\u200cma|tion",
    ],
)
def test_english_text(english, answer):
    assert english.hyphenate(bare(answer), "|") == answer


def test_a_stress_accent_moves_no_break():
    russian = hyphenator.load("ru")
    assert russian.split("молоко") == ["мо", "ло", "ко"]
    assert russian.split("мо\u0301локо\u0301") == ["мо\u0301", "ло", "ко\u0301"]


def test_capital_sharp_s_and_final_sigma_fold():
    assert toy_model("1ß").split("STRAẞE") == ["STRA", "ẞE"]
    assert toy_model("1λος.").split("ΚΑΛΟΣ") == ["ΚΑ", "ΛΟΣ"]


def test_nfd_breaks_like_nfc(spanish):
    for word in ["tipógrafo", "PEQUEÑAS", "música", "máquina"]:
        expected = [unicodedata.normalize("NFD", piece) for piece in spanish.split(word)]
        assert len(expected) > 1
        assert spanish.split("".join(expected)) == expected


def test_an_accent_does_not_count_toward_the_minimums():
    assert toy_model("1k 8\u0303").split("ɔ\u0303kaka") == ["ɔ\u0303ka", "ka"]


def test_apostrophes_as_letters_are_all_alike():
    model = toy_model("1'a 1t", spelling=Spelling(True, False, True))
    assert model.hyphenate("ma'ata ma’ata maʼata ‘ata’", "|") == "ma|'a|ta ma|’a|ta ma|ʼa|ta ‘ata’"


SIGNS = "aİßﬁΣ'’ -\u0301\u0303\u200d\u2060ક્ષાำ각\u1100\u1161\u11a8😀\ufe0f"


@given(st.text(SIGNS, max_size=30))
def test_only_breaks_are_added_and_never_inside_a_grapheme(text):
    everywhere = toy_model(
        " ".join(f"1{sign}1" for sign in SIGNS + "ifσ" if sign != " "), left=1, right=1
    )
    pieces = everywhere.hyphenate(text, "|").split("|")
    assert "".join(pieces) == text
    assert [each for piece in pieces for each in regex.findall(r"\X", piece)] == regex.findall(
        r"\X", text
    )


@given(st.lists(st.text("ab \r\n", max_size=8)))
def test_blocks_keep_the_text_and_divide_no_word(blocks):
    cut = list(whole_word_blocks(blocks))
    assert "".join(cut) == "".join(blocks)
    assert [word for block in cut for word in block.split()] == "".join(blocks).split()


@pytest.mark.parametrize("spelling", [Spelling(), Spelling(True, False, False, "7", True)])
@pytest.mark.parametrize(
    "words", [[], [""], ["ΟΔΟΣ", "Σ", "ΑΣΑ", "\u0301e", "İI", "oﬁ’7\u200d"], ["A\nB", "C"]]
)
def test_many_words_fold_as_each_does_alone(spelling, words):
    assert spelling.fold_all(words) == list(map(spelling.fold, words))
