import random
import re
from functools import partial
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hyphenator.patterns import cover
from hyphenator.patterns.compiling import compile_patterns
from hyphenator.patterns.notation import letters_of
from hyphenator.patterns.nuclei import SyllableShape
from hyphenator.text.spelling import printable

from ..helpers.models import bible_model


def compiled(answers, left=1, right=1):
    return compile_patterns(
        list(answers), lambda words: [answers.get(word, ()) for word in words], left, right, {}
    )


@settings(max_examples=40)
@given(
    st.dictionaries(
        st.text("abж𐐨", min_size=1, max_size=20), st.sets(st.integers(1, 19)), min_size=1
    )
)
def test_any_answers_are_reproduced(chosen):
    answers = {
        word: tuple(sorted(n for n in gaps if n < len(word))) for word, gaps in chosen.items()
    }
    assert compiled(answers).breaks(list(answers)) == list(answers.values())


def test_an_alphabet_of_thousands_of_signs():
    chance = random.Random(0)
    signs = [chr(0x4E00 + n) for n in range(5000)]
    answers = {"".join(chance.choices(signs, k=5)): (chance.randint(1, 4),) for _ in range(2000)}
    assert compiled(answers).breaks(list(answers)) == list(answers.values())


def test_a_second_thread_changes_no_pattern(monkeypatch):
    chance = random.Random(0)
    answers = {"".join(chance.choices("abcde", k=7)): (chance.randint(1, 6),) for _ in range(300)}
    alone = compiled(answers).lines
    monkeypatch.setattr(cover, "_WORTH_A_THREAD", 0)
    assert compiled(answers).lines == alone


def agreement(language, words):
    answers = zip(words, language.syllables(words), language.breaks(words), strict=True)
    return sum(printable(word, own, 2, 2) == got for word, own, got in answers) / len(words)


@pytest.mark.parametrize("method", ["auto", "mayer"])
@pytest.mark.parametrize("tag", ["sw", "uk", "ee"])
def test_patterns_are_general_and_reproduce_the_method(tag, method):
    model, seen, unseen = bible_model(tag, method=method)
    language = model._language
    assert agreement(language, seen) == 1
    assert agreement(language, unseen) >= 0.99
    lines = language.patterns.lines
    assert len(lines) < len(seen) / 3
    assert sum(letters_of(line).count(".") == 2 for line in lines) < len(lines) / 20


@pytest.mark.parametrize("tag", ["gd", "pot", "ppk"])
def test_patterns_from_a_short_text_reproduce_the_method(tag):
    model, _, unseen = bible_model(tag)
    assert agreement(model._language, unseen) >= 0.99


def from_open_syllables_and(others):
    """The method breaks before the last consonant of every cluster."""
    consonants = "bdfgklmnprstz"
    syllables = list(map("".join, product(consonants, "aiu")))
    words = [*map("".join, product(syllables, syllables)), *others]

    def syllabify(words):
        return [tuple(each.start() for each in re.finditer("[^aiu][aiu]", w))[1:] for w in words]

    return compile_patterns(words, syllabify, 2, 2, {}, SyllableShape("aiu", consonants))


def test_where_many_codas_are_rare_any_consonant_may_be_the_next():
    patterns = from_open_syllables_and(f"ba{coda}ta" for coda in "bdfgklmn")
    assert patterns.breaks(["muzti", "kirta"]) == [(3,), (3,)]


def test_of_more_final_clusters_than_are_worth_patterns_the_likeliest_become_codas():
    finals = ["ta" + "".join(each) for each in product("bdfgklmnprs", repeat=2)]
    patterns = from_open_syllables_and([*finals, *(f"la{coda}ka" for coda in "bd")])
    assert patterns.breaks(["mulkta", "mursta"]) == [(4,), ()]


def test_a_long_pattern_that_serves_several_words_is_taken_back_in_another():
    stem = "abcdefghijklmnopqr"
    # Each run of seven letters also stands in words with no break, so no short pattern will do.
    answers = {f"{edge}{stem[n : n + 7]}{edge}": () for n in range(12) for edge in "stuvwx"}
    answers |= {f"{stem}{end}": (9,) for end in "stu"} | {f"{stem}z": ()}
    assert compiled(answers).breaks(list(answers)) == list(answers.values())


@pytest.mark.parametrize("is_guarded", [True, False])
def test_made_up_words_keep_an_exception_from_spreading(is_guarded):
    model, seen, unseen = bible_model("uk", for_print=is_guarded)
    method = model._language.syllabifier
    divide = partial(method.for_page, minimums=model._language.patterns.minimums)
    right = [printable(*each, 2, 2) for each in zip(unseen, divide(unseen), strict=True)]
    shape = method.shape() if is_guarded else None

    def errors(made_up):
        patterns = compile_patterns(seen[:3000], divide, 2, 2, {}, shape, None, made_up)
        return sum(map(tuple.__ne__, patterns.breaks(unseen), right))

    assert errors(None) < errors(1)
