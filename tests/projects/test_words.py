"""The user's words, wherever they come from."""

import io
import itertools
import json
import zipfile

import docx
import openpyxl
import pytest

import hyphenator
from hyphenator.model.archive import zip_bytes

from ..helpers.app import TEXT, Tab, remedies, said
from ..helpers.machine import ROOT

SETTINGS = """<ScriptureText><Name>JIV</Name><Language>Shuar</Language>
<LanguageIsoCode>jiv:Latn:EC:</LanguageIsoCode><Encoding>65001</Encoding></ScriptureText>"""
STARRED = (
    '#Hyphenated Word List v2.0\r\nSoftHyphen = "="\r\n*Je=su=krístu\r\n*pelo=ta\r\nven=tana\r\n'
)


def paratext(starred=STARRED):
    return {
        "JIV/Settings.xml": SETTINGS,
        "JIV/41MAT.SFM": "\\id MAT\n\\c 1\n\\p " + TEXT,
        "JIV/hyphenatedWords.txt": starred,
        "JIV/PrintDraft/41MAT.SFM": "\\id MAT\n\\p ŋaŋa",
        "JIV/.hg/store/41MAT.SFM": "\\id MAT\n\\p ŋaŋa",
    }


def starred_lines(tab):
    lines = tab.file("download", program="paratext").decode("utf-8-sig").splitlines()
    assert not any("ŋ" in line for line in lines)
    return {line for line in lines if line.startswith("*")}


def test_new_work_is_careful_and_the_choice_reaches_the_files(tab, write):
    tab.begin()
    corpus = write("story.txt", TEXT)
    careful, full = (
        hyphenator.learn(corpus, lang="es", for_print=each).hyphenate(TEXT, "-")
        for each in (True, False)
    )
    assert tab.printed(TEXT) == careful != full
    word = next(b for a, b in zip(careful.split(), full.split(), strict=True) if a != b).strip(".,")
    tiles = tab("tiles", word=word.replace("-", ""))
    assert sum(tiles["guess"]) == word.count("-")
    tab("care", care="full")
    assert tab.printed(TEXT) == full
    tab("answer", word="pelo-ta")
    tab("care", care="approved")
    assert tab.printed("Pelota ventana") == "Pelo-ta ventana"


def test_one_list_finds_changes_and_removes_any_word(begun):
    begun("answer", word="can-ción")
    begun("typed", text="pelota\nventa-na", exception="true")
    assert begun.words() == {"venta-na": "exception", "pelota": "exception", "can-ción": "answer"}
    assert list(begun.words("CANCIO")) == ["can-ción"]
    assert begun.printed("pelota ventana") == "pelota venta-na"
    begun("answer", word="pelo-ta")
    begun("forget", word="ventana")
    assert begun.printed("pelota ventana") == "pelo-ta ven-ta-na"
    assert begun.words() == {"pelo-ta": "answer", "can-ción": "answer"}
    begun("undo")
    assert begun.printed("ventana") == "venta-na"
    for entry in ("two words", "a--b", "-a", "a.b", ""):
        assert "not one word" in begun.refusal("answer", word=entry)["text"]


def test_an_exception_changes_no_other_word_also_when_it_was_an_answer(begun):
    entries = ["pel-ot-a", "cam-in-o", "am-ig-os", "com-id-a", "man-er-a", "mañ-an-a"]
    others = " ".join(
        sorted(set(TEXT.lower().split()) - {each.replace("-", "") for each in entries})
    )
    others = " ".join(filter(str.isalpha, others.split()))
    before = begun.previewed(others)
    begun("answer", word=entries, exception="true")
    assert begun.printed(others) == before
    begun("answer", word=entries)
    taught = begun.printed(others)
    assert taught != before
    begun("answer", word=[*entries[1:], "pelota"], exception="true")
    assert begun.printed(f"{others} pelota") == f"{taught} pelota"
    [row] = begun("search", search="pelota")["rows"]
    assert (row["entry"], row["kind"], row["teaches"]) == ("pelota", "exception", "pel-ot-a")
    begun("undo")
    assert begun.words()["mañ-an-a"] == "answer"


def test_a_name_changes_no_other_spelling_and_no_word_in_it(begun):
    text = "Dolores dolores DOLORES McDonald Mc-Donald Donald"
    _, small, capitals, _, _, donald = begun.printed(text).split()
    assert "-" in small and "-" in donald
    begun("answer", word="Dolores", exception="true", spelling_only="true")
    begun("typed", text="Mc-Donald", exception="true")
    assert begun.printed(text) == f"Dolores {small} {capitals} Mc-Donald Mc-Donald {donald}"
    assert begun("tiles", word="Dolores")["verdict"] == "name"
    assert begun("tiles", word="dolores")["verdict"] == "answer"
    begun("answer", word="dolo-res")
    assert begun.printed("Dolores dolores") == "Dolores dolo-res"
    begun("forget", word="Dolores")
    assert begun.printed("Dolores dolores") == "Dolo-res dolo-res"


