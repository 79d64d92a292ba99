"""How much of a text the approved words cover, for those who print no guess."""

from collections import Counter
from collections.abc import Mapping

from ..model.language import Language
from ..support.progress import note
from ..support.translation import _
from ..text.spelling import count_letters
from ..text.words import Array, Words

LONG_WORD = 6  # letters. A shorter word leaves no loose line, if it stays whole.


class Coverage:
    def __init__(self) -> None:
        self._approved = self._long = 0

    def add_counts(self, language: Language, written: Mapping[str, int]) -> None:
        for word, count in written.items():
            if count_letters(word) >= LONG_WORD:
                self._long += count
                self._approved += count * bool(language.answers.holding(word))

    def add_words(self, language: Language, words: Words, chosen: Array) -> None:
        self.add_counts(language, Counter(words.strings(chosen & words.ordinary)))

    def tell(self, is_corpus: bool = False) -> None:
        if self._long:
            share = 100 * self._approved / self._long
            text = (
                _("Approved words cover {share}% of the long words in the corpus.")
                if is_corpus
                else _("Approved words cover {share}% of the long words in this text.")
            )
            note(text.format(share=round(share, 1) if 0 < share < 1 else int(share)))


def tell_coverage(language: Language, written: Mapping[str, int], is_corpus: bool) -> None:
    (coverage := Coverage()).add_counts(language, written)
    coverage.tell(is_corpus)
