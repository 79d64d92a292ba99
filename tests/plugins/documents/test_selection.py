"""`--only` and `--skip` in formats other than XML."""

import pytest

import hyphenator

from ...helpers.containers import check_promises, members, with_body, zipped
from ...helpers.machine import SAMPLES
from .test_docx import STYLES, run
from .test_epub import chapter
from .test_html import H, W

pytestmark = pytest.mark.filterwarnings("ignore:.*tagged")


@pytest.mark.parametrize(
    ("only", "skip", "answer"),
    [
        ([], ".brand", f"<p>{H} <b class='a brand'>{W} <i style=hyphens:auto>{W}</i></b>"),
        ([], "nav a, #x", f"<nav>{H} <a>{W}</a></nav><a>{H}</a><p id=x>{W}<p>{H}"),
        ([], "P > em", f"<p><em>{W}</em> <b><em>{H}</em></b><div><em>{H}</em></div>"),
        ([], "li:first-child", f"<ul><li>{W}<li>{H}<ul><li>{W}<li>{H}</ul></ul>"),
        ([], "body > :first-child", f"<title>a</title><meta charset=ascii><p>{W}<p>{H}"),
        ([], "thead, tbody > tr + tr", f"<table><thead><tr><th>{W}<tbody><tr><td>{H}<tr><td>{W}"),
        ([], "table > tbody td", f"<table><td>{W}</table>{H}"),
        ([], "[title='a&b']", f"<p title='a&amp;b'>{W}<figcaption>{H}"),
        ([], ":lang(en-GB)", f"<p lang=en-GB>{W}<p>{H}"),
        ([], "b", f"<p><b>hy</b>phenation {H}"),
        ([], "h1 ~ .z", "<h1>a</h1>" + "<p>a" * 2000 + f"<p class=z>{W}"),
        ([], "p b", "<p>" + "<i>" * 2000 + f"{H} <b>{W}"),
        ("p:not(.a)", [], f"{W}<p class=a>{W}<p>{H}"),
        ("p", "div", f"<div><p>{W}</div><p>{H}"),
        ("code, script, p", [], f"<code>{W}</code><script>{W}</script><p style=hyphens:none>{W}"),
    ],
    ids=lambda value: str(value)[:30],
)
@pytest.mark.filterwarnings("ignore:.*most of the text stays whole")
def test_css_selectors(edited, only, skip, answer):
    assert edited("a.html", answer, only=only, skip=skip) == answer


@pytest.mark.parametrize(
    "selector",
    ["", " ", *"p> a, ..a a[href p:not(.a p::before :x //p [*|a] :nth-child(x) :lang() #1".split()],
)
def test_a_malformed_selector_writes_nothing(cli, write, tmp_path, selector):
    source, target = write("a.html", f"<p>{W}"), tmp_path / "b.html"
    cli("apply", "-m", "en", source, "-o", target, "--skip", selector).refused("CSS selector")
    assert not target.exists()


def test_a_selector_need_not_match_in_every_chapter(english, write, tmp_path):
    parts = members(SAMPLES / "book.epub")
    text = chapter(f'<i class="a"/>table <b xmlns:epub="a" epub:type="note">{W}</b>')
    second = b'<item id="b" href="b.xhtml" media-type="application/xhtml+xml"/></manifest>'
    parts = {name: data.replace(b"</manifest>", second) for name, data in parts.items()}
    source = write("a.epub", zipped(parts | {"text.xhtml": text, "b.xhtml": chapter("table")}))
    assert check_promises(english, source, tmp_path, skip=["[epub|type~=note]", ".a"])[1] == 2


@pytest.mark.parametrize(
    ("options", "breaks"),
    [
        ({"skip": "PULL quote"}, 1),
        ({"skip": "pq"}, 1),
        ({"skip": "Brand Name"}, 3),
        ({"only": "Pull Quote", "skip": "bn"}, 2),
        ({"only": "brand name"}, 1),
    ],
)
@pytest.mark.parametrize("kind", ["docx", "odt"])
def test_styles(english, write, tmp_path, kind, options, breaks):
    source = write(f"a.{kind}", styled_docx() if kind == "docx" else styled_odt())
    assert check_promises(english, source, tmp_path, **options)[1] == breaks


