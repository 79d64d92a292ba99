"""The house rules that are no patterns, and so need a host's own settings."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from ..model.house import House
from ..model.language import Language
from ..model.learned import as_learned
from ..model.names import is_corpus_name
from ..patterns.patternset import PatternSet
from ..support.errors import HyphenatorWarning
from ..support.translation import N_
from ..text.spelling import pieces


def with_names_listed(language: Language) -> Language:
    """Patterns see no capitals, so the corpus's names become exceptions."""
    if not (language.house.names and (model := as_learned(language))):
        return language
    corpus, said = model.written_words, language.answers.words
    names = [
        w for w in corpus if w.lower() not in corpus and (w.isupper() or is_corpus_name(w, corpus))
    ]
    folded = [word for word in dict.fromkeys(language.spelling.fold_all(names)) if word not in said]
    whole = [
        word for word, gaps in zip(folded, language.patterns.breaks(folded), strict=True) if gaps
    ]
    return with_listed(language, language.patterns, whole) if whole else language


def differing(language: Language, bare: PatternSet, written: Iterable[str]) -> list[str]:
    """The words that a host's `bare` patterns would divide otherwise, as its exceptions."""
    words = list(dict.fromkeys(language.spelling.fold_all([*written])))
    rows = zip(words, language.patterns.breaks(words), bare.breaks(words), strict=True)
    return ["-".join(pieces(word, right)) for word, right, found in rows if right != found]


def with_listed(language: Language, patterns: PatternSet, entries: Iterable[str]) -> Language:
    listed = replace(patterns, exceptions=[*patterns.exceptions, *entries])
    return language.with_patterns(listed, language.answers)


UNLISTED_JOINTS = N_(
    "patterns miss the joint of some compounds that the text lacks; name your book with `--words`"
)


def unkept(house: House, program: str, kept: Collection[str] = ()) -> Iterator[HyphenatorWarning]:
    """`kept` are the keys that the files see to."""
    stated = house.stated().keys() - kept
    rules = {
        "shortest_word": N_("the shortest word"),
        "ladder": N_("the most hyphenated lines in a row"),
        "page_end": N_("no divided word at the foot of a page"),
    }
    for key in (each for each in rules if each in stated):
        yield HyphenatorWarning(
            N_(
                "{program}: this file cannot keep a house rule ({rule}); set that in the program, "
                "if it has such a setting",
                program=program,
                rule=rules[key],
            )
        )
    if "names" in stated:
        yield HyphenatorWarning(
            N_(
                "{program}: only the names that the model's text has often stay whole; for all "
                "names, use `hyphenator apply`",
                program=program,
            )
        )
