"""InDesign's IDML and ICML."""

import zipfile

import pytest
from hyphenator_plugins.documents.idml.languages import language_tag
from lxml import etree
from simple_idml.idml import IDMLPackage

import hyphenator
from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, identify, load_format

from ...helpers.containers import check_promises, members, zipped
from ...helpers.machine import program, run
from ...helpers.models import bare
from .test_html import H, W

PACKAGING = 'xmlns:idPkg="http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging" DOMVersion="8.0"'
POLISH = 'AppliedLanguage="$ID/Polish"'


def style(kind, name, attributes="", base="$ID/[No paragraph style]", inside=""):
    return (
        f'<{kind}Style Self="{kind}Style/{name.replace(":", "%3a")}" Name="{name}" {attributes}>'
        f"<Properties><BasedOn>{base}</BasedOn></Properties>{inside}</{kind}Style>"
    )


STYLES = "".join(
    [
        style("Paragraph", "$ID/[No paragraph style]", 'AppliedLanguage="$ID/English: USA"', ""),
        style("Paragraph", "Text:Verse"),
        style("Paragraph", "Psalm", base="ParagraphStyle/Text%3aVerse"),
        style("Paragraph", "Ragged", 'Hyphenation="false"', "ParagraphStyle/Caption"),
        style("Paragraph", "Caption", base="ParagraphStyle/Ragged"),
        style("Paragraph", "Foreign", POLISH),
        style("Paragraph", "Heading 1"),
        style("Paragraph", "Part", base="ParagraphStyle/Heading 1"),
        style("Paragraph", "Rubric", inside='<StyleExportTagMap ExportTag="h2"/>'),
        style("Character", "Brand", base=""),
        style("Character", "Whole", 'NoBreak="true"', ""),
        style("Character", "Name", base="CharacterStyle/Whole"),
        style("Character", "English", 'AppliedLanguage="$ID/English: UK"', ""),
    ]
)


def span(text, name="$ID/[No character style]", attributes="", after=""):
    return (
        f'<CharacterStyleRange AppliedCharacterStyle="CharacterStyle/{name}" {attributes}>\n'
        f"<Properties><AppliedFont>{W}</AppliedFont></Properties>\n"
        f"<Content>{text}</Content>{after}\n</CharacterStyleRange>\n"
    )


def paragraph(spans, name="$ID/NormalParagraphStyle", attributes=""):
    return (
        f'<ParagraphStyleRange AppliedParagraphStyle="ParagraphStyle/{name}" {attributes}>\n'
        f"{spans}</ParagraphStyleRange>\n"
    )


def icml(story):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<?aid SnippetType="InCopyInterchange"?>\n'
        f'<Document DOMVersion="8.0">{STYLES}<Label>{W}</Label><Story>{story}</Story></Document>'
    )


def package(story, styles=STYLES, defaults=""):
    return {
        "mimetype": "application/vnd.adobe.indesign-idml-package",
        "designmap.xml": f'<Document {PACKAGING}><idPkg:Styles src="Resources/Styles.xml"/>'
        '<idPkg:Preferences src="Resources/Preferences.xml"/>'
        '<idPkg:Story src="Stories/Story_u1.xml"/></Document>',
        "META-INF/container.xml": "<container/>",
        "Resources/Styles.xml": f"<idPkg:Styles {PACKAGING}>{styles}</idPkg:Styles>",
        "Resources/Preferences.xml": f"<idPkg:Preferences {PACKAGING}><TextDefault {defaults}/>"
        "</idPkg:Preferences>",
        "Stories/Story_u1.xml": f'<idPkg:Story {PACKAGING}><Story Self="u1">{story}</Story>'
        "</idPkg:Story>",
    }


@pytest.fixture
def check(edited, english, write, tmp_path):
    """A story written as its answer comes out so, alone and in a package."""

    def both(story, **options):
        assert edited("a.icml", icml(story), **options) == icml(story)
        source = write("a.idml", zipped(package(bare(story))))
        once, _ = check_promises(english, source, tmp_path, **options)
        found = {name: data.decode().replace("\xad", "|") for name, data in members(once).items()}
        assert found == package(story)

    return both


OTHER = paragraph(span(W))


@pytest.mark.parametrize(
    "spans",
    [
        span("hy|phen|") + span("ation &amp; ta|ble", "Brand"),
        span("ta", after="<Br/>") + span("ble ta<?ACE 18?>ble"),
        span("ta", after="<Rectangle/>") + span("ble ta", after="<Endnote/>") + span("ble"),
        span("ta", after=f"<Footnote>{paragraph(span('ble ' + H))}</Footnote>") + span("ble"),
        span("", after=f"<Table><Cell>{span('ta')}</Cell><Cell>{span('ble ' + H)}</Cell></Table>"),
        span("hy|", after=f"<Note>{OTHER}</Note>") + span("phen|ation"),
        span("hy|", after=f'<Change ChangeType="DeletedText">{OTHER}</Change>')
        + span(
            "phen|", after='<Change ChangeType="InsertedText"><Content>ation</Content></Change>'
        ),
        span("hy|", after="<PageReference/>")
        + f"<HyperlinkTextSource>{span('phen|ation')}</HyperlinkTextSource>",
        span("ta") + span("ble", attributes='Position="Superscript"'),
        f"<CrossReferenceSource>{span(W)}</CrossReferenceSource>",
        span(W, after=f"<HiddenText>{paragraph(span(H))}</HiddenText>") + span("s"),
        span(f"<![CDATA[{W}]]>"),
        span(W + " ", "Name") + span(H, "Name", 'NoBreak="false"'),
        span("hyphen") + span("ation", attributes='NoBreak="true"'),
        span(f"{H} {H} ") + span(W, attributes='AppliedLanguage="$ID/[No Language]"'),
    ],
)
def test_words(check, spans):
    check(paragraph(spans))


