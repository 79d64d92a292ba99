"""What `-m` may name: a model, a Hunspell dictionary, TeX patterns or one of pyphen's languages."""

import os
import re
from dataclasses import replace
from importlib.util import find_spec
from itertools import chain
from pathlib import Path

from ..patterns.hunspell import charset, decode_dictionary, read_dictionary
from ..patterns.spelling_note import read_spelling
from ..patterns.tex import read_tex, stated_minimums
from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, read_bytes, recording_reads
from ..support.paths import resolved
from ..support.translation import N_
from ..support.unpacking import ZIP_SIGNATURE
from ..text import tags
from ..text.decoding import decode, looks_binary, preview, read_text, split_lines
from ..text.spelling import Minimums
from .archive import damaged
from .language import Language
from .learned import LearnedModel


def load_language(source: PathLike, needs_minimums: bool = True) -> Language:
    name = os.fspath(source)
    is_shipped = not os.path.isfile(name) and tags.is_tag(name)
    with recording_reads() as inputs:
        language = _load_file(shipped_dictionary(name) if is_shipped else Path(name))
    if language.minimums_are_assumed and needs_minimums:
        warn(
            N_(
                "no header states its minimums, so 2 and 2 are assumed; put its hyph-utf8 .tex "
                "file beside it, or give `--left` and `--right`"
            ),
            source,
        )
    language.inputs = inputs
    return language


def shipped_dictionaries() -> dict[str, Path]:
    # Found without importing pyphen, which would cost a fifth of a short run.
    package = find_spec("pyphen")
    folder = Path(package.origin).parent / "dictionaries" if package and package.origin else Path()
    return {_tag_of(path): path for path in sorted(folder.glob("hyph_*.dic"))}


def shipped_dictionary(tag: str) -> Path:
    shipped = shipped_dictionaries()
    # A bare tag goes to the language's own country (de-DE, pt-PT), and English to en-US.
    language = tag.replace("_", "-").split("-")[0].lower()
    usual = (f"{language}-{language.upper()}", "en-US")
    offered = sorted(shipped, key=lambda each: each not in usual)
    index = tags.best_match(tag, offered)
    if index is None:
        raise HyphenatorError(
            N_(
                "{tag}: no such file, and pyphen has no dictionary for that tag; make a model "
                "with `hyphenator build` and name its .hyph file",
                tag=tag,
            )
        )
    return shipped[offered[index]]


def _tag_of(path: Path) -> str:
    subtags = re.split("[-_]", re.sub("^hyph[-_]", "", path.name.partition(".")[0]))
    if path.name.startswith("hyph"):
        for length in range(len(subtags), 0, -1):
            if tags.is_tag(tag := "-".join(subtags[:length])):
                return tags.canonical(tag)
    return tags.UNDETERMINED


def _load_file(path: Path) -> Language:
    data, name = read_bytes(path), str(path)
    if not data.strip():
        raise HyphenatorError(N_("the file is empty; copy or save it again"), name)
    if path.suffix.lower() == ".hyph" or data.startswith(ZIP_SIGNATURE):
        return LearnedModel(data, name)
    if looks_binary(data):
        raise damaged(name)
    if charset(split_lines(preview(data))[0]):
        text = decode_dictionary(data, name)
        patterns, is_assumed = read_dictionary(text), False
    elif path.suffix.lower() == ".dic":
        raise HyphenatorError(
            N_(
                "a hyphenation dictionary starts with its encoding, such as UTF-8; for a "
                "spelling dictionary, look for the hyph_*.dic beside it"
            ),
            name,
            1,
        )
    else:
        text = decode(data, name)
        exceptions = path.with_name(path.name.removesuffix(".pat.txt") + ".hyp.txt")
        patterns = read_tex(text, name, read_text(exceptions) if exceptions.is_file() else "")
        stated = _tex_minimums(path, text)
        patterns, is_assumed = replace(patterns, **(stated._asdict() if stated else {})), not stated
    spelling = read_spelling(text, patterns, _tag_of(path))
    return Language(_tag_of(path), spelling, patterns, minimums_are_assumed=is_assumed)


def _tex_minimums(path: Path, text: str) -> Minimums | None:
    """A bare list has none of its own. hyph-utf8 keeps its .tex file in a folder alongside."""
    source = path.name.removesuffix(".pat.txt") + ".tex"
    places = [path.with_name(source), resolved(path).parent.parent / "tex" / source]
    headers = chain([text], map(read_text, filter(Path.is_file, places)))
    return next(filter(None, map(stated_minimums, headers)), None)
