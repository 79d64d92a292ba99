"""How much each kind of evidence counts: the same for every language.

`benchmarks/fit_weights.py` fits them to all panel languages at once.
"""

FITTED: dict[str, float] = {
    "between vowels": -0.248,
    "coda and onset model": 0.214,
    "coda ends words": 0.236,
    "complex coda": -0.248,
    "complex coda ends words": 0.296,
    "complex onset": 3.751,
    "follows a prefix": 5.258,
    "language has closed words": -1.898,
    "language has complex onsets": 0.118,
    "language has vowel pairs": -0.4,
    "lone consonant": 0.061,
    "no onset": 1.458,
    "onset begins words": 0.429,
    "onset ends sonorous": 2.574,
    "onset is a close pair": 0.203,
    "onset of three": 0.395,
    "onset prefers beginnings": 0.166,
    "onset takes all": -0.842,
    "parts a close pair": -0.153,
    "parts a double letter": 0.584,
    "same vowel twice": 0.74,
    "simple onset": 4.321,
    "vowels attract": -0.613,
    "vowels touch more than part": -0.356,
}

# No panel language shows these, so they are set by what they mean.
_CERTAIN = 6.0
_STATED = {
    "between signs": _CERTAIN,
    "no evidence": -_CERTAIN / 2,
    "after a tone": _CERTAIN,
    "inside a tone": -2 * _CERTAIN,
    "words begin with vowels": _CERTAIN,
    "syllables are open": _CERTAIN,
}

WEIGHTS = FITTED | _STATED
