"""Evidence from a cut's place in its word: near an edge, or at the joint of two parts."""

import numpy as np

from ...patterns.batch import word_spans
from ...text.words import Array
from ..lexicon import GRAM, Lexicon
from ..sites import Sites

COMPOUND = "joins two words"
LONG_COMPOUND = "joins two long words"  # only a stated convention gives it weight


def place_features(sites: Sites, lexicon: Lexicon) -> dict[str, Array]:
    """One value for each cut."""
    text, gaps = sites.substrings, sites.gap
    starts, stops = (np.repeat(each[sites.word], sites.sizes) for each in word_spans(sites.batch))
    offsets, rests = gaps - starts, stops - gaps
    heads, tails = text.hashes(starts, gaps), text.hashes(gaps, stops)
    head, tail = lexicon.stems[heads], lexicon.stems[tails]
    prefix, suffix = lexicon.prefixes[heads], lexicon.suffixes[tails]
    begins, ends = lexicon.edge_likeness
    beginning = begins[text.hashes(gaps, gaps + GRAM)]
    ending = ends[text.hashes(gaps - GRAM, gaps)]
    sizes = np.repeat(sites.sizes, sites.sizes)
    is_pair, no_onset = sizes == 1, sites.cut == sizes - 1
    follows = np.append(False, (sites.word[1:] == sites.word[:-1]))[: len(sites.word)]
    after_pair = np.repeat(follows & np.roll(sites.sizes == 1, 1), sites.sizes)
    before_pair = np.repeat(np.roll(follows & (sites.sizes == 1), -1), sites.sizes)
    is_last = np.repeat(~np.roll(follows, -1), sites.sizes)
    is_first = np.repeat(~follows, sites.sizes)
    return {
        COMPOUND: np.sqrt(head * tail),
        "a word follows": tail,
        "follows a word": head,
        "follows a likely prefix": prefix,
        "joins a prefix and a word": np.sqrt(prefix * tail),
        "joins a prefix and a beginning": np.sqrt(prefix) * beginning,
        "joins a word and a beginning": head * beginning,
        "joins a word and a suffix": np.sqrt(head * suffix),
        "a suffix follows": suffix,
        "a suffix follows a coda": suffix * (no_onset & ~is_pair),
        "a word follows a coda": tail * (no_onset & ~is_pair),
        "a beginning follows": beginning,
        "follows an ending": ending,
        "joins an ending and a beginning": ending * beginning,
        "place: two letters follow": rests == 2,
        "place: three letters follow": rests == 3,
        "place: after two letters": offsets == 2,
        "place: before the last syllable": is_last,
        "after vowels: any cut": after_pair & ~is_pair,
        "after vowels: a lone consonant": after_pair & (sizes == 2),
        "after vowels: with a coda": after_pair & (sites.cut > 0),
        "place: after a vowel that begins the word": is_first & (offsets == sites.cut + 1),
        "pair place: in the last syllable": is_pair & is_last,
        "pair place: in the first syllable": is_pair & is_first,
        "pair place: after a vowel pair": is_pair & after_pair,
        "pair place: before a vowel pair": is_pair & before_pair,
        "coda place: after a vowel pair": no_onset & ~is_pair & after_pair,
        "coda place: in the first syllable": no_onset & ~is_pair & is_first,
        "coda place: before the last syllable": no_onset & ~is_pair & is_last,
    }


def long_joints(sites: Sites, lexicon: Lexicon) -> Array:
    """For each cut, whether it lies between two long words."""
    joints = [gap for *_, gaps in lexicon.compounds.in_batch(sites.batch) for gap in gaps]
    return np.isin(sites.gap, joints)
