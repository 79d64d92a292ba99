"""LibreOffice's user dictionaries, whose entries outrank the patterns at once."""

from __future__ import annotations

from typing import Sequence

from .office import Office, Uno, enum, locale_of, set_strings
from .translation import Refusal, _
from .words import fold, spellings


class Wordbook:
    def __init__(self, office: Office) -> None:
        self._office, self._list = office, office.create("linguistic2.DictionaryList")

    def _dictionary(self, tag: str, suffix: str = "") -> Uno:
        name = f"hyphenator-{tag}{suffix}.dic"
        if not (dictionary := self._list.getDictionaryByName(name)):
            folder = self._office.create("util.PathSettings").Dictionary_writable
            self._office.path(folder).mkdir(parents=True, exist_ok=True)
            kind = enum("linguistic2.DictionaryType", "POSITIVE")
            dictionary = self._list.createDictionary(name, locale_of(tag), kind, f"{folder}/{name}")
            self._list.addDictionary(dictionary)
        dictionary.setActive(True)
        # Or it would be off again after a restart.
        settings = self._office.settings("Office.Linguistic/General/DictionaryList", to_change=True)
        if name not in (active := settings.ActiveDictionaries or ()):
            set_strings(settings, "ActiveDictionaries", [*active, name])
            settings.commitChanges()
        return dictionary

    def set(self, word: str, tags: Sequence[str], pieces: Sequence[str] | None) -> None:
        """Replace the entries for every spelling of a word. With no pieces, only remove them."""
        # Collected, so that open documents are laid out once and not for each entry.
        self._list.beginCollectEvents()
        try:
            for tag in tags:
                self._set(self._dictionary(tag), word, tag, pieces)
        finally:
            self._list.endCollectEvents()

    def _set(self, dictionary: Uno, word: str, tag: str, pieces: Sequence[str] | None) -> None:
        # A spelling like McDonald may be left from an earlier correction.
        folded = {fold(each[0], tag) for each in spellings([word], tag)}
        old = [entry.getDictionaryWord() for entry in dictionary.getEntries()]
        old = [entry for entry in old if fold(entry.replace("=", ""), tag) in folded]
        for entry in old:
            # The user added it while checking spelling. It cannot stand beside one with breaks.
            if "=" not in entry:
                spelt = self._dictionary(tag, "-spelling")
                spelt.add(entry, False, "")
                spelt.store()
            dictionary.remove(entry)
        known = [word, *(entry.replace("=", "") for entry in old)]
        for each in spellings(pieces, tag, known) if pieces else ():
            # A last = keeps a word whole.
            if not dictionary.add("=".join(each) if each[1:] else each[0] + "=", False, ""):
                message = _(
                    "LibreOffice cannot add to its user dictionary {name}, which is full or "
                    "read-only."
                )
                raise Refusal(message.format(name=dictionary.getName()))
        dictionary.store()
