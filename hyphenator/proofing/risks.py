"""What each word of a book puts at risk, and the estimate for the whole."""

from collections.abc import Container
from functools import cached_property
from itertools import compress

import numpy as np

from ..boundaries.candidates import MOST_DOUBT, Candidates, lengths_of, looseness
from ..model.language import Language
from ..patterns.batch import mask_of, pack, printable_gaps, within_minimums, word_starts
from ..text.records import Verdict
from ..text.spelling import Breaks, Minimums
from ..text.vocabulary import LONGEST_LEARNED
from ..text.words import Array
from . import exposure
from .book import Book
from .estimating import NO_CONFIDENCE, OWN_CONFIDENCE, Estimator, Range
from .judges import judge_for
from .sampling import answered_start, by_lot

# A printed word is asked for the hyphen that it has, and by this much for those of a later proof.
_REFLOW = 0.5
_LARGEST_SAMPLE = 1000  # words; more would take long and hardly narrow the range
_AROUND = 2  # letters on each side of a break, which words that share a doubt have in common
_RULED = 0.1  # the most doubt of a break that a house rule makes
_FEWEST_HYPHENS = 200  # a short text is repeated until it has so many, or a rate says little


def _approved(language: Language, book: Book) -> dict[str, Breaks]:
    """With each name that the book writes in no plainer way."""
    others = language.answers.words.keys() - language.approved.keys()
    names = {w: language.approved_breaks(book.spellings[w]) for w in others & book.spellings.keys()}
    return language.approved | {word: each for word, each in names.items() if each is not None}


def _breakable(words: list[str], minimums: Minimums) -> set[str]:
    batch = pack(words)
    has_gap = np.logical_or.reduceat(printable_gaps(batch, *minimums), word_starts(batch))
    return set(compress(words, has_gap.tolist()))


