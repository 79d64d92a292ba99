"""The real consumers break every word where `split` does."""

import unicodedata

import pyphen
import pytest
import yaml
from lxml import etree

import hyphenator

from ...helpers.containers import members
from ...helpers.luatex import in_luatex
from ...helpers.models import bible_model, toy_model

TAGS = ["sw", "uk", "ee", "ppk"]


def model_and_words(tag):
    model, seen, unseen = bible_model(tag)
    words = seen[:1500] + unseen[:1000]
    assert len(words) >= 2000
    return model, words


@pytest.mark.parametrize("tag", TAGS)
def test_libhyphen_and_pyphen(tag, tmp_path, libhyphen):
    model, words = model_and_words(tag)
    [path] = model.export("hunspell", tmp_path)
    words += [word.replace("'", "’") for word in words if "'" in word]
    expected = model.hyphenate_words(words)
    assert list(map(libhyphen(path).hyphenate, words)) == expected
    assert list(map(pyphen.Pyphen(filename=path, cache=False).inserted, words)) == expected


@pytest.mark.parametrize("tag", ["wo", "uk"])
def test_libhyphen_on_decomposed_words(tag, tmp_path, libhyphen):
    model, seen, _ = bible_model(tag)
    [path] = model.export("hunspell", tmp_path)
    words = [unicodedata.normalize("NFD", word) for word in seen]
    assert words != seen
    assert list(map(libhyphen(path).hyphenate, words + seen)) == model.hyphenate_words(words + seen)


@pytest.mark.parametrize("tag", TAGS)
def test_luatex(tag, tmp_path):
    model, words = model_and_words(tag)
    patterns, _ = model.export("tex", tmp_path)
    assert in_luatex(patterns, words) == model.hyphenate_words(words)


@pytest.mark.parametrize("tag", ["uk", "ppk"])
def test_exports_read_back(tag, tmp_path):
    model, words = model_and_words(tag)
    for path in model.export("tex", tmp_path) + model.export("hunspell", tmp_path):
        loaded = hyphenator.load(path)
        assert loaded.lang == tag
        assert loaded.hyphenate_words(words) == model.hyphenate_words(words)


HOSTILE = 'A "B": #1 }\\end{x} 100% <&>\n1a1 ^^M\r' + "ж" * 200


@pytest.mark.filterwarnings("ignore:.*a licence of its own")
def test_the_tex_header_is_yaml_and_users_text_stays_text(tmp_path):
    model = toy_model("1ta", left=1, right=3)
    tex, _ = model.export("tex", tmp_path, name=HOSTILE, author=HOSTILE, licence=HOSTILE)
    comments = tex.read_text("utf-8").partition("% ====")[0].splitlines()
    header = yaml.safe_load("\n".join(line.removeprefix("% ") for line in comments))
    assert header["authors"] == [{"name": " ".join(HOSTILE.split())}]
    assert header["hyphenmins"]["typesetting"] == {"left": 1, "right": 3}
    assert hyphenator.load(tex).split("atatata") == ["a", "ta", "tata"]


@pytest.mark.filterwarnings("ignore:.*a licence of its own")
def test_what_a_collection_asks_for(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    model, credits = toy_model("1ta", "cni-PE"), {"author": "The <Press>", "licence": "MIT"}
    tex, _ = model.export("tex", tmp_path, **credits)
    comments = tex.read_text("utf-8").partition("% ====")[0].splitlines()
    header = yaml.safe_load("\n".join(line[2:] for line in comments))
    assert header["language"] == {"name": "Asháninka", "tag": "cni-PE"}
    assert (header["version"], header["copyright"]) == (
        "2027-01-15",
        "Copyright (C) 2027 The <Press>",
    )
    assert header["licence"]["name"] == "MIT" and "WITHOUT WARRANTY" in header["licence"]["text"]
    [extension] = model.export("libreoffice", tmp_path, **credits)
    parts = members(extension)
    description = etree.fromstring(parts["description.xml"])
    assert description.findtext("{*}publisher/{*}name") == "The <Press>"
    assert "Asháninka (cni-PE)" in description.findtext("{*}display-name/{*}name")
    assert parts["LICENSE.txt"].startswith(b"Copyright (C) 2027 The <Press>\n\nPermission is")


@pytest.mark.filterwarnings("ignore:.*a licence of its own")
def test_users_text_adds_no_pattern_to_a_dictionary(tmp_path, libhyphen):
    [path] = toy_model("1ta").export("hunspell", tmp_path, author=HOSTILE, licence=HOSTILE)
    assert max(map(len, path.read_bytes().splitlines())) <= 98
    assert libhyphen(path).hyphenate("kakakata") == "kakaka-ta"


def test_a_model_with_no_patterns_does_not_crash_pyphen(tmp_path):
    [path] = toy_model("").export("hunspell", tmp_path)
    assert pyphen.Pyphen(filename=path, cache=False).inserted("banana") == "banana"
