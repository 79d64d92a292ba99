import html

import pytest

from ...helpers.models import bare, toy_model
from .scripted import CASES, HOSTILE_CREDITS, case

TOY = toy_model("1t", "sw")


@pytest.fixture
def visit(browser, tmp_path, write):
    """Open a page from a file. It declares no charset, and is in ASCII."""
    page, errors = browser.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))

    def load(body, *models, in_head=True, **credits):
        files = [model.export("web", tmp_path, **credits)[0] for model in models or [TOY]]
        tags = "".join(f'<script src="{file.name}"></script>' for file in files)
        source = f"<!doctype html>{tags * in_head}<main>{body}</main>{tags * (not in_head)}"
        page.goto(write("page.html", source.encode("ascii", "xmlcharrefreplace")).as_uri())
        return page

    yield load
    page.close()
    assert not errors


def shown(page):
    return page.inner_html("main").replace("\xad", "|")


@pytest.mark.parametrize("name", CASES)
def test_breaks_are_those_of_split(name, visit):
    model, text = case(name)
    text += f" {'ta' * 125} {'ta' * 126} 𐐀𐐨ta𐐨ta 𐐨tata ta\xadtata"
    page = visit(html.escape(text), model)
    assert page.evaluate("document.characterSet") != "UTF-8"
    assert page.text_content("main").split(" ") == model.hyphenate(text).split(" ")


@pytest.mark.parametrize(
    "answer",
    [
        '<p title="patata">pa|ta|ta<!-- patata --></p>',
        "<p>p<b>a|t</b><i>a|t</i>a pa<!-- -->t</p><p>ata ta<br>ta ta<sup>ta</sup></p>",
        "<pre>patata</pre><code>patata <b>patata</b></code> patata<kbd>x</kbd> pa|ta|ta",
        "<textarea>patata</textarea><select><option>patata</option></select>",
        "<svg><text>patata</text></svg><math><mi>patata</mi></math><script>'patata'</script>",
        "<nobr>patata</nobr> patata<wbr>patata {{ patata }} {% patata %}",
        '<style>.a{hyphens:none}</style><p class="a">patata <b style="hyphens:auto">ta|ta</b></p>',
        '<div style="hyphens:auto">ta|ta<p style="hyphens:manual">tata <b>tata</b></p></div>',
        '<p>ta<span style="display:block">ta</span>ta</p>',
        '<p lang="en">patata <i lang="SW_ke">ta|ta</i> <i lang="swh">ta|ta</i></p>',
        '<p lang="sw">ta|ta tata<i lang="en">tata</i> <i lang="">ta|ta</i></p>',
        '<p lang="sw">ta|ta</p><p lang="swe">tata</p>',
        "<p>patata<b>@</b>patata</p>",
    ],
)
def test_markup_is_read_as_apply_reads_it(answer, visit, edited):
    assert shown(visit(bare(answer))) == answer == edited("a.html", answer, TOY)


@pytest.mark.parametrize("in_head", [True, False])
def test_scripts_share_a_page(in_head, visit):
    answer = (
        '<p>ta|tanana</p><p lang="sr-Latn-RS">tata|na|na</p><p lang="sr">ta|tanana</p>'
        '<p lang="es-PE">tat|anana</p><p lang="de">tatanana</p>'
    )
    models = toy_model("1t", "sr"), toy_model("1n", "sr-Latn"), toy_model("at1", "es")
    assert shown(visit(bare(answer), *models, in_head=in_head)) == answer


def test_a_script_may_come_after_the_page_has_loaded(visit, tmp_path):
    page = visit('<p>tatana</p><p lang="es">tatana</p>')
    page.add_script_tag(url=toy_model("1n", "es").export("web", tmp_path)[0].as_uri())
    assert shown(page) == '<p>ta|tana</p><p lang="es">tata|na</p>'


@pytest.mark.parametrize(
    ("change", "answer"),
    [
        ("p.innerHTML = '<a><div>patata</div></a>'", "<p><a><div>pa|ta|ta</div></a></p>"),
        ("p.outerHTML = '<ul><li>patata</ul>'", "<ul><li>pa|ta|ta</li></ul>"),
        ("p.firstChild.data = 'patata'", "<p>pa|ta|ta</p>"),
        ("p.firstChild.appendData('ta')", "<p>ta|ta|ta</p>"),
        ("p.append('ta')", "<p>ta|ta|ta</p>"),
        ("p.append('@example')", "<p>tata@example</p>"),
        ("p.lang = 'en'", '<p lang="en">tata</p>'),
        ("p.contentEditable = true", '<p contenteditable="true">tata</p>'),
        ("p.append('ta'); p.remove()", ""),
    ],
)
def test_changes_are_followed(change, answer, visit):
    page = visit("<p>tata</p>")
    page.eval_on_selector("p", f"p => {{ {change} }}")
    assert shown(page) == answer


def test_exceptions_that_differ_in_case(visit, write):
    model = TOY.adjusted(exceptions=write("x.txt", "Stau-bé-cken\nstaub-écken"))
    answer = "Stau|bé|cken, staub|écken STAUB|ÉCKEN Stau|be\u0301|cken"
    assert shown(visit(bare(answer), model)) == answer


def test_typing_gets_no_soft_hyphens(visit):
    page = visit('<p contenteditable="">patata</p>')
    page.locator("p").press_sequentially("tata")
    assert shown(page) == '<p contenteditable="">tatapatata</p>'


def test_copied_text_has_no_soft_hyphens(visit):
    page = visit("<p>patata <b>patata</b></p><textarea></textarea><div contenteditable></div>")
    page.eval_on_selector("p", "p => getSelection().selectAllChildren(p)")
    page.keyboard.press("ControlOrMeta+C")
    page.press("textarea", "ControlOrMeta+V")
    page.press("div", "ControlOrMeta+V")
    assert page.input_value("textarea") == page.text_content("div") == "patata patata"
    assert page.text_content("div b") == "patata"
    assert page.text_content("p").count("\xad") == 4


def test_no_break_comes_before_a_chillu(visit):
    assert shown(visit("<p>അവകള്\u200d അവകളക</p>", toy_model("1ള 8്"))) == "<p>അവകള്\u200d അവക|ളക</p>"


@pytest.mark.filterwarnings("ignore:.*a licence of its own")
def test_credits_stay_text(visit):
    assert shown(visit("patata", **HOSTILE_CREDITS)) == "pa|ta|ta"


@pytest.mark.parametrize("name", ["plain", "apostrophe anywhere", "extra letters"])
def test_the_code_is_small(name, tmp_path):
    spelling = case(name)[0]._language.spelling
    (script,) = toy_model("1t", spelling=spelling).export("web", tmp_path)
    assert script.name == "hyphenate-qaa.js"
    assert script.stat().st_size < 5000
