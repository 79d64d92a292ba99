"""The catalogues against the source."""

import ast
import re
import runpy
import subprocess
import sys

import pytest
from babel.messages.pofile import read_po

from hyphenator.projects.notices import shown_text
from hyphenator.support.catalogues import FOLDER, TEMPLATE, languages
from hyphenator.support.translation import N_, speaking
from hyphenator.support.wording import FIELD, NAMED

from ..helpers.machine import ROOT, SAMPLES

TOOL = runpy.run_path(str(ROOT / "tools" / "update_catalogues.py"))
STALE = "run python tools/update_catalogues.py"
TRANSLATED = languages()[1:]

SPEAKERS = {"HyphenatorError", "HyphenatorWarning", "warn", "say", "Notice", "Question", "Remedy"}
MARKS = {"_", "N_", "ngettext"}
# Modules and functions that only the command line and the Python API lead to.
BEYOND_THE_APP = re.compile(
    r"hyphenator/(cli|api|boundaries/rules)/|hyphenator/text/(settings|symbols)\.py"
    r"|hyphenator/review/(evaluation|questions)\.py|hyphenator/boundaries/auto/drafting\.py"
    r"|hyphenator/projects/(building|commanding/\w+|settings)\.py"
    r"|hyphenator/training/(importing|options|stored)\.py"
    r"|hyphenator/boundaries/(__init__|rule_based|supervision)\.py"
    r"|hyphenator/(documents|support)/options\.py"
    r"|hyphenator/documents/jobs\.py:plan|plugins/hosts/latex/install\.py:_undo"
)
# The app never gives these options, so it cannot meet a complaint about one.
ABOUT_OTHER_OPTIONS = re.compile(r"[^;]*`--(marker|format|words|phonemes)\b")


def entries(path):
    with path.open("rb") as stream:
        catalogue = read_po(stream, abort_invalid=True)
    return catalogue, [each for each in catalogue if each.id]


def forms(text):
    return [text] if isinstance(text, str) else list(text)


@pytest.fixture(scope="module")
def marked():
    return {tuple(forms(each.id)) for each in TOOL["extracted"]() if each.id}


def test_the_languages_and_the_kinds_of_source(marked):
    assert {"en", "es", "fr", "id", "pt"} <= set(languages())
    assert {
        ("Quit",),
        ("This page needs JavaScript.",),
        ("Restart the program.",),
        ("Saved {count} word.", "Saved {count} words."),
        ("{sign} stands inside many words, like {word}, and cuts them apart",),
    } <= marked


@pytest.mark.parametrize("name", [TEMPLATE.name, *(f"{each}.po" for each in TRANSLATED)])
def test_a_catalogue_has_the_strings_of_the_source_and_no_others(name, marked):
    catalogue, found = entries(FOLDER / name)
    assert {tuple(forms(each.id)) for each in found} ^ marked == set(), STALE
    assert not catalogue.obsolete, STALE


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_string_is_translated_with_its_placeholders_and_options(language):
    def fixed(text):
        return set(re.findall(r"\{\w+\}|`[^`]*`", text)), len(re.findall(NAMED, text))

    catalogue, found = entries(FOLDER / f"{language}.po")
    assert [each.id for each in found if each.fuzzy or not all(forms(each.string))] == []
    for each in found:
        assert len(forms(each.string)) == (catalogue.num_plurals if each.pluralizable else 1)
        for text in forms(each.string):
            assert fixed(text) == fixed(forms(each.id)[-1]), text
    assert re.fullmatch(r"\{habit\}\s?[:：]\s?\{words\}", catalogue["{habit}: {words}"].string)


