"""The questions of `review`, where a model for print is told which book it is for."""

from collections import Counter

from ..model.learned import LearnedModel
from ..review.options import ReviewOptions
from ..review.questions import choose_words, words_offered
from .book import Book
from .ranking import riskiest
from .risks import Risks


def choose_questions(model: LearnedModel, options: ReviewOptions) -> list[str]:
    """Those that would mend most in the book. Otherwise, those that would teach most."""
    if not (options.words and model.settings.get("for_print")):
        return choose_words(model, options)
    book, counts = Book(), Counter[str]()
    for written, count in words_offered(model, options).items():
        counts[word := model.spelling.fold(written)] += count
        book.note_spelling(word, written)
    book.counts = book.unset = counts
    chosen = riskiest(Risks(model, book), options.count, model.answers.unsure)
    return [book.spellings[word] for word in chosen] or choose_words(model, options)
