"""Everything that `build` writes: the model, every export and the report."""

from pathlib import Path

from ..hosts.export import Export, load_exporter, render
from ..model.learned import LearnedModel
from ..support import registry
from ..support.errors import holding_warnings, release, with_flags
from ..support.progress import track
from ..text.tags import model_file_name
from .report import Advice, report_page

_MODEL = "The model: keep it. `hyphenator apply` uses it for Word files, web pages and e-books."
_REPORT = "Open this first. It shows what was learned."


def write_bundle(model: LearnedModel, job: Export, folder: Path) -> dict[Path, str]:
    """Each file that was written, with what it is for."""
    model_file, report = folder / model_file_name(model.tag), folder / "report.html"
    files, purposes, advice = {model_file: model.data}, {model_file: _MODEL}, []
    with holding_warnings() as caveats:
        for kind in track(registry.names(registry.EXPORTERS), "Exporting"):
            exported, purpose = render(job, kind, folder), load_exporter(kind).ADVICE
            limits = list(map(with_flags, job.limits))
            advice.append(Advice([path.name for path in exported], purpose, limits))
            job.limits.clear()
            files |= exported
            purposes |= dict.fromkeys(exported, purpose)
    distinct = {with_flags(caveat): caveat for caveat in caveats}
    release(*distinct.values())
    files[report] = report_page(model, job.options.name, advice, list(distinct)).encode()
    job.write(files)
    return purposes | {report: _REPORT}
