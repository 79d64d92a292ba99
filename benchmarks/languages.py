"""How many words of a book in two languages get other breaks than their own model's."""

import random
import re
import statistics
import tempfile
import zipfile
from pathlib import Path

import docx
from panel import data, print_table

import hyphenator

PAIRS = "cni+es quc+es ch+es sw+en-US gd+en-US wo+fr ee+fr ppk+id".split()
RELATIVES = "uk+ru"
ENTRIES, LONG = 400, 6

Run = tuple[str, int, bool]  # its text, its model's number, and whether it is bold


def layouts(own: list[str], other: list[str]) -> dict[str, list[list[Run]]]:
    dice = random.Random(0)

    def some(lines: list[str], fewest: int, most: int) -> str:
        words = re.findall(r"[^\s.,;:!?()«»\"“”]+", dice.choice(lines))
        start = dice.randrange(max(len(words) - most, 1))
        return " ".join(words[start : start + dice.randint(fewest, most)])

    headwords = sorted(
        {word for word in " ".join(own).split() if word.isalpha() and word.islower()}
    )
    return {
        "Facing verses": [
            [(text, number, False)]
            for pair in zip(own[:ENTRIES], other, strict=False)
            for number, text in enumerate(pair)
        ],
        "Dictionary": [
            [
                (f"{word} ", 0, True),
                (f"{some(other, 1, 4).lower()}. ", 1, False),
                (f"{some(own, 3, 7)}. ", 0, False),
                (f"{some(other, 3, 7)}.", 1, False),
            ]
            for word in dice.sample(headwords, ENTRIES)
        ],
        "One language": [[(text, 0, False)] for text in own[: 2 * ENTRIES]],
    }


def astray(
    book: list[list[Run]], models: list[hyphenator.Model], given: int, folder: Path
) -> float:
    """Of 100 long words. With fewer models `given`, the other language should stay whole."""
    document = docx.Document()
    for runs in book:
        paragraph = document.add_paragraph()
        for text, _, is_bold in runs:
            paragraph.add_run(text).bold = is_bold
    document.save(str(path := folder / "book.docx"))
    hyphenator.apply(models[:given], path, in_place=True)
    with zipfile.ZipFile(path) as archive:
        body = archive.read("word/document.xml").decode().replace("<w:softHyphen/>", "\xad")
    found = re.sub("<[^>]*>", "", body.replace("</w:p>", " ")).split()
    texts = (models[n].hyphenate(t) if n < given else t for runs in book for t, n, _ in runs)
    pairs = zip(found, " ".join(texts).replace("&", "&amp;").split(), strict=True)
    return 100 * statistics.mean(a != b for a, b in pairs if sum(map(str.isalpha, b)) >= LONG)


def measured(pair: str, folder: Path) -> list[float]:
    """The model learns from the first half of its text, and the books are cut from the second."""
    minority, national = pair.split("+")
    verses, news = (
        data(pattern)[0].read_text("utf-8").splitlines()
        for pattern in (f"corpora/{minority}.txt", f"national/{national}.txt")
    )
    (corpus := folder / "corpus.txt").write_text("\n".join(verses[: len(verses) // 2]), "utf-8")
    models = [hyphenator.learn(corpus, lang=minority), hyphenator.load(national)]
    books = layouts(verses[len(verses) // 2 :], news)
    return [astray(book, models, given, folder) for book in books.values() for given in (2, 1)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        columns = zip(*(measured(pair, Path(name)) for pair in PAIRS), strict=True)
        relatives = measured(RELATIVES, Path(name))
    books = ["Facing verses", "Dictionary", "One language"]
    labels = [f"{book}, {models}" for book in books for models in ("two models", "one model")]
    rows: list[list[object]] = [
        [label, *(f"{each:.2f}" for each in (statistics.mean(column), max(column), close))]
        for label, column, close in zip(labels, columns, relatives, strict=True)
    ]
    print_table(["Book", "Mean", "Worst", "Ukrainian and Russian"], rows)
