import io
import json
import os
import zipfile

import pytest

import hyphenator
from hyphenator import HyphenatorError
from hyphenator.model.archive import seal

from ..helpers.machine import SAMPLES, run_command


def members(path):
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_same_input_gives_the_same_bytes(spanish_file, tmp_path):
    for seed in "12":
        path, text = tmp_path / f"{seed}.hyph", (SAMPLES / "corpus.txt").read_bytes()
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        run_command("learn", "-", "--lang", "es", "-o", path, input=text, env=environment)
        assert path.read_bytes() == spanish_file.read_bytes()


def test_a_saved_model_opens_whole(spanish, spanish_file):
    loaded = hyphenator.load(spanish_file)
    assert loaded.inspect() == spanish.inspect()
    assert loaded.syllables("apetito") == ["a", "pe", "ti", "to"]


def test_any_damage_is_noticed(spanish_file, write):
    data = spanish_file.read_bytes()
    for place in range(0, len(data), len(data) // 40):
        for broken in (data[:place], data[:place] + bytes([data[place] ^ 1]) + data[place + 1 :]):
            with pytest.raises(HyphenatorError, match="damaged" if broken else "is empty"):
                hyphenator.load(write("broken.hyph", broken))


def test_a_newer_format_asks_for_an_upgrade(spanish_file, write):
    parts = members(spanish_file)
    parts["model.json"] = json.dumps({"format": 99}).encode()
    with pytest.raises(HyphenatorError, match=r"format 99.*upgrade"):
        hyphenator.load(write("new.hyph", seal(parts)))
