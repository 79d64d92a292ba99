"""Using a model. The heavier parts are imported when called, so that `split` starts fast."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

from ..documents.coverage import tell_coverage
from ..documents.languages import with_remembered
from ..hosts.options import ExportOptions
from ..model.language import Language
from ..model.learned import as_learned, require_learned
from ..model.loading import load_language
from ..review.options import SYLLABLES, ReviewOptions
from ..support import registry
from ..support.files import PathLike, write_files
from ..support.options import Option, Options, takes
from ..text.decoding import read_lines
from ..text.spelling import SOFT_HYPHEN
from ..text.tags import is_tag
from ..training.adjusting import Adjustments, adjusted
from . import keywords

if TYPE_CHECKING:
    from ..hosts.export import Export


class Model:
    """A language's hyphenation. Get one from `learn` or `load`; the constructor is private."""

    def __init__(self, _language: Language, _is_loaded: bool = False) -> None:
        self._language, self._is_loaded = _language, _is_loaded

    @property
    def lang(self) -> str:
        """The BCP 47 tag."""
        return self._language.tag

    def split(self, word: str) -> list[str]:
        """The pieces between the breaks that go into print.

        word: as it is written.
        """
        return self._language.split_all([word])[0]

    def syllables(self, word: str) -> list[str]:
        """The method's own pieces, with no minimums.

        word: as it is written.
        """
        model = require_learned(self._language, "syllables")
        return model.split_all([word], model.syllables)[0]

    def hyphenate(self, text: str, hyphen: str = SOFT_HYPHEN) -> str:
        """The text with its breaks.

        text: plain text.
        hyphen: what to put at each break.
        """
        self._language.require_letters("hyphenate")
        return self._language.hyphenate(text, hyphen)

    @takes(SYLLABLES)
    def hyphenate_words(
        self, words: Iterable[str], hyphen: str = "-", *, syllables: bool = False
    ) -> list[str]:
        """Each word with its breaks: far faster than one call a word.

        words: as they are written.
        hyphen: what to put at each break.
        """
        language, entries = self._language, [words] if isinstance(words, str) else list(words)
        find = require_learned(language, "`--syllables`").syllables if syllables else None
        return language.hyphenate_all(entries, hyphen, find)

    @takes(SYLLABLES | Options.declared())
    def hyphenate_lines(
        self, path: PathLike, *, encoding: str | None = None, **options: Unpack[keywords.Syllables]
    ) -> list[str]:
        """`hyphenate_words` for the lines of a file.

        path: a word a line, or - for standard input.
        """
        return self.hyphenate_words(read_lines(path, encoding), **options)

    @takes(Adjustments.declared())
    def adjusted(self, **options: Unpack[keywords.Adjusting]) -> "Model":
        """The same model with exceptions, other minimums or approved words alone."""
        return Model(_told_coverage(language_of(self, options), options))

    def corrected(self, words: Iterable[str]) -> "Model":
        """The model with these words approved. The default method learns from them too.

        words: each with a hyphen at every break, as `proof` guesses them.
        """
        from ..training.examples import typed
        from ..training.stored import corrected

        self._language.require_letters("answering")
        entries = [words] if isinstance(words, str) else words
        records = [typed(each, self._language.spelling) for each in entries]
        return Model(corrected(self._language, records), self._is_loaded)

    def inspect(self) -> dict[str, Any]:
        """What `hyphenator inspect --json` prints."""
        from ..review.inspection import describe

        return describe(self._language)

    def draft_rules(self) -> str:
        """A rules file drafted from the corpus, or the one that the model follows."""
        from ..review.inspection import rules_of

        return rules_of(require_learned(self._language, "drafting rules"))

    def explain(self, word: str) -> str:
        """Why a word breaks where it does. The wording is for people, and may change.

        word: as it is written.
        """
        from ..review.inspection import explain

        return "\n".join(explain(self._language, word))

    @takes(SYLLABLES | Options.declared())
    def evaluate(self, reference: PathLike, **options: Unpack[keywords.Scoring]) -> dict[str, Any]:
        """What `hyphenator evaluate --json` prints.

        reference: a list of rightly hyphenated words.
        """
        from ..review.evaluation import score_model

        return score_model(self._language, reference, **options).result()

    @takes(ReviewOptions.declared())
    def review(self, output: PathLike, **options: Unpack[keywords.Reviewing]) -> None:
        """Write the most useful words for a speaker to check.

        output: a page (.html), a Word table (.docx) or a list (.txt).
        """
        from ..proofing.questions import choose_questions
        from ..review.questions import write_review

        model = require_learned(self._language, "review")
        write_review(model, output, ReviewOptions.among(options), choose_questions)

    def save(self, path: PathLike) -> None:
        """Write the model.

        path: the file, by custom TAG.hyph.
        """
        model = require_learned(self._language, "save")
        write_files({Path(path): model.data}, () if self._is_loaded else model.inputs)

    @takes(ExportOptions.declared() | Adjustments.declared())
    def export(
        self, to: str, folder: PathLike, **options: Unpack[keywords.Exporting]
    ) -> list[Path]:
        """Write the files for one program, and return them.

        to: the format, such as latex or libreoffice.
        folder: where the files go.
        """
        from ..hosts.export import export

        return export(_export_job(self, ExportOptions.among(options), options), to, Path(folder))


