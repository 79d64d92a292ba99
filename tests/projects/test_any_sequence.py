"""Whatever is done to a project, and through whichever face, it has the words that it should."""

import itertools
import os
import shutil
import tempfile
import warnings
from pathlib import Path
from unittest.mock import patch

import pyphen
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

import hyphenator
from hyphenator.cli import main
from hyphenator.projects import asking, learning, storage

from ..helpers.app import TEXT, Tab
from ..helpers.sheets import bare

CORPUS = TEXT[:2500]
OTHERS = " ".join(sorted({word for word in TEXT.split() if word.isalpha() and word.islower()})[::4])
FORMS = {
    "pelota": ["pe-lo-ta", "pelo-ta", "pelota"],
    "ventana": ["ven-ta-na", "ven-tana", "vent-ana"],
    "maestra": ["ma-es-tra", "maes-tra", "maest-ra"],
}
entry = st.sampled_from([each for forms in FORMS.values() for each in forms])
entries = st.lists(entry, min_size=1, max_size=3, unique_by=bare)
word = st.sampled_from(list(FORMS))
in_app = st.booleans()
NOTHING = (None, None)


def after(words, verdict, entry):
    """The reference: each word has an answer, and perhaps an exception over that."""
    answer, _ = words.get(bare(entry), NOTHING)
    new = {"answer": (entry, None), "exception": (answer, entry), "withdrawn": NOTHING}[verdict]
    return words | {bare(entry): new}


def printed(state):
    return state[1] or state[0]


def changed_side(base, mine, theirs):
    for view in (tuple, printed):
        if view(theirs) in (view(mine), view(base)):
            return "mine"
        if view(mine) == view(base):
            return "theirs"
    return None


