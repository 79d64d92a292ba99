"""The Hyphenation menu in the real Writer. The tests share an office, so each has its own words."""

import json
import re
import zipfile
from itertools import cycle, islice, product

import pytest
from hyphenator_plugins.hosts.libreoffice import tools
from lxml import etree

from hyphenator.model.archive import zip_bytes

from ...helpers.machine import SAMPLES, program, run
from ...helpers.models import toy_model
from ...helpers.odf import document, frame, language, note, p, span, style, table
from ...helpers.writer import PROBE, PROTOCOL, running_writer

# All break before a t. Theirs does so before a k too.
OURS, WITH_SCRIPT, INDIC, THEIRS = "cni-PE", "cbu-Latn-PE", "gu-IN", "German (de-DE)"
HOUSED, HOUSE = "qub-PE", {"shortest_word": 6, "ladder": 1, "page_end": False}
DOUBTS = {"dotatatatatatata": 30, "dutatatatatatata": 80}
ON = 'fo:hyphenate="true"'
# Writer counts Deseret, our script beyond U+FFFF, as complex.
READY = f'{language("cni", "PE")} style:language-complex="cni" style:country-complex="PE" {ON}'
GERMAN = style("German", language("de", "DE"), family="text")
BOLD = style("Bold", 'fo:font-weight="bold"', family="text")


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extensions")
    (folder / tools.FILE).write_bytes(tools.extension())
    models = {OURS: "1t 1𐐻", WITH_SCRIPT: "1t", INDIC: "1ત", HOUSED: "1t", "de-DE": "1t 1k"}
    for tag, patterns in models.items():
        [path] = toy_model(patterns, tag).export("libreoffice", folder)
        with zipfile.ZipFile(path) as archive:
            members = {name: archive.read(name) for name in archive.namelist()}
        if tag == OURS:
            members["language.json"] = json.dumps({"doubts": DOUBTS}).encode()
        elif tag == HOUSED:
            members["language.json"] = json.dumps({"house": HOUSE}).encode()
        elif tag == "de-DE":
            members["dictionaries.xcu"] = members["dictionaries.xcu"].replace(b"Hyphenator_", b"")
            del members["language.json"]
        path.write_bytes(zip_bytes(members))
    (folder / "probe.oxt").write_bytes(PROBE)
    with running_writer(folder.iterdir()) as writer:
        yield writer


@pytest.fixture
def writer(office):
    yield office
    while shown := office.look():  # after a failure
        office.press(next(each for each in ("Cancel", "Close", "OK") if each in shown["buttons"]))
        office.wait(lambda now: now != shown)


def text_of(start, count=8):
    """Copies of a word too long for two to share a line."""
    return " ".join([start + "ta" * 13] * count)


def divided(writer):
    """Each word that the PDF divides, with its hyphen."""
    lines = (re.sub(r"^(\d+|i)", "", line) for line in writer.printed_lines())  # a note's number
    return re.findall(r"\S+?-\S+", "\n".join(lines).replace("-\n", "-"))


def starts(writer):
    return {word[:2] for word in divided(writer)}


def paragraphs(writer):
    """As they are saved, with | for a soft hyphen."""
    body = etree.parse(writer.saved("fodt")).find("{*}body")
    own = "text() | *[local-name()='span' or local-name()='a']//text()"
    texts = ("".join(each.xpath(own)).strip() for each in body.iter("{*}p", "{*}h"))
    return [text.replace("\xad", "|") for text in texts if text]


def styles_and_body(writer):
    root = etree.parse(writer.saved("fodt"))
    standard = root.xpath("//*[@*='Standard' or @*='Heading'][local-name()='style']")
    return [etree.tostring(each) for each in (*standard, root.find("{*}body"))]


def keys(writer, *arguments):
    run(program("xdotool"), *arguments, **writer.options)


def undo(writer):
    writer.dispatch(".uno:Undo")
    writer.wait_for_turn()


def at(writer, text, setting):
    writer.put_cursor(text, True)
    return writer.evaluate(f"view.ViewCursor.{setting}")


def correct(writer, text, typed):
    writer.put_cursor(text, False)
    writer.command("correct")
    if typed:
        writer.type(typed)
    writer.close("Accept" if typed else "Keep whole")


def go_through(writer, button="Skip"):
    shown, words = writer.command("check"), []
    while shown["fields"]:
        words.append(shown["fields"][0].replace("-", ""))
        shown = writer.answer(button)
    writer.close()
    return words


