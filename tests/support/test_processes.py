import os
import sys

import pytest

from hyphenator.support.processes import in_another_process


@pytest.fixture(autouse=True)
def two_processors(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)


def test_the_work_is_done_elsewhere_and_the_users_files_are_no_modules(tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise SystemExit(1)")
    monkeypatch.chdir(tmp_path)
    with in_another_process(os.getpid) as result:
        assert result() not in (None, os.getpid())


def test_a_failure_leaves_the_work_to_the_caller():
    with in_another_process(int, "no number") as result:
        assert result() is None


def test_a_bundle_does_not_start_itself(monkeypatch):
    monkeypatch.setattr(sys, "executable", "hyphenator-app")
    monkeypatch.setattr("subprocess.Popen", None)
    with in_another_process(os.getpid) as result:
        assert result() is None


def test_a_python_that_prints_as_it_starts_leaves_it_too(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("print('Loading site settings', flush=True)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with in_another_process(os.getpid) as result:
        assert result() is None