def test_styles_and_overrides(check):
    check(
        paragraph(span(W), "Caption")
        + paragraph(span(H), "Caption", 'Hyphenation="true"')
        + paragraph(span(W), attributes='Hyphenation="false"')
        + paragraph(span(W, after=f"<Footnote>{paragraph(span(H))}</Footnote>"), "Foreign")
        + paragraph(span(H + " ", "English") + span(W, "English", POLISH), "Foreign")
    )


def test_language_names():
    names = "English: USA,Norwegian%3a Nynorsk,Spanish: Castilian,de_DE_2006,hi_IN,Elvish"
    tags = [language_tag("$ID/" + name) for name in names.split(",")]
    assert tags == "en-US nn es de-DE hi-IN und".split()


@pytest.mark.parametrize(("styles", "tag"), [("", "pl"), (STYLES, "en-US")])
def test_the_text_default_is_the_last_resort(styles, tag):
    flow = Flow()
    load_format("idml").read(Source("a", zipped(package(OTHER, styles, POLISH))), flow)
    assert {place.language for place in flow.places()[0] if place.breakable} == {tag}


def test_a_language_that_indesign_cannot_name(check):
    with pytest.warns(hyphenator.HyphenatorWarning, match="tagged pl .* all of it was hyphenated"):
        check(paragraph(span(H), "Foreign"))


def test_hyphenation_off_throughout_is_explained(check):
    with pytest.warns(hyphenator.HyphenatorWarning, match="Hyphenate turned off"):
        check(paragraph(span(W), "Ragged"))


def test_a_leading_soft_hyphen_keeps_the_word_whole(english, write, tmp_path):
    source = write("a.icml", icml(paragraph(span("\xad" + W))))
    assert hyphenator.apply(english, source, tmp_path / "b.icml") == 0


def test_headings(check):
    headings = "".join(paragraph(span(W), name) for name in ("Part", "Rubric", "Header2", "s1"))
    check(headings + paragraph(span(H)), skip_headings=True)


def test_a_footnote_does_not_end_its_paragraph(check):
    note = f"<Footnote>{paragraph(span(f'{H} {W}'))}</Footnote>"
    spans = span(H, after=note) + span(f" {W}.", after="<Br/>") + span(f"{H} {W}")
    check(paragraph(spans), skip_last_word=True)


@pytest.mark.parametrize("name", ["verse", "TEXT:Verse"])
def test_choosing_styles(check, name):
    def story(chosen, other):
        return paragraph(span(chosen), "Psalm") + paragraph(
            span(other + " ") + span(chosen, "Brand")
        )

    check(story(W, H), skip=[name, "brand"])
    check(story(H, W), only=[name, "brand"])


def test_an_unknown_style_is_reported(check):
    with pytest.warns(hyphenator.HyphenatorWarning, match="no .* style is named Prose"):
        check(paragraph(span(H)), skip="Prose")


@pytest.mark.parametrize("name", ["a", "a.xml", "a.txt"])
def test_known_by_content(name):
    assert identify(name, icml(OTHER).encode()) == "icml"
    assert identify(name, zipped(package(OTHER))) == "idml"


@pytest.mark.parametrize("kind", [None, "icml", "xml"])
def test_a_story_out_of_its_package(edited, kind):
    answer = package(paragraph(span(H)))["Stories/Story_u1.xml"]
    assert edited("a.xml", answer, format=kind) == answer


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.idml", zipped(package(OTHER))[:300], "cut short"),
        ("a.idml", zipped({"designmap.xml": package("")["designmap.xml"]}), "u1.xml is missing"),
        ("a.idml", zipped(package("<Content>")), "cannot be read as XML"),
        ("a.icml", OTHER, "--standalone"),
    ],
    ids=["short", "missing", "malformed", "fragment"],
)
def test_refusals(cli, write, tmp_path, name, content, cause):
    cli("apply", "-m", "en-US", write(name, content), "-o", tmp_path / "out").refused(cause)
    assert not (tmp_path / "out").exists()


def test_a_second_reader_opens_the_package(english, write, tmp_path):
    source = write("a.idml", zipped(package(paragraph(span(W)))))
    once, _ = check_promises(english, source, tmp_path)
    with IDMLPackage(str(once)) as result:
        first = result.infolist()[0]
        assert (first.filename, first.compress_type) == ("mimetype", zipfile.ZIP_STORED)
        assert result.story_ids == ["u1"]
        story = etree.fromstring(result.read(result.stories[0]))
    assert story.findtext(".//Content") == H.replace("|", "\xad")


def test_pandoc_writes_the_same_from_hyphenated_text(english, write, tmp_path):
    answer = (
        f"# {H} {{#top}}\n\nhy|*phen|ation* `{W}` **`{W}`** [{H}](#top)[^1]\n\n    {W}\n\n"
        f"> {H}\n\n- {H}\n\n[^1]: {H}\n"
    )

    def converted(name, text):
        return run(program("pandoc"), "-s", "-t", "icml", write(name, text))

    source = write("a.icml", converted("a.md", bare(answer)))
    once, _ = check_promises(english, source, tmp_path)
    assert once.read_text("utf-8") == converted("b.md", answer.replace("|", "\xad"))
