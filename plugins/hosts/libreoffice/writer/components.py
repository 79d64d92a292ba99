"""What LibreOffice calls: the handler of the menu's addresses, and the job for each new window."""

from __future__ import annotations

from typing import Any

import uno
import unohelper
from com.sun.star.frame import XDispatch, XDispatchProvider
from com.sun.star.lang import XInitialization
from com.sun.star.task import XJob
from com.sun.star.ui import XContextMenuInterceptor

from .menu import HANDLER, JOB, PROTOCOL, label, titles
from .office import Office, Uno, enum, is_a
from .translation import speak

_CORRECT = PROTOCOL + "correct"


def _speak_as(office: Office) -> None:
    speak(office.settings("Setup/L10N").ooLocale or "")


class Handler(unohelper.Base, XInitialization, XDispatchProvider, XDispatch):  # type: ignore[misc]
    def __init__(self, context: Uno, *arguments: Uno) -> None:
        self._office, self._frame = Office(context), arguments[0] if arguments else None

    def initialize(self, arguments: tuple[Uno, ...]) -> None:
        self._frame = arguments[0]

    def queryDispatch(self, url: Uno, target: str, flags: int) -> Handler | None:
        return self if url.Protocol == PROTOCOL and url.Path in titles() else None

    def queryDispatches(self, requests: tuple[Uno, ...]) -> tuple[Handler | None, ...]:
        return tuple(self.queryDispatch(each.FeatureURL, "", 0) for each in requests)

    def dispatch(self, url: Uno, arguments: tuple[Uno, ...]) -> None:
        # Imported late, so that opening a document waits for little.
        from .commands import perform

        _speak_as(self._office)
        # A macro or another program may call from a thread of its own, where no dialog is safe.
        self._office.later(lambda: perform(self._office, self._frame, url.Path))

    def addStatusListener(self, listener: Uno, url: Uno) -> None:
        state = {"Source": self, "FeatureURL": url, "IsEnabled": True}
        listener.statusChanged(uno.createUnoStruct("com.sun.star.frame.FeatureStateEvent", **state))

    def removeStatusListener(self, listener: Uno, url: Uno) -> None:
        pass


class _ContextMenu(unohelper.Base, XContextMenuInterceptor):  # type: ignore[misc]
    def __init__(self, office: Office) -> None:
        self._office = office

    def notifyContextMenuExecute(self, event: Uno) -> Uno:
        selection, entries = event.Selection.getSelection(), event.ActionTriggerContainer
        # A window may be announced twice, and then asks twice.
        is_there = any(getattr(each, "CommandURL", "") == _CORRECT for each in entries)
        if is_there or not is_a(selection, "text.TextRanges"):
            return enum("ui.ContextMenuInterceptorAction", "IGNORED")
        _speak_as(self._office)
        entry = entries.createInstance("com.sun.star.ui.ActionTrigger")
        # As an attribute, UNO would take Text for that of a document.
        entry.setPropertyValue("Text", label("correct", titles()["correct"]))
        entry.setPropertyValue("CommandURL", _CORRECT)
        for each in (entries.createInstance("com.sun.star.ui.ActionTriggerSeparator"), entry):
            entries.insertByIndex(entries.getCount(), each)
        return enum("ui.ContextMenuInterceptorAction", "CONTINUE_MODIFIED")


class Job(unohelper.Base, XJob):  # type: ignore[misc]
    def __init__(self, context: Uno, *arguments: Uno) -> None:
        self._context_menu = _ContextMenu(Office(context))

    def execute(self, arguments: tuple[Uno, ...]) -> None:
        model: Uno = _values(_values(arguments)["Environment"]).get("Model")
        for controller in model.getControllers() if hasattr(model, "getText") else ():
            controller.registerContextMenuInterceptor(self._context_menu)


def _values(pairs: tuple[Uno, ...]) -> dict[str, Any]:
    return {each.Name: each.Value for each in pairs}


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Handler, HANDLER, ("com.sun.star.frame.ProtocolHandler",))
g_ImplementationHelper.addImplementation(Job, JOB, (JOB,))
