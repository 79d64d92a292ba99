"""Using the app's page in Chromium."""


def settle(page):
    page.wait_for_selector("#step[aria-busy=false]")
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def click(page, target):
    page.click(target)
    settle(page)


def downloaded(page, folder, act):
    with page.expect_download() as download:
        act()
    download.value.save_as(path := folder / download.value.suggested_filename)
    settle(page)
    return path
