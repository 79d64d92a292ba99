"""Why a word is not hyphenated, in one sentence."""

from __future__ import annotations

from .breaking import LOOSEST
from .translation import _
from .words import SOFT_HYPHEN, shown, split
from .workbench import Word, Workbench


def lacking_dictionary(bench: Workbench, word: Word) -> str | None:
    values = {"word": word.letters, "language": bench.dictionaries.label(word.tag or "zxx")}
    if word.tag in ("", "zxx"):
        sentence = _(
            "{word} is marked as having no language; give it one with Hyphenation > Hyphenate this "
            "document."
        )
    elif word.tag not in bench.dictionaries.tags:
        sentence = _(
            "{word} is marked as {language}, which has no hyphenation dictionary here; install "
            "one, or choose another language with Hyphenation > Hyphenate this document."
        )
    else:
        return None
    return sentence.format_map(values)


def explanation(bench: Workbench, word: Word) -> str:
    source, letters, breaker = word.paragraph.source, word.letters, bench.breaker
    if SOFT_HYPHEN in word.written:
        sentence = _(
            "{word} has soft hyphens, and is divided at one when a line needs it: {pieces}."
        )
        return sentence.format(word=letters, pieces=shown(word.written.split(SOFT_HYPHEN)))
    if lacking := lacking_dictionary(bench, word):
        return lacking
    limits = breaker.limits_of(source)
    gaps, answer = (
        breaker.gaps(letters, word.tag, limits),
        bench.corrections.find(letters, word.tag),
    )
    if not source.ParaIsHyphenation:
        sentence = _(
            "Hyphenation is off in this paragraph; turn it on under Format > Paragraph > Text Flow."
        )
    elif word.paragraph.forbids_breaks(word.paragraph.run_at(word.start)):
        sentence = _(
            "The character formatting of {word} forbids hyphens in it; change that under Format > "
            "Character > Position, or in its character style."
        )
    elif word.is_exempt:
        sentence = _(
            "This paragraph keeps words in capitals whole; change that under Format > Paragraph > "
            "Text Flow."
        )
    elif gaps and _is_spared_last_word(word):
        sentence = _(
            "This paragraph keeps its last word whole; change that under Format > Paragraph > Text "
            "Flow."
        )
    elif gaps:
        sentence = _(
            "{word} is marked as {language}, and is divided when a line needs it and one of its "
            "breaks fits: {pieces}."
        )
    elif answer and len(answer.parts) == 1:
        sentence = _(
            "You chose to keep {word} whole; change that with Hyphenation > Correct this word."
        )
    elif len(letters) < limits.length:
        sentence = _("{word} is too short, since words of fewer than {length} letters stay whole.")
    elif breaker.gaps(letters, word.tag, LOOSEST):
        sentence = _(
            "No break of {word} leaves {left} letters before it and {right} after it, as this "
            "paragraph requires under Format > Paragraph > Text Flow."
        )
    else:
        sentence = _(
            "The dictionary for {language} has no break in {word}; give it one with Hyphenation > "
            "Correct this word."
        )
    language, pieces = bench.dictionaries.label(word.tag), shown(split(letters, gaps))
    return sentence.format(word=letters, language=language, pieces=pieces, **limits._asdict())


def _is_spared_last_word(word: Word) -> bool:
    is_last = not any(map(str.isalnum, word.paragraph.text[word.end :]))
    return is_last and getattr(word.paragraph.source, "ParaHyphenationNoLastWord", False)
