"""Saying what other language was found."""

from typing import NamedTuple

from ..support.translation import N_
from .national import nationals

_WITHOUT_DICTIONARY = ("fil", "tr", "vi")


class Found(NamedTuple):
    tag: str
    share: float  # of the words

    @property
    def name(self) -> str:
        return name_of(self.tag)

    @property
    def has_dictionary(self) -> bool:
        return self.tag in nationals() and self.tag not in _WITHOUT_DICTIONARY

    @property
    def percent(self) -> float:
        percent = 100 * self.share
        return round(percent) if percent >= 1 else max(round(percent, 1), 0.1)


def name_of(tag: str) -> str:
    return nationals()[tag].name if tag in nationals() else tag or N_("another language")


def left_whole(found: Found) -> str:
    if found.has_dictionary:
        return N_(
            "about {percent}% of this book looks like {name} and was left whole; add `-m {tag}`",
            percent=found.percent,
            name=found.name,
            tag=found.tag,
        )
    return N_(
        "about {percent}% of this book looks like {name} and was left whole; add its model with "
        "`-m`, or give it all to the first model with `--ignore-tags`",
        percent=found.percent,
        name=found.name,
    )


def marked_and_left_whole(found: Found) -> str:
    return f"about {found.percent}% of this book is marked as {found.tag} and was left whole"


def mark_overruled(found: Found) -> str:
    return N_(
        "about {percent}% of this book is marked as {tag} but is spelled like a model's language, "
        "so it was hyphenated; to go by the marks, add `--tags-only`",
        percent=found.percent,
        tag=found.tag,
    )


def old_breaks_kept(count: int) -> str:
    return N_(
        "the text in another language keeps the {count:,} break(s) that it had; to remove them, "
        "run `hyphenator strip` first",
        count=count,
    )


def kept_in(found: Found) -> str:
    return N_(
        "about {percent}% of the text looks like {name}, and the rest like another language, but "
        "all of it was learned from; take out the language that is not yours",
        percent=found.percent,
        name=found.name,
    )


def left_out(found: Found) -> str:
    return N_(
        "about {percent}% of the text looks like {name} and was left out; to keep it, learn with "
        "`--all-languages`",
        percent=found.percent,
        name=found.name,
    )


def not_checked(found: Found) -> str:
    return N_(
        "about {percent}% of this book looks like {name} and was not checked; add `-m {tag}`",
        percent=found.percent,
        name=found.name,
        tag=found.tag if found.has_dictionary else "MODEL",
    )
