"""The first ten minutes in real Firefox, by keyboard alone and at a phone's width."""

from ..helpers.app import running_app
from ..helpers.firefox import firefox, until
from ..helpers.machine import SAMPLES

WIDTH = 360


def test_the_first_ten_minutes(tmp_path, write):
    with running_app(tmp_path / "home") as address, firefox(tmp_path / "firefox", WIDTH) as page:

        def settle():
            until(lambda: page.value("document.querySelector('#step').ariaBusy == 'false'"))
            assert page.value("document.documentElement.scrollWidth") <= WIDTH

        def press(selector):
            page.tab_to(selector)
            page.press("Enter")
            settle()

        page.goto(address)
        settle()
        page.tab_to("#texts + button")
        page.choose_file("#texts", SAMPLES / "corpus.txt")
        page.tab_to("#name")
        page.press(*"Shuar")
        until(lambda: page.text("#offers button") == "Shuar jiv")
        press("#offers button")
        press("#learn")
        assert page.text("#language") == "Shuar (jiv)"

        page.tab_to("#group")
        page.press(*"ll, rr", "Enter")
        settle()
        assert page.text("#multigraphs [data-letter=rr]")
        press("#onward")

        first = page.text("#preview")
        for key in ("Space", "Enter", "Backspace", "s", "Backspace"):
            page.press(key)
            settle()
            assert (page.text("#preview") == first) == (key == "Backspace")
        for _ in range(20):
            page.press("Enter")
            settle()
        assert page.text("#status").startswith("20 of 20")
        press("#onward")

        page.tab_to("#try")
        page.press(*"pelota")
        until(lambda: page.text("#tried").replace("-", "") == "pelota")
        press("#tried .word")
        until(lambda: page.text("dialog .preview") == "pe-lo-ta")
        page.press("Space", "Enter")
        until(lambda: page.text("#tried") == "pelo-ta")
        page.tab_to("#after .word")
        page.press("ArrowRight")
        assert page.value("document.activeElement.id") == "after-1"
        page.tab_to("#care-careful")
        page.press("ArrowDown")
        settle()
        assert page.value("document.activeElement.matches('#care-full:checked')")
        press("#onward")

        page.tab_to("#document + button")
        page.choose_file("#document", write("a.txt", "Pelota ventana"))
        result = tmp_path / "firefox/a-hyphenated.txt"
        assert (
            until(lambda: result.exists() and result.read_text("utf-8"))
            == "Pelo\xadta ven\xadta\xadna"
        )
        assert page.faults == []
