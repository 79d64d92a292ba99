"""A word's candidate cuts and their evidence, for people."""

from collections import defaultdict

from ...alphabet.conventions import TOPICS
from ...alphabet.scripts import ALPHABET
from ..sites import Context
from .cuts import CutModel
from .design import DesignMatrix
from .evidence import Evidence
from .kinds import group_of, is_taught
from .places import LONG_COMPOUND, long_joints

_REASONS_SHOWN = 4


def explain_cuts(model: CutModel, word: str, min_confidence: float) -> list[str]:
    evidence = model.evidence
    letters = evidence.alphabet.letters(word)
    lines = ["letters: " + " ".join(letters)]
    if evidence.script == ALPHABET:
        kinds = (
            ("V" if evidence.alphabet.is_vowel(each) else "C").ljust(len(each)) for each in letters
        )
        lines.append(("kinds:   " + " ".join(kinds)).rstrip())
    design, verdicts = DesignMatrix(evidence, [word]), model.judge([word])
    winners, chances = verdicts.winners(min_confidence), verdicts.chances
    usual, likeliest = verdicts.winners(), verdicts.likeliest()
    at_joints = long_joints(design.sites, evidence.lexicon)
    for site, first in zip(design.sites, design.sites.first_cut, strict=True):
        lines.append(f"between {site.context.before} and {site.context.after}:")
        for cut, row in enumerate(range(first, first + len(site.offsets))):
            effects: defaultdict[str, float] = defaultdict(float)
            own = design.rows == row
            for column, value in zip(design.columns[own], design.values[own], strict=True):
                name = design.names[column]
                effects[_reason(name)] += model.score({name: value})
            effects[LONG_COMPOUND] = model.score({LONG_COMPOUND: at_joints[row]})
            strongest = sorted(effects.items(), key=lambda item: -abs(item[1]))[:_REASONS_SHOWN]
            reasons = [f"{name} {effect:+.1f}" for name, effect in strongest if abs(effect) >= 0.05]
            if (row in usual) != (row in likeliest):
                reasons.append("the usual cut here" if row in usual else "not the usual cut here")
            star = "*" if row in winners else " "
            confidence = verdicts.confidences[row] if row in usual else chances[row]
            lines.append(
                f"  {star} {site.context.spelled(cut)}  confidence "
                f"{confidence:.0%}{_counts(evidence, site.context, cut)}"
            )
            lines.append("        " + ", ".join(reasons))
    return lines


def _reason(feature: str) -> str:
    """A convention's weight may have been stated, or taught."""
    if group_of(feature) in TOPICS:
        return f"convention for {group_of(feature)}"
    return "examples" if is_taught(feature) else feature


def _counts(evidence: Evidence, context: Context, cut: int) -> str:
    before, cluster, after = context
    coda, onset = cluster[:cut], cluster[cut:]
    facts = []
    if coda:
        facts.append(f"{_words_that('end', evidence.codas[coda])} in {''.join(coda)}")
    if onset:
        facts.append(f"{_words_that('begin', evidence.onsets[onset])} with {''.join(onset)}")
    if not cluster and evidence.script == ALPHABET:
        pair = before, after
        times = "once" if evidence.adjacent[pair] == 1 else f"{evidence.adjacent[pair]} times"
        facts.append(f"{times} together, {evidence.parted[pair]} a consonant apart")
    return "".join("; " + fact for fact in facts)


def _words_that(verb: str, count: int) -> str:
    return f"1 word {verb}s" if count == 1 else f"{count} words {verb}"
