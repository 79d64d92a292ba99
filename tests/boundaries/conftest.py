"""Word lists that the tests of several methods share."""

import pytest

from ..helpers.machine import shared


@pytest.fixture(scope="module")
def phoneme_lists(tmp_path_factory):
    lines = shared("lists/en-phonemes/train.txt").read_text("utf-8").splitlines()
    folder = tmp_path_factory.mktemp("phonemes")
    (folder / "small.txt").write_text("\n".join(lines[::100]), "utf-8")
    (folder / "large.txt").write_text("\n".join(lines[::15]), "utf-8")
    return folder
