"""What is the same for every language. `benchmarks/fit_weights.py` fits weights.json."""

import json
from pathlib import Path

from .kinds import group_of

FILE = Path(__file__).with_name("weights.json")
_FITTED = json.loads(FILE.read_text("utf-8"))

# No language with a reference list shows these, so they are set by what they mean.
_CERTAIN = 6.0  # in log odds, or 400 to 1
BY_MEANING = {
    "between signs": _CERTAIN,
    "no evidence": -_CERTAIN / 2,
    "after a tone": _CERTAIN,
    "inside a tone": -2 * _CERTAIN,
    "words begin with vowels": 1.5 * _CERTAIN,
    "syllables are open": _CERTAIN,
}

# How much each kind of evidence counts before any example.
WEIGHTS: dict[str, float] = _FITTED["means"] | BY_MEANING
# How far examples may move a weight, by its group.
VARIANCES: dict[str, float] = _FITTED["variances"]
# From the features in `confidence.py` to the log odds that a break is right.
CONFIDENCE: dict[str, float] = _FITTED["confidence"]


def variance_of(feature: str) -> float:
    return VARIANCES.get(group_of(feature), 0.5)