def loose_text(node, assigned):
    """The literal words in an expression, or in the variables that it names, outside any mark."""
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKS:
        if isinstance(node.args[0], ast.JoinedStr | ast.BinOp):
            yield ast.unparse(node)
    elif isinstance(node, ast.Call):
        yield from loose_text(node.func, assigned)
    elif isinstance(node, ast.Constant | ast.JoinedStr):
        pieces = [each.value for each in ast.walk(node) if isinstance(each, ast.Constant)]
        text = "".join(each for each in pieces if isinstance(each, str))
        if re.search("[A-Za-z]{2}", text):
            yield text
    elif isinstance(node, ast.Name):
        for value in assigned.get(node.id, ()):
            yield from loose_text(value, assigned | {node.id: ()})
    elif isinstance(node, ast.IfExp):
        yield from (*loose_text(node.body, assigned), *loose_text(node.orelse, assigned))
    elif isinstance(node, ast.Attribute | ast.BinOp | ast.BoolOp | ast.Tuple):
        for child in ast.iter_child_nodes(node):
            yield from loose_text(child, assigned)


def unmarked(source, name=""):
    def assignments(nodes):
        found = {}
        for node in nodes:
            if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
                found.setdefault(node.targets[0].id, []).append(node.value)
        return found

    module = ast.parse(source).body
    for part in module:
        if BEYOND_THE_APP.match(f"{name}:{getattr(part, 'name', '')}"):
            continue
        assigned = assignments(module) | assignments(ast.walk(part))
        for call in (each for each in ast.walk(part) if isinstance(each, ast.Call)):
            called = getattr(call.func, "id", "")
            place = 0 if called in SPEAKERS else 1 if called in ("track", "Guide") else None
            for argument in call.args[place : place + 1] if place is not None else ():
                for text in loose_text(argument, assigned):
                    if not ABOUT_OTHER_OPTIONS.match(text):
                        yield f"{name}:{call.lineno}: {text}"


def test_no_message_that_the_app_can_reach_is_unmarked():
    sources = {path.relative_to(ROOT).as_posix(): path for path in TOOL["sources"](".py")}
    found = [unmarked(path.read_text("utf-8"), name) for name, path in sources.items()]
    assert [each for module in found for each in module] == []


@pytest.mark.parametrize(
    "source",
    [
        'raise HyphenatorError("it is odd", path)',
        'warn(f"{word} is odd")',
        'warn(N_(f"{word} is odd"))',
        'warn(N_("it is odd") + "; look")',
        'message = "{} is odd"\nwarn(message.format(word))',
        'track(words, "Reading")',
    ],
)
def test_unmarked_text_is_found(source):
    assert len(list(unmarked(source))) == 1


def library_templates():
    for path in TOOL["sources"](".py"):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            if getattr(getattr(call, "func", None), "id", "") in MARKS:
                yield from (each.value for each in call.args if isinstance(each, ast.Constant))


@pytest.mark.parametrize("language", languages())
def test_no_message_is_shown_with_a_flag_or_a_command(language):
    templates = [each for each in library_templates() if re.search(NAMED, str(each))]
    assert len(templates) > 30
    for template in templates:
        phrase = N_(template, **{each["name"]: 7 for each in FIELD.finditer(template)})
        english = shown_text(phrase)
        with speaking(language):
            notice = shown_text(phrase)
        assert not re.search(r"`|(?<!\w)--?[a-z]|hyphenator [a-z]|\{|corpus", notice["text"])
        assert "command line" not in english["text"]
        assert (notice["text"] == english["text"]) == (language == "en")
        assert [each | {"label": ""} for each in notice["remedies"]] == [
            each | {"label": ""} for each in english["remedies"]
        ]


def test_the_command_line_loads_no_catalogue(tmp_path):
    script = (
        "import sys; from hyphenator.cli import main; main(sys.argv[1:]); "
        "print([name for name in sys.modules if 'babel' in name or 'catalogues' in name])"
    )
    command = [sys.executable, "-c", script, "learn", SAMPLES / "corpus.txt", "--lang", "es"]
    done = subprocess.run([*command, "-o", tmp_path / "es.hyph"], capture_output=True, text=True)
    assert (tmp_path / "es.hyph").exists() and done.stdout.splitlines()[-1] == "[]"
