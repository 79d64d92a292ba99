from collections import Counter
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from hyphenator.alphabet.letters import Alphabet
from hyphenator.alphabet.spelled import Spelled

LATIN = "aeghnt'7\u0301\u0303"
ALPHABETS = [
    Alphabet(("a", "e")),
    Alphabet(("a", "e"), multigraphs=("ng", "ngh", "t'")),
    Alphabet(("a", "e"), multigraphs=("ng", "th"), signs=("7", "'")),
]
words = st.one_of(
    [
        st.lists(st.text(letters, min_size=1, max_size=7), max_size=8)
        for letters in ("aeghnt'7", LATIN, LATIN + "कि्षᄀ\u1161")
    ]
)


@given(words, st.sampled_from(ALPHABETS))
def test_many_words_are_read_as_each_is_alone(words, alphabet):
    spelled, alone = Spelled(words, alphabet), list(map(alphabet.letters, words))
    assert list(spelled) == alone
    assert list(spelled.counts.items()) == list(Counter(sum(alone, ())).items())
    assert spelled.pairs == Counter(pair for word in alone for pair in pairwise(word))
    onsets, codas, bare = spelled.edge_clusters(alphabet.is_vowel)
    assert (onsets, codas) == alphabet.edges(alone)
    assert bare == Counter(word for word in alone if not alphabet.nuclei(word))
