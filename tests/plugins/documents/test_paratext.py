"""Paratext projects."""

import pytest

import hyphenator

BOOK = "\\id MAT\n\\toc1 table\n\\p table"


@pytest.mark.parametrize(
    ("settings", "book", "stray"),
    [
        ('<Naming PrePart="" PostPart="A.txt" BookNameForm="41MAT"/>', "A9GLOA.TXT", "41MAT.SFM"),
        ('<Naming PrePart="a(" PostPart=".ptx" BookNameForm="41"/>', "a(41.ptx", "a(MAT.ptx"),
        (
            "<FileNamePrePart/><FileNamePostPart>.txt</FileNamePostPart>"
            "<FileNameBookNameForm>MAT</FileNameBookNameForm>",
            "1SA.txt",
            "1SA copy.txt",
        ),
        ("<unclosed>", "41MAT.txt", "41MAT.BAK"),
    ],
)
def test_only_the_books_are_edited(english, write, tmp_path, settings, book, stray):
    kept = [
        write("all/p/Settings.xml", f"<ScriptureText>{settings}</ScriptureText>"),
        write("all/p/log.txt", "table"),
        write("all/p/Terms.xml", "<r>table</r>"),
        write(f"all/p/{stray}", BOOK),
        write(f"all/p/local/{book}", BOOK),
    ]
    edited, outside = write(f"all/p/{book}", BOOK), write("all/letter.txt", "table")
    hyphenator.apply(english, tmp_path / "all", in_place=True)
    assert edited.read_text("utf-8") == "\\id MAT\n\\toc1 table\n\\p ta\xadble"
    assert outside.read_text("utf-8") == "ta\xadble"
    assert [path for path in kept if "\xad" in path.read_text("utf-8")] == []


def test_a_project_with_no_books_has_no_documents(cli, write):
    write("p/Settings.xml", "<ScriptureText/>")
    cli("apply", "-m", "en", write("p/a.txt", "table").parent, "--in-place").refused("no documents")


def test_a_stray_byte_does_not_hide_the_naming(english, write):
    write("p/Settings.xml", b'<ScriptureText>\xeb<Naming PostPart=".ptx"/></ScriptureText>')
    assert hyphenator.apply(english, write("p/41MAT.ptx", BOOK).parent, in_place=True) == 1


def test_another_programs_settings_make_no_project(english, write):
    write("p/Settings.xml", "<r/>")
    assert hyphenator.apply(english, write("p/a.txt", "table").parent, in_place=True) == 1