class Risks:
    """Arrays have an entry for each of `words`."""

    def __init__(self, language: Language, book: Book) -> None:
        self.language, self.book = language, book
        self.judge, self.approved = judge_for(language, book), _approved(language, book)
        minimums = language.patterns.minimums
        divided = {each.word for each in book.hyphens}
        breakable = _breakable(list(book.counts), minimums)
        self.words = [
            word for word, _ in book.counts.most_common() if word in breakable or word in divided
        ]
        # Of a PDF, only the divided words are asked.
        askable = breakable & (divided | set(book.unset))
        self._askable = {word for word in askable if len(word) <= LONGEST_LEARNED}
        self.is_approved = np.array([word in self.approved for word in self.words], bool)
        self.is_open = ~self.is_approved & np.array(
            [word in self._askable for word in self.words], bool
        )

        batch = pack(self.words)
        self._starts, self._doubts = word_starts(batch), self.judge.doubts(self.words)
        is_ruled = language.patterns.ruled_gaps(batch)
        self._doubts = np.where(is_ruled, np.minimum(self._doubts, _RULED), self._doubts)
        self._is_right = mask_of(batch, [self.approved.get(word, ()) for word in self.words])
        self._allowed = language.patterns.mask(batch)
        self._breaks = self._candidates(self._allowed)
        self._judge_by_case()
        self._on_page = exposure.joined(
            exposure.printed(book, self.words),
            exposure.expected(self._breaks, self.words, book.unset),
        )

    def _judge_by_case(self) -> None:
        """Where a word's breaks depend on its case, a hyphen is judged as it was printed."""
        cased, verdicts = self.language.cased, dict[int, bool]()
        for each in self.book.hyphens:
            if each.word in cased:
                gap = int(self._starts[self.words.index(each.word)]) + each.gap
                is_right = each.offset in self.language.breaks([each.written])[0]
                verdicts[gap] = verdicts.get(gap, True) and is_right
        for gap, is_right in verdicts.items():
            self._allowed[gap] = self._is_right[gap] = is_right

    def _candidates(self, mask: Array) -> Candidates:
        gaps = np.flatnonzero(mask)
        return Candidates.at(self.words, gaps, self._doubts[gaps], self.language.patterns.minimums)

    def _gaps(self, breaks: exposure.Exposure) -> Array:
        gaps: Array = self._starts[breaks.word] + breaks.offset
        return gaps

    @property
    def hyphens(self) -> float:
        return float(self._on_page.amount.sum())

    @property
    def has_forbidden(self) -> bool:
        """Whether a PDF has hyphens that this model would not print."""
        return not self._allowed[self._gaps(self._on_page)].all()

    @cached_property
    def _lots(self) -> list[str]:
        # A word that was only accepted says nothing of the breaks that were not shown.
        held = self.language.answers.words
        partial = {w for w in held if any(each.verdict is Verdict.ACCEPTED for each in held[w])}
        words = (word for word in self.words if self.judge.can_forget(word) and word not in partial)
        return by_lot(words, self.book.counts)

    @cached_property
    def sample(self) -> list[str]:
        """The words of the random sample that have been answered."""
        askable = [word for word in self._lots if word in self._askable]
        reached = answered_start(askable, self.approved)
        # A word that an earlier proof divided still belongs to it.
        end = self._lots.index(askable[reached - 1]) + 1 if reached else 0
        return [word for word in self._lots[:end] if word in self.approved][:_LARGEST_SAMPLE]

    @property
    def sample_to_come(self) -> list[str]:
        return [word for word in self._lots if word in self._askable and word not in self.approved]

    @cached_property
    def _estimator(self) -> Estimator:
        prior = OWN_CONFIDENCE if self.judge.has_confidence else NO_CONFIDENCE
        guesses = self.judge.unaided(self.sample)
        places = zip(guesses.word.tolist(), guesses.offset.tolist(), strict=True)
        were_wrong = [gap not in self.approved[self.sample[word]] for word, gap in places]
        return Estimator(prior, guesses.doubt, np.array(were_wrong, bool))

    def wrong_in_100(self, once_mended: bool = False) -> Range:
        """`once_mended` leaves out the printed hyphens that the model does not allow."""
        page, gaps = self._on_page, self._gaps(self._on_page)
        if not self.book.hyphens:
            page = exposure.at_least(page, _FEWEST_HYPHENS)
        counts = self._allowed[gaps] if once_mended else np.ones(len(gaps), bool)
        is_known = self.is_approved[page.word]
        is_open, is_wrong = counts & ~is_known, counts & is_known & ~self._is_right[gaps]
        return self._estimator.wrong_in_100(
            self._doubts[gaps[is_open]],
            page.amount[is_open],
            page.square[is_open],
            float(page.amount[is_wrong].sum()),
            float(page.amount[counts].sum()) or 1,
        )

    def _wrong_by_word(self, breaks: exposure.Exposure) -> Array:
        doubts = self._estimator.corrected(self._doubts[self._gaps(breaks)])
        wrong = np.bincount(breaks.word, breaks.amount * doubts, len(self.words))
        return np.where(self.is_approved, 0, wrong)

    @cached_property
    def wrong(self) -> Array:
        """The wrong hyphens to expect in each word, for all that is known."""
        return self._wrong_by_word(self._on_page)

    def main_doubts(self, words: Container[str]) -> dict[str, str]:
        """The letters around the gap of each word that is nearest to even odds."""
        shows = within_minimums(pack(self.words), *self.language.patterns.minimums)
        closeness = np.minimum(self._doubts, MOST_DOUBT - self._doubts) * shows
        doubts = {}
        for word, start in zip(self.words, self._starts.tolist(), strict=True):
            if word in words:
                gap = int(closeness[start : start + len(word)].argmax())
                doubts[word] = f"{word[max(gap - _AROUND, 0) : gap]}-{word[gap : gap + _AROUND]}"
        return doubts

    @cached_property
    def stakes(self) -> Array:
        """What an answer would mend in each word itself: wrong hyphens, and loose lines."""
        book, words = self.book, self.words
        typeset = book.counts - book.unset
        later = self._wrong_by_word(exposure.expected(self._breaks, words, typeset))
        guesses = self._candidates(mask_of(pack(words), self.language.guesses(words)))
        lengths = lengths_of(words)
        spare = np.maximum(looseness(self._breaks, lengths) - looseness(guesses, lengths), 0)
        times = np.array([book.unset[word] + _REFLOW * typeset[word] for word in words])
        stakes = self.wrong + _REFLOW * later + times * spare / exposure.LINE
        return np.where(self.is_approved, 0, stakes)
