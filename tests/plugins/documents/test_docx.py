"""Word documents."""

import re

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ...helpers.containers import check_promises, members, with_body
from ...helpers.models import bare
from .test_html import H, W

pytestmark = pytest.mark.filterwarnings("ignore:.*tagged")

STYLES = (
    '<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">{}</w:styles>'
)


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def field(kind):
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


@pytest.fixture
def word(english, write, tmp_path):
    def apply(body, styles=None, **options):
        parts = {"word/styles.xml": STYLES.format(styles)} if styles else {}
        content = with_body(
            "book.docx", "word/document.xml", "(?<=<w:body>).*(?=<w:sectPr)", bare(body), **parts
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
@pytest.mark.filterwarnings("ignore:.*most of the text stays whole")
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


def style(name, content=""):
    return f'<w:style w:styleId="{name}"><w:name w:val="{name}"/>{content}</w:style>'


SUPPRESSED = "<w:pPr><w:suppressAutoHyphens/></w:pPr>"


@pytest.mark.parametrize(
    ("name", "answer"), [("Plain", H), ("Source Code", W), ("Heir", W), ("Normal", H)]
)
@pytest.mark.filterwarnings("ignore:.*most of the text stays whole")
def test_what_a_style_passes_on(word, name, answer):
    styles = [
        f"<w:docDefaults><w:pPrDefault>{SUPPRESSED}</w:pPrDefault></w:docDefaults>",
        style("Plain"),
        style("Source Code"),
        style("Whole", SUPPRESSED),
        style("Heir", '<w:basedOn w:val="Whole"/>'),
        style("Normal", SUPPRESSED),
    ]
    body = f'<w:p><w:pPr><w:pStyle w:val="{name}"/></w:pPr>{run(answer)}</w:p>'
    assert word(body, "".join(styles)) == body


def test_right_to_left_text_has_a_language_of_its_own(word):
    tags = '<w:lang w:val="fr-FR" w:bidi="en-GB"/>'
    body = f"<w:p>{run(W + ',', tags)}{run(H, '<w:rtl/>' + tags)}</w:p>"
    assert word(body) == body


def complex_field(code, result):
    codes = "".join(f"<w:r><w:instrText>{part}</w:instrText></w:r>" for part in code.split("+"))
    return field("begin") + codes + field("separate") + result + field("end")


@pytest.mark.parametrize(
    "cited",
    [
        complex_field(" ADD+IN ZOTERO_ITEM CSL_CITATION {}", run(W)),
        complex_field("ADDIN EN.CITE", complex_field("HYPERLINK x", run(W)) + run(f" {W}")),
        complex_field("ADDIN ZOTERO_BIBL", f"{run(W)}</w:p><w:p>{run(W)}"),
        f'<w:fldSimple w:instr=" CITATION Mon20 ">{run(W)}</w:fldSimple>',
        '<w:sdt><w:sdtPr><w:tag w:val="MENDELEY_CITATION_v3_x"/></w:sdtPr>'
        f"<w:sdtContent>{run(W)}</w:sdtContent></w:sdt>",
        '<w:sdt><w:sdtPr><w:alias w:val="SmartCite Citation"/><w:tag w:val="1a:2b"/></w:sdtPr>'
        f"<w:sdtContent>{run(W)}</w:sdtContent></w:sdt>",
        complex_field(" CSL_CITATION {}", run(W)),
        run("{" + W) + run(", 2020 #12}"),
        f'<w:bookmarkStart w:id="7" w:name="ZOTERO_BREF_a"/>{run(W)}<w:bookmarkEnd w:id="7"/>',
    ],
)
def test_a_citation_stays_as_its_manager_wrote_it(word, cited):
    body = f"<w:p>{run(H + ' ')}{cited}{run(' ' + H + ' ')}{complex_field('REF a', run(H))}</w:p>"
    assert word(body) == body
