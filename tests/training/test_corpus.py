import codecs
import unicodedata

import pytest

from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.text.spelling import Spelling
from hyphenator.text.vocabulary import folded_counts
from hyphenator.training.corpus import read_corpus

TEXT = "Añade más\nagua, más.\n"
COUNTS = {"más": 2, "agua": 1, "añade": 1}


def counts(*paths, **options):
    return folded_counts(read_corpus(paths, **options).written(Spelling()), Spelling())


@pytest.mark.parametrize(
    "content",
    [
        TEXT,
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.replace("\n", "\r\n"),
        "# a remark\r" + TEXT.replace("\n", "\r\r"),
        unicodedata.normalize("NFD", TEXT),
        TEXT.replace("ña", "ña\xad") + " 12 http://example.org/page",
        "más\t2\nagua\t1\nAñade\t1\n",
        "# counts\nword,count\n\nmás,2\nagua,1\nañade,1\n,\n",
        'Frequencies\n"word";"count"\r\n"más";"2"\r\n"agua";"1"\r\n"añade";"1"',
        "1\tmás\t2\n2\tagua\t1\n3\tañade\t1\n",
        "1\t1\tAñade más\n1\t2\tagua, más.\n",
        "      2 más\n      1 agua\n      1 añade\n",
        "más 1\nMÁS 1\nagua 1\nañade 1\n",
    ],
)
def test_however_it_was_saved(write, content):
    assert counts(write("corpus.txt", content)) == COUNTS


def test_thousands_separators(write):
    assert counts(write("c.tsv", "uno\t1,200\ndos\t1 100\ntres\t7\n")) == {
        "uno": 1200,
        "dos": 1100,
        "tres": 7,
    }


def test_a_code_page_is_never_guessed(write):
    path = write("corpus.txt", TEXT.encode("cp1252"))
    with pytest.raises(HyphenatorError, match=r"corpus.txt:1: .*encoding"):
        counts(path)
    assert counts(path, encoding="cp1252") == COUNTS


def test_a_folder_without_its_markup_and_pictures(write):
    write("book/a.txt", "Añade más")
    write("book/part/b.html", "<title>no</title><p class='no'>a<b>gua</b><p>m&aacute;s<script>no")
    write("book/.git/config", "no")
    picture = write("book/cover.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)))
    with pytest.warns(HyphenatorWarning, match="cover.png: skipped"):
        assert counts(picture.parent) == COUNTS


def test_words_across_read_blocks_stay_whole(write):
    assert counts(write("long.txt", "añadiduras " * 60_000)) == {"añadiduras": 60_000}


def test_verses_after_their_references_are_no_count_list(write):
    assert counts(write("v.tsv", "MAT\t1\t2\tuno dos tres\n" * 9))["tres"] == 9


@pytest.mark.parametrize(
    "content",
    [
        'más,"more, ""plus""",2\nagua,"water,\nrain",1\nañade,adds,1\n',
        "word,count\nmás,2\nagua,1\nañade,1\nTotal,4\n",
        "word;rank;count\nmás;1;2\nagua;2;1\nañade;3;1\n",
        "gloss\tword\tfrequency\nmore\tmás\t2.0\n\tagua\t1.0\nadds\tañade\t1.0\n",
        'Wordforms,Gloss,NumberInCorpus\nmás,"more, plus",2\nagua,,1\nañade,,1\n',
    ],
)
def test_counts_among_other_columns(write, content):
    assert counts(write("c.csv", content)) == COUNTS


@pytest.mark.parametrize("content", ['uno,"1,200"\ndos,7', "uno,1,200\ndos,7", "uno 1,200\ndos 7"])
def test_a_comma_within_a_count(write, content):
    assert counts(write("c.csv", content)) == {"uno": 1200, "dos": 7}


def test_a_bad_count_right_under_the_header_is_reported(write):
    with pytest.warns(HyphenatorWarning, match="c.csv:2: skipped 1"):
        assert counts(write("c.csv", "word,count\nuno,n/a\ndos,7\n")) == {"dos": 7}


def test_a_paratext_project_gives_only_its_books(write):
    write("project/41MAT.SFM", "\\id MAT\n\\c 1\n\\p\n\\v 1 " + TEXT)
    write("project/notes.txt", "stray")
    settings = write("project/Settings.xml", "<ScriptureText><Name>stray</Name></ScriptureText>")
    assert counts(settings.parent) == COUNTS


def test_words_are_counted_across_batches(monkeypatch):
    monkeypatch.setattr("hyphenator.text.vocabulary._MOST_WAITING", 20)
    vocabulary = read_corpus([], "ʔ")
    for _ in range(3):
        vocabulary.add_text(f"sol sol, mar ʔ ʔa taʼi {'x' * 64}")
        vocabulary.add_text("sol")
    vocabulary.add_counts([("mar", 10)])
    found = vocabulary.written(Spelling(extra_letters="ʔ"))
    assert list(found.items()) == [("mar", 13), ("sol", 9), ("i", 3), ("ta", 3), ("ʔa", 3)]


def test_learning_says_what_it_learned_from(cli, write, tmp_path):
    rules = write("r.toml", 'segments = "a t"\n[classes]\nV = "a"')
    for given, source in [
        (["--rules", rules], "the rules"),
        ([write("one.txt", "tata")], "1 distinct word"),
        ([write("two.txt", "tata ata")], "2 distinct words"),
    ]:
        said = cli("learn", *given, "--lang", "qaa", "-o", tmp_path / "m.hyph").err
        assert f" patterns from {source}." in said
