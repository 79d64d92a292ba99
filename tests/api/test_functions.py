"""What the command line can do, from Python."""

import pickle

import pytest

import hyphenator
from hyphenator import HyphenatorError

from ..helpers.machine import SAMPLES

CORPUS = SAMPLES / "corpus.txt"


def test_build_writes_what_the_command_does(cli, tmp_path, spanish_file):
    purposes = hyphenator.build(CORPUS, tmp_path / "api", lang="es")
    assert "LibreOffice" in purposes[tmp_path / "api/hyphenation-es.oxt"]
    assert (tmp_path / "api/es.hyph").read_bytes() == spanish_file.read_bytes()
    built = cli("build", CORPUS, "--lang", "es", "-o", tmp_path / "cli")
    assert built.out.split("\n")[:-1] == [str(tmp_path / "cli" / path.name) for path in purposes]
    assert "hyphenation-es.oxt\n      For LibreOffice" in built.err
    assert "warning" not in built.err


def test_an_error_has_its_place(write):
    path = write("c.txt", b"uno\ndos \xe9\xe9 tres\n")
    with pytest.raises(HyphenatorError, match=r"c.txt:2: .*encoding='cp125\d'") as caught:
        hyphenator.learn(path, lang="es")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (copy.path, copy.line, str(copy)) == (path, 2, str(caught.value))
    with pytest.raises(HyphenatorError) as caught:
        hyphenator.Rules(path := write("r.toml", "\n\n[x\n"))
    assert (caught.value.path, caught.value.line) == (path, 3)


@pytest.mark.parametrize(
    ("options", "in_python", "in_a_shell"),
    [
        ({"min_confidence": 2}, "`min_confidence` takes", "--min-confidence takes"),
        ({"left": 0}, "`left` takes a number from 1 to 9", "--left takes a number from 1 to 9"),
        ({"grammar": "on-nuc"}, "with method='pcfg'", "--grammar goes with --method pcfg"),
        ({"method": "pcfg", "grammar": "x"}, "`grammar` takes one of", "--grammar takes one of"),
        ({"method": "pcfg"}, "add `examples`", "add --examples FILE"),
    ],
)
def test_an_option_is_named_as_its_caller_spells_it(cli, tmp_path, options, in_python, in_a_shell):
    with pytest.raises(HyphenatorError, match=in_python) as caught:
        hyphenator.learn(CORPUS, lang="es", **options)
    assert "--" not in str(caught.value) and caught.value.path is None
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    cli("learn", CORPUS, "--lang", "es", "-o", tmp_path / "m", *flags).refused(in_a_shell)


def test_an_unknown_keyword_is_a_type_error():
    with pytest.raises(TypeError, match="vowles"):
        hyphenator.learn(CORPUS, lang="es", vowles="a")


def test_evaluate_gives_an_option_to_the_method_that_reads_it(spanish, write):
    reference = write("r.txt", "pa-la-bra\nlo-gro\n")
    given = {"corpus": CORPUS, "methods": ["legality", "max-onset"], "models": spanish}

    def scores(**options):
        results = hyphenator.evaluate(reference, **given, **options)["results"]
        return [result["word_accuracy"] for result in results.values()]

    assert scores() == [100, 100, 100]
    assert scores(support=500) == [100, 0, 100]
    with pytest.raises(HyphenatorError, match="`grammar` goes with"):
        scores(grammar="on-nuc")
    with pytest.raises(HyphenatorError, match="learned already"):
        hyphenator.evaluate(reference, models=spanish, multigraphs="rr")
