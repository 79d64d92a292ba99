"""A command waits only for what it needs."""

import sys

from ..helpers.machine import SAMPLES, run

_UNNEEDED = {"jinja2", "lxml", "hyphenator.hosts.export", "hyphenator.text.rejoining"}


def test_learning_from_plain_text_loads_no_exporter_or_other_reader(tmp_path):
    script = "import sys; from hyphenator.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    arguments = ["learn", SAMPLES / "corpus.txt", "--lang", "es", "-o", tmp_path / "es.hyph"]
    loaded = set(run(sys.executable, "-c", script, *arguments).split())
    assert (tmp_path / "es.hyph").exists()
    assert not loaded & _UNNEEDED
