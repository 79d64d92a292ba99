"""The public API for written rules."""

from ..boundaries.rules.notation import Segments
from ..boundaries.rules.parser import Parsed, RuleParser
from ..boundaries.rules.reading import read_rules
from ..boundaries.rules.structure import ParseError
from ..support.errors import HyphenatorError
from ..support.files import PathLike
from ..text.spelling import pieces


class Parse:
    """A word's syllables. Get one from `Rules.parse`; the constructor is private."""

    def __init__(self, _parser: RuleParser, _parsed: Parsed) -> None:
        self._parser, self._parsed = _parser, _parsed

    @property
    def segments(self) -> list[str]:
        return list(self._parsed.segments)

    @property
    def syllables(self) -> list[str]:
        """As spelled, in lower case."""
        return pieces("".join(self._parsed.graphemes), self._parsed.breaks)

    def tree(self) -> str:
        """A drawing for people, which may change."""
        return "\n".join(self._parser.tree(self._parsed))

    def insert(self, index: int, segment: str) -> "Parse":
        """Re-syllabified with one more segment.

        index: the place that it takes.
        segment: its name in the rules.
        """
        spelled = self._parser.segmenter.grapheme_of
        if segment not in spelled:
            raise HyphenatorError(f"{segment} is not among its segments", self._parser.name)
        segments, graphemes = self.segments, list(self._parsed.graphemes)
        self._check(index, len(segments))
        segments.insert(index, segment)
        graphemes.insert(index, spelled[segment])
        return self._again(tuple(segments), tuple(graphemes))

    def delete(self, index: int) -> "Parse":
        """Re-syllabified without one segment.

        index: its place.
        """
        segments, graphemes = self.segments, list(self._parsed.graphemes)
        self._check(index, len(segments) - 1)
        del segments[index], graphemes[index]
        return self._again(tuple(segments), tuple(graphemes))

    @staticmethod
    def _check(index: int, highest: int) -> None:
        if not 0 <= index <= highest:
            raise HyphenatorError(
                f"the index {index} is outside this word; give one from 0 to {highest}"
            )

    def _again(self, segments: Segments, graphemes: Segments) -> "Parse":
        # The segments stay as they are: s and h brought together do not become sh.
        try:
            return Parse(self._parser, self._parser.parse_segments(segments, graphemes))
        except ParseError as error:
            raise HyphenatorError(f"{''.join(graphemes)} does not parse: {error}") from None


class Rules:
    """A rules file with one approach.

    path: the file.
    method: the approach, if not the file's own.
    encoding: the file's code page, if it is not Unicode.
    """

    def __init__(
        self, path: PathLike, method: str | None = None, *, encoding: str | None = None
    ) -> None:
        self._parser = read_rules(path, method, encoding)

    def parse(self, word: str) -> Parse:
        """Raises HyphenatorError, with the reason, for a word that does not parse.

        word: as it is written.
        """
        try:
            return Parse(self._parser, self._parser.parse(self._parser.spelling.fold(word)))
        except ParseError as error:
            raise HyphenatorError(f"{word} does not parse: {error}") from None
