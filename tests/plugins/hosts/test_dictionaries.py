"""A ready dictionary divides words alike here, in pyphen, in libhyphen and in TeX."""

import random
import re
import unicodedata

import pyphen
import pytest
import regex

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.model.loading import shipped_dictionaries
from hyphenator.patterns.hunspell import decode_dictionary, read_dictionary
from hyphenator.patterns.notation import letters_of

from ...helpers.containers import members
from ...helpers.luatex import in_luatex

SHIPPED = shipped_dictionaries()
# A mark with no letter of its own to stand on, or a Vedic accent.
MISSPELLED = regex.compile(r"^\p{M}|\p{ccc=Virama}\p{M}|\p{sc=Inherited}")
GERMAN = ["de-AT", "de-CH", "de-DE"]


def patterns_of(tag):
    return read_dictionary(decode_dictionary(SHIPPED[tag].read_bytes(), tag))


def words_for(tag, lines=None):
    """Made of pieces of its patterns, so that many of them meet."""
    patterns = patterns_of(tag)
    lines = lines or [*patterns.lines, *(patterns.compounds.lines if patterns.compounds else ())]
    pieces = [
        each
        for line in lines
        if (each := letters_of(line).strip("."))
        and all(unicodedata.category(sign) in ("Ll", "Lo", "Mn", "Mc") for sign in each)
        and not set(each) & set("ﬀﬁﬂﬃﬄﬅﬆ")
    ]
    chance = random.Random(0)
    words = {"".join(chance.choices(pieces, k=chance.randint(1, 4))) for _ in range(1200)}
    # In a word this short, libhyphen can overlook its own right minimum.
    return sorted(word for word in words if patterns.right < len(word) < 50)


def spelled(words, breaks):
    return [
        "".join("-" * (place in gaps) + sign for place, sign in enumerate(word))
        for word, gaps in zip(words, breaks, strict=True)
    ]


@pytest.mark.parametrize("tag", sorted({*SHIPPED} - {*GERMAN}))
def test_a_dictionary_is_read_as_pyphen_reads_it(tag):
    patterns = patterns_of(tag)
    # pyphen reads a damaged line, like Indonesian mil12112211, as if each digit had its own gap.
    damaged = [letters_of(line) for line in patterns.lines if re.search("[1-9]{2}", line)]
    words = [word for word in words_for(tag) if not any(each in word for each in damaged)]
    peer = pyphen.Pyphen(
        filename=SHIPPED[tag], left=patterns.left, right=patterns.right, cache=False
    )
    expected = [tuple(gap for gap in peer.positions(word) if not gap.data) for word in words]
    assert spelled(words, patterns.breaks(words)) == spelled(words, expected)


@pytest.mark.parametrize("tag", GERMAN)
def test_one_with_rules_for_compounds_is_read_as_libhyphen_reads_it(tag, libhyphen):
    words = words_for(tag)
    assert patterns_of(tag).breaks(words) == list(map(libhyphen(SHIPPED[tag]).breaks, words))


@pytest.mark.filterwarnings("ignore:.*rules for compounds")
@pytest.mark.parametrize("tag", SHIPPED)
def test_the_exports_agree_with_split(tag, tmp_path, write, libhyphen):
    model, words = hyphenator.load(tag), words_for(tag)
    words = [w for w in words if unicodedata.is_normalized("NFC", w) and not MISSPELLED.search(w)]
    expected, patterns = model.hyphenate_words(words), patterns_of(tag)
    assert sum("-" in each for each in expected) > 80
    [dictionary] = model.export("hunspell", tmp_path)
    assert list(map(libhyphen(dictionary).hyphenate, words)) == expected
    book = {"words": [write("book.txt", " ".join(words))]} if tag in GERMAN else {}
    tex, _ = model.export("tex", tmp_path, **book)
    assert in_luatex(tex, words, patterns.left, patterns.right) == expected


def test_patterns_that_are_not_closed(cli):
    assert cli("split", "-m", "cs", "program", "komunikaci").out.split() == [
        "pro-gram",
        "ko-mu-ni-ka-ci",
    ]


