import random

import pytest

from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.support.errors import holding_warnings
from hyphenator.text.rtf import rtf_text
from hyphenator.text.wordlists import read_entries

from ..helpers.machine import office_convert

FONTS = (
    rb"{\fonttbl{\f0\fcharset0 Times;}{\f1\fcharset204{\*\falt Arial}Arial Cyr;}"
    rb"\f2\fcharset128 Mincho;\f3\fcharset177 David;{\f4\fcharset0\cpg1253 Greek;}{\f5 Plain;}}"
)


def words(body, header=rb"\ansi\deff0"):
    return " ".join(rtf_text(rb"{\rtf1%s%s%s}" % (header, FONTS, body), "a.rtf").split())


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (rb"ca{\super\chftn}{\footnote\pard\plain\chftn nota}sa", "casa nota"),
        (rb"casa{\*\footnote nota}{\*\annotation no}{\header no}{\info{\title no}}", "casa nota"),
        (
            rb"c{\deleted os}{\revised as}a \deleted no\deleted0 sol {\mvf no}{\mvt mar}",
            "casa sol mar",
        ),
        (rb"casa{\deleted {\footnote\plain nota}}", "casa"),
        (rb"\v no\v0 casa \v no\plain sol{\v\par}mar{\xe{no}}", "casa sol mar"),
        (rb'{\field{\*\fldinst HYPERLINK "no"}{\fldrslt casa}}{\field{\fldinst PAGE}}', "casa"),
        (
            rb"{\listtext no\tab}casa{\shp{\*\shpinst{\sp{\sn no}}{\shptxt sol}}{\shprslt sol}}",
            "casa sol",
        ),
        (b"ca{\\pict\\bin6 }}\\{\xff\0}sa", "casa"),
        (b"ca\\bin2 }}sa", "casa"),
        (rb"{\object{\*\objdata 00}{\result casa}}{\*\unknown no}", "casa"),
        (rb"\u331?a \uc2\u596\'3f\'3fb {\uc0\u331 c} \u331??d", "ŋa ɔb ŋc ŋd"),
        (rb"{\u331}a \u331\emdash b \u66600?", "ŋa ŋb \U00010428"),
        (rb"{\upr{?a}{\*\ud{\u331?a}}}", "ŋa"),
        (
            rb"ca\-sa a\_b a\~b a\zwnj b a\zwj b a\ltrmark b",
            "ca\xadsa a‑b a b a\u200cb a\u200db ab",
        ),
        (b"l\\rquote a ca\r\nsa\\\nsol\\line a\\cell b\\row \\{a|b\\}", "l’a casa sol a b {a|b}"),
        (rb"\f1\'e4\'e0 {\f0\'e9}\'e4 \plain\'e9 \f4\'e1", "да éд é α"),
        (rb"\f2\'93\'fa\'96\{\'83A\'95\'5c", "日本ア表"),
        (rb"\f0\hich\af1\dbch\af2\'93\'fa \hich\'e4 \loch\'e9", "日 д é"),
        (rb"\f0\rtlch\af3\'e0 \ltrch\'e0", "א à"),
        ("año ŋɔ".encode(), "año ŋɔ"),
    ],
)
def test_the_text_that_would_be_printed(body, text):
    assert words(body) == text


@pytest.mark.parametrize(
    ("header", "body", "text"),
    [
        (rb"\ansi\deff1", rb"\'e4\'e0 \f0\'e9 \plain\'e4", "да é д"),
        (rb"\mac\deff0", rb"caf\'8e \f5 a\'96o", "café año"),
        (rb"\mac\ansicpg10007", rb"\'80", "А"),
        (rb"\pc", rb"caf\'82", "café"),
        (rb"\pca", rb"\'c6", "ã"),
        (rb"\ansi\ansicpg1250\deff5", rb"\'e8 \f0\'e8", "č è"),
        (rb"\ansi\ansicpg936", rb"\'d6\'d0\'ce\'c4", "中文"),
        (rb"\ansi\ansicpg65001\deff0", rb"\'c5\'8b", "ŋ"),
    ],
)
def test_code_pages(header, body, text):
    assert words(body, header) == text


