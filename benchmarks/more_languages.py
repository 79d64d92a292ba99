"""Adds `wider` and `unseen` to the data folder. Name hyph-utf8's `patterns/txt` folder after it."""

import random
import sys
from pathlib import Path

from wordfreq import get_frequency_dict

import hyphenator

GROUPS = {"wider": "bg ca da is lt nl pt uk", "unseen": "fr lv mk nb pl sk sl sv"}
CORPUS, COMMON, REFERENCE, SHORTEST = 50_000, 30_000, 4000, 4


def write_language(tag: str, patterns: Path, folder: Path) -> None:
    shares = get_frequency_dict(tag)
    words = sorted(filter(str.isalpha, shares), key=lambda word: -shares[word])[:CORPUS]
    long_enough = [word for word in words[:COMMON] if len(word) >= SHORTEST]
    chosen = sorted(random.Random(0).sample(long_enough, REFERENCE))
    kept_out = set(chosen[::2])
    model = hyphenator.load(patterns / f"hyph-{tag}.pat.txt", left=2, right=2)
    texts = {
        "corpus.tsv": [f"{w}\t{round(shares[w] * 1e9)}" for w in words if w not in kept_out],
        "reference.txt": [model.hyphenate(word, "-") for word in chosen],
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in texts.items():
        (folder / name).write_text("".join(line + "\n" for line in lines), "utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(f"usage: python {sys.argv[0]} DATA PATTERNS")
    for group, tags in GROUPS.items():
        for tag in tags.split():
            write_language(tag, Path(sys.argv[2]), Path(sys.argv[1], group, tag))
