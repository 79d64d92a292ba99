import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

import hyphenator

from ...helpers.machine import office_convert


@pytest.mark.parametrize("code", ["ADDIN ZOTERO_ITEM CSL_CITATION {}", "ADDIN EN.CITE"])
def test_a_citation_survives_saving_a_word_file_as_odt(english, tmp_path, code):
    paragraph = (document := docx.Document()).add_paragraph("table ")
    for child in (
        '<w:fldChar w:fldCharType="begin"/>',
        f"<w:instrText>{code}</w:instrText>",
        '<w:fldChar w:fldCharType="separate"/>',
        "<w:t>(Montgomery 2020)</w:t>",
        '<w:fldChar w:fldCharType="end"/>',
    ):
        paragraph._p.append(parse_xml(f"<w:r {nsdecls('w')}>{child}</w:r>"))
    paragraph.add_run(" table")
    document.save(tmp_path / "a.docx")
    converted = office_convert(tmp_path / "a.docx", "odt", tmp_path)
    assert hyphenator.apply(english, converted, in_place=True) == 2
    with zipfile.ZipFile(converted) as archive:
        assert b"(Montgomery 2020)" in archive.read("content.xml")
