"""Hard hyphens, the hyphen sign and exceptions, read back from the typeset PDF."""

import pytest

import hyphenator

from ...helpers.latex import paragraphs, typeset, typeset_lines
from ...helpers.machine import SAMPLES, run_command
from ...helpers.models import toy_model, words_of

pytestmark = pytest.mark.filterwarnings("ignore:XeLaTeX and pdfLaTeX")

UNICODE_ENGINES = ["lualatex", "xelatex"]
ENGINES = [*UNICODE_ENGINES, "pdflatex"]
BABEL = r"\usepackage[english]{babel}"
POLYGLOSSIA = r"\usepackage{polyglossia}\setmainlanguage{english}"


def package(options="", tag="qaa"):
    return rf"\usepackage[{options}]{{hyphenate-{tag}}}"


@pytest.fixture
def printed(tmp_path, write):
    """Typesets entries with a toy language, and gives each with | for its line ends."""
    words = write("words.txt", "biało czerwony")
    for tag in ("qaa", "qab"):
        toy_model("1ł 1w 1n", tag).export("latex", tmp_path, words=words)

    def typeset_entries(engine, preamble, entries):
        body = paragraphs(f"{entry}\\par\\noindent !" for entry in entries)
        lines, log = typeset_lines(engine, tmp_path, preamble, body)
        text = "|".join(lines).replace("\u200b", "")
        return [entry.strip("|") for entry in text.split("!")[:-1]], log

    return typeset_entries


@pytest.mark.parametrize("engine", UNICODE_ENGINES)
def test_the_parts_of_a_compound_break_as_in_apply(engine, tmp_path):
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="qaa")
    model.export("latex", tmp_path)
    words = words_of(model)[:240]
    compounds = ["-".join(words[n : n + 2 + n % 2]) for n in range(0, len(words), 3)]
    compounds += [f"({each.title()})," for each in compounds[-10:]]
    found, _ = typeset(engine, tmp_path, package(), paragraphs(compounds))
    assert found == model.hyphenate_words(compounds)


@pytest.mark.parametrize("engine", UNICODE_ENGINES)
@pytest.mark.parametrize(
    ("options", "answer"),
    [
        ("", "bia-|ło-|czer-|wo-|ny"),
        ("repeathyphen", "bia-|ło-|-czer-|wo-|ny"),
        ("hyphenchar=֊", "bia֊|ło-|czer֊|wo֊|ny"),
        ("hyphenchar=none,repeathyphen", "bia|ło-|-czer|wo|ny"),
    ],
)
def test_the_options(engine, options, answer, printed):
    entries = ["biało-czerwony", r"\textbf{biało}-czerwony", r"\large biało-czerwony"]
    found, log = printed(engine, package(options) + r"\exhyphenpenalty=-10000", entries)
    assert found == [answer] * 3
    assert "ignores the option" not in log
    assert "Missing character" not in log


@pytest.mark.parametrize("engine", UNICODE_ENGINES)
def test_an_unbroken_compound_shows_one_plain_hyphen(engine, printed):
    entries = [r"\hsize=9cm \hyphenpenalty=50 biało-czerwony", r"\mbox{biało-czerwony}"]
    found, _ = printed(engine, package("repeathyphen,hyphenchar=֊"), entries)
    assert found == ["biało-czerwony"] * 2


@pytest.mark.parametrize("engine", UNICODE_ENGINES)
def test_dashes_maths_and_addresses_are_as_without_the_options(engine, printed):
    entries = ["a--b", "a---b", "1-2", "a -b", "$a-b$", r"\url{a-b.org/c-d}", r"\verb+a-b--c+"]
    entries += [r"\texttt{a-b}"] + (["a-b.org"] if engine == "lualatex" else [])
    plain, _ = printed(engine, r"\usepackage{hyperref}", entries)
    options = package("repeathyphen,hyphenchar=֊")
    found, _ = printed(engine, r"\usepackage{hyperref}" + options, entries)
    assert found == plain
    assert [entry.replace("|", "") for entry in found[:2]] == ["a–b", "a—b"]


