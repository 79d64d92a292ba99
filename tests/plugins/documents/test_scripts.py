"""The three languages of a word processor's text."""

import pytest

from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, load_format

from ...helpers.containers import with_body
from .test_docx import run
from .test_html import H
from .test_odt import FLAT

ODF = "urn:oasis:names:tc:opendocument:xmlns:"


def word_file(text, western, complex_script, east_asian):
    tags = f'<w:lang w:val="{western}" w:bidi="{complex_script}" w:eastAsia="{east_asian}"/>'
    body = f"<w:p>{run(text, tags)}</w:p>"
    return with_body("book.docx", "word/document.xml", "(?<=<w:body>).*(?=<w:sectPr)", body)


def writer_file(text, western, complex_script, east_asian):
    tags = (
        f'fo:language="{western}" style:language-complex="{complex_script}" '
        f'style:language-asian="{east_asian}"'
    )
    return FLAT.format(ODF, tags, f'<text:span text:style-name="Heir">{text}</text:span>').encode()


@pytest.mark.parametrize(("kind", "make"), [("docx", word_file), ("odt", writer_file)])
@pytest.mark.parametrize(
    ("text", "tags", "answer"),
    [
        ("table ગુજરાતી ʼtable 한국어 слово", "en gu ko", "en gu en ko en"),
        ("&#2711;&#2753; ક્\u200dષ\xadમા cafe\u0301", "en gu ko", "gu gu en"),
        ("ʼⵜⴰⵎⴰ ქართული", "ka zgh ja", "zgh ka"),
        ("አማርኛ عربي", "am ar ja", "am ar"),
    ],
)
def test_each_word_has_the_language_of_its_script(kind, make, text, tags, answer):
    flow = Flow()
    load_format(kind).read(Source("a", make(text, *tags.split())), flow)
    places, place_of = flow.places()
    start = 0
    for word, tag in zip(flow.text.split(), answer.split(), strict=False):
        start = flow.text.index(word, start)
        assert {places[n].language for n in place_of[start : start + len(word)]} == {tag}
        start += len(word)
    assert start


def test_a_complex_letter_does_not_take_its_neighbours(edited):
    answer = writer_file(f"{H} א {H}", "en", "he", "ja").decode()
    assert edited("a.fodt", answer) == answer
