"""What each house rule does to some words."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from ..model.house import House, Rule
from ..model.language import Language
from ..patterns.joints import Part
from ..patterns.notation import EDGE
from ..support.errors import warn
from ..support.progress import note
from ..support.translation import N_
from ..text.spelling import pieces
from ..text.vocabulary import folded_counts
from .housing import usable_rules

_SHOWN = 8


class Change(NamedTuple):
    word: str
    before: str  # with its hyphens
    after: str


def matches(part: Part, word: str) -> list[range]:
    """The gaps of the folded word that it spans, at each place where it stands."""
    padded, size = EDGE + word + EDGE, len(part.letters)
    starts = (n for n in range(len(padded)) if padded.startswith(part.letters, n))
    return [range(start - 1, start + size) for start in starts]


def effects(language: Language, written: Mapping[str, int]) -> dict[Rule, list[Change] | None]:
    """The words that each changes, commonest first. None for a rule that matches no word."""
    rules, everything = list(usable_rules(language)), folded_counts(written, language.spelling)
    text = EDGE + EDGE.join(everything) + EDGE
    found: dict[Rule, list[Change] | None] = {
        rule: [] if part.letters in text else None for rule, part in rules
    }
    cores = [part.letters for _, part in rules]
    words = [w for w in everything if any(core in EDGE + w + EDGE for core in cores)]
    words = [word for word in words if word not in language.approved]
    plain = replace(language.patterns, rules=())
    for word, old, new in zip(
        words, plain.breaks(words), language.patterns.breaks(words), strict=True
    ):
        near = [(rule, span) for rule, part in rules for span in matches(part, word)] * (old != new)
        # Each changed gap is the doing of the nearest rule, or the longest of those.
        causes = {
            min(near, key=lambda each: (min(abs(gap - n) for n in each[1]), -len(each[1])))[0]
            for gap in {*old} ^ {*new}
        }
        for changes in (found[rule] for rule in causes):
            if changes is not None:
                shown = (word, *("-".join(pieces(word, each)) for each in (old, new)))
                changes.append(Change(*language.readable(list(shown))))
    return found


def warn_of_idle_rules(found: Mapping[Rule, list[Change] | None], house: House) -> None:
    for rule in house:
        if rule in found and found[rule] is None:
            warn(
                N_("the rule {rule} matches no word of the text; check its letters", rule=str(rule))
            )


def sentences(found: Mapping[Rule, list[Change] | None]) -> list[str]:
    def told(rule: Rule, changes: list[Change]) -> str:
        words = ", ".join(
            [*(each.after for each in changes[:_SHOWN]), *["…"] * bool(changes[_SHOWN:])]
        )
        count = f"{len(changes):,} word{'s' * (len(changes) != 1)}"
        return f"The rule {rule} changes {count}{': ' * bool(words)}{words or '.'}"

    return [told(rule, changes) for rule, changes in found.items() if changes is not None]


def tell(language: Language, written: Mapping[str, int]) -> None:
    warn_of_idle_rules(found := effects(language, written), language.house)
    for sentence in sentences(found):
        note(sentence)
