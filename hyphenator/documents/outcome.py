"""What became of a document's long words, so that one which stays whole is explained."""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import cache

import numpy as np

from ..model.language import Language
from ..text.spelling import SOFT_HYPHEN
from ..text.words import MARKED, Array, Words, code_points
from . import causes
from .authorship import Authorship
from .coverage import LONG_WORD
from .options import ApplyOptions

_FEW_WORDS = 5
_SOME_WORDS = 10
_USUAL_MINIMUM = 3
_USUAL_MIN_LENGTH = 8
_RARE = 0.1


class Outcome:
    def __init__(
        self, options: ApplyOptions, is_approved_only: bool, authorships: Sequence[Authorship]
    ) -> None:
        self.authorships = authorships  # one for each language
        self.used: Counter[int] = Counter()  # the words that each language got
        self.ruled_words: Counter[str] = Counter()  # of the first language, if it has house rules
        self.old_breaks = 0  # that are still there
        self._options, self._is_approved_only = options, is_approved_only
        self._broken, self._has_breaks = 0, False
        self._whole: Counter[str] = Counter()
        self._named: dict[tuple[str, str], str] = {}
        # An ordinary document may have much of these.
        self._usual = {causes.NOT_PROSE, causes.NOT_WORDS}
        if options.redo:  # those that are left are the author's
            self._usual.add(causes.ALREADY_BROKEN)
        if options.min_length <= _USUAL_MIN_LENGTH:
            self._usual.add(causes.TOO_SHORT)

    def add_whole(self, cause: str, count: int) -> None:
        self._whole[cause] += count

    def add_words(
        self, language: Language, words: Words, among: Array, wanted: Array, offsets: Array
    ) -> None:
        """`among` are the words that the markup gives to the language, which broke at `offsets`."""
        rest = among & is_long(words)
        codes = code_points(words.text)

        def take(chosen: Array) -> int:
            count = int(np.count_nonzero(rest & chosen))
            rest[chosen] = False
            return count

        self._broken += take(_holding(words, offsets))
        old = np.flatnonzero((codes == ord(SOFT_HYPHEN)) | (codes == ord(MARKED)))
        self._has_breaks |= bool(len(offsets) or len(old))
        self._whole[causes.ALREADY_BROKEN] += take(_holding(words, old))
        self._whole[causes.NOT_WORDS] += take(~words.ordinary)
        if self._options.skip_capitalised:
            self._whole[causes.CAPITALISED] += take(words.capitalised)
        self._whole[causes.TOO_SHORT] += take(words.ends - words.starts < self._options.min_length)
        self._whole[causes.LAST_WORD] += take(~wanted)
        starts, ends = words.starts[rest], words.ends[rest]
        middles = np.unique(codes[(starts + ends) // 2], return_index=True, return_counts=True)
        for code, first, count in zip(*(each.tolist() for each in middles), strict=True):
            word = words.text[starts[first] : ends[first]]
            self._whole[self._why_unbroken(language, word, chr(code))] += count

    def _why_unbroken(self, language: Language, word: str, letter: str) -> str:
        patterns = language.patterns
        if self._is_approved_only or (patterns.exceptions and not patterns.lines):
            return causes.UNAPPROVED
        script = _script(letter)
        if script and patterns.alphabet and script not in map(_script, patterns.alphabet):
            cause = causes.OTHER_SCRIPT
        elif max(patterns.minimums) > _USUAL_MINIMUM:
            return causes.MINIMUMS.format(left=patterns.left, right=patterns.right)
        else:
            cause = causes.NO_PATTERN
        named = self._named.setdefault(
            (cause, language.tag), cause.format(tag=language.tag, word=word)
        )
        if cause is causes.NO_PATTERN:
            self._usual.add(named)
        return named

    def explanation(self, is_excerpt: bool = False) -> str:
        """The main cause, if most words stay whole. An excerpt must be longer to be worth one."""
        total = self._broken + self._whole.total()
        unusual = +Counter({key: n for key, n in self._whole.items() if key not in self._usual})
        if total < _SOME_WORDS and (is_excerpt or unusual[causes.ALREADY_BROKEN]):
            return ""
        if 2 * unusual.total() > total and (unusual.total() >= _FEW_WORDS or not self._has_breaks):
            return unusual.most_common(1)[0][0]
        if total < _SOME_WORDS or self._broken >= _RARE * total:
            return ""
        if (old := unusual[causes.ALREADY_BROKEN]) >= _RARE * total:
            return causes.ALREADY_BROKEN if old >= _SOME_WORDS else ""
        cause = self._whole.most_common(1)[0][0]
        return "" if self._options.redo and cause == causes.ALREADY_BROKEN else cause


def is_long(words: Words) -> Array:
    long: Array = words.ends - words.starts >= LONG_WORD
    return long


def _holding(words: Words, offsets: Array) -> Array:
    found: Array = np.diff(np.searchsorted(offsets, words.ends), prepend=0) > 0
    return found


@cache
def _script(sign: str) -> str:
    """Unicode names a letter after its script. Accents and apostrophes are shared."""
    is_own = unicodedata.category(sign) in ("Ll", "Lu", "Lo", "Mc", "Mn")
    script = unicodedata.name(sign, "").partition(" ")[0] if is_own else ""
    return "" if script == "COMBINING" else script
