"""Which words are asked, and how the answers come back."""

import json
import random

import docx
import pytest

import hyphenator

from ..helpers.machine import SAMPLES, run_command, shared
from ..helpers.sheets import entries, read_to
from .conftest import CORPUS

TEXT = CORPUS.read_text("utf-8")
HOSTILE = '<b>x</b> "a, b; c" #1 \\hyphenation{x} 100% * =\t\x01 extraordinario </script>'


def asked(model, book, **options):
    return [each["word"] for each in hyphenator.proof(model, book, **options)["words"]]


@pytest.mark.parametrize("suffix", ["docx", "epub", "html", "odt", "txt", "usfm", "xml"])
def test_every_document_with_or_without_soft_hyphens(spanish, tmp_path, suffix):
    book, marked = SAMPLES / f"book.{suffix}", tmp_path / f"book.{suffix}"
    words = hyphenator.proof(spanish, book, count=10)["words"]
    assert len(words) == 10 and all(each["word"] in each["text"] for each in words)
    hyphenator.apply(spanish, book, marked)
    assert asked(spanish, marked, count=10) == [each["word"] for each in words]


def test_text_that_apply_leaves_alone_is_not_asked(spanish, write):
    page = '<p lang="es">palabra carreteras <code>variable</code> <i lang="de">Ufer</i> www.uno.com'
    assert sorted(asked(spanish, write("a.html", page))) == ["carreteras", "palabra"]
    assert "Ufer" in asked(spanish, write("a.html", page), ignore_tags=True)


def test_a_common_doubtful_name_comes_first(spanish, write):
    book = write("b.txt", TEXT + " Wolfsburgo" * 60 + " Salzburgo")
    words = asked(spanish, book, count=20)
    assert words[0] == "Wolfsburgo" and "Salzburgo" not in words


def test_one_word_stands_for_those_that_share_its_doubt(spanish, write):
    family = [f"pa{a}a{b}otlama" for a in "lmnp" for b in "lmnp"]
    others = ["tomaskela", "pelongwita", "manibzola", "cateoluma"]
    book = write("b.txt", TEXT + " ".join(family * 40 + others * 30))
    first = asked(spanish, book, count=10)
    assert 1 <= len(set(first) & set(family)) <= 3 and len(set(first) & set(others)) >= 3


@pytest.mark.parametrize("suffix", [".txt", ".docx"])
def test_a_sheet_comes_back_and_its_words_are_not_asked_again(cli, spanish_file, write, suffix):
    book = write("b.txt", TEXT + f"\n{HOSTILE}" + "\nextraordinario" * 50)
    sheet = book.with_name(f"sheet{suffix}")
    done = cli("proof", book, "-m", spanish_file, "-n", 30, "-o", sheet)
    assert "of 100 hyphens in this book are wrong" in done.out and "--examples" in done.err
    words = asked(spanish_file, book, count=30)
    assert "extraordinario" in words
    model = hyphenator.learn(CORPUS, lang="es", examples=read_to(sheet))
    assert set(model._language.approved) == {word.lower() for word in words}
    assert not set(words) & set(asked(model, book, count=5000))
    with pytest.raises(hyphenator.HyphenatorError, match="holds answers"):
        hyphenator.proof(model, book, sheet)


def test_corrections_in_a_table_count_and_are_not_overwritten(cli, spanish_file, tmp_path):
    sheet = tmp_path / "sheet.docx"
    cli("proof", CORPUS, "-m", spanish_file, "-n", 4, "-o", sheet)
    document = docx.Document(sheet)
    _, first, second, *_ = (row.cells for row in document.tables[0].rows)
    word = first[0].text
    assert word in first[1].text
    first[2].text, second[2].text = f"{word[:3]}-{word[3:]}", ""
    document.save(sheet)
    cli("proof", CORPUS, "-m", spanish_file, "-o", sheet).refused("corrections")
    model = hyphenator.learn(CORPUS, lang="es", examples=read_to(sheet))
    assert model.split(word) == [word[:3], word[3:]] and model.inspect()["examples"] == 3


def test_the_page_shows_the_line_as_text(spanish, browser, write, tmp_path):
    hyphenator.proof(
        spanish, write("b.txt", "<b>x</b> extraordinario </script>"), tmp_path / "p.html"
    )
    page = browser.new_page()
    page.goto((tmp_path / "p.html").as_uri())
    assert page.inner_text("#place") == "<b>x</b> extraordinario </script>"
    assert "of 100 hyphens" in page.inner_text("#verdict")
    page.click("#accept")
    with page.expect_download() as download:
        page.click("#save")
    model = hyphenator.learn(CORPUS, lang="es", examples=download.value.path())
    assert list(model._language.approved) == ["extraordinario"]


