"""Which language each passage of a book is in, and what to tell of that."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import regex

from ..model.language import OWN_LANGUAGE, Language
from ..passages import corpora, screening, telling
from ..passages.national import national_for, nationals
from ..passages.sorting import Known, Sorter
from ..passages.telling import Found
from ..passages.weighing import UNCLEAR, UNKNOWN, Marks, Owner, Sorted
from ..support.errors import warn
from ..support.progress import note
from ..support.translation import N_
from ..text.spelling import SOFT_HYPHEN
from ..text.tags import best_match
from ..text.words import MARKED, Array, Words, code_points, text_of
from .flow import blocks_in

_SOME_WORDS = 10
_LOOKS, _LOOKED_AT = 3, 1 << 20  # blocks and their signs, in search of a dictionary's own words
_TOLD_SHARE, _TOLD_WORDS = 0.01, 200  # less than both may be a few names or abbreviations


class Markup(NamedTuple):
    """What a document says of each sign."""

    owners: Sequence[Owner | None]
    of_sign: Array  # an index into those
    is_open: Array  # whether it may get breaks, and its spelling may decide whose
    restyled: Array  # the offsets at which the style changes


class Division(NamedTuple):
    """For each sign, a model's number, or ~n for the nth of `Passages.foreign`."""

    first: Array
    second: Array  # the same again, unless it is unclear


def with_remembered(languages: Sequence[Language]) -> list[Language]:
    """With the other languages of their projects, unless they are among them."""
    found = list(languages)
    for history in filter(None, (each.history for each in languages)):
        tags = [each.tag for each in found]
        found += [each for each in history.other_languages() if best_match(each.tag, tags) is None]
    return found


