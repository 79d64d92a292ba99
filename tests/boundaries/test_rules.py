"""Black's approaches."""

import json
import tomllib
from itertools import product

import pytest

import hyphenator
from hyphenator import HyphenatorError, Rules
from hyphenator.boundaries.rules.constraints import WORD_EDGE, Placed
from hyphenator.boundaries.rules.ot import _MAY_FOLLOW

from ..helpers.machine import SAMPLES, shared
from ..helpers.models import words_of

ENGLISH, PAJONAL = SAMPLES / "english-ipa.toml", SAMPLES / "asheninka-pajonal.toml"
STRUCTURAL = ["onc", "moraic", "nuclear", "ot"]
SMALL = """segments = "p t s n l r a i u"
[classes]
V = "a i u"
C = "p t s n l r"
[syllable]
sonority = ["p t s", "n", "l r", "[V]"]
"""


@pytest.fixture
def small(write):
    def split(word, extra="", method="onc"):
        return ".".join(Rules(write("r.toml", SMALL + extra), method).parse(word).syllables)

    return split


@pytest.mark.parametrize("method", STRUCTURAL)
@pytest.mark.parametrize(
    "answer", "bʊk baɪ fɹæn.tɪk ə.tɹoʊ.ʃɪs æt.læn.tɪk man.stɹ̩ sɪksθs bi.tl̩".split()
)
def test_the_papers_words(method, answer):
    assert ".".join(Rules(ENGLISH, method).parse(answer.replace(".", "")).syllables) == answer


def test_the_papers_trees():
    def tree(word, method):
        return [
            line.lstrip("│├└─ ") for line in Rules(ENGLISH, method).parse(word).tree().splitlines()
        ]

    assert tree("bʊk", "cv") == ["W", "σ", "C: b", "V: ʊ", "C: k"]
    assert tree("bʊk", "nuclear") == ["W", "N″", "onset: b", "N′", "N: ʊ", "coda: k"]
    assert tree("baɪ", "moraic") == ["W", "σ (heavy)", "O: b", "μ: aɪ", "μ: aɪ"]
    assert tree("sɪksθs", "onc") == ["W", "σ", "O: s", "R", "N: ɪ", "C: k", "A: s θ s"]


@pytest.mark.parametrize(
    ("by_position", "weights"), [("true", "heavy heavy light"), ("false", "heavy light light")]
)
def test_latin_against_lardil_weight(write, by_position, weights):
    rules = Rules(
        write("r.toml", SMALL + f"[moraic]\nweight_by_position = {by_position}"), "moraic"
    )
    assert [
        rules.parse(word).tree().split("(")[1][:5] for word in ("taa", "tat", "ta")
    ] == weights.split()


@pytest.mark.parametrize(
    ("answer", "extra", "methods"),
    [
        ("a.tra", "", [*STRUCTURAL, "sonority"]),
        ("an.ta", "", [*STRUCTURAL, "sonority"]),
        ("tat.ra", 'maximise_onsets = false\nonset_principle = "all-but-first"', STRUCTURAL),
        ("at.ap", "maximise_onsets = false", ["onc"]),
        ("a.nta", "sonority_sequencing = false\ncodas_allowed = false", STRUCTURAL),
        ("pa.tl", 'syllabic_consonants = "l"', STRUCTURAL),
        ("pal.ta", 'syllabic_consonants = "l"', STRUCTURAL),
        ("at.la", '[filters]\nonset = ["t l"]', STRUCTURAL[:3]),
        ("a.sta", '[templates]\nonset = ["(*s) [C]"]', STRUCTURAL[:2]),
        ("taan.taa.i", '[templates]\nsyllable = ["([C]) [V] ([V]) (n)"]', STRUCTURAL[:2]),
        ("sta.pa", '[templates]\nword_initial = ["s"]', STRUCTURAL[:3]),
        ("apt.ta", "", ["sonority"]),
        ("ia.ta", 'onsets = "t i"\nonset_principle = "every-syllable"', ["onc"]),
        ("ta.a", "[moraic]\nmax_moras = 1", ["moraic"]),
        ("tat.ta", '[cv]\npatterns = ["[C] [V]", "[C] [V] [C]"]', ["cv"]),
        ("a.tap", '[cv]\npatterns = ["# [V]", "[C] [V]", "[C] [V] [C] #"]', ["cv"]),
        ("at.a", '[nuclear]\nrules = ["nucleus: [V]", "coda: [C]", "onset: [C]"]', ["nuclear"]),
        ("at.ra", '[ot]\nranking = "*Peak/C *Margin Parse Onset *ComplexOnset NoCoda"', ["ot"]),
    ],
)
def test_parameters(small, answer, extra, methods):
    assert [small(answer.replace(".", ""), extra, method) for method in methods] == [answer] * len(
        methods
    )


