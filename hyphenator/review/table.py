"""The questions as a Word table, for teams that work by mailing files."""

import io
from collections.abc import Sequence

from ..support.translation import N_, _
from ..text import ownsheets
from .writing import direction

_INSTRUCTIONS = N_(
    "At the end of a line, a long word is divided with a hyphen. In the right-hand column, add or "
    "remove hyphens until each word shows every place where it may be divided. Leave a word that "
    "is right as it is. If you are not sure of a word, empty its right-hand cell. Then save this "
    "file and send it back."
)


def how_far() -> tuple[str, str]:
    """A word that is right looks the same before it is read and after, so the reader must say."""
    why = _("Read from the top. When you stop, end the next line with the last word that you read.")
    return why, f"{_('The last word that I read')} {ownsheets.READ_TO} "


def word_table(
    tag: str,
    words: Sequence[str],
    guesses: Sequence[str],
    places: Sequence[str],
    remarks: Sequence[str],
) -> bytes:
    import docx
    from docx.oxml import OxmlElement
    from docx.oxml.ns import qn
    from docx.shared import Pt

    document = docx.Document()
    document.core_properties.author = document.core_properties.comments = ""
    document.add_heading(f"{_('Where may these words be divided?')} ({tag})", 1)
    for paragraph in (*remarks, _(_INSTRUCTIONS)):
        document.add_paragraph(paragraph)
    why, asked = how_far()
    document.add_paragraph(why)
    document.add_paragraph().add_run(asked).bold = True
    columns = {
        _("Word"): words,
        **({_("In the book"): places} if places else {}),
        _("Hyphenation"): guesses,
    }
    table = document.add_table(1, len(columns), "Light Grid Accent 1")
    for cell, title in zip(table.rows[0].cells, columns, strict=True):
        cell.text = title
    table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    for row in zip(*columns.values(), strict=True):
        for cell, text, column in zip(table.add_row().cells, row, columns.values(), strict=True):
            run = cell.paragraphs[0].add_run(text)
            font, size = run.font, 9 if column is places else 14
            # Word would otherwise underline every word, and "correct" some.
            font.no_proof, font.rtl = True, direction(text) == "rtl"
            font.size = Pt(size)
            # Word sizes Arabic, Indic and other complex scripts apart.
            own_size = OxmlElement("w:szCs", {qn("w:val"): str(2 * size)})
            run.element.findall(f".//{qn('w:sz')}")[0].addnext(own_size)
            if font.rtl:
                cell.paragraphs[0]._p.get_or_add_pPr().append(OxmlElement("w:bidi"))
    codes = document.add_paragraph().add_run(
        " ".join([ownsheets.GUESSES, *ownsheets.coded(guesses)])
    )
    codes.font.hidden, codes.font.no_proof, codes.font.size = True, True, Pt(1)
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()
