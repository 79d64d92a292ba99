import re

import hyphenator
from hyphenator.proofing.judges import judge_for
from hyphenator.proofing.sampling import answered_start

from .conftest import CORPUS


def verdict(model, book=CORPUS):
    return hyphenator.proof(model, book, count=0)["verdict"]


def read(model, count, speaker):
    words = [each["word"] for each in hyphenator.proof(model, CORPUS, count=count)["words"]]
    return model.corrected(map(speaker, words))


def test_the_sentence_gives_the_numbers(spanish):
    facts = verdict(spanish)
    found = re.fullmatch(
        r"About (.+) of 100 hyphens in this book are wrong \(between (.+) and (.+)\)\. "
        r"Reading (\d+) more words would halve that\.",
        facts["text"],
    )
    keys = ["wrong_in_100", "low", "high", "words_to_halve"]
    assert list(map(float, found.groups())) == [facts[key] for key in keys]
    assert 0 < facts["low"] < facts["wrong_in_100"] < facts["high"] and not facts["is_fit_to_print"]


def test_the_sample_finds_what_the_model_cannot_see(spanish):
    """A third of the words are never divided, for no reason that their spelling shows."""

    def odd(word):
        return word if sum(map(ord, word.lower())) % 3 == 0 else spanish.hyphenate(word, "-")

    dictionary = hyphenator.load("es")
    for model, agreeing in ((spanish, spanish), (dictionary, dictionary)):
        content = verdict(read(model, 150, lambda word, by=agreeing: by.hyphenate(word, "-")))
        taught = read(model, 150, odd)
        facts = verdict(taught)
        words = CORPUS.read_text("utf-8").split()
        printed = [
            (taught.hyphenate(word, "-").count("-"), word.strip(",.;:¿?¡!«»")) for word in words
        ]
        wrong = sum(n for n, word in printed if "-" not in odd(word)) / sum(n for n, _ in printed)
        assert facts["sampled_words"] >= 30 and 100 * wrong > 10
        assert facts["low"] <= 100 * wrong <= facts["high"] and content["high"] < facts["low"]


def test_a_users_own_corrections_are_not_taken_for_the_sample(spanish, write):
    before = read(hyphenator.load("es"), 90, lambda word: spanish.hyphenate(word, "-"))
    rare = [word for word, n in spanish._language.counts.items() if n == 1 and len(word) in (5, 6)]
    unread = [word for word in rare if word not in before._language.approved]
    after = before.adjusted(exceptions=write("x.txt", "\n".join(unread[:40])))
    assert verdict(after)["sampled_words"] == verdict(before)["sampled_words"]
    assert verdict(after)["high"] <= 1.3 * verdict(before)["high"]


def test_the_sample_goes_on_past_a_skipped_word():
    assert answered_start("abcdefghij", set("abdefj")) == 6
    assert answered_start("abcdefghij", set("ej")) == 0


def test_a_book_whose_words_are_all_approved_is_fit_to_print(spanish, write):
    book = write("b.txt", "la palabra y la pelota " * 100)
    facts = verdict(spanish.corrected(["pa-la-bra", "pe-lo-ta"]), book)
    assert (facts["high"], facts["unread_words"], facts["is_fit_to_print"]) == (0, 0, True)
    assert facts["text"].endswith("It is fit to print.")


def test_the_sample_is_scored_by_guesses_that_its_own_answers_did_not_shape(spanish):
    def unaided(answer):
        found = judge_for(spanish.corrected([answer])._language, None).unaided(["palabra"])
        return found.offset.tolist(), found.doubt.round(6).tolist()

    assert unaided("pal-ab-ra") == unaided("pa-la-bra") == unaided("palab-ra")
    assert unaided("pal-ab-ra")[0] == [2, 4]


def test_a_method_that_cannot_forget_its_examples_has_no_sample_among_them(spanish, write):
    given = [each["guess"] for each in hyphenator.proof(spanish, CORPUS, count=150)["words"]]
    answers = write("a.txt", "\n".join(given))
    facts = verdict(hyphenator.learn(CORPUS, lang="es", method="svm-hmm", examples=answers))
    assert facts["sampled_words"] == 0 and facts["high"] is None
