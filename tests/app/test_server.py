import io
import json
import shutil
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from hyphenator import HyphenatorError
from hyphenator.app import routes
from hyphenator.app.activity import Activity
from hyphenator.projects import storage
from hyphenator.projects.project import Project
from hyphenator.projects.uploads import Upload

from ..helpers.app import running_app
from ..helpers.machine import ROOT, SAMPLES, run

CORPUS = Upload("story.txt", (SAMPLES / "corpus.txt").read_bytes())


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


def status(address, data=None, **headers):
    try:
        with build_opener(ProxyHandler({})).open(Request(address, data, headers)) as response:
            return response.status
    except HTTPError as error:
        with error:
            return error.code


def test_only_the_page_with_the_token_is_served(home):
    with running_app(home) as address:
        root = address.rsplit("/", 2)[0]
        assert root.startswith("http://127.0.0.1:")
        assert status(address) == status(address + "home", b"", Origin=root) == 200
        assert status(root) == status(root + "/main.js") == status(root + "/x/home", b"") == 403
        assert status(address, Host="example.org") == 403
        assert status(address + "home", b"", Origin="http://example.org") == 403


def test_an_upload_over_the_limit_is_refused_in_words(home, monkeypatch):
    monkeypatch.setattr(routes, "LARGEST_UPLOAD", 1000)
    app = routes.create_app("t", print)
    app.config["ADDRESS"] = "localhost"
    form = {"name": "", "tag": "", "files": (io.BytesIO(CORPUS.data), "a.txt")}
    reply = app.test_client().post("/t/learn", data=form)
    assert reply.status_code == 413 and "limit" in reply.json["error"]


def test_cancelling_leaves_nothing(home):
    activity = Activity()
    with activity.running(), pytest.raises(HyphenatorError, match="Cancelled"):
        activity.cancelled.set()
        Project.from_uploads("", "es", [CORPUS], None)
    assert storage.saved() == []


def test_saved_work_of_format_1_opens_whole(home):
    shutil.copytree(Path(__file__).parents[1] / "fixtures/work-1", home)
    [listed] = storage.saved()
    project = Project(listed["key"])
    assert (project.view()["step"], project.view()["answered"]) == ("questions", 1)
    assert project.model.hyphenate_words(["pelota", "calle"]) == ["pelo-ta", "ca-lle"]
    path = home / listed["key"] / "work.json"
    path.write_text(json.dumps({"format": 99}))
    with pytest.raises(HyphenatorError, match="upgrade"):
        Project(listed["key"])


def test_the_bundle_does_the_main_job_without_python(tmp_path):
    run(sys.executable, ROOT / "packaging/bundle.py", tmp_path, timeout=600)
    program, options = tmp_path / "Hyphenator/hyphenator", {"cwd": tmp_path}
    run(program, "build", SAMPLES / "corpus.txt", "--lang", "es", "-o", "out", **options)
    run(program, "apply", "-m", "out/es.hyph", SAMPLES / "book.txt", "-o", "b.txt", **options)
    run(program, "review", "-m", "out/es.hyph", "-o", "questions.docx", **options)
    assert (tmp_path / "b.txt").read_text("utf-8").count("\xad") > 200
    assert run(program, "split", "-m", "en-US", "table", **options) == "ta-ble\n"
    with running_app(tmp_path / "home", [program]) as address:
        assert status(address + "tiles.js") == status(address + "home", b"") == 200