@pytest.mark.parametrize("engine", UNICODE_ENGINES)
@pytest.mark.parametrize("others", [BABEL, POLYGLOSSIA], ids=["babel", "polyglossia"])
def test_the_options_stay_in_their_language(engine, others, printed):
    preamble = others + package("repeathyphen,hyphenchar=֊") + package("hyphenchar=none", "qab")
    ours, english = "biało-czerwony", "table table-table"
    entries = [
        english,
        rf"\foreignlanguage{{qaa}}{{{ours}}} \foreignlanguage{{qab}}{{{ours}}} {english}",
        rf"\selectlanguage{{qaa}}\hskip0pt\foreignlanguage{{english}}{{{english}}} {ours}",
        rf"\selectlanguage{{english}}\hskip0pt {english}",
    ]
    found, _ = printed(engine, preamble, entries)
    qaa, qab, usual = "bia֊|ło-|-czer֊|wo֊|ny", "bia|ło-|czer|wo|ny", "ta-|ble|table-|table"
    assert found == [usual, f"{qaa}|{qab}|{usual}", f"{usual}|{qaa}", usual]


@pytest.mark.parametrize("sign", ["֊", "none"])
def test_pdflatex_warns_of_each_option(sign, printed):
    preamble = BABEL + package(f"main,repeathyphen,hyphenchar={sign}")
    entries = ["biało-czerwony", r"biało\babelhyphen{repeat}czerwony"]
    found, log = printed("pdflatex", preamble, entries)
    assert found == ["biało-|czerwony", "bia-|ło-|-czer-|wo-|ny"]
    assert "ignores the option repeathyphen" in log
    assert "ignores the option hyphenchar" in log


def test_xelatex_warns_where_it_cannot_follow_an_option(printed):
    preamble = package("repeathyphen,hyphenchar=none")
    preamble += r"\newXeTeXintercharclass\taken \XeTeXcharclass45=\taken"
    _, log = printed("xelatex", preamble, [r"\usefont{OT1}{cmr}{m}{n}czerwony"])
    assert "ignores the option repeathyphen" in log
    assert "ignores the option hyphenchar" in log


@pytest.mark.parametrize(
    ("options", "message"), [("hyphenchar=ab", "one character"), ("repeat", "Unknown option")]
)
def test_a_wrong_option_is_an_error(options, message, printed):
    with pytest.raises(AssertionError, match=message):
        printed("xelatex", package(options), ["biało"])


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("with_words", [False, True])
def test_exceptions_over_a_dictionary(engine, with_words, tmp_path, write):
    options = ["--exceptions", write("mine.txt", "hyp-hena-tion\ncomputer\n")]
    options += ["--words", write("words.txt", "computer table")] if with_words else []
    done = run_command("export", "-m", "en-US", "--to", "latex", "-o", tmp_path, *options)
    assert done.returncode == 0, done.stderr
    body = paragraphs(["hyphenation", "Hyphenation", "computer"])
    found, _ = typeset(engine, tmp_path, package(tag="en-US"), body)
    assert found == ["hyp-hena-tion", "Hyp-hena-tion", "computer"]


@pytest.mark.parametrize("engine", ENGINES)
def test_exceptions_come_first_in_a_full_list(engine, tmp_path, write, monkeypatch):
    monkeypatch.setattr("hyphenator_plugins.hosts.latex.package._CORPUS_WORDS", 2)
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="qaa")
    model.export("latex", tmp_path, exceptions=write("mine.txt", "cas-taños\nzanah-oria\nimprenta"))
    body = paragraphs(["castaños", "zanahoria", "imprenta"])
    found, _ = typeset(engine, tmp_path, package(), body)
    assert found == ["cas-taños", "zanah-oria", "imprenta"]


@pytest.mark.filterwarnings("ignore:.*cannot outrank")
@pytest.mark.parametrize("engine", ENGINES)
def test_exceptions_beat_patterns_of_the_highest_level(engine, tmp_path, write):
    toy_model("9t").export("latex", tmp_path, exceptions=write("mine.txt", "pat-ata\nbatata"))
    found, _ = typeset(engine, tmp_path, package(), paragraphs(["patata", "batata"]))
    assert found == ["pat-ata", "batata"]
