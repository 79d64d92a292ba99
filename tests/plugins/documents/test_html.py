import pytest
from hypothesis import given
from hypothesis import strategies as st

import hyphenator
from hyphenator import HyphenatorWarning

from ...helpers.machine import SAMPLES

H = "hy|phen|ation"
W = "hyphenation"


@pytest.mark.parametrize(
    "answer",
    [
        "<p>hy|<em>phen|</em>ation <b>hy|p</b><!-- x --><i>hen|ation</i>",
        "<span style='display:block'>ta</span><span>ble</span>",
        "<p>ta<p>ble<br>ta<td>ble<li>ta</li>ble",
        f"<P TITLE='{W} > x' class={W}>{H}</p></div></b> < {H} <3",
        f"<title>{W}</title><style>{W}</style><script>'<p>{W}'</script><!-- <p>{W} -->{H}",
        f"<script><!-- <script></script> {W} --></script> {H}",
        f"<code>{W}</code> <pre>{W}<b>{W}</b></pre><textarea>{W}</textarea><math><mi>{W}</math> "
        f"{H}",
        f"<style>body{{hyphens:auto}} .x{{hyphens:manual}}</style><body><p class=x>{W}<p>{H}",
        f"<div style='hyphens: manual'>{H}</div>",
        f"<p style='hyphens: none'>{W} <b>{W}</b><p>{H}",
        f"<style>h1, p.x {{ -webkit-hyphens:none }}</style><h1>{W}</h1><p class='y x'>{W}<p>{H}",
        f"<ul><li lang=de>{W}<li lang=en-gb>{H}</ul>",
        f"&quot;{H}&quot;&nbsp;&#104;y|phen|&#x61;tion &{W} &{W}; <?php {W} ?> {{{{ {W} }}}}",
        f"<a href='/{W}'>http://example.org/<b>{W}</b></a> hyphen<wbr>ation",
        f"<select><option>{W}</select>\r\n{H}\r<a title='{W}",
    ],
)
def test_cases(edited, answer):
    assert edited("page.html", answer) == answer


@pytest.mark.parametrize(
    ("head", "encoding", "written"),
    [
        ('<meta charset="utf-8">', "utf-8", "ta\xadble"),
        ("\ufeff", "utf-16-le", "ta\xadble"),
        ("<p>", "ascii", "ta&shy;ble"),
        ('<meta charset="shift_jis">日本 ', "shift_jis", "ta&shy;ble"),
        ('<meta charset="iso-8859-1">“é” ', "cp1252", "ta&shy;ble"),
        ('<meta charset="iso-8859-1">“é” ', "utf-8", "ta&shy;ble"),
    ],
)
def test_the_break_suits_the_encoding(edited, tmp_path, head, encoding, written):
    edited("page.html", head + "table", encoding=encoding)
    assert (tmp_path / "once.html").read_bytes() == (head + written).encode(encoding)


@pytest.mark.parametrize(
    ("name", "marker", "written"),
    [
        ("a.html", "<wbr>", "<wbr>"),
        ("a.xhtml", "<wbr>", "<wbr/>"),
        ("a.html", "<", "&lt;"),
        ("a.html", "~", "~"),
    ],
)
def test_other_markers(edited, name, marker, written):
    assert edited(name, "<p>table</p>", marker=marker) == f"<p>ta{written}ble</p>"


def test_languages_are_matched_by_tag(edited, english):
    answer = (
        f'<html lang="de-de"><p>Sil|ben|tren|nung <i xml:lang="EN">{H}</i><p lang=fr>information'
    )
    assert edited("a.html", answer, [english, hyphenator.load("de")]) == answer


def test_a_mistagged_document_is_hyphenated_with_a_warning(edited):
    with pytest.warns(HyphenatorWarning, match="tagged es and none of it en-US"):
        assert edited("a.html", f"<html lang=es><b lang=en> </b>{W}").endswith(H)


@pytest.mark.parametrize(
    ("option", "answer"),
    [
        ({"skip_headings": True}, f"<h2>{W}</h2>{H}"),
        ({"skip_last_word": True}, f"<p>{H} <i>{W}</i>.<sup>1</sup></p><p>{W}"),
        ({"skip_capitalised": True}, f"<p>Hyphenation {H}"),
        ({"min_length": 6}, f"<p>table {H}"),
    ],
)
def test_options(edited, option, answer):
    assert edited("a.html", answer, **option) == answer


