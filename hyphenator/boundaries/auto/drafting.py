"""A draft of a rules file, from what a corpus taught."""

from collections import Counter
from collections.abc import Sequence

from ...alphabet.letters import Letters
from ...alphabet.scripts import ALPHABET
from ...support.errors import HyphenatorError
from ...support.templates import fill
from ..rules.writing import toml_list, toml_words
from .cuts import CutModel

_ANY_SYLLABLE = "([C]) ([C]) ([C]) [V] ([V]) ([V]) ([C]) ([C])"
_RARE = 1 / 2000  # of all syllable boundaries; a rarer onset is a loan's


def draft_rules(model: CutModel, words: Sequence[str]) -> str:
    evidence = model.evidence
    alphabet = evidence.alphabet
    if evidence.script != ALPHABET or not alphabet.vowels:
        raise HyphenatorError("no vowels were found in this script, so there are no rules to draft")
    onsets: Counter[Letters] = Counter()
    sites, chances = model.judge(words)[:2]
    for context, first, size in zip(sites.context, sites.first_cut, sites.sizes, strict=True):
        onsets[sites.contexts[context].cluster[int(chances[first : first + size].argmax()) :]] += 1
    least = max(2, _RARE * onsets.total())
    inner = [(onset, n) for onset, n in onsets.most_common() if len(onset) > 1 and n >= least]
    pairs = [pair for pair in evidence.adjacent if len(pair) == 2]
    parted = model.breaks(["".join(pair) for pair in pairs], 0.5)
    joined = [
        pair
        for pair, breaks in zip(pairs, parted, strict=True)
        if not breaks and evidence.adjacent[pair] >= least
    ]
    return fill(
        __file__,
        "draft.toml",
        segments=toml_words([*alphabet.vowels, *alphabet.consonants]),
        vowels=toml_words(alphabet.vowels),
        consonants=toml_words(alphabet.consonants),
        syllabic=toml_words(evidence.syllabic),
        onsets=toml_list(
            ["[C]", *(" ".join(onset) for onset, _ in inner), "# [C] [C] ([C]) ([C])"],
            [
                "any one consonant",
                *(f"{n} times inside words" for _, n in inner),
                "anything at the start",
            ],
        ),
        cv=toml_list(
            [
                *(
                    f"{_ANY_SYLLABLE} / _ {onset} [V]"
                    for onset in [*(" ".join(each) for each, _ in inner), "[C]"]
                ),
                f"{_ANY_SYLLABLE} ([C]) ([C]) #",
            ]
        ),
        nuclei=toml_list(
            ["[Any]", *map(" ".join, joined)],
            ["one segment", *(f"{evidence.adjacent[pair]} times" for pair in joined)],
        ),
    )
