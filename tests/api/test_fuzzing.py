"""Damaged input may be refused or read, but must never raise anything but our own error."""

import random
from contextlib import suppress

import pytest

import hyphenator
from hyphenator import HyphenatorError, Rules
from hyphenator.alphabet.hints import read_hints
from hyphenator.boundaries.rules.parser import APPROACHES
from hyphenator.model.archive import seal
from hyphenator.training.corpus import read_corpus

from ..helpers.containers import members, zipped
from ..helpers.machine import SAMPLES

pytestmark = pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")

ROUNDS = 200
SPLINTERS = [
    *(each.encode() for each in "<>&\"'[](){}\\/*#%=-.,;_0919 \t\n\r\0\u0301İ"),
    b"\xff",
    b"9" * 30,
]


def mutants(data):
    chance = random.Random(0)
    for _ in range(ROUNDS):
        mutant = data
        for _ in range(chance.randint(1, 3)):
            start, other = chance.randrange(len(mutant) + 1), chance.randrange(len(mutant) + 1)
            splinter = chance.choice([b"", chance.choice(SPLINTERS), mutant[other : other + 12]])
            mutant = mutant[:start] + splinter + mutant[start + chance.choice([0, 1, 1, 8]) :]
        yield mutant


def survives(write, name, variants, read):
    accepted = 0
    for data in variants:
        with suppress(HyphenatorError):
            read(write(name, data))
            accepted += 1
    assert accepted, "no mutant got past the first check"


PATTERNS = {
    "hyph_xx.dic": "UTF-8\nLEFTHYPHENMIN 2\nCOMPOUNDLEFTHYPHENMIN 2\n.ta1b\n"
    "NEXTLEVEL\n1ba\ns1sz/sz=,1,3\né2\n",
    "hyph-xx.tex": "% note\n\\patterns{.ta1b 1ba ^^e92}\n\\hyphenation{ta-ble}\n",
    "hyph-xx.pat.txt": ".ta1b\n1ba\né2\n",
}


@pytest.mark.parametrize("name", PATTERNS)
def test_patterns(write, name):
    survives(
        write,
        name,
        mutants(PATTERNS[name].encode()),
        lambda path: hyphenator.load(path).explain("tabbaé"),
    )


LISTS = [
    "word,count\nta-ble,1\nhy-phen,2\n",
    "ta=ble\n2hy*phen\nsol\n",
    '#Hyphenated Word List v2.0\nSoftHyphen = "="\n*ta=ble\n',
    '<wordlist><item word="table" count="1" hyphenation="ta=ble" '
    'hyphenationApproved="True"/></wordlist>',
    "Wordforms\tNumberInCorpus\ntable\t3\n",
]


@pytest.mark.parametrize("text", LISTS)
def test_lists(english, write, text):
    survives(write, "a.txt", mutants(text.encode()), english.evaluate)
    survives(write, "a.txt", mutants(text.encode()), lambda path: read_corpus([path]))


@pytest.mark.parametrize("method", APPROACHES)
def test_rules(write, method):
    lines = (SAMPLES / "english-ipa.toml").read_bytes().splitlines(keepends=True)
    data = b"".join(line for line in lines if not line.startswith(b"#"))
    survives(
        write, "r.toml", mutants(data), lambda path: Rules(path, method).parse("ætlæntɪks").tree()
    )


def test_an_alphabet_file(write):
    data = b'vowels = "a e"\nmultigraphs = ["ch"]\napostrophes = "letter"'
    survives(write, "a.toml", mutants(data), lambda path: read_hints(path, None))


@pytest.mark.parametrize("member", ["model.json", "patterns.txt", "method.json", "words.tsv"])
def test_a_model_whose_checksum_is_right(spanish_file, write, member):
    parts = members(spanish_file)

    def read(path):
        model = hyphenator.load(path)
        return model.split("palabra"), model.inspect(), model.syllables("transporte")

    survives(
        write, "m.hyph", (seal(parts | {member: each}) for each in mutants(parts[member])), read
    )


@pytest.mark.parametrize(
    ("name", "member"),
    [
        *((f"book.{kind}", None) for kind in ["html", "xml", "usfm", "odt"]),
        ("book.docx", "word/document.xml"),
        ("book.odt", "content.xml"),
        ("book.epub", "book.opf"),
    ],
)
def test_markup(spanish, write, name, member):
    if member:
        parts = {key: data for key, data in members(SAMPLES / name).items() if len(data) < 20_000}
        variants = (zipped(parts | {member: each}) for each in mutants(parts[member]))
    else:
        variants = mutants((SAMPLES / name).read_bytes())
    survives(write, name, variants, lambda path: hyphenator.apply(spanish, path, in_place=True))
