import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from hyphenator.text.substrings import Substrings, Table, numbered
from hyphenator.text.words import code_points

texts = st.text("abж𐐨", min_size=1, max_size=14)


def spans_of(text):
    spans = [(start, stop) for stop in range(len(text) + 1) for start in range(stop)]
    hashes = Substrings(code_points(text)).hashes(*np.array(spans).T)
    return [text[start:stop] for start, stop in spans], hashes


@given(texts)
def test_equal_substrings_share_a_number(text):
    strings, hashes = spans_of(text)
    distinct, (numbers, firsts) = list(dict.fromkeys(strings)), numbered(hashes)
    assert numbers.tolist() == list(map(distinct.index, strings))
    assert firsts.tolist() == list(map(strings.index, distinct))


@given(texts, st.dictionaries(st.text("abж", min_size=1, max_size=3), st.integers(1, 9)))
def test_a_table_answers_as_a_dictionary_would(text, values):
    strings, hashes = spans_of(text)
    assert Table.of(values)[hashes].tolist() == [values.get(each, 0) for each in strings]


@given(texts, st.integers(1, 16))
def test_windows_have_the_hashes_of_their_spans(text, length):
    substrings, starts = Substrings(code_points(text)), np.arange(-1, len(text))
    spans = substrings.hashes(starts, starts + length)
    assert substrings.windows(length)[starts].tolist() == spans.tolist()
