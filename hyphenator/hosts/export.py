"""What an exporter is given, and running one."""

import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from textwrap import TextWrapper
from typing import Any, NamedTuple, Protocol, Self

from ..documents.coverage import tell_coverage
from ..model.archive import zip_bytes
from ..model.language import Language
from ..model.learned import as_learned
from ..patterns.guards import joiner_guards, mark_guards
from ..patterns.notation import letters_of, merge, whole_word
from ..patterns.patternset import PatternSet
from ..patterns.variants import decomposed, with_apostrophes, with_decomposed, without_letters
from ..support import registry
from ..support.errors import HyphenatorError, HyphenatorWarning, release, warn
from ..support.files import recording_reads, write_files, writing_into
from ..support.translation import ENGLISH, N_, _, speaking
from ..text.spelling import Minimums
from ..text.tags import english_name
from ..text.vocabulary import Vocabulary, folded_counts
from ..training.adjusting import limits_of_case, only_approved, with_starred
from ..training.approvals import starred_entries, starred_words
from ..training.corpus import in_own_language, read_corpus
from .house import UNLISTED_JOINTS, differing, unkept, with_listed, with_names_listed
from .options import LABELS, ExportOptions

_OWN_LICENCE = "This is made from a ready dictionary, whose own authors and licence still hold."


