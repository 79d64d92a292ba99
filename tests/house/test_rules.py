"""Prefixes, suffixes, parts and whole words, over a learned model and a ready dictionary."""

import random
import re

import pytest

import hyphenator

from ..helpers.app import TEXT
from ..helpers.latex import paragraphs, typeset
from ..helpers.machine import shared

pytestmark = pytest.mark.filterwarnings("ignore:the rule .* matches no word")

RULES = (
    'prefixes = "des su sub in in-ter en"',
    'suffixes = "ero mente ito"',
    'parts = "ho-ra"',
    'whole = "Jesu"',
)
DIVIDED = [
    "des-ar-mar",
    "sub-ray-ito",
    "in-ter-ac-tuar",  # the longer rule
    "in-ac-ti-vo",
    "za-pat-ero",
    "en-ho-ra-bue-na",
    "Jesu-cris-to",
    "des-aero",  # one letter between two joints of equal rank
    "desa-men-te",  # and beside a longer rule's
    "subst",  # no piece without a vowel
]


def bare(entries):
    return [each.replace("-", "") for each in entries]


@pytest.fixture(params=["learned", "dictionary"])
def source(request, spanish_file):
    return spanish_file if request.param == "learned" else "es"


@pytest.fixture
def ruled(source, house):
    return hyphenator.load(source, house=house(*RULES))


@pytest.fixture(scope="module")
def words():
    """Of the sample, and each again with a rule's letters."""
    found, dice = sorted(set(re.findall("[a-z]{3,}", TEXT))), random.Random(1)
    forms = ["des{}", "inter{}", "in{}", "{}ero", "{}hora", "hora{}", "{}jesu", "sub{}ito"]
    return found + [dice.choice(forms).format(word) for word in found]


def test_each_kind_of_rule(ruled):
    assert ruled.hyphenate_words(bare(DIVIDED)) == DIVIDED


@pytest.mark.parametrize(
    ("tag", "rule", "entry"),
    [
        ("de", 'suffixes = "chen"', "wa-schen"),
        ("en", 'prefixes = "dis"', "dishes"),
        ("ru", 'prefixes = "под"', "подъ-езд"),
    ],
)
def test_a_rule_parts_no_letters_that_belong_together(house, tag, rule, entry):
    assert hyphenator.load(tag, house=house(rule)).hyphenate_words(bare([entry])) == [entry]


def test_other_words_stay_and_no_piece_loses_its_vowel(ruled, source, words):
    before, after = (each.hyphenate_words(words) for each in (hyphenator.load(source), ruled))
    changed = [(old, new) for old, new in zip(before, after, strict=True) if old != new]
    assert len(changed) > 100
    for old, new in changed:
        assert re.search("^(des|su|in|en)|(ero|mente|ito)$|hora|jesu", old.replace("-", ""))
        assert "c-h" not in new
        assert all(re.search("[aeiouy]", each) for each in {*new.split("-")} - {*old.split("-")})


def test_a_given_word_beats_a_rule_also_in_libhyphen(source, house, write, words, libhyphen):
    given = write("given.txt", "de-sier-to\ndesae-ro\n")
    model = hyphenator.load(source, house=house(*RULES), exceptions=given)
    assert model.hyphenate_words(["desierto", "desaero"]) == ["de-sier-to", "desae-ro"]
    [path, *_] = model.export("hunspell", given.parent / "out")
    tried = [*words, "desierto", "desaero", "desamente"]
    assert list(map(libhyphen(path).hyphenate, tried)) == model.hyphenate_words(tried)


@pytest.mark.filterwarnings("ignore:XeLaTeX and pdfLaTeX cannot load patterns")
def test_the_rules_hold_in_tex(spanish_file, house, tmp_path):
    hyphenator.load(spanish_file, house=house(*RULES)).export("latex", tmp_path)
    preamble = r"\usepackage[main]{hyphenate-es}"
    assert typeset("lualatex", tmp_path, preamble, paragraphs(bare(DIVIDED)))[0] == DIVIDED


def test_a_saved_model_keeps_its_rules_and_explain_names_them(cli, spanish_file, house, tmp_path):
    hyphenator.load(spanish_file, house=house(*RULES)).save(saved := tmp_path / "ruled.hyph")
    assert hyphenator.load(saved).hyphenate_words(bare(DIVIDED)) == DIVIDED
    assert 'house rule: prefixes = "des"' in cli("explain", "-m", saved, "desarmar").out


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('prefixes = "xuxu"', "the rule xuxu- matches no word"),
        ('suffixes = "s"', "a piece with no vowel"),
        ('parts = "noc-he"', "it would part ch"),
        ('whole = "a1"', "not all letters"),
        ('prefix = "des"', "did you mean prefixes?"),
    ],
)
@pytest.mark.filterwarnings("default")
def test_a_rule_that_can_do_nothing_is_told(cli, spanish_file, house, line, message):
    done = cli("split", "-m", spanish_file, "--house", house(line), "noche")
    assert message in done.err and "noc-he" not in done.out


@pytest.mark.parametrize("entry", ["des-", "des-*", "-mente"])
def test_an_affix_among_exceptions_is_told(cli, write, entry):
    assert "--house" in cli("split", "-m", "es", "--exceptions", write("a.txt", entry), "a").err


def test_apply_shows_the_changed_words_commonest_first(cli, house, write, tmp_path):
    book = write("a.txt", "desastre desierto desierto casa")
    rules = house('prefixes = "des"')
    told = cli("apply", "-m", "es", "--house", rules, book, "-o", tmp_path / "b.txt").err
    assert "The rule des- changes 2 words: des-ier-to, des-as-tre" in told


def test_names_and_short_words_stay_whole(source, house):
    model = hyphenator.load(source, house=house('names = "whole"', "shortest_word = 6"))
    text = "Ca-mi-na-ba con Federico y la UNESCO. Tra-ba-ja-ba, vino uJesu con openSUSE."
    assert model.hyphenate(text.replace("-", ""), "-") == text


def test_a_stated_convention_divides_long_compounds_at_their_joint(write, libhyphen):
    stated = write("de.toml", '[conventions]\ncompounds = "apart"')
    heads = ["Standard", "Fehler", "Wasser", "Kinder", "Morgen", "Garten"]
    corpus = [shared("panel/de/corpus.tsv"), write("more.txt", " ".join([*heads, "Anfang Essen"]))]
    model = hyphenator.learn(corpus, lang="de", alphabet=stated)
    pairs = [(head, tail) for head in heads for tail in ("ausgabe", "arbeit", "anfang", "essen")]
    found = model.hyphenate_words(map("".join, pairs))
    for (head, tail), entry in zip(pairs, found, strict=True):
        assert re.fullmatch(f"{'-?'.join(head)}-{'-?'.join(tail)}", entry)
    assert model.hyphenate("einsteigen", "-").startswith("ein-stei")
    book = write("book.txt", " ".join(map("".join, pairs)))
    [path, *_] = model.export("hunspell", book.parent / "out", words=book)
    assert [libhyphen(path).hyphenate("".join(pair).lower()) for pair in pairs] == [
        each.lower() for each in found
    ]
