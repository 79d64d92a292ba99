"""A document that mostly stays whole gets the reason, and an ordinary one gets no warning."""

import io
import warnings

import docx
import pytest
from docx.oxml import OxmlElement

import hyphenator
from hyphenator.text.records import Record
from hyphenator.training.adjusting import only_approved, with_exceptions

from ..helpers.containers import zipped
from ..helpers.machine import run_command, shared
from ..helpers.models import toy_model
from ..plugins.documents.test_idml import icml, paragraph, span

TEXT = "the hyphenation of every paragraph is important to a careful typesetter " * 4
GERMAN = "die Trennung der Wörter ist für jeden sorgfältigen Schriftsetzer wichtig " * 4
NO_LANGUAGE = 'AppliedLanguage="$ID/[No Language]"'


def word_file(style, text=TEXT, is_suppressed=False):
    document = docx.Document()
    if style not in document.styles:
        document.styles.add_style(style, 1)
    if is_suppressed:
        document.styles[style].element.get_or_add_pPr().append(OxmlElement("w:suppressAutoHyphens"))
    document.add_paragraph(text, style)
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def writer_file(body):
    namespace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0"
    return zipped({"content.xml": f'<document xmlns:t="{namespace}">{body}</document>'})


def story(attributes):
    content = f"<CharacterStyleRange {attributes}><Content>{TEXT}</Content></CharacterStyleRange>"
    return icml(paragraph(span("table ") + content))


def warnings_of(*arguments, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        hyphenator.apply(*arguments, **options)
    return [str(each.message) for each in caught]


CASES = [
    ("a.docx", word_file("Body Text", is_suppressed=True), {}, "Don't hyphenate"),
    ("a.docx", word_file("Body Text", "hyphenation", True), {}, "Don't hyphenate"),
    ("a.docx", word_file("Source Code"), {}, "it is code"),
    ("a.docx", word_file("Heading 1"), {"skip_headings": True}, "in headings"),
    ("a.docx", word_file("Quote"), {"skip": "Quote"}, "`skip` leaves it out"),
    ("a.odt", writer_file(f'<t:p t:style-name="Preformatted_20_Text">{TEXT}</t:p>'), {}, "is code"),
    (
        "a.odt",
        writer_file(f'<t:section t:name="JR_bib"><t:p>{TEXT}</t:p></t:section>'),
        {},
        "citation manager",
    ),
    ("a.icml", story(NO_LANGUAGE), {}, "having no language; .*`ignore_tags`"),
    ("a.icml", story('NoBreak="true"'), {}, "No Break"),
    ("a.icml", story('Hyphenation="false"'), {}, "Hyphenate turned off"),
    ("a.html", f"<p lang=en>table<p lang=de>{GERMAN}", {}, "tagged de .*`ignore_tags`"),
    ("a.html", f"<style>body{{hyphens:none}}</style><body>{TEXT}", {}, "CSS"),
    ("a.html", f"<body style=hyphens:auto><p style=hyphens:manual>{TEXT}", {}, "CSS"),
    ("a.html", f"<pre>{TEXT}</pre>", {}, "it is code"),
    ("a.html", f"<h1>table</h1>{TEXT}", {"only": "h1"}, "`only` or"),
    ("a.xml", f"<a><b>table</b>{TEXT}</a>", {"only": "b"}, "`only` or"),
    ("a.xml", f"<a><![CDATA[{TEXT}]]></a>", {}, "it is code"),
    ("a.usfm", f"\\q1 {TEXT}", {"skip": "q"}, "`skip` leaves"),
    ("a.usfm", f"\\p \\w {TEXT}\\w*", {}, "glossary keys"),
    ("a.usx", f'<usx><para style="p"><char style="w">{TEXT}</char></para></usx>', {}, "glossary"),
    ("a.md", f"    {TEXT}", {}, "it is code"),
    ("a.md", f"> {TEXT}", {"skip": "blockquote"}, "`skip` leaves"),
    *(
        (name, text, options, reason)
        for name in ("a.txt", "a.html")
        for text, options, reason in [
            ("типографика переносов", {}, "script of words like (типографика|переносов)"),
            ("hy\xadphenation " * 12, {}, "has breaks already.*`redo`"),
            (TEXT, {"left": 6, "right": 6}, "6 letters before it .*`left`"),
            (TEXT, {"min_length": 20}, "`min_length`"),
            (TEXT.upper(), {"skip_capitalised": True}, "`skip_capitalised`"),
            ("hyphenation\n", {"skip_last_word": True}, "`skip_last_word`"),
            ("hy3phe2nation " * 12, {}, "touch digits"),
            ("strength " * 12, {}, "no break for words like strength"),
        ]
    ),
]


@pytest.mark.parametrize(
    ("name", "content", "options", "reason"), CASES, ids=[f"{c[0]} {c[3]}" for c in CASES]
)
def test_the_reason_is_given_once(english, write, name, content, options, reason):
    with pytest.warns(hyphenator.HyphenatorWarning, match=f"{name}: most of .*{reason}") as caught:
        hyphenator.apply(english, write(name, content), in_place=True, **options)
    assert len(caught) == 1


def test_words_that_nobody_approved(write):
    options = {"approved_only": True, "in_place": True}
    listed = write("list.txt", "pa-ra-graph")
    (message,) = warnings_of(toy_model("1t"), write("a.txt", TEXT), exceptions=listed, **options)
    assert "not approved yet" in message
    # As the app passes it, with the choice made beforehand.
    strict = only_approved(
        with_exceptions(toy_model("1t")._language, [Record(("pa", "ra", "graph"))])
    )
    (message,) = warnings_of(hyphenator.Model(strict), write("a.txt", TEXT), in_place=True)
    assert "not approved yet" in message
    (message,) = warnings_of(toy_model("1t"), write("a.txt", TEXT), **options)
    assert "no word of qaa is approved" in message


@pytest.mark.parametrize(
    ("name", "content", "options"),
    [
        ("a.txt", "", {}),
        ("a.txt", "a cat sat, though", {}),
        ("a.txt", TEXT + "переносов " * 8 + "hy\xadphenation " * 4, {}),
        ("a.txt", TEXT, {"left": 3, "right": 3, "min_length": 8, "skip_last_word": True}),
        ("a.html", f"<p>{TEXT}<pre>{TEXT * 4}</pre>", {}),
        ("a.md", f"{TEXT}\n\n```\n{TEXT * 4}\n```", {}),
        ("a.html", f"<p>{TEXT * 2}<p style=hyphens:none>{TEXT}", {}),
    ],
    ids=range(7),
)
def test_an_ordinary_document_gets_no_warning(english, write, name, content, options):
    assert not warnings_of(english, write(name, content), in_place=True, **options)


def test_nor_do_real_books(english, tmp_path):
    for name in ("epub/wasteland.epub", "epub/accessible_epub_3.epub", "usfm/A9GLOWEBorig.SFM"):
        book = shared(f"documents/{name}")
        assert not warnings_of(english, book, tmp_path / book.name, left=3, right=3)


def test_the_command_line_names_the_flag(cli, write):
    result = cli("apply", "-m", "en", write("a.html", "ta\xadble " * 12), "--in-place")
    assert result.status == 0 and "add --redo" in result.err


def test_an_editors_short_selection_gets_no_remark():
    done = run_command("apply", "-m", "en", "-", input="переносов".encode())
    assert (done.returncode, done.stderr) == (0, b"")
