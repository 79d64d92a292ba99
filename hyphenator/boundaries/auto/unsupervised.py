"""Learning cuts from raw words, and saying so when the corpus does not suit the method."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate

from ...alphabet.discovery import discover_alphabet
from ...alphabet.letters import Alphabet
from ...alphabet.scripts import ABJAD, ABUGIDA, ALPHABET, SYLLABARY, UNSPACED, script_kind
from ...support.errors import warn
from ...support.translation import N_
from ..protocol import TrainingData
from ..supervision import alphabet_of, parted_multigraphs
from .evidence import Evidence

_ENOUGH_WORDS = 800  # distinct ones; with fewer, many onsets never begin a word
_ENOUGH_EXAMPLES = 100  # to make up for a small corpus or an unsuitable script
_LONGEST_MEAN = 20  # letters in a word; no language with spaces comes near it
_MOST_LETTERS = 250  # no alphabet has more
# A new answer seldom changes the alphabet or the evidence.
_discovered = lru_cache(2)(discover_alphabet)
_gathered = lru_cache(1)(Evidence.gather)


def study(data: TrainingData) -> Evidence:
    words = _without_names(data)
    if data.symbols:
        return Evidence.gather(words, alphabet_of(data))
    script = ALPHABET if data.hints.vowels else script_kind(words)
    if script in (ABUGIDA, SYLLABARY):
        stated = Alphabet(multigraphs=tuple(data.hints.multigraphs), signs=tuple(data.hints.signs))
        return Evidence(script, stated)
    if script == UNSPACED or _chars_in_use(words) > _MOST_LETTERS:
        _warn_unless_taught(
            data,
            N_(
                "this script is written without spaces between words, or has too many signs for "
                "an alphabet, so words stay whole; let the typesetter break its lines, or give "
                "{examples} or more hyphenated words with `--examples`",
                examples=_ENOUGH_EXAMPLES,
            ),
        )
        return Evidence(UNSPACED)
    ordered = tuple(dict.fromkeys([*words, *data.counts]))
    alphabet = _discovered(ordered, data.hints)
    if parted := parted_multigraphs(alphabet, data):
        barred = (*data.hints.not_multigraphs, *parted)
        alphabet = _discovered(ordered, replace(data.hints, not_multigraphs=barred))
    if script == ABJAD:
        is_vowelled = _writes_vowels(words, alphabet)
        outcome = (
            N_("so check the breaks with a speaker") if is_vowelled else N_("so words stay whole")
        )
        _warn_unless_taught(
            data,
            N_(
                "this script is an abjad, which leaves most vowels unwritten and is seldom "
                "hyphenated, {outcome}; if the language writes all its vowels, list them with "
                "`--vowels`, or give {examples} or more hyphenated words with `--examples`",
                outcome=outcome,
                examples=_ENOUGH_EXAMPLES,
            ),
        )
        if not is_vowelled:
            return Evidence(ABJAD)
    _warn_of_size(data)
    return _gathered(tuple(words), alphabet, tuple(data.hints.syllabic))


def _warn_unless_taught(data: TrainingData, message: str) -> None:
    if len(data.examples) < _ENOUGH_EXAMPLES:
        warn(message)


def _without_names(data: TrainingData) -> list[str]:
    """Names bring clusters that the language does not have."""
    common = [word for word in data.counts if word not in data.names]
    names = [word for word in data.counts if word in data.names]
    return common + names[: max(0, min(_ENOUGH_WORDS, len(names)) - len(common))]


def _chars_in_use(words: Sequence[str]) -> int:
    """How many make up nearly all of the text: a quotation in Chinese adds none."""
    counts = Counter("".join(words))
    running = accumulate(sorted(counts.values(), reverse=True))
    limit = 0.9 * counts.total()
    return sum(total < limit for total in running)


def _writes_vowels(words: Sequence[str], alphabet: Alphabet) -> bool:
    spelled = [alphabet.letters(word) for word in words]
    nuclei = [len(alphabet.nuclei(letters)) for letters in spelled]
    return nuclei.count(0) < 0.02 * len(words) and sum(nuclei) > 0.36 * sum(map(len, spelled))


def _warn_of_size(data: TrainingData) -> None:
    counts = data.counts
    if sum(len(word) * count for word, count in counts.items()) > _LONGEST_MEAN * sum(
        counts.values()
    ):
        warn(
            N_("the words are so long that spaces seem to be missing; put spaces between the words")
        )
    if len(counts) < _ENOUGH_WORDS:
        _warn_unless_taught(
            data,
            N_(
                "the corpus is too small to trust: {count} distinct words, where {enough} or "
                "more are needed; add text, check the vowels with `hyphenator inspect`, or give "
                "{examples} or more hyphenated words with `--examples`",
                count=len(counts),
                enough=_ENOUGH_WORDS,
                examples=_ENOUGH_EXAMPLES,
            ),
        )