def styled_docx():
    styles = STYLES.format(
        '<w:style w:styleId="PQ"><w:name w:val="Pull Quote"/></w:style>'
        '<w:style w:styleId="Small"><w:basedOn w:val="PQ"/></w:style>'
        '<w:style w:styleId="BN"><w:name w:val="Brand Name"/></w:style>'
    )
    brand = run("table", '<w:rStyle w:val="BN"/>')
    body = f'<w:p><w:pPr><w:pStyle w:val="Small"/></w:pPr>{run(W + ",")}{brand}</w:p>'
    body += f"<w:p>{run('table')}</w:p>"
    parts = members(SAMPLES / "book.docx")
    others = {name: "<a/>" for name in parts if any(x in name for x in ("header", "foot", "endn"))}
    others["word/styles.xml"] = styles
    return with_body(
        "book.docx", "word/document.xml", "(?<=<w:body>).*(?=<w:sectPr)", body, **others
    )


def styled_odt():
    root = '<document xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0">{}</document>'.format
    styles = (
        '<styles><style family="paragraph" name="PQ" display-name="Pull Quote"/>'
        '<style family="text" name="BN" display-name="Brand Name"/></styles>'
    )
    content = (
        '<automatic-styles><style family="paragraph" name="P1" parent-style-name="PQ"/>'
        f'</automatic-styles><t:p t:style-name="P1">{W} <t:span t:style-name="BN">'
        '<t:span t:style-name="T1">table</t:span></t:span></t:p><t:p>table</t:p>'
    )
    return zipped({"styles.xml": root(styles), "content.xml": root(content)})


@pytest.mark.parametrize(
    ("only", "skip", "answer"),
    [
        ([], r"\s1", rf"\s1 {W} \s {W} \s2 {H} \p {H}"),
        ([], "q", rf"\q1 {W} \v 2 {W} \q2 {W}\x - \xq {W}\x* {W} \qa {H} \p {H}"),
        ([], "wj", rf"\p \wj {W} \+nd {W}\+nd* \v 2 {W}\wj* {H} \wj hy\wj*phenation"),
        ([], "nd", rf"\p \wj {H} \+nd {W}\+nd* {H}\wj*"),
        ([], "f", rf"\p {H}\f + \fr 1 \ft {W} \fq {W}\f* {H}"),
        ([], "tr", rf"\tr \tc1 {W} \tcr2 {W} \p {H}"),
        ("f", "fq", rf"\p {W}\f + \fr {W} \fq {W} \ft {H}\f* {W}"),
        (["p", "rem"], [], rf"\rem {W} \s {W} \p {H} \k {W}\k*"),
    ],
)
def test_usfm_markers(edited, only, skip, answer):
    assert edited("a.usfm", answer, only=only, skip=skip) == answer


@pytest.mark.parametrize("name", ["book.docx", "book.odt", "book.epub"])
def test_no_match_is_reported_once(cli, tmp_path, name):
    options = ("-o", tmp_path / name, "--redo", "--skip", "absent")
    result = cli("apply", "-m", "en", SAMPLES / name, *options)
    assert (result.status, result.err.count("'absent' matches no")) == (0, 1)


def test_a_folder_of_mixed_formats(cli, write, tmp_path):
    write("in/a.html", f"<p class=brand>{W}")
    write("in/b.usfm", rf"\p {W}")
    write("in/c.txt", W)
    result = cli("apply", "-m", "en", tmp_path / "in", "-o", tmp_path / "out", "--skip", ".brand")
    assert result.status != 0
    assert "b.usfm: --skip '.brand' matches no marker" in result.err
    assert "c.txt: --only and --skip cannot" in result.err
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["a.html", "b.usfm"]


@pytest.mark.parametrize("name", ["a.fodt", "a.odt", "a.docx"])
def test_an_empty_file_is_called_empty(english, write, name):
    with pytest.raises(hyphenator.HyphenatorError, match="is empty"):
        hyphenator.apply(english, write(name, ""), in_place=True)
