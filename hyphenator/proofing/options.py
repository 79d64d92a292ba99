"""The options of `proof`."""

from dataclasses import dataclass

from ..support.options import Options, option


@dataclass(frozen=True, kw_only=True)
class ProofOptions(Options):
    count: int = option(
        "how many words (200 in a file, 20 in the terminal)", "N", 200, kind=int, lowest=0
    )
    ignore_tags: bool = option("read all the text, whatever its language", default=False)
    tags_only: bool = option("go by the text's language tags, and not its spelling", default=False)
