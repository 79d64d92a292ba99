import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from .test_html import H, W


@pytest.mark.parametrize(
    "answer",
    [
        "<p>a hy|<hi>phen|</hi>ation ta<lb/>ble ta<note>ble</note></p>",
        f'<usx><para style="toc1">{W}</para>'
        '<para style="p">hy|<lb break="no"/>phen|ation</para></usx>',
        "<row><a>ta</a><c>ble</c></row>",
        f"<?xml version='1.0'?>\r\n<t:r xmlns:t='urn:t' a=\"{W} >\">"
        f"<?pi {W}?><!--{W}--><t:p>{H}</t:p ></t:r>",
        f"<r><![CDATA[<b>{W}</b>]]> {H} <code>{W}</code></r>",
        f"<!DOCTYPE r [<!-- it's ] --><!ENTITY e '<b>{W}]></b>'><!ENTITY a 'a'>]><r>&e; "
        f"hy|phen|&a;tion {W}&e;</r>",
        f"<r xml:lang='en'><p>{H}</p><p xml:lang='fr'>{W}</p></r>",
    ],
)
def test_cases(edited, answer):
    assert edited("a.xml", answer) == answer


@pytest.mark.parametrize(
    ("root", "names"),
    [
        ("article", "preformat monospace article-id tex-math"),
        ("chapter", "function varname option userinput computeroutput synopsis"),
        ("x xmlns='http://docbook.org/ns/docbook'", "function"),
        ("task", "codeblock codeph filepath cmdname"),
        ("FictionBook", "genre stylesheet description"),
        ("TEI", "gi ident encodingDesc"),
        ("usx", "figure ref"),
        ("lingPaper", "comment"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*most of the text stays whole")
def test_what_is_no_prose_in_each_vocabulary(edited, root, names):
    inside = "".join(f"<p>{H} <{name}>{W}</{name}></p>" for name in names.split())
    answer = f"<{root}>{inside}</{root.split()[0]}>"
    assert edited("a.xml", answer) == answer


@pytest.mark.parametrize(
    "answer",
    [
        f"<film><synopsis>{H}</synopsis><genre>{H}</genre></film>",
        f"<Document><p>{H}</p></Document>",
        f"<ScriptureText><FullName>{W}</FullName></ScriptureText>",
        f'<usx><para style="p"><char style="k">{W}</char> <char style="w">{W}</char> '
        f'<char style="w" lemma="a">{H}</char><optbreak/>{H}</para>'
        f'<para style="rep">{W}</para></usx>',
        f'<lingPaper><p><langData lang="fr">{H}</langData><gloss lang="en">{W}</gloss> '
        f'<langData lang="lOther">{W}</langData> {H} {H}</p><languages><language id="lOther"/>'
        '<language id="fr" ISO639-3Code="eng"/><language id="en" ISO639-3Code="spa"/>'
        "</languages></lingPaper>",
    ],
)
def test_the_vocabulary_gives_the_meaning(edited, answer):
    assert edited("a.xml", answer) == answer


@pytest.mark.parametrize(
    "options",
    [{"only": "p", "skip": "q"}, {"only": "//_:p[@n]", "skip": ["//_:q"]}, {"skip": ["head", "q"]}],
)
def test_choosing_elements(edited, options):
    answer = f"<r xmlns='urn:x'><head>{W}</head><p n='1'>{H} <q>{W}</q></p></r>"
    assert edited("a.xml", answer, **options) == answer


def test_a_legacy_encoding_gets_references(edited, tmp_path):
    edited("a.xml", "<?xml version='1.0' encoding='koi8-r'?><r>я table</r>", encoding="koi8-r")
    assert etree.parse(tmp_path / "once.xml").getroot().text == "я ta\xadble"


def test_external_entities_are_never_read(edited, write):
    secret = write("secret.txt", "<unclosed").as_uri()
    answer = f'<!DOCTYPE r SYSTEM "{secret}" [<!ENTITY x SYSTEM "{secret}">]><r>&x; {H}</r>'
    assert edited("a.xml", answer) == answer


LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f'<!DOCTYPE r [<!ENTITY e0 "ha">{LAUGHS}]><r>&e9;</r>', "entity bomb"),
        ("<a>" * 100_000 + "</a>" * 100_000, "2,048 levels"),
        ("<r>\n<p></r>", "a.xml:2"),
    ],
    ids=["bomb", "deep", "malformed"],
)
def test_refusals(cli, write, tmp_path, content, cause):
    cli("apply", "-m", "en", write("a.xml", content), "-o", tmp_path / "b.xml").refused(cause)
    assert not (tmp_path / "b.xml").exists()


TEXT = st.sampled_from(
    ["hyphen", "ation", " ", "\r\n", "&amp;", "&#104;", "é", "<![CDATA[x]]>", "<!--x-->", "<lb/>"]
)
TREES = st.recursive(
    TEXT,
    lambda inner: st.builds(
        "<{0}>{1}</{0}>".format,
        st.sampled_from(["p", "hi", "x", "code"]),
        st.lists(inner).map("".join),
    ),
)


@given(st.lists(TREES))
@pytest.mark.filterwarnings("ignore:.*most of the text")
def test_the_promises_hold_for_any_tree(edited, tmp_path, trees):
    text = f"<r>{''.join(trees)}</r>"
    # By its spelling, such a jumble may be no English, and get no breaks to check.
    assert edited("a.xml", text, tags_only=True).replace("|", "") == text
    etree.parse(tmp_path / "once.xml")