def test_existing_breaks_stay_unless_redone(english, write):
    page = write("a.html", "<p>hyp&shy;henation <code>a&shy;b</code>")
    assert hyphenator.apply(english, page, in_place=True) == 0
    hyphenator.apply(english, page, in_place=True, redo=True)
    assert page.read_text() == "<p>hy&shy;phen&shy;ation <code>a&shy;b</code>"


FRAGMENTS = [
    *"<p> </p> <b> </b> <code> </code> <br> <script> </script>".split(),
    *"<!-- --> <![CDATA[ ]]> <a title=".split(),
    *"hyphen ation table é \u0301 & &amp; &eacute &#104; < > ' \" = / \r\n".split(" "),
    " ",
]


@given(st.lists(st.sampled_from(FRAGMENTS)), st.sampled_from(["utf-8", "utf-16-le"]))
def test_the_promises_hold_for_any_tag_soup(edited, fragments, encoding):
    text = "\ufeff<p>" + "".join(fragments)
    assert edited("soup.html", text, encoding=encoding).replace("|", "") == text


def test_a_hundred_thousand_nested_elements(edited):
    assert edited("deep.html", "<div><p>" * 50_000 + W).endswith(H)


def test_chromium_breaks_words_in_a_narrow_column(browser, spanish, tmp_path):
    hyphenator.apply(spanish, SAMPLES / "book.html", tmp_path / "book.html")
    count_divided = """() => [...document.querySelectorAll('p')].flatMap(p =>
      [...p.firstChild.data.matchAll(/\\S+/g)].filter(word => {
        const range = new Range();
        range.setStart(p.firstChild, word.index);
        range.setEnd(p.firstChild, word.index + word[0].length);
        return new Set([...range.getClientRects()].map(box => box.top)).size > 1;
      })).length"""
    page = browser.new_page()
    page.goto((SAMPLES / "book.html").as_uri())
    assert page.evaluate(count_divided) == 0
    page.goto((tmp_path / "book.html").as_uri())
    assert page.evaluate(count_divided) >= 5


@pytest.mark.parametrize(
    "css",
    [
        "body{hyphens:auto} .poem p{hyphens:manual}",
        "main > *{hyphens:auto} [class~=poem] > :first-child{hyphens:manual}",
        "p{hyphens:auto} .name{hyphens:manual}",
        "body{hyphens:auto} .name{hyphens:initial}",
        "body{hyphens:auto} .name{hyphens:manual !important} #a{hyphens:auto}",
        "body{hyphens:auto} .poem{ & .name{hyphens:manual} }",
        "body{hyphens:auto} .poem{ p{hyphens:manual} } a:wrong(, p::before{hyphens:none}",
        "@media (max-width:40em){body{hyphens:auto}} @layer a{.name{hyphens:manual}}",
        "body{hyphens:auto} @supports (hyphens:auto){.name{hyphens:manual}}",
        "@media print{p{hyphens:none}} .name{adobe-hyphenate:none}",
        "body{hyphens:auto} body{hyphens:manual} .name{hyphens:none}",
    ],
)
@pytest.mark.parametrize("is_last", [False, True])
def test_a_part_that_the_style_sheet_keeps_whole(edited, css, is_last):
    body = f"<body><main><div class=poem><p class=name id=a>{W}</div><p>{H}</main>"
    page = f"{body}<style>{css}</style>" if is_last else f"<style>{css}</style>{body}"
    assert edited("page.html", page) == page


def test_style_sheets_beside_the_page(edited, write):
    write("my css/a.css", '@import "a.css"; @import url(b.css); body{hyphens:auto}')
    write("my css/b.css", ".name{hyphens:manual}")
    other = write("other.css", "p{hyphens:none}")
    page = (
        '<link rel=stylesheet href="my%20css/a.css?v=2"><link rel=stylesheet href=missing.css>'
        f'<link rel="alternate stylesheet" href=other.css><link rel=stylesheet href="{other}">'
        f"<body><p class=name>{W}<p>{H}"
    )
    assert edited("page.html", page) == page
