import pytest
from hypothesis import given
from hypothesis import strategies as st

import hyphenator

H, W = "hy·phen·ation", "hyphenation"


@pytest.fixture
def check(english, write):
    def apply(text):
        path = write("a.usfm", text)
        hyphenator.apply(english, path, in_place=True)
        result = path.read_bytes().decode()
        assert hyphenator.apply(english, path, in_place=True) == 0
        hyphenator.strip(path, in_place=True)
        assert path.read_bytes().decode() == text
        return result.replace("\xad", "·")

    return apply


@pytest.mark.parametrize(
    "answer",
    [
        f"\\id GEN {W}\r\n\\h {W}\n\\toc1 {W}\n\\rem {W}\n\\mt1 {H}\n\\c 1\n\\r {W} 1\n\\p\n\\v 1a "
        f"{H}",
        rf'\p \w {H}|lemma="{W}"\w* \nd hy·\nd*phen·ation \add \+w {H}|{W}\+w*\add*',
        rf"\p {H}\f + \fr {W} \ft {H} \+xt {W}\+xt* \fq {H}\f* {H}\x - \xo 1 \xt {W}\x*{H}",
        rf'\p \zaln-s |x-content="{W}"\*\w {H}\w*\zaln-e\* \fig {W}|{W}.png\fig* \rq {W}\rq* {H}',
        "\\q1 ta\n\\q2 ble\\v 2 ta\\zhyphenation ble",
    ],
)
def test_cases(check, answer):
    assert check(answer.replace("·", "")) == answer


@given(
    st.lists(
        st.sampled_from([*r"\p \v \w \w* \f \f* \x \x* \* \ | hyphen ation 1".split(), " ", "\r\n"])
    )
)
def test_the_promises_hold_for_any_markers(check, fragments):
    check("".join(fragments))
