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
        rf'\p \zaln-s |x-content="{W}"\*\w {W}\w*\zaln-e\* \fig {W}|{W}.png\fig* \rq {W}\rq* {H}',
        rf"\p \k {W}\k* {H} \w {W}\w* {H} \w {W}|\w* \add \+w {W}\+w* {H}\add* \wg {W}\wg*",
        rf'\p \w {W}|strong="G1" x-lemma="a"\w* \w {W}|lemma=""\w* \w {H}|strong="G1" lemma="a"\w*',
        rf"\p \w \+nd {W}\+nd*\w* \w \+nd {H}\+nd*|a\w* \w hyphen\w*ation \k {W} \p {H}",
        *(f"\\{name} {W}\n\\p {H}" for name in "inc vrs ref refnp rep mod".split()),
        rf"\s {H} $({W} 1:1) {H}",
        rf"\p {H}//{H} // {H}// https://{W}.org//{W}",
        "\\q1 ta\n\\q2 ble\\v 2 ta\\zhyphenation ble",
    ],
)
@pytest.mark.filterwarnings("ignore:.*most of the text stays whole")
def test_cases(check, answer):
    assert check(answer.replace("·", "")) == answer


def test_a_book_of_glossary_keys_is_reported(cli, write):
    path = write("a.usfm", "\\id MAT\n\\p " + f'\\w {W}|strong="G1"\\w* ' * 30)
    assert "glossary keys" in cli("apply", "-m", "en", path, "--in-place").err


def test_the_optional_break_may_be_the_marker(english, write):
    path = write("a.usfm", "\\p hyphen//ation")
    assert hyphenator.apply(english, path, in_place=True, marker="//") == 0


def test_strip_mends_a_broken_key(write):
    path = write("a.usfm", "\\p \\k ta\xadble\\k*")
    assert hyphenator.strip(path, in_place=True) == 1


@given(
    st.lists(
        st.sampled_from(
            [*r"\p \v \w \w* \f \f* \x \x* \* \ \k \k* // | hyphen ation 1".split(), " ", "\r\n"]
        )
    )
)
@pytest.mark.filterwarnings("ignore:.*most of the text")
def test_the_promises_hold_for_any_markers(check, fragments):
    check("".join(fragments))