@pytest.mark.parametrize(
    ("word", "extra", "reason"),
    [
        ("ata", 'onset_principle = "every-syllable"', "onset principle"),
        ("tap", "codas_allowed = false", "p may not be in the coda"),
        ("nta", "", "sonority does not rise"),
        ("taxi", "", "letter x at place 3"),
        ("pst", "", "no nucleus"),
    ],
)
def test_a_failure_says_why(small, word, extra, reason):
    with pytest.raises(HyphenatorError, match=f"{word} does not parse.*{reason}"):
        small(word, extra)


@pytest.mark.parametrize("method", STRUCTURAL[:3])
@pytest.mark.parametrize(
    ("good", "bad", "extra", "reason"),
    [
        ("ta", "a", 'onset_principle = "every-syllable"', "onset principle"),
        ("tin", "tan", '[filters]\nrime = ["a n"]', "filter a n forbids"),
        ("ti", "ta", '[filters]\nsyllable = ["t a"]', "filter t a forbids"),
        ("tan", "tap", 'codas = "n"', "p may not be in the coda|no rule attaches p"),
        ("tant", "tatn", "", "sonority does not fall|no rule attaches n"),
    ],
)
def test_each_restriction_binds_each_approach(small, method, good, bad, extra, reason):
    assert small(good, extra, method) == good
    with pytest.raises(HyphenatorError, match=reason):
        small(bad, extra, method)


def test_graphemes_in_environments(write):
    rules = Rules(
        write("r.toml", SMALL + '[spellings]\ns = ["s", "c / _ i"]\nt = ["c", "qu", "T"]')
    )
    assert rules.parse("Cicaquita").segments == list("sitatita")
    assert rules.parse("Cicaquita").syllables == ["ci", "ca", "qui", "ta"]


def test_dynamic_programming_finds_the_optimal_candidate():
    approach = Rules(ENGLISH, "ot")._parser.approach

    def cost(placed):
        padded = (WORD_EDGE, *placed, WORD_EDGE)
        return sum(approach._weigh(padded[:end]) for end in range(2, len(padded) + 1))

    def candidates(word, last="#"):
        if not word:
            return [()] * (last != "onset")
        return [
            (Placed(word[0], *role), *rest)
            for role in _MAY_FOLLOW[last]
            for rest in candidates(word[1:], role[0])
        ]

    for word in product("stla", repeat=4):
        if word[0] == "s":
            assert cost(approach._winner(word)) == min(map(cost, candidates(word)))


def test_resyllabification():
    word = Rules(ENGLISH).parse("ætləs")
    assert word.insert(2, "ə").syllables == ["æ", "tə", "ləs"]
    assert word.delete(2).syllables == ["æ", "təs"]
    assert word.syllables == ["æt", "ləs"]
    with pytest.raises(HyphenatorError, match="does not parse"):
        word.insert(0, "ŋ")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "segments: list them"),
        (
            SMALL + "coda_allowed = true",
            "syllable.coda_allowed: unknown key; did you mean codas_allowed",
        ),
        (
            SMALL + 'codas_allowed = "no"',
            "syllable.codas_allowed: write it like codas_allowed = true",
        ),
        (
            SMALL + '[filters]\nonset = ["[Cs] l"]',
            r"filters.onset: \[Cs\] is not under \[classes\]; did you mean C",
        ),
        (SMALL + '[templates]\ncoda = "(x"', "templates.coda: cannot read"),
        (SMALL.replace('"a i u"', '"a [V]"'), "classes.V: .* defined by itself"),
        (SMALL.replace('"n", ', ""), "syllable.sonority: give n a level"),
        (SMALL + "[x", "not valid TOML"),
    ],
)
def test_a_mistake_names_the_key_and_the_remedy(write, text, message):
    with pytest.raises(HyphenatorError, match="r.toml: " + message):
        Rules(write("r.toml", text))


