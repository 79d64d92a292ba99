"""Looking for what is plainly wrong in a result, so that nonsense is never silent."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from ..alphabet.hints import Hints
from ..alphabet.prior import Usual, usual
from ..alphabet.scripts import ALPHABET
from ..alphabet.spelled import Spelled
from ..alphabet.vowels import overruled
from ..boundaries.protocol import Learner, Syllabifier, TrainingData
from ..patterns.patternset import PatternSet
from ..support.translation import N_
from ..text.spelling import printable

_WORDS_STUDIED = 5000
_FEWEST_WORDS = 100  # under this, the size of the corpus is the thing to mend
_COMMON = 0.005  # of all letters
_LONG = 8
_MANY_WHOLE = 0.4


def doubts(data: TrainingData, facts: Mapping[str, Any], patterns: PatternSet) -> Iterator[str]:
    """`facts` is the method's description of itself."""
    words = [word for word in data.counts if word not in data.names][:_WORDS_STUDIED]
    if data.rules or data.symbols or len(words) < _FEWEST_WORDS or not facts["consonants"]:
        return
    spelled = Spelled(words)
    vowels = set(facts["vowels"])
    if unusual := _unusual_letters(spelled.counts, vowels, set(facts["consonants"]), data.hints):
        yield unusual
    nuclei = vowels | set(facts.get("syllabic_consonants", ()))
    settled = {*data.hints.consonants, *facts.get("signs", ()), *nuclei}
    if not data.hints.vowels and (close := overruled(spelled, vowels, settled)):
        yield N_(
            "check the letters: {letter} is usually a consonant, and the model uses it as one, "
            "but here it often stands where a vowel would; if it is a vowel, add "
            "`--vowels {letter}`",
            letter=close[0],
        )
    letters = list(spelled)
    long_enough = [word for word in letters if len(word) > 3]
    bare = [word for word in long_enough if nuclei.isdisjoint(word)]
    pairs = {(a, b): count for (a, b), count in spelled.pairs.items() if a != b}
    alternating = sum(count for (a, b), count in pairs.items() if (a in vowels) != (b in vowels))
    if len(bare) > 0.03 * len(long_enough):
        suspects = Counter(letter for word in bare for letter in dict.fromkeys(word))
        yield (
            N_(
                "{share:.0%} of the words have no vowel, like {words}; if one of {letters} is a "
                "vowel or can be the core of a syllable, name it with `--vowels` or `--syllabic`",
                share=len(bare) / len(long_enough),
                words=", ".join(map("".join, bare[:3])),
                letters=" ".join(letter for letter, _ in suspects.most_common(5)),
            )
        )
    elif not data.hints.vowels and alternating < 0.55 * sum(pairs.values()):
        yield (
            N_(
                "the letters do not fall clearly into vowels and consonants, so the vowels "
                "{vowels} are a guess; list the right ones with `--vowels`",
                vowels=" ".join(facts["vowels"][:12]),
            )
        )
    elif not (data.options or data.examples):
        long = ["".join(word) for word in letters if len(word) >= _LONG]
        whole = [word for word, gaps in zip(long, patterns.breaks(long), strict=True) if not gaps]
        if len(whole) > max(20, 0.3 * len(long)) and sum(patterns.minimums) < 6:
            yield (
                N_(
                    "{share:.0%} of the long words stay whole, like {word}; if {vowels} are not "
                    "all the vowels, add `--vowels`",
                    share=len(whole) / len(long),
                    word=whole[0],
                    vowels=" ".join(facts["vowels"][:12]),
                )
            )


def for_print_remark(data: TrainingData, syllabifier: Syllabifier, patterns: PatternSet) -> str:
    """Where the setting for print leaves out nothing, or nearly everything."""
    words = [word for word in list(data.counts)[:_WORDS_STUDIED] if len(word) >= _LONG]
    guessed = zip(words, syllabifier.best_guesses(words), strict=True)
    divided = [word for word, breaks in guessed if printable(word, breaks, *patterns.minimums)]
    whole = sum(not breaks for breaks in patterns.breaks(divided))
    if whole > _MANY_WHOLE * len(divided):
        return (
            f"For print, {whole / len(divided):.0%} of the long words stay whole, as their breaks "
            "are doubtful. Twenty answers to `hyphenator review` bring most of them back."
        )
    if isinstance(syllabifier, Learner) and syllabifier.orthography.script != ALPHABET:
        return "In this script no break is known to be doubtful, so --for-print changes little."
    return ""


def _unusual_letters(
    counts: Counter[str], vowels: set[str], consonants: set[str], hints: Hints
) -> str:
    stated = {*hints.vowels, *hints.consonants}
    common = [
        each
        for each, n in counts.most_common()
        if n > _COMMON * counts.total() and each not in stated
    ]
    odd_vowels = [
        each for each in common if each in vowels and usual(each) in (Usual.CONSONANT, Usual.SIGN)
    ]
    odd_consonants = [each for each in common if each in consonants and usual(each) is Usual.VOWEL]
    as_vowels = N_("{letters} as vowels") if odd_vowels[1:] else N_("{letters} as vowel")
    as_consonants = (
        N_("{letters} as consonants") if odd_consonants[1:] else N_("{letters} as consonant")
    )
    as_vowels = as_vowels.format(letters=" ".join(odd_vowels))
    as_consonants = as_consonants.format(letters=" ".join(odd_consonants))
    if odd_vowels and odd_consonants:
        message = N_(
            "check the letters: the model uses {finding} and {other_finding}, which is unusual; "
            "if that is wrong, add `--consonants {consonants}` and `--vowels {vowels}`"
        )
    elif odd_vowels:
        message = N_(
            "check the letters: the model uses {finding}, which is unusual; "
            "if that is wrong, add `--consonants {consonants}`"
        )
    elif odd_consonants:
        message = N_(
            "check the letters: the model uses {finding}, which is unusual; "
            "if that is wrong, add `--vowels {vowels}`"
        )
    else:
        return ""
    return message.format(
        finding=as_vowels if odd_vowels else as_consonants,
        other_finding=as_consonants,
        consonants=",".join(odd_vowels),
        vowels=",".join(odd_consonants),
    )