class Sequences(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.root = Path(tempfile.mkdtemp())
        self.home = patch.dict(os.environ, HYPHENATOR_HOME=str(self.root / "home"))
        self.home.start()
        self.names = (self.root / f"{number}.txt" for number in itertools.count())
        with warnings.catch_warnings(action="ignore"):
            hyphenator.build(self.file(CORPUS), self.root / "0", lang="es", for_print=True)
        self.open(self.root / "0")
        # Each action is what it makes of the words, with the name of its file.
        self.actions, self.sent = [], None

    def teardown(self):
        self.home.stop()
        shutil.rmtree(self.root)

    def file(self, text):
        (path := next(self.names)).write_text(text, "utf-8")
        return path

    def open(self, folder):
        storage.open_next(folder)
        self.folder, self.tab = folder, Tab()
        self.tab("view", key=self.tab("arrival")["opens"], step="words")

    def teach(self, *arguments):
        assert main(["teach", "-m", *map(str, [self.folder, *arguments])]) == 0
        self.tab("view")
        assert self.by(self.folder / "hyph_es.dic") == self.tab.previewed(
            f"{OTHERS} {' '.join(FORMS)}"
        )

    def by(self, dictionary):
        engine = pyphen.Pyphen(filename=dictionary, cache=False)
        return " ".join(map(engine.inserted, [*OTHERS.split(), *FORMS]))

    @property
    def words(self):
        gone = {name for name, change in self.actions if change is None}
        words = {}
        for name, change in self.actions:
            words = change(words) if change and name not in gone else words
        return words

    def record(self, verdict, given, name=None):
        def change(words):
            for each in given:
                words = after(words, verdict, each)
            return words

        self.actions.append((name, change))

    @rule(given=entry, in_app=in_app)
    def answer(self, given, in_app):
        if in_app:
            self.tab("answer", word=given)
        else:
            hyphenator.Project(self.folder).answer(given)
        self.record("answer", [given])

    @rule(given=entries)
    def make_exceptions(self, given):
        self.tab("answer", word=given, exception="true")
        self.record("exception", given)

    @rule(given=word)
    def be_unsure(self, given):
        self.tab("skip", word=given)
        self.record("answer", [])

    @rule(given=word, in_app=in_app)
    def withdraw(self, given, in_app):
        if printed(self.words.get(given, NOTHING)):
            self.tab("forget", word=given) if in_app else self.teach("--forget", given)
            self.record("withdrawn", [given])

    @rule(given=entries, in_app=in_app)
    def take_in_a_list(self, given, in_app):
        path = self.file("\n".join(["# Hyphenator: words checked for es", *given]))
        self.tab("add", {path.name: path.read_bytes()}) if in_app else self.teach(path)
        self.record("answer", given, path.name)

    @property
    def removable(self):
        """The lists since the project was last sent or merged."""
        recent = itertools.takewhile(lambda each: each[0] != "merge", reversed(self.actions))
        names = [name for name, _ in recent if name]
        return [] if self.sent else [name for name in names if names.count(name) == 1]

    @precondition(lambda self: self.removable)
    @rule(number=st.integers(0, 5), in_app=in_app)
    def take_a_list_out(self, number, in_app):
        name = self.removable[number % len(self.removable)]
        if in_app:
            [file] = (each for each in self.tab("view")["files"] if each["name"] == name)
            self.tab("take_out", file=file["id"])
        else:
            self.teach("--remove", name)
        self.actions.append((name, None))

    @precondition(lambda self: self.actions)
    @rule(in_app=in_app)
    def undo(self, in_app):
        self.tab("undo") if in_app else self.teach("--undo")
        self.actions.pop()

    @rule(
        changes=st.lists(
            st.tuples(st.sampled_from(["answer", "exception", "withdrawn"]), entry),
            min_size=1,
            max_size=3,
        )
    )
    def send_to_a_colleague(self, changes):
        colleague, theirs = Tab(), self.words
        colleague(
            "begin",
            {"es.hyphenator": self.tab.file("download", program="work")},
            into="apart",
            step="words",
        )
        for verdict, given in changes:
            if verdict == "withdrawn":
                colleague("forget", word=bare(given), step="words")
            else:
                colleague(
                    "answer", word=given, exception=verdict == "exception" or "", step="words"
                )
            theirs = after(theirs, verdict, given)
        self.sent = self.words, theirs, colleague.file("download", program="work")

    @precondition(lambda self: self.sent)
    @rule(side=st.sampled_from(["mine", "theirs"]), in_app=in_app)
    def merge(self, side, in_app):
        (base, theirs, data), mine, self.sent = self.sent, self.words, None
        states = {
            each: [words.get(each, NOTHING) for words in (base, mine, theirs)] for each in FORMS
        }
        sides = {each: changed_side(*three) for each, three in states.items()}
        (path := next(self.names).with_suffix(".hyphenator")).write_bytes(data)
        clashes = {f"clash:{path.name}:{each}" for each in FORMS if not sides[each]}
        if not in_app:
            self.teach(path, "--prefer", side)
        else:
            if clashes:
                question = self.tab.refusal("add", {path.name: data})
                assert {each["name"] for each in question["choices"]} == clashes
            self.tab("add", {path.name: data}, **dict.fromkeys(clashes, side))
        merged = {
            each: three[1 if (sides[each] or side) == "mine" else 2]
            for each, three in states.items()
        }
        self.actions.append(("merge", lambda _: merged))

    @rule()
    def move_and_restart(self):
        for cache in (learning._corpus, learning._model, asking._begun):
            cache.cache_clear()
        self.open(self.folder.rename(next(self.names).with_suffix("")))

    @invariant()
    def has_the_words_and_prints_what_it_shows(self):
        expected = {word: printed(each) for word, each in self.words.items() if printed(each)}
        assert {row["word"]: row["entry"] for row in self.tab("view")["rows"]} == expected
        assert bool(self.tab.view["undo"]) == bool(self.actions)
        assert hyphenator.load(self.folder).hyphenate_words(expected) == list(expected.values())
        (dictionary := self.root / "hyph_es.dic").write_bytes(
            self.tab.file("download", program="hunspell")
        )
        assert self.by(dictionary) == self.tab.previewed(f"{OTHERS} {' '.join(FORMS)}")


TestSequences = Sequences.TestCase
TestSequences.settings = settings(max_examples=10, stateful_step_count=14)
