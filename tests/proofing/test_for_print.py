from itertools import combinations

import numpy as np
import pyphen
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hyphenator
from hyphenator.boundaries.auto.printing import for_page, worth_printing
from hyphenator.boundaries.candidates import Candidates, looseness, spans_of
from hyphenator.patterns.patternset import PatternSet
from hyphenator.text.spelling import Minimums

from ..helpers.containers import members
from ..helpers.machine import shared
from ..helpers.models import breaks_in, words_of
from .conftest import CORPUS


def one_word(offsets, doubts):
    return Candidates(np.zeros(len(offsets), int), np.array(offsets, int), np.array(doubts, float))


def kept(length, doubts):
    breaks = one_word(list(doubts), list(doubts.values()))
    return breaks.offset[worth_printing(breaks, np.array([length]))].tolist()


def test_a_doubtful_break_goes_beside_a_sure_one_and_stays_where_it_is_the_only_one():
    assert kept(14, {5: 0.001, 7: 0.07, 9: 0.001}) == [5, 9]
    assert kept(14, {7: 0.07}) == [7]
    assert kept(14, {7: 0.4}) == []


def test_sure_breaks_all_stay():
    assert kept(12, dict.fromkeys([2, 4, 6, 8, 10], 0.001)) == [2, 4, 6, 8, 10]


@given(st.dictionaries(st.integers(2, 14), st.floats(0, 0.3), min_size=1, max_size=6))
def test_no_other_choice_of_breaks_costs_less(doubts):
    def cost(offsets):
        breaks, lengths = one_word(offsets, [doubts[each] for each in offsets]), np.array([16])
        return spans_of(breaks, lengths) @ breaks.doubt + looseness(breaks, lengths)[0]

    choices = [each for n in range(len(doubts) + 1) for each in combinations(sorted(doubts), n)]
    assert cost(kept(16, dict(sorted(doubts.items())))) == pytest.approx(min(map(cost, choices)))


def test_it_only_leaves_breaks_out_and_keeps_its_syllables(spanish, careful, tmp_path):
    words = words_of(spanish)
    pairs = list(zip(breaks_in(careful, words), breaks_in(spanish, words), strict=True))
    assert all(set(some) <= set(full) for some, full in pairs)
    assert 0.4 < sum(len(some) for some, _ in pairs) / sum(len(full) for _, full in pairs) < 0.98
    careful.save(tmp_path / "es.hyph")
    again = hyphenator.load(tmp_path / "es.hyph")
    assert again.hyphenate_words(words, syllables=True) == spanish.hyphenate_words(
        words, syllables=True
    )
    assert again.corrected("pe-lo-ta").inspect()["settings"]["for_print"]


@pytest.mark.parametrize("options", [{"for_print": True}, {"min_confidence": 0.99}])
def test_questions_show_the_full_guess(spanish, tmp_path, options):
    model = hyphenator.learn(CORPUS, lang="es", **options)
    model.review(tmp_path / "review.txt", count=40)
    shown = (tmp_path / "review.txt").read_text("utf-8").split()
    shown += [each["guess"] for each in hyphenator.proof(model, CORPUS, count=40)["words"]]
    shown.append(hyphenator.Interview(model).ask())
    words = [entry.replace("-", "") for entry in shown]
    assert shown == spanish.hyphenate_words(words) != model.hyphenate_words(words)
    model.review(tmp_path / "review.txt")  # its own guesses are no corrections


def test_questions_from_a_book_are_those_that_matter_in_it(spanish, careful, write, tmp_path):
    book = write("b.txt", CORPUS.read_text("utf-8") + " Wolfsburgo" * 60)
    for model in (spanish, careful):
        model.review(tmp_path / "r.html", count=20, words=book)
        assert ('"Wo"' in (tmp_path / "r.html").read_text("utf-8")) == (model is careful)


def test_conventions_and_explanations_tell_of_the_full_guess(spanish, careful):
    assert careful.inspect()["conventions"] == spanish.inspect()["conventions"]
    word = next(each for each in words_of(spanish) if careful.split(each) != spanish.split(each))
    assert f"not all of it printed: {spanish.hyphenate(word, '-')}" in careful.explain(word)
    assert "not all of it printed" not in spanish.explain(word)


def test_an_interview_can_change_the_setting(spanish, careful):
    words = " ".join(words_of(spanish))
    assert hyphenator.Interview(spanish, for_print=True).guess(words) == careful.hyphenate(
        words, "-"
    )
    assert hyphenator.Interview(careful, for_print=False).guess(words) == spanish.hyphenate(
        words, "-"
    )


def test_another_method_has_no_such_setting(cli, tmp_path):
    learn = ["learn", CORPUS, "--lang", "es", "--method", "mayer", "-o", tmp_path / "m"]
    cli(*learn, "--for-print").refused("--for-print goes with --method auto")


def test_a_tagger_is_made_careful_too(write):
    entries = shared("lists/en/train.txt").read_text("utf-8").split()
    examples, reference = write("e.txt", "\n".join(entries[::13])), shared("lists/en/test.txt")
    full, careful = (
        hyphenator.learn(lang="en", examples=examples, for_print=each) for each in (False, True)
    )
    assert careful.inspect()["learner"] == "svm-hmm"
    before, after = full.evaluate(reference), careful.evaluate(reference)
    assert 100 - after["precision"] < 0.6 * (100 - before["precision"])
    assert after["recall"] > 40


def test_when_every_break_is_doubtful_it_says_so_and_each_pattern_has_a_letter(cli, write):
    verses = shared("corpora/gd.txt").read_text("utf-8").splitlines()
    corpus, model = write("c.txt", "\n".join(verses[:300])), write("m.hyph", "")
    done = cli("learn", corpus, "--lang", "gd", "--for-print", "-o", model)
    assert "of the long words stay whole" in done.err
    assert not any(map(str.isdigit, members(model)["patterns.txt"].decode().split()))


def test_a_stored_pattern_with_no_letter_holds_in_the_exports_too(spanish, tmp_path):
    patterns = PatternSet(["2", "1ta", "3lo"])
    model = hyphenator.Model(spanish._language.with_patterns(patterns, spanish._language.answers))
    [dictionary] = model.export("hunspell", tmp_path)
    assert pyphen.Pyphen(filename=dictionary).inserted("pelota") == "pe-lota"
    assert model.hyphenate("pelota", "-") == "pe-lota"


def test_it_grows_stricter_as_more_words_are_read(spanish, write):
    words = words_of(spanish)
    examples = write("e.txt", "\n".join(spanish.hyphenate_words(words[::4])))
    model = hyphenator.learn(CORPUS, lang="es", for_print=True, examples=examples)
    others = [word for word in words if word not in words[::4]]
    lenient = for_page(model._language.syllabifier.candidates(others, Minimums(2, 2)), others)
    assert sum(map(len, breaks_in(model, others))) < sum(map(len, lenient))
