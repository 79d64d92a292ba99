"""Typesetting words so that every possible break is taken, and reading them back."""

import re
import unicodedata

from .machine import pdf_lines, program, run

FONTS = {
    "pdflatex": r"\usepackage{lmodern}",
    "xelatex": r"\usepackage{fontspec}\setmainfont{DejaVu Serif}[Ligatures=NoCommon]",
    "lualatex": r"\usepackage{fontspec}\setmainfont{DejaVu Serif}[Ligatures=NoCommon]",
}
_DOCUMENT = r"""\documentclass{article}
%s
%s
\pagestyle{empty}
\begin{document}
\hsize=1sp \pretolerance=-1 \hyphenpenalty=-10000 \parindent=0pt \hfuzz=\maxdimen \hbadness=10000
%s
\end{document}
"""


def comparable(entries):
    return [re.sub("[’ʼ]", "'", unicodedata.normalize("NFKC", entry)) for entry in entries]


def paragraphs(words):
    return "".join(f"\\noindent\\hskip0pt {word}\\par\n" for word in words)


def typeset_lines(engine, folder, preamble, body, **options):
    """The lines of the PDF without their spaces, and the log."""
    source = folder / "test.tex"
    source.write_text(_DOCUMENT % (FONTS[engine], preamble, body), "utf-8")
    run(
        program(engine), "-interaction=nonstopmode", "-halt-on-error", source, cwd=folder, **options
    )
    lines = [line.replace(" ", "") for line in pdf_lines(folder / "test.pdf") if line]
    return lines, (folder / "test.log").read_text("utf-8", "replace")


def typeset(engine, folder, preamble, body, **options):
    """The words with their breaks, and the log."""
    lines, log = typeset_lines(engine, folder, preamble, body, **options)
    return comparable("\n".join(lines).replace("-\n", "-").split()), log
