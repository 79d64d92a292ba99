"""Adding breaks to one document, or taking them out."""

import html
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePath
from typing import NamedTuple

from ..model.language import Language
from ..support import registry
from ..support.errors import HyphenatorError, warn
from ..support.files import PathLike, display_name, is_standard_stream, open_input, open_output
from ..support.translation import N_
from ..support.unpacking import ZIP_SIGNATURE
from ..text.decoding import blocks_of, detect, preview
from ..text.lexicons import is_word_list
from ..text.spelling import SOFT_HYPHEN
from . import plain
from .authorship import Authorship, authorships_of, own_among
from .choosing import assign_languages, breaks_to_redo, find_breaks, old_breaks
from .coverage import Coverage
from .flow import PARAGRAPH_END, Flow
from .formats import PLAIN, Source, Writer, identify, is_editable_name, load_format
from .languages import Passages
from .options import ApplyOptions
from .outcome import Outcome

_BINARY = (".doc", ".docx", ".epub", ".idml", ".odt", ".pdf", ".zip")


class Edited(NamedTuple):
    data: bytes
    breaks: int


class Added(NamedTuple):
    breaks: int  # with `redo`, how many the document now has
    used: Counter[int]  # the words that each language got
    ruled_words: Counter[str]


def add_breaks(
    languages: Sequence[Language],
    path: PathLike,
    output: PathLike,
    options: ApplyOptions,
    coverage: Coverage | None = None,
    authorships: Sequence[Authorship] = (),
    passages: Passages | None = None,
) -> Added:
    """coverage: given where the languages break approved words only.

    authorships: given by a caller that tells of the author's breaks itself.
    passages: given by one that tells of the languages and their tags itself.
    """
    for language in languages:
        language.require_letters("apply")
    if options.redo:
        _require_removable(options.marker)
    outcome = Outcome(options, coverage is not None, authorships or authorships_of(languages))
    found, caveats = passages or Passages(languages, options.goes_by_spelling), list[str]()

    def in_markup(kind: str, source: Source) -> Edited:
        if options.redo:
            flow, write = _read(kind, source)
            reach = outcome.authorships[0].reach_of_redo(options)
            old = breaks_to_redo(flow.text, flow.break_sign, languages[0], reach, PARAGRAPH_END)
            if len(old):
                again = Passages(found.languages, found.by_spelling)
                before = assign_languages(flow, again, reach)
                old = old[(before.of_sign[old] >= 0) | (before.by_tags[old] >= 0)]
                flow.remove_signs(own_among(outcome.authorships, old, flow.text, flow.break_sign))
                source = replace(source, data=write())
        flow, write = _read(kind, source)
        if options.redo:
            in_code = html.unescape("".join(flow.code)).count(SOFT_HYPHEN)
            outcome.old_breaks = len(old_breaks(flow.text, flow.break_sign)) + in_code
        assigned = assign_languages(flow, found, options)
        offsets = find_breaks(flow, languages, assigned, options, outcome, coverage)
        flow.insert_breaks(offsets)
        is_no_news = passages and assigned.ignores_tags  # Word seldom knows the user's language
        caveats.extend(["" if is_no_news else assigned.caveat, *flow.caveats])
        return Edited(write(), len(offsets))

    in_text = partial(plain.with_breaks, languages, found, options, outcome, coverage)
    count = _edit(path, output, options, in_text, in_markup)
    if not (passages or coverage):  # no other model would help where words must be approved
        found.tell(display_name(path), is_quiet=is_standard_stream(output))
    caveats += found.caveats()
    for each in outcome.authorships:
        each.save()
    if not authorships and (
        kept := sorted({w for each in outcome.authorships for w in each.authors})
    ):
        message = N_(
            "the breaks of {count:,} word(s), like {word}, were kept, as they may be the author's "
            "own; to redo those too, run `hyphenator strip` first",
            count=len(kept),
            word=kept[0].replace(SOFT_HYPHEN, "-"),
        )
        caveats.append(message)
    # That nothing is approved has been said already.
    if not coverage or any(each.approved for each in languages):
        # An editor may paste a filter's standard error into the text.
        caveats.append(outcome.explanation(is_excerpt=is_standard_stream(path)))
    for message in filter(None, dict.fromkeys(caveats)):
        warn(message, display_name(path))
    return Added(count + outcome.old_breaks, outcome.used, outcome.ruled_words)


def remove_breaks(path: PathLike, output: PathLike, options: ApplyOptions) -> int:
    _require_removable(options.marker)

    def in_markup(kind: str, source: Source) -> Edited:
        flow, write = _read(kind, source)
        count = flow.remove_signs(old_breaks(flow.text, flow.break_sign))
        return Edited(write(), count)

    return _edit(path, output, options, partial(plain.without_breaks, options.marker), in_markup)


def _require_removable(marker: str) -> None:
    if all(sign.isalnum() or sign.isspace() or sign in "-‐.,'’/" for sign in marker):
        raise HyphenatorError(
            f"`--marker` {marker!r} cannot be told from the author's own text, "
            "so it is never removed; "
            "start again from the original document"
        )


def _read(kind: str, source: Source) -> tuple[Flow, Writer]:
    flow = Flow(source.marker)
    return flow, load_format(kind).read(source, flow)


def _edit(
    path: PathLike,
    output: PathLike,
    options: ApplyOptions,
    in_text: Callable[[str], tuple[str, int]],
    in_markup: Callable[[str, Source], Edited],
) -> int:
    name = display_name(path)
    # The input closes first: Windows cannot replace a file that is still open.
    with open_output(output) as sink, open_input(path) as stream:
        blocks = blocks_of(stream)
        head = next(blocks, b"")
        if not options.format and is_word_list(preview(head)):
            raise HyphenatorError(
                N_("this is a word list, not a document; see `hyphenator export`"), name
            )
        kind = options.format or identify(name, head)
        if kind is None:
            detect(head, name, options.encoding)
            kinds = ", ".join([PLAIN, *registry.names(registry.DOCUMENTS)])
            raise HyphenatorError(
                N_("unknown kind of document; name it with `--format` ({kinds})", kinds=kinds), name
            )
        if (options.only or options.skip) and (
            kind == PLAIN or not getattr(load_format(kind), "SELECTS", False)
        ):
            raise HyphenatorError(
                N_(
                    "`--only` and `--skip` cannot choose parts of a {kind} file; give it a run "
                    "without them",
                    kind=kind,
                ),
                name,
            )
        if kind == PLAIN:
            count = plain.edit_plain(head, blocks, sink, name, options, in_text)
        else:
            how = (options.marker, options.only, options.skip, options.stop_auto_hyphenation)
            source = Source(name, head + stream.read(), options.encoding, *how)
            data, count = in_markup(kind, source)
            sink.write(data)
    _warn_of_misleading_name(name, display_name(output), head.startswith(ZIP_SIGNATURE))
    return count


def _warn_of_misleading_name(name: str, output: str, is_packed: bool) -> None:
    """Nothing is converted, and a program will refuse a file that has another kind's name."""
    own, given = (PurePath(each).suffix.lower() for each in (name, output))
    is_refused = given in _BINARY or (is_packed and is_editable_name(output))
    if is_refused and own != given and is_editable_name(name):
        message = N_("this is a {end} file like the document; rename it to end in {end}", end=own)
        warn(message, output)
