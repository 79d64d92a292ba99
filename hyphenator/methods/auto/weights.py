"""How much each kind of evidence counts: the same for every language.

`benchmarks/fit_weights.py` fits them to all panel languages at once.
"""

FITTED: dict[str, float] = {
    "between vowels": -0.248,
    "coda and onset model": 0.213,
    "coda ends words": 0.237,
    "complex coda": -0.252,
    "complex coda ends words": 0.294,
    "complex onset": 3.754,
    "follows a prefix": 5.262,
    "language has closed words": -1.899,
    "language has complex onsets": 0.124,
    "language has vowel pairs": -0.4,
    "lone consonant": 0.061,
    "no onset": 1.459,
    "onset begins words": 0.432,
    "onset ends sonorous": 2.581,
    "onset is a close pair": 0.202,
    "onset of three": 0.401,
    "onset prefers beginnings": 0.166,
    "onset takes all": -0.838,
    "parts a close pair": -0.154,
    "parts a double letter": 0.582,
    "same vowel twice": 0.74,
    "simple onset": 4.322,
    "vowels attract": -0.612,
    "vowels touch more than part": -0.357,
}

# No panel language shows these, so they are set by what they mean.
_CERTAIN = 6.0
_STATED = {
    "between signs": _CERTAIN,
    "no evidence": -_CERTAIN / 2,
    "words begin with vowels": _CERTAIN,
}

WEIGHTS = FITTED | _STATED
