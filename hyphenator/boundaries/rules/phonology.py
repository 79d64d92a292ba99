"""What all approaches read from a rules file, and the tests of a constituent that they share."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, product

from ...text.settings import Table
from .notation import ANY, Notation, Pattern, Segments
from .structure import Syllable

ONSET_PRINCIPLES = ("not-required", "all-but-first", "every-syllable")
_CONSTITUENTS = ("onset", "nucleus", "coda", "rime", "syllable")
_RESERVED = "()[]#_/*,"
_PARAMETERS = """nuclei syllabic_consonants onsets codas codas_allowed onset_principle
    maximise_onsets sonority_sequencing sonority""".split()


class Phonology:
    def __init__(self, file: Table) -> None:
        file.allow(
            "method",
            "segments",
            "spellings",
            "classes",
            "syllable",
            "templates",
            "filters",
            "cv",
            "moraic",
            "nuclear",
            "ot",
        )
        self.file = file
        self.segments = list(dict.fromkeys(file.words("segments")))
        if not self.segments or any(sign in _RESERVED for sign in "".join(self.segments)):
            raise file.mistake(
                "segments", f'list them like segments = "p t ch a i", without any of {_RESERVED}'
            )
        self.notation = notation = Notation(self.segments, file.table("classes"))
        table = file.table("syllable")
        table.allow(*_PARAMETERS)
        self.nuclei = notation.segment_set(table, "nuclei", notation.classes.get("V", frozenset()))
        if not self.nuclei:
            raise table.mistake(
                "nuclei", 'name the vowels, as in nuclei = "a i u", or define the class V'
            )
        consonants = notation.classes[ANY] - self.nuclei
        self.syllabic = notation.segment_set(table, "syllabic_consonants")
        self.onsets = notation.segment_set(table, "onsets", consonants)
        self.codas = (
            notation.segment_set(table, "codas", consonants)
            if table.flag("codas_allowed", True)
            else frozenset()
        )
        self.onset_principle = table.choice("onset_principle", ONSET_PRINCIPLES)
        self.maximise_onsets = table.flag("maximise_onsets", True)
        levels = [notation.members(text, table, "sonority") for text in table.texts("sonority")]
        self.sonority = {
            segment: level for level, members in enumerate(levels) for segment in members
        }
        self.sequencing = table.flag("sonority_sequencing", bool(levels))
        if (levels or self.sequencing) and (missing := consonants - set(self.sonority)):
            raise table.mistake(
                "sonority",
                f"give {' '.join(sorted(missing))} a level; "
                "the list runs from least sonorous to most",
            )
        self.sonority = dict.fromkeys(self.nuclei, len(levels)) | self.sonority
        self.templates = notation.by_key(
            file.table("templates"), (*_CONSTITUENTS, "word_initial", "word_final")
        )
        self.filters = notation.by_key(file.table("filters"), _CONSTITUENTS)
        patterns = [
            each
            for group in (self.templates, self.filters)
            for some in group.values()
            for each in some
        ]
        self._reach = max((max(len(each.before), len(each.after)) for each in patterns), default=0)
        self._judge = lru_cache(1 << 18)(self._objection)

    def is_nucleus(self, word: Segments, place: int) -> bool:
        """A syllabic consonant is one only where no vowel stands beside it."""
        if word[place] in self.syllabic:
            return (
                self.nuclei.isdisjoint(word[max(place - 1, 0) : place + 2])
                or word[place] in self.nuclei
            )
        return word[place] in self.nuclei

    def needs_onset(self, is_first: bool) -> bool:
        return self.onset_principle == "every-syllable" or (
            self.onset_principle == "all-but-first" and not is_first
        )

    def is_sequenced(self, outer: str, inner: str) -> bool:
        return not self.sequencing or self.sonority[outer] < self.sonority[inner]

    def filter_against(self, kind: str, word: Segments, start: int, end: int) -> Pattern | None:
        found = (
            each
            for each in self.filters[kind]
            for n in range(start, end)
            if any(each.matches(word, n, end))
        )
        return next(found, None)

    def objection(self, kind: str, word: Segments, start: int, end: int) -> str | None:
        """Why `word[start:end]` cannot be this constituent."""
        if start == end or (
            kind in ("rime", "syllable") and not self.templates[kind] and not self.filters[kind]
        ):
            return None
        first = max(0, start - self._reach)
        return self._judge(kind, word[first : end + self._reach], start - first, end - first)

    def _objection(self, kind: str, word: Segments, start: int, end: int) -> str | None:
        segments = word[start:end]
        allowed = {"onset": self.onsets, "coda": self.codas}.get(kind)
        if allowed is not None and not allowed.issuperset(segments):
            return (
                f"{next(each for each in segments if each not in allowed)} may not be in the {kind}"
            )
        if found := self.filter_against(kind, word, start, end):
            return f"the filter {found.text} forbids it"
        # For each template that fits, which segments are exempt from sonority sequencing.
        exemptions = [
            [slot.exempt for slot in filled]
            for template in self.templates[kind]
            for filled in template.matches(word, start, end)
            if len(filled) == len(segments)
        ]
        if self.templates[kind] and not exemptions:
            return f"no {kind} template fits"
        if allowed is None:
            return None
        step = 1 if kind == "onset" else -1
        for exempt in exemptions or [[False] * len(segments)]:
            pairs = pairwise(list(zip(segments, exempt, strict=True))[::step])
            if all(
                a_exempt or b_exempt or self.is_sequenced(a, b)
                for (a, a_exempt), (b, b_exempt) in pairs
            ):
                return None
        return f"sonority does not {'rise' if kind == 'onset' else 'fall'}"

    def whole_objection(self, word: Segments, syllable: Syllable) -> str | None:
        return self.objection("rime", word, syllable.nucleus, syllable.end) or self.objection(
            "syllable", word, syllable.start, syllable.end
        )

    def appendices(self, word: Segments) -> Iterator[tuple[int, int]]:
        """What word templates leave to be parsed, the whole word first, then ever less."""
        size = len(word)
        starts = {
            len(filled)
            for each in self.templates["word_initial"]
            for filled in each.matches(word, 0, size)
        }
        ends = {
            start
            for each in self.templates["word_final"]
            for start in range(max(0, size - len(each.slots)), size)
            if any(start + len(filled) == size for filled in each.matches(word, start, size))
        }
        spans = sorted(
            product({0, *starts}, {size, *ends}), key=lambda span: (span[0] - span[1], span)
        )
        return (span for span in spans if span[0] < span[1])
