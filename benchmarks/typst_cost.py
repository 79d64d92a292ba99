"""What the Typst export adds to the time to compile 100 pages. Needs Unix."""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import typst
from panel import data, print_table

import hyphenator

PAGES = 100
RULES = {
    "Without": "",
    "A rule that changes nothing": '#show regex("\\\\S+(?: \\\\S+)*"): it => context text(it.text)',
    "With": "#show: hyphenate",
    "With `by-word`": "#show: hyphenate.with(by-word: true)",
}
# Each run has its own process, since Typst remembers its work.
_COMPILE = "import sys, typst; typst.compile(sys.argv[1], ignore_system_fonts=True)"


def document(folder: Path, verses: list[str], preamble: str = "") -> str:
    paragraphs = (" ".join(verses[start : start + 5]) for start in range(0, len(verses), 5))
    (folder / "text.txt").write_text("\n".join(paragraphs), "utf-8")
    body = '#set par(justify: true)\n#read("text.txt").split("\\n").join(parbreak())'
    (folder / "main.typ").write_text(f"{preamble}\n{body}", "utf-8")
    return str(folder / "main.typ")


def filling_the_pages(folder: Path, verses: list[str]) -> list[str]:
    count = 1000
    for _ in range(3):
        pages = typst.compile(document(folder, verses[:count]), format="png", ppi=1)
        count = count * PAGES // len(pages)
    return verses[:count]


def processor_seconds(source: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, "-c", _COMPILE, source], check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def least_seconds(source: str) -> float:
    return min(processor_seconds(source) for _ in range(3))


def measure(corpus: Path, folder: Path) -> list[object]:
    model = hyphenator.learn(corpus, lang=corpus.stem)
    (module,) = model.export("typst", folder)
    verses = filling_the_pages(folder, corpus.read_text("utf-8").splitlines())
    words = " ".join(verses).split()
    row: list[object] = [corpus.stem, len(words), len(set(words))]
    for rule in RULES.values():
        source = document(folder, verses, rule and f'#import "{module.name}": hyphenate\n{rule}')
        row.append(least_seconds(source))
    # What no script can get below: the same breaks, already in the text.
    hyphenated = list(map(model.hyphenate, verses))
    return [*row, least_seconds(document(folder, hyphenated, "#set text(hyphenate: false)"))]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        rows = [measure(data(f"corpora/{tag}.txt")[0], Path(name)) for tag in ("sw", "cni")]
    print_table(["Text", "Words", "Distinct", *RULES, "Soft hyphens already in the text"], rows)
