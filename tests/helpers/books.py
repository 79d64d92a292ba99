"""Small books from the real typesetting programs. Each line of a text is a paragraph."""

import html
import json
import re
import warnings

from .machine import is_root, office_convert, program, run

PROGRAMS = ("lualatex", "libreoffice", "typst", "chromium")
HEAD = "MATEO"
_NOTE = re.compile(r"\[\[(.*?)\]\]")


def typeset(
    name, text, model, folder, columns=1, *, justify=True, heads=True, width=45, height=90, more=""
):
    """The path of a PDF whose words are broken as the model says.

    name: one of PROGRAMS, "pdflatex", "xelatex", or "typst-own" for Typst's Spanish patterns.
    text: [[This]] is a footnote, which Chromium leaves out.
    model: None adds no breaks to the soft hyphens that the text has.
    heads: whether pages have a running head, which changes, and a number.
    width, height: of a column, in millimetres.
    more: for LaTeX's preamble, or LibreOffice's styles.
    """
    folder.mkdir(parents=True, exist_ok=True)
    page = {
        "columns": columns,
        "justify": justify,
        "heads": heads,
        "width": columns * (width + 5) - 5 + 30,
        "height": height + 40,
        **({"more": more} if more else {}),
    }
    setter = _latex if name.endswith("latex") else _SETTERS[name]
    return setter(name, text, model, folder, **page)


def _marked(text, model):
    return model.hyphenate(text, "\xad") if model else text


def _paragraphs(text):
    return [line for line in text.splitlines() if line.strip()]


def _latex(name, text, model, folder, columns, justify, heads, width, height, more=""):
    if name == "lualatex" and model:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "XeLaTeX and pdfLaTeX cannot load patterns")
            model.export("latex", folder)
        language = rf"\usepackage[main]{{hyphenate-{model.lang}}}"
    else:
        text, language = _marked(text, model), r"\AtBeginDocument{\lefthyphenmin=62 }"
    fonts = r"\usepackage{fontspec}\setmainfont{DejaVu Serif}[Scale=0.9]"
    escaped = re.sub(r"[\\{}$&#^_%~]", lambda sign: rf"\symbol{{{ord(sign[0])}}}", text)
    body = _NOTE.sub(r"\\footnote{\1}", escaped.replace("\xad", r"\-"))
    source = folder / "book.tex"
    lines = [
        rf"\documentclass[{'twocolumn' * (columns > 1)}]{{article}}",
        r"\usepackage[T1]{fontenc}\usepackage{lmodern}" if name == "pdflatex" else fonts,
        rf"\usepackage[paperwidth={width}mm,paperheight={height}mm,hmargin=15mm,vmargin=20mm,"
        r"columnsep=5mm,headsep=4mm,footskip=8mm]{geometry}",
        language,
        more,
        rf"\makeatletter\def\@oddhead{{{HEAD} \thepage\hfil}}\makeatother"
        if heads
        else r"\pagestyle{empty}",
        r"\begin{document}\sloppy\hyphenpenalty=0 \doublehyphendemerits=0 \brokenpenalty=0 ",
        "" if justify else r"\rightskip=0pt plus 2em",
        "\n\n".join(_paragraphs(body)),
        r"\end{document}",
    ]
    source.write_text("\n".join(lines), "utf-8")
    run(program(name), "-interaction=nonstopmode", "-halt-on-error", source.name, cwd=folder)
    return source.with_suffix(".pdf")


def _typst(name, text, model, folder, columns, justify, heads, width, height):
    import typst

    lines = [
        f"#set page(width: {width}mm, height: {height}mm, margin: (x: 15mm, y: 20mm))",
        f"#set page(columns: {columns})\n#set columns(gutter: 5mm)",
        f"#set par(justify: {json.dumps(justify)})",
        '#set text(size: 10pt, font: ("Libertinus Serif", "DejaVu Serif"))',
    ]
    if heads:
        lines.append(f'#set page(numbering: "1", header: context [{HEAD} #here().page()])')
    if name == "typst-own":
        lines.append('#set text(lang: "es", hyphenate: true)')
    elif model:
        (module,) = model.export("typst", folder)
        lines.append(f'#import "{module.name}": hyphenate\n#show: hyphenate')
    else:
        lines.append('#set text(lang: "qaa", hyphenate: true)')
    for paragraph in _paragraphs(text):
        parts = [json.dumps(part, ensure_ascii=False) for part in _NOTE.split(paragraph)]
        calls = (f"#{'footnote' if n % 2 else 'text'}({part});" for n, part in enumerate(parts))
        lines.append("".join(calls) + "\n")
    source = folder / "book.typ"
    source.write_text("\n".join(lines), "utf-8")
    typst.compile(str(source), output=str(source.with_suffix(".pdf")))
    return source.with_suffix(".pdf")


