"""The hyphenation dictionaries that are installed, ours or not."""

from __future__ import annotations

import json
import re
from functools import cached_property
from typing import Any, NamedTuple

from .office import Office, locale_of, tag_of

_OURS = "Hyphenator_"
_FACTS = "language.json"
_RESPELLING = re.compile(rb"/\S*=")


class Choice(NamedTuple):
    tag: str
    label: str


class Dictionaries:
    def __init__(self, office: Office) -> None:
        self._office = office
        self.hyphenator = office.create("linguistic2.LinguServiceManager").getHyphenator()
        self.tags = set(map(tag_of, self.hyphenator.getLocales()))
        self._facts: dict[str, dict[str, Any]] = {}
        self._families: list[tuple[str, ...]] = []
        self._files: dict[str, str] = {}
        self._respells: dict[str, bool] = {}
        self.our_tags: list[str] = []
        listed = office.settings("Office.Linguistic/ServiceManager/Dictionaries")
        for name in sorted(listed.getElementNames(), key=lambda each: not each.startswith(_OURS)):
            entry = listed.getByName(name)
            tags = tuple(dict.fromkeys(tag for tag in entry.Locales or () if tag in self.tags))
            if entry.Format == "DICT_HYPH" and tags and entry.Locations:
                self._families.append(tags)
                self._files.setdefault(tags[0], entry.Locations[0])
                if name.startswith(_OURS):
                    self.our_tags.append(tags[0])

    def family(self, tag: str) -> tuple[str, ...]:
        """The tags that share this one's dictionary, and so its mistakes."""
        return next((tags for tags in self._families if tag in tags), (tag,))

    def _facts_of(self, tag: str) -> dict[str, Any]:
        """What one of our extensions says of its language. An older one says nothing."""
        own = self.family(tag)[0]
        if own not in self._facts:
            try:
                path = self._office.path(self._files[own]).with_name(_FACTS)
                self._facts[own] = dict(json.loads(path.read_text("utf-8")))
            except (KeyError, OSError, TypeError, ValueError):
                self._facts[own] = {}
        return self._facts[own]

    def doubts(self, tag: str) -> dict[str, int]:
        """By word: the chance in 100 that its least sure break is wrong."""
        return dict(self._facts_of(tag).get("doubts", {}))

    def house(self, tag: str) -> dict[str, Any]:
        """The house rules that are settings of a paragraph."""
        return dict(self._facts_of(tag).get("house", {}))

    def may_respell(self, tag: str) -> bool:
        """Whether a break may change letters, as in Hungarian. It may, if we cannot tell."""
        if tag not in self._respells:
            try:
                patterns = self._office.path(self._files[self.family(tag)[0]]).read_bytes()
                self._respells[tag] = _RESPELLING.search(patterns) is not None
            except (KeyError, OSError):
                self._respells[tag] = True
        return self._respells[tag]

    @cached_property
    def _locale_data(self) -> Any:
        return self._office.create("i18n.LocaleData")

    def label(self, tag: str) -> str:
        # For a language that it does not know, LibreOffice answers with English.
        known = self._locale_data.getLanguageCountryInfo(locale_of(tag))
        is_known = known.Language == tag.partition("-")[0]
        name = self._facts_of(tag).get("name") or (known.LanguageDefaultName if is_known else "")
        return f"{name} ({tag})" if name and name != tag else tag

    def choices(self, current: str) -> list[Choice]:
        """Ours first, each once: under the `current` tag, if it serves that."""
        families = [self.family(tag) for tag in self.our_tags]
        ours = {current if current in tags else tags[0] for tags in families}
        others = self.tags.difference(*families)
        return [
            choice
            for tags in (ours, others)
            for choice in sorted(
                (Choice(tag, self.label(tag)) for tag in tags), key=lambda each: each.label.lower()
            )
        ]
