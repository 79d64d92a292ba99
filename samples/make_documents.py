"""Write the sample documents from the opening of corpus.txt. Needs python-docx."""

import zipfile
from html import escape
from pathlib import Path

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Cm

FOLDER = Path(__file__).parent
TITLE, *PARAGRAPHS = (FOLDER / "corpus.txt").read_text("utf-8").split("\n\n")[:4]


def tagged(tag: str, attributes: str = "") -> str:
    return "\n".join(f"<{tag}{attributes}>{escape(paragraph)}</{tag}>" for paragraph in PARAGRAPHS)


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


def write_zip(name: str, media_type: str, members: dict[str, str]) -> None:
    with zipfile.ZipFile(FOLDER / name, "w") as archive:
        for member, text in {"mimetype": media_type, **members}.items():
            archive.writestr(zipfile.ZipInfo(member), text)


def write_odt() -> None:
    odf, media_type = (
        "urn:oasis:names:tc:opendocument:xmlns",
        "application/vnd.oasis.opendocument.text",
    )
    content = f"""<office:document-content office:version="1.2" xmlns:office="{odf}:office:1.0"
 xmlns:text="{odf}:text:1.0" xmlns:style="{odf}:style:1.0" xmlns:fo="{odf}:xsl-fo-compatible:1.0">
<office:automatic-styles><style:style style:name="P" style:family="paragraph">
<style:paragraph-properties fo:margin-right="11.5cm" fo:text-align="justify"/>
<style:text-properties fo:language="es" fo:country="ES"/></style:style></office:automatic-styles>
<office:body><office:text><text:h>{TITLE}</text:h>
{tagged("text:p", ' text:style-name="P"')}
</office:text></office:body></office:document-content>"""
    manifest = f"""<m:manifest m:version="1.2" xmlns:m="{odf}:manifest:1.0">
<m:file-entry m:full-path="/" m:media-type="{media_type}"/>
<m:file-entry m:full-path="content.xml" m:media-type="text/xml"/></m:manifest>"""
    write_zip("book.odt", media_type, {"content.xml": content, "META-INF/manifest.xml": manifest})


def write_epub() -> None:
    page = (
        '<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops">'
        f"<head><title>{TITLE}</title></head><body>%s</body></html>"
    )
    menu = f'<nav epub:type="toc"><ol><li><a href="text.xhtml">{TITLE}</a></li></ol></nav>'
    container = """<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="book.opf" media-type="application/oebps-package+xml"/></rootfiles>
</container>"""
    package = f"""<package xmlns="http://www.idpf.org/2007/opf" version="3.0"
 unique-identifier="id"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">hyphenator-sample</dc:identifier><dc:title>{TITLE}</dc:title>
<dc:language>es</dc:language><meta property="dcterms:modified">2026-01-01T00:00:00Z</meta>
</metadata><manifest><item id="text" href="text.xhtml" media-type="application/xhtml+xml"/>
<item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/></manifest>
<spine><itemref idref="text"/></spine></package>"""
    members = {
        "META-INF/container.xml": container,
        "book.opf": package,
        "nav.xhtml": page % menu,
        "text.xhtml": page % f"<h1>{TITLE}</h1>{tagged('p')}",
    }
    write_zip("book.epub", "application/epub+zip", members)


TEXTS = {
    "book.usfm": "\n".join(
        [
            r"\id XXA",
            rf"\mt {TITLE}",
            r"\c 1",
            *(rf"\p \v {n} {text}" for n, text in enumerate(PARAGRAPHS, 1)),
        ]
    ),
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
    write_odt()
    write_epub()
    for name, text in TEXTS.items():
        (FOLDER / name).write_bytes(text.encode() + b"\n")
