"""Carrying over a project of SIL's Asheninka program (.ashedata) as a rules file."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...support.errors import HyphenatorError
from ...text.xmlparsing import Element, parse_xml
from .writing import toml_list, toml_text, toml_words

_ONSET_PRINCIPLES = {
    "ALL_BUT_FIRST_HAS_ONSET": "all-but-first",
    "EVERY_SYLLABLE_HAS_ONSET": "every-syllable",
}
_LEFT_BEHIND = {
    "environments of graphemes": "environments/*",
    "filters": ".//filter",
    "templates": "templates/*",
    "nuclear projection rules": "npApproach/rules/*",
    "OT constraints": "otApproach/constraints/*",
    "inactive segments, classes and patterns": ".//*[@active='false']",
}


class Project(NamedTuple):
    rules: str
    examples: str
    left_behind: list[str]


def is_project(text: str) -> bool:
    return "<languageProject" in text[:500]


def _active(root: Element, path: str) -> list[Element]:
    return [each for each in root.iterfind(path) if each.get("active") != "false"]


def _name(element: Element, field: str) -> str:
    """Without the signs that the notation reserves."""
    return re.sub(r"[\s()\[\]#_/*]+", "-", (element.findtext(field) or "").strip()) or "unnamed"


def _flag(element: Element, path: str) -> str:
    return "true" if element.findtext(path) == "true" else "false"


def convert(text: str, name: str) -> Project:
    if not is_project(text):
        raise HyphenatorError("this is no Asheninka project; name its .ashedata file", name)
    root = parse_xml(text, name)[0]
    words = [
        each.text.strip()
        for each in root.iter("correctSyllabification")
        if each.text and each.text.strip()
    ]
    left_behind = [
        f"{count} {what}"
        for what, path in _LEFT_BEHIND.items()
        if (count := len(root.findall(path)))
    ]
    left_behind.append(
        "fonts, sort orders, glosses, predicted syllabifications and export settings"
    )
    notes = [
        "# Imported from an Asheninka project. Not carried over:",
        *(f"#   {each}" for each in left_behind),
    ]
    return Project(
        "\n".join([*notes, *_rules(root)]) + "\n",
        "".join(word + "\n" for word in words),
        left_behind,
    )


def _rules(root: Element) -> Iterator[str]:
    segments = {each.get("id"): each for each in _active(root, "segments/segment")}
    classes = {each.get("id"): each for each in _active(root, "cvApproach/cvNaturalClasses/*")}
    names = {key: _name(each, "segment") for key, each in segments.items()}
    slots = names | {key: f"[{_name(each, 'NCName')}]" for key, each in classes.items()}

    def listed(element: Element, attribute: str) -> list[str]:
        return [slots[key] for key in element.get(attribute, "").split() if key in slots]

    def having(field: str, value: str = "true") -> list[str]:
        return [names[key] for key, each in segments.items() if each.findtext(field) == value]

    yield from ('method = "cv"', f"segments = {toml_words(names.values())}", "\n[spellings]")
    for key, segment in segments.items():
        forms = [
            each.findtext("form") or "" for each in _active(segment, "graphemesAsList/grapheme")
        ]
        forms = (
            list(filter(None, forms))
            or (segment.findtext("graphemes") or "").replace(",", " ").split()
        )
        if forms and forms != [names[key]]:
            yield f"{toml_text(names[key])} = {toml_words(forms)}"
    yield "\n[classes]"
    for key, each in classes.items():
        yield f"{toml_text(slots[key][1:-1])} = {toml_words(listed(each, 'snc'))}"
    yield "\n[syllable]"
    for key, field in (("nuclei", "nucleus"), ("onsets", "onset"), ("codas", "coda")):
        if having(field):
            yield f"{key} = {toml_words(having(field))}"
    parameters = "syllabificationParameters/"
    if root.find(parameters[:-1]) is not None:
        principle = _ONSET_PRINCIPLES.get(
            root.findtext(parameters + "onsetPrincipleEnum") or "", "not-required"
        )
        yield f"codas_allowed = {_flag(root, parameters + 'codasAllowed')}"
        yield f"maximise_onsets = {_flag(root, parameters + 'onsetMaximization')}"
        yield f'onset_principle = "{principle}"'
    if levels := [
        listed(each, "segs") for each in _active(root, "shApproach/shSonorityHierarchy/*")
    ]:
        unranked = [each for each in names.values() if not any(each in level for level in levels)]
        rising = filter(None, [unranked, *levels[::-1]])
        yield f"sonority = {toml_list(map(' '.join, rising))}"
    most = root.findtext(parameters + "maxMorasPerSyllable") or ""
    yield f"\n[moraic]\nmax_moras = {most if re.fullmatch('[1-9]', most) else 2}"
    yield f"weight_by_position = {_flag(root, parameters + 'useWeightByPosition')}"
    yield f"two_moras = {toml_words(having('morasBorn', '2'))}"
    patterns = []
    for each in _active(root, "cvApproach/cvSyllablePatterns/*"):
        first, last = (
            ["#"] * (_flag(each, edge) == "true") for edge in ("wordInitial", "wordFinal")
        )
        patterns.append(" ".join([*first, *listed(each, "ncs"), *last]))
    if patterns:
        yield f"\n[cv]\npatterns = {toml_list(patterns)}"
