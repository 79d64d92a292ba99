"""No result replaces an input, by any name."""

import os
from contextlib import suppress

import pytest

import hyphenator
from hyphenator import HyphenatorError

from ..helpers.machine import SAMPLES, run_command

TEXT = (SAMPLES / "corpus.txt").read_bytes()


@pytest.mark.parametrize("link", [None, os.link, os.symlink])
def test_the_model_is_no_output(cli, spanish_file, write, tmp_path, link):
    target = model = write("m.hyph", spanish_file.read_bytes())
    if link:
        with suppress(OSError):
            link(model, target := tmp_path / "other.txt")
        if os.name == "nt" and not target.exists():
            pytest.skip("Wine makes no symbolic links, and Windows only for an administrator")
    cli("apply", "-m", model, SAMPLES / "book.txt", "-o", target).refused("one of the inputs")
    assert model.read_bytes() == spanish_file.read_bytes()


def test_functions_spare_what_they_read(spanish, write, tmp_path):
    words = write("in/words-es.txt", TEXT)
    [dictionary] = spanish.export("hunspell", tmp_path)
    for attempt in (
        lambda: spanish.export("list", words.parent, words=words),
        lambda: spanish.export("list", words.parent, words=words.parent),
        lambda: hyphenator.learn(words.parent, lang="es").save(words),
        lambda: hyphenator.build(words.parent, words.parent, lang="es"),
        lambda: hyphenator.load(dictionary).export("hunspell", tmp_path),
    ):
        with pytest.raises(HyphenatorError, match="one of the inputs"):
            attempt()
    assert words.read_bytes() == TEXT


@pytest.mark.parametrize("command", [["learn", "--lang", "es"], ["strip"]])
def test_standard_input_may_be_the_file(write, command):
    path = write("a.txt", TEXT)
    with path.open("rb") as stream:
        assert b"one of the inputs" in run_command(*command, "-", "-o", path, stdin=stream).stderr
    assert path.read_bytes() == TEXT


def test_building_again_inside_the_corpus_folder_gives_the_same(write, spanish_file):
    folder = write("texts/a.txt", TEXT).parent
    for _ in range(2):
        hyphenator.build(folder, folder / "out", lang="es")
        assert (folder / "out/es.hyph").read_bytes() == spanish_file.read_bytes()


def test_wildcards_that_no_shell_expanded(cli, write, tmp_path):
    for name in ("[1]/a.txt", "[1]/b.txt", "[1]/~$a.txt"):
        write(name, "table")
    pattern = tmp_path / "[1]/*.txt"
    assert "in 2 documents" in cli("apply", "-m", "en", pattern, "-o", tmp_path / "out").err
    assert "from 1 distinct" in cli("learn", pattern, "--lang", "en", "-o", tmp_path / "m").err


def test_a_reserved_name_is_no_file_name(tmp_path):
    names = [path.name for path in hyphenator.build(SAMPLES / "corpus.txt", tmp_path, lang="con")]
    assert "con-model.hyph" in names and not any(name.startswith("con.") for name in names)


def test_a_read_only_target_leaves_no_draft(english, write, monkeypatch):
    """Windows refuses to replace or delete a read-only file."""
    source, target, unlink = write("a.txt", "table"), write("b.txt", "old"), os.unlink

    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    target.chmod(0o444)
    monkeypatch.setattr(os, "replace", refuse)
    monkeypatch.setattr(
        os, "unlink", lambda path: (unlink if os.stat(path).st_mode & 0o200 else refuse)(path)
    )
    with pytest.raises(HyphenatorError, match="cannot be written"):
        hyphenator.apply(english, source, target)
    assert sorted(source.parent.iterdir()) == [source, target]


def test_a_drive_that_cannot_follow_links(english, write, tmp_path, monkeypatch):
    def refuse(path, **_):
        raise OSError(22, "The volume does not contain a recognized file system")

    folder = write("in/a.txt", "table").parent
    monkeypatch.setattr(os.path, "realpath", refuse)
    assert hyphenator.apply(english, folder, tmp_path / "out") == 1
    hyphenator.build(SAMPLES / "corpus.txt", tmp_path / "project", lang="es")
    assert hyphenator.teach(tmp_path / "project", write("a.txt", "pelo-ta"))["approved"] == 1
