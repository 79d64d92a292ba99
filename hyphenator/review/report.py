"""A report on a model, for a reader who is no linguist."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..alphabet.discovery import discover_alphabet
from ..alphabet.hints import Hints
from ..alphabet.letters import Alphabet, Letters
from ..boundaries.sites import Sites
from ..model.learned import LearnedModel
from ..support.templates import fill
from ..text.spelling import SOFT_HYPHEN, pieces, printable
from ..text.tags import model_file_name
from .inspection import alphabet_from, conventions_of, percent_wrong
from .writing import direction

_PILES = 5
_WORDS_STUDIED = 6000
_ROWS = 12
_EXAMPLES = 3


class Advice(NamedTuple):
    """What to do with one host's files."""

    files: Sequence[str]
    text: str
    limits: Sequence[str]


class Bar(NamedTuple):
    cluster: str
    share: float  # percent of the words
    length: float


class Cut(NamedTuple):
    spelled: str
    share: int
    examples: list[str]


def _letters(
    model: LearnedModel, alphabet: Mapping[str, list[str]], words: Sequence[str]
) -> dict[str, list[tuple[str, str]]]:
    """Each letter with how sure it is: how many separate parts of the corpus say the same."""
    is_stated = "rules" in model.settings
    piles = (
        []
        if is_stated
        else [discover_alphabet(words[n::_PILES], Hints()).state() for n in range(_PILES)]
    )

    def sureness(kind: str, letter: str) -> str:
        if is_stated or letter in model.settings.get(kind, ()):
            return "stated"
        votes = sum(letter in pile[kind] for pile in piles)
        return "sure" if votes == _PILES else "likely" if 2 * votes > _PILES else "unsure"

    return {
        kind: [(letter, sureness(kind, letter)) for letter in letters]
        for kind, letters in alphabet.items()
    }


def _chart(counts: Counter[Letters]) -> list[Bar]:
    top = counts.most_common(_ROWS)
    return [
        Bar("".join(cluster), 100 * count / counts.total(), 100 * count / top[0][1])
        for cluster, count in top
    ]


def _clusters(
    model: LearnedModel, alphabet: Alphabet, words: Sequence[str]
) -> list[tuple[str, list[Cut]]]:
    breaks = dict(zip(words, model.guesses(words), strict=True))
    seen: defaultdict[str, defaultdict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for word, (before, cluster, after), offsets in Sites(words, alphabet, (), all_are_nuclei=False):
        shows = len(
            printable(word, tuple(offsets), model.patterns.left, model.patterns.right)
        ) == len(offsets)
        if len(cluster) != 1 and shows:
            start, end = (
                (offsets[0], offsets[-1])
                if cluster
                else (offsets[0] - len(before), offsets[0] + len(after))
            )
            inner = tuple(gap - start for gap in offsets if gap in breaks[word])
            seen[word[start:end]]["-".join(pieces(word[start:end], inner))].append(word)
    totals = Counter({cluster: sum(map(len, cuts.values())) for cluster, cuts in seen.items()})
    return [
        (
            cluster,
            [
                Cut(
                    spelled,
                    round(100 * len(some) / total),
                    model.hyphenate_all(list(dict.fromkeys(some))[:_EXAMPLES], "-"),
                )
                for spelled, some in sorted(seen[cluster].items(), key=lambda item: -len(item[1]))
                if 10 * len(some) >= total
            ],
        )
        for cluster, total in totals.most_common(_ROWS)
    ]


def report_page(
    model: LearnedModel,
    name: str | None,
    advice: Sequence[Advice],
    warnings: Sequence[str],
) -> str:
    words = list(model.counts or model.examples)[:_WORDS_STUDIED]
    facts: dict[str, Any] = model.syllabifier.describe()
    listed = {kind: facts[kind] for kind in ("vowels", "consonants", "multigraphs")}
    alphabet = alphabet_from(facts)
    onsets, codas = alphabet.edges(map(alphabet.letters, words))
    passage = model.passage or " ".join([word for word in words if len(word) > 5][:100])
    page = fill(
        __file__,
        "report.html",
        model=model,
        name=name or model.tag,
        direction=direction(" ".join(words[:20])),
        running_words=sum(model.counts.values()),
        warnings=[*model.warnings, *warnings],
        letters=_letters(model, listed, words) if listed["vowels"] else {},
        signs=facts.get("signs", ()),
        conventions=conventions_of(model).values(),
        percent_wrong=percent_wrong(model),
        model_file=model_file_name(model.tag),
        charts={"begin": _chart(onsets), "end": _chart(codas)},
        clusters=_clusters(model, alphabet, words),
        samples=model.hyphenate_all([word for word in words if len(word) > 5][:24], "-"),
        passages={
            "Without hyphenation": passage,
            "With hyphenation": model.hyphenate(passage, SOFT_HYPHEN),
        },
        advice=advice,
    )
    return str(model.readable(page))
