"""The stored model: a language, with what was learned about it. See docs/formats.md."""

import zlib
from bisect import bisect
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from functools import cached_property, lru_cache
from typing import Any
from zipfile import BadZipFile

import numpy as np

from ..boundaries import method_named
from ..boundaries.protocol import State, Syllabifier
from ..boundaries.supervision import minimums_shown
from ..passages.letters import FEWEST_WORDS, Profile
from ..patterns.notation import EDGE, with_letters
from ..patterns.patternset import PatternSet
from ..patterns.stems import Stems
from ..support.errors import HyphenatorError, HyphenatorWarning, with_flags
from ..support.stored_messages import restored_warning, stored_warning
from ..support.translation import N_
from ..text.records import Record, Verdict, listed
from ..text.spelling import Breaks, Minimums, Spelling, pieces, printable
from ..text.symbols import Symbols
from ..text.tags import canonical
from ..text.verdicts import records_in
from ..text.vocabulary import folded_counts
from .answers import Answers
from .archive import Archive, array_bytes, damaged, json_bytes, seal
from .compounds import compounds_among
from .house import house_in
from .language import Language, by_word

FORMAT_VERSION = 3
_PLAIN_FORMAT = 2  # of a model whose examples and exceptions are all that people said
_TELLING = 5000  # words. Twice as many tell a language well, and more would slow each run
_PATTERNS, _EXCEPTIONS = "patterns.txt", "exceptions.txt"
_ANSWERS, _COMPOUNDS, _RULES = "answers.txt", "compounds.txt", "house-patterns.txt"


@dataclass(frozen=True)
class Provenance:
    """What a model keeps of its input, besides the method's own state."""

    settings: Mapping[str, Any]
    words: Mapping[str, int]  # as written, commonest first
    examples: Mapping[str, Breaks]
    passage: str
    warnings: Sequence[HyphenatorWarning]
    feedback: Mapping[str, int]


def model_bytes(language: Language, syllabifier: Syllabifier, provenance: Provenance) -> bytes:
    header = {
        "format": _PLAIN_FORMAT,
        "language": language.tag,
        "left": language.patterns.left,
        "right": language.patterns.right,
        "spelling": asdict(language.spelling),
        "settings": dict(provenance.settings),
        "warnings": list(map(with_flags, provenance.warnings)),
        "feedback": dict(provenance.feedback),
        "symbols": language.symbols.names if language.symbols else None,
    }
    if provenance.warnings:
        header["messages"] = list(map(stored_warning, provenance.warnings))
    header |= {"joints": True} if syllabifier.parts_compounds else {}
    state = syllabifier.state()
    arrays = {key: state.pop(key) for key in list(state) if isinstance(state[key], np.ndarray)}
    examples = provenance.examples
    texts = {
        _PATTERNS: "".join(line + "\n" for line in language.patterns.lines),
        "words.tsv": "".join(f"{word}\t{count}\n" for word, count in provenance.words.items()),
        "examples.txt": "".join(
            "-".join(pieces(word, examples[word])) + "\n" for word in sorted(examples)
        ),
        "passage.txt": provenance.passage,
    }
    return seal(
        {
            "model.json": json_bytes(header),
            **{name: text.encode() for name, text in texts.items()},
            "method.json": json_bytes(state, indent=None),  # indenting is slow, and this is long
            **{f"method/{key}.npy": array_bytes(array) for key, array in arrays.items()},
        }
    )


@lru_cache(2)  # a model's variants share their words, and so do a project's models
def _written(table: str) -> Mapping[str, int]:
    fields = table.split()
    return dict(zip(fields[0::2], map(int, fields[1::2]), strict=True))


@lru_cache(2)
def _folded(table: str, spelling: Spelling) -> Mapping[str, int]:
    return folded_counts(_written(table), spelling)


