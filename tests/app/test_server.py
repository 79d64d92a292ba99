import json
import os
import sys
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

import hyphenator
from hyphenator.app import routes
from hyphenator.app.activity import Activity
from hyphenator.support.progress import track

from ..helpers.app import TEXT, Tab, running_app
from ..helpers.books import typeset
from ..helpers.machine import ROOT, SAMPLES, run, run_command


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


def response(address, data=None, **headers):
    try:
        with build_opener(ProxyHandler({})).open(Request(address, data, headers)) as opened:
            return opened
    except HTTPError as error:
        with error:
            return error


def status(address, data=None, **headers):
    return response(address, data, **headers).status


def test_only_the_page_with_the_token_is_served(home):
    with running_app(home) as address:
        root, token, _ = address.rsplit("/", 2)
        assert root.startswith("http://127.0.0.1:") and len(token) >= 32
        assert status(address) == status(address + "home", b"", Origin=root) == 200
        assert status(root) == status(root + "/main.js") == 403
        for wrong in ("x", token[:1], token[:-1], token + "x", token.swapcase(), "%C3%A9"):
            assert status(f"{root}/{wrong}/") == status(f"{root}/{wrong}/home", b"") == 403
        assert status(address, Host="example.org") == 403
        for origin in ("http://example.org", "null", root + "0"):
            assert status(address + "home", b"", Origin=origin) == 403


def test_every_reply_forbids_what_the_page_never_does(home):
    with running_app(home) as address:
        for reply in (response(address), response(address + "home", b""), response(address + "x")):
            assert set(reply.headers["Content-Security-Policy"].split("; ")) == {
                "default-src 'self'",
                "img-src data:",
                "frame-ancestors 'none'",
                "form-action 'none'",
                "base-uri 'none'",
            }
            assert reply.headers["X-Content-Type-Options"] == "nosniff"
            assert reply.headers["Referrer-Policy"] == "same-origin"
            assert reply.headers["Cache-Control"] == "no-store"


def test_a_second_start_brings_up_the_running_app_but_not_one_that_has_crashed(home):
    with running_app(home) as first:
        with running_app(home) as second:
            assert second == first
        done = run_command("app", "--no-browser")
        assert (done.returncode, done.stdout.decode().strip()) == (0, first)
        assert status(first) == 200
        assert os.name == "nt" or (home / "address.txt").stat().st_mode & 0o077 == 0
    with running_app(home) as third:
        assert third != first and status(third) == 200


def test_only_what_is_over_a_limit_is_refused_and_in_true_words(home, monkeypatch):
    tab = Tab()
    tab("begin", tag="es", dictionary="true")
    assert tab("attempt", text="palabra " * 70_000, files={"a.txt": ""})["is_cut"]
    assert tab("attempt", text="palabra " * 70_000)["is_cut"]
    monkeypatch.setattr(routes, "MOST_FILES", 3)
    assert (
        "3 files" in Tab().refusal("begin", {"a.txt": "text"}, name="a", tag="es", into="")["text"]
    )
    monkeypatch.setattr(routes, "LARGEST_UPLOAD", 1 << 20)
    assert "1 MB" in Tab().refusal("begin", {"a.txt": TEXT * 200})["text"]


def test_progress_is_counted():
    with (activity := Activity()).running():
        seen = [activity.progress for _ in track("ab", "Reading")]
    assert seen == [{"label": "Reading", "done": n, "total": 2, "is_busy": True} for n in (0, 1)]


def test_the_launcher_limits_blas_threads_before_numpy_starts():
    script = (
        "import os, sys; from hyphenator import app; os.environ.pop('OPENBLAS_NUM_THREADS', 0);"
        "app.serve = lambda *_, **__: None; app.launch();"
        "print(os.environ['OPENBLAS_NUM_THREADS'], 'numpy' in sys.modules)"
    )
    assert run(sys.executable, "-c", script).split() == ["1", "False"]


def test_the_bundle_does_the_main_job_without_python(tmp_path):
    run(sys.executable, ROOT / "packaging/bundle.py", tmp_path, timeout=600)
    program, options = tmp_path / "Hyphenator/hyphenator", {"cwd": tmp_path}
    run(program, "build", SAMPLES / "corpus.txt", "--lang", "es", "-o", "out", **options)
    run(program, "apply", "-m", "out/es.hyph", SAMPLES / "book.txt", "-o", "b.txt", **options)
    run(program, "review", "-m", "out/es.hyph", "-o", "questions.docx", **options)
    assert (tmp_path / "b.txt").read_text("utf-8").count("\xad") > 200
    assert run(program, "split", "-m", "en-US", "table", **options) == "ta-ble\n"
    for name in ("python", "lxml", "pypdfium2", "numpy", "corpus-hyphenator"):
        assert any(tmp_path.glob(f"Hyphenator/licences/{name}/*")), name
    pdf = typeset("typst", TEXT, hyphenator.load(tmp_path / "out/es.hyph"), tmp_path / "set")
    assert list(tmp_path.glob("Hyphenator/**/pypdfium2_raw/*pdfium.*"))
    proof = json.loads(run(program, "proof", pdf, "-m", "out/es.hyph", "--json", **options))
    assert len(proof["hyphens"]) > 50 and proof["not_allowed"] == []
    with running_app(tmp_path / "home", [program]) as address:
        assert status(address + "tiles.js") == status(address + "home", b"") == 200
        assert status(address + "manual/tutorial.html") == status(address + "sample", b"") == 200
        assert status(address + "suggest", b"name=Shuar") == 200
        assert status(address + "page-language", b"language=fr") == status(address) == 200
        if sys.platform == "linux":
            browser = tmp_path / "browser"
            browser.write_text('#!/bin/sh\necho "libraries: $LD_LIBRARY_PATH."\n')
            browser.chmod(0o755)
            own = {"BROWSER": str(browser), "HYPHENATOR_HOME": str(tmp_path / "home")}
            printed = run(program, "app", env=own | {"LD_LIBRARY_PATH": "/opt/lib"})
            assert printed.splitlines() == [address, "libraries: /opt/lib."]
