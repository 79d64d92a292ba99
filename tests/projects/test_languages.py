"""Starting a language, naming it, and letting it grow."""

import pytest

import hyphenator
from hyphenator.model.loading import shipped_dictionaries

from ..helpers.app import TEXT, remedies, said

ZULU = "Abantu bonke bazalwa bekhululekile belingana ngesithunzi nangamalungelo."


def test_text_that_is_added_later_counts_as_if_it_had_been_there(tab, write):
    lines = TEXT.splitlines(keepends=True)
    first, second = "".join(lines[:12]), "".join(lines[12:])
    tab.begin({"one.txt": first})
    tab("answer", word="pelo-ta")
    view = tab("add", {"two.txt": second}, step="text")
    assert view["texts"] == ["one.txt", "two.txt"]
    interview = hyphenator.Interview(write("all.txt", TEXT), lang="es", for_print=True)
    interview.answer("pelo-ta")
    assert tab.printed(TEXT) == interview.finish().hyphenate(TEXT, "-")
    assert tab("add", {"one.txt": first}, replaces="true")["words"] < view["words"] / 2
    assert list(tab.words()) == ["pelo-ta"]


def test_the_same_language_again_is_added_to_or_kept_apart(tab):
    key = tab.begin(name="Mine", tag="")["key"]
    choices = list(remedies(tab.refusal("begin", {"b.txt": "más texto"}, name="mine")).values())
    assert tab("begin", {"b.txt": "más texto"}, **choices[0]["again"])["key"] == key
    assert tab("view", step="text")["texts"] == ["story.txt", "b.txt"]
    assert tab("begin", {"b.txt": TEXT}, name="Mine", **choices[1]["again"])["name"] == "Mine 2"


def test_a_new_name_and_code_reach_the_files(begun, write):
    begun("answer", word="pelo-ta")
    assert "not a language code" in begun.refusal("rename", name="Shuar", tag="Shuar!")["text"]
    assert begun("rename", name="Shuar", tag="JIV_ec")["tag"] == "jiv-EC"
    assert begun("download", program="hunspell")["file"] == "hyph_jiv-EC.dic"
    model = hyphenator.load(write("m.hyph", begun.file("download", program="model")))
    assert (model.lang, model.split("pelota")) == ("jiv-EC", ["pelo", "ta"])


@pytest.mark.parametrize(
    ("typed", "tag"), [("Shuar", "jiv"), ("ashaninka", "cni"), ("Swahili", "sw"), ("jiv", "jiv")]
)
def test_a_name_offers_its_code(tab, typed, tag):
    assert tab("suggest", name=typed)["matches"][0]["tag"] == tag


def test_no_code_is_given_unexplained(tab):
    reply = tab.begin(name="Shuar", tag="")
    assert reply["tag"] == "jiv" and "The code for Shuar is jiv" in said(reply)
    reply = tab.begin(name="Our own", tag="")
    assert reply["tag"] == "qaa" and "kept for languages without their own" in said(reply)
    assert "Change the code" in remedies(reply["notices"][0])


def test_an_uploaded_dictionary_or_model_gets_the_right_code_and_keeps_its_breaks(
    tab, spanish_file
):
    dictionary = shipped_dictionaries()["es"].read_bytes()
    assert tab("begin", {"hyph_es.dic": dictionary})["tag"] == "es"
    assert tab.printed(TEXT) == hyphenator.load("es").hyphenate(TEXT, "-")
    assert tab("begin", {"hyph_es.dic": dictionary}, tag="ast")["tag"] == "ast"
    assert tab("begin", {"es.hyph": spanish_file.read_bytes()}, tag="gl")["tag"] == "gl"
    assert tab("download", program="latex")["file"] == "hyphenate-gl.sty"
    assert tab.printed(TEXT) == hyphenator.load(spanish_file).hyphenate(TEXT, "-")


def test_a_built_in_dictionary_has_the_preview_and_corrections(tab):
    assert tab("suggest", name="Zulu")["has_dictionary"]
    assert not tab("suggest", name="Shuar")["has_dictionary"]
    view = tab("begin", {"zu.txt": ZULU}, name="Zulu", dictionary="true")
    assert (view["tag"], view["step"], view["cares"]) == ("zu", "preview", ["full", "approved"])
    assert "".join(map("".join, view["parts"])) == ZULU
    assert tab.printed(ZULU) == hyphenator.load("zu").hyphenate(ZULU, "-")
    tab("answer", word="bazal-wa")
    assert tab.printed("Bazalwa") == "Bazal-wa"
    assert "*bazal=wa" in tab.file("download", program="paratext").decode().split()
    assert "nangamalungelo" in tab.file("download", program="list").decode().replace("-", "")


@pytest.mark.parametrize("typed", ["ll, rr, ch", "ll rr ch", "LL,rr,ch,"])
def test_several_groups_at_once(begun, typed):
    view = begun("move", letter=typed, kind="multigraphs")
    assert {tile["letter"] for tile in view["letters"]["multigraphs"]} >= {"ll", "rr", "ch"}
    assert "“zx”" in begun.refusal("move", letter="ll, zx", kind="multigraphs")["text"]


def test_the_preview_has_passages_from_all_through_the_text(tab):
    tab.begin()
    count = tab("view", step="preview")["passages"]
    shown = ["".join(map("".join, tab("passage", passage=n)["parts"])) for n in range(count)]
    running = [" ".join(TEXT.split()).find(each) for each in shown]
    assert len(set(shown)) == count > 5 and max(running) > 0.7 * len(TEXT)
    assert tab("answer", word="pelo-ta", passage=3)["number"] == 3
