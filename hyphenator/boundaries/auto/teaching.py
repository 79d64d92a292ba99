"""What stated conventions and a few examples make of the corpus's evidence."""

from collections.abc import Mapping

from ...alphabet.conventions import APART, COMPOUNDS, TOGETHER, VOWEL_PAIRS
from ...alphabet.nasals import nasals_among
from ...text.spelling import Breaks, Minimums, printable
from ..protocol import TrainingData
from ..supervision import minimums_shown
from .cuts import CutModel
from .evidence import NO_ONSET, Evidence
from .places import LONG_COMPOUND
from .weights import WEIGHTS

_FIRM = 12.0  # in log odds: a stated convention outweighs any evidence
_ODD = 0.08  # a first answer with less chance than this may be an exception
_ODD_FADES = 0.75  # with each further answer, since the others outvote an odd one by themselves
_FEW = 15  # answers, past which none is looked for
_MOST_ODD = 4  # more odd answers than this are a convention
_TELLING = 300  # examples that show whether their list marks breaks near a word's edges


def minimums_for(data: TrainingData) -> Minimums:
    """Where the examples could have had a break."""
    shown = minimums_shown(data.examples)
    return shown if len(data.examples) >= _TELLING else Minimums(*map(min, shown, data.minimums))


def stated_weights(conventions: Mapping[str, str]) -> dict[str, float]:
    weights = dict(WEIGHTS)
    for topic, choice in conventions.items():
        if topic == VOWEL_PAIRS:
            weights["between vowels"] += _FIRM if choice == APART else -_FIRM
        elif topic == COMPOUNDS and choice == APART:
            weights["joins two words"] += _FIRM
            weights[LONG_COMPOUND] = 2 * _FIRM
        elif topic == COMPOUNDS:
            weights |= {name: 0 for name in weights if name.startswith(("joins", "follows", "a "))}
        elif choice == TOGETHER:
            weights |= {f"{topic}: parted": -_FIRM, f"{topic}: opens": _FIRM / 2}
        else:
            weights |= {f"{topic}: parted": _FIRM / 6, f"{topic}: opens": -_FIRM}
    return weights


def taught(evidence: Evidence, data: TrainingData, examples: Mapping[str, Breaks]) -> CutModel:
    weights = stated_weights(data.hints.conventions)
    if nasals_among(evidence.syllabic):
        weights[NO_ONSET] = -_FIRM / 2
    cuts, minimums = CutModel(evidence, weights), minimums_for(data)
    whole = [word for word, breaks in examples.items() if not breaks]
    # A name or a long word that is left whole says nothing of how other words break.
    exceptions = {
        word
        for word, guess in zip(whole, cuts.breaks(whole), strict=True)
        if len(printable(word, guess, *minimums)) > (0 if word in data.names else 1)
    }
    kept = {word: breaks for word, breaks in examples.items() if word not in exceptions}
    chance = _ODD * _ODD_FADES ** (len(kept) - 1)
    odd = cuts.unlikely(kept, minimums, chance) if len(kept) <= _FEW else []
    # One odd answer is an exception too, until another bears it out.
    for word in odd if len(odd) <= _MOST_ODD else ():
        others = {each: breaks for each, breaks in kept.items() if each != word}
        if cuts.corrected(others, minimums).unlikely({word: kept[word]}, minimums, chance):
            exceptions.add(word)
    kept = {word: kept[word] for word in kept if word not in exceptions}
    return cuts.corrected(kept, minimums).with_usual_cuts(len(kept))
