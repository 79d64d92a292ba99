"""DOCX, ODT and EPUB."""

import io
import re
import zipfile

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import hyphenator

from ...helpers.machine import SAMPLES, office_convert, pdf_lines, shared
from ...helpers.models import bare, toy_model
from .test_html import H, W

pytestmark = pytest.mark.filterwarnings("ignore:.*tagged")


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {info.filename: archive.read(info) for info in archive.infolist()}


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def check_promises(model, source, folder, **options):
    once, twice, stripped = (
        folder / (stem + source.suffix) for stem in ("once", "twice", "stripped")
    )
    count = hyphenator.apply(model, source, once, **options)
    assert hyphenator.apply(model, once, twice, **options) == 0
    assert twice.read_bytes() == once.read_bytes()
    assert hyphenator.strip(once, stripped) == count
    if zipfile.is_zipfile(source):
        assert list(members(stripped).items()) == list(members(source).items())
        for name, data in members(once).items():
            if data != members(source)[name]:
                etree.fromstring(data)
    else:
        assert stripped.read_bytes() == source.read_bytes()
    return once, count


def with_body(sample, member, pattern, body, **replaced):
    parts = members(SAMPLES / sample) | replaced
    parts[member] = re.sub(
        pattern, lambda _: body, parts[member].decode(), count=1, flags=re.DOTALL
    )
    return zipped(parts)


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def field(kind):
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


@pytest.fixture
def word(english, write, tmp_path):
    def apply(body, **options):
        content = with_body(
            "book.docx", "word/document.xml", "(?<=<w:body>).*(?=<w:sectPr)", bare(body)
        )
        once, _ = check_promises(english, write("a.docx", content), tmp_path, **options)
        docx.Document(str(once))
        xml = (
            members(once)["word/document.xml"]
            .decode()
            .partition("<w:body>")[2]
            .rpartition("<w:sectPr")[0]
        )
        assert "\xad" not in xml
        return re.sub(
            "</w:t><w:softHyphen/>(<w:t>)?", lambda found: "|" if found[1] else "|</w:t>", xml
        )

    return apply


EN, FR = '<w:lang w:val="en-GB"/>', '<w:lang w:val="fr-FR"/>'


@pytest.mark.parametrize(
    "content",
    [
        run("hy|p")
        + '<w:bookmarkStart w:id="1" w:name="a"/><w:proofErr w:type="spellStart"/>'
        + run("hen|", "<w:b/>")
        + run("ation"),
        "<w:r><w:t>ta</w:t><w:tab/><w:t>ble ta</w:t><w:br/><w:t>ble</w:t></w:r>",
        field("begin")
        + f"<w:r><w:instrText>{W}</w:instrText></w:r>"
        + run(W)
        + field("separate")
        + run(H)
        + field("end"),
        f"<w:ins>{run('hy|phen|')}</w:ins><w:del><w:r><w:delText>{W}</w:delText></w:r></w:del><w:hyperlink>{run('ation')}</w:hyperlink>",
        f"<w:moveFrom>{run(W)}</w:moveFrom><m:oMath><m:r><m:t>{W}</m:t></m:r></m:oMath>",
        run("hy", '<w:vertAlign w:val="superscript"/>') + run("ta|ble") + run("ble", "<w:vanish/>"),
        "<w:pPr><w:suppressAutoHyphens/></w:pPr>" + run(W),
        run(H + ",", EN) + run(W, FR) + run("," + W),
        f"<w:r><w:pict><w:txbxContent><w:p>{run(H)}</w:p></w:txbxContent></w:pict></w:r>"
        + run("&lt;hy|&#112;hen|ation"),
    ],
)
def test_word_paragraphs(word, content):
    assert word(f"<w:p>{content}</w:p>") == f"<w:p>{content}</w:p>"


def test_word_headings_come_from_styles(word):
    body = f'<w:p><w:pPr><w:pStyle w:val="Heading2"/></w:pPr>{run(W)}</w:p>'
    body += f"<w:tbl><w:tr><w:tc><w:p>{run(H)}</w:p></w:tc></w:tr></w:tbl>"
    assert word(body, skip_headings=True) == body


@given(
    st.lists(
        st.sampled_from(
            [
                *map(run, ["hy", "phen", "ation", "a table", "&amp;", "é"]),
                "<w:r><w:tab/></w:r>",
                "</w:p><w:p>",
            ]
        )
    )
)
def test_the_promises_hold_for_any_runs(word, runs):
    body = f"<w:p>{''.join(runs)}</w:p>"
    assert bare(word(body)) == body


