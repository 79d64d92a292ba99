"""Reading the files that `teach` is given: answers as answers, and text as text."""

import os
from collections.abc import Sequence
from pathlib import Path

from ...support.errors import HyphenatorError, holding_warnings, warn
from ...support.files import PathLike, display_name, files_below, read_bytes
from ...support.paths import resolved
from ...training.approvals import lists_below
from ...training.corpus import corpus_files
from ...training.ownfiles import without_own_files
from .. import opening, paratext, sharing
from ..intake import Intake
from ..project import Project
from ..reading import text_of
from ..texts import Text, with_few_passages
from ..uploads import Upload
from .options import TeachOptions

_FEW_WORDS = 20  # with no break among more, a file is no list of answers
_LARGEST_LIST = 20 << 20


def upload_of(path: PathLike) -> Upload:
    return Upload(display_name(path), read_bytes(path))


def sort_answers(path: PathLike, intake: Intake) -> None:
    if not os.path.isdir(path):
        _sort_file(upload_of(path), intake, is_named=True)
    elif opening.is_project(path):
        intake.shared.append(Upload(resolved(path).name, sharing.packed(opening.opened(path)).data))
    elif lists := lists_below([path]):
        _take_team_lists(lists, intake)
    else:
        for file in without_own_files(files_below(Path(path))):
            _sort_file(upload_of(file), intake, is_named=False)


def _take_team_lists(lists: Sequence[Path], intake: Intake) -> None:
    for file in lists:
        intake.team_lists.append(upload_of(file))
        beside = file.with_name(paratext.SETTINGS_FILE)
        intake.settings = paratext.settings_among([upload_of(beside)] if beside.is_file() else [])
        intake.encoding = intake.encoding or intake.settings.encoding or None


def _sort_file(upload: Upload, intake: Intake, is_named: bool) -> None:
    """Text that was taken for answers would keep thousands of words whole."""
    count = len(intake.lists)
    intake.sort(upload)
    if not intake.texts or (intake.texts.pop() and len(intake.lists) > count):
        return
    with holding_warnings():
        lines = [each.split() for each in text_of(upload, intake.encoding).splitlines()]
    lines = [each for each in lines if each and not each[0].startswith(("#", "%"))]
    if is_named and len(lines) <= _FEW_WORDS and all(len(each) <= 2 for each in lines):
        intake.lists.append(upload)
    elif is_named:
        raise HyphenatorError(
            "this looks like text, not like hyphenated words; give text with `--text`, and words "
            "that stay whole with `--exceptions`",
            upload.name,
        )
    else:
        warn("skipped, because it holds no hyphenated words", upload.name)


def read_texts(project: Project, options: TeachOptions, intake: Intake) -> list[Text]:
    texts, letters = [], project.spelling.extra_letters
    for file, in_folder in corpus_files(options.text):
        name, look = display_name(file), Intake(options.encoding)
        if (
            os.path.isfile(file)
            and os.path.getsize(file) < _LARGEST_LIST
            and Path(file).suffix.lower() != ".pdf"
        ):
            look.sort(upload_of(file))
        if look.lists and not look.texts:
            warn("skipped, because it holds answers, and no text; give it without `--text`", name)
        else:
            texts.append(Text.read(file, name, letters, options.encoding, in_folder))
    _take_team_lists(lists_below(options.text), intake)
    if options.text and not any(each.vocabulary.tokens for each in texts):
        raise HyphenatorError("there is no text here to add", display_name(options.text[0]))
    return with_few_passages(texts)
