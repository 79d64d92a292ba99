"""Run by LibreOffice's own Python: a user's hands and eyes. A line of JSON in, and one out."""

import json
import sys
import time
import traceback
from concurrent.futures import Future

import uno
import unohelper
from com.sun.star.accessibility import AccessibleRole as Role
from com.sun.star.accessibility.AccessibleStateType import SELECTED, SHOWING
from com.sun.star.awt import XCallback
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException, Locale
from com.sun.star.uno import RuntimeException

PATIENCE = 30
FILE_NAME = (Role.COMBO_BOX, "File name:")
DIALOGS = (Role.DIALOG, Role.ALERT, Role.FILE_CHOOSER)


def wait_for(look):
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        assert time.monotonic() < deadline, "it never came"
        time.sleep(0.02)
    return found


def named(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def descendants(context):
    for number in range(context.getAccessibleChildCount()):
        child = context.getAccessibleChild(number).getAccessibleContext()
        yield child
        if child.getAccessibleRole() not in (Role.TABLE, Role.TREE, Role.COMBO_BOX):
            yield from descendants(child)


def has_state(context, state):
    states = context.getAccessibleStateSet()
    return bool(states & state) if isinstance(states, int) else states.contains(state)


class Turn(unohelper.Base, XCallback):
    def __init__(self, work):
        self.work, self.outcome = work, Future()

    def notify(self, data):
        try:
            self.outcome.set_result(self.work())
        except Exception as error:
            self.outcome.set_exception(error)


class Driver:
    def __init__(self, pipe):
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")

        def connect():
            try:
                return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            except NoConnectException:
                return None

        self.context = wait_for(connect)
        self.desktop, self.toolkit = self.create("frame.Desktop"), self.create("awt.Toolkit")
        self.document = None

    def create(self, name):
        manager = self.context.ServiceManager
        return manager.createInstanceWithContext("com.sun.star." + name, self.context)

    def evaluate(self, code):
        """For what only one test needs to know or do."""
        document = self.document
        view = document.CurrentController if document else None
        return eval(code, {**globals(), "driver": self, "document": document, "view": view})

    def run_inside(self, code):
        """In the office's own Python, where the menu runs. Needs the extension `PROBE`."""
        manager = self.context.ServiceManager
        assert manager.createInstanceWithArgumentsAndContext("tests.Probe", (code,), self.context)

    def open(self, url, read_only):
        earlier = self.document
        options = named(ReadOnly=read_only)
        self.document = self.desktop.loadComponentFromURL(url, "_blank", 0, options)
        self.document.CurrentController.Frame.ContainerWindow.setPosSize(0, 0, 1280, 800, 15)
        if earlier:
            earlier.close(True)

    def store(self, url, kind):
        self.document.storeToURL(url, named(FilterName=kind))

    def put_cursor(self, text, select):
        search = self.document.createSearchDescriptor()
        search.SearchString, search.SearchCaseSensitive = text, True
        found = self.document.findFirst(search)
        self.document.CurrentController.select(found if select else found.Start)

    def dispatch(self, url):
        frame = self.document.CurrentController.Frame
        self.create("frame.DispatchHelper").executeDispatch(frame, url, "", 0, ())

    def wait_for_turn(self, work=lambda: None):
        """Until LibreOffice's own thread is free, as for a click. `work` then runs on it."""
        turn = Turn(work)
        self.create("awt.AsyncCallback").addCallback(turn, None)
        return turn.outcome.result(PATIENCE)

    def breaks(self, word, language, region):
        hyphenator = self.create("linguistic2.LinguServiceManager").getHyphenator()
        found = hyphenator.createPossibleHyphens(word, Locale(language, region, ""), ())
        return found.getPossibleHyphens().replace("=", "-") if found else word

    def set_language(self, tag):
        self.set_option("Setup/L10N", "ooLocale", tag)

    def set_option(self, path, name, value):
        settings = self.create("configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationUpdateAccess",
            named(nodepath="/org.openoffice." + path),
        )
        settings.setPropertyValue(name, value)
        settings.commitChanges()

    def _controls(self, roles=DIALOGS):
        """Of the topmost dialog."""
        for number in reversed(range(self.toolkit.getTopWindowCount())):
            window = self.toolkit.getTopWindow(number)
            context = window and window.isVisible() and window.getAccessibleContext()
            if context and context.getAccessibleRole() in roles:
                return [
                    each
                    for each in descendants(context)
                    if each.getAccessibleRole() == Role.LIST_ITEM or has_state(each, SHOWING)
                ]
        return []

    def look(self):
        """What the topmost dialog shows, or None."""
        # From another thread, we could reach into a window that is half built or half gone.
        return self.wait_for_turn(self._look)

    def _look(self):
        try:
            controls = [(each.getAccessibleRole(), each) for each in self._controls()]

            def names(*roles):
                return [each.getAccessibleName() for role, each in controls if role in roles]

            items = [each for role, each in controls if role == Role.LIST_ITEM]
            shown = {
                "text": "\n".join(names(Role.LABEL, Role.STATIC)),
                "fields": [each.getText() for role, each in controls if role == Role.TEXT],
                "items": names(Role.LIST_ITEM),
                "chosen": [each.getAccessibleName() for each in items if has_state(each, SELECTED)],
                "buttons": names(Role.PUSH_BUTTON, Role.CHECK_BOX),
                "is_progress": "".join(names(Role.LABEL)).endswith("…"),
            }
        except (RuntimeException, AttributeError):  # it closed while we looked
            self.toolkit.getTopWindowCount()  # raises if the office itself is gone
            return self._look()
        return shown if controls else None

    def menu_entries(self):
        """Of the context menu, if it is open."""
        return [each.getAccessibleName() for each in self._controls((Role.POPUP_MENU,))]

    def menu_bar(self):
        frame = self.document.CurrentController.Frame
        bar = frame.LayoutManager.getElement("private:resource/menubar/menubar").XMenuBar

        def entries(menu):
            names = map(menu.getItemId, range(menu.getItemCount()))
            return {
                menu.getItemText(each).replace("~", ""): menu.getPopupMenu(each) for each in names
            }

        return {title: list(entries(menu)) for title, menu in entries(bar).items()}

    def press(self, name):
        buttons = [
            each
            for each in self._controls()
            if each.getAccessibleRole() in (Role.PUSH_BUTTON, Role.CHECK_BOX)
            and each.getAccessibleName() == name
        ]
        assert len(buttons) == 1, self.look()
        buttons[0].doAccessibleAction(0)

    def type(self, text):
        for control in self._controls():
            if control.getAccessibleRole() == Role.TEXT:
                control.setText(text)
            elif (control.getAccessibleRole(), control.getAccessibleName()) == FILE_NAME:
                next(descendants(control)).setText(text)

    def choose(self, name):
        listed = next(each for each in self._controls() if each.getAccessibleRole() == Role.LIST)
        names = [each.getAccessibleName() for each in descendants(listed)]
        listed.selectAccessibleChild(names.index(name))

    def quit(self):
        try:
            if self.document:
                self.document.close(True)
            self.desktop.terminate()
        except DisposedException:
            pass


if __name__ == "__main__":
    driver = Driver(sys.argv[1])
    for line in sys.stdin:
        method, *arguments = json.loads(line)
        try:
            print(
                json.dumps({"result": getattr(driver, method)(*arguments)}, default=repr),
                flush=True,
            )
        except Exception:
            print(json.dumps({"error": traceback.format_exc()}), flush=True)
