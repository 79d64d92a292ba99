"""Write hyphenator/passages/common-words.txt. It needs `pip install wordfreq==3.1.1`."""

from pathlib import Path

from babel import Locale
from langcodes import Language
from wordfreq import iter_wordlist

# Each has a built-in dictionary, but for the last three. At most 31 fit a word's mask.
TAGS = "bg ca cs da de el en es fr hr hu id is it lt lv nb nl pl pt ro ru sk sl sv uk fil tr vi"
OLDER_TAGS = {"id": ["in"], "nb": ["no", "nor"], "fil": ["tl", "tgl"]}
WORDS = 3000
HEADER = """\
# The commonest words of some languages: their tags, a name, and the words, commonest first.
# They are taken from Robyn Speer's wordfreq 3.1.1 (https://github.com/rspeer/wordfreq), without its
# frequencies and its entries that are not all letters. This file is under the licence CC BY-SA 4.0
# (https://creativecommons.org/licenses/by-sa/4.0/), and not under Hyphenator's own.
# wordfreq draws on Google Books Ngrams, the Leeds Internet Corpus, Wikipedia, ParaCrawl, Twitter,
# OpenSubtitles, and the freely available SUBTLEX lists of Marc Brysbaert and his colleagues.
"""


def line(tag: str) -> str:
    words = (word for word in iter_wordlist({"hr": "sh"}.get(tag, tag)) if word.isalpha())
    commonest = " ".join(word for word, _ in zip(words, range(WORDS), strict=False))
    codes = (Language.get(tag).to_alpha3(variant) for variant in "TB")
    tags = " ".join(dict.fromkeys([tag, *codes, *OLDER_TAGS.get(tag, ())]))
    return f"{tags}\t{Locale('en').languages[tag]}\t{commonest}\n"


if __name__ == "__main__":
    target = Path(__file__).parents[1] / "hyphenator/passages/common-words.txt"
    target.write_bytes((HEADER + "".join(map(line, TAGS.split()))).encode())
