"""OpenDocument texts."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ...helpers.containers import check_promises, members, with_body
from ...helpers.models import bare
from .test_html import H, W

pytestmark = pytest.mark.filterwarnings("ignore:.*tagged")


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


FLAT = """<office:document xmlns:office="{0}office:1.0" xmlns:text="{0}text:1.0"
xmlns:style="{0}style:1.0" xmlns:fo="{0}xsl-fo-compatible:1.0"><office:styles>
<style:style style:name="Parent" style:family="text"><style:text-properties {1}/></style:style>
<style:style style:name="Heir" style:family="text" style:parent-style-name="Parent"/>
<style:default-style style:family="paragraph"><style:text-properties fo:language="en"/>
</style:default-style>
</office:styles><office:body><office:text><text:p>{2}</text:p></office:text></office:body>
</office:document>"""


@pytest.mark.parametrize(
    ("properties", "inside", "after"),
    [
        ('fo:language="en"', H, ""),
        ('fo:language="fr"', W, ""),
        ('style:text-position="0% 100%"', "ta|", "ble"),
        ('style:text-position="super 58%"', "ta", "ble"),
        ('text:display="none"', "ta", "ble"),
    ],
)
def test_what_a_style_passes_on(edited, properties, inside, after):
    span = f'{H} <text:span text:style-name="Heir">{inside}</text:span>{after}'
    answer = FLAT.format("urn:oasis:names:tc:opendocument:xmlns:", properties, span)
    assert edited("a.fodt", answer) == answer


@pytest.mark.parametrize(
    ("mark", "name"),
    [
        ("reference-mark", "ZOTERO_ITEM CSL_CITATION {} RNDa"),
        ("reference-mark", "JR_cite0_1_Mon20"),
        ("reference-mark", "JABREF_Mon20 CID_1 a1 NORMAL"),
        ("reference-mark", "Mendeley Citation{1a} RNDa"),
        ("bookmark", "Mendeley_Bookmark_a"),
    ],
)
def test_a_citation_stays_as_its_manager_wrote_it(writer, mark, name):
    def marked(name, text):
        start, end = (f'<text:{mark}-{each} text:name="{name}"/>' for each in ("start", "end"))
        return start + text + end

    body = f"<text:p>{H} {marked(name, W)} {marked('mine', H)}</text:p>"
    body += f'<text:section text:name="ZOTERO_BIBL {{}}"><text:p>{W}</text:p></text:section>'
    body += f"<text:p>{H}</text:p>"
    assert writer(body) == body
