"""The real Firefox, driven by WebDriver BiDi, and kept from every network."""

import itertools
import json
import os
import re
import subprocess
import time
from contextlib import contextmanager

from websockets.sync.client import connect

from .machine import program

KEYS = {
    "Backspace": "\ue003",
    "Tab": "\ue004",
    "Control": "\ue009",
    "Enter": "\ue007",
    "Space": " ",
    "ArrowRight": "\ue014",
    "ArrowDown": "\ue015",
}
_QUIET = {
    "network.dns.disabled": True,
    "network.dns.disablePrefetch": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "app.normandy.enabled": False,
    "app.update.disabledForTesting": True,
    "browser.newtabpage.enabled": False,
    "browser.region.network.url": "",
    "browser.region.update.enabled": False,
    "browser.safebrowsing.downloads.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "toolkit.telemetry.enabled": False,
    "browser.download.folderList": 2,
    "browser.download.alwaysOpenPanel": False,
}


@contextmanager
def firefox(folder, width):
    """A page. Downloads go to `folder`."""
    (profile := folder / "profile").mkdir(parents=True)
    settings = _QUIET | {"browser.download.dir": str(folder)}
    lines = (
        f"user_pref({json.dumps(key)}, {json.dumps(each)});\n" for key, each in settings.items()
    )
    (profile / "user.js").write_text("".join(lines))
    command = [program("firefox-esr"), "--headless", "--no-remote", "--profile", profile]
    command += ["--remote-debugging-port", "0", "about:blank"]
    # With this set, it ends itself sooner than connect to another computer.
    environment = {**os.environ, "HOME": str(folder), "MOZ_DISABLE_NONLOCAL_CONNECTIONS": "1"}
    with (
        open(folder / "firefox.log", "w") as log,
        subprocess.Popen(command, stdout=log, stderr=log, env=environment) as process,
    ):
        try:
            address = until(
                lambda: re.search(r"ws://\S+(?=\s)", (folder / "firefox.log").read_text())
            )
            with connect(address[0] + "/session", proxy=None, max_size=None) as socket:
                yield Page(socket, width)
        finally:
            process.terminate()


def until(find, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return found


class Page:
    def __init__(self, socket, width):
        self._socket, self._numbers, self.faults = socket, itertools.count(), []
        self._call("session.new", capabilities={})
        self._call("session.subscribe", events=["log.entryAdded"])
        self._context = self._call("browsingContext.create", type="tab")["context"]
        viewport = {"width": width, "height": 800}
        self._call("browsingContext.setViewport", context=self._context, viewport=viewport)

    def _call(self, method, **parameters):
        number = next(self._numbers)
        self._socket.send(json.dumps({"id": number, "method": method, "params": parameters}))
        while (message := json.loads(self._socket.recv(120))).get("id") != number:
            if message["params"].get("level") == "error":
                self.faults.append(message["params"]["text"])
        assert message["type"] == "success", message
        return message["result"]

    def goto(self, address):
        self._call("browsingContext.navigate", context=self._context, url=address, wait="complete")

    def _evaluated(self, code):
        target = {"context": self._context}
        reply = self._call("script.evaluate", expression=code, target=target, awaitPromise=True)
        assert reply["type"] == "success", reply
        return reply["result"]

    def value(self, code):
        return self._evaluated(code).get("value")

    def text(self, selector):
        return self.value(f"document.querySelector({json.dumps(selector)})?.textContent ?? ''")

    def press(self, *keys):
        """Each is a sign, or a name in `KEYS`."""
        actions = [
            {"type": kind, "value": KEYS.get(key, key)}
            for key in keys
            for kind in ("keyDown", "keyUp")
        ]
        self._perform("key", actions)

    def press_together(self, *keys):
        steps = [("keyDown", key) for key in keys] + [("keyUp", key) for key in reversed(keys)]
        self._perform("key", [{"type": kind, "value": KEYS.get(key, key)} for kind, key in steps])

    def drag(self, *points):
        first, *rest = ({"type": "pointerMove", "x": x, "y": y} for x, y in points)
        down, up = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
        self._perform("pointer", [first, down, *rest, up])

    def _perform(self, device, actions):
        source = {"type": device, "id": device, "actions": actions}
        self._call("input.performActions", context=self._context, actions=[source])

    def tab_to(self, selector):
        for _ in range(100):
            if self.value(f"document.activeElement.matches({json.dumps(selector)})"):
                return
            self.press("Tab")
        raise AssertionError(f"Tab never reaches {selector}")

    def choose_file(self, selector, path):
        """In place of the system's own dialog."""
        element = self._evaluated(f"document.querySelector({json.dumps(selector)})")
        self._call("input.setFiles", context=self._context, element=element, files=[str(path)])
