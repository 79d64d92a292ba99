"""The real engines typeset with the package, and the breaks read back equal `split`'s."""

import os
import unicodedata
from itertools import product

import pytest

from hyphenator import HyphenatorWarning
from hyphenator.text.spelling import Spelling

from ...helpers.latex import comparable, paragraphs, typeset
from ...helpers.machine import pdf_lines, program, run, run_command
from ...helpers.models import bible_model, toy_model, words_of

pytestmark = pytest.mark.filterwarnings("ignore:XeLaTeX and pdfLaTeX")

ENGINES = ["lualatex", "xelatex", "pdflatex"]


def cases(*tags):
    """With each engine, and Ukrainian with the two that have its letters."""
    return [*product(tags, ENGINES), *product(["uk"], ENGINES[:2])]


def common_words(model, count=150):
    return [word for word in words_of(model) if len(word) > 5][:count]


def expected(model, words):
    return comparable(model.hyphenate_words(words))


def other_spellings(words, engine):
    marked = [word for word in words if not word.isalpha() or not word.isascii()][:40]
    spellings = [word.capitalize() for word in words[:20]] + [word.upper() for word in marked]
    spellings += [word.replace("'", each) for word in marked if "'" in word for each in "’ʼ"]
    if engine != "pdflatex":
        spellings += [unicodedata.normalize("NFD", word) for word in marked]
    return spellings


@pytest.mark.parametrize(("tag", "engine"), cases("cni-PE", "ppk", "wo"))
def test_the_package_alone(tag, engine, tmp_path):
    model, _, unseen = bible_model(tag)
    model.export("latex", tmp_path, author="}\\undefined ^^M\\undefined\n\\undefined %")
    words = common_words(model)
    words += other_spellings(words, engine) + (unseen[:200] if engine == "lualatex" else [])
    found, log = typeset(engine, tmp_path, rf"\usepackage{{hyphenate-{tag}}}", paragraphs(words))
    assert found == expected(model, words)
    assert ("breaks only listed words" in log) == (engine != "lualatex")


@pytest.mark.parametrize(("tag", "engine"), cases("ppk"))
def test_the_example_document(tag, engine, tmp_path):
    bible_model(tag)[0].export("latex", tmp_path)
    log = run(program(engine), "-halt-on-error", f"hyphenate-{tag}-example.tex", cwd=tmp_path)
    lines = pdf_lines(tmp_path / f"hyphenate-{tag}-example.pdf")
    assert "Missing character" not in log
    assert sum(line.endswith("-") for line in lines) > 2


def test_on_pdflatex_a_cyrillic_package_says_that_it_breaks_nothing(tmp_path):
    with pytest.warns(HyphenatorWarning, match="pdfLaTeX: 0 words"):
        bible_model("uk")[0].export("latex", tmp_path)
    english = paragraphs(["table"])
    found, log = typeset("pdflatex", tmp_path, r"\usepackage{hyphenate-uk}", english)
    assert found == ["table"]
    assert "breaks only listed words" in log
    assert " 0 words, covering 0%" in log


def test_on_pdflatex_a_cyrillic_example_names_the_other_engines(tmp_path):
    bible_model("uk")[0].export("latex", tmp_path)
    run(program("pdflatex"), "-halt-on-error", "hyphenate-uk-example.tex", cwd=tmp_path)
    text = " ".join(pdf_lines(tmp_path / "hyphenate-uk-example.pdf"))
    assert text.endswith("column: These letters need LuaLaTeX or XeLaTeX. 1")


BABEL = r"\usepackage[english]{babel}"
POLYGLOSSIA = r"\usepackage{polyglossia}\setmainlanguage{english}"
AMONG_OTHERS = [
    *(("cni-PE", engine, BABEL + "PACKAGE", "cni-PE") for engine in ENGINES),
    *(("ppk", engine, "PACKAGE" + BABEL + r"\babelprovide{ppk}", "ppk") for engine in ENGINES),
    *(
        ("sw", engine, BABEL + r"\babelprovide[import]{swahili}PACKAGE", "swahili")
        for engine in ENGINES
    ),
    ("cni-PE", "lualatex", BABEL + r"\babelprovide{cni}PACKAGE", "cni"),
    *(
        (tag, engine, preamble, name)
        for engine in ENGINES[:2]
        for tag, preamble, name in [
            ("cni-PE", POLYGLOSSIA + "PACKAGE", "cni-PE"),
            ("ppk", POLYGLOSSIA + r"\setotherlanguage{ppk}PACKAGE", "ppk"),
            ("ppk", "PACKAGE" + POLYGLOSSIA + r"\setotherlanguage{ppk}", "ppk"),
            ("uk", POLYGLOSSIA + r"\setotherlanguage{ukrainian}PACKAGE", "ukrainian"),
            ("uk", POLYGLOSSIA + r"PACKAGE\setotherlanguage{uk}", "uk"),
            ("uk", POLYGLOSSIA + "PACKAGE", "uk"),
            ("sw", POLYGLOSSIA + "PACKAGE", "sw"),
        ]
    ),
]


@pytest.mark.parametrize(("tag", "engine", "preamble", "name"), AMONG_OTHERS)
def test_one_language_among_others(tag, engine, preamble, name, tmp_path):
    model = bible_model(tag)[0]
    model.export("latex", tmp_path)
    words = common_words(model, 60)
    english = paragraphs(["hyphenation", "table'"])
    body = rf"{english}\selectlanguage{{{name}}}{paragraphs(words)}"
    body += r"\selectlanguage{english}" + english
    found, _ = typeset(
        engine, tmp_path, preamble.replace("PACKAGE", rf"\usepackage{{hyphenate-{tag}}}"), body
    )
    assert found == [
        "hy-phen-ation",
        "ta-ble'",
        *expected(model, words),
        "hy-phen-ation",
        "ta-ble'",
    ]


