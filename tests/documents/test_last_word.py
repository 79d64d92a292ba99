import pytest

from hyphenator.text.decoding import BLOCK_SIZE


@pytest.mark.parametrize("before", [0, 3000, BLOCK_SIZE // 6 - 1, BLOCK_SIZE // 6 + 100])
@pytest.mark.parametrize("ending", ["", ".", " ", " !", " »\r\n", "\r", "\n\n12"])
def test_the_last_word_of_a_text_stays_whole_however_the_file_ends(cli, write, before, ending):
    text = write("a.txt", ("table " * before + "table" + ending).encode())
    cli("apply", "-m", "en", text, "--in-place", "--skip-last-word")
    assert text.read_bytes().decode().split(" ", before) == [
        *["ta\xadble"] * before,
        "table" + ending,
    ]


def test_redo_leaves_the_last_word_its_own_breaks(cli, write):
    text = write("a.txt", "tab\xadle tab\xadle")
    cli("apply", "-m", "en", text, "--in-place", "--skip-last-word", "--redo")
    assert text.read_text("utf-8") == "ta\xadble tab\xadle"
