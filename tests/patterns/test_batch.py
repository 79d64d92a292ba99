from hypothesis import given
from hypothesis import strategies as st

from hyphenator.patterns.batch import breaks_of, pack, printable_gaps
from hyphenator.text.spelling import printable

words = st.one_of(
    [st.lists(st.text(signs, min_size=1, max_size=8)) for signs in ("ab", "ab\u0301कि्ष")]
)


@given(words, st.integers(1, 3), st.integers(1, 3))
def test_a_batch_may_break_where_each_word_may(words, left, right):
    batch = pack(words)
    assert breaks_of(batch, printable_gaps(batch, left, right)) == [
        printable(word, tuple(range(len(word))), left, right) for word in words
    ]
