"""Which HTML elements end without an end tag."""

VOID = frozenset("area base br col embed hr img input link meta param source track wbr".split())
HEADINGS = frozenset("h1 h2 h3 h4 h5 h6".split())
LOOK_BACK = 64

_ENDS_PARAGRAPH = HEADINGS | frozenset(
    "address article aside blockquote center details dialog div dl fieldset figcaption figure "
    "footer form header hgroup hr main menu nav ol p pre search section summary table ul".split()
)
_ROW_GROUPS = {"thead", "tbody", "tfoot"}
_IN_ROW = {"td", "th", "caption", "colgroup"}
# A start tag, the open elements that it ends, and those that shield them.
IMPLIED_ENDS: dict[str, tuple[set[str], set[str]]] = {
    **dict.fromkeys(_ENDS_PARAGRAPH, ({"p"}, {"td", "th", "button", "object"})),
    "li": ({"li", "p"}, {"ul", "ol", "menu", "td", "th"}),
    **dict.fromkeys(["dd", "dt"], ({"dd", "dt", "p"}, {"dl", "td", "th"})),
    **dict.fromkeys(["td", "th"], (_IN_ROW, {"table"})),
    "tr": ({"tr", *_IN_ROW}, {"table"}),
    **dict.fromkeys(_ROW_GROUPS, ({"tr", *_IN_ROW, *_ROW_GROUPS}, {"table"})),
    **dict.fromkeys(["rt", "rp"], ({"rb", "rt", "rp"}, {"ruby"})),
    "option": ({"option"}, {"select"}),
    "body": ({"head"}, set()),
}
# Browsers supply these where a page has no tag for them. Each has an offset that no tag has.
IMPLIED_STARTS = {"html": -2, "body": -1}
