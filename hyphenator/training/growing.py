"""Learning a stored model again with more text, when its first text is no longer at hand."""

from collections import Counter
from dataclasses import replace

from ..boundaries import method_named
from ..model.learned import LearnedModel
from ..support.errors import holding_warnings
from ..text.spelling import Spelling
from ..text.vocabulary import by_frequency, folded_counts, names_among
from .corpus import read_corpus
from .inputs import read_inputs
from .options import TrainingOptions
from .pipeline import compile_model
from .stored import inputs_of


def grown(model: LearnedModel, options: TrainingOptions, keeps_words: bool = True) -> LearnedModel:
    """With the words of `options.corpus`. Its examples, exceptions and stated letters stay."""
    old = inputs_of(model)
    known = model.spelling.extra_letters
    new = read_inputs(replace(options, letters=[*known, *options.hints().letters]))
    # A short addition is too little to judge the apostrophes by.
    leads = not keeps_words or sum(new.written.values()) >= sum(old.written.values())
    spelling = _widened(old.spelling, new.spelling if leads else old.spelling)
    if leads or options.letters:
        spelling = replace(spelling, extra_letters=new.spelling.extra_letters)
    added = new.written
    if spelling != new.spelling:
        with holding_warnings():  # they have been given once
            vocabulary = read_corpus(options.corpus, spelling.extra_letters, options.encoding)
        added = vocabulary.written(spelling)
    written = by_frequency(Counter(added) + Counter(old.written if keeps_words else {}))
    examples = {spelling.fold(word): breaks for word, breaks in old.data.examples.items()}
    counts = folded_counts(written, spelling)
    data = replace(
        old.data,
        counts=counts | {word: 1 for word in examples if word not in counts},
        names=names_among(written, spelling),
        examples=examples,
    )
    inputs = replace(
        old,
        data=data,
        spelling=spelling,
        written=written,
        passage=(keeps_words and old.passage) or new.passage,
        earlier=examples,
        doubts=new.doubts,
    )
    with holding_warnings() as caveats:
        syllabifier = method_named(model.method).learn(data)
    return compile_model(model.tag, model.method, inputs, syllabifier, caveats, ())


def _widened(old: Spelling, new: Spelling) -> Spelling:
    """What was a word stays one, so that no example is lost."""
    return replace(
        old,
        apostrophe_inside=old.apostrophe_inside or new.apostrophe_inside,
        apostrophe_first=old.apostrophe_first or new.apostrophe_first,
        apostrophe_last=old.apostrophe_last or new.apostrophe_last,
    )
