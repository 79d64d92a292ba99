"""On a page with no width, Typst takes every break that it may."""

import re
import unicodedata

import pytest
import typst

from hyphenator.text.spelling import Spelling

from ...helpers.machine import pdf_lines
from ...helpers.models import toy_model
from .scripted import CASES, HOSTILE_CREDITS, case

_PAGE = """#set page(width: 400pt, height: 2000pt, margin: (left: 50pt, right: 350pt))
#set par(justify: true)
"""


def comparable(text):
    return re.sub(r"[\s\xad\u200d\u2060]", "", unicodedata.normalize("NFKC", text))


@pytest.fixture
def typeset(tmp_path, write):
    """The PDF's text with - at each hyphenated line end, set up as the file's header says."""

    def run(model, body, before="", rule="", **credits):
        (module,) = model.export("typst", tmp_path, **credits)
        assert module.name == f"hyphenate-{model.lang}.typ"
        usage = "\n".join(re.findall(r"(?m)^//   (#.*)", module.read_text("utf-8")))
        source = write("main.typ", f"{_PAGE}{before}\n{usage}{rule}\n{body}")
        pdf, warnings = typst.compile_with_warnings(str(source), ignore_system_fonts=True)
        assert not warnings
        lines = pdf_lines(write("main.pdf", pdf))
        return comparable("".join(re.sub("\xad+$", "-", line) for line in lines))

    return run


@pytest.mark.parametrize("name", CASES)
def test_breaks_are_those_of_split(name, typeset, write):
    model, text = case(name)
    text = " ".join(text.replace("\xa0", " ").split())
    write("text.txt", text)
    found = typeset(model, '#set smartquote(enabled: false)\n#read("text.txt")')
    assert found.split("-") == comparable(model.hyphenate(text, "-")).split("-")


def test_exceptions_that_differ_in_case(typeset, write, english):
    model = english.adjusted(exceptions=write("x.txt", "Stau-bé-cken\nstaub-écken\nSTAUBÉCKEN"))
    text = "(Stau-bé-cken), staub-écken STAUBÉCKEN StauB-écken Stau-be\u0301-cken"
    assert typeset(model, text.replace("-", "")) == comparable(text)


@pytest.mark.parametrize("rule", ["", ".with(by-word: true)"])
@pytest.mark.parametrize(
    ("markup", "printed"),
    [
        ("`patata patata`", "patata patata"),
        ("```py\npatata = 'patata'\n```", "patata = 'patata'"),
        ('$"patata"$ patata', "patata pa-ta-ta"),
        (
            'https://patata.example #link("https://a.example")[patata]',
            "https://patata.example pa-ta-ta",
        ),
        ("#text(hyphenate: false)[patata] *patata*", "patata pa-ta-ta"),
        ("= patata\n- patata\n#table[patata]", "pa-ta-ta • pa-ta-ta pa-ta-ta"),
        ("\"patata\" 'patata' patata's", "“pa-ta-ta” ‘pa-ta-ta’ pa-ta-ta’s"),
        ('#link("patata") #link("mailto:patata")', "patata patata"),
        ("pata-?tata", "pata-tata"),
        ("wonderful", "wonderful"),
        ('#text(lang: "de")[Bananen]', "Ba-na-nen"),
        ('#text(lang: "qaa")[patata]', "pa-ta-ta"),
    ],
)
def test_markup(markup, printed, rule, typeset):
    assert typeset(toy_model("1t"), markup, rule=rule) == comparable(printed)


def test_a_smart_quote_can_be_a_letter(typeset):
    model, _ = case("apostrophe inside")
    found = typeset(model, "tata'tata 'tata' `ta'ta` #text(hyphenate: false)[ta'ta]")
    assert found == comparable("ta-ta’ta-ta ‘ta-ta’ ta'ta ta’ta")


def test_a_line_can_begin_with_an_apostrophe(typeset):
    model = toy_model("1'", spelling=Spelling(apostrophe_inside=True))
    assert typeset(model, "hawa'ii hawa’ii") == "hawa-’iihawa-’ii"


@pytest.mark.parametrize("setting", ['lang: "es"', "hyphenate: false", "hyphenate: true"])
def test_settings_before_the_rule_change_no_break(setting, typeset):
    found = typeset(toy_model("1t"), "patata banana", before=f"#set text({setting})")
    assert found == "pa-ta-tabanana"


def test_by_word_lets_other_rules_find_their_words(typeset):
    body = '#show "patata": "found"\ntata patata'
    assert typeset(toy_model("1t"), body, rule=".with(by-word: true)") == "ta-tafound"


@pytest.mark.filterwarnings("ignore:.*a licence of its own")
def test_credits_stay_text(typeset):
    assert typeset(toy_model("1t"), "patata", **HOSTILE_CREDITS) == "pa-ta-ta"