EVERYWHERE = "".join(
    [
        p(text_of("ba") + note(text_of("ca")) + note(text_of("da"), "endnote")),
        table(p(text_of("fa")) + table(p(text_of("ga")))),
        p(frame(p(text_of("ha")))),
        f'<text:section text:name="S">{p(text_of("ja"))}</text:section>',
        f"<text:list><text:list-item>{p('ll ' * 6 + text_of('la'))}</text:list-item></text:list>",
    ]
)
EVERY_START = {"ba", "ca", "da", "fa", "ga", "ha", "ja", "la"}
HEADING = (
    f'<text:h text:style-name="Heading_20_1" text:outline-level="1">{text_of("ma", 3)}</text:h>'
)


def test_hyphenate_reaches_all_but_headings_and_other_languages_and_one_undo_takes_it_back(writer):
    others = p(span(text_of("na"), "German")) + p(text_of("pa"), "Quoted")
    mixed = p(f"{text_of('ra')} {span('Deutsch', 'German')}")
    styles = GERMAN + style("Quoted", language("fr", "FR"))
    body = HEADING + EVERYWHERE + others + mixed
    writer.open(document(body, styles=styles, header=text_of("sa", 2)))
    before, letters = styles_and_body(writer), paragraphs(writer)
    assert divided(writer) == []

    choices = writer.command("hyphenate")["items"]
    assert choices[:3] == [WITH_SCRIPT, OURS, "Gujarati (gu-IN)"]
    assert THEIRS in choices[3:]
    writer.choose(OURS)
    assert re.search(r"cni-PE: 9\.\n.*de-DE.*fr-FR", writer.answer("OK")["text"], re.DOTALL)
    writer.close()
    assert starts(writer) == EVERY_START | {"ra"}
    assert paragraphs(writer) == letters
    kept = {"mata": "en", "sata": "en", "nata": "de", "pata": "fr", "Deutsch": "de", "rata": "cni"}
    assert {text: at(writer, text, "CharLocale.Language") for text in kept} == kept
    for text, setting in product(("bata", "cata", "mata"), ("CharLocale", "ParaIsHyphenation")):
        assert at(writer, text, f"getPropertyState('{setting}').value") == "DEFAULT_VALUE"

    undo(writer)
    assert divided(writer) == []
    assert styles_and_body(writer) == before
    assert not writer.evaluate("document.UndoManager.isUndoPossible()")
    assert writer.evaluate("[each.String for each in view.Selection]") == [""]


def test_hyphenate_keeps_the_house_rules_and_one_undo_takes_them_back(writer):
    writer.open(document(p(text_of("ba", 40))))
    writer.hyphenate(HOUSED)
    ends = "".join(line[-1] for line in writer.printed_lines())
    assert "-" in ends and "--" not in ends
    assert at(writer, "bata", "ParaHyphenationMinWordLength") == 6
    # A LibreOffice from before 24.8 has no setting for the foot of a page.
    assert writer.evaluate("getattr(view.ViewCursor, 'ParaHyphenationKeep', True)")
    undo(writer)
    assert at(writer, "bata", "ParaHyphenationMaxHyphens") == 0


def test_hyphenate_a_selection_with_its_note_and_then_some_cells(writer):
    first = p(f"{text_of('ba')} from {text_of('ca')}{note(text_of('da'))} to")
    cells = table(*(p(text_of(start)) for start in ("ga", "ha", "ja")))
    writer.open(document(first + p(text_of("fa")) + cells))
    writer.put_cursor("from", False)
    writer.dispatch(".uno:EndOfParaSel")
    writer.hyphenate(WITH_SCRIPT)
    assert starts(writer) == {"ca", "da"}
    assert at(writer, "cata", "CharLocale.Variant") == WITH_SCRIPT
    writer.evaluate("view.select(document.TextTables[0].getCellRangeByName('A2:A3'))")
    writer.hyphenate(THEIRS)
    assert starts(writer) == {"ca", "da", "ha", "ja"}


@pytest.mark.parametrize("is_after_a_dialog", [False, True])
def test_select_all_in_a_document_that_starts_with_a_table(writer, is_after_a_dialog):
    writer.open(document(table(p(text_of("ba")), p(text_of("ca"))) + p(text_of("da"))))
    for _ in ("cell", "table", "document"):
        writer.dispatch(".uno:SelectAll")
    if is_after_a_dialog:
        writer.told("remove")
    writer.hyphenate(OURS)
    assert starts(writer) == {"ba", "ca", "da"}


def test_hyphenate_replaces_a_language_that_is_marked_all_over_a_word_file(writer):
    marked = style("Marked", language("es", "PE"), family="text")
    body = p(span(text_of("ba", 30), "Marked")) + p(frame(p(span(text_of("ca"), "Marked"))))
    writer.open(document(HEADING + body, automatic=marked))
    writer.open(writer.saved("docx").read_bytes(), "docx")
    assert "cni-PE: 2." in writer.hyphenate(OURS)
    assert starts(writer) == {"ba", "ca"}
    writer.open(writer.saved("docx").read_bytes(), "docx")
    assert starts(writer) == {"ba", "ca"}
    assert len(go_through(writer)) == 2