class LearnedModel(Language):
    def __init__(self, data: bytes, name: str) -> None:
        self._name, self._profiles = name, dict[Spelling, Profile]()
        self._archive = Archive(data, name)
        with self._reading():
            header = self._archive.json("model.json")
            if header["format"] > FORMAT_VERSION:
                raise HyphenatorError(
                    N_(
                        "this model has format {format}, and this version reads up to {newest}; "
                        "upgrade Hyphenator",
                        format=header["format"],
                        newest=FORMAT_VERSION,
                    ),
                    name,
                )
            lines = with_letters(self._archive.text(_PATTERNS).split())
            exceptions = self._optional(_EXCEPTIONS).split()
            stems = Stems(lambda: self.counts, lambda: self.examples)
            super().__init__(
                canonical(header["language"]),
                Spelling(**header["spelling"]),
                PatternSet(
                    lines,
                    int(header["left"]),
                    int(header["right"]),
                    exceptions,
                    rules=self._optional(_RULES).split(),
                    stems=stems if header.get("joints") and lines else None,
                ),
                compounds=records_in(self._optional(_COMPOUNDS), ""),
                house=house_in(header.get("house", {}), name),
            )
            if (
                header["format"] == 1
                and "ʼ" in "".join(lines)
                and not self.spelling.apostrophe_inside
            ):
                # Format 1 took it for a letter, whatever the other apostrophes were.
                self.spelling = replace(
                    self.spelling, extra_letters=self.spelling.extra_letters + "ʼ"
                )
            self.settings: dict[str, Any] = dict(header["settings"])
            self.method: str = str(self.settings["method"])
            self.symbols = Symbols(header["symbols"]) if header["symbols"] else None
            self.feedback: dict[str, int] = dict(header["feedback"])
            self.warnings: list[str] = list(map(str, header["warnings"]))
            # The same, ready to be translated. Older models have only the English.
            self.caveats = list(map(restored_warning, header.get("messages", self.warnings)))

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (
            LookupError,
            TypeError,
            ValueError,
            AttributeError,
            EOFError,
            BadZipFile,
            zlib.error,
        ):
            raise damaged(self._name) from None

    def _optional(self, member: str) -> str:
        return self._archive.text(member) if member in self._archive.names() else ""

    @cached_property
    def answers(self) -> Answers:
        if _ANSWERS not in self._archive.names():
            return super().answers
        with self._reading():
            return Answers(records_in(self._archive.text(_ANSWERS), ""), self.spelling)

    def with_patterns(self, patterns: PatternSet, answers: Answers) -> "LearnedModel":
        """The patterns, their minimums, their exceptions and the answers are saved with it."""
        old = self._archive.members()
        texts = {
            _PATTERNS: patterns.lines,
            _EXCEPTIONS: patterns.exceptions,
            _RULES: patterns.rules,
        }
        members = {
            name: data for name, data in old.items() if name not in (_ANSWERS, _COMPOUNDS, _RULES)
        }
        for member, lines in texts.items():
            if lines or member in members:
                members[member] = "".join(line + "\n" for line in lines).encode()
        said = [each for each in answers.records if each.approves or each.teaches]
        compounds = compounds_among(answers.in_print)
        if compounds or not self._is_plain(answers, said, patterns):
            members |= {_ANSWERS: listed(said).encode(), _COMPOUNDS: listed(compounds).encode()}
        header = self._archive.json("model.json") | {
            "format": FORMAT_VERSION if _ANSWERS in members or self.house else _PLAIN_FORMAT,
            "spelling": asdict(self.spelling),
            **patterns.minimums._asdict(),
        }
        header.pop("house", None)
        header |= {"house": self.house.stated()} if self.house else {}
        members["model.json"] = json_bytes(header)
        model = LearnedModel(self.data if members == old else seal(members), self._name)
        model.answers, model.inputs, model.history = answers, self.inputs, self.history
        return model

    def _is_plain(self, answers: Answers, said: Sequence[Record], patterns: PatternSet) -> bool:
        """Whether the examples and the exceptions tell just who approved what."""
        if any(each.verdict not in (Verdict.ANSWER, Verdict.EXCEPTION) for each in said):
            return False
        excepted = self.spelling.fold_all([each.replace("-", "") for each in patterns.exceptions])
        given = self.spelling.fold_all([each.word for each in said])
        return {*given} == {*self.examples, *excepted} == answers.approved.keys()

    @property
    def data(self) -> bytes:
        return self._archive.data

    def _words_in(self, member: str) -> str:
        if EDGE in (text := self._archive.text(member)):
            raise ValueError(f"a word of {member} holds the sign for a word's edge")
        return text

    @cached_property
    def written_words(self) -> Mapping[str, int]:
        with self._reading():
            return _written(self._words_in("words.tsv"))

    def corpus_words(self) -> Mapping[str, int]:
        return self.written_words

    def profile(self, spelling: Spelling) -> Profile | None:
        if len(self._commonest) < FEWEST_WORDS:
            return None
        return self._profiles.setdefault(spelling, Profile(self._commonest, spelling))

    @cached_property
    def _commonest(self) -> dict[str, int]:
        """The rare ones are in alphabetical order, so those are taken from the whole range."""
        with self._reading():
            lines = self._archive.text("words.tsv").split("\n")[:-1]
            lines = lines[:_TELLING] + lines[_TELLING :: len(lines) // _TELLING + 1]
            fields = "\t".join(lines).split()
            counts = dict(zip(fields[0::2], map(int, fields[1::2]), strict=True))
        if len(counts) < _TELLING:
            examples = list(self.examples)[:: len(self.examples) // _TELLING + 1]
            counts |= {word: 1 for word in self.spelling.unfold(examples) if word not in counts}
        return counts

    @cached_property
    def counts(self) -> Mapping[str, int]:
        with self._reading():
            return _folded(self._words_in("words.tsv"), self.spelling)

    @cached_property
    def examples(self) -> dict[str, Breaks]:
        with self._reading():
            return by_word(self._words_in("examples.txt").split())

    @cached_property
    def passage(self) -> str:
        with self._reading():
            return self._archive.text("passage.txt")

    @cached_property
    def syllabifier(self) -> Syllabifier:
        with self._reading():
            state: State = self._archive.json("method.json")
            for member in self._archive.names():
                if member.startswith("method/"):
                    state[member.removeprefix("method/").removesuffix(".npy")] = (
                        self._archive.array(member)
                    )
            return method_named(self.method, "rules" in self.settings).restore(state)

    def best_guesses(self, entries: Sequence[str]) -> list[Breaks]:
        if not self._holds_back:
            return self.breaks(entries)
        letters = self.patterns.alphabet | set("".join(self.counts))
        return self.breaks_by(self.guesses, entries, letters)

    @property
    def _holds_back(self) -> bool:
        return not self.patterns.lines or self.syllabifier.is_careful

    def guesses(self, words: Sequence[str]) -> list[Breaks]:
        if not self._holds_back:
            return super().guesses(words)
        guessed = self.patterns.ruled(words, self.syllabifier.best_guesses(words))
        found = map(self.approved.get, words, guessed)
        return [
            printable(word, breaks, *self.patterns.minimums)
            for word, breaks in zip(words, found, strict=True)
        ]

    def syllables(self, entries: Sequence[str]) -> list[Breaks]:
        """The method's own answer for each entry, with no minimums."""

        def find(words: Sequence[str]) -> list[Breaks]:
            examples = self.examples if self.syllabifier.REPEATS_EXAMPLES else {}
            examples = examples | by_word(self.patterns.exceptions)
            own = self._ruled_syllables(words)
            return [
                self._with_edges(word, examples[word], guess) if word in examples else guess
                for word, guess in zip(words, own, strict=True)
            ]

        return self.breaks_by(find, entries, self.patterns.alphabet)

    def _ruled_syllables(self, words: Sequence[str]) -> list[Breaks]:
        """A rule moves a break, but what it merely bans is still a syllable: a-ka-e-nda."""
        own = self.syllabifier.syllables(words)
        if not self.patterns.rules:
            return own
        vowels, found = set("".join(self.syllabifier.describe().get("vowels", ()))), []
        for word, guess, ruled in zip(words, own, self.patterns.ruled(words, own), strict=True):
            gaps = [0, *ruled, len(word)]
            for gap in sorted({*guess} - {*ruled}):
                place = bisect(gaps, gap)
                if vowels & {*word[gaps[place - 1] : gap]} and vowels & {*word[gap : gaps[place]]}:
                    gaps.insert(place, gap)
            found.append(tuple(gaps[1:-1]))
        return found

    def _with_edges(self, word: str, given: Breaks, guess: Breaks) -> Breaks:
        """Whoever gave the word was not asked about a syllable too short to print."""
        left, right = map(min, self._marked_minimums, self.patterns.minimums)
        if not given:
            return given
        # A guess near the edge is taken only if it is no rival of the nearest given break.
        first = [gap for gap in guess if gap < min(left, given[0]) and given[0] in guess]
        last = [
            gap for gap in guess if gap > max(len(word) - right, given[-1]) and given[-1] in guess
        ]
        return (*first, *given, *last)

    @cached_property
    def _marked_minimums(self) -> Minimums:
        return minimums_shown(self.examples)


def as_learned(language: Language) -> LearnedModel | None:
    """The language itself, if it holds more than patterns."""
    return language if isinstance(language, LearnedModel) else None


def require_learned(language: Language, purpose: str) -> LearnedModel:
    if not isinstance(language, LearnedModel):
        raise HyphenatorError(
            N_(
                "{purpose} needs a .hyph model from `hyphenator learn`; a pattern file holds "
                "patterns only",
                purpose=purpose,
            )
        )
    return language
