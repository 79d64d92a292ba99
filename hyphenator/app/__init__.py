"""Private: one page in the browser, served to this computer alone."""

import logging
import secrets
import threading
import webbrowser
from collections.abc import Callable

from waitress.server import create_server

from .routes import LARGEST_UPLOAD, create_app

_HOST = "127.0.0.1"


def serve(announce: Callable[[str], object], opens_browser: bool) -> None:
    """Runs until the page's Quit button is pressed, or the process is interrupted."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a busy moment is no news
    token, has_quit = secrets.token_urlsafe(24), threading.Event()
    app = create_app(token, has_quit.set)
    # Flask's own limit comes first, so that the page gets a message and not a closed connection.
    server = create_server(app, host=_HOST, port=0, max_request_body_size=20 * LARGEST_UPLOAD)
    app.config["ADDRESS"] = f"{_HOST}:{server.effective_port}"  # type: ignore[union-attr]
    address = f"http://{app.config['ADDRESS']}/{token}/"
    threading.Thread(target=server.run, daemon=True).start()
    announce(address)
    if opens_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    # Windows lets Ctrl+C through only between waits.
    while not has_quit.wait(0.5):
        pass


def launch() -> None:
    """For a launcher with no console."""
    serve(print, opens_browser=True)
