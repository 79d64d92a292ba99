"""Make the README's pictures from the sample corpus. Needs LuaLaTeX, pdftoppm and Chromium."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

import hyphenator

FOLDER = Path(__file__).resolve().parent
CORPUS = FOLDER.parents[1] / "samples/corpus.txt"
COLUMNS = r"""\documentclass{article}
\usepackage[paperwidth=10.4cm,paperheight=6cm,margin=4mm]{geometry}
\usepackage{hyphenate-es}
\pagestyle{empty}\parindent0pt
\newcommand\column[2]{\begin{minipage}[t]{4.3cm}\textsf{\bfseries#1}\medskip\par
\tolerance=9999 \emergencystretch=3em \hyphenpenalty=#2\relax %s\end{minipage}}
\begin{document}\column{Before}{10000}\hfill\column{After}{0}\end{document}"""

if __name__ == "__main__":
    model = hyphenator.learn(CORPUS, lang="es", alphabet=CORPUS.with_name("spanish.toml"))
    paragraph = next(each for each in CORPUS.read_text("utf-8").splitlines() if "osa que" in each)
    with tempfile.TemporaryDirectory() as work, sync_playwright() as playwright:
        model.export("latex", work)
        Path(work, "a.tex").write_text(
            COLUMNS % ".".join([*paragraph.split(".")[2:4], ""]), "utf-8"
        )
        subprocess.run(["lualatex", "-halt-on-error", "a"], cwd=work, check=True)
        subprocess.run(
            ["pdftoppm", "-png", "-gray", "-r", "160", "-singlefile", "a.pdf", FOLDER / "column"],
            cwd=work,
            check=True,
        )

        model.review(Path(work, "review.html"))
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), chromium_sandbox=os.geteuid() != 0
        )
        page = browser.new_page(viewport={"width": 900, "height": 510})
        page.goto(Path(work, "review.html").as_uri())
        page.screenshot(path=FOLDER / "review.png")