@pytest.mark.parametrize("tag", ["de-DE", "ca", "hr-HR", "sl-SI", "mn-MN", "hu-HU", "cs-CZ"])
def test_a_correction_reaches_libhyphen_and_changes_nothing_else(tag, tmp_path, write, libhyphen):
    # No pattern outranks a level of 9, which the export warns of.
    lines = [line for line in patterns_of(tag).lines if "9" not in line]
    words = [word for word in words_for(tag, lines) if 8 < len(word) < 20]
    corrected = [f"{word[:3]}-{word[3:]}" for word in words[::20]]
    model = hyphenator.load(tag, exceptions=[write("own.txt", "\n".join(corrected))])
    [path] = model.export("hunspell", tmp_path)
    found = list(map(libhyphen(path).hyphenate, words))
    assert found[::20] == corrected
    assert found == model.hyphenate_words(words)


def test_house_rules_reach_a_dictionary_with_rules_for_compounds(tmp_path, write, libhyphen):
    house = write("house.toml", 'whole = "Donau"\nprefixes = "ausge"')
    model = hyphenator.load("de", house=house)
    words = ["donaudampfschiff", "ausgerechnet", "vorausgesetzt", "hinausgehen"]
    [path] = model.export("hunspell", tmp_path, words=[write("book.txt", " ".join(words))])
    found = list(map(libhyphen(path).hyphenate, words))
    assert found[0] == "donau-dampf-schiff"
    assert found == model.hyphenate_words(words)


def test_breaks_that_change_the_spelling_are_kept(tmp_path, write, libhyphen):
    corrected = write("own.txt", "meggyel\n")
    [path] = hyphenator.load("hu", exceptions=[corrected]).export("hunspell", tmp_path)
    ours, original = libhyphen(path), libhyphen(SHIPPED["hu-HU"])
    assert ours.respelled("asszonnyal") == ["asz=szonnyal", "asszony=nyal"]
    assert (ours.respelled("meggyel"), original.respelled("meggyel")) == ([], ["megy=gyel"])
    words = [each.letters.strip(".") for each in patterns_of("hu-HU").respellings]
    assert list(map(ours.respelled, words)) == list(map(original.respelled, words))
    [path] = hyphenator.load("ca").export("hunspell", tmp_path)
    assert libhyphen(path).respelled("novel·la") == ["novel=la"]


def test_a_dictionary_keeps_its_credits(tmp_path):
    [first] = hyphenator.load("ca").export("hunspell", tmp_path / "first")
    assert "% This program is free software" in first.read_text("utf-8")
    [second] = hyphenator.load(first).export("hunspell", tmp_path / "second")
    assert second.read_bytes() == first.read_bytes()


def test_other_hosts_are_told_how_close_german_comes(tmp_path, write):
    model = hyphenator.load("de")
    with pytest.warns(HyphenatorWarning, match="some words wrongly; name your book"):
        bare, _ = model.export("tex", tmp_path / "bare")
    words = words_for("de-DE")
    wrong = sum(map(str.__ne__, in_luatex(bare, words), model.hyphenate_words(words)))
    with pytest.warns(HyphenatorWarning, match=f"the {wrong:,} of your {len(words):,} words"):
        model.export("tex", tmp_path, words=[write("book.txt", " ".join(words))])


@pytest.mark.filterwarnings("ignore:.*(cannot|otherwise|compounds)")
@pytest.mark.parametrize("to", ["tex", "latex", "typst", "web"])
def test_a_users_licence_replaces_no_dictionarys(tmp_path, to):
    with pytest.warns(HyphenatorWarning, match="a licence of its own"):
        files = hyphenator.load("ca").export(to, tmp_path, licence="MIT")
    assert any(b"This program is free software" in each.read_bytes() for each in files)


def test_files_say_that_a_dictionary_has_a_licence_that_it_does_not_state(tmp_path):
    with pytest.warns(HyphenatorWarning, match="a licence of its own"):
        [extension] = hyphenator.load("cs").export("libreoffice", tmp_path, licence="MIT")
        tex, *_ = hyphenator.load("cs").export("tex", tmp_path, licence="MIT")
    for data in (members(extension)["LICENSE.txt"], tex.read_bytes()):
        assert b"whose own authors and licence still hold" in data


def test_a_correction_holds_beside_a_hard_hyphen(tmp_path, write, libhyphen):
    model = hyphenator.load("de", exceptions=[write("own.txt", "haust-ür\n")])
    [path] = model.export("hunspell", tmp_path)
    found = map(libhyphen(path).hyphenate, ["haustür-amt", "amt-haustür"])
    assert ["haust-ür" in each for each in found] == [True, True]