def test_a_word_file_keeps_its_letters_through_every_command(writer):
    writer.open((SAMPLES / "book.docx").read_bytes(), "docx")
    before = paragraphs(writer)
    writer.hyphenate(OURS)
    assert "inserted" in writer.told("insert")
    assert [each.replace("|", "") for each in paragraphs(writer)] == before != paragraphs(writer)
    writer.told("remove")
    assert paragraphs(writer) == before


def test_a_complex_script_gets_its_own_language_and_the_latin_text_keeps_its(writer):
    word = "પા" + "તા" * 12
    writer.open(document(p(text_of("ba", 20)) + p(" ".join([word] * 8))))
    writer.hyphenate("Gujarati (gu-IN)")
    assert at(writer, word, "CharLocaleComplex.Language") == "gu"
    assert at(writer, "bata", "CharLocale.Language") == "en"
    assert not at(writer, "bata", "ParaIsHyphenation")
    assert go_through(writer) == [word]


def test_check_finds_every_divided_word_once_and_the_doubted_first(writer):
    doubted = "".join(p(" ".join([word] * 12)) for word in DOUBTS)
    hidden = f'<text:section text:name="H" text:display="none">{p(text_of("za"))}</text:section>'
    hard = p("xxxxxxxxxxxxxxxxxxxxxx yyyyyy-yyyyyyyyyyyyyyyyy " + "w" * 60)
    writer.open(document(EVERYWHERE + hidden + hard + doubted, READY, header=text_of("sa", 2)))
    found = go_through(writer)
    assert found[:2] == ["dutatatatatatata", "dotatatatatatata"]
    assert sorted(word[:2] for word in found[2:]) == sorted(EVERY_START | {"sa"})
    assert not writer.evaluate("document.isModified()")


def test_check_counts_down_to_its_end(writer):
    words = [start + "ta" * 13 for start in ("ne", "ni", "no")]
    body = "".join(p(" ".join([word] * 12)) for word in (*words, words[0], *DOUBTS))
    writer.open(document(body, READY))
    shown, counts = writer.command("check"), []
    while shown["fields"]:
        counts.append(
            re.search(r"after this one: (\d+). Doubtful ones: (\d+)", shown["text"]).groups()
        )
        shown = writer.answer("Skip")
    writer.close()
    assert counts == [("4", "1"), ("3", "0"), ("2", "0"), ("1", "0"), ("0", "0")]


def test_check_reaches_protected_text_and_needs_a_text_cursor(writer):
    protected = f'<text:section text:name="P" text:protected="true">{p(text_of("va"))}'
    writer.open(document(p(frame(p(text_of("wa")))) + protected + "</text:section>", READY))
    assert sorted(word[:2] for word in go_through(writer)) == ["va", "wa"]
    writer.evaluate("view.select(document.TextFrames[0])")
    assert "Put the cursor" in writer.told("check")


def test_check_shows_what_the_pdf_prints(writer):
    words = ["".join(each) + "tatata" for each in product("bcdfg", "aeio", "lmnrs", "aeio")]
    field = '<text:page-number text:select-page="current">1</text:page-number>'
    marked = [span(word[:3], "Bold") + word[3:] if n % 3 else word for n, word in enumerate(words)]
    body = f"𐐰 {field} {note('x')} <text:bookmark text:name='b'/>" + " ".join(marked[:150])
    writer.open(document(p(body), READY, automatic=BOLD, height="8cm"))
    lines = [line for line in writer.printed_lines() if "ta" in line]
    printed = re.findall(r"\w+-\w+", "\n".join(lines).replace("-\n", "-"))
    shown, seen = writer.command("check"), []
    while shown["fields"]:
        seen.append("-".join(re.search(r"(\w+)- / (\w+)", shown["text"]).groups()))
        assert writer.evaluate("view.ViewCursor.String") == seen[-1].replace("-", "")
        last, shown = shown, writer.answer("Skip")
    writer.close()
    assert seen == printed and len(seen) > 10
    assert last["text"].startswith(f"Page {writer.evaluate('view.PageCount')}, cni-PE")