@pytest.mark.parametrize(("source", "name"), [("import", "ukrainian"), ("import=uk", "uk")])
@pytest.mark.parametrize("order", ["{package}{babel}", "{babel}{package}"])
def test_babel_may_choose_the_language_by_its_script(source, name, order, tmp_path, write):
    model = toy_model("1т 1л", "uk", Spelling(True, False, True, ""))
    model.export("latex", tmp_path, words=write("w.txt", "мата"))
    preamble = order.format(
        package=r"\usepackage{hyphenate-uk}",
        babel=BABEL + rf"\babelprovide[{source},onchar=ids fonts]{{{name}}}",
    )
    # English would keep three letters at the end, and end a word at the apostrophe.
    body = paragraphs(["table", "Молота", "м’ятала", "hyphenation"])
    body += rf"\selectlanguage{{{name}}}\righthyphenmin=3 " + paragraphs(["молота"])
    found, _ = typeset("lualatex", tmp_path, preamble, body)
    assert found == ["ta-ble", "Мо-ло-та", "м'я-та-ла", "hy-phen-ation", "мо-лота"]


def test_a_language_chosen_by_its_script_counts_as_selected(tmp_path, write):
    toy_model("1τ", "el").export("latex", tmp_path, words=write("w.txt", "πατατα"))
    preamble = BABEL + r"\babelprovide[import,onchar=ids]{greek}\usepackage{hyphenate-el}"
    found, log = typeset("lualatex", tmp_path, preamble, paragraphs(["πατατα"]))
    assert found == ["πα-τα-τα"]
    assert "never selected" not in log


@pytest.mark.parametrize("others", [BABEL, POLYGLOSSIA])
def test_english_patterns_are_never_used_silently(others, tmp_path):
    model = bible_model("ppk")[0]
    model.export("latex", tmp_path)
    words = common_words(model, 30)
    _, log = typeset(
        "lualatex", tmp_path, others + r"\usepackage{hyphenate-ppk}", paragraphs(words)
    )
    assert "never selected" in log
    found, log = typeset(
        "lualatex", tmp_path, others + r"\usepackage[main]{hyphenate-ppk}", paragraphs(words)
    )
    assert found == expected(model, words)
    assert "never selected" not in log


def test_words_fit_the_list_to_a_document(tmp_path, write):
    model, _, unseen = bible_model("cni-PE")
    words = unseen[:100]
    model.export("latex", tmp_path, words=write("thesis.tex", paragraphs(words)))
    found, _ = typeset("pdflatex", tmp_path, r"\usepackage{hyphenate-cni-PE}", paragraphs(words))
    assert found == expected(model, words)


def test_two_packages_stay_within_the_engines_limit(tmp_path):
    for tag in ("cni-PE", "sw"):
        model = bible_model(tag)[0]
        model.export("latex", tmp_path)
    words = common_words(model, 30)
    found, log = typeset(
        "pdflatex", tmp_path, r"\usepackage{hyphenate-cni-PE,hyphenate-sw}", paragraphs(words)
    )
    assert found == expected(model, words)
    assert "too little room" in log


def test_install_gives_full_patterns_and_hides_no_language(tmp_path):
    program("fmtutil-user")
    trees = {
        name: str(tmp_path / "home" / name) for name in ("TEXMFHOME", "TEXMFVAR", "TEXMFCONFIG")
    }
    environment = {**os.environ, **trees}

    def install(tag, *options):
        bible_model(tag)[0].save(tmp_path / "m.hyph")
        done = run_command("install", "-m", tmp_path / "m.hyph", "latex", *options, env=environment)
        assert done.returncode == 0, done.stderr
        return done.stdout.decode()

    assert "--undo" in install("ppk")
    assert "xelatex.fmt" in install("wo")
    for tag, engine in [
        ("ppk", "pdflatex"),
        ("ppk", "xelatex"),
        ("wo", "pdflatex"),
        ("wo", "xelatex"),
    ]:
        model, _, unseen = bible_model(tag)
        words = unseen[:200] + other_spellings(unseen[:200], engine)
        preamble = rf"{BABEL}\usepackage{{hyphenate-{tag}}}\count255=\csname l@dumylang\endcsname"
        body = paragraphs(["hyphenation"]) + rf"\selectlanguage{{{tag}}}" + paragraphs(words)
        found, log = typeset(engine, tmp_path, preamble, body, env=environment)
        assert found == ["hy-phen-ation", *expected(model, words)]
        assert "listed words" not in log
    install("ppk", "--undo")
    install("wo", "--undo")
    assert [
        path.name
        for path in (tmp_path / "home").rglob("*")
        if path.suffix in (".fmt", ".dat", ".sty")
    ] == []


@pytest.mark.parametrize(
    ("host", "name"), [("latex", b"TeX Live"), ("libreoffice", b"LibreOffice")]
)
def test_a_missing_program_is_named(host, name, tmp_path):
    done = run_command("install", "-m", "en-US", host, env={**os.environ, "PATH": str(tmp_path)})
    assert done.returncode == 1
    assert name in done.stderr and b"not found" in done.stderr
