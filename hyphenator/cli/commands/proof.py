from argparse import ArgumentParser
from typing import Any

import hyphenator

from ...support.paths import readable
from ...support.printing import printing_into
from ..arguments import add_models, add_options, add_output
from ..console import print_json, print_lines, say
from ..dialogue import proofread

_IN_THE_TERMINAL = 20
_NOTES_SHOWN = 20
_KINDS = {"ladder": "in_a_row", "page_end": "page_turns"}
_OTHER_PATTERNS = 0.1  # the share of hyphens that a few stale words would not explain


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    summary = "typeset PDFs, documents, or a Paratext project"
    add("book", nargs="+", type=readable, metavar="BOOK", help=summary)
    add_models(parser, "; repeat for each language, the one to be taught first")
    summary = ".html: a page; .docx: a table; .txt: a list; .json: what --json prints. "
    summary += "Without it, the terminal asks"
    add_output(parser, "FILE", summary, required=False)
    add("--check", action="store_true", help="fail if a PDF has a hyphen that the model forbids")
    add("--json", action="store_true", help="print JSON")
    summary = "save the terminal's answers into MODEL, not into MODEL-reviewed.hyph"
    add("--in-place", action="store_true", help=summary)
    add_options(parser, hyphenator.proof)


def run(
    book: list[str],
    model: list[str],
    output: str | None,
    check: bool,
    json: bool,
    in_place: bool,
    **options: Any,
) -> int:
    if not (output or check or json):
        proofread(model, book, in_place, {"count": _IN_THE_TERMINAL, **options})
        return 0
    if in_place:
        raise hyphenator.HyphenatorError("`--in-place` is for answers given in the terminal")
    if output == "-" and (check or json):
        raise hyphenator.HyphenatorError("`--check` and `--json` print too; name a file as `-o`")
    wanted = options if output or json else {**options, "count": 0}
    is_json_file = output is not None and output.lower().endswith(".json")
    with printing_into(output if is_json_file else None):
        result = hyphenator.proof(model, book, None if is_json_file else output, **wanted)
        if check and not result["pages"]:
            raise hyphenator.HyphenatorError(
                "`--check` reads printed hyphens; name the typeset PDF"
            )
        if json or is_json_file:
            print_json(result)
    if not json and output != "-":
        print_lines([*(_findings(result) if check else ()), result["verdict"]["text"]])
    if check and result["not_allowed"]:
        say(f"hyphenator: {_failure(result['not_allowed'], len(result['hyphens']))}")
        return 1
    if check and result["against_rules"]:
        say(
            f"hyphenator: the book goes against the house rules in {len(result['against_rules']):,}"
            " place(s); change its layout, and typeset it again"
        )
        return 1
    return 0


def _findings(result: dict[str, Any]) -> list[str]:
    place = "{file}: page {page}, line {line}: "
    error = place + "{printed} is not allowed; the model has {allowed}"
    unchecked = place + "{printed} is not allowed; it is in another language, which has no model"
    lines = [
        (error if each["has_model"] else unchecked).format_map(each)
        for each in result["not_allowed"]
    ]
    notes = {
        "in_a_row": "note: {lines} lines in a row end in a hyphen",
        "page_turns": "note: {printed} is divided across a page turn",
    }
    for each in result["against_rules"]:
        text = notes[_KINDS[each["rule"]]].removeprefix("note: ")
        lines.append(f"{place}{text}, against the house rule {{rule}}".format_map(each))
    broken = {_KINDS[each["rule"]] for each in result["against_rules"]}
    for kind, text in ((kind, text) for kind, text in notes.items() if kind not in broken):
        lines += [(place + text).format_map(each) for each in result[kind][:_NOTES_SHOWN]]
        if more := len(result[kind][_NOTES_SHOWN:]):
            lines.append(f"note: {more:,} more like these; --json lists them all")
    unresolved = place + "this hyphen could not be checked: {text}"
    return lines + [unresolved.format_map(each) for each in result["unresolved"]]


def _failure(found: list[dict[str, Any]], printed: int) -> str:
    if unchecked := sum(not each["has_model"] for each in found):
        return (
            f"{unchecked:,} of the {printed:,} hyphens are in a language that needs other "
            "patterns; add its model with -m, or --ignore-tags if the book has only one language"
        )
    forbidden = len(found)
    remedy = (
        "the typesetter seems to have used other patterns, so check the text's language there"
        if forbidden > max(3, _OTHER_PATTERNS * printed)
        else "export the model and typeset again, or list a rightly divided word in --exceptions"
    )
    return f"the model does not allow {forbidden:,} of the {printed:,} hyphens; {remedy}"