def test_answers_hold_in_every_spelling_and_document_and_after_a_restart(writer):
    accepted, corrected, whole = (start + "ta" * 13 for start in ("be", "bé", "bi"))
    texts = "".join(p(" ".join([word] * 8)) for word in (accepted, corrected, whole))
    writer.open(document(texts, READY))
    assert writer.command("check")["fields"] == ["be" + "-ta" * 13]
    writer.answer("Accept")
    writer.type("bé-tato")
    assert "Keep the letters" in writer.answer("Accept")["text"]
    writer.type("bét-" + corrected[3:])
    writer.answer("Accept")
    assert "every word" in writer.answer("Keep whole")["text"]
    writer.close()
    assert {word[:4] for word in divided(writer)} - {"be-t"} == {"beta", "bét-"}

    writer.restart()
    spellings = [corrected.title(), corrected.upper(), corrected.replace("é", "e\u0301")]
    texts = "".join(p(f"{'x' * 30} {word}") for word in (*spellings, whole.title(), accepted))
    writer.open(document(texts, f"{language('cni')} {ON}", width="11cm"))
    assert {word[:4] for word in divided(writer)} >= {"Bét-", "BÉT-", "beta"}
    assert "Bi" not in starts(writer)
    assert writer.breaks(spellings[2], "cni", "") == "be\u0301t-" + corrected[3:]
    assert go_through(writer) == []

    writer.put_cursor(whole.title(), False)
    assert "You chose to keep" in writer.told("why")
    writer.command("correct")
    writer.close("Forget my answer")
    assert "Bi" in starts(writer)


def test_a_word_that_a_correction_brings_to_a_line_end_is_shown_too(writer):
    text = f"xxxxxxxxxxxxxx co{'ta' * 9} ci{'ta' * 9}"
    writer.open(document(p(text), READY))
    assert starts(writer) == {"co"}
    assert [word[:2] for word in go_through(writer, "Keep whole")] == ["co", "ci"]
    assert divided(writer) == []


@pytest.mark.parametrize(
    ("text", "offered", "typed", "printed"),
    [
        ("«fe’atatata»,", "fe’ata-ta-ta", "fe'at-atata", "«fe’at|atata»,"),
        ("fetata-tatata.", "fe=ta=ta-ta=ta=ta", "fet=ata-tat=ata", "fet|ata-tat|ata."),
        ("𐐹𐐰𐐻𐐰𐐻𐐰𐐻𐐰", "𐐹𐐰-𐐻𐐰-𐐻𐐰-𐐻𐐰", "𐐹𐐰𐐻-𐐰𐐻𐐰𐐻𐐰", "𐐹𐐰𐐻|𐐰𐐻𐐰𐐻𐐰"),
        ("fi\u0301tatata", "fi\u0301-ta-ta-ta", "fít-atata", "fi\u0301t|atata"),
        ("fo\xadtata\xadta", "fo-tata-ta", "fot-ata-ta", "fot|ata|ta"),
    ],
)
def test_correct_this_word(writer, text, offered, typed, printed):
    writer.open(document(table(p(f"𐐰 x {text} y") + p(text)), READY))
    writer.put_cursor("x ", True)
    writer.evaluate("view.ViewCursor.goRight(2, False)")
    assert writer.command("correct")["fields"] == [offered]
    writer.type(typed)
    writer.close("Accept")
    if "\xad" not in text:
        writer.told("insert")
    assert paragraphs(writer) == [f"𐐰 x {printed} y", printed]


def test_a_correction_in_a_language_that_has_only_a_tag(writer):
    marked = 'fo:language="cbu" fo:script="Latn" fo:country="PE"'
    writer.open(document(p(text_of("ge")), f"{marked} {ON}"))
    assert starts(writer) == {"ge"}
    correct(writer, "geta", None)
    assert divided(writer) == []


def test_the_context_menu_corrects_and_the_menu_bar_opens(writer):
    writer.open(document(p(text_of("he", 40)), READY))
    places = cycle(range(700, 500, -10))

    def is_open(_):
        """A window that is still opening loses a click. Two at one place are a double click."""
        writer.wait_for_turn()
        return writer.menu_entries() or keys(writer, "mousemove", next(places), 300, "click", 3)

    writer.wait(is_open)
    assert writer.menu_entries()[-3:] == ["Page Style...", "", "Correct this word…"]
    keys(writer, "key", "Up", "Return")
    assert writer.dialog()["fields"] == ["he" + "-ta" * 13]
    writer.close("Close")
    assert writer.menu_bar()["Hyphenation"][:2] == ["Hyphenate this document…", "Check hyphens…"]


