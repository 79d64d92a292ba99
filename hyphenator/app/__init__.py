"""Private: one page in the browser, served to this computer alone."""

import gc
import logging
import os
import secrets
import sys
import threading
import webbrowser
from collections.abc import Callable
from typing import TYPE_CHECKING

from ..support.bundled import hide_bundled_libraries
from ..support.errors import HyphenatorError
from ..support.paths import reachable
from ..support.translation import _
from .alerts import alert, in_users_language

if TYPE_CHECKING:
    from .keeper import Keeper

_HOST = "127.0.0.1"
_LONGEST_CAUSE = 400  # letters; NumPy's fills a screen


def serve(
    announce: Callable[[str], object],
    opens_browser: bool,
    project: str | None = None,
    complain: Callable[[str], object] = print,
) -> None:
    """Runs until the page's Quit button is pressed, or the process is interrupted.

    If the app is running already, this only brings it up.
    """
    from ..projects.instance import claimed  # not before `launch` has set NumPy up
    from ..projects.storage import open_last, open_next
    from .keeper import Keeper

    threading.excepthook = _log_thread_error
    has_quit, keeper = threading.Event(), Keeper()
    if project:
        open_next(project)
    with claimed(lambda: _start(has_quit.set, keeper)) as (address, is_ours):
        announce(address)
        if opens_browser:
            if not (is_ours or project):
                open_last()
            hide_bundled_libraries()
            threading.Thread(target=_browse, args=[address, complain], daemon=is_ours).start()
        # Windows lets Ctrl+C through only between waits.
        try:
            while is_ours and not has_quit.wait(0.5):
                pass
        finally:
            keeper.finish()


def _browse(address: str, complain: Callable[[str], object]) -> None:
    if not webbrowser.open(address):
        with in_users_language():
            message = _("Hyphenator is running, but found no web browser. Open one, and go to:")
            hint = [_("Ctrl+C copies this message.")] * (complain is alert and os.name == "nt")
        complain("\n\n".join([message, address, *hint]))


def _start(stop: Callable[[], None], keeper: "Keeper") -> str:
    from waitress.server import create_server

    from .routes import LARGEST_UPLOAD, create_app

    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a busy moment is no news
    token = secrets.token_urlsafe(24)
    app = create_app(token, stop, keeper)
    # Flask's own limit comes first, so that the page gets a message and not a closed connection.
    server = create_server(
        app, host=_HOST, port=0, threads=8, max_request_body_size=20 * LARGEST_UPLOAD
    )
    app.config["ADDRESS"] = f"{_HOST}:{server.effective_port}"  # type: ignore[union-attr]
    threading.Thread(target=server.run, daemon=True).start()
    return f"http://{app.config['ADDRESS']}/{token}/"


def _log_thread_error(fault: threading.ExceptHookArgs) -> None:
    from ..support import faults

    if fault.exc_value:
        faults.reported(fault.exc_value)
    threading.__excepthook__(fault)


def launch() -> int:
    """For a launcher with no console, which may name a project or a `.hyphenator` file.

    It tunes the process as the command line does.
    """
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    project = reachable(sys.argv[1]) if sys.argv[1:] else None
    try:
        serve(print, opens_browser=True, project=project, complain=alert)
    except Exception as error:
        with in_users_language():
            alert("\n\n".join([_("Hyphenator cannot start."), *_reasons(error)]))
        return 1
    return 0


def _reasons(error: Exception) -> list[str]:
    from ..support import faults

    if isinstance(error, HyphenatorError):
        from ..projects.notices import shown

        return [shown(error)["text"]]
    advice = [_("Installing it again may help.")] * isinstance(error, ImportError)
    cause = f"{type(error).__name__}: {str(error).strip()[-_LONGEST_CAUSE:]}"
    return [cause, *advice, *faults.reported(error)]