def test_the_english_list(cli):
    reference = shared("lists/en-ipa/test.txt")
    options = [
        "--rules",
        ENGLISH,
        "--method",
        ",".join([*STRUCTURAL, "cv"]),
        "--syllables",
        "--json",
    ]
    comparison = json.loads(cli("evaluate", reference, *options).out)
    for method, result in comparison["results"].items():
        assert result["word_accuracy"] >= (79 if method == "cv" else 98)
    assert comparison["differences"]
    # A word of one syllable would count as right even if it failed to parse.
    words = [word for word in reference.read_text("utf-8").split() if "." not in word]
    for rules in (Rules(ENGLISH, method) for method in STRUCTURAL):
        assert [rules.parse(word).syllables for word in words] == [[word] for word in words]


@pytest.mark.filterwarnings("ignore:.*do not parse")
def test_pajonal_through_the_patterns():
    model = hyphenator.learn(shared("panel/cjo/corpus.tsv"), rules=PAJONAL, lang="cjo")
    assert model.evaluate(shared("panel/cjo/reference.txt"))["word_accuracy"] >= 99


def test_rules_alone_make_a_model(tmp_path):
    hyphenator.learn(rules=PAJONAL, lang="cjo", method="cv").save(tmp_path / "m")
    model = hyphenator.load(tmp_path / "m")
    assert model.split("pikantyaari") == ["pi", "kan", "tyaa", "ri"]
    assert model.inspect()["method"] == "cv"


def test_words_that_do_not_parse_stay_whole_and_are_listed(cli, write, tmp_path):
    model = tmp_path / "m"
    result = cli(
        "learn",
        write("c.txt", "pikanta pikalata"),
        "--rules",
        PAJONAL,
        "--lang",
        "cjo",
        "-o",
        model,
    )
    assert "pikalata (the letter l at place 5" in result.err
    assert cli("split", "-m", model, "pikanta", "pikalata").out == "pi-kan-ta\npikalata\n"
    assert list(json.loads(cli("inspect", "-m", model, "--json").out)["unparsed"]) == ["pikalata"]
    shown = cli("explain", "-m", model, "pikanta").out
    assert "refuse onset n t" in shown and "C: n" in shown
    assert "does not parse" in cli("explain", "-m", model, "pikat").out


@pytest.mark.parametrize("method", ["onc", "cv"])
def test_a_draft_works_as_it_is(cli, spanish, spanish_file, write, method):
    draft = cli("inspect", "-m", spanish_file, "--rules").out
    assert "p r" in tomllib.loads(draft)["templates"]["onset"]
    rules, words = Rules(write("r.toml", draft), method), words_of(spanish)[:300]
    agreed = sum(
        rules.parse(word).syllables == spanish.syllables(word) for word in words if word != "y"
    )
    assert agreed > (280 if method == "onc" else 230)


def test_an_asheninka_project_gives_its_stored_results(cli, tmp_path):
    project = shared("wordlists/EnglishIPA.ashedata")
    assert "14 filters" in cli("import", project, "-o", tmp_path).err
    result = cli(
        "evaluate",
        tmp_path / "examples.txt",
        "--rules",
        tmp_path / "rules.toml",
        "--syllables",
        "--json",
    )
    assert round(json.loads(result.out)["word_accuracy"] * 1.6) == 127
    cli("import", project, "-o", tmp_path).refused("exists already")
