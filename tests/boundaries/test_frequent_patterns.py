"""The method of Bona, Lemnaru and Potolea."""

import pytest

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
