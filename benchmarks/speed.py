"""Speed beside the peers, in one run. Needs Unix."""

import gc
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path

import docx
import peers
import pyphen
from panel import chosen, compile_as_installed, data, print_table, reference

import hyphenator
from hyphenator.boundaries.protocol import TrainingData
from hyphenator.boundaries.svm_hmm import SvmHmm
from hyphenator.patterns.compiling import compile_patterns
from hyphenator.projects import steps
from hyphenator.projects.steps import start as starting
from hyphenator.projects.uploads import Upload

sys.path.append(str(Path(__file__).resolve().parents[1]))
from tests.helpers.books import typeset
from tests.helpers.libhyphen import Libhyphen

Rows = list[list[object]]
TESTAMENT = data("corpora/cni.txt")[0]
HYPHENATOR = [sys.executable, "-m", "hyphenator"]
# Forked from this process, a child would count our memory as its own.
_MEASURE = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024)"""


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def process(*command: object, repeats: int = 3) -> float:
    return seconds(
        lambda: subprocess.run(list(map(str, command)), check=True, capture_output=True), repeats
    )


def time_and_memory(*arguments: object) -> str:
    start = time.perf_counter()
    megabytes = subprocess.check_output(
        [sys.executable, "-c", _MEASURE, *HYPHENATOR, *map(str, arguments)]
    )
    return f"{time.perf_counter() - start:.1f} s, {int(megabytes)} MB"


def row(work: str, ours: float, peer: str = "", theirs: float = 0) -> list[object]:
    return [
        work,
        f"{ours:.2f} s",
        f"{peer} {theirs:.2f} s" if peer else "",
        f"{theirs / ours:.1f} ×" if peer else "",
    ]


def english_words(count: int) -> list[str]:
    """Dictionary words, and past their number, compounds of two."""
    chance, words = random.Random(0), list(reference(data("lists/en/train.txt")[0]))
    distinct = dict.fromkeys(chance.sample(words, min(count, len(words))))
    while len(distinct) < count:
        distinct[chance.choice(words)[:5] + chance.choice(words)[-6:]] = None
    return list(distinct)


def running_text(count: int) -> list[str]:
    rows = [
        line.split("\t")
        for line in (data("panel/en/corpus.tsv")[0]).read_text("utf-8").splitlines()
    ]
    return random.Random(0).choices([word for word, _ in rows], [int(n) for _, n in rows], k=count)


def lines_of(words: list[str], length: int) -> list[str]:
    return [" ".join(words[n : n + length]) for n in range(0, len(words), length)]


def batch(work: Path) -> Rows:
    words, model, library = (
        english_words(100_000),
        hyphenator.load("en-US"),
        Libhyphen(pyphen.LANGUAGES["en_US"]),
    )
    ours = seconds(lambda: model.hyphenate_words(words), 7)
    engines = [peers.new_pyphen() for _ in range(3)]  # each remembers the words it has seen
    return [
        row(
            "100,000 words, batch API",
            ours,
            "pyphen",
            seconds(lambda: list(map(engines.pop().inserted, words))),
        ),
        row("the same", ours, "libhyphen", seconds(library.bare_calls(words))),
    ]


def apply(work: Path) -> Rows:
    rows = []
    for label, words in {
        "500,000 distinct words": english_words(500_000),
        "25 MB of text": running_text(5_500_000),
    }.items():
        (work / "in.txt").write_text("\n".join(lines_of(words, 12))[:25_000_000], "utf-8")
        ours = process(*HYPHENATOR, "apply", "-m", "en-US", work / "in.txt", "-o", work / "out.txt")
        theirs = process(
            sys.executable, peers.__file__, work / "in.txt", work / "peer.txt", repeats=1
        )
        rows.append(row(f"`apply`, {label}", ours, "pyphen and a regex", theirs))
    return rows


def patterns(work: Path) -> Rows:
    gc.set_threshold(2_000_000)  # as the command does
    rows = []
    for tag in ("en", "cs"):
        path = data(f"lists/{tag}/train.txt")[0]
        examples = reference(path)
        tagger = SvmHmm.learn(TrainingData(dict.fromkeys(examples, 1), examples=examples))
        ours = seconds(
            partial(
                compile_patterns,
                list(examples),
                tagger.syllabify,
                2,
                2,
                examples,
                scorer=tagger.scorer(),
            ),
            1,
        )
        peers.prepare_patgen(path.read_text("utf-8").split(), work)
        rows.append(
            row(
                f"compiling lists/{tag}", ours, "patgen", seconds(lambda: peers.run_patgen(work), 1)
            )
        )
    return rows


def commands(work: Path) -> Rows:
    document = docx.Document()
    for text in lines_of(running_text(500_000), 100):
        paragraph = document.add_paragraph()
        for number, run in enumerate(lines_of(text.split(), 10)):
            paragraph.add_run(run + " ").italic = number % 2 == 0
    document.save(str(work / "in.docx"))
    return [
        row(
            "`build`, a New Testament",
            process(*HYPHENATOR, "build", TESTAMENT, "--lang", "cni", "-o", work, repeats=1),
        ),
        row(
            "`split`, one word", process(*HYPHENATOR, "split", "-m", work / "cni.hyph", "icantiri")
        ),
        row("`split -m en-US`, one word", process(*HYPHENATOR, "split", "-m", "en-US", "table")),
        row("`--help`", process(*HYPHENATOR, "--help")),
        row(
            "`apply`, DOCX of 500,000 words in 50,000 runs",
            process(
                *HYPHENATOR,
                "apply",
                "-m",
                "en-US",
                work / "in.docx",
                "-o",
                work / "o.docx",
                repeats=1,
            ),
        ),
    ]


def learning(work: Path) -> Rows:
    return [
        row(
            f"`learn`, {path.name}",
            process(*HYPHENATOR, "learn", path, "--lang", path.stem, "-o", work / "m.hyph"),
        )
        for path in data("corpora/uk.txt") + data("corpora/cni.txt")
    ]


def interview(work: Path) -> Rows:
    rows = []
    for path, for_print in product(data("corpora/uk.txt") + data("corpora/cni.txt"), (False, True)):
        session, waits = hyphenator.Interview(path, lang=path.stem, for_print=for_print), []
        question = session.ask()
        for _ in range(50):
            start = time.perf_counter()
            session.answer(question.replace("-", "", len(waits) % 5 == 0))
            question = session.ask()
            session.guess(question.replace("-", "") + "a")
            waits.append(time.perf_counter() - start)
        setting = ", for print" * for_print
        rows.append(row(f"the slowest of 50 answers, {path.name}{setting}", max(waits)))
        rows.append(row("new patterns after them", seconds(session.finish, 1)))
    return rows


def app(work: Path) -> Rows:
    os.environ["HYPHENATOR_HOME"] = str(work)
    [path] = data("corpora/uk.txt")
    upload = Upload(path.name, path.read_bytes())
    ours = seconds(lambda: steps.view(starting.begin([upload], tag="uk"), "questions"), 1)
    alone = process(*HYPHENATOR, "learn", path, "--lang", "uk", "-o", work / "m", repeats=1)
    return [row("the app, from uk.txt to the first question", ours, "`learn`", alone)]


def proof(work: Path) -> Rows:
    """HYPHENATOR_RELEASE names the `hyphenator` of an earlier release, to run beside this one."""
    [path], saved = data("corpora/sw.txt"), work / "sw.hyph"
    (model := hyphenator.learn(path, lang="sw", for_print=True)).save(saved)
    pdf = typeset("lualatex", path.read_text("utf-8"), model, work / "book", 2, height=160)
    pages, peer = hyphenator.proof(model, pdf, count=0)["pages"], process("pdftotext", pdf)
    tasks = {
        f"`proof --check`, {pages} pages": ["--check"],
        "the same, choosing 200 words": ["-o", work / "sheet.html"],
    }
    rows = []
    for name, flags in tasks.items():
        ours = process(*HYPHENATOR, "proof", pdf, "-m", saved, *flags)
        rows.append(row(name, ours, "pdftotext", peer))
        if release := os.environ.get("HYPHENATOR_RELEASE"):
            rows.append(
                row(name, ours, "release", process(release, "proof", pdf, "-m", saved, *flags))
            )
    return rows


def scaling(work: Path) -> Rows:
    rows: Rows = []
    for times in (1, 10, 100):
        (work / "big.txt").write_bytes(TESTAMENT.read_bytes() * times)
        learned = time_and_memory("learn", work / "big.txt", "--lang", "cni", "-o", work / "m.hyph")
        rows.append(
            [
                f"{times} ×",
                learned,
                time_and_memory("apply", "-m", work / "m.hyph", work / "big.txt", "-o", os.devnull),
            ]
        )
    return rows


def dictionary(work: Path) -> Rows:
    examples = data("lists/en/train.txt")[0]
    return [
        [
            "`learn`, 131,452 examples",
            time_and_memory("learn", "--examples", examples, "--lang", "en", "-o", work / "m"),
        ]
    ]


if __name__ == "__main__":
    tables = [
        (
            ["Work", "Hyphenator", "Peer", "Ratio"],
            [batch, apply, patterns, commands, learning, interview, app, proof],
        ),
        (["New Testaments", "`learn`", "`apply`"], [scaling]),
        (["Work", "Time and peak memory"], [dictionary]),
    ]
    compile_as_installed()
    wanted = chosen(*(part for _, parts in tables for part in parts))
    for header, parts in tables:
        with tempfile.TemporaryDirectory() as folder:
            if rows := [each for part in parts if part in wanted for each in part(Path(folder))]:
                print_table(header, rows)
                print()
