import json
import shutil
from pathlib import Path

import pytest

import hyphenator
from hyphenator import HyphenatorError
from hyphenator.app.activity import Activity
from hyphenator.projects import storage
from hyphenator.projects.steps import start, words
from hyphenator.projects.uploads import Upload

from ..helpers.app import TEXT, Tab, remedies, said

FIXTURES = Path(__file__).parents[1] / "fixtures"


def logged(home, tab):
    """Each verdict and undo that is on the disk."""
    lines = (home / tab.view["key"] / "hyphenator-project/log.tsv").read_text("utf-8").splitlines()
    cells = [line.split("\t")[1:] for line in lines if line.endswith("(app)")]
    return [kind if kind == "undo" else f"{kind} {word}" for kind, word, _ in cells]


def asked(view):
    return "".join(view["question"]["tiles"])


def test_an_answer_a_skip_and_an_undo_are_each_on_the_disk_at_once(home, begun):
    word = asked(begun("view", step="questions"))
    assert asked(begun("skip", word=word)) != word
    assert logged(home, begun) == [f"not-sure {word}"]
    begun("answer", word="pelo-ta")
    assert logged(home, begun)[1:] == ["answer pelo-ta"]
    begun("undo")
    assert logged(home, begun)[2:] == ["undo"]
    assert begun.printed("pelota") == "pe-lo-ta"
    assert asked(begun("undo")) == word
    assert logged(home, begun)[3:] == ["undo"] and not begun.view["undo"]


def test_another_window_erases_no_answer(begun):
    other = Tab(**begun.view)
    for word in ("pelo-ta", "ca-mi-no", "ven-tana"):
        other("answer", word=word)
    for step in begun.view["steps"]:
        begun("view", step=step)
    begun("answer", word="me-sa")
    assert list(other.words()) == ["me-sa", "ven-tana", "ca-mi-no", "pelo-ta"]


def test_no_save_overwrites_what_it_has_not_read(begun):
    stale = storage.opened(begun.view["key"])
    begun("answer", word="pelo-ta")
    with pytest.raises(HyphenatorError, match="another window"):
        words.answer(stale, ["me-sa"])
    assert list(begun.words()) == ["pelo-ta"]
    stale = storage.opened(begun.view["key"])
    begun("delete")
    with pytest.raises(HyphenatorError):
        stale.saved()
    assert begun("home")["saved"] == []


def test_a_stale_window_skips_and_undoes_only_what_it_shows(home, begun):
    begun("answer", word="me-sa")
    shown = asked(begun("view", step="questions"))
    stale, other = Tab(**begun.view), Tab(**begun.view)
    following = asked(begun("answer", word=shown))
    assert "Nothing was undone" in said(other("undo"))
    assert asked(stale("skip", word=shown)) == following
    assert set(begun.words()) == {"me-sa", shown}


def test_a_stale_question_replaces_no_answer(begun):
    shown = asked(begun("view", step="questions"))
    stale, other = Tab(**begun.view), Tab(**begun.view)
    corrected = f"{shown[:3]}-{shown[3:]}"
    begun("accept", word=corrected)
    assert "another window" in said(stale("accept", word=shown))
    other("accept", word="me-sa")
    assert list(begun.words()) == ["me-sa", corrected]
    other("accept", word=shown)
    assert list(begun.words()) == [shown, "me-sa"]


def test_an_undo_takes_back_the_last_action_and_names_it(begun):
    begun("answer", word="pelo-ta", step="words")
    begun("add", {"list.txt": "ca-mi-no\nven-ta-na\n"})
    begun("forget", word="camino")
    begun("minimums", left=3, right=3)
    assert said(begun("undo")) == "Undone: the change to the fewest letters."
    assert said(begun("undo")) == "Undone: removing camino."
    assert set(begun.words()) == {"pelo-ta", "ca-mi-no", "ven-ta-na"}
    assert said(begun("undo")) == "Undone: adding list.txt."
    assert set(begun.words()) == {"pelo-ta"}
    assert said(begun("undo")) == "Undone: answering pelo-ta."
    assert begun.printed("pelota") == "pe-lo-ta"


def test_deleting_takes_one_language_and_can_be_undone(home, begun):
    begun("answer", word="pelo-ta")
    key, kept = begun.view["key"], Tab()("begin", tag="gl", dictionary="true")["key"]
    reply = begun("delete")
    assert [each["key"] for each in reply["saved"]] == [kept]
    assert remedies(reply["notices"][0])["Undo"]["control"] == f"restore-{key}"
    assert "deleted" in begun.refusal("view", key=key)["text"]
    assert len(begun("restore", key=key)["saved"]) == 2
    begun("view", key=key)
    assert begun.printed("pelota") == "pelo-ta"
    begun("erase")  # of what was not deleted
    begun("delete", key=key)
    begun("delete", key=kept)
    assert [each["key"] for each in begun("erase", key=key)["deleted"]] == [kept]
    assert not list(home.rglob(key))


