"""The real Writer on a screen of its own, with a fresh profile, and a user to work it."""

import json
import os
import select
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from hyphenator_plugins.hosts.libreoffice.writer.menu import PROTOCOL

from hyphenator.model.archive import zip_bytes

from .machine import is_root, pdf_lines, program, require, run

NOBODY = 65534
SYSTEM_PYTHON = shutil.which("office-python") or "/usr/bin/python3"  # see .ci/newer-libreoffice
_PATIENCE = 30
_FILTERS = {"pdf": "writer_pdf_Export", "docx": "MS Word 2007 XML", "odt": "writer8"}
_NO_GREETINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Misc">
<prop oor:name="ShowTipOfTheDay"><value>false</value></prop>
<prop oor:name="UseSystemFileDialog"><value>false</value></prop></item>
<item oor:path="/org.openoffice.Setup/Product">
<prop oor:name="ooSetupLastVersion"><value>99.9</value></prop></item></oor:items>"""
# An extension for `Driver.run_inside`.
PROBE = zip_bytes(
    {
        "META-INF/manifest.xml": b"""<manifest:manifest
 xmlns:manifest="http://openoffice.org/2001/manifest"><manifest:file-entry
 manifest:media-type="application/vnd.sun.star.uno-component;type=Python"
 manifest:full-path="probe.py"/></manifest:manifest>""",
        "probe.py": b"""import unohelper
class Probe(unohelper.Base):
    def __init__(self, context, code):
        globals()["context"] = context
        exec(code, globals())
g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Probe, "tests.Probe", ("tests.Probe",))
""",
    }
)


@contextmanager
def ordinary_user():
    """An empty home, and how to run programs as its owner: unopkg refuses root."""
    program("unopkg")
    require(os.path.exists(SYSTEM_PYTHON), "Debian's Python with UNO")
    with tempfile.TemporaryDirectory() as home:
        options = {"env": {"HOME": home, "PATH": os.defpath, "LC_ALL": "C.UTF-8"}, "cwd": home}
        if is_root():
            os.chown(home, NOBODY, NOBODY)
            options |= {"user": NOBODY, "group": NOBODY, "extra_groups": []}
        yield Path(home), options


@contextmanager
def _running(command, ending=signal.SIGKILL, **options):
    with subprocess.Popen(command, start_new_session=True, **options) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, ending)


@contextmanager
def running_writer(extensions):
    require(os.path.exists(SYSTEM_PYTHON), "Debian's Python with UNO")
    require(subprocess.run([SYSTEM_PYTHON, "-c", "import uno"]).returncode == 0, "python3-uno")
    screen = [program("Xvfb"), "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp"]
    quiet = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with (
        ordinary_user() as (home, options),
        _running(screen, signal.SIGTERM, **quiet) as server,
    ):
        run(program("unopkg"), "add", *(shutil.copy(each, home) for each in extensions), **options)
        (home / ".config/libreoffice/4/user/registrymodifications.xcu").write_text(_NO_GREETINGS)
        options["env"] |= {
            "DISPLAY": ":" + server.stdout.readline().strip(),
            "SAL_USE_VCLPLUGIN": "gen",
        }
        writer = Writer(home, options)
        with writer.processes:
            writer.start()
            yield writer


def is_waiting(shown):
    """Whether a dialog is whole, and is not the one that shows progress."""
    return bool(shown and shown["buttons"] and not shown["is_progress"])


class Writer:
    """Also has the methods of `writer_driver.Driver`."""

    def __init__(self, home, options):
        self.home, self.options, self.processes = home, options, ExitStack()
        self._opened = 0

    def start(self):
        script = shutil.copy(Path(__file__).with_name("writer_driver.py"), self.home)
        accept = f"--accept=pipe,name={self.home.name};urp;"
        office = [program("soffice"), "--norestore", "--nologo", "--nodefault", accept]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self._office = self.processes.enter_context(_running(office, **self.options))
        driver = _running([SYSTEM_PYTHON, script, self.home.name], **pipes, **self.options)
        self._driver = self.processes.enter_context(driver)

    def restart(self):
        self.quit()
        self._office.wait(_PATIENCE)
        self.processes.close()
        self.start()

    def _call(self, *request):
        print(json.dumps(request), file=self._driver.stdin, flush=True)
        # An office that hangs must fail the test, and not hold up all the others.
        assert select.select([self._driver.stdout], [], [], 2 * _PATIENCE)[0], request
        answer = json.loads(self._driver.stdout.readline())
        assert "error" not in answer, answer["error"]
        return answer["result"]

    def __getattr__(self, method):
        return lambda *arguments: self._call(method, *arguments)

    def open(self, content, suffix="fodt", read_only=False):
        self._opened += 1
        path = self.home / f"book{self._opened}.{suffix}"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        if "user" in self.options:
            os.chown(path, NOBODY, NOBODY)
        self._call("open", path.as_uri(), read_only)

    def saved(self, suffix):
        path = self.home / f"saved.{suffix}"
        self.store(path.as_uri(), _FILTERS.get(suffix, "OpenDocument Text Flat XML"))
        return path

    def printed_lines(self):
        return pdf_lines(self.saved("pdf"))

    def wait(self, is_wanted):
        deadline = time.monotonic() + _PATIENCE
        while not is_wanted(shown := self.look()):
            assert time.monotonic() < deadline, shown
            time.sleep(0.02)
        return shown

    def dialog(self, unlike=None):
        """The next that waits for the user."""

        def is_ready(shown):
            return is_waiting(shown) and shown != unlike and shown == self.look()

        return self.wait(is_ready)

    def command(self, name):
        self.dispatch(PROTOCOL + name)
        return self.dialog()

    def answer(self, button):
        """Returns the dialog that follows."""
        before = self.look()
        self.press(button)
        return self.dialog(unlike=before)

    def close(self, button="OK"):
        """The last dialog, whose text it returns."""
        text = self.dialog()["text"]
        self.press(button)
        self.wait(lambda shown: shown is None)
        assert "Traceback" not in text, text
        return text

    def told(self, name):
        self.command(name)
        return self.close()

    def hyphenate(self, language):
        self.command("hyphenate")
        self.choose(language)
        self.answer("OK")
        return self.close()