def test_the_terminal_teaches_a_model(spanish_file, write):
    model = write("es.hyph", spanish_file.read_bytes())
    first, second, third = asked(model, CORPUS, count=3)
    replies = f"?\n<\n{first[:2]}--{first[2:]}\n{first[:2]}-{first[2:]}\n?\n\n"
    done = run_command("proof", CORPUS, "-m", model, "-n", 3, input=replies.encode())
    assert done.returncode == 0 and done.stdout.count(b"of 100 hyphens") == 2
    reviewed = hyphenator.load(model.with_name("es-reviewed.hyph"))
    assert reviewed.split(first) == [first[:2], first[2:]]
    again = hyphenator.learn(CORPUS, lang="es", examples=model.with_name("answers-es.txt"))
    assert again._language.examples == reviewed._language.examples
    assert set(reviewed._language.examples) == {first.lower(), third.lower()} != {second}


def test_a_dictionarys_corrections_become_exceptions(cli, write, tmp_path):
    book, [first] = write("b.txt", TEXT), asked("es", CORPUS, count=1)
    reply = f"{first[:2]}-{first[2:]}"
    old = write("answers-es.txt", "pal-oma\n")
    done = run_command(
        "proof", book, "-m", "es", "-n", 1, "--exceptions", old, input=reply.encode(), cwd=tmp_path
    )
    assert b"cannot tell how sure it is" in done.stdout and old.read_text("utf-8") == "pal-oma\n"
    new = tmp_path / "answers-es-2.txt"
    assert (
        cli("split", "-m", "es", "--exceptions", old, "--exceptions", new, first, "paloma").out
        == f"{reply}\npal-oma\n"
    )
    assert first not in asked("es", book, exceptions=new, count=5000)
    assert "--exceptions" in cli("proof", book, "-m", "es", "-o", tmp_path / "s.txt").err


@pytest.mark.parametrize(
    "name",
    [
        "format-1/auto",
        "format-1/mayer",
        "format-1/rules",
        "format-2/svm-hmm",
        "format-2/exceptions",
    ],
)
def test_any_stored_model_can_be_proofed_and_corrected(name):
    model = hyphenator.load(SAMPLES.parent / f"tests/fixtures/{name}.hyph")
    words = hyphenator.proof(model, CORPUS, count=60)["words"]
    word = words[0]["word"]
    model = model.corrected([*(each["guess"] for each in words), f"{word[:2]}-{word[2:]}"])
    assert model.split(word) == [word[:2], word[2:]]
    verdict = hyphenator.proof(model, CORPUS, count=0)["verdict"]
    assert (
        verdict["sampled_words"] >= 12
        and verdict["low"] <= verdict["wrong_in_100"] <= verdict["high"]
    )


def test_a_dictionarys_wrong_breaks_come_early(write):
    right = {
        e.replace("-", ""): e for e in shared("panel/en/reference.txt").read_text("utf-8").split()
    }
    model, words = hyphenator.load("en-US"), random.Random(0).sample(sorted(right), 2000)

    def is_wrong(word):
        parts = model.split(word)
        return any(len("".join(parts[:n])) not in ends(word) for n in range(1, len(parts)))

    def ends(word):
        return {
            len(right[word][:n].replace("-", ""))
            for n, sign in enumerate(right[word])
            if sign == "-"
        }

    listed = hyphenator.proof(model, write("b.txt", " ".join(words)), count=150)["words"]
    riskiest = [each["word"] for each in listed if not each["is_random"]]
    assert sum(map(is_wrong, riskiest)) / 100 > 2.5 * sum(map(is_wrong, words)) / len(words)


def test_json_names_the_file_of_each_word(cli, spanish_file, write):
    books = [write("a.txt", "palabra"), write("b.md", "*carretera*")]
    words = json.loads(cli("proof", *books, "-m", spanish_file, "--json").out)["words"]
    assert sorted(each["where"] for each in words) == [
        f"{books[0]}: palabra",
        f"{books[1]}: carretera",
    ]


def test_what_cannot_be_proofed_gets_one_sentence(cli, spanish_file, write):
    def proof(*arguments):
        return cli("proof", *arguments, "-m", spanish_file, "--json")

    proof(write("r.txt", "Книга написана по-русски.")).refused("r.txt", "Cyrillic", "Latin")
    proof(write("e.txt", "12 34")).refused("e.txt", "no words")
    proof(write("l.txt", "#Hyphenated Word List v2.0\n*a=b")).refused("word list")
    proof(CORPUS, "--check").refused("typeset PDF")
    proof(CORPUS, "-o", CORPUS.with_name("x.pdf")).refused(".html")
    book = write("b.txt", "palabra")
    proof(book, "-o", book).refused()
    assert book.read_text("utf-8") == "palabra"


@pytest.mark.parametrize("command", [["review"], ["proof", CORPUS]])
def test_a_sheet_replaces_nobodys_work(cli, spanish_file, write, tmp_path, command):
    page = write("book.html", "<p>My book")
    for _ in range(2):
        cli(*command, "-m", spanish_file, "-n", 3, "-o", page)
    assert [each.read_text() for each in tmp_path.glob("*-earlier*")] == ["<p>My book"]
    cli(*command, "-m", spanish_file, "-n", 3, "-o", sheet := tmp_path / "s.txt")
    read = write("s.txt", "\n".join(entries(sheet)[:2])).read_bytes()
    assert "s-earlier.txt" in cli(*command, "-m", spanish_file, "-n", 3, "-o", sheet).err
    assert (tmp_path / "s-earlier.txt").read_bytes() == read
