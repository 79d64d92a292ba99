"""Everything that `build` writes: the model, every export and the report."""

from pathlib import Path

from . import registry
from .errors import holding_warnings, warn
from .exporting import Export, load_exporter, render
from .model import LearnedModel
from .progress import track
from .review.report import report_page


def build_files(model: LearnedModel, job: Export, folder: Path) -> dict[Path, bytes]:
    files = {folder / f"{model.tag}.hyph": model.data}
    advice = []
    with holding_warnings() as caveats:
        for kind in track(registry.names(registry.EXPORTERS), "Exporting"):
            exported = render(job, kind, folder)
            advice.append(([path.name for path in exported], load_exporter(kind).ADVICE))
            files |= exported
    distinct = list(dict.fromkeys(caveats))
    for caveat in distinct:
        warn(caveat)
    return files | {folder / "report.html": report_page(model, job.name, advice, distinct).encode()}
