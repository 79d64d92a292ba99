"""What each command passes to the library, and what it prints."""

import json

import pytest

import hyphenator

from ..helpers.machine import SAMPLES


def cells(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def test_evaluate_prints_each_measure_and_the_errors(cli, write):
    reference = write("r.txt", "hy-phen-ation\nta-ble\nproj-ect\n")
    assert cells(cli("evaluate", reference, "-m", "en-US").out) == [
        "words 3",
        "precision 100.00",
        "recall 75.00",
        "F1 85.71",
        "words right 66.67",
        "syllables right 71.43",
        "boundaries right 85.71",
        "split-point measure 83.33",
        "",
        "Commonest errors:",
        "1 missed j-ec project should be proj-ect",
    ]


def test_evaluate_sets_differing_answers_side_by_side(cli, write):
    reference = write("r.txt", "pa-ta\nma-sa\n")
    both = write("both.dic", "UTF-8\n1t\n1s\n")
    one = write("one.dic", "UTF-8\n1t\n")
    assert cells(cli("evaluate", reference, "-m", both, "-m", one).out)[-3:] == [
        "They differ on 1 word:",
        f"reference {both} {one}",
        "ma-sa ma-sa masa",
    ]


def test_split_drops_the_minimums_on_request(cli, spanish_file):
    assert cli("split", "-m", spanish_file, "amigo").out == "ami-go\n"
    assert cli("split", "-m", spanish_file, "amigo", "--syllables").out == "a-mi-go\n"


@pytest.mark.parametrize(
    ("flag", "value", "answer"),
    [("--left", 1, "a-mi-ga-to"), ("--left", 4, "amiga-to"), ("--right", 3, "ami-gato")],
)
def test_each_minimum_reaches_its_own_side(cli, tmp_path, flag, value, answer):
    model = tmp_path / "m.hyph"
    cli("learn", SAMPLES / "corpus.txt", "--lang", "es", "-o", model, flag, value)
    assert hyphenator.load(model).hyphenate_words("amigato") == [answer]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--right", 10], "--right takes a number from 1 to 9"),
        (["--rules", SAMPLES / "english-ipa.toml", "--phonemes"], "leave out --phonemes"),
    ],
)
def test_learn_refuses_options_that_make_no_sense(cli, tmp_path, flags, cause):
    arguments = [SAMPLES / "corpus.txt", "--lang", "es", "-o", tmp_path / "m.hyph"]
    cli("learn", *arguments, *flags).refused(cause)


def test_learn_warns_of_a_flag_with_no_effect(cli, tmp_path):
    arguments = [SAMPLES / "corpus.txt", "--lang", "es", "-o", tmp_path / "m.hyph"]
    done = cli("learn", *arguments, "--rules", SAMPLES / "english-ipa.toml", "--vowels", "a")
    assert done.status == 0 and "warning: --vowels has no effect with --rules" in done.err


def test_a_repeated_flag_adds_to_its_list(cli, spanish_file, write, tmp_path):
    first, second, third = (write(f"{word}.txt", word) for word in ("casa", "mesa", "pato"))
    words = ["--words", first, second, "--words", third]
    cli("export", "-m", spanish_file, "--to", "list", "-o", tmp_path, *words)
    assert (tmp_path / "words-es.txt").read_text("utf-8-sig").split() == ["ca-sa", "me-sa", "pa-to"]


def test_inspect_prints_the_facts_for_people_or_as_json(cli, spanish, spanish_file):
    facts = json.loads(cli("inspect", "-m", spanish_file, "--json").out)
    assert facts["vowels"] == spanish.inspect()["vowels"] != []
    assert " ".join(["vowels", *facts["vowels"]]) in cells(cli("inspect", "-m", spanish_file).out)


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ([], 2, "name a command"),
        (["split", "word"], 2, "--model"),
        (["split", "-m", "en-US", "--syll", "word"], 2, "--syll"),
        (["split", "-m", "missing.hyph", "word"], 1, "missing.hyph"),
    ],
)
def test_a_wrong_command_line_has_a_status_of_its_own(cli, arguments, status, cause):
    result = cli(*arguments)
    result.refused(cause)
    assert result.status == status
