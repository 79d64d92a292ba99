"""Private: one page in the browser, served to this computer alone."""

import gc
import logging
import os
import secrets
import threading
import webbrowser
from collections.abc import Callable
from typing import TYPE_CHECKING

from ..support.bundled import hide_bundled_libraries

if TYPE_CHECKING:
    from .keeper import Keeper

_HOST = "127.0.0.1"


def serve(
    announce: Callable[[str], object], opens_browser: bool, project: str | None = None
) -> None:
    """Runs until the page's Quit button is pressed, or the process is interrupted.

    If the app is running already, this only brings it up.
    """
    from ..projects.instance import claimed  # not before `launch` has set NumPy up
    from ..projects.storage import open_next
    from .keeper import Keeper

    has_quit, keeper = threading.Event(), Keeper()
    if project:
        open_next(project)
    with claimed(lambda: _start(has_quit.set, keeper)) as (address, is_ours):
        announce(address)
        if opens_browser:
            hide_bundled_libraries()
            threading.Thread(target=webbrowser.open, args=[address], daemon=is_ours).start()
        # Windows lets Ctrl+C through only between waits.
        try:
            while is_ours and not has_quit.wait(0.5):
                pass
        finally:
            keeper.finish()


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


def launch() -> None:
    """For a launcher with no console. It tunes the process as the command line does."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    serve(print, opens_browser=True)
