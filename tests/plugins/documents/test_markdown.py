import json
import random
import re

import pytest
from markdown_it import MarkdownIt

import hyphenator
from hyphenator.documents.flow import Flow
from hyphenator.documents.formats import Source, load_format

from ...helpers.machine import program, run, run_command

# In these, H is a word that gets breaks and W is one that stays whole.
CASES = [
    "H *H* __H__ ~~H~~ H.\nH\n\n> H\n\n- H\n  1. H",
    "---\ntitle: W\n\nW: W\n---\nH",
    "+++\nW = 'W'\n+++\n\nH",
    "% W\n% W\n  W\n\nH",
    "H\n\n---\nW: W\n\nmore: W\n...\n\nH",
    "```W\nW\n\nW\n```\nH\n\n    W\n\n- H\n\n  ~~~\n  W\n  ~~~",
    "H `W` ``W ` W`` H `<pre>` H \\` H",
    "H $W + W$ H $5 H $6 H\n\n$$\nW\n$$\n\n\\( W \\) H",
    "<https://W.org> https://a.org/W www.W.org W@W.org mailto:W H",
    '[H](W "W ) W") [H](<W W>) ![W](W) [H](a(W)W) H',
    '[H][W a] [W b] [W b][] H\n\n[W a]: W\n[W b]: W\n  "W"',
    "H[^W] [@W, W] @W [[W]] [[W|W]] H\n\n[^W]: H H H",
    "H &hellip; W&eacute; H&nbsp;H &NotGreaterEqual;",
    'H <span title="W > W">H</span> <code>W</code> <!-- W --> H',
    "<div>\n<pre>\n\nW\n\n</pre>\n</div>\n\nH <!-- W\n\nW --> H",
    'H <span lang="fr">W</span> [W]{lang=fr} H\n\n::: {lang=fr}\n\nW\n\n:::\n\nH',
    "::: W\nH `a`{.W key='W'}\n:::",
    "{{< W W >}} H {{ W }} H {% W W %} :W: H",
    "{% highlight c %}\n\nW\n\n{% endhighlight %}\n\n{{< a >}} W {{< /a >}} H",
    "> [!W]\n> H\n\n!!! W\n\nH",
    "H \\W{W}[W]\n\n\\begin{W}\n\nW\n\n\\end{W}\n\nH",
    "# W one\n\nW\n===\n\nW\n---\nH [W one] [W one][none]",
    "W  W\n-----------  ---\nW  b\n\nH",
    "----------------\nW  W\n-----------  ---\nW  b\n\nW  c\n\nW  d\n----------------\n\nH",
    "+-------------+\n| W |\n+-------------+\n\nH\n\nW | W\n--|--\nW | W",
    "H\n:   H\n\nH\n:       W",
    "W\t\nH\n\n-\tH",
    "H `W\n~~~\nW`",
    "H H. ^W-W\n\nH %% W\n\nW %% H",
    ":::{figure} a.png\n:align: W\n:name: W\n  W\n\nH\n:::\n\n(W)=\nH\n\n% W\nH",
    'H\n--8<-- "W"\n\n--8<--\nW\nW\n--8<--\n\nH ++W+W++ H',
    "W, W.\n\n*[W]: W",
    "import W from 'W'\n\nexport const a = W\nW\n\nH",
    "- [ ] W 🔁 W W\n- [x] W 🆔 W\n- [ ] H\n\nH 🔁 H",
    "W:: W\n\nH (W:: W) H",
    ":::{toctree}\nW\n\nW\n:::\n\n::::{note}\nH\n:::{code-block} c\nW\n:::\nH\n::::",
    ":::{note}\n---\nclass: W\n\nname: W\n---\nH\n:::\n\n:param W: W\n\nH",
    "$$\na\n$$ (W)\n\n+++ W\n\nH\n: H\n\n{.glossary}\nW\n: H",
    'H ++ctrl+"W W"++ H\n\n===+ "W"\n\n/// details | W\n    type: W\nH\n///',
    "::: a.b\n  handler: W\n  options:\n    - W\n\nH",
    "template: W\nhide: W\n\nH",
    "import W\n  from 'W'\n\nexport class W\n\nH :W[a] H\n\n::W\n\nH <CodeBlock>W</CodeBlock> H",
    "W**W** W[W](a) W_W W<b>W</b> H",
]
WORDS = {ord("W"): "hyphenation", ord("H"): "hy|phen|ation"}
SCRAPS = [
    *'W W W W W ` `` * _ $ [ ] ]( ( ) < > <b> </b> \\ " { } [W] [W][] & ; : @ ! # | ^'.split(" "),
    *[" "] * 14,
    *["\n", "\n\n", "\n- ", "\n> ", "\n    ", "\n```\n", "\n# ", "\n\n[W]: a\n\n", "\n===\n"],
]


def spelled(case):
    return case.replace("H", "W").translate(WORDS)


def random_documents(seed, count):
    chance = random.Random(seed)
    for _ in range(count):
        yield spelled("".join(chance.choices(SCRAPS, k=chance.randint(5, 40))))


