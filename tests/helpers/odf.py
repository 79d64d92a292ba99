"""Flat OpenDocument texts for Writer."""

_NAMESPACES = {
    "office": "office", "style": "style", "text": "text", "table": "table", "draw": "drawing",
    "fo": "xsl-fo-compatible", "svg": "svg-compatible",
}  # fmt: skip
_DECLARED = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in _NAMESPACES.items()
)


def style(name, settings="", parent="Standard", family="paragraph", paragraph=""):
    inherits = f'style:parent-style-name="{parent}"' if parent and family == "paragraph" else ""
    layout = f"<style:paragraph-properties {paragraph}/>" if paragraph else ""
    return (
        f'<style:style style:name="{name}" style:family="{family}" {inherits}>{layout}'
        f"<style:text-properties {settings}/></style:style>"
    )


def language(code, region="none"):
    return f'fo:language="{code}" fo:country="{region}"'


def p(text, name="Standard"):
    return f'<text:p text:style-name="{name}">{text}</text:p>'


def span(text, name):
    return f'<text:span text:style-name="{name}">{text}</text:span>'


def note(text, kind="footnote"):
    body = f"<text:note-body>{p(text, kind.title())}</text:note-body>"
    return f'<text:note text:note-class="{kind}"><text:note-citation/>{body}</text:note>'


def table(*cells):
    rows = "".join(
        f"<table:table-row><table:table-cell>{cell}</table:table-cell></table:table-row>"
        for cell in cells
    )
    return f"<table:table><table:table-column/>{rows}</table:table>"


def frame(content):
    box = f'<draw:text-box fo:min-height="1cm">{content}</draw:text-box>'
    settings = 'draw:style-name="Framed" text:anchor-type="as-char" svg:width="6cm"'
    return f"<draw:frame {settings}>{box}</draw:frame>"


def document(body, standard="", styles="", automatic="", header="", width="8cm", height="29cm"):
    """`standard` has the settings of the style that all others descend from."""
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document {_DECLARED} xmlns:xlink="http://www.w3.org/1999/xlink"
 xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0"
 xmlns:dc="http://purl.org/dc/elements/1.1/"
 office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles><style:default-style style:family="paragraph">
<style:text-properties {language("en", "US")} fo:font-family="Liberation Serif"
 fo:font-size="12pt"/>
</style:default-style>{style("Standard", standard, parent="")}
{"".join(map(style, ("Footnote", "Endnote", "Header", "Heading")))}
{style("Heading_20_1", parent="Heading").replace(" ", ' style:display-name="Heading 1" ', 1)}
<style:style style:name="Frame" style:family="graphic"/>
{styles}</office:styles>
<office:automatic-styles>{automatic}
<style:style style:name="Framed" style:family="graphic" style:parent-style-name="Frame"/>
<style:page-layout style:name="Page">
<style:page-layout-properties fo:page-width="{width}" fo:page-height="{height}" fo:margin="1cm"/>
</style:page-layout></office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="Page">
{header and f"<style:header>{p(header, 'Header')}</style:header>"}
</style:master-page></office:master-styles>
<office:body><office:text>{body}</office:text></office:body></office:document>"""