def test_a_code_page_that_is_unknown():
    assert words(b"casa", rb"\ansicpg99") == "casa"
    with pytest.warns(HyphenatorWarning, match="a.rtf: 1 sign.* not in the code page"):
        assert words(rb"casa a\'f1o", rb"\ansicpg99") == "casa a\ufffdo"


def test_binary_data_that_is_cut_short():
    with pytest.raises(HyphenatorError, match="cut short"):
        words(rb"casa{\pict\bin999 }")


def test_damage_anywhere_gives_text_or_one_error():
    data = rb"{\rtf1\ansicpg932\deff2%s\uc2\u-10239??{\footnote\'93\'fa}\bin1 x\par a}" % FONTS
    chance, outcomes = random.Random(0), set()
    for _ in range(500):
        damaged = bytearray(data)
        for _ in range(4):
            damaged[chance.randrange(6, len(data))] = chance.choice(b"{}\\-9'u*\xff")
        try:
            with holding_warnings():
                outcomes.add(type(rtf_text(bytes(damaged), "a.rtf")))
        except HyphenatorError as error:
            outcomes.add(type(error))
    assert outcomes == {str, HyphenatorError}


def test_a_table_of_examples(write):
    data = rb"{\rtf1 a\'f1ejo\cell a\'f1e-jo\cell\row sol\cell sol\cell\row}"
    assert list(map(str, read_entries(write("a.rtf", data)))) == ["añe-jo", "sol"]


SPACES = {"office": "office", "text": "text", "style": "style", "draw": "drawing", "table": "table"}
DOCUMENT = """<?xml version="1.0" encoding="UTF-8"?>
<office:document {spaces} xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2"
 office:mimetype="application/vnd.oasis.opendocument.text">
<office:automatic-styles><style:style style:name="h" style:family="text">
<style:text-properties text:display="none"/></style:style></office:automatic-styles>
<office:body><office:text><text:tracked-changes><text:changed-region text:id="c"><text:deletion>
<office:change-info><dc:creator>A</dc:creator><dc:date>2020-01-02T03:04:05</dc:date>
</office:change-info><text:p>borrado</text:p></text:deletion></text:changed-region>
</text:tracked-changes>
<text:p>ca<text:change text:change-id="c"/>sa<text:note text:note-class="footnote">
<text:note-citation>1</text:note-citation><text:note-body><text:p>nota</text:p></text:note-body>
</text:note> <text:span text:style-name="h">oculto</text:span> pe\xadlota a‑b
<text:a xlink:href="https://example.org/">enlace</text:a>
<office:annotation><text:p>comentario</text:p></office:annotation> 日本語 слово שלום \U00010428a
<draw:frame text:anchor-type="paragraph"><draw:text-box><text:p>caja</text:p></draw:text-box>
</draw:frame></text:p>
<table:table><table:table-column table:number-columns-repeated="2"/><table:table-row>
<table:table-cell><text:p>uno</text:p></table:table-cell>
<table:table-cell><text:p>dos</text:p></table:table-cell></table:table-row></table:table>
</office:text></office:body></office:document>"""


def test_what_libreoffice_saves(write, tmp_path):
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in SPACES.items()
    )
    saved = office_convert(write("a.fodt", DOCUMENT.format(spaces=spaces)), "rtf", tmp_path)
    assert all(word in saved.read_bytes() for word in (b"borrado", b"oculto", b"comentario"))
    expected = "casa nota pe\xadlota a‑b enlace 日本語 слово שלום \U00010428a caja uno dos"
    assert sorted(rtf_text(saved.read_bytes(), "a.rtf").split()) == sorted(expected.split())
