"""Private: the methods that find syllable boundaries. Each is imported only when it is used."""

from importlib import import_module

from ..support.errors import HyphenatorError
from .protocol import Learner, Syllabifier

_RULES = "rule_based:RuleBased"
METHODS = {
    "auto": "auto:Auto",
    "mayer": "mayer:Mayer",
    "max-onset": "categorical:MaxOnset",
    "legality": "categorical:Legality",
    "sonority": "categorical:Sonority",
    "svm-hmm": "svm_hmm:SvmHmm",
    "pcfg": "pcfg:Pcfg",
    "frequent-patterns": "frequent_patterns:FrequentPatterns",
    **dict.fromkeys(["cv", "onc", "moraic", "nuclear", "ot"], _RULES),
}


def method_named(name: str, with_rules: bool = False) -> type[Syllabifier]:
    """With a rules file, `sonority` follows that file rather than Bartlett's scale."""
    if name not in METHODS:
        raise HyphenatorError(f"'{name}' is not a method; choose from {', '.join(METHODS)}")
    module, _, attribute = (_RULES if with_rules else METHODS[name]).partition(":")
    method: type[Syllabifier] = getattr(import_module(f"{__name__}.{module}"), attribute)
    return method


def default_method() -> type[Learner]:
    from .auto import Auto

    return Auto
