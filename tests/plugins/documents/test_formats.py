"""What holds for several formats."""

import re

import pytest

from ...helpers.containers import check_promises, zipped
from ...helpers.machine import SAMPLES, office_convert, pdf_lines, shared
from ...helpers.models import toy_model

pytestmark = pytest.mark.filterwarnings("ignore:.*tagged")


@pytest.mark.parametrize("sample", sorted(path.name for path in SAMPLES.glob("book.*")))
def test_the_samples(spanish, tmp_path, sample):
    assert check_promises(spanish, SAMPLES / sample, tmp_path)[1] > 200


@pytest.mark.parametrize(
    ("kind", "with_prose"),
    [
        ("docx", "footnotes endnotes text-box tables utf8-bom"),
        ("epub", "accessible_epub_3 wasteland"),
        ("usfm", "60JASWEBorig A9GLOWEBorig"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*glossary keys")
def test_the_shared_documents(tmp_path, kind, with_prose):
    english = toy_model("1a 1e 1o", "en")
    changed = {
        path.stem
        for path in shared(f"documents/{kind}").iterdir()
        if check_promises(english, path, tmp_path)[1]
    }
    assert changed >= set(with_prose.split())


def test_libreoffice_opens_the_results(spanish, english, tmp_path):
    once, _ = check_promises(spanish, SAMPLES / "book.odt", tmp_path)
    assert sum(line.endswith("-") for line in pdf_lines(office_convert(once, "pdf", tmp_path))) >= 5
    for name in ("text-box", "footnotes"):
        source = shared(f"documents/docx/{name}.docx")
        once, _ = check_promises(english, source, tmp_path)
        before, after = (
            pdf_lines(office_convert(path, "pdf", tmp_path)) for path in (source, once)
        )
        assert after == before != []


def locked(data):
    return re.sub(rb"(?s)(PK\x01\x02.{4}).", lambda entry: entry[1] + b"\x01", data)


@pytest.mark.parametrize(
    ("name", "damage", "cause"),
    [
        ("a.docx", lambda data: data[: len(data) // 2], "cut short"),
        ("a.docx", lambda data: b"", "cut short"),
        ("a.docx", locked, "encrypted"),
        ("a.docx", lambda data: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "old .doc"),
        ("a.docx", lambda data: zipped({"word/document.xml": bytes(70 << 20)}), "zip bomb"),
        (
            "a.odt",
            lambda data: zipped({"META-INF/manifest.xml": "<encryption-data/>"}),
            "encrypted",
        ),
        ("a.epub", lambda data: zipped({"mimetype": "application/epub+zip"}), "is missing"),
    ],
)
def test_refusals(cli, write, name, damage, cause):
    content = damage((SAMPLES / "book.docx").read_bytes())
    path = write(name, content)
    cli("apply", "-m", "en", path, "--in-place").refused(name, cause)
    assert [each.read_bytes() for each in path.parent.iterdir()] == [content]
