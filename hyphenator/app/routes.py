"""What the page can ask for. Each route is a call into `projects`."""

import base64
import threading
from collections.abc import Callable
from functools import lru_cache, wraps
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, abort, request, send_file
from werkzeug.exceptions import RequestEntityTooLarge

from ..projects import delivery, storage
from ..projects.assets import SHARED
from ..projects.project import Project, dictionaries
from ..projects.uploads import Upload
from ..support.errors import HyphenatorError, holding_warnings, with_flags
from .activity import Activity
from .guard import guard

LARGEST_UPLOAD = 200 << 20
_FILES = {path.name: path for path in (Path(__file__).parent / "page").iterdir()} | SHARED
# Windows takes these from its registry, where they are often wrong.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}

Reply = dict[str, Any]


def create_app(token: str, stop: Callable[[], None]) -> Flask:
    app, page = (
        Flask(__name__, static_folder=None),
        Blueprint("page", __name__, url_prefix=f"/{token}"),
    )
    app.config.update(MAX_CONTENT_LENGTH=LARGEST_UPLOAD, MAX_FORM_PARTS=20_000)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app, token)
    activity, project = Activity(), lru_cache(2)(Project)

    def action(function: Callable[..., Reply]) -> None:
        """One at a time, with the library's warnings and errors in the reply."""

        @page.post(f"/{function.__name__}")
        @wraps(function)
        def run() -> Reply | tuple[Reply, int]:
            try:
                with activity.running(), holding_warnings() as caveats:
                    return {**function(request.form), "caveats": list(map(with_flags, caveats))}
            except HyphenatorError as error:
                return {"error": with_flags(error)}, 400

    def uploads() -> list[Upload]:
        return [Upload(each.filename or "", each.read()) for each in request.files.getlist("files")]

    def viewed(chosen: Project, step: str | None = None) -> Reply:
        return chosen.view(step) | {"programs": delivery.programs(chosen)}

    @action
    def home(form: Any) -> Reply:
        return {"saved": storage.saved(), "dictionaries": dictionaries(), "limit": LARGEST_UPLOAD}

    @action
    def learn(form: Any) -> Reply:
        made = Project.from_uploads(form["name"], form["tag"], uploads(), form.get("encoding"))
        return viewed(project(made.key))

    @action
    def dictionary(form: Any) -> Reply:
        return viewed(project(Project.from_dictionary(form["name"], form["tag"]).key))

    @action
    def delete(form: Any) -> Reply:
        storage.delete(form["key"])
        project.cache_clear()
        return {}

    @action
    def view(form: Any) -> Reply:
        return viewed(project(form["key"]), form.get("step"))

    @action
    def move(form: Any) -> Reply:
        project(form["key"]).move(form["letter"], form["kind"])
        return viewed(project(form["key"]))

    @action
    def answer(form: Any) -> Reply:
        project(form["key"]).answer(form["word"])
        return viewed(project(form["key"]))

    @action
    def skip(form: Any) -> Reply:
        project(form["key"]).skip()
        return viewed(project(form["key"]))

    @action
    def undo(form: Any) -> Reply:
        project(form["key"]).undo()
        return viewed(project(form["key"]))

    @action
    def style(form: Any) -> Reply:
        minimums = (form.get(side, 0, int) for side in ("left", "right"))
        project(form["key"]).set_style(form["exceptions"], *minimums)
        return viewed(project(form["key"]))

    @action
    def attempt(form: Any) -> Reply:
        return {"parts": project(form["key"]).tried(form["text"])}

    @action
    def download(form: Any) -> Reply:
        return _sent(delivery.file_for(project(form["key"]), form["program"]))

    @action
    def install(form: Any) -> Reply:
        return {"lines": delivery.installed(project(form["key"]), form["program"])}

    @action
    def document(form: Any) -> Reply:
        upload = next(iter(uploads()), None) or abort(400)
        options = (form.get(name, "") for name in ("encoding", "only", "skip"))
        return _sent(delivery.hyphenated(project(form["key"]), upload, *options))

    @page.post("/progress")
    def progress() -> Reply:
        return activity.progress

    @page.post("/cancel")
    def cancel() -> Reply:
        activity.cancelled.set()
        return {}

    @page.post("/quit")
    def leave() -> Reply:
        threading.Timer(0.3, stop).start()  # after the reply has gone
        return {}

    @page.get("/")
    @page.get("/<name>")
    def file(name: str = "index.html") -> Response:
        path = _FILES.get(name) or abort(404)
        return send_file(path, _TYPES[path.suffix])

    @app.errorhandler(RequestEntityTooLarge)
    def too_large(_: Exception) -> tuple[Reply, int]:
        return {
            "error": f"that is over the limit of {LARGEST_UPLOAD >> 20} MB; send less at once"
        }, 413

    app.register_blueprint(page)
    return app


def _sent(download: delivery.Download) -> Reply:
    return {**download._asdict(), "data": base64.b64encode(download.data).decode()}