@pytest.mark.parametrize("key", ["", ".", "..", "deleted", "0" * 12, "{key}/", "x/../{key}"])
@pytest.mark.parametrize("action", ["view", "delete"])
def test_only_a_key_of_ours_names_work(home, tab, action, key):
    real = tab("begin", tag="zu", dictionary="yes")["key"]
    (home / "x").mkdir()
    assert "not among" in tab.refusal(action, key=key.format(key=real))["text"]
    assert [each["key"] for each in tab("home")["saved"]] == [real]


def test_cancelling_leaves_nothing():
    activity = Activity()
    with activity.running(), pytest.raises(HyphenatorError, match="Cancelled"):
        activity.cancelled.set()
        start.begin([Upload("story.txt", TEXT.encode())], tag="es")
    assert storage.listing() == []


def opened(home, fixture):
    shutil.copytree(FIXTURES / fixture, home)
    return [
        Tab(key=each["key"]) for each in sorted(storage.listing(), key=lambda each: each["tag"])
    ]


def test_saved_work_of_format_1_opens_whole(home):
    [tab] = opened(home, "work-1")
    view = tab("view")
    assert (view["name"], view["step"], view["answered"]) == ("Español", "questions", 1)
    assert tab.printed("pelota calle") == "pelo-ta ca-lle"
    assert tab("view", step="preview")["care"] == "full"
    assert logged(home, tab) == ["not-sure cuidadosamente", "answer pelo-ta"]
    assert tab.printed("pelota calle") == "pelo-ta ca-lle"


def test_work_of_format_1_keeps_every_break(home, write):
    """Its meaning: an interview with each reply in turn, and the house style over that."""
    [tab] = opened(home, "work-1")
    folder = home / tab.view["key"]
    old = json.loads((folder / "work.json").read_bytes())
    interview = hyphenator.Interview(hyphenator.load(folder / "start.hyph"), **old["letters"])
    replies = ["ven-tana", "pelo-ta"]
    for each in replies:
        interview.answer(each)
    for _ in range(30):
        replies.append(interview.ask())
        interview.answer(replies[-1])
    style = {"exceptions": "venta=na\r\nCamino\r\n", "left": 3, "right": 2}
    (folder / "work.json").write_text(json.dumps(old | style | {"replies": replies}))
    listed = write("exceptions.txt", style["exceptions"])
    expected = interview.finish().adjusted(**style | {"exceptions": listed})
    assert tab.printed(TEXT) == expected.hyphenate(TEXT, "-")
    assert tab.printed("ventana camino") == "venta-na camino"


def test_saved_work_of_format_2_opens_whole(home, tab):
    spanish, zulu = opened(home, "work-2")
    view = spanish("view")
    assert (view["name"], view["step"], view["care"]) == ("Español", "files", "careful")
    assert (view["left"], view["right"], view["has_team_list"]) == (2, 3, True)
    words = {"ven-tana": "answer", "Camino": "exception", "Je-su-krístu": "listed"}
    assert spanish.words() == words
    assert spanish.printed("ventana camino Jesukrístu") == "ven-tana camino Je-su-krístu"
    assert spanish("view", step="text")["texts"] == ["story.txt"]
    assert "ll" in [
        each["letter"] for each in spanish("view", step="letters")["letters"]["multigraphs"]
    ]
    assert "*Je=su=krístu" in spanish.file("download", program="paratext").decode().split()
    assert spanish.file("document", {"a.txt": "venta\xadnas"})  # as it was once handed out
    assert zulu("view")["care"] == "approved"
    assert "".join(map("".join, zulu("passage")["parts"])) == "Abantu bonke bazalwa bekhululekile."
    assert zulu.printed("Abantu bazalwa") == "Abantu bazal-wa"
    [deleted] = tab("home")["deleted"]
    assert len(tab("restore", key=deleted["key"])["saved"]) == 3
    tab("begin", {"x": (home / "Spanish.hyphenator").read_bytes()}, into="apart")
    assert tab.words() == words


def test_later_or_damaged_work_is_listed_refused_and_left_alone(home):
    [tab] = opened(home, "work-1")
    path = home / tab.view["key"] / "work.json"
    for content, advice in [('{"format": 99}', "Upgrade"), ("[", "backup"), ("{}", "backup")]:
        path.write_text(content)
        assert advice in tab.refusal("view", step="letters")["text"]
        assert path.read_text() == content
        assert storage.listing()[0]["name"] == "Unreadable work"


def test_a_step_that_this_version_lacks_opens_the_preview(home, begun):
    (home / begun.view["key"] / "step.txt").write_text("later")
    assert begun("view", step="")["step"] == "preview"
