import datetime
import io
import struct
import sys
from importlib import import_module
from itertools import groupby

import openpyxl
import pytest
from openpyxl.chart import BarChart

from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.text.spreadsheets import is_spreadsheet, read_sheets
from hyphenator.text.wordlists import read_entries
from hyphenator.training.corpus import read_corpus

from ..helpers.containers import zipped
from ..helpers.machine import ROOT, is_wine, office_convert

BINARY = "hyphenator.text.spreadsheets.binary"
ODS = b"application/vnd.oasis.opendocument.spreadsheet"
STRICT = ("spreadsheetml/main", "officeDocument/relationships")
TRANSITIONAL = ("spreadsheetml/2006/main", "officeDocument/2006/relationships")
# Written with xlwt, with the rows of the test of an empty first sheet.
XLS = (ROOT / "tests/fixtures/words.xls").read_bytes()
COMPOUND_FILE = b"\xd0\xcf\x11\xe0" + bytes(508)


def calamine():
    try:
        return import_module(BINARY)
    except ImportError:
        if not is_wine():
            raise
        pytest.skip("python-calamine needs bcryptprimitives.dll, which Wine 8 lacks")


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def opendocument(tables):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    content = f"<office:document-content {spaces}>{body}</office:document-content>"
    return zipped({"mimetype": ODS, "content.xml": content.encode()})


def ods_cell(value, times):
    start = f'<table:table-cell table:number-columns-repeated="{times}"'
    if isinstance(value, str):
        note = "<office:annotation><text:p>no-te</text:p></office:annotation>"
        return f"{start}>{note}<text:p>{value}</text:p></table:table-cell>"
    return f"{start}/>" if value is None else f'{start} office:value="{value}"/>'


def ods_row(cells, times):
    start = f'<table:table-row table:number-rows-repeated="{times}">'
    return f"{start}{cells}{ods_cell(None, 16000)}</table:table-row>"


def runs(write_one, items):
    return "".join(write_one(item, len(list(same))) for item, same in groupby(items))


def ods_workbook(**sheets):
    """With runs of like cells and rows, and empty ones to the sheet's edge, as Calc saves them."""
    return opendocument(
        "".join(
            f'<table:table table:name="{title}">'
            + runs(ods_row, (runs(ods_cell, row) for row in rows))
            + f"{ods_row('', 1_000_000)}</table:table>"
            for title, rows in sheets.items()
        )
    )


def excel(rows, strings="", *, strict=False, book="xl/workbook.xml", target="s.xml", more=()):
    """One sheet, after a chart's, with no more than a reader needs."""
    main, links = (
        (f"http://purl.oclc.org/ooxml/{each}" for each in STRICT)
        if strict
        else (f"http://schemas.openxmlformats.org/{each}" for each in TRANSITIONAL)
    )
    folder, _, name = book.rpartition("/")
    sheets = '<sheet name="Chart" r:id="1"/><sheet name="List" r:id="2"/>'
    parts = {
        "_rels/.rels": relationships(links, ("officeDocument", book)),
        book: f'<workbook xmlns="{main}" xmlns:r="{links}"><sheets>{sheets}</sheets></workbook>',
        f"{folder}/_rels/{name}.rels": relationships(
            links, ("chartsheet", "c.xml"), ("worksheet", target), ("sharedStrings", "t.xml")
        ),
        f"{folder}/s.xml": f'<worksheet xmlns="{main}"><dimension ref="?"/>'
        f"<sheetData>{rows}</sheetData></worksheet>",
        f"{folder}/t.xml": f'<x:sst xmlns:x="{main}" xmlns="{main}">{strings}</x:sst>',
    }
    return parts | dict(more)


def relationships(space, *links):
    listed = "".join(
        f'<Relationship Id="{number}" Type="{space}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(links, 1)
    )
    return f"<Relationships>{listed}</Relationships>"


