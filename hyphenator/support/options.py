"""Declaring an option once, for the function's signature, its docstring and the command line."""

import inspect
import os
from collections.abc import Callable, Collection, Mapping
from dataclasses import MISSING, dataclass, field, fields
from functools import wraps
from pathlib import Path
from typing import Any, Self, TypeVar, cast

from .errors import HyphenatorError
from .files import expanded

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Option:
    help: str
    metavar: str | None = None
    default: Any = None  # False makes a switch, and () a list
    kind: Callable[[str], Any] = str
    choices: Collection[str] = ()
    lowest: float | None = None
    highest: float | None = None
    is_text: bool = False  # a string is the whole value, not one item of a list

    def checked(self, name: str, value: Any) -> Any:
        if self.default == () and not self.is_text:
            listed = [value] if isinstance(value, str | os.PathLike) else list(value or ())
            return expanded(listed) if self.kind is Path else listed
        if value is None:
            return value
        if self.choices and value not in self.choices:
            choices = ", ".join(self.choices)
            raise HyphenatorError(f"`{flag(name)}` takes one of {choices}, not {value!r}")
        if self.lowest is not None and not self.lowest <= value <= (self.highest or value):
            limit = f" to {self.highest}" if self.highest else ""
            raise HyphenatorError(f"`{flag(name)}` takes a number from {self.lowest}{limit}")
        return value


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def option(help: str, metavar: str | None = None, default: Any = None, **more: Any) -> Any:
    """A field of an `Options` class."""
    return field(default=default, metadata={Option: Option(help, metavar, default, **more)})


@dataclass(frozen=True, kw_only=True)
class Options:
    """Values that are checked before any work starts."""

    encoding: str | None = option("the code page of files that are not Unicode, as cp1252", "NAME")

    def __post_init__(self) -> None:
        for name, each in self.declared().items():
            object.__setattr__(self, name, each.checked(name, getattr(self, name)))

    @classmethod
    def declared(cls) -> dict[str, Option]:
        return {each.name: each.metadata[Option] for each in fields(cls) if each.metadata}

    @classmethod
    def among(cls, given: Mapping[str, Any], **more: Any) -> Self:
        return cls(**{name: given[name] for name in cls.declared() if name in given}, **more)


def takes(options: Mapping[str, Option]) -> Callable[[Function], Function]:
    """Spell out a function's `**options` in its signature and its docstring."""

    def decorate(function: Function) -> Function:
        signature = inspect.signature(function)
        own = {k: each for k, each in signature.parameters.items() if each.kind != each.VAR_KEYWORD}
        keywords = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=each.default)
            if each.default is not MISSING
            else inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY)
            for name, each in options.items()
            if name not in own
        ]
        signature = signature.replace(parameters=[*own.values(), *keywords])

        @wraps(function)
        def call(*arguments: Any, **given: Any) -> Any:
            signature.bind(*arguments, **given)
            return function(*arguments, **given)

        text = inspect.getdoc(function) or ""
        lines = "".join(f"\n{name}: {each.help}." for name, each in options.items())
        call.__doc__ = text + ("" if "\n\n" in text else "\n") + lines
        vars(call).update(__signature__=signature, _options=options)
        return cast(Function, call)

    return decorate


def options_of(function: Callable[..., Any]) -> Mapping[str, Option]:
    options: Mapping[str, Option] = vars(function)["_options"]
    return options