def test_why(writer):
    strict = 'fo:hyphenation-remain-char-count="5" fo:hyphenation-push-char-count="4"'
    cases = {
        "jetata": (language("fr", "FR"), "French (fr-FR), which has no hyphenation dictionary"),
        "jitata": (language("zxx"), "no language"),
        "jotata": ('fo:hyphenate="false"', "off in this paragraph"),
        "jutata": (f"{ON} {strict}", "leaves 5 letters before it and 4 after"),
        "juta": ("", "fewer than 5 letters"),
        "jamama": ("", "has no break in jamama"),
        "JATOTO": (f'{ON} loext:hyphenation-no-caps="true"', "in capitals"),
        "jatiti": ("", "cni-PE, and is divided when a line needs it"),
        "jat\xadete": ("", "soft hyphens"),
    }
    styles = "".join(style(f"S{n}", each[0]) for n, each in enumerate(cases.values()))
    body = "".join(p(f"{n}: {word}", f"S{n}") for n, word in enumerate(cases))
    writer.open(document(p("") + body, READY, styles))
    assert "Put the cursor in a word" in writer.told("why")
    for number, (_, sentence) in enumerate(cases.values()):
        writer.put_cursor(f"{number}: ", True)
        writer.evaluate("view.ViewCursor.collapseToEnd()")
        assert sentence in writer.told("why")


def test_a_character_style_that_forbids_hyphens_is_named(writer):
    whole = style("Whole", 'fo:hyphenate="false"', family="text")
    writer.open(document(p(" ".join([span("ze" + "ta" * 13, "Whole")] * 8)), READY, whole))
    writer.put_cursor("zeta", False)
    # An older LibreOffice ignores that setting.
    cause = (
        "is divided when a line needs it"
        if "-" in "".join(writer.printed_lines())
        else "character style"
    )
    assert cause in writer.told("why")


DELETED_ACROSS_PARAGRAPHS = (
    '<text:tracked-changes><text:changed-region text:id="d"><text:deletion><office:change-info>'
    "<dc:creator>A</dc:creator><dc:date>2020-01-01T00:00:00</dc:date></office:change-info>"
    f"{p('one')}{p(span('two', 'German'))}</text:deletion></text:changed-region>"
    "</text:tracked-changes>"
) + p('x <text:change text:change-id="d"/>jamama')


def test_the_word_at_the_cursor_is_read_without_a_deletion_that_began_earlier(writer):
    writer.open(document(DELETED_ACROSS_PARAGRAPHS, READY, styles=GERMAN))
    writer.put_cursor("mama", False)
    assert "has no break in jamama" in writer.told("why")


def test_hyphenate_does_not_report_the_language_of_a_deletion_that_began_earlier(writer):
    writer.open(document(DELETED_ACROSS_PARAGRAPHS + p(text_of("ba")), styles=GERMAN))
    assert "de-DE" not in writer.hyphenate(OURS)


def test_save_my_corrections(writer):
    writer.open(document(p("Kakatata kotata"), f"{language('de', 'DE')} {ON}"))
    correct(writer, "Kakatata", "Kak-atata")
    correct(writer, "kotata", "ko-ta-ta")
    writer.open(document(p("kutata"), READY))
    correct(writer, "kutata", None)
    writer.command("save")
    writer.choose(THEIRS)
    writer.answer("OK")
    writer.type(str(writer.home / "mis palabras ñ"))
    writer.press("Save")
    said = writer.wait(lambda shown: shown and shown["buttons"] == ["OK"])["text"]
    assert "mis palabras ñ.txt: 2." in said
    writer.close()
    header, *words = (writer.home / "mis palabras ñ.txt").read_text("utf-8").splitlines()
    assert header.startswith("# Hyphenator (de-DE)")
    assert words == ["answer\tKak-atata", "accepted\tko-ta-ta"]


def test_soft_hyphens_go_where_they_harm_nothing_and_come_out_again(writer):
    change = (
        '<text:changed-region text:id="{0}"><text:{0}><office:change-info><dc:creator>A'
        "</dc:creator><dc:date>2020-01-01T00:00:00</dc:date></office:change-info>{1}</text:{0}>"
        "</text:changed-region>"
    )
    changes = change.format("insertion", "") + change.format("deletion", p("gone"))
    marks = '<text:{0}-start text:{1}="{2}"/>{3}<text:{0}-end text:{1}="{2}"/>'.format
    cases = {
        f"le{span('tat', 'Bold')}ata 𐐹𐐰𐐻𐐰𐐻𐐰 LETATA": "le|ta|ta|ta 𐐹𐐰|𐐻𐐰|𐐻𐐰 LE|TA|TA",
        'le<text:bookmark text:name="b"/>tata' + note("litata"): "leta|ta",
        '<text:a xlink:href="#b">letata</text:a> a@letata.org': "le|ta|ta a@letata.org",
        f"{span('lekata', 'German')} lekata": "le|ka|ta leka|ta",
        marks("reference-mark", "name", "ZOTERO_ITEM 1", "letata") + " letata": "letata le|ta|ta",
        marks("change", "change-id", "insertion", "letata") + " letata": "letata le|ta|ta",
        'leta<text:change text:change-id="deletion"/>ta': "letagoneta",
    }
    protected = f'<text:section text:name="P" text:protected="true">{p("lotata")}</text:section>'
    body = f"<text:tracked-changes>{changes}</text:tracked-changes>{HEADING}{protected}"
    writer.open(document(body + "".join(map(p, cases)), READY, GERMAN, BOLD))
    before, letters = styles_and_body(writer), paragraphs(writer)
    assert "inserted: 19." in writer.told("insert")
    first, second, *rest = cases.values()
    assert paragraphs(writer) == [*letters[:2], first, second, "li|ta|ta", *rest]
    assert writer.evaluate("[document.RecordChanges, len(list(document.Redlines))]") == [True, 2]
    assert "No word needed" in writer.told("insert")
    undo(writer)
    assert styles_and_body(writer) == before
    writer.told("insert")
    assert "removed: 19." in writer.told("remove")
    assert styles_and_body(writer) == before


