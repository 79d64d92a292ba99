"""A page of Chromium that takes the same calls as one of Firefox."""


class Page:
    def __init__(self, page):
        self._page, self.faults = page, []
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("console", lambda line: line.type == "error" and self.faults.append(line.text))
        self.goto, self.value = page.goto, page.evaluate

    def press_together(self, *keys):
        self._page.keyboard.press("+".join(keys).replace("Control", "ControlOrMeta"))

    def drag(self, *points):
        self._page.mouse.move(*points[0])
        self._page.mouse.down()
        for point in points[1:]:
            self._page.mouse.move(*point)
        self._page.mouse.up()
