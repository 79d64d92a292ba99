"""The real Chromium: a page that takes the same calls as one of Firefox, and a busy browser."""

import os
import signal
import threading
import time
from contextlib import contextmanager


@contextmanager
def stalling(browser):
    """Its main process falls behind those of its pages, as on a busy machine. Needs Unix."""
    session = browser.new_browser_cdp_session()
    processes = session.send("SystemInfo.getProcessInfo")["processInfo"]
    session.detach()
    [main] = [each["id"] for each in processes if each["type"] == "browser"]
    is_over = threading.Event()

    def stall():
        while not is_over.wait(0.002):
            os.kill(main, signal.SIGSTOP)
            time.sleep(0.03)
            os.kill(main, signal.SIGCONT)

    (thread := threading.Thread(target=stall)).start()
    try:
        yield
    finally:
        is_over.set()
        thread.join()


class Page:
    def __init__(self, page):
        self._page, self.faults = page, []
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("console", lambda line: line.type == "error" and self.faults.append(line.text))
        self.goto, self.value = page.goto, page.evaluate

    def press_together(self, *keys):
        self._page.keyboard.press("+".join(keys).replace("Control", "ControlOrMeta"))

    def drag(self, *points):
        self._page.mouse.move(*points[0])
        self._page.mouse.down()
        for point in points[1:]:
            self._page.mouse.move(*point)
        self._page.mouse.up()