def test_whatever_is_anchored_beside_a_soft_hyphen_stays(writer):
    anchors = [
        '<text:bookmark text:name="{0}"/><text:bookmark text:name="{0}b"/>',
        '<text:reference-mark text:name="{0}"/>',
        '<text:alphabetical-index-mark text:string-value="{0}"/>',
        f"<office:annotation>{p('{0}')}</office:annotation>",
        frame(p("{0}")).replace("as-char", "char").replace("6cm", "1cm"),
    ]

    def book(before, after):
        words = (f"le{before}{each.format(n)}{after}tata" for n, each in enumerate(anchors))
        return document("".join(map(p, words)), READY)

    def body():
        """Two bookmarks at one point have no order."""
        return styles_and_body(writer)[-1].replace(b'"0b"', b'"0"')

    writer.open(book("", ""))
    plain = body()
    assert "inserted: 9." in writer.told("insert")
    undo(writer)
    assert body() == plain
    for sides in (("\xad", ""), ("", "\xad")):
        writer.open(book(*sides))
        assert "removed: 5." in writer.told("remove")
        assert body() == plain
        undo(writer)
        assert body().count(b"&#173;") == 5
        assert sorted(writer.evaluate("document.Bookmarks.ElementNames")) == ["0", "0b"]


def test_soft_hyphens_divide_words_where_the_dictionary_is_missing(writer):
    writer.open(document(EVERYWHERE + p("mota\xadtata"), READY))
    automatic = divided(writer)
    writer.told("insert")
    assert paragraphs(writer)[-1] == "mota|tata"
    writer.open(writer.saved("fodt").read_text("utf-8").replace('"cni"', '"fr"'))
    assert starts(writer) == EVERY_START == {word[:2] for word in automatic}
    writer.told("remove")
    assert divided(writer) == []


@pytest.fixture
def loaded(writer):
    """The extension's modules, which its first command imports."""
    writer.open(document(p("x"), READY))
    writer.told("remove")


@pytest.fixture
def unending_insert(writer, loaded):
    """It gets no further than halfway, so that no machine is too fast for Cancel."""
    writer.run_inside(
        "import contextlib\n"
        "from hyphenator_writer import softhyphens\n"
        "def held(*arguments):\n"
        "    with contextlib.closing(insert(*arguments)) as steps:\n"
        "        for share in steps:\n"
        "            yield share\n"
        "            while share > 0.5:\n"
        "                yield share\n"
        "insert, softhyphens.insert = softhyphens.insert, held"
    )
    yield
    writer.run_inside("softhyphens.insert = insert")


def test_long_work_shows_progress_and_cancel_leaves_nothing(writer, unending_insert):
    words = ["".join(each) + "tata" for each in islice(product("nprs", "aeiou", repeat=3), 40)]
    writer.open(document(p(" ".join(words)) * 1500, READY, width="21cm"))
    writer.dispatch(PROTOCOL + "insert")
    writer.wait(lambda shown: shown and shown["is_progress"])
    writer.wait(lambda _: writer.evaluate("'\\xad' in document.Text.String"))
    # Between two slices too, or Writer would lay out the whole book there.
    assert all(writer.evaluate("document.hasControllersLocked()") for _ in range(3))
    writer.press("Cancel")
    writer.wait(lambda _: not writer.look() and not writer.evaluate("document.isModified()"))
    assert not writer.evaluate("'\\xad' in document.Text.String")
    assert not writer.evaluate("document.hasControllersLocked()")
    assert not writer.evaluate("document.UndoManager.isUndoPossible()")
    assert writer.evaluate("[each.String for each in view.Selection]") == [""]


@pytest.fixture
def no_return(writer, loaded):
    """Undo then ends with what it had selected on its way."""
    writer.run_inside(
        "from hyphenator_writer.editing import Edit\n"
        "back, Edit._return = Edit._return, lambda *_: None"
    )
    yield
    writer.run_inside("if 'back' in globals(): Edit._return = back")


