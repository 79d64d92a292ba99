"""The commands that make models and exports."""

from argparse import Namespace
from dataclasses import fields
from pathlib import Path

from .. import registry
from ..building import build_files
from ..errors import HyphenatorError
from ..exporting import Export, Installer, render
from ..files import write_files
from ..language import Language
from ..learning import learn_model
from ..loading import load_language
from ..model import LearnedModel
from ..request import Request
from .console import print_lines, say

_FEEDBACK = (
    "{guessed_right:,} of {answers:,} guesses were right. "
    "The answers changed {changed:,} of the corpus's {corpus_words:,} words."
)


def _learned(options: Namespace) -> LearnedModel:
    model = learn_model(
        Request(**{field.name: getattr(options, field.name) for field in fields(Request)})
    )
    say(
        f"Learned {len(model.patterns.lines):,} patterns from "
        f"{len({**model.counts, **model.examples}):,} distinct words."
    )
    if model.feedback:
        say(_FEEDBACK.format_map(model.feedback))
    return model


def _export_job(language: Language, options: Namespace) -> Export:
    return Export(
        language,
        options.words,
        options.name,
        options.author,
        options.licence,
        options.encoding,
        options.marker,
    )


def _inputs(options: Namespace) -> list[str]:
    return [
        *options.corpus,
        *options.examples,
        *filter(None, [options.alphabet, options.scale, options.rules]),
    ]


def learn(options: Namespace) -> None:
    write_files({Path(options.output): _learned(options).data}, _inputs(options))


def build(options: Namespace) -> None:
    if options.phonemes:
        raise HyphenatorError("phonemes cannot be exported; use `hyphenator learn` with --phonemes")
    model = _learned(options)
    files = build_files(model, _export_job(model, options), Path(options.output))
    write_files(files, [*_inputs(options), *options.words])
    print_lines(map(str, files))


def export(options: Namespace) -> None:
    files = render(
        _export_job(load_language(options.model), options), options.to, Path(options.output)
    )
    write_files(files, [options.model, *options.words])
    print_lines(map(str, files))


def install(options: Namespace) -> None:
    installer: Installer = registry.load(registry.INSTALLERS, options.host)
    print_lines(installer(Export(load_language(options.model)), options.undo))
    if not options.undo:
        print(f'To undo this: hyphenator install -m "{options.model}" {options.host} --undo')
