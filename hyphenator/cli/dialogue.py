"""The interview in a terminal."""

import itertools
import sys
from contextlib import suppress
from pathlib import Path

import hyphenator

from .console import complain, print_lines, say

_HELP = """Press Enter if the hyphens are right, or type the word with the right ones.
Type ? to skip a word, < to go back, and . to finish."""


def interview(path: str, in_place: bool, count: int) -> None:
    session = hyphenator.Interview(hyphenator.load(path))
    if session.ask() is None:
        raise hyphenator.HyphenatorError("no word is left to ask about; learn with more text", path)
    say(_HELP)
    # Whatever ends the questions, the answers so far are kept.
    with suppress(KeyboardInterrupt):
        _converse(session, count)
    if not session.answers:
        say("No answers were given, so nothing was saved.")
        return
    print_lines(session.conventions)
    target = Path(path) if in_place else _unused_name(Path(path))
    session.finish().save(target)
    print(f"Saved {target}")


def _converse(session: "hyphenator.Interview", count: int) -> None:
    has_said_so = False
    while (len(session.answers) < count or session.is_repeating) and (guess := session.ask()):
        if session.is_settled and session.answers and not has_said_so:
            has_said_so = True
            say("More answers would change little. You may finish with a full stop.")
        label = "Once more" if session.is_repeating else f"{len(session.answers) + 1}/{count}"
        print(f"{label}  {guess}  ", end="", flush=True)
        line = sys.stdin.readline()
        reply = line.strip() or guess
        if not line or reply == ".":
            break
        if reply in ("?", "<"):
            (session.skip if reply == "?" else session.undo)()
        elif reply.replace("-", "").lower() != guess.replace("-", "").lower():
            say("That is another word. Type the same letters, with hyphens.")
        else:
            try:
                session.answer(reply)
            except hyphenator.HyphenatorError as error:
                complain(error)
    print()


def _unused_name(model: Path) -> Path:
    stem = model.stem.partition("-reviewed")[0]
    names = (f"{stem}-reviewed{f'-{n}' if n > 1 else ''}.hyph" for n in itertools.count(1))
    return next(path for path in map(model.with_name, names) if not path.exists())
