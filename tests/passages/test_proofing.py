"""Each printed hyphen is judged by its own language's model."""

import json

import pytest

import hyphenator

from ..helpers.books import typeset
from .conftest import OWN, OWN_LINES


@pytest.fixture
def printed(own, diglot, tmp_path):
    def pdf(other):
        models = [own, other] * len(diglot)
        lines = (m.hyphenate(t) if m else t for m, t in zip(models, diglot, strict=False))
        return typeset("typst", "\n".join(lines), None, tmp_path / "set")

    return pdf


def test_two_models_and_questions_about_the_first_alone(cli, printed, own_file, dictionary):
    done = cli("proof", printed(dictionary), "-m", own_file, "-m", "es", "--check", "--json")
    result = json.loads(done.out)
    spanish = [each for each in result["hyphens"] if each["language"] == "es"]
    assert done.status == 0 and len(spanish) > 50 and len(result["hyphens"]) > len(spanish) + 50
    assert result["words"] and all(each["word"].lower() in OWN.lower() for each in result["words"])


def test_a_book_with_unchecked_hyphens_is_not_fit_to_print(cli, printed, own, dictionary, write):
    approved = write(
        "all.txt",
        "\n".join(
            own.hyphenate_words(
                filter(
                    str.isalpha, OWN.translate(dict.fromkeys(map(ord, ",.:;?!¿¡—«»"), " ")).split()
                )
            )
        ),
    )
    own.save(model := approved.with_name("qaa.hyph"))
    how = ["-m", model, "--exceptions", approved, "--check"]
    done = cli("proof", printed(None), *how)
    assert done.status == 0 and "It is fit to print" in done.out
    done = cli("proof", printed(dictionary), *how)
    assert done.status == 1 and "It is fit" not in done.out
    assert "hyphens are in text that looks like Spanish" in done.out and "add -m es" in done.err
    assert "page 1, line" in done.out and "in another language, which has no model" in done.out
    done = cli("proof", printed(own), *how, "-m", "es")
    assert done.status == 1 and "It is fit" not in done.out and "is not allowed" in done.out


def test_a_document_is_asked_about_in_its_own_language(cli, own_file, diglot, write):
    result = json.loads(
        cli("proof", write("a.txt", "\n".join(diglot)), "-m", own_file, "--json").out
    )
    assert len(result["words"]) == 200
    assert all(each["word"].lower() in OWN.lower() for each in result["words"])
    done = cli("proof", write("b.txt", diglot[3]), "-m", own_file, "--json")
    assert "100% of this book looks like Spanish" in done.err and not json.loads(done.out)["words"]
    assert hyphenator.proof(own_file, write("c.txt", OWN_LINES[1]))["words"]
