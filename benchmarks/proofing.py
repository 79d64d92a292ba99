"""The page's tables in docs/accuracy.md. After the data folder, name some or none for all."""

import random
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import chain, repeat
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple

from books import Book, Page
from panel import chosen, data, languages, print_table

import hyphenator

BOOKS, ROUNDS, CHANGES_READ = 5, 4, 50
DICTIONARIES = {
    "en-US": "panel/en",
    "cs": "panel/cs",
    "id": "dictionaries/panel/id",
    "sv": "dictionaries/panel/sv",
}
# Model-written from what school grammars list, before any was measured.
TEN_RULES = {
    "dictionaries/panel/id": ("meng peng ber ter per", "an kan nya lah kah"),
    "dictionaries/panel/sv": ("för över under efter åter till", "het lig skap aktig"),
    "panel/cs": ("roz před nad pod bez od nej", "ství ský ční"),
}


class Run(NamedTuple):
    true: float
    said: float
    low: float
    high: float
    to_halve: int | None


def interviewed(corpus: Path, book: Book, for_print: bool, rounds: int = 1) -> hyphenator.Model:
    """After twenty answers about the book's words."""
    model = hyphenator.learn(corpus, lang="qaa", for_print=for_print)
    for number in range(rounds):
        sheet = book.path.with_name(f"questions-{for_print}-{number}.txt")
        model.review(sheet, count=20 // rounds, words=book.path)
        model = model.corrected(book.answers(sheet.read_text("utf-8").replace("-", "").split()))
    return model


def judged(model: hyphenator.Model, book: Book) -> Run:
    verdict = hyphenator.proof(model, book.path, count=0)["verdict"]
    said = (verdict[key] for key in ("wrong_in_100", "low", "high", "words_to_halve"))
    return Run(book.typeset(model).wrong, *said)


def _proofread(model: hyphenator.Model, corpus: Path, book: Book) -> hyphenator.Model:
    """After 200 more words, learning from the corpus and all answers after each round."""
    answers, listed = book.answers(list(model._language.examples)), book.path.with_name("read.txt")
    for _ in range(ROUNDS):
        chosen = hyphenator.proof(model, book.path, count=200 // ROUNDS)["words"]
        answers += book.answers([each["word"] for each in chosen])
        listed.write_text("\n".join(answers), "utf-8")
        model = hyphenator.learn(corpus, lang="qaa", examples=listed, for_print=True)
    return model


def _pages(folder: Path, seed: int) -> list[Page]:
    with tempfile.TemporaryDirectory() as work:
        book, corpus = Book(folder / "reference.txt", Path(work), seed), folder / "corpus.tsv"
        full, careful = (interviewed(corpus, book, each, ROUNDS) for each in (False, True))
        return list(map(book.typeset, (None, full, careful, _proofread(careful, corpus, book))))


def _means(results: list[list[Page]]) -> list[Page]:
    return [Page(*map(mean, zip(*column, strict=True))) for column in zip(*results, strict=True)]


def page() -> None:
    """Wrong hyphens and loose lines, in the languages whose words people divided."""
    folders = languages("dictionaries/panel")
    with ProcessPoolExecutor() as pool:
        first, *others = (list(pool.map(_pages, folders, repeat(seed))) for seed in (1, 2, 3))
    named = {folder.name: pages for folder, pages in zip(folders, first, strict=True)}
    named |= {"mean": _means(first), "two other books in each": _means(list(chain(*others)))}
    rows = [
        [name, *(f"{each.wrong:.2f} / {each.loose:.2f}" for each in pages)]
        for name, pages in named.items()
    ]
    print_table(["Language", "No hyphens", "Full", "For print", "and 200 of `proof`"], rows)


def _runs(job: tuple[Path, bool]) -> dict[str, list[Run]]:
    folder, for_print = job
    with tempfile.TemporaryDirectory() as work:
        first, *others = (Book(folder / "reference.txt", Path(work), n) for n in range(BOOKS))
        model = interviewed(folder / "corpus.tsv", first, for_print)
        runs = [judged(model, book) for book in (first, *others)]
        model = first.read(model, runs[0].to_halve or 100)
        return {"20 answers": runs, "and the words to halve it": [judged(model, first)]}


def _dictionary_runs(tag: str) -> list[Run]:
    [listed] = data(f"{DICTIONARIES[tag]}/reference.txt")
    with tempfile.TemporaryDirectory() as work:
        books = [Book(listed, Path(work), n) for n in range(BOOKS)]
        return [judged(book.read(hyphenator.load(tag), 100), book) for book in books]


def _row(label: str, runs: list[Run]) -> list[object]:
    held = sum(run.low <= run.true <= run.high for run in runs)
    middles = (median(column) for column in list(zip(*runs, strict=True))[:4])
    return [label, f"{held} of {len(runs)}", *map(float, middles)]


def verdicts() -> None:
    """In languages that nothing was fitted on."""
    people = [each for each in languages("dictionaries/panel") if each.name != "id"]
    folders, rows = people + languages("unseen"), []
    with ProcessPoolExecutor() as pool:
        for for_print in (True, False):
            results = list(pool.map(_runs, [(folder, for_print) for folder in folders]))
            setting = "For print" if for_print else "Full"
            for stage in results[0]:
                rows.append(
                    _row(f"{setting}, {stage}", [run for each in results for run in each[stage]])
                )
            for folder, (before, after) in zip(folders, map(dict.values, results), strict=True):
                print(
                    setting,
                    folder.name,
                    *(f"{r.true:.1f} in {r.low:g}-{r.high:g}" for r in before + after),
                    sep="; ",
                )
            left = median(
                after[0].true / before[0].true for before, after in map(dict.values, results)
            )
            print(
                f"{setting}: reading the words to halve it leaves {left:.2f} of the wrong hyphens"
            )
        rows.append(
            _row(
                "A dictionary, 100 words read",
                list(chain(*pool.map(_dictionary_runs, DICTIONARIES))),
            )
        )
    print_table(["Model", "Range holds", "True", "Said", "From", "To"], rows)


def _large(seed: int) -> dict[str, Page]:
    [listed], [corpus] = data("lists/cs/train.txt"), data("panel/cs/corpus.tsv")
    with tempfile.TemporaryDirectory() as work:
        book, pages = Book(listed, Path(work), seed, flatness=300), {}
        distinct = sorted(word for word in set(book.words) if len(word) > 3)
        print(f"{len(set(book.words)):,} distinct words")
        for setting, for_print in (("For print", True), ("Full", False)):
            model = interviewed(corpus, book, for_print)
            at_random = book.answers(random.Random(seed).sample(distinct, 200))
            pages[f"{setting}: 20 answers"] = book.typeset(model)
            pages[f"{setting}: and 200 at random"] = book.typeset(model.corrected(at_random))
            pages[f"{setting}: and 200 of `proof`"] = book.typeset(
                book.read(book.read(model, 100), 100)
            )
    return pages


def large() -> None:
    """A Czech book with a vocabulary as large as a real one's."""
    with ProcessPoolExecutor() as pool:
        books = list(pool.map(_large, range(4)))
    rows = [
        [
            label,
            *(
                f"{mean(column):.2f}"
                for column in zip(*(each[label] for each in books), strict=True)
            ),
        ]
        for label in books[0]
    ]
    print_table(["Read", "Wrong", "Loose"], rows)


def _with_rules(model: hyphenator.Model, book: Book, house: Path) -> list[Page]:
    """Without the rules, with them, and with the commonest words that they change put right."""
    ruled, words = model.adjusted(house=house), [w for w, _ in Counter(book.words).most_common()]
    rows = zip(words, model.hyphenate_words(words), ruled.hyphenate_words(words), strict=True)
    changed = [word for word, before, after in rows if before != after][:CHANGES_READ]
    (read := house.with_name("read.txt")).write_text("\n".join(book.answers(changed)), "utf-8")
    return list(map(book.typeset, (model, ruled, ruled.adjusted(exceptions=read))))


def _ruled(name: str, seed: int) -> list[Page]:
    [folder], (prefixes, suffixes) = data(name), TEN_RULES[name]
    with tempfile.TemporaryDirectory() as work:
        book, house = Book(folder / "reference.txt", Path(work), seed), Path(work, "house.toml")
        house.write_text(f'prefixes = "{prefixes}"\nsuffixes = "{suffixes}"', "utf-8")
        corpus = folder / "corpus.tsv"
        models = hyphenator.learn(corpus, lang="qaa"), interviewed(corpus, book, False)
        return [page for model in models for page in _with_rules(model, book, house)]


def rules() -> None:
    """Wrong hyphens with ten house rules, and without."""
    rows: list[list[object]] = []
    for name in TEN_RULES:
        wrong = [f"{each.wrong:.1f}" for each in _means([_ruled(name, seed) for seed in (1, 2, 3)])]
        tag = Path(name).name
        rows += [[f"{tag}, no answers", *wrong[:3]], [f"{tag}, 20 answers", *wrong[3:]]]
    print_table(["Model", "No rules", "Ten rules", f"and {CHANGES_READ} words read"], rows)


if __name__ == "__main__":
    for table in chosen(page, verdicts, large, rules):
        table()