class Passages:
    """Of one document, which it is given from the beginning to the end."""

    def __init__(self, languages: Sequence[Language], by_spelling: bool = True) -> None:
        self.languages, history = languages, languages[0].history
        spelling = languages[0].spelling
        self._known = [
            Known(each.tag, each.profile(spelling) if by_spelling else None) for each in languages
        ]
        self.sorter = Sorter(self._known, spelling)
        self.by_spelling, self.can_sort = by_spelling, by_spelling and self.sorter.knows(0)
        self._looks_left = _LOOKS * by_spelling
        self._overruled = history.overruled if history else ()
        self.foreign: list[str] = []  # the tags of languages with no model
        self.words: Counter[Owner] = Counter()
        self._marked: Counter[Owner] = Counter()  # those whose mark was believed
        self._common: Counter[Owner] = Counter()
        self._mismarked: Counter[str] = Counter()  # by a mark whose spelling we do not know
        self._old_breaks = 0  # in text that no model gets

    def look_at(self, text: str, words: Words | None = None) -> None:
        """A first model with no words of its own may get them from the document."""
        if self.can_sort or not self._looks_left:
            return
        first, spelling = self.languages[0], self.languages[0].spelling
        bare = text[:_LOOKED_AT].replace(SOFT_HYPHEN, "").replace(MARKED, "")
        words = words if words and len(bare) == len(text) else first.find_words(bare)
        if corpora.suspected(words, spelling):
            self._looks_left -= 1
            if profile := corpora.own_profile(bare, first.tag, spelling):
                self.sorter = Sorter([Known(first.tag, profile), *self._known[1:]], spelling)
                self.can_sort = True

    def divide(
        self,
        text: str,
        words: Words | None = None,
        markup: Markup | None = None,
        unclear: float = UNCLEAR,
    ) -> Division | None:
        """None, if all is the first model's. `words` are the text's, if they are at hand."""
        if not self.can_sort:
            return None
        kept = None
        if SOFT_HYPHEN in text or MARKED in text:  # a second run must find what the first did
            codes = code_points(text)
            kept = np.flatnonzero((codes != ord(SOFT_HYPHEN)) & (codes != ord(MARKED)))
            words = self.languages[0].find_words(text_of(codes[kept]))
        words = words or self.languages[0].find_words(text)
        starts = words.starts if kept is None else kept[words.starts]
        marks = markup and Marks(
            markup.owners,
            markup.of_sign[starts],
            np.diff(np.searchsorted(markup.restyled, starts, "right"), prepend=0) > 0,
        )
        found = self._as_overruled(words, self.sorter.sort(words, marks, unclear))
        counted = markup.is_open[starts] if markup else np.ones(len(starts), bool)
        if not found:
            self.words[0] += int(counted.sum())
            return None
        self._count(words, found, counted, marks)
        numbers = np.array(list(map(self._number_of, found.owners)), np.int16)
        lengths = np.diff(starts[1:], prepend=0, append=len(text))
        division = Division(*(np.repeat(numbers[each], lengths) for each in found[1:]))
        if kept is not None:
            is_foreign = (division.first < 0) & (markup.is_open if markup else True)
            self._old_breaks += int(is_foreign.sum() - is_foreign[kept].sum())
        return division

    def divide_all(
        self, text: str, markup: Markup | None = None, unclear: float = UNCLEAR
    ) -> Division:
        """Block by block."""
        division, start = Division(*np.zeros((2, len(text)), np.int16)), 0
        for block in blocks_in(text):
            here = slice(start, start + len(block))
            own = markup and Markup(
                markup.owners, markup.of_sign[here], markup.is_open[here], markup.restyled - start
            )
            if found := self.divide(block, None, own, unclear):
                division.first[here], division.second[here] = found
            start = here.stop
        return division

    def _number_of(self, owner: Owner) -> int:
        if isinstance(owner, int):
            return owner
        self.foreign += [owner] * (owner not in self.foreign)
        return ~self.foreign.index(owner)

    def owner_of(self, tag: str) -> Owner:
        if (number := best_match(tag, [each.tag for each in self.languages])) is not None:
            return number
        return national.tag if (national := national_for(tag)) else tag

    def _as_overruled(self, words: Words, found: Sorted | None) -> Sorted | None:
        """A passage whose language the user has chosen has it wherever it stands."""
        for tag, passage in self._overruled:
            pattern = r"\W+".join(regex.findall(r"\w+", passage)) or "(?!)"
            owner = 0 if tag == OWN_LANGUAGE else self.owner_of(tag) if tag else UNKNOWN
            for match in regex.finditer(rf"(?i)(?<!\w){pattern}(?!\w)", words.text):
                found = found or Sorted([0], *np.zeros((2, len(words.starts)), int))
                found = found._replace(owners=list(dict.fromkeys([*found.owners, owner])))
                within = slice(*np.searchsorted(words.ends, [match.start(), match.end() + 1]))
                found.first[within] = found.second[within] = found.owners.index(owner)
        return found

    def _count(self, words: Words, found: Sorted, counted: Array, marks: Marks | None) -> None:
        for number, owner in enumerate(found.owners):
            self.words[owner] += int((own := (found.first == number) & counted).sum())
            if isinstance(owner, str) and marks:
                is_marked = np.array([each == owner for each in marks.owners])[marks.of_word]
                self._marked[owner] += int((own & is_marked).sum())
                if owner not in nationals():
                    has_model = np.array([isinstance(each, int) for each in found.owners])
                    taken = has_model[found.first] & is_marked & counted
                    self._mismarked[owner] += int(taken.sum())
            if isinstance(owner, str) and owner in nationals() and own.any():
                masks = self.sorter.screen.masks(words)[own]
                self._common[owner] += int(screening.is_common_in(masks, owner).sum())

    def tag_of(self, number: int) -> str:
        """A national language also wins text that is merely more like it than like ours."""
        if number >= 0:
            return self.languages[number].tag
        tag = self.foreign[~number]
        is_chosen = self._marked[tag] or any(tag == each for each, _ in self._overruled)
        is_named = is_chosen or self._common[tag] > screening.NAMED_FROM * self.words[tag]
        return tag if is_named else UNKNOWN

    def found(self, is_marked: bool = False) -> Iterator[Found]:
        """The languages with no model that are worth telling of, by spelling or by their marks."""
        counts: Counter[str] = Counter()
        for number, tag in enumerate(self.foreign):
            marked = self._marked[tag]
            counts[self.tag_of(~number)] += marked if is_marked else self.words[tag] - marked
        return self._worth_telling(counts)

    def _worth_telling(self, counts: Counter[str]) -> Iterator[Found]:
        for tag, count in counts.most_common():
            if count >= min(_TOLD_SHARE * self.words.total(), _TOLD_WORDS) > 0:
                yield Found(tag, count / self.words.total())

    def caveats(self) -> Iterator[str]:
        yield from map(telling.mark_overruled, self._worth_telling(self._mismarked))
        if self._old_breaks:
            yield telling.old_breaks_kept(self._old_breaks)

    def tell(self, name: str, is_quiet: bool = False) -> None:
        for each in self.found():
            warn(telling.left_whole(each), name)
        for each in () if is_quiet else self.found(is_marked=True):
            say = telling.left_whole if each.tag in nationals() else telling.marked_and_left_whole
            note(f"{name}: {say(each)}".replace("`", ""))


def warn_of_idle_models(
    languages: Sequence[Language], used: Counter[int], by_spelling: bool
) -> None:
    """`used` has the words that each got. An excerpt need not have every language."""
    for number, language in enumerate(languages):
        if used[number] or used.total() < _SOME_WORDS:
            continue
        sorter = Passages(languages, by_spelling).sorter
        if not by_spelling or (sorter.knows(0) and sorter.knows(number)):
            message = N_("the model for {tag} got no text", tag=language.tag)
        else:
            message = N_(
                "the model for {tag} got no text, as these languages cannot be told apart by "
                "their spelling; mark each passage with its language",
                tag=language.tag,
            )
        warn(message)
