"""A virus scanner on Windows, imitated: each file is held for the first tries to change it."""

import errno
import os
from collections import Counter

import pytest

import hyphenator
from hyphenator import HyphenatorError
from hyphenator.projects import storage
from hyphenator.projects.instance import claimed
from hyphenator.support import patience

from ..helpers.app import Tab


@pytest.fixture
def hold(monkeypatch):
    monkeypatch.setattr(patience, "_PAUSES", [0] * len(patience._PAUSES))
    tries = Counter()

    def held(name, times, code=errno.EACCES):
        real = getattr(os, name)

        def change(path, *others, **options):
            tries[name, str(path)] += 1
            if tries[name, str(path)] <= times:
                raise OSError(code, os.strerror(code))
            return real(path, *others, **options)

        monkeypatch.setattr(os, name, change)
        return tries

    return held


def test_a_result_waits_for_the_scanner(english, write, hold):
    path = write("a.txt", "table")
    hold("replace", 3)
    hyphenator.apply(english, path, in_place=True)
    assert path.read_text("utf-8") == "ta\xadble"


def test_a_file_that_stays_held_is_kept_and_no_draft_is_left(english, write, hold):
    path = write("a.txt", "table")
    hold("replace", 999)
    hold("unlink", 3)
    with pytest.raises(HyphenatorError, match="close any program"):
        hyphenator.apply(english, path, in_place=True)
    assert list(path.parent.iterdir()) == [path] and path.read_bytes() == b"table"


def test_a_full_disk_is_not_waited_for(english, write, hold):
    tries = hold("replace", 1, errno.ENOSPC)
    with pytest.raises(HyphenatorError, match="cannot be written"):
        hyphenator.apply(english, write("a.txt", "table"), in_place=True)
    assert tries.total() == 1


def test_saved_work_waits_too(spanish_file, tmp_path, monkeypatch, hold):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path))
    key = Tab().begin({"es.hyph": spanish_file.read_bytes()})["key"]
    for name in ("replace", "rename", "unlink"):
        hold(name, 2)
    hold("rmdir", 2, errno.ENOTEMPTY)
    storage.write_beside(key, {"note": b"a"})
    storage.remove_beside(key, ["note"])
    assert storage.read_beside(key, "note") == b""
    storage.delete(key)
    storage.restore(key)
    assert [each["key"] for each in storage.listing()] == [key]
    storage.delete(key)
    storage.erase(key)
    assert list(tmp_path.rglob(key)) == []


def test_the_app_starts_while_its_old_address_is_held(tmp_path, monkeypatch, hold):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path))
    (tmp_path / "address.txt").write_text("old")
    hold("unlink", 2)
    with claimed(lambda: "new") as claim:
        assert claim == ("new", True) and (tmp_path / "address.txt").read_text() == "new"