def test_a_paratext_folder_gives_its_name_code_and_stars_and_gets_them_back(tab):
    view = tab("begin", paratext())
    assert (view["name"], view["tag"]) == ("Shuar", "jiv-Latn-EC")
    assert "hyphenatedWords.txt: 2 hyphenated words were taken as answers" in said(view)
    assert tab.printed("Jesukrístu pelota") == "Je-su-krístu pelo-ta"
    tab("answer", word="cami-no")
    assert starred_lines(tab) == {"*Je=su=krístu", "*pelo=ta", "*cami=no"}
    tab("answer", word="pe-lota")
    tab("forget", word="Jesukrístu")
    assert starred_lines(tab) == {"*pe=lota", "*cami=no"}
    tab("add", {"hyphenatedWords.txt": STARRED + "*a=mi=go\r\n"})
    assert starred_lines(tab) == {"*pe=lota", "*cami=no", "*a=mi=go"}
    [team_list] = tab("view", step="words")["files"]
    tab("take_out", file=team_list["id"])
    assert set(tab.words()) == {"pe-lota", "cami-no"}
    tab("undo")
    assert "*a=mi=go" in starred_lines(tab)


def test_thousands_of_approved_words_are_all_kept(tab):
    syllables = ["pa", "te", "mi", "lo", "su", "ka", "ne", "ri", "do", "bu", "fa"]
    entries = list(map("=".join, itertools.product(syllables, repeat=3)))
    tab("begin", paratext(STARRED + "".join(f"*{each}\r\n" for each in entries)))
    assert tab("view", step="questions")["question"]
    shown = tab("answer", word="pensa-ba", step="preview", haste="true")
    assert shown["in_haste"] and ["pensa", "ba"] in shown["parts"]
    assert tab("view", step="words")["total"] == len(entries) + 3 > 1300
    assert starred_lines(tab) > {"*pensa=ba", *(f"*{each}" for each in entries)}


def saved_bytes(document):
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def word_table():
    table = (document := docx.Document()).add_table(0, 2)
    for entry in ("pelo-ta", "venta-na", "sol"):
        cells = table.add_row().cells
        cells[0].text, cells[1].text = entry.replace("-", ""), entry
    return saved_bytes(document)


def workbook():
    book = openpyxl.Workbook()
    for entry in ("pelo-ta", "venta-na", "sol"):
        book.active.append([entry])
    return saved_bytes(book)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("words.txt", "pelo-ta\nventa-na\nsol\n"),
        ("words.txt", "pelo·ta\r\nventa·na\r\nsol".encode("utf-16")),
        ("words.csv", "pelota;pelo=ta\nventana;venta=na\nsol;sol\n"),
        ("words.docx", word_table()),
        ("words.xlsx", workbook()),
    ],
    ids=["plain", "utf-16", "csv", "docx", "xlsx"],
)
def test_a_list_of_hyphenated_words_is_taken_as_answers(tab, name, content):
    reply = tab.begin({"story.txt": TEXT, name: content})
    assert f"{name}: 3 hyphenated words were taken as answers" in said(reply)
    assert tab.previewed("pelota ventana") == "pelo-ta venta-na"
    assert tab("view", step="text")["texts"] == ["story.txt"]


def test_a_list_alone_will_do_and_a_word_list_with_hard_hyphens_is_text(tab):
    tab.begin({"words.txt": "pelo-ta\nventa-na\n"})
    assert tab.printed("pelota") == "pelo-ta"
    plain = "\n".join([*TEXT.split()[:200], "anak-anak", "buku-buku"])
    tab.begin({"words.txt": plain}, tag="id")
    assert tab.words() == {}


def test_a_colleague_opens_the_file_and_sends_answers_back(home, begun, monkeypatch):
    begun("move", letter="ll", kind="multigraphs")
    begun("answer", word=["pelo-ta", "ven-tana"])
    begun("typed", text="Camino", exception="true")
    sent, mine = begun.file("download", program="work"), begun.printed(TEXT)
    with monkeypatch.context() as elsewhere:
        elsewhere.setenv("HYPHENATOR_HOME", str(home / "elsewhere"))
        colleague = Tab()
        assert colleague("begin", {"renamed.zip": sent})["name"] == "Spanish"
        assert colleague.printed(TEXT) == mine
        colleague("answer", word=["ami-go", "pe-lota"])
        back = {"es.hyphenator": colleague.file("download", program="work")}
    begun("answer", word=["me-sa", "am-igo"])
    into = remedies(begun.refusal("begin", back))["Add to it, and keep my answers"]["again"]
    question = begun.refusal("begin", back, **into)
    [clash] = question["choices"]
    assert clash["labels"] == {"mine": "Yours: am-igo", "theirs": "Theirs: ami-go"}
    assert "pe-lota" not in begun.words()
    begun("begin", back, **into, **{clash["name"]: "theirs"})
    assert set(begun.words()) == {"pe-lota", "ven-tana", "Camino", "ami-go", "me-sa"}
    assert len(begun("home")["saved"]) == 1


