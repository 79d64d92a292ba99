"""What is known of a language's writing, which is enough to say where its words could break."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..alphabet.letters import Alphabet
from ..alphabet.scripts import ALPHABET
from ..alphabet.spelled import Spelled
from .lexicon import Lexicon
from .sites import Sites


@dataclass
class Orthography:
    script: str = ALPHABET  # in any other, each character is taken for a nucleus
    alphabet: Alphabet = field(default_factory=Alphabet)
    syllabic: Sequence[str] = ()  # consonants that can be a nucleus
    lexicon: Lexicon = field(default_factory=Lexicon)
    is_format_1: bool = False  # from a model of that format, which lacks the lexicon

    def sites(self, words: Sequence[str], spelled: Spelled | None = None) -> Sites:
        all_are_nuclei, final_peaks = self.script != ALPHABET, not self.is_format_1
        return Sites(words, self.alphabet, self.syllabic, all_are_nuclei, final_peaks, spelled)
