"""The prose of a LaTeX source."""

import pytest

from ...helpers.models import toy_model

ENVIRONMENTS = """verbatim Verbatim lstlisting minted comment filecontents tikzpicture equation
align align* gather gather* multline eqnarray displaymath math""".split()


@pytest.mark.parametrize(
    ("name", "words"), [("quote", "after inside"), *((name, "after") for name in ENVIRONMENTS)]
)
def test_code_and_mathematics_are_no_prose(write, tmp_path, name, words):
    source = write("paper.tex", rf"\begin{{{name}}} inside \end{{{name}}} after")
    [path] = toy_model("1z").export("list", tmp_path, words=source)
    assert path.read_text("utf-8-sig").split() == words.split()
