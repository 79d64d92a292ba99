"""Moras: the ONC sweep, with syllable weight deciding how much one nucleus may hold."""

from .notation import Segments
from .onc import Onc
from .phonology import Phonology
from .structure import Node, Syllable, leaves


class Moraic(Onc):
    def __init__(self, phonology: Phonology) -> None:
        super().__init__(phonology)
        table = phonology.file.table("moraic")
        table.allow("max_moras", "weight_by_position", "two_moras")
        self._most = table.number("max_moras", 2, 1, 9)
        self._by_position = table.flag("weight_by_position", False)
        self._long = phonology.notation.segment_set(table, "two_moras")

    def _moras(self, nucleus: Segments) -> list[Segments]:
        return [(segment,) for segment in nucleus for _ in range(1 + (segment in self._long))]

    def nucleus_objection(self, word: Segments, start: int, end: int) -> str | None:
        if len(self._moras(word[start:end])) > self._most:
            return f"it has more than {self._most} mora(s)"
        return super().nucleus_objection(word, start, end)

    def syllable_tree(self, word: Segments, syllable: Syllable) -> Node:
        onset, nucleus, coda = syllable.parts(word)
        moras = self._moras(nucleus)
        for segment in coda:
            if self._by_position and len(moras) < self._most:
                moras.append((segment,))
            else:
                moras[-1] += (segment,)
        weight = "light" if len(moras) == 1 else "heavy"
        return Node(f"σ ({weight})", leaves(("O", onset), *(("μ", mora) for mora in moras)))