@takes(Adjustments.declared())
def load(source: PathLike, **options: Unpack[keywords.Adjusting]) -> Model:
    """Open a model.

    source: a project, a .hyph model, a Hunspell .dic, TeX patterns, or a tag that pyphen ships.
    """
    return Model(
        _told_coverage(language_of(source, options), options),
        not (options.get("exceptions") or options.get("house")),
    )


def language_of(model: Model | PathLike, options: Mapping[str, Any]) -> Language:
    changes = Adjustments.among(options)
    if isinstance(model, Model):
        return adjusted(model._language, changes)
    if _is_project(model):
        from ..projects.opening import opened

        return adjusted(opened(model).language, changes)
    return adjusted(load_language(model, not (changes.left and changes.right)), changes)


def with_other_languages(languages: list[Language], options: Mapping[str, Any]) -> list[Language]:
    """With the dictionaries that their projects remember, at the same minimums."""
    minimums = Adjustments(left=options.get("left"), right=options.get("right"))
    others = with_remembered(languages)[len(languages) :]
    return [*languages, *(adjusted(each, minimums) for each in others)]


def languages_of(
    models: Model | PathLike | Iterable[Model | PathLike], options: Mapping[str, Any]
) -> list[Language]:
    """House rules are written for one language, which is the first."""
    return [
        language_of(model, {**options, "house": None} if number else options)
        for number, model in enumerate(listed(models))
    ]


def _is_project(source: PathLike) -> bool:
    """A folder may be called es, and be no project."""
    if not os.path.isdir(source):
        return os.fspath(source).lower().endswith(".hyphenator") and os.path.isfile(source)
    from ..projects.opening import is_project

    return is_project(source) or not is_tag(os.fspath(source))


def _told_coverage(language: Language, options: Mapping[str, Any]) -> Language:
    if options.get("approved_only") and (model := as_learned(language)):
        tell_coverage(language, model.written_words, is_corpus=True)
    return language


def listed(models: Model | PathLike | Iterable[Model | PathLike]) -> list[Model | PathLike]:
    return (
        list(models) if isinstance(models, Iterable) and not isinstance(models, str) else [models]
    )


@takes({"undo": Option("remove what was installed", default=False)} | Adjustments.declared())
def install(
    model: Model | PathLike, host: str, *, undo: bool = False, **options: Unpack[keywords.Adjusting]
) -> list[str]:
    """Set a model up for this user's account, and return what was done, as lines for people.

    model: a `Model`, or what `load` takes.
    host: latex or libreoffice.
    """
    from ..hosts.export import Installer

    installer: Installer = registry.load(registry.INSTALLERS, host)
    return installer(_export_job(model, ExportOptions(), options), undo)


def _export_job(
    model: Model | PathLike, chosen: ExportOptions, options: Mapping[str, Any]
) -> "Export":
    from ..hosts.export import Export

    # The job knows a project's starred words, which must join before the rest are left out.
    language = language_of(model, {**options, "approved_only": False})
    return Export.of(language, chosen, bool(options.get("approved_only")))
