"""Giving the text a language, and turning hyphenation on."""

from __future__ import annotations

from collections import Counter
from typing import Any, Iterable, NamedTuple

from .document import is_protected
from .editing import Edit
from .office import Uno, locale_of, tag_of
from .paragraphs import SLOTS, WESTERN, Paragraph, Run
from .workbench import Steps, Workbench

_HYPHENATES = "ParaIsHyphenation"
# A language on this much of the text is the document's own, and not that of a passage in it.
_MOST = 0.75
_WORDS_TRIED = 200
# The paragraph's setting for each house rule. The last came with LibreOffice 24.8.
_HOUSE = {
    "shortest_word": "ParaHyphenationMinWordLength",
    "ladder": "ParaHyphenationMaxHyphens",
    "page_end": "ParaHyphenationKeep",
}
_SURVEY = 0.5  # its share of the time


class Passage(NamedTuple):
    """A run's words in one of the three scripts."""

    start: int
    slot: str
    tag: str
    letters: int
    is_marked: bool  # on the text itself, and not by its paragraph's style


class Seen(NamedTuple):
    source: Uno
    style: str
    was_hyphenated: bool
    is_body: bool  # not a heading, header or footer
    is_protected: bool
    passages: list[Passage]


class Outcome(NamedTuple):
    paragraphs: int
    other_languages: list[str]