def _chromium(name, text, model, folder, columns, justify, heads, width, height):
    margins = (
        f'@top-left {{ content: "{HEAD} " counter(page) }} '
        "@bottom-center { content: counter(page) }"
    )
    paragraphs = _paragraphs(html.escape(_marked(_NOTE.sub("", text), model)))
    source = folder / "book.html"
    source.write_text(
        f"""<!doctype html><meta charset="utf-8"><style>
        @page {{ size: {width}mm {height}mm; margin: 20mm 15mm; {margins * heads} }}
        body {{ margin: 0; font: 9pt "DejaVu Serif"; text-align: {"justify" * justify or "start"};
            {f"columns: {columns}; column-gap: 5mm" * (columns > 1)} }}
        p {{ margin: 0; text-indent: 1em }}
        </style>{"".join(f"<p dir=auto>{paragraph}</p>" for paragraph in paragraphs)}""",
        "utf-8",
    )
    run(
        program("chromium"),
        *["--no-sandbox"] * is_root(),
        *"--headless --disable-background-networking --disable-component-update".split(),
        "--no-pdf-header-footer",
        f"--user-data-dir={folder / 'chromium'}",
        f"--print-to-pdf={source.with_suffix('.pdf')}",
        source.as_uri(),
    )
    return source.with_suffix(".pdf")


def _libreoffice(name, text, model, folder, columns, justify, heads, width, height, more=""):
    spaces = {
        "office": "office",
        "style": "style",
        "text": "text",
        "fo": "xsl-fo-compatible",
    }
    declared = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{space}:1.0"'
        for prefix, space in spaces.items()
    )
    number = '<text:page-number text:select-page="current"/>'
    margins = (
        f"<style:header><text:p>{HEAD} {number}</text:p></style:header>"
        f"<style:footer><text:p>{number}</text:p></style:footer>"
    )
    note = (
        '<text:note text:note-class="footnote"><text:note-citation/><text:note-body>'
        '<text:p text:style-name="Note">\\1</text:p></text:note-body></text:note>'
    )
    body = "".join(
        f'<text:p text:style-name="Body">{paragraph}</text:p>'
        for paragraph in _paragraphs(_NOTE.sub(note, html.escape(_marked(text, model))))
    )
    source = folder / "book.fodt"
    source.write_text(
        f"""<?xml version="1.0" encoding="UTF-8"?>
        <office:document {declared} office:version="1.2"
            office:mimetype="application/vnd.oasis.opendocument.text">
        <office:styles>
        <style:style style:name="Body" style:family="paragraph">
        <style:paragraph-properties fo:text-indent="3mm"
            fo:text-align="{"justify" * justify or "start"}"/>
        <style:text-properties fo:font-family="Liberation Serif" fo:font-size="10pt"/></style:style>
        <style:style style:name="Note" style:family="paragraph" style:parent-style-name="Body">
        <style:text-properties fo:font-size="8pt"/></style:style>
        {more}</office:styles>
        <office:automatic-styles><style:page-layout style:name="Page">
        <style:page-layout-properties fo:page-width="{width}mm" fo:page-height="{height}mm"
            fo:margin-left="15mm" fo:margin-right="15mm" fo:margin-top="14mm"
            fo:margin-bottom="14mm"><style:columns fo:column-count="{columns}" fo:column-gap="5mm"/>
        </style:page-layout-properties></style:page-layout></office:automatic-styles>
        <office:master-styles>
        <style:master-page style:name="Standard" style:page-layout-name="Page">{margins * heads}
        </style:master-page></office:master-styles>
        <office:body><office:text>{body}</office:text></office:body></office:document>""",
        "utf-8",
    )
    return office_convert(source, "pdf", folder)


_SETTERS = {
    "libreoffice": _libreoffice,
    "typst": _typst,
    "typst-own": _typst,
    "chromium": _chromium,
}