def members_of(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def assert_refused_whole(home, tab, files, reason="This file is damaged"):
    before = sorted(home.parent.rglob("*"))
    for data in files:
        for action in ("begin", "add"):
            refusal = tab.refusal(action, {"x.hyphenator": data}, into="apart")
            assert refusal["text"].startswith(f"x.hyphenator: {reason}")
    assert sorted(home.parent.rglob("*")) == before


def test_a_project_from_a_stranger_is_refused_whole(home, begun):
    members = members_of(begun.file("download", program="work"))
    [text] = [name for name in members if name.startswith("text-")]
    settings = ['start = "../x.hyph"', 'rules = "/x.toml"', 'words = "a/b.tsv"', "left = 0"]
    settings += [
        'start = "missing.dic"',
        'corpus = "x"',
        'vowels = "a"\nconsonants = "a"',
        "author = 1",
    ]
    changes = [{"settings.toml": members["settings.toml"] + each.encode()} for each in settings]
    changes += [{"settings.toml": b'lang = "../x"'}, {"log.tsv": b""}, {"log.tsv": b"answer\ta-b"}]
    changes += [{text: each} for each in (b"[", b"{}", members[text].replace(b'": 1,', b'": -1,'))]
    changes += [{"log.tsv": members["log.tsv"].replace(text.encode(), b"../../x.json")}]
    assert_refused_whole(home, begun, [zip_bytes(members | each) for each in changes])
    later = zip_bytes({"work.json": b'{"format": 4}'})
    assert "Upgrade" in begun.refusal("begin", {"x.hyphenator": later})["text"]


def test_a_file_of_format_2_from_a_stranger_is_refused_whole(home, begun):
    members = members_of(good := (ROOT / "tests/fixtures/work-2/Spanish.hyphenator").read_bytes())
    work = json.loads(members["work.json"])
    model = members[work["source"]]
    changes = [
        {"source": "../outside.hyph"},
        {"source": str(home / begun.view["key"] / work["source"])},
        {"source": "missing.hyph"},
        {"source": "qqq"},
        {"tag": "../x"},
        {"name": ["x"]},
        {"name": "\ud800"},
        {"care": "none"},
        {"left": 0},
        {"left": "2"},
        {"letters": {"corpus": ["x"]}},
        {"letters": {"vowels": ["a"], "consonants": ["a"]}},
        {"replies": ["answer a.b"]},
        {"replies": "answer"},
        {"listed": ["exception }\\input"]},
        {"passages": [1]},
        {"counts": "word", "source": "es"},
        {"counts": "a}b\t-1", "source": "es"},
        {"format": 1},
        {"more": 1},
    ]
    bad = [
        zip_bytes(
            {**members, "../outside.hyph": model, "work.json": json.dumps(work | each).encode()}
        )
        for each in changes
    ]
    bad += [b"", good[:200], zip_bytes(members | {work["source"]: model[:-9]})]
    bad += [zip_bytes(members | {"work.json": b"[" * 100_000})]
    assert_refused_whole(home, begun, bad)
    bomb = zip_bytes(members | {"padding": bytes(201 << 20)})
    assert_refused_whole(home, begun, [bomb], "it would unpack to 201 MB")


def test_a_models_exceptions_in_two_cases_outlast_an_answer(tab, spanish, write, tmp_path):
    listed = write("x.txt", "Stau-be-cken\nstaub-ecken")
    spanish.adjusted(exceptions=listed).save(tmp_path / "es.hyph")
    tab.begin({"es.hyph": (tmp_path / "es.hyph").read_bytes(), "words.txt": "pelo-ta\nventa-na"})
    assert tab.printed("Staubecken staubecken pelota") == "Stau-be-cken staub-ecken pelo-ta"


def test_a_list_may_give_a_word_in_two_cases(begun):
    pair, words = {"words.txt": "Stau-be-cken\nstaub-ecken"}, "Staubecken staubecken STAUBECKEN"
    for _ in range(2):  # the same list again raises no question
        begun("add", pair)
        assert begun.printed(words) == "Stau-be-cken staub-ecken STAUB-ECKEN"
    assert begun.words().keys() == {"Stau-be-cken", "staub-ecken"}
    begun("answer", word="sta-ubecken")
    assert begun.printed(words) == "Sta-ubecken sta-ubecken STA-UBECKEN"
    assert begun.words().keys() == {"sta-ubecken"}