def test_word_headers_and_footers(english, tmp_path):
    document = docx.Document()
    for story in (document.sections[0].header, document.sections[0].footer):
        story.add_paragraph(W)
    document.save(tmp_path / "a.docx")
    assert check_promises(english, tmp_path / "a.docx", tmp_path)[1] == 4


@pytest.fixture
def writer(english, write, tmp_path):
    def apply(body):
        content = with_body(
            "book.odt", "content.xml", "(?<=<office:text>).*(?=</office:text>)", bare(body)
        )
        once, _ = check_promises(english, write("a.odt", content), tmp_path)
        return re.search("<office:text>(.*)</office:text>", members(once)["content.xml"].decode())[
            1
        ].replace("\xad", "|")

    return apply


@pytest.mark.parametrize(
    "content",
    [
        '<text:span>hy|</text:span><text:bookmark text:name="a"/>phen|ation',
        "ta<text:tab/>ble ta<text:s/>ble",
        f"<text:title>{W}</text:title> "
        f"hy|<office:annotation><text:p>{W}</text:p></office:annotation>phen|ation",
        f"{H}<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>{H}</text:p></text:note-body></text:note>",
        f'<text:span text:style-name="Source_20_Text">{W}</text:span>',
    ],
)
def test_writer_paragraphs(writer, content):
    body = f"<text:tracked-changes><text:p>{W}</text:p></text:tracked-changes>"
    body += f"<text:p>{content}</text:p>"
    assert writer(body) == body


@given(
    st.lists(
        st.sampled_from(["hy", "phen", "<text:span>ation</text:span>", " ", "<text:s/>", "&amp;"])
    )
)
def test_the_promises_hold_for_any_spans(writer, spans):
    body = f"<text:p>{''.join(spans)}</text:p>"
    assert bare(writer(body)) == body


@given(
    st.lists(
        st.sampled_from(["hy", "phen", "<i>ation</i>", " ", "<br/>", "&amp;", "<code>x</code>"])
    )
)
def test_the_promises_hold_for_any_chapter(english, write, tmp_path, spans):
    content = with_body(
        "book.epub", "text.xhtml", "(?<=<body>).*(?=</body>)", "".join(spans) + " table"
    )
    once, count = check_promises(english, write("a.epub", content), tmp_path)
    assert count
    assert once.read_bytes()[30:58] == b"mimetypeapplication/epub+zip"


@pytest.mark.parametrize("sample", sorted(path.name for path in SAMPLES.glob("book.*")))
def test_the_samples(spanish, tmp_path, sample):
    assert check_promises(spanish, SAMPLES / sample, tmp_path)[1] > 200


@pytest.mark.parametrize("kind", ["docx", "epub", "usfm"])
def test_the_shared_documents(tmp_path, kind):
    english = toy_model("1a 1e 1o", "en")
    counts = {
        path.stem: check_promises(english, path, tmp_path)[1]
        for path in shared(f"documents/{kind}").iterdir()
    }
    assert sum(counts.values()) > 10
    assert all(
        counts.get(name, 1) for name in ["footnotes", "endnotes", "text-box", "tables", "utf8-bom"]
    )


def test_libreoffice_opens_the_results(spanish, english, tmp_path):
    once, _ = check_promises(spanish, SAMPLES / "book.odt", tmp_path)
    assert sum(line.endswith("-") for line in pdf_lines(office_convert(once, "pdf", tmp_path))) >= 5
    for name in ("text-box", "footnotes"):
        source = shared(f"documents/docx/{name}.docx")
        once, _ = check_promises(english, source, tmp_path)
        before, after = (
            pdf_lines(office_convert(path, "pdf", tmp_path)) for path in (source, once)
        )
        assert after == before != []


def locked(data):
    return re.sub(rb"(?s)(PK\x01\x02.{4}).", lambda entry: entry[1] + b"\x01", data)


@pytest.mark.parametrize(
    ("name", "damage", "cause"),
    [
        ("a.docx", lambda data: data[: len(data) // 2], "cut short"),
        ("a.docx", lambda data: b"", "cut short"),
        ("a.docx", locked, "encrypted"),
        ("a.docx", lambda data: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "old .doc"),
        ("a.docx", lambda data: zipped({"word/document.xml": bytes(70 << 20)}), "zip bomb"),
        (
            "a.odt",
            lambda data: zipped({"META-INF/manifest.xml": "<encryption-data/>"}),
            "encrypted",
        ),
        ("a.epub", lambda data: zipped({"mimetype": "application/epub+zip"}), "is missing"),
    ],
)
def test_refusals(cli, write, name, damage, cause):
    content = damage((SAMPLES / "book.docx").read_bytes())
    path = write(name, content)
    cli("apply", "-m", "en", path, "--in-place").refused(name, cause)
    assert [each.read_bytes() for each in path.parent.iterdir()] == [content]
