"""A hyphenated word a line."""

from pathlib import Path

from hyphenator.hosts.export import Export

from . import in_order

ADVICE = "Every word with its breaks, to read through or to give to another program."


def export(job: Export, folder: Path) -> dict[str, bytes]:
    entries = job.language.hyphenate_all(in_order(job.words), job.options.marker)
    return {f"words-{job.tag}.txt": "".join(entry + "\n" for entry in entries).encode()}
