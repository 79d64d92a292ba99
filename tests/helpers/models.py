"""Models that several tests share."""

import random
import tempfile
import warnings
from functools import cache
from itertools import accumulate
from pathlib import Path

import hyphenator
from hyphenator.model.language import Language
from hyphenator.patterns.patternset import PatternSet
from hyphenator.text.spelling import Spelling

from .containers import members
from .machine import shared


@cache
def bible_model(tag, **options):
    """Learned from the first half of a corpus; with words from both halves."""

    verses = shared(f"corpora/{tag.partition('-')[0]}.txt").read_text("utf-8").splitlines()
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", hyphenator.HyphenatorWarning)
        corpus = Path(folder, "corpus.txt")
        corpus.write_text("\n".join(verses[: len(verses) // 2]), "utf-8")
        model = hyphenator.learn(corpus, lang=tag, **options)
    language = model._language
    found = language.find_words(" ".join(verses))
    everything = sorted(set(map(language.spelling.fold, found.strings(found.ordinary))))
    random.Random(0).shuffle(everything)
    seen = [word for word in everything if word in language.counts]
    return model, seen, [word for word in everything if word not in language.counts]


def words_of(model):
    """Those that it learned from, in small letters and with the commonest first."""
    return list(model._language.counts)


def breaks_in(model, words):
    return [tuple(accumulate(map(len, model.split(word))))[:-1] for word in words]


def patterns_in(model):
    with tempfile.TemporaryDirectory() as folder:
        model.save(path := Path(folder, "model.hyph"))
        return members(path)["patterns.txt"]


def toy_model(patterns, tag="qaa", spelling=None, left=2, right=2):
    return hyphenator.Model(
        Language(tag, spelling or Spelling(), PatternSet(patterns.split(), left, right))
    )


def bare(answer):
    """A test case is written as its answer, with | for each break."""
    return answer.replace("|", "")
