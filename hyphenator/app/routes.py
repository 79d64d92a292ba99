"""The server: the page's files, and its actions, one at a time."""

import threading
from collections.abc import Callable
from contextlib import ExitStack, nullcontext, suppress
from pathlib import Path

from flask import Blueprint, Flask, Response, abort, g, request, send_file
from werkzeug.exceptions import InternalServerError, RequestEntityTooLarge

from ..projects import keeping
from ..projects.assets import SHARED
from ..projects.notices import Json, shown
from ..projects.uploads import Upload
from ..support import faults, manual, page_language
from ..support.errors import HyphenatorError, holding_warnings
from ..support.templates import fill
from ..support.translation import _, speaking
from .actions import ACTIONS, Form
from .activity import Activity
from .guard import guard
from .keeper import Keeper

LARGEST_UPLOAD = 200 << 20
MOST_FILES = 20_000
# Windows takes these from its registry, where they are often wrong.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".html": "text/html"}
_PAGE = Path(__file__).parent / "page"
_FILES = {path.name: path for path in _PAGE.iterdir() if path.suffix in _TYPES} | SHARED


def create_app(token: str, stop: Callable[[], None], keeper: Keeper | None = None) -> Flask:
    app = Flask(__name__, static_folder=None)
    page = Blueprint("page", __name__, url_prefix=f"/{token}")
    app.config.update(
        MAX_CONTENT_LENGTH=LARGEST_UPLOAD,
        MAX_FORM_MEMORY_SIZE=LARGEST_UPLOAD,
        MAX_FORM_PARTS=MOST_FILES,
    )
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app, token)
    activity = Activity()
    place = {"key": ""}  # the language that the page showed last

    @app.before_request
    def choose_language() -> None:
        accepted = [tag for tag, weight in request.accept_languages if weight]
        g.language = ExitStack()
        g.language.enter_context(speaking(page_language.preferred(accepted)))

    @app.teardown_request
    def drop_language(error: BaseException | None) -> None:
        g.pop("language", ExitStack()).close()

    @page.post("/<name>")
    def act(name: str) -> tuple[Json, int]:
        action = ACTIONS.get(name) or abort(404)
        waiting = keeper.waiting_for(request.form.get("key", "")) if keeper else nullcontext()
        with waiting, activity.running(), holding_warnings() as caveats:
            sent = request.files.getlist("files")
            form = Form(request.form, [Upload(each.filename or "", each.read()) for each in sent])
            try:
                reply = action(form)
                notices = {str(each): each for each in caveats}.values()
                reply["notices"] = list(map(shown, notices))
            except HyphenatorError as error:
                reply = {"error": shown(error)}
            if "step" in reply:
                place["key"] = reply.get("key", "")
            if ticket := form.text("ticket"):
                activity.outcome = {ticket: reply}
        return reply, 400 if "error" in reply else 200

    @page.post("/patterns")
    def patterns() -> Json:
        """Beside the actions, so that the next correction need not wait for it."""
        with suppress(HyphenatorError):  # the action that needs them will say why
            keeping.learn(request.form.get("key", ""))
        return {}

    @page.post("/progress")
    def progress() -> Json:
        state = activity.progress
        if "label" in state:
            state["label"] = _(str(state["label"]))
        return {**state, "limit": LARGEST_UPLOAD}

    @page.post("/page-language")
    def switch() -> tuple[Json, int]:
        try:
            page_language.remember(request.form.get("language", ""))
        except HyphenatorError as error:
            return {"error": shown(error)}, 400
        return {}, 200

    @page.post("/place")
    def last_place() -> Json:
        return place

    @page.post("/outcome")
    def outcome() -> Json:
        return activity.outcome.get(request.form.get("ticket", ""), {})

    @page.post("/cancel")
    def cancel() -> Json:
        activity.cancelled.set()
        return {}

    @page.post("/quit")
    def leave() -> Json:
        threading.Timer(0.3, stop).start()  # after the reply has gone
        return {}

    @page.get("/")
    def index() -> str:
        return fill(__file__, "page/index.html", catalogue=page_language.view())

    @page.get("/<name>")
    def file(name: str) -> Response:
        path = _FILES.get(name) or abort(404)
        return send_file(path, _TYPES[path.suffix])

    @page.get("/manual/<name>")
    def manual_page(name: str) -> Response:
        source = manual.sources().get(name) or abort(404)
        return Response(manual.rendered(source), mimetype=_TYPES[Path(name).suffix])

    @page.get("/samples/<name>")
    def sample(name: str) -> Response:
        return send_file(manual.samples().get(name) or abort(404), as_attachment=True)

    @app.errorhandler(InternalServerError)
    def failed(error: InternalServerError) -> tuple[Json, int]:
        sentences = [_("Something went wrong. Your work is saved.")]
        sentences += faults.reported(error.original_exception or error)
        return {"error": {"text": " ".join(sentences)}}, 500

    @app.errorhandler(RequestEntityTooLarge)
    def too_large(error: Exception) -> tuple[Json, int]:
        if (request.content_length or 0) > LARGEST_UPLOAD:
            message = _("That is over the limit of {megabytes} MB. Send less at once.")
        else:
            message = _("That is over the limit of {files:,} files. Send fewer at once.")
        text = message.format(megabytes=LARGEST_UPLOAD >> 20, files=MOST_FILES)
        return {"error": shown(HyphenatorError(text))}, 413

    app.register_blueprint(page)
    return app
