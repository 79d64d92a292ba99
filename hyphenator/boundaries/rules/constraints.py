"""Violable constraints. Each looks at the last few segments and their places in the syllable."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...text.settings import Table, suggestion
from .notation import ANY, EDGE
from .phonology import Phonology

ROLES = ("onset", "nucleus", "coda", "unparsed")
_MOST_ELEMENTS = 4


class Placed(NamedTuple):
    segment: str
    role: str
    begins: bool = False  # a syllable


WORD_EDGE = Placed(EDGE, EDGE)


class Constraint(NamedTuple):
    name: str
    width: int
    is_violated: Callable[..., bool]  # by that many placed segments
    spares_unparsed: bool = True  # leaving the whole word unparsed does not violate it


def _built_in(rules: Phonology) -> dict[str, Constraint]:
    def lacks_onset(here: Placed) -> bool:
        return here.role == "nucleus" and here.begins

    def continues(role: str) -> Callable[[Placed, Placed], bool]:
        return lambda a, b: a.role == b.role == role and not b.begins

    def out_of_sequence(a: Placed, b: Placed) -> bool:
        if continues("onset")(a, b):
            return not rules.is_sequenced(a.segment, b.segment)
        return continues("coda")(a, b) and not rules.is_sequenced(b.segment, a.segment)

    def misplaced(here: Placed) -> bool:
        allowed = {"onset": rules.onsets, "coda": rules.codas}.get(here.role)
        return allowed is not None and here.segment not in allowed

    constraints = [
        Constraint(
            "*Peak/C",
            1,
            lambda a: a.role == "nucleus" and a.segment not in rules.nuclei | rules.syllabic,
        ),
        Constraint("*Syllabic", 1, lambda a: a.role == "nucleus" and a.segment not in rules.nuclei),
        Constraint("*Margin", 1, misplaced),
        Constraint("Sonority", 2, out_of_sequence),
        Constraint("Parse", 1, lambda a: a.role == "unparsed", spares_unparsed=False),
        Constraint("Onset", 1, lacks_onset),
        Constraint("OnsetWordInitial", 2, lambda a, b: a == WORD_EDGE and lacks_onset(b)),
        Constraint("OnsetWordMedial", 2, lambda a, b: a != WORD_EDGE and lacks_onset(b)),
        Constraint("NoCoda", 1, lambda a: a.role == "coda"),
        *(Constraint(f"*Complex{role.title()}", 2, continues(role)) for role in ROLES[:3]),
    ]
    return {each.name: each for each in constraints}


def _own(name: str, table: Table, rules: Phonology) -> Constraint:
    """Written like `onset:[Coronal] onset:l`; `.` is a syllable's start and `#` the word's edge."""
    tests: list[tuple[Sequence[str], frozenset[str], bool]] = []
    after_dot = False
    for element in table.text(name).split():
        role, colon, slot = element.partition(":")
        if element in (".", EDGE):
            tests += [([EDGE], frozenset([EDGE]), False)] * (element == EDGE)
        elif role in ROLES:
            tests.append(
                (
                    [role],
                    rules.notation.members(slot if colon else f"[{ANY}]", table, name),
                    after_dot,
                )
            )
        else:
            tests.append((ROLES, rules.notation.members(element, table, name), after_dot))
        after_dot = element == "."
    if after_dot or not 0 < len(tests) <= _MOST_ELEMENTS:
        raise table.mistake(
            name, f'give 1 to {_MOST_ELEMENTS} elements, as in "onset:[Coronal] onset:l"'
        )

    def is_violated(*window: Placed) -> bool:
        for each, (roles, segments, must_begin) in zip(window, tests, strict=True):
            if each.role not in roles or each.segment not in segments or must_begin > each.begins:
                return False
        return True

    needs_syllable = any({"unparsed", EDGE}.isdisjoint(roles) for roles, _, _ in tests)
    return Constraint(name, len(tests), is_violated, needs_syllable)


def read_ranking(rules: Phonology) -> list[Constraint]:
    """Without a ranking in the file, the one that the parameters under [syllable] imply."""
    table = rules.file.table("ot")
    table.allow("ranking", "constraints")
    own = table.table("constraints")
    known = _built_in(rules) | {name: _own(name, own, rules) for name in own}
    lowest = ["NoCoda", "*ComplexOnset"] if rules.maximise_onsets else ["*ComplexOnset", "NoCoda"]
    names = table.words("ranking") or [
        "*Peak/C",
        "*Margin",
        *own,
        "Sonority",
        "Parse",
        "*Syllabic",
        "Onset",
        *lowest,
    ]
    for name in names:
        if name not in known:
            raise table.mistake(
                "ranking", f"{name} is no constraint; {suggestion(name, list(known))}"
            )
    for name in own:
        if name not in names:
            raise own.mistake(name, "it is not ranked; add it to ot.ranking")
    # The parameters under [syllable] are not violable, so they outrank everything.
    principle = {"all-but-first": ["OnsetWordMedial"], "every-syllable": ["Onset"]}
    firm = principle.get(rules.onset_principle, []) + ["*Margin"] * (not rules.codas)
    if firm:
        firm += ["*Peak/C"] * ("*Peak/C" in names)
    return [known[name] for name in dict.fromkeys([*firm, *names])]