def test_undo_and_redo_of_many_changes_keep_few_of_them_selected(writer, no_return):
    """Each selected change slows down the next, so that a book would take hours."""
    writer.open(document(table(p("x")) + p("nu\xadta\xadta " * 50) * 10, READY))
    before = styles_and_body(writer)
    assert "removed: 1000." in writer.told("remove")
    undo(writer)
    assert writer.evaluate("view.Selection.Count") <= 101
    assert styles_and_body(writer) == before
    writer.dispatch(".uno:Redo")
    assert "inserted: 1000." in writer.told("insert")
    undo(writer)
    writer.dispatch(".uno:Redo")
    assert writer.evaluate("view.Selection.Count") <= 101
    assert styles_and_body(writer) == before
    writer.restart()  # with our part of the Undo still there


def undo_steps(writer):
    return writer.evaluate("len(document.UndoManager.AllUndoActionTitles)")


def settled(writer, steps):
    """Waits until Undo has so many steps left."""
    writer.wait(lambda shown: not shown and undo_steps(writer) == steps)
    writer.wait_for_turn()
    assert undo_steps(writer) == steps


@pytest.fixture
def small_parts(writer, loaded):
    """A page is then undone like a book."""
    writer.run_inside(
        "from hyphenator_writer import editing\npart, editing._FIRST_PART = editing._FIRST_PART, 20"
    )
    yield
    writer.run_inside("editing._FIRST_PART = part")


def test_one_undo_or_redo_moves_all_the_parts_of_a_long_edit_and_no_other_step(writer, small_parts):
    marked = f'nu{span("tat", "Bold")}a nu<text:bookmark text:name="b"/>tata '
    writer.open(document(table(p(marked)) + p("nutata " * 50) * 3, READY, BOLD))
    writer.evaluate("document.Text.End.setString('typed')")
    own, before = undo_steps(writer), styles_and_body(writer)
    writer.told("insert")
    first, softened = undo_steps(writer), styles_and_body(writer)
    assert first > own + 5 > 5
    writer.told("remove")  # whose parts lie right upon them
    second = undo_steps(writer)
    for command, steps, expected in [
        ("Undo", first, softened),
        ("Undo", own, before),
        ("Redo", first, softened),
        ("Redo", second, before),
    ]:
        writer.dispatch(".uno:" + command)
        settled(writer, steps)
        assert styles_and_body(writer) == expected


def test_what_is_typed_straight_after_undo_is_not_undone_with_the_parts(writer, small_parts):
    writer.open(document(p("nu\xadta\xadta " * 50), READY))
    writer.told("remove")
    steps = "driver.dispatch('.uno:Undo'), [each.String for each in view.Selection]"
    steps += ", view.Model.Text.End.setString('typed')"
    work = f"lambda driver=driver, view=view: [{steps}]"
    assert writer.evaluate(f"driver.wait_for_turn({work})")[1] == [""]
    writer.wait_for_turn()
    writer.wait(lambda shown: not shown)
    assert paragraphs(writer)[0].endswith("typed")


def test_cancel_takes_back_more_parts_than_writer_could_remember(
    writer, small_parts, unending_insert
):
    writer.run_inside("editing._FIRST_PART = 1")
    writer.open(document(p("nutata " * 50) * 200, READY))
    writer.evaluate("document.Text.End.setString('typed')")
    own, before = undo_steps(writer), styles_and_body(writer)
    writer.dispatch(PROTOCOL + "insert")
    writer.wait(
        lambda shown: shown and writer.evaluate("document.Text.String.count('\\xad') > 9000")
    )
    writer.press("Cancel")
    settled(writer, own)
    assert styles_and_body(writer) == before
    assert not writer.evaluate("document.UndoManager.isRedoPossible()")


def test_a_command_that_writer_has_half_forgotten_is_not_half_undone(writer, small_parts):
    writer.open(document(p("nutata " * 50), READY))
    writer.told("insert")
    softened = styles_and_body(writer)
    writer.evaluate("[document.Text.End.setString(' x') for _ in range(98)]")
    writer.evaluate("[each.undo() for each in [document.UndoManager] * 98]")
    assert undo_steps(writer) == 2
    writer.dispatch(".uno:Undo")
    assert "cannot be undone" in writer.close()
    assert styles_and_body(writer) == softened


def test_cancel_says_what_stays_when_undo_is_turned_off(writer, unending_insert):
    writer.set_option("Office.Common/Undo", "Steps", 0)
    try:
        writer.open(document(p("nutata " * 50) * 10, READY))
        writer.dispatch(PROTOCOL + "insert")
        writer.wait(lambda shown: shown and writer.evaluate("'\\xad' in document.Text.String"))
        writer.press("Cancel")
        assert "already made stay" in writer.close()
    finally:
        writer.set_option("Office.Common/Undo", "Steps", 100)


