"""Making a project's patterns and files while the page goes on."""

import threading
from contextlib import suppress

from ..model.learned import as_learned
from ..support.errors import HyphenatorError, holding_warnings
from ..support.files import write_files
from ..training.ownfiles import REPORT
from . import bundle, storage, updating
from .bundle import Bundle

_learning = threading.Lock()


def learn(key: str) -> None:
    """The patterns of the project as it is by the time that the last call has ended."""
    with _learning:
        storage.opened(key).learn()


def bring_up_to_date(key: str) -> None:
    """A folder that has exports must not keep those from before the answers."""
    # `teach` would tell what is wrong.
    with suppress(HyphenatorError), holding_warnings() as caveats:
        learn(key)
        opened = storage.opened(key)
        if bundle.is_up_to_date(opened):
            return
        if (project := updating.with_stray_answers(opened)) is not opened:
            project = project.saved()
        if storage.is_linked(key) or (project.folder / REPORT).exists():
            files = Bundle(project, project.folder)
            caveats.clear()
            files.write()
            if caveats:
                storage.remember_warnings(key, [*storage.warnings_of(key), *caveats])
        elif model := as_learned(project.language):
            with storage.locked():  # it may have been deleted meanwhile
                if project.folder.is_dir():
                    write_files({bundle.model_path(project): model.data})
