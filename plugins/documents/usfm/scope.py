"""Which markers a stretch of USFM lies within, for `--only` and `--skip`."""

import re
from functools import cache

_CELL = re.compile(r"t[hc][cr]?[0-9]")


def marker_key(marker: str) -> str:
    return marker.strip().lstrip("\\+").rstrip("*").lower()


@cache
def _names(marker: str) -> tuple[str, ...]:
    """q covers every level, and a marker with no level is of the first."""
    marker = marker.lower()
    family = marker.rstrip("0123456789-")
    row = ["tr"] if _CELL.match(marker) else []
    return (family, marker + "1" if marker == family else marker, *row)


class Scope:
    def __init__(self) -> None:
        self._open = [""]  # the paragraph, then its spans from the outside in

    def start_paragraph(self, marker: str) -> None:
        self._open = [marker]

    def open(self, marker: str) -> None:
        self._open.append(marker)

    def close(self, marker: str) -> None:
        """Also whatever is still open inside it."""
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth] == marker:
                del self._open[depth:]
                return

    def names(self) -> frozenset[str]:
        return frozenset(name for marker in self._open if marker for name in _names(marker))
