"""The method of Bona, Lemnaru and Potolea."""

import pytest

import hyphenator
from hyphenator.alphabet.letters import Alphabet
from hyphenator.boundaries.categorical import Legality
from hyphenator.boundaries.frequent_patterns import STRATEGIES, FrequentPatterns, mine

ROMANIAN = [
    word.split("-")
    for word in """li-be-lu-lă e-li-be-ra-tor a-ma-tor ar-ti-col pro-gra-ma-tor a-ni-ver-sa-re
    vi-sa-re gra-ma-ti-că e-va-da-re ma-re-e pro-gra-ma-re gân-di-tor e-li-tă sa-re
    e-li-cop-ter""".split()
]


def test_bonas_table_3():
    table = {"e li": 3, "gra ma": 3, "sa re": 3, "tor": 4, "li": 4, "e": 5, "ma": 5, "re": 6}
    assert {" ".join(pattern): count for pattern, count in mine(ROMANIAN, 3).items()} == table
    assert {("li", "be"), ("pro", "gra", "ma"), ("ma", "tor"), ("a",)} <= set(mine(ROMANIAN, 2))
    assert ("be",) not in mine(ROMANIAN, 2)


def chains(strategy):
    patterns = {"-".join(pattern): count for pattern, count in mine(ROMANIAN, 2).items()}
    return FrequentPatterns(
        patterns, strategy, Legality.of(Alphabet(tuple("aeiou")), ["ta", "stop"])
    )


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_amator_and_a_word_with_no_chain(strategy):
    assert chains(strategy).syllabify(["amator", "usta"]) == [(1, 3), (1,)]


def test_equivalent_chains_are_counted_without_being_listed():
    assert chains("equivalence").chain_counts("amator") == {(1, 3): 2}
    assert chains("equivalence").chain_counts("mator" * 30).total() == 2**30


# Four ways through one word, which share no break and so cannot be mixed.
RIVALS = {
    "shortest": {"ab-cdefghij": 2},
    "overlap": {"a-bcdefgh": 2, "bcdefgh-ij": 2},
    "equivalence": {"abcd": 2, "e": 2, "abcd-e": 2, "fghij": 2},
    "support": {"abc": 100, "defghij": 100},
}


@pytest.mark.parametrize(
    ("strategy", "breaks"),
    [("shortest", (2,)), ("overlap", (1, 8)), ("equivalence", (4, 5)), ("support", (3,))],
)
def test_each_strategy_prefers_its_own_chain(strategy, breaks):
    patterns = {pattern: n for chain in RIVALS.values() for pattern, n in chain.items()}
    method = FrequentPatterns(patterns, strategy, Legality.of(Alphabet(tuple("aei")), ["ba"]))
    for each in (method, FrequentPatterns.restore(method.state())):
        assert each.syllabify(["abcdefghij"]) == [breaks]


def test_the_strategy_and_the_support_reach_the_method(write):
    examples = write("examples.txt", "\n".join(map("-".join, ROMANIAN)))

    def facts(**options):
        given = {"lang": "ro", "method": "frequent-patterns", "vowels": "a e i o u ă â"}
        return hyphenator.learn(examples=examples, **given, **options).inspect()

    assert [facts(strategy=each)["strategy"] for each in STRATEGIES] == list(STRATEGIES)
    assert facts()["strategy"] == "shortest"
    assert facts(support=5)["commonest"] == {"re": 6, "e": 5, "ma": 5}
    assert min(facts()["commonest"].values()) == 2
