"""Proposing a house rule where a few corrections agree on it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ..model.house import PARTS, PREFIXES, SUFFIXES, Rule, house_in
from ..model.language import Language
from ..model.learned import as_learned
from ..support.translation import _, ngettext
from ..text.spelling import Breaks, pieces
from ..training.effects import effects
from ..training.housing import with_house
from ..training.stored import inputs_of, teachable
from .project import Project
from .settings import Settings

ASKED = "asked_rules"

_AGREEING, _FEWEST_CHANGED = 3, 3  # words
_LATEST, _TRIED = 300, 4  # answers, and rules
_LONGEST_AFFIX, _SHORTEST_PART, _LONGEST_PART = 6, 5, 14


class Proposal(NamedTuple):
    rule: Rule
    changes: int

    @property
    def question(self) -> str:
        asks = {
            PREFIXES: _("Always divide after {rule}?"),
            SUFFIXES: _("Always divide before {rule}?"),
            PARTS: _("Always divide {rule} like this, wherever it stands in a word?"),
        }
        effect = ngettext(
            "That changes {count:,} word.", "That changes {count:,} words.", self.changes
        )
        return f"{asks[self.rule.kind].format(rule=self.rule)} {effect.format(count=self.changes)}"


def proposed(project: Project) -> Proposal | None:
    """One that has not been asked about, and that no approved word speaks against."""
    if len(project.answers.approved) < _AGREEING:
        return None
    language = project.over(project.learn(), guesses=True)
    votes = Counter(_candidates(language, project.written_words))
    asked = {*project.settings.get(ASKED, ()), *map(str, language.house)}
    rules = [rule for rule, count in votes.items() if count >= _AGREEING and str(rule) not in asked]
    for rule in sorted(rules, key=lambda each: (-votes[each], -len(each.entry)))[:_TRIED]:
        housed = with_house(language, language.house.with_rule(rule))
        changes = effects(housed, project.written_words).get(rule) or []
        if len(changes) >= _FEWEST_CHANGED and _opposed(housed) <= _opposed(language):
            return Proposal(rule, len(changes))
    return None


def _opposed(language: Language) -> set[str]:
    """The approved words that its rules would divide otherwise."""
    words, breaks = list(language.approved), list(language.approved.values())
    ruled = language.patterns.ruled(words, breaks)
    left, right = language.patterns.minimums
    return {
        word
        for word, own, other in zip(words, breaks, ruled, strict=True)
        # A rule also takes away a break that leaves one letter beside its joint.
        if any(left <= gap <= len(word) - right for gap in {*other} - {*own})
    }


def _candidates(language: Language, written: Mapping[str, int]) -> Iterator[Rule]:
    """A vote from each word, for each rule that would give a break which it lacked at first."""
    approved = dict(list(language.approved.items())[-_LATEST:])
    known = {word.lower() for word in written}
    for (word, breaks), guess in zip(
        approved.items(), _first_guesses(language, list(approved)), strict=True
    ):
        found = set()
        for gap in {*breaks} - {*guess}:
            sides = ((PREFIXES, 0, gap), (SUFFIXES, gap, len(word)))
            spans = [each for each in sides if each[2] - each[1] <= _LONGEST_AFFIX]
            for edge in (0, *breaks, len(word)):
                start, end = sorted((edge, gap))
                if _SHORTEST_PART <= end - start <= _LONGEST_PART and word[start:end] in known:
                    spans.append((PARTS, start, end))
            for kind, start, end in spans:
                inner = tuple(each - start for each in breaks if start < each < end)
                found.add(Rule(kind, language.readable("-".join(pieces(word[start:end], inner)))))
        yield from sorted(found)


def _first_guesses(language: Language, words: list[str]) -> list[Breaks]:
    """With the rules, but with no answers."""
    patterns, model = replace(language.patterns, exceptions=()), as_learned(language)
    if not (model and teachable(model)):
        return patterns.breaks(words)
    untaught = model.syllabifier.with_examples(inputs_of(model).corpus) or model.syllabifier
    return patterns.ruled(words, untaught.best_guesses(words))


def answered(project: Project, rule: Rule, is_accepted: bool) -> Settings:
    if is_accepted:
        return {"house": house_in(project.settings.get("house", {})).with_rule(rule).stated()}
    return {ASKED: [*project.settings.get(ASKED, ()), str(rule)]}
