"""Write the sample documents from the opening of corpus.txt. Needs python-docx."""

from html import escape
from pathlib import Path

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Cm

FOLDER = Path(__file__).parent
TITLE, *PARAGRAPHS = (FOLDER / "corpus.txt").read_text("utf-8").split("\n\n")[:4]


def tagged(tag: str) -> str:
    return "\n".join(f"<{tag}>{escape(paragraph)}</{tag}>" for paragraph in PARAGRAPHS)


def write_docx() -> None:
    document = docx.Document()
    document.core_properties.author = document.core_properties.comments = ""
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), "es-ES")
    section = document.sections[0]
    section.page_width, section.page_height = Cm(8), Cm(20)
    section.left_margin = section.right_margin = Cm(1.2)
    document.add_heading(TITLE)
    for paragraph in PARAGRAPHS:
        document.add_paragraph(paragraph).alignment = WD_ALIGN_PARAGRAPH.JUSTIFY
    document.save(str(FOLDER / "book.docx"))


TEXTS = {
    "book.txt": "\n\n".join([TITLE, *PARAGRAPHS]),
    "book.html": (
        f'<!DOCTYPE html>\n<html lang="es">\n<meta charset="utf-8">\n<title>{TITLE}</title>\n'
        "<style>p { width: 13em; text-align: justify }</style>\n"
        f"<h1>{TITLE}</h1>\n{tagged('p')}\n</html>"
    ),
    "book.xml": (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<chapter xml:lang="es">\n<title>{TITLE}</title>\n{tagged("para")}\n</chapter>'
    ),
}

if __name__ == "__main__":
    write_docx()
    for name, text in TEXTS.items():
        (FOLDER / name).write_bytes(text.encode() + b"\n")