def record(kind, body=b""):
    def packed(number):
        return (
            bytes([number]) if number < 128 else bytes([number & 127 | 128]) + packed(number >> 7)
        )

    return packed(kind) + packed(len(body)) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb_workbook(**sheets):
    """No program here writes this format, so it is built from its records."""
    cells = [cell for rows in sheets.values() for row in rows for cell in row]
    strings = list(dict.fromkeys(cell for cell in cells if isinstance(cell, str)))

    def cell(column, value):
        if isinstance(value, str):
            return record(7, struct.pack("<III", column, 0, strings.index(value)))
        return b"" if value is None else record(5, struct.pack("<IId", column, 0, value))

    def sheet(rows):
        body = b"".join(
            record(0, struct.pack("<I", n) + bytes(13)) + b"".join(map(cell, range(len(row)), row))
            for n, row in enumerate(rows)
            if row
        )
        return record(129) + record(148, bytes(16)) + record(145) + body + record(146) + record(130)

    listed = b"".join(
        record(156, struct.pack("<II", 0, n) + wide(str(n)) + wide(title))
        for n, title in enumerate(sheets, 1)
    )
    links = f"http://schemas.openxmlformats.org/{TRANSITIONAL[1]}"
    parts = {f"worksheets/{n}.bin": sheet(rows) for n, rows in enumerate(sheets.values())}
    return zipped(
        {
            "_rels/.rels": relationships(links, ("officeDocument", "xl/workbook.bin")),
            "xl/workbook.bin": record(131) + record(143) + listed + record(144) + record(132),
            "xl/_rels/workbook.bin.rels": relationships(
                links, *(("worksheet", part) for part in parts)
            ),
            "xl/sharedStrings.bin": record(159, struct.pack("<II", len(strings), len(strings)))
            + b"".join(record(19, b"\0" + wide(each)) for each in strings)
            + record(160),
            **{f"xl/{part}": data for part, data in parts.items()},
        }
    )


def cells_of(data):
    assert is_spreadsheet(data, "upload")
    return [(row.number, row.cells) for sheet in read_sheets(data, "a") for row in sheet.rows]


@pytest.mark.parametrize("save", [workbook, ods_workbook, xlsb_workbook])
def test_a_dictionary_gives_examples_and_counts(write, save):
    if save is xlsb_workbook:
        calamine()
    nouns = [
        ["Our small dictionary"],
        [],
        ["Wort", None, None, "Trennung", "Glosse", "Zahl"],
        ["pelota", None, None, "pe-lo-ta", "ball,\ntoy", 1200.0],
        *[["sol", None, None, "sol", "sol", 2]] * 2,
    ]
    path = write("folder/list", save(Nouns=nouns, Verbs=[["come", "co-me", 3]], Notes=[["Draft"]]))
    with pytest.warns(HyphenatorWarning, match=r"\(Notes\): skipped"):
        found = [(str(entry), entry.line) for entry in read_entries(path)]
    assert found == [("pe-lo-ta", 4), ("sol", 5), ("sol", 6), ("co-me", 1)]
    with pytest.warns(HyphenatorWarning, match=r"\(Notes\): skipped"):
        assert read_corpus([path.parent]).words() == {"pelota": 1200, "sol": 4, "come": 3}


def test_a_workbook_without_counts_is_running_text(write):
    path = write("a.xlsx", workbook(Verses=[[1, "uno dos"], [2, "dos tres"]]))
    assert read_corpus([path]).words() == {"uno": 1, "dos": 2, "tres": 1}


@pytest.mark.parametrize("kind", ["xls", "xlsx"])
def test_an_empty_first_sheet_and_a_date(write, kind):
    if kind == "xls":
        calamine()
    rows = [[], [None, "ŋɔ-ɓá", 3, datetime.date(2020, 1, 2)], [None, "ca-sa", 2]]
    path = write("folder/a", XLS if kind == "xls" else workbook(List=rows))
    assert cells_of(path.read_bytes()) == [(2, ["ŋɔ-ɓá", "3"]), (3, ["ca-sa", "2"])]
    assert list(map(str, read_entries(path))) == ["ŋɔ-ɓá", "ca-sa"]
    assert read_corpus([path.parent]).words() == {"ŋɔ": 3, "ɓá": 3, "ca": 2, "sa": 2}


def test_an_old_word_file_is_no_spreadsheet(write, tmp_path):
    saved = office_convert(write("a.txt", "agua"), "doc", tmp_path)
    assert not is_spreadsheet(saved.read_bytes(), "a.xls")


ROW = '<row r="2"><c r="B2" t="s" s="99"><v>0</v></c><c><v>3</v></c></row>'
STRING = "<si><t>ca-sa</t></si>"


