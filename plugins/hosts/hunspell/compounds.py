"""A dictionary whose first level cuts compounds, with the corrections laid over it."""

from itertools import product

from hyphenator.hosts.export import Export
from hyphenator.hosts.house import differing
from hyphenator.patterns.hunspell import read_dictionary
from hyphenator.patterns.notation import EDGE, FORBID, close_over, whole_word
from hyphenator.patterns.patternset import CompoundLevel
from hyphenator.patterns.variants import decomposed
from hyphenator.support.errors import release
from hyphenator.training.adjusting import limits_of_case


def two_levels(job: Export, first: CompoundLevel) -> list[str]:
    """A correction also holds wherever the first level cuts that word out of a compound. The
    text's words are listed if that, or a house rule, would change them.
    """
    language, patterns = job.language, job.language.patterns
    release(*limits_of_case(language))

    def lines(entries: list[str]) -> list[str]:
        whole = [
            form for entry in entries for form in {whole_word(entry), whole_word(decomposed(entry))}
        ]
        # Beside a hard hyphen too, or the first level would cut the word before it stands alone.
        uncut = [
            before + each[1:-1].replace("9", str(FORBID)) + after
            for each in whole
            for before, after in product(EDGE + "-", repeat=2)
        ]
        return [
            f"COMPOUNDLEFTHYPHENMIN {first.left}",
            f"COMPOUNDRIGHTHYPHENMIN {first.right}",
            *([f"NOHYPHEN {first.no_hyphen}"] if first.no_hyphen else ()),
            *close_over(first.lines, [*patterns.rules, *uncut]),
            "NEXTLEVEL",
            *close_over(patterns.lines, [*patterns.rules, *whole]),
        ]

    written = lines([*patterns.exceptions])
    if not (job.has_text and (patterns.exceptions or patterns.rules)):
        return written
    head = ["UTF-8", f"LEFTHYPHENMIN {patterns.left}", f"RIGHTHYPHENMIN {patterns.right}"]
    changed = differing(language, read_dictionary("\n".join([*head, *written])), job.words)
    return lines([*patterns.exceptions, *changed]) if changed else written
