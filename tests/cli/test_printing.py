"""`-o` takes the place of the shell's `>`, which garbles letters in PowerShell."""

import json

import pytest

from ..helpers.machine import SAMPLES, run_command

PRINTERS = [
    ["split", "canción"],
    ["explain", "canción"],
    ["inspect"],
    ["inspect", "--json"],
    ["inspect", "--rules"],
    ["evaluate", "list.txt"],
    ["evaluate", "list.txt", "--json"],
    ["proof", SAMPLES / "book.txt", "--json", "-n", 5],
]


@pytest.fixture(autouse=True)
def folder(write, spanish_file, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("list.txt", "can-ción\nmon-ta-ña\n")
    write("es.hyph", spanish_file.read_bytes())


@pytest.mark.parametrize("command", PRINTERS, ids=str)
def test_the_file_holds_what_would_be_printed(cli, tmp_path, command):
    printed = cli(*command, "-m", "es.hyph").out
    done = cli(*command, "-m", "es.hyph", "-o", "new/out.json")
    assert (done.status, done.out) == (0, "")
    assert printed and (tmp_path / "new/out.json").read_bytes() == printed.encode()


def test_a_dash_is_standard_output(cli):
    assert cli("split", "-m", "en", "table", "-o", "-").out == "ta-ble\n"


def test_proof_prints_its_verdict_beside_a_json_file(cli, tmp_path):
    done = cli("proof", SAMPLES / "book.txt", "-m", "es.hyph", "-n", 5, "-o", "a.json")
    assert done.out.strip() == json.loads((tmp_path / "a.json").read_bytes())["verdict"]["text"]


@pytest.mark.parametrize(
    ("command", "target"),
    [
        *((command, "es.hyph") for command in PRINTERS[:-1]),
        (["evaluate", "list.txt"], "list.txt"),
        (["split", "mesa", "--exceptions", "list.txt"], "list.txt"),
        (["proof", SAMPLES / "book.txt", "-n", 0, "--exceptions", "list.json"], "list.json"),
    ],
    ids=str,
)
def test_no_input_is_replaced(cli, write, tmp_path, command, target):
    write("list.json", "me-sa\n")
    before = (tmp_path / target).read_bytes()
    done = cli(*command, "-m", "es.hyph", "-o", target)
    assert done.status == 1 and "one of the inputs" in done.err
    assert (tmp_path / target).read_bytes() == before


def test_nor_is_the_file_on_standard_input(write):
    with write("a.txt", "table").open("rb") as stream:
        done = run_command("split", "-m", "en", "-o", "a.txt", stdin=stream)
    assert b"one of the inputs" in done.stderr


def test_an_error_leaves_the_earlier_file(cli, write):
    earlier = write("rules.toml", "mine")
    assert cli("inspect", "-m", "en", "--rules", "-o", earlier).status == 1
    assert earlier.read_bytes() == b"mine"


def test_a_new_draft_of_rules_keeps_the_one_that_was_edited(cli, spanish_file, tmp_path):
    rules = tmp_path / "rules.toml"
    command = ("inspect", "-m", spanish_file, "--rules", "-o", rules)
    assert cli(*command).status == cli(*command).status == 0
    assert not list(tmp_path.glob("*earlier*"))
    draft = rules.read_bytes()
    rules.write_bytes(draft + b"# mine")
    assert "as rules-earlier.toml" in cli(*command).err
    assert (tmp_path / "rules-earlier.toml").read_bytes() == draft + b"# mine"
    assert rules.read_bytes() == draft