@pytest.mark.parametrize("command", ["remove", "hyphenate"])
@pytest.mark.parametrize("part", [20, 1000])
def test_undo_and_redo_leave_the_cursor_where_it_was_and_nothing_selected(
    writer, small_parts, command, part
):
    """The next key would replace whatever is selected, in sight or not."""
    writer.run_inside(f"editing._FIRST_PART = {part}")
    runs = f"{span('nu' + chr(0xAD) + 'tata ', 'German')}a " * 7
    writer.open(document(p(runs) * 20 + p("the end"), READY, GERMAN))
    writer.put_cursor("end", False)
    writer.told("remove") if command == "remove" else writer.hyphenate(OURS)
    for step, left in (("Undo", 0), ("Redo", undo_steps(writer))):
        writer.dispatch(".uno:" + step)
        settled(writer, left)
        assert writer.evaluate("[each.String for each in view.Selection]") == [""]
        writer.evaluate("view.ViewCursor.goRight(3, True)")
        assert writer.evaluate("view.ViewCursor.String") == "end"


def test_garbage_that_another_thread_collects_does_not_hang_long_work(writer, unending_insert):
    """To free a piece of a document, a thread needs the lock that the office's own may hold."""
    writer.open(document(p("nutatata " * 40) * 500, READY, width="21cm"))
    writer.run_inside(
        "import gc, os, threading\n"
        "[book] = context.ServiceManager.createInstance('com.sun.star.frame.Desktop').Components\n"
        "def lock(*_):\n"
        "    if threading.get_native_id() != os.getpid():\n"
        "        book.hasControllersLocked()\n"
        "usual = gc.get_threshold()\n"
        "gc.callbacks.append(lock)\n"
        "gc.set_threshold(1, 1 << 30)"
    )
    try:
        writer.dispatch(PROTOCOL + "insert")
        writer.wait(lambda shown: shown and shown["is_progress"])
    finally:
        writer.run_inside("gc.set_threshold(*usual); gc.callbacks.remove(lock)")
    writer.press("Cancel")
    writer.wait(lambda _: not writer.look() and not writer.evaluate("document.isModified()"))


def test_text_in_a_drawn_shape_is_not_passed_over_in_silence(writer):
    def book(text):
        size = 'svg:width="3cm" svg:height="1cm"'
        return document(p(f"<draw:g><draw:rect {size}>{text}</draw:rect></draw:g>nytata"), READY)

    writer.open(book(p("nytata")))
    assert "drawn shapes" in writer.hyphenate(OURS)
    for command in ("insert", "remove"):
        assert re.search(r": 2\.\s+.*drawn shapes", writer.told(command))
    writer.evaluate("view.select(document.DrawPage[0])")
    for command in ("why", "correct", "check"):
        assert "drawn shapes" in writer.told(command)
    writer.open(book(""))
    assert "drawn shapes" not in writer.hyphenate(OURS)


def test_check_says_why_it_has_nothing_to_show(writer):
    writer.open(document(p(text_of("ry")), language("cni", "PE")))
    assert "Hyphenation is off" in writer.told("check")
    writer.open(document(p(text_of("ry")), f"{language('fr', 'FR')} {ON}"))
    assert re.match("No word is divided.*Why is this not", writer.told("check"), re.DOTALL)


def test_a_word_that_the_user_added_for_its_spelling_outlasts_an_answer(writer):
    writer.open(document(p("sytata syttata"), READY))
    correct(writer, "sytata", None)
    words = "driver.create('linguistic2.DictionaryList')"
    ours = f"{words}.getDictionaryByName('hyphenator-{OURS}.dic')"
    assert writer.evaluate(f"{ours}.add('syttata', False, '')")
    correct(writer, "syttata", "syt-tata")
    assert writer.breaks("syttata", "cni", "PE") == "syt-tata"
    writer.command("correct")
    writer.close("Forget my answer")
    assert writer.breaks("syttata", "cni", "PE").endswith("ta-ta")
    assert writer.evaluate(
        f"bool({words}.queryDictionaryEntry('syttata', Locale('cni', 'PE', ''), True, True))"
    )


def test_a_read_only_document_gets_a_message_in_the_office_s_language(writer):
    writer.open(document(p("pe\xadtata"), READY), read_only=True)
    for command in ("hyphenate", "check", "correct", "insert", "remove"):
        assert "read-only" in writer.told(command)
    assert paragraphs(writer) == ["pe|tata"]
    try:
        for tag, words in {
            "pt-BR": "somente leitura",
            "id": "hanya-baca",
            "de": "read-only",
        }.items():
            writer.set_language(tag)
            assert words in writer.told("remove")
    finally:
        writer.set_language("en-US")
