"""The keywords of the public functions, as editors and type checkers see them.

Each is the twin of an option, which has the help text, the default and the limits.
tests/api/test_types.py fails where the two disagree.
"""

from collections.abc import Iterable
from typing import Required, TypedDict

from ..support.files import PathLike

# One stands for a list of one, and None for none.
Files = PathLike | Iterable[PathLike] | None
Strings = str | Iterable[str] | None
Switch = bool | None


class Reading(TypedDict, total=False):
    encoding: str | None


class Syllables(TypedDict, total=False):
    syllables: bool


class Scoring(Reading, Syllables):
    pass


class _Exceptions(Reading, total=False):
    exceptions: Files
    house: PathLike | None


class _HouseStyle(_Exceptions, total=False):
    left: int | None
    right: int | None


class Adjusting(_HouseStyle, total=False):
    approved_only: Switch


class Stripping(Reading, total=False):
    in_place: Switch
    marker: str
    format: str | None


class Applying(Stripping, Adjusting, total=False):
    min_length: int
    skip_capitalised: Switch
    skip_headings: Switch
    skip_last_word: Switch
    ignore_tags: Switch
    tags_only: Switch
    stop_auto_hyphenation: Switch
    redo: Switch
    syllables: Switch
    only: Strings
    skip: Strings


class _Hosts(Reading, total=False):
    words: Files
    marker: str
    name: str | None
    author: str | None
    licence: str | None


class Exporting(_Hosts, Adjusting):
    pass


class Reviewing(Reading, total=False):
    count: int
    words: Files


class Proofing(_HouseStyle, total=False):
    count: int
    ignore_tags: Switch
    tags_only: Switch


class _DefaultMethod(Reading, total=False):
    unapproved: Switch
    all_languages: Switch
    left: int
    right: int
    alphabet: PathLike | None
    vowels: Strings
    consonants: Strings
    multigraphs: Strings
    not_multigraphs: Strings
    letters: Strings
    not_letters: Strings
    signs: Strings
    syllabic: Strings
    apostrophes: str | None
    min_confidence: float | None


class _AnyMethod(_DefaultMethod, total=False):
    rules: PathLike | None
    phonemes: Switch
    support: int | None
    scale: PathLike | None
    cost: float | None
    grammar: str | None
    strategy: str | None


class _Examples(TypedDict, total=False):
    examples: Files
    for_print: Switch


class Interviewing(_DefaultMethod, _Examples, total=False):
    lang: str | None


class Learning(_AnyMethod, _Examples, total=False):
    lang: Required[str]
    method: str


class Building(Learning, _Exceptions, _Hosts):
    pass


class Teaching(Reading, total=False):
    text: Files
    exceptions: Files
    names: Files
    house: PathLike | None
    read: str | None
    prefer: str | None
    any_language: Switch
    other_languages: str | None
    forget: Strings
    remove: Strings
    undo: Switch


class Comparing(_AnyMethod, total=False):
    corpus: Files