@pytest.fixture
def hyphenated(english, write):
    def apply(text, encoding="utf-8", **options):
        path = write("a.md", text.encode(encoding))
        hyphenator.apply(english, path, in_place=True, **options)
        result = path.read_bytes().decode(encoding)
        assert hyphenator.apply(english, path, in_place=True, **options) == 0
        hyphenator.strip(path, in_place=True, **options)
        assert path.read_bytes() == text.encode(encoding)
        return result

    return apply


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("case", CASES)
def test_cases(hyphenated, case, line_end):
    case = case.replace("\n", line_end)
    assert hyphenated(spelled(case)).replace("\xad", "|") == case.translate(WORDS)


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("only", "skip", "case"),
    [
        ([], "blockquote", "H\n\n> W *W*\nW\n>\n> - W\n\nH"),
        ([], "ol li", "- H\n  1. W\n  2. (W)\n- H"),
        ([], "a, strong, del", "H [W *W*](a) **W** *H* ~~W~~ 'H'"),
        ([], "em", "*hy*phenation H"),
        (
            [],
            ".brand",
            'H <span class="brand">W</span> H\n\n<div class="brand">\n\nW\n\n</div>\n\nH',
        ),
        (
            [],
            ".verse, #last",
            "::: {.verse}\nW\n:::\n\n::: other\nH\n:::\n\n::: {#last}\nW\n:::\nH",
        ),
        ([], ".note", ":::{note}\nW\n:::\n\n> [!NOTE]\n> W\n\nH\n\n/// note | a\nW\n///\nH"),
        ([], ".lead", "{.lead}\nW\n\nH\n\nW\n{: .lead }"),
        ([], ".footnote", "H[^a]\n\n[^a]: W W\n  W\n\nH"),
        ("blockquote", "em", "W\n\n> H *W* `W`"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*most of the text stays whole")
def test_choosing_parts(english, write, only, skip, case, line_end):
    case = case.replace("\n", line_end)
    path = write("a.md", spelled(case))
    for redo in (False, True):
        hyphenator.apply(english, path, in_place=True, only=only, skip=skip, redo=redo)
        assert path.read_bytes().decode().replace("\xad", "|") == case.translate(WORDS)


def test_a_selector_is_checked_as_in_html(cli, write):
    path = write("a.md", "table")
    cli("apply", "-m", "en", path, "--in-place", "--skip", "p>").refused("CSS selector")
    result = cli("apply", "-m", "en", path, "--in-place", "--skip", "nav")
    assert result.status == 0 and "'nav' matches no element" in result.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("marker", ["\xad", "&shy;", "<wbr>", "·"])
def test_encodings_and_markers(hyphenated, encoding, marker):
    result = hyphenated("# table\r\n\r\ntable `ta\xadble`", encoding, marker=marker)
    assert result == f"# table\r\n\r\nta{marker}ble `ta\xadble`"


def commonmark(text):
    """The tokens, with soft hyphens forgiven in running text alone."""
    return [
        (
            token.type,
            token.attrs,
            token.info,
            token.content.replace("\xad", "") if soft else token.content,
        )
        for block in MarkdownIt("commonmark").enable("table").parse(text)
        for token in block.children or [block]
        for soft in [token.type == "text"]
    ]


@pytest.mark.filterwarnings("ignore:.*most of the text")
def test_commonmark_reads_the_same(hyphenated):
    for text in [*map(spelled, CASES), *random_documents(1, 100)]:
        assert commonmark(hyphenated(text)) == commonmark(text), text


def pandoc(text, dialect):
    tree = run(program("pandoc"), "-f", dialect, "-t", "json", input=text)

    def forgive(node):
        return {**node, "c": node["c"].replace("\xad", "")} if node.get("t") == "Str" else node

    return json.loads(tree, object_hook=forgive)


@pytest.mark.parametrize("dialect", ["markdown", "gfm"])
@pytest.mark.filterwarnings("ignore:.*most of the text")
def test_pandoc_reads_the_same(hyphenated, dialect):
    for text in [*map(spelled, CASES), *random_documents(2, 10)]:
        assert pandoc(hyphenated(text), dialect) == pandoc(text, dialect), text


def test_the_front_matter_names_the_language(english, spanish, write):
    path = write("a.md", "---\nlang: en-GB\n---\nhyphenation")
    hyphenator.apply([spanish, english], path, in_place=True)
    assert path.read_text("utf-8").endswith("hy\xadphen\xadation")


def test_as_a_corpus(write):
    text = "# casa\n\n*mesa* `codigo` [libro](destino)\n\n    bloque"
    flow = Flow()
    load_format("markdown").read(Source("a.md", text.encode()), flow)
    assert re.findall(r"\w+", flow.text) == ["casa", "mesa", "libro"]


def test_it_is_not_hyphenated_as_plain_text(cli, write):
    path = write("a.md", "`table` `ta\xadble`")
    cli("apply", "-m", "en", path, "--in-place", "--format", "text").refused("markdown", "damage")
    assert path.read_text("utf-8") == "`table` `ta\xadble`"
    assert cli("strip", path, "--in-place", "--format", "text").status == 0
    assert path.read_text("utf-8") == "`table` `table`"


def test_a_nameless_selection():
    done = run_command("apply", "-m", "en", "-", input=b"[table](table) `table`")
    assert done.stdout.decode() == "[ta\xadble](table) `table`"