class Hyphenating:
    def __init__(self, bench: Workbench, tag: str, only_selection: bool, edit: Edit) -> None:
        self._bench, self._tag, self._only_selection, self._edit = bench, tag, only_selection, edit
        self._document, self._locale = bench.document, locale_of(tag)
        self._samples: dict[str, list[str]] = {slot: [] for slot in SLOTS}
        self._style_languages: dict[tuple[str, str], str] = {}
        self._seen: list[Seen] = []
        self._slot, self._default, self._main = WESTERN, "", ""

    def steps(self) -> Steps[Outcome]:
        yield from self._survey()
        self._choose_languages()
        if not self._only_selection:
            yield from self._change_styles()
        for number, seen in enumerate(self._seen):
            if not seen.is_protected:
                self._settle(seen)
            yield _SURVEY + (1 - _SURVEY) * number / len(self._seen)
        others = {each.tag for each in self._body_passages() if not self._takes(each)}
        return Outcome(sum(map(self._is_target, self._seen)), sorted(others - {"", "zxx"}))

    def _survey(self) -> Steps[None]:
        document, sources = self._document, []
        if self._only_selection:
            groups = [(document.selected_paragraphs(), True)]
        else:
            groups = [(document.paragraphs(), True), (document.margin_paragraphs(), False)]
        for paragraphs, is_body in groups:
            for source in paragraphs:
                sources.append((source, is_body))
                yield 0
        for number, (source, is_body) in enumerate(sources):
            style, is_body = source.ParaStyleName, is_body and not document.is_heading(source)
            paragraph = Paragraph(source)
            passages = [
                each for run in paragraph.runs for each in self._passages(paragraph, run, style)
            ]
            was_on = bool(source.getPropertyValue(_HYPHENATES))
            self._seen.append(Seen(source, style, was_on, is_body, is_protected(source), passages))
            yield _SURVEY * number / len(sources)

    def _passages(self, paragraph: Paragraph, run: Run, style: str) -> Iterable[Passage]:
        letters: Counter[str] = Counter()
        for word in run.text.split():
            if slot := self._bench.scripts.slot(word):
                letters[slot] += len(word)
                if len(self._samples[slot]) < _WORDS_TRIED:
                    self._samples[slot].append(word)
        for slot, count in letters.items():
            tag = paragraph.language(run, slot)
            yield Passage(run.start, slot, tag, count, tag != self._language_of(style, slot))

    def _language_of(self, style: str, slot: str) -> str:
        """As it was when first asked."""
        if (style, slot) not in self._style_languages:
            locale = self._document.styles.getByName(style).getPropertyValue(slot)
            self._style_languages[style, slot] = tag_of(locale)
        return self._style_languages[style, slot]

    def _body_passages(self, slot: str | None = None) -> list[Passage]:
        passages = (each for seen in self._seen if seen.is_body for each in seen.passages)
        return [each for each in passages if each.slot == (slot or self._slot)]

    def _choose_languages(self) -> None:
        """The script is the one in which the dictionary finds breaks."""

        def fit(slot: str) -> tuple[bool, int]:
            gaps = (self._bench.breaker.gaps(word, self._tag) for word in self._samples[slot])
            return any(gaps), sum(each.letters for each in self._body_passages(slot))

        self._slot = max(SLOTS, key=fit)
        self._default = self._language_of("Standard", self._slot)
        letters: Counter[str] = Counter()
        for each in self._body_passages():
            letters[each.tag] += each.letters
        most = _MOST * sum(letters.values())
        self._main = next((tag for tag, count in letters.items() if count >= most), self._default)

    def _takes(self, passage: Passage) -> bool:
        """Whether it is in the document's own language, or was never given one."""
        if passage.slot != self._slot:
            return False
        is_unmarked = passage.tag == self._default and not passage.is_marked
        return is_unmarked or passage.tag in (
            self._main,
            *self._bench.dictionaries.family(self._tag),
        )

    def _is_target(self, seen: Seen) -> bool:
        return seen.is_body and not seen.is_protected and any(map(self._takes, seen.passages))

    def _set(self, thing: Uno, name: str, value: Any) -> None:
        if thing.getPropertyValue(name) != value:
            self._edit.count()
            thing.setPropertyValue(name, value)

    def _change_styles(self) -> Steps[None]:
        """A style that must stay gets its old values for its own, where it would inherit ours."""
        document = self._document
        changed = {seen.style for seen in self._seen if self._is_target(seen)}
        # A style for quotations in another language keeps it, whatever else is written in it.
        own = (self._default, self._main, *self._bench.dictionaries.family(self._tag))
        changed = {name for name in changed if self._language_of(name, self._slot) in own}
        if not changed:
            return
        kept = {seen.style for seen in self._seen if seen.passages} - changed
        kept |= {
            name for name in document.styles.getElementNames() if self._is_heading_in_use(name)
        }
        # New paragraphs and notes follow it, and Word knows no other switch.
        changed |= {"Standard"} - kept
        wanted = {}
        for name in sorted(changed | kept, key=lambda each: (len(document.ancestry(each)), each)):
            style = document.styles.getByName(name)
            old = style.getPropertyValue(self._slot), style.getPropertyValue(_HYPHENATES)
            wanted[name] = (self._locale, True) if name in changed else old
        for name, values in wanted.items():
            for setting, value in zip((self._slot, _HYPHENATES), values):
                self._set(document.styles.getByName(name), setting, value)
                yield _SURVEY
            if name in changed:
                self._keep_house_rules(document.styles.getByName(name))

    def _keep_house_rules(self, thing: Uno) -> None:
        for key, value in self._bench.dictionaries.house(self._tag).items():
            if key in _HOUSE and thing.getPropertySetInfo().hasPropertyByName(_HOUSE[key]):
                self._set(thing, _HOUSE[key], not value if key == "page_end" else value)

    def _is_heading_in_use(self, name: str) -> bool:
        """The built-in headings that are still to be used all descend from Heading."""
        exists = name == "Heading" or self._document.styles.getByName(name).IsPhysical
        return exists and self._document.is_heading_style(name)

    def _settle(self, seen: Seen) -> None:
        """Direct formatting, wherever the styles have not brought about what is wanted."""
        if not seen.passages and seen.is_body:
            return
        self._set(seen.source, _HYPHENATES, self._is_target(seen) or seen.was_hyphenated)
        if self._is_target(seen):
            self._keep_house_rules(seen.source)
        wanted = {
            each.start: self._tag if seen.is_body and self._takes(each) else each.tag
            for each in seen.passages
            if each.slot == self._slot
        }
        paragraph = Paragraph(seen.source)
        for run in paragraph.runs:
            tag = wanted.get(run.start) if run.portion else None
            if tag is not None and paragraph.language(run, self._slot) != tag:
                self._set(run.portion, self._slot, locale_of(tag))
