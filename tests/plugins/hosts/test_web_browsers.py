"""The web script in Chromium and in Firefox: copying, hydration, and browsers that are too old."""

import html
import json
from pathlib import Path

import pytest

from ...helpers import chromium
from ...helpers.firefox import firefox, until
from ...helpers.machine import require
from ...helpers.models import toy_model
from .scripted import CASES, case

SHY = "\xad"
DEBIAN_SCRIPTS = Path("/usr/share/nodejs")
HELPERS = """
<script>
const $ = selector => document.querySelector(selector),
  keep = (event, transfer) => {
    self.got = JSON.stringify(["text/plain", "text/html"].map(type => transfer.getData(type)));
    event.preventDefault();
  },
  // Counts letters, so that it finds the same place with soft hyphens and without.
  point = (selector, letters) => {
    const node = $(selector).firstChild;
    return [node, node.data.match(`(\\xad?[^\\xad]){${letters}}`)[0].length];
  },
  select = (...ends) => getSelection().setBaseAndExtent(...ends.flat()),
  selectAll = () => getSelection().selectAllChildren($("main")),
  state = () => JSON.stringify([
    $("main").innerHTML, scrollY, getSelection().direction,
    `${getSelection()}`.replace(/\\xad/g, "")
  ]),
  nextFrame = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
addEventListener("paste", event => keep(event, event.clipboardData));
addEventListener("dragstart", event => keep(event, event.dataTransfer));
</script>
"""


@pytest.fixture(scope="module", params=["chromium", "firefox"])
def tab(request, tmp_path_factory):
    if request.param == "firefox":
        with firefox(tmp_path_factory.mktemp("firefox"), 800) as page:
            yield page
    else:
        yield chromium.Page(request.getfixturevalue("browser").new_page())


@pytest.fixture
def visit(tab, tmp_path, write):
    def load(body, model=None, before="", is_hyphenated=True):
        (script,) = (model or toy_model("1t")).export("web", tmp_path)
        tag = f'<script src="{script.name}"></script>' * is_hyphenated
        source = f"<!doctype html><meta charset=utf-8>{before}{tag}{HELPERS}"
        source += f"<main>{body}</main><textarea id=target></textarea>"
        tab.goto(write("page.html", source).as_uri())
        return tab

    tab.faults.clear()
    yield load
    assert not tab.faults


def shown(page):
    return page.value("$('main').textContent").replace(SHY, "|")


def debian_script(path, package):
    require((DEBIAN_SCRIPTS / path).exists(), f"Debian's {package}")
    return f'<script src="{(DEBIAN_SCRIPTS / path).as_uri()}"></script>'


@pytest.mark.parametrize("name", CASES)
def test_breaks_are_those_of_split(name, visit):
    model, text = case(name)
    assert shown(visit(html.escape(text), model)) == model.hyphenate(text).replace(SHY, "|")


def handler(code):
    return f"<script>document.addEventListener('copy', event => {{ {code} }})</script>"


COPIES = {
    "table": ("<table><tr><th>patata<td>patata<tr><td>tata<td><b>ta</b>ta</table>", "selectAll()"),
    "list": ("<ol start=3><li>patata<ul><li>patata</ul><li>tata</ol>", "selectAll()"),
    "link": ("<p>patata <a href='page.html#a' title=patata>patata</a> tata", "selectAll()"),
    "hidden": (
        "<p>patata <span hidden>hata</span><i style='visibility:hidden'>vata</i> "
        "<b style='user-select:none'>nata</b> <u style='text-transform:uppercase'>tata</u>",
        "selectAll()",
    ),
    "the author's own": (f"<p>patata pata{SHY}ta <code>ta{SHY}ta</code>", "selectAll()"),
    "within a word": ("<p>patatatata", "select(point('p', 3), point('p', 8))"),
    "backwards": (
        "<p>patatata <b>tata</b><p id=b>patatata",
        "select(point('#b', 6), point('p', 4))",
    ),
    "far down": (
        f"<p style='width:9em'>{'patatatata ' * 400}<p id=b>patata<p style='height:2000px'>",
        "$('#b').scrollIntoView(); select(point('#b', 1), point('#b', 6))",
    ),
    "input": (
        f"<p>patata <input value='pata{SHY}ta tata'>",
        "$('input').focus(); $('input').select()",
    ),
    "a handler that sets the data": (
        "<p>patata</p>"
        + handler(
            "event.clipboardData.setData('text/plain', getSelection() + ' (source)');"
            "event.preventDefault(); event.stopPropagation()"
        ),
        "select(point('p', 0), point('p', 6))",
    ),
    "a handler that selects its own text": (
        "<p>patata</p>"
        + handler(
            "const aside = document.body.appendChild(document.createElement('aside'));"
            "aside.append(getSelection() + ' ratata'); getSelection().selectAllChildren(aside);"
            "setTimeout(() => select(point('p', 0), point('p', 6)))"
        ),
        "select(point('p', 0), point('p', 6))",
    ),
}


def pasted(page):
    page.value("$('#target').focus()")
    page.press_together("Control", "v")
    return json.loads(until(lambda: page.value("self.got")))