@dataclass(frozen=True)
class Export:
    language: Language
    options: ExportOptions = field(default_factory=ExportOptions)
    # What a host cannot do. `export` warns of it, and `build` leaves it to the report.
    limits: list[HyphenatorWarning] = field(default_factory=list)
    word_files: list[Path] = field(default_factory=list)
    is_build: bool = False  # which gives each program's advice in the report
    is_download: bool = False  # so that the folder is not the user's

    @classmethod
    def of(cls, language: Language, options: ExportOptions, approved_only: bool) -> Self:
        """The starred words of a project among the `words` count as approved."""
        if language.history:
            known: dict[str, Any] = language.history.credits
            options = replace(
                options, **{k: v for k, v in known.items() if not getattr(options, k)}
            )
        starred = starred_entries(options.words, options.encoding)
        language = with_starred(language, starred_words(starred, language.spelling))
        job = cls(only_approved(language) if approved_only else language, options)
        if approved_only and (options.words or as_learned(language)):
            tell_coverage(language, job.words, is_corpus=not options.words)
        return job

    def __post_init__(self) -> None:
        self.language.require_letters("exporting")
        if self._has_two_licences:
            warn(
                N_(
                    "a ready dictionary has authors and a licence of its own, which yours does not "
                    "replace; read it before you publish these files"
                )
            )
        object.__setattr__(self, "language", with_names_listed(self.language))
        if (patterns := self.language.patterns).stems:
            missed = differing(self.language, replace(patterns, stems=None), self.words)
            object.__setattr__(self, "language", with_listed(self.language, patterns, missed))
            self.limits.extend([] if self.options.words else [HyphenatorWarning(UNLISTED_JOINTS)])

    @property
    def tag(self) -> str:
        return self.language.tag

    @property
    def title(self) -> str:
        is_bare = self.options.name or self.name == self.tag
        return f"{LABELS['name']} {self.name}" + ("" if is_bare else f" ({self.tag})")

    @cached_property
    def name(self) -> str:
        return one_line(self.options.name or english_name(self.tag) or self.tag)

    @property
    def remarks(self) -> list[str]:
        """The title and the user's credits, and then a ready dictionary's own. Each is one line."""
        credits = {LABELS[key]: getattr(self.options, key) for key in ("author", "licence")}
        own = [
            self.title,
            *(f"{label} {one_line(text)}" for label, text in credits.items() if text),
        ]
        return [*own, *(line for line in self.notice if line not in own)]

    @property
    def notice(self) -> list[str]:
        """What a ready dictionary says of its authors and its licence."""
        lines = [*filter(None, map(one_line, self.language.patterns.notice))]
        return [_OWN_LICENCE] * (self._has_two_licences and _OWN_LICENCE not in lines) + lines

    @property
    def _has_two_licences(self) -> bool:
        is_ready = self.language.patterns.lines and not as_learned(self.language)
        return bool(self.options.licence and is_ready)

    @property
    def has_text(self) -> bool:
        return bool(self.options.words or as_learned(self.language) or self._own_words)

    @property
    def has_words(self) -> bool:
        return self.has_text or bool(self._exception_words)

    @property
    def _own_words(self) -> Mapping[str, int]:
        model, history = as_learned(self.language), self.language.history
        return model.written_words if model else history.written_words() if history else {}

    @cached_property
    def _named_texts(self) -> Vocabulary:
        letters = self.language.spelling.extra_letters
        with recording_reads() as files:
            vocabulary = read_corpus(self.options.words, letters, self.options.encoding)
        self.word_files.extend(files)
        return vocabulary

    @property
    def is_decomposed(self) -> bool:
        """Whether the text of the `words` is in NFD. A model's file does not say."""
        if self.options.words:
            return self._named_texts.is_decomposed()
        return bool(self.language.history and self.language.history.is_decomposed())

    @cached_property
    def words(self) -> dict[str, int]:
        """The words for a list, as written and commonest first."""
        language = self.language
        if self.options.words:
            return in_own_language(self._named_texts, language.tag).written(language.spelling)
        if self.has_words:
            model = as_learned(language)
            given = [*(model.examples if model else ()), *self._exception_words]
            seen = model.counts if model else folded_counts(self._own_words, language.spelling)
            unseen = language.spelling.unfold([word for word in given if word not in seen])
            return {**self._own_words, **dict.fromkeys(unseen, 1)}
        raise HyphenatorError(
            N_("a pattern file holds no words; name texts to take them from with `--words`")
        )

    @cached_property
    def one_level(self) -> Language:
        """For the hosts that cannot first cut a compound into its parts, as libhyphen does."""
        language = self.language
        if not language.patterns.compounds:
            return language
        bare = replace(language.patterns, compounds=None)
        if not self.has_text:
            warn(
                N_(
                    "only programs that read a Hunspell dictionary can use its rules for "
                    "compounds, so the others divide some words wrongly; name your book with "
                    "`--words`, and its words will all be right"
                )
            )
            return with_listed(language, bare, ())
        missed = differing(language, bare, self.words)
        warn(
            N_(
                "only programs that read a Hunspell dictionary can use its rules for compounds; "
                "for the others, the {count:,} of your {total:,} words that need them are listed, "
                "but as many in another text may be divided wrongly",
                count=len(missed),
                total=len(folded_counts(self.words, language.spelling)),
            )
        )
        return with_listed(language, bare, missed)

    @cached_property
    def _flat(self) -> PatternSet:
        patterns = self.one_level.patterns
        release(*limits_of_case(self.language))
        flat, words = patterns.flattened(), [e.replace("-", "") for e in patterns.exceptions]
        answers = zip(words, flat.breaks(words), patterns.breaks(words), strict=True)
        if beaten := [word for word, exported, own in answers if exported != own]:
            warn(
                N_(
                    "{count} exception(s), like {word}, cannot outrank these patterns in a bare "
                    "pattern file; the LaTeX package lists them, and other programs need them as "
                    "their own exceptions",
                    count=len(beaten),
                    word=beaten[0],
                )
            )
        guards = joiner_guards(flat.alphabet)
        guards += [] if as_learned(self.language) else mark_guards(flat.alphabet)
        return replace(flat, lines=merge([*flat.lines, *guards])) if guards else flat

    @property
    def _exception_words(self) -> list[str]:
        return [entry.replace("-", "") for entry in self.language.patterns.exceptions]

    @cached_property
    def composed_patterns(self) -> list[str]:
        """For NFC text, with every form of the apostrophe."""
        return self._for_hosts(list(self._flat.lines))

    @cached_property
    def all_patterns(self) -> list[str]:
        """For NFC and NFD text alike, since no host normalises."""
        if model := as_learned(self.language):
            words = [*{**model.counts, **model.examples}, *self._exception_words]
            return self._for_hosts(with_decomposed(self._flat, words))
        exceptions = [decomposed(whole_word(entry)) for entry in self.one_level.patterns.exceptions]
        return self._for_hosts(
            merge([*self._flat.lines, *(each for each in exceptions if not each.isascii())])
        )

    def _for_hosts(self, lines: list[str]) -> list[str]:
        spelling = self.language.spelling
        if twins := set(spelling.twins.values()):
            seen = "".join(model.counts) if (model := as_learned(self.language)) else ""
            lines = without_letters(lines, twins, {*seen, *letters_of("".join(lines))})
            warn(
                N_(
                    "a pattern file cannot hold {letters}, so the patterns with such a letter "
                    "were left out, and words that have one get fewer breaks, and very seldom a "
                    "wrong one; `hyphenator apply` and the word lists break them in full",
                    letters=" ".join(spelling.twins),
                )
            )
        return with_apostrophes(lines, spelling)

    def write(self, files: Mapping[Path, bytes]) -> None:
        write_files(files, [*self.language.inputs, *self.options.words, *self.word_files])


