"""EPUB books."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ...helpers.containers import check_promises, with_body

pytestmark = pytest.mark.filterwarnings("ignore:.*tagged")


@given(
    st.lists(
        st.sampled_from(["hy", "phen", "<i>ation</i>", " ", "<br/>", "&amp;", "<code>x</code>"])
    )
)
def test_the_promises_hold_for_any_chapter(english, write, tmp_path, spans):
    content = with_body(
        "book.epub", "text.xhtml", "(?<=<body>).*(?=</body>)", "".join(spans) + " table"
    )
    once, count = check_promises(english, write("a.epub", content), tmp_path)
    assert count
    assert once.read_bytes()[30:58] == b"mimetypeapplication/epub+zip"
