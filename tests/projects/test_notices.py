import ast
import re

import pytest

from hyphenator.projects.notices import shown_text

from ..helpers.app import TEXT, entry, remedies
from ..helpers.machine import ROOT, shared

FLAG_OR_COMMAND = re.compile(r"--[a-z]|`-[a-z]|hyphenator [a-z]+|`(learn|review|strip)`")


def library_messages():
    for path in [*(ROOT / "hyphenator").rglob("*.py"), *(ROOT / "plugins").rglob("*.py")]:
        tree = ast.parse(path.read_text("utf-8"))
        docstrings = {each.value for each in ast.walk(tree) if isinstance(each, ast.Expr)}
        for node in ast.walk(tree):
            if isinstance(node, ast.JoinedStr):
                yield "".join(
                    each.value if isinstance(each, ast.Constant) else "x" for each in node.values
                )
            elif isinstance(node, ast.Constant) and node not in docstrings:
                yield str(node.value)


def test_no_message_of_the_library_is_shown_with_a_flag_or_a_command():
    named = [
        each
        for each in library_messages()
        if re.search("`(--[a-z]|-[a-z]\\b|hyphenator )", each) and each.count("`") % 2 == 0
        if "(?P<" not in each and "[a-z" not in each
    ]
    assert len(named) > 50
    assert [each for each in named if FLAG_OR_COMMAND.search(shown_text(each)["text"])] == []


@pytest.mark.parametrize(
    ("message", "text", "labels"),
    [
        ("it is odd; add `--vowels a,e`", "It is odd.", ["Check the letters"]),
        ("it is odd; add --vowels a,e and --consonants y", "It is odd.", ["Check the letters"]),
        ("it is lost; look, or run `hyphenator install`", "It is lost; look.", ["Install"]),
        (
            "`--skip` 'h7' fits nothing",
            "“Leave these whole” 'h7' fits nothing.",
            ["Choose other parts"],
        ),
        ("the word a`b`c -- is odd (or `--new`)", "The word a`b`c -- is odd.", []),
    ],
)
def test_a_flag_gives_way_to_its_control(message, text, labels):
    notice = shown_text(message)
    assert (notice["text"], list(remedies(notice))) == (text, labels)


def test_the_lack_of_text_stands_at_every_step_until_it_is_mended(tab):
    tab.begin({"little.txt": "La casa es bonita y la mesa es pequeña, pero la ventana no."})
    for step in tab.view["steps"]:
        [notice] = tab("view", step=step)["standing"]
        assert "too small" in notice["text"] and not FLAG_OR_COMMAND.search(notice["text"])
        assert ("Add text or words" in remedies(notice)) == (step != "text")
    while question := tab("view", step="questions")["question"]:
        tab("answer", word="".join(question["tiles"]))
    assert not tab.view["is_settled"]
    assert tab("add", {"more.txt": TEXT})["standing"] == []


def test_an_old_encoding_leads_to_its_control(tab):
    files = {"old.txt": TEXT.encode("cp1252", "ignore")}
    refusal = tab.refusal("begin", files, tag="es")
    assert refusal["text"].startswith("old.txt:") and "encoding" not in refusal["text"]
    assert remedies(refusal)["Choose the encoding"]["control"] == "encoding"
    assert "ñ" in str(tab.begin(files, encoding="cp1252")["letters"])


def test_a_sign_that_cuts_words_apart_can_be_made_a_letter(tab):
    files = {"a.txt": TEXT.replace("c", "?")}
    notice = tab.begin(files)["standing"][0]
    remedy = remedies(notice)["Read the text again with this letter"]
    assert (remedy["control"], remedy["value"]) == ("letters", "?")
    tab("answer", word="pelo-ta")
    assert tab("add", files, letters="?", replaces="true")["standing"] == []
    tab("answer", word="?a-mino")
    assert tab.printed("?amino pelota") == "?a-mino pelo-ta"


def test_it_says_why_there_are_few_hyphens_until_the_questions_are_answered(tab):
    def standing(step):
        return [each for each in tab("view", step=step)["standing"] if "few hyphens" in str(each)]

    tab.begin()
    assert not standing("preview")
    verses = shared("corpora/gd.txt").read_text("utf-8").splitlines()
    tab.begin({"verses.txt": "\n".join(verses[:300])}, tag="gd")
    for step in ("preview", "files", "check"):
        [notice] = standing(step)
        assert remedies(notice)["Answer questions"]["step"] == "questions"
    tab("care", care="full")
    assert not standing("files")
    tab("care", care="careful")
    for _ in range(20):
        tab("accept", word=entry(tab("view", step="questions")["question"]))
    assert not standing("preview")