class Guide(NamedTuple):
    program: str
    steps: tuple[str, ...]
    needs_words: bool = False  # so that a pattern file cannot serve it
    # For files in a folder, or named as another's: the app and `build` give FORMAT-TAG.zip.
    is_zipped: bool = False
    fields: Callable[[str], Mapping[str, str]] | None = None  # for a tag, the steps' other {fields}
    # If the file is named after the folder that it goes into, how the app asks for that name.
    # `build` has no such folder, and leaves the file out.
    folder_question: str = ""

    def steps_for(self, tag: str, minimums: Minimums, **fields: str) -> list[str]:
        """The app and each README take them from here. Not by `format`, as TeX has braces too."""
        own = self.fields(tag) if self.fields else {}
        steps = [_(step) for step in self.steps]
        for name, value in {"tag": tag, **minimums._asdict(), **own, **fields}.items():
            steps = [step.replace(f"{{{name}}}", str(value)) for step in steps]
        return steps

    def numbered(self, job: "Export", **fields: str) -> str:
        """For a README, which is in English."""
        with speaking(ENGLISH):
            steps = self.steps_for(job.tag, job.language.patterns.minimums, **fields)
        wrapper = TextWrapper(
            80, subsequent_indent="   ", break_long_words=False, break_on_hyphens=False
        )
        paragraphs = (f"{number}. {step}".split("\n") for number, step in enumerate(steps, 1))
        return "\n\n".join(
            "\n       ".join([wrapper.fill(first), *rest]) for first, *rest in paragraphs
        )


class Exporter(Protocol):
    """A module. FILES may list the names that it writes, such as `hyph_{tag}.dic`, so that no
    corpus holds them; COMMON_FILES those that a user might choose too. NEEDS_MODEL is False if it
    writes the same for every language. HOUSE_RULES are the keys of those that it keeps, besides
    the ones that are patterns.
    """

    ADVICE: str  # which program the files are for, and what to do with them

    GUIDE: Guide  # for the app, which offers the first file alone

    def export(self, job: Export, folder: Path) -> Mapping[str, bytes]:
        """File names with their bytes. It may read `folder`, but the caller writes."""


# An installer installs, or with True undoes that, and says what it did.
Installer = Callable[[Export, bool], list[str]]


def one_line(text: str) -> str:
    """Users' text with nothing in it that could end a comment or that XML forbids."""
    kept = (" " if unicodedata.category(sign) in ("Cc", "Cs", "Cn") else sign for sign in text)
    return " ".join("".join(kept).split())


def load_exporter(to: str) -> Exporter:
    exporter: Exporter = registry.load(registry.EXPORTERS, to)
    return exporter


def render(job: Export, to: str, folder: Path, may_zip: bool = True) -> dict[Path, bytes]:
    exporter = load_exporter(to)
    kept = getattr(exporter, "HOUSE_RULES", ())
    job.limits.extend(unkept(job.language.house, exporter.GUIDE.program, kept))
    if may_zip and exporter.GUIDE.is_zipped:
        archive = folder / f"{to}-{job.tag}.zip"
        return {archive: zip_bytes(exporter.export(job, archive))}
    return {folder / name: data for name, data in exporter.export(job, folder).items()}


def export(job: Export, to: str, folder: Path, may_zip: bool = False) -> list[Path]:
    with writing_into(folder):
        files = render(job, to, folder, may_zip)
    if job.options.words and "words" not in vars(job):
        warn(f"`--words` has no effect, because the {to} export holds no words")
    if job.options.marker != "-" and not getattr(load_exporter(to), "TAKES_MARKER", False):
        warn(f"`--marker` has no effect, because the {to} export has its own")
    job.write(files)
    release(*job.limits)
    return list(files)
