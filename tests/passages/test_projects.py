"""A project remembers its other languages, and the app lets the user overrule them."""

from playwright.sync_api import expect

import hyphenator

from ..helpers.app import Tab, remedies, running_app, said
from ..helpers.page import click, settle
from .conftest import OWN, OWN_LINES, SPANISH_LINES, shown

SENTENCE = "Los hombres trabajaban en el campo durante toda la semana."


def test_a_project_remembers_a_dictionary_until_that_is_undone(cli, write, tmp_path, dictionary):
    def result():
        told = cli("apply", "-m", out, book, "-o", tmp_path / "b.txt").err
        return shown((tmp_path / "b.txt").read_text("utf-8")).split("\n")[1], told

    hyphenator.build(write("own.txt", OWN), out := tmp_path / "out", lang="qaa")
    book = write("a.txt", f"{OWN_LINES[1]}\n{SPANISH_LINES[1]}")
    cli("teach", "-m", out, "--other-languages", "xx").refused("no dictionary")
    assert "are: es, fr" in cli("teach", "-m", out, "--other-languages", "es,fr").out
    text, told = result()
    assert text == dictionary.hyphenate(SPANISH_LINES[1], "-") and "warning" not in told
    assert "the choice of languages" in cli("teach", "-m", out, "--undo").out
    assert result()[0] == SPANISH_LINES[1]


def test_the_app_offers_the_dictionary_and_redoes_the_document(dictionary):
    (tab := Tab()).begin({"own.txt": OWN}, tag="qaa")
    text = f"{OWN_LINES[1]}\n{SPANISH_LINES[1]}"
    reply = tab("document", {"a.txt": text})
    assert "looks like Spanish and was left whole" in said(reply)
    [offer] = remedies(reply["notices"][-1]).values()
    first = tab.file("document", {"a.txt": text}, **offer["again"]).decode()
    assert first.endswith(dictionary.hyphenate(SPANISH_LINES[1])) and tab.printed(text) == shown(
        first
    )
    tab("dictionary", tag="es", used="false")
    assert tab.file("document", {"a.txt": first}).decode().endswith(SPANISH_LINES[1])
    assert tab("open_book", {"a.txt": text}, step="check")["offers"][0]["again"] == offer["again"]
    assert tab("renew", **offer["again"])["offers"] == []


def test_a_choice_for_a_passage_holds_in_the_preview_and_in_documents(dictionary):
    (tab := Tab()).begin({"own.txt": OWN}, tag="qaa")
    tab("care", care="full")
    text = f"{OWN_LINES[1]} {SENTENCE} {OWN_LINES[2]}"
    assert SENTENCE in tab.printed(text)
    tab("overrule", text=SENTENCE, tag="own")
    assert set(tab("attempt", text=text)["languages"]) == {"own"} and SENTENCE not in tab.printed(
        text
    )
    tab("overrule", text=OWN_LINES[2], tag="")
    assert tab.printed(text).endswith(OWN_LINES[2])
    tab("undo")
    assert not tab.printed(text).endswith(OWN_LINES[2])


def test_the_preview_shows_the_languages(page, tmp_path, write, diglot):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("#texts", write("a.txt", "\n".join(diglot)))
        click(page, "#learn")
        click(page, "#to-preview")
        page.click("#next")
        expect(page.locator("#passage")).to_contain_text("Passage 2")
        assert "About 50% of your text looks like Spanish" in page.inner_text("#languages")
        shaded = page.locator("#after .foreign")
        before = shaded.count()
        assert before and "\xad" not in "".join(shaded.all_text_contents())
        click(page, "#dictionary-es")
        assert "\xad" in "".join(shaded.all_text_contents())
        page.locator(".stretches select:has([value=es][selected])").first.select_option("own")
        settle(page)
        assert shaded.count() < before


def test_any_projects_dictionaries_count_and_get_the_minimums(cli, write, tmp_path):
    hyphenator.build(write("own.txt", OWN), out := tmp_path / "out", lang="qaa")
    cli("teach", "-m", out, "--other-languages", "es")
    book = write("a.txt", f"{OWN_LINES[1]}\n{SENTENCE}")
    done = cli("apply", "-m", "en", "-m", out, "--left", "4", "--marker", "|", book, "-o", "-")
    assert "traba|ja|ban" in done.out and "add -m es" not in done.err
    told = cli("apply", "-m", out, "--approved-only", book, "-o", tmp_path / "b.txt").err
    assert "add -m es" not in told