@pytest.mark.parametrize(
    "parts",
    [
        excel(ROW, STRING, strict=True),
        excel(ROW, STRING, book="book/workbook2.xml"),
        excel(ROW, STRING, target="/xl/S.XML"),
        excel(ROW, STRING, target="xl/s.xml"),
        {name.replace("/", "\\"): data for name, data in excel(ROW, STRING).items()},
        {name: data.encode("utf-16") for name, data in excel(ROW, STRING).items()},
        excel(ROW, STRING, more={"xl/styles.xml": "<styleSheet><fills>"}),
        excel(ROW, "<si><t>ca-sa_x000D_\n</t></si>"),
        excel(ROW, "<si><r><t>c_x0061_</t></r><r><t>-sa</t></r><rPh><t>カサ</t></rPh></si>"),
        excel(ROW.replace(">0<", ">1<"), "<si/>" + STRING),
        excel('<row/><row><c t="inlineStr"><is><t>ca-sa</t></is></c><c><v>3</v></c></row>'),
        excel(
            '<row r="2"><c t="str"><v>ca-sa_x000d_</v></c><c t="s"><v/></c><c><v>3</v></c></row>'
        ),
    ],
)
def test_however_a_program_wrote_it(parts):
    assert cells_of(zipped(parts)) == [(2, ["ca-sa", "3"])]


def test_an_escape_that_is_itself_escaped():
    parts = excel(ROW, "<si><t>_x005F_x000D_ _xD801__xDC28_</t></si>")
    assert cells_of(zipped(parts)) == [(2, ["_x000D_ \U00010428", "3"])]


def test_a_chart_sheet_and_a_value_in_the_far_corner():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "ca-sa", "solver"
    book.create_chartsheet("Chart", 0).add_chart(BarChart())
    book.save(saved := io.BytesIO())
    assert cells_of(saved.getvalue()) == [(1, ["ca-sa"]), (1048576, ["", "solver"])]


def test_what_a_workbook_lacks_is_told():
    with pytest.warns(HyphenatorWarning, match="1 formula.* no saved result"):
        assert cells_of(workbook(List=[["casa", '="ca-sa"']])) == [(1, ["casa"])]
    with pytest.warns(HyphenatorWarning, match="the sheet List is missing"):
        assert cells_of(zipped(excel(ROW, STRING, target="gone.xml"))) == []


def test_a_panic_in_calamine_is_one_error(monkeypatch):
    def panic(*_):
        raise type("PanicException", (BaseException,), {})

    monkeypatch.setattr(calamine(), "_rows", panic)
    with pytest.raises(HyphenatorError, match="damaged"):
        read_sheets(xlsb_workbook(List=[["ca-sa"]]), "a.xlsb")


LONG = "a" * 30_000
REFUSED = [
    ("damaged", workbook(List=[["ca-sa"]])[:900]),
    ("damaged", COMPOUND_FILE),
    ("damaged", XLS[:900]),
    ("is encrypted", XLS.replace(b"\xe1\0\2\0\xb0\4", b"\x2f\0\2\0\1\0", 1)),
    ("is encrypted", COMPOUND_FILE + "EncryptedPackage\0".encode("utf-16-le")),
    ("is encrypted", zipped({"mimetype": ODS, "META-INF/manifest.xml": b"<encryption-data/>"})),
    ("zip bomb", opendocument(f"<table:table>{ods_row(ods_cell(1, 9999), 999_999)}</table:table>")),
    ("zip bomb", zipped(excel(ROW * 10_000, f"<si><t>{LONG}</t></si>"))),
    ("zip bomb", xlsb_workbook(List=[[LONG] * 10_000])),
    ("zip bomb", xlsb_workbook(List=[[1], *[[]] * 9000, [None] * 9000 + [1]])),
]


@pytest.mark.parametrize(("cause", "data"), REFUSED, ids=[cause for cause, _ in REFUSED])
@pytest.mark.parametrize("read", [read_entries, lambda path: read_corpus([path])])
def test_what_cannot_be_read_says_why(write, read, cause, data):
    if not data.startswith(b"PK") or b"workbook.bin" in data:
        calamine()
    with pytest.raises(HyphenatorError, match=f"a.xlsx: .*{cause}"):
        read(write("a.xlsx", data))


@pytest.mark.parametrize("data", [XLS, xlsb_workbook(List=[["ca-sa"]])], ids=["xls", "xlsb"])
def test_a_library_that_does_not_load_is_no_damaged_spreadsheet(monkeypatch, data):
    monkeypatch.delattr(BINARY, raising=False)
    monkeypatch.delitem(sys.modules, BINARY, raising=False)
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(HyphenatorError, match=r"does not load .* as \.xlsx"):
        read_sheets(data, "a")
    assert cells_of(workbook(List=[["ca-sa"]])) == [(1, ["ca-sa"])]
