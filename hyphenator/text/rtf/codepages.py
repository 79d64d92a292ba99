"""The code pages that an RTF file and its fonts may name."""

import codecs

WESTERN, UTF_8, UTF_16 = 1252, 65001, 1200
OF_DOCUMENT = {"ansi": WESTERN, "mac": 10000, "pc": 437, "pca": 850}
# By \fcharset. Any other leaves it to the document.
OF_CHARSET = {
    0: WESTERN,
    2: WESTERN,  # symbols, but old fonts for minority languages are marked so too
    77: 10000,
    78: 10001,
    79: 10003,
    80: 10008,
    81: 10002,
    83: 10005,
    84: 10004,
    85: 10006,
    86: 10081,
    87: 10021,
    88: 10029,
    89: 10007,
    128: 932,
    129: 949,
    130: 1361,
    134: 936,
    136: 950,
    161: 1253,
    162: 1254,
    163: 1258,
    177: 1255,
    178: 1256,
    186: 1257,
    204: 1251,
    222: 874,
    238: 1250,
    254: 437,
    255: 850,
}
_CODECS = {
    708: "iso8859-6",
    10000: "mac-roman",
    10001: "shift-jis",
    10002: "big5",
    10003: "euc-kr",
    10004: "mac-arabic",
    10005: "iso8859-8",  # the same letters, though not the same points
    10006: "mac-greek",
    10007: "mac-cyrillic",
    10008: "gb2312",
    10010: "mac-romanian",
    10017: "mac-cyrillic",
    10021: "tis-620",
    10029: "mac-latin2",
    10079: "mac-iceland",
    10081: "mac-turkish",
    10082: "mac-croatian",
    20866: "koi8-r",
    21866: "koi8-u",
    54936: "gb18030",
    UTF_8: "utf-8",
    UTF_16: "utf-16-le",
    **{28590 + part: f"iso8859-{part}" for part in (*range(1, 10), 13, 15)},
}


def decoded(data: bytes, page: int) -> str:
    """What the page lacks, or an unknown page has beyond ASCII, becomes U+FFFD."""
    try:
        codec = codecs.lookup(_CODECS.get(page, f"cp{page}")).name
    except LookupError:
        codec = "ascii"
    return data.decode(codec, "replace")
