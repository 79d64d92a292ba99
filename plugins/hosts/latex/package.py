"""A LaTeX package that needs no change to the TeX installation."""

import re
import textwrap
import zlib
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.model.learned import as_learned
from hyphenator.patterns.notation import EDGE, FORBID, letters_of, merge
from hyphenator.patterns.variants import decomposed
from hyphenator.support.errors import HyphenatorWarning
from hyphenator.support.templates import fill
from hyphenator.support.translation import N_
from hyphenator.text.tags import canonical, model_file_name
from hyphenator.text.vocabulary import folded_counts

from ..tex import within_limit
from .encoding import in_t1

FILES = (
    "hyphenate-{tag}.sty",
    "gloss-{tag}.ldf",
    "hyphenate-{tag}-example.tex",
    "hyphenate-{tag}-README.txt",
)
ADVICE = (
    "For LaTeX: put the .sty file beside your document. LuaLaTeX then breaks every word, "
    "and the README says what the other engines need."
)
HOUSE_RULES = ("shortest_word", "ladder", "page_end")
GUIDE = Guide(
    "LaTeX",
    (
        N_("Put the file beside your document."),
        N_("Add \\usepackage{hyphenate-{tag}} to the preamble."),
        N_("Use LuaLaTeX, or press Install to give the other engines every word."),
    ),
)
# The engines stop dead past 8,191 exceptions in all, and a full TeX Live brings over 1,000.
ROOM = 6500
# A corpus's list leaves some of that room to a second language.
_CORPUS_WORDS = 5000
_WORDS_A_GROUP = 100


class Package:
    """What the templates draw on."""

    def __init__(self, job: Export) -> None:
        self.job = job
        self.exceptions, self.coverage = cache(self._exceptions), cache(self._coverage)
        self.tag = job.tag
        self.name = f"hyphenate-{job.tag}"
        self.tags = list(dict.fromkeys([job.tag, canonical(job.tag, with_region=False)]))
        self.house = job.language.house
        self.spelling = job.language.spelling
        self.left, self.right = job.language.patterns.left, job.language.patterns.right

    def _for_tex(self, lines: Iterable[str]) -> list[str]:
        """The package maps ’ and ʼ to ' by lccode, where their own patterns would clash."""
        if not self.spelling.apostrophe_inside:
            return within_limit([line for line in lines if not re.search("['’-]", line)])
        kept = [line for line in lines if not re.search("[’ʼ]", line)]
        # TeX's closing quote '' must not count toward the minimums.
        signs = set(letters_of("".join(kept))) - {EDGE}
        guards = [f"{FORBID}'{FORBID}'", *(f"{FORBID}{sign}''" for sign in signs)]
        return within_limit(merge(kept + guards))

    @cached_property
    def composed_patterns(self) -> list[str]:
        return self._for_tex(self.job.composed_patterns)

    @cached_property
    def all_patterns(self) -> list[str]:
        return self._for_tex(self.job.all_patterns)

    @cached_property
    def format_name(self) -> str:
        """The language's name in a format. It changes with the patterns, so none goes stale."""
        return f"{self.name}@{zlib.crc32(' '.join(self.composed_patterns).encode()):08x}"

    @cached_property
    def _counts(self) -> dict[str, int]:
        has_words = self.job.options.words or as_learned(self.job.language)
        return folded_counts(self.job.words, self.spelling) if has_words else {}

    @cached_property
    def _dictated(self) -> dict[str, str]:
        """Each of the model's exceptions, with the breaks that the minimums allow."""
        language = self.job.language.case_blind
        words = [entry.replace("-", "") for entry in language.patterns.exceptions]
        return dict(zip(words, language.hyphenate_all(words, "-"), strict=True))

    @cached_property
    def outranked(self) -> list[str]:
        """The exceptions that lose to a pattern of the highest level."""
        if not self._dictated:
            return []
        patterns, words = self.job.one_level.patterns, list(self._dictated)
        answers = zip(
            words, patterns.flattened().breaks(words), patterns.breaks(words), strict=True
        )
        return [self._dictated[word] for word, flat, own in answers if flat != own]

    @cached_property
    def _breakable(self) -> list[str]:
        """Hyphenated words, most useful first: exceptions, examples, then by breaks in the text."""
        language, counts = self.job.language, dict.fromkeys(self._dictated, 0) | self._counts
        examples = language.examples
        entries = zip(counts, language.case_blind.hyphenate_all(list(counts), "-"), strict=True)
        twins = set(self.spelling.twins.values())
        ranked = sorted(
            (
                word not in self._dictated,
                word not in examples,
                -counts[word] * entry.count("-"),
                entry,
            )
            for word, entry in entries
        )
        return [entry for *_, entry in ranked if "-" in entry and twins.isdisjoint(entry)]

    def _exceptions(self, *, t1: bool) -> list[str]:
        usable = [entry for entry in self._breakable if not t1 or in_t1(entry)]
        return usable[: ROOM if self.job.options.words else _CORPUS_WORDS]

    def _coverage(self, *, t1: bool) -> str:
        def running(entries: list[str]) -> int:
            return sum(self._counts.get(entry.replace("-", ""), 0) for entry in entries)

        listed = self.exceptions(t1=t1)
        share = 100 * running(listed) // max(running(self._breakable), 1)
        return N_("{words:,} words, covering {share}", words=len(listed), share=share)

    @cached_property
    def signs(self) -> list[int]:
        """Every sign that TeX must take for a letter."""
        text = (
            letters_of("".join([*self.all_patterns, *self._breakable]))
            + self.spelling.extra_letters
        )
        return sorted(ord(sign) for sign in set(text) - {EDGE, "-", *self.spelling.twins})

    def render(self, template: str) -> bytes:
        return fill(
            __file__,
            template,
            package=self,
            remarks=[line for remark in self.job.remarks for line in textwrap.wrap(remark, 76)],
            model_file=model_file_name(self.tag),
            room=ROOM,
            group=_WORDS_A_GROUP,
            in_t1=in_t1,
            has_composed_letters=any(decomposed(chr(code)) != chr(code) for code in self.signs),
            needs_t1=any(code > 127 and in_t1(chr(code)) for code in self.signs),
        ).encode()

    def style_files(self) -> dict[str, bytes]:
        return {
            f"{self.name}.sty": self.render("package.sty"),
            f"gloss-{self.tag}.ldf": self.render("gloss.ldf"),
        }


def export(job: Export, folder: Path) -> dict[str, bytes]:
    package = Package(job)
    limit = N_(
        "XeLaTeX and pdfLaTeX cannot load patterns from a package, so they break listed words "
        "only (XeLaTeX: {xelatex}% of the breakable text; pdfLaTeX: {pdflatex}%); use LuaLaTeX, "
        "export with `--words YOUR.tex`, or run `hyphenator install -m MODEL latex`",
        xelatex=package.coverage(t1=False),
        pdflatex=package.coverage(t1=True),
    )
    job.limits.append(HyphenatorWarning(limit))
    if package.house.shortest_word:
        message = N_(
            "after Install, XeLaTeX and pdfLaTeX cannot keep the rule for the shortest word"
        )
        job.limits.append(HyphenatorWarning(message))
    if package.house.ladder:
        message = N_(
            "XeLaTeX and pdfLaTeX only shun hyphenated lines in a row; LuaLaTeX keeps that rule"
        )
        job.limits.append(HyphenatorWarning(message))
    return {
        **package.style_files(),
        f"{package.name}-example.tex": package.render("example.tex"),
        f"{package.name}-README.txt": package.render("README.txt"),
    }
