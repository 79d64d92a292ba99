import io
from itertools import groupby

import openpyxl
import pytest

from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.text.wordlists import read_entries
from hyphenator.training.corpus import read_corpus

from ..helpers.containers import zipped

ODS = b"application/vnd.oasis.opendocument.spreadsheet"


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


@pytest.mark.parametrize("save", [workbook, ods_workbook])
def test_a_dictionary_gives_examples_and_counts(write, save):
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


REFUSED = {
    "damaged": workbook(List=[["ca-sa"]])[:900],
    "old .xls": b"\xd0\xcf\x11\xe0" + bytes(600),
    "is encrypted": zipped({"mimetype": ODS, "META-INF/manifest.xml": b"<encryption-data/>"}),
    "zip bomb": opendocument(f"<table:table>{ods_row(ods_cell(1, 9999), 999_999)}</table:table>"),
}


@pytest.mark.parametrize("cause", REFUSED)
@pytest.mark.parametrize("read", [read_entries, lambda path: read_corpus([path])])
def test_what_cannot_be_read_says_why(write, read, cause):
    with pytest.raises(HyphenatorError, match=f"a.xlsx: .*{cause}"):
        read(write("a.xlsx", REFUSED[cause]))