@pytest.mark.parametrize("name", COPIES)
def test_a_copy_is_the_browsers_own(name, visit):
    body, selecting = COPIES[name]

    def copy(is_hyphenated):
        page = visit(body, is_hyphenated=is_hyphenated)
        assert (shown(page).count("|") > body.count(SHY)) == is_hyphenated
        page.value(f"{selecting}; nextFrame()")
        before = page.value("state()")
        page.press_together("Control", "c")
        page.value("nextFrame()")
        assert page.value("state()") == before
        return pasted(page)

    ours, own = copy(True), copy(False)
    assert ours == own
    assert "ta" in own[0].lower()
    assert bool(own[1]) == (name not in ("input", "a handler that sets the data"))


def test_a_cut_is_the_browsers_own(visit):
    body = "<div contenteditable>tata <b contenteditable=false>patata</b> tata</div><p>patata"

    def cut(is_hyphenated):
        page = visit(body, is_hyphenated=is_hyphenated)
        page.value("$('div').focus(); getSelection().selectAllChildren($('div'))")
        page.press_together("Control", "x")
        page.value("nextFrame()")
        assert shown(page) == ("pa|ta|ta" if is_hyphenated else "patata")
        return pasted(page)

    assert cut(True) == (own := cut(False))
    assert "patata</b>" in own[1]


@pytest.mark.parametrize(
    ("body", "selecting"),
    [
        (f"<p><b>patatata</b> pata{SHY}ta <i hidden>hata</i><ul><li>tata</ul>", "selectAll()"),
        ("<p><a href='page.html#a'>patatata</a>", "0"),
    ],
    ids=["selection", "link"],
)
def test_a_drag_is_the_browsers_own(visit, body, selecting):
    def drag(is_hyphenated):
        page = visit(body, is_hyphenated=is_hyphenated)
        page.value(f"{selecting}; nextFrame()")
        page.drag((30, 25), (40, 30), (90, 60), (200, 200))
        return json.loads(until(lambda: page.value("self.got"), 20))

    assert drag(True) == (own := drag(False))
    assert "patatata" in own[1]


APP = """
const App = () => {
  const [isReady, setReady] = React.useState(false), [word, setWord] = React.useState("patata");
  React.useEffect(() => { setReady(true); Object.assign(self, { setWord }); }, []);
  const waits = { "data-no-hyphens": isReady || !self.isWaiting ? undefined : "" };
  return React.createElement("p", waits, word, " ", React.createElement("b", null, "tata"));
};
self.complaints = 0;
console.error = () => {};
$("main").innerHTML = ReactDOMServer.renderToString(React.createElement(App));
nextFrame().then(() => ReactDOM.hydrateRoot($("main"), React.createElement(App), {
  onRecoverableError: () => complaints++
})).then(() => 0);
"""


@pytest.mark.parametrize("is_waiting", [True, False])
def test_react_hydrates_text_that_waits_for_it(visit, is_waiting):
    files = ["react/umd/react", "react-dom/umd/react-dom"]
    files.append("react-dom/umd/react-dom-server-legacy.browser")
    react = "".join(debian_script(f"{each}.production.min.js", "node-react-dom") for each in files)
    page = visit("", before=react)
    page.value(f"{{ self.isWaiting = {json.dumps(is_waiting)}; {APP} }}")
    until(lambda: page.value("!!self.setWord") and shown(page) == "pa|ta|ta ta|ta", 20)
    assert (page.value("complaints") == 0) == is_waiting
    page.value("setWord('ratatata')")
    until(lambda: shown(page) == "ra|ta|ta|ta ta|ta", 20)


@pytest.mark.parametrize(
    "ageing",
    [
        "delete Intl.Segmenter",
        "delete self.Intl",
        "delete String.prototype.matchAll",
        "delete Array.prototype.flatMap",
        "delete self.MutationObserver",
        # One that knows no \p{L}.
        "RegExp = new Proxy(RegExp, { apply: () => { throw SyntaxError() } })",
    ],
)
def test_an_old_browser_is_left_in_peace(visit, ageing):
    # In a frame, since the tools that drive the browser need what is taken away.
    frame = html.escape(f"<script>{ageing}</script><script src=hyphenate-qaa.js></script>patata")
    page = visit(f'<iframe srcdoc="{frame}"></iframe>', is_hyphenated=False)
    assert page.value("frames[0].document.body.textContent") == "patata"


def test_the_syntax_is_that_of_2015(visit, tmp_path):
    """The parser checks regular expressions too."""
    page = visit("", before=debian_script("acorn/dist/acorn.js", "node-acorn"))
    for name in CASES:
        (script,) = case(name)[0].export("web", tmp_path)
        source = json.dumps(script.read_text("utf-8"))
        assert page.value(f"acorn.parse({source}, {{ ecmaVersion: 2015 }}).type") == "Program"


def test_a_strict_content_security_policy_is_no_obstacle(visit):
    policy = "script-src file: 'unsafe-inline'"
    page = visit("patata", before=f'<meta http-equiv=Content-Security-Policy content="{policy}">')
    assert shown(page) == "pa|ta|ta"
