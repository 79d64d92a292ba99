"""Asking a speaker in a terminal, for `review` and `proof`."""

import itertools
import sys
import unicodedata
import warnings
from contextlib import suppress
from pathlib import Path
from typing import Any

import hyphenator

from .console import print_lines, say

_HELP = """Press Enter if the hyphens are right, or type the word with the right ones.
Type ? to skip a word, < to go back, and . to finish."""
_SKIP, _BACK, _FINISH = "?", "<", "."
_NO_ANSWERS = "No answers were given, so nothing was saved."


def interview(path: str, in_place: bool, count: int) -> None:
    session = hyphenator.Interview(model := hyphenator.load(path))
    if session.ask() is None:
        raise hyphenator.HyphenatorError("no word is left to ask about; learn with more text", path)
    say(_HELP)
    # Whatever ends the questions, the answers so far are kept.
    with suppress(KeyboardInterrupt):
        _converse(session, count)
    if not session.answers:
        say(_NO_ANSWERS)
        return
    print_lines(session.conventions)
    _keep(session.answers, model.lang, Path(path).parent, "as --examples if you learn again")
    target = Path(path) if in_place else _reviewed_name(Path(path))
    session.finish().save(target)
    print(f"Saved {target}")


def _converse(session: "hyphenator.Interview", count: int) -> None:
    has_said_so = False
    while (len(session.answers) < count or session.is_repeating) and (guess := session.ask()):
        if session.is_settled and session.answers and not has_said_so:
            has_said_so = True
            say("More answers would change little. You may finish with a full stop.")
        label = "Once more" if session.is_repeating else f"{len(session.answers) + 1}/{count}"
        reply = _ask(label, guess)
        if reply == _FINISH:
            break
        if reply in (_SKIP, _BACK):
            (session.skip if reply == _SKIP else session.undo)()
        else:
            session.answer(reply)
    print()


def proofread(path: str, book: list[str], in_place: bool, options: dict[str, Any]) -> None:
    is_model = Path(path).suffix.lower() == ".hyph"
    if "-" in book:
        raise hyphenator.HyphenatorError("the book takes standard input, so name a sheet with `-o`")
    if in_place and not is_model:
        raise hyphenator.HyphenatorError("`--in-place` needs a .hyph model", path)
    if in_place and "exceptions" in options:
        raise hyphenator.HyphenatorError(
            "`--in-place` would put `--exceptions` into the model; leave one out"
        )
    style = {name: options.pop(name) for name in ("exceptions", "left", "right") if name in options}
    model = hyphenator.load(path, encoding=options.get("encoding"), **style)
    result = hyphenator.proof(model, book, **options)
    print(result["verdict"]["text"])
    if not result["words"]:
        return
    say(_HELP)
    replies: list[str] = []
    with suppress(KeyboardInterrupt):
        _read(result["words"], replies)
    answers = [reply for reply in replies if reply != _SKIP]
    if not answers:
        say(_NO_ANSWERS)
        return
    if is_model:
        _keep(answers, model.lang, Path(path).parent, "as --examples if you learn again")
        model = model.corrected(answers)
        model.save(target := Path(path) if in_place else _reviewed_name(Path(path)))
        print(f"Saved {target}")
    else:
        _keep(answers, model.lang, Path(), "as --exceptions wherever you use this dictionary")
        model = model.corrected(answers)
    with warnings.catch_warnings(action="ignore", category=hyphenator.HyphenatorWarning):
        no_words: dict[str, Any] = options | {"count": 0}
        print(hyphenator.proof(model, book, None, **no_words)["verdict"]["text"])


def _read(words: list[dict[str, Any]], replies: list[str]) -> None:
    while len(replies) < len(words):
        word = words[len(replies)]
        print(f"\n{word['where']}")
        reply = _ask(f"{len(replies) + 1}/{len(words)}", word["guess"])
        if reply == _FINISH:
            break
        if reply == _BACK:
            del replies[-1:]
        else:
            replies.append(reply)
    print()


def _ask(label: str, guess: str) -> str:
    """The word with its right hyphens, or one of the signs that the help names."""
    while True:
        print(f"{label}  {guess}  ", end="", flush=True)
        line = sys.stdin.readline()
        reply = unicodedata.normalize("NFC", line.strip()) or guess if line else _FINISH
        if reply in (_SKIP, _BACK, _FINISH):
            return reply
        if reply.replace("-", "").lower() != guess.replace("-", "").lower():
            say("That is another word. Type the same letters, with hyphens.")
        elif not all(reply.split("-")):
            say("Put one hyphen at each break, between two letters.")
        else:
            return reply


def _keep(answers: list[str], tag: str, folder: Path, use: str) -> None:
    """Before the long work of learning, and for a model that is learned anew from its corpus."""
    path = _unused_name(folder / f"answers-{tag}.txt")
    path.write_text("\n".join([f"# Hyphenator: words checked for {tag}", *answers, ""]), "utf-8")
    print(f"Saved {path}. Give it {use}.")


def _reviewed_name(model: Path) -> Path:
    return _unused_name(model.with_name(model.stem.partition("-reviewed")[0] + "-reviewed.hyph"))


def _unused_name(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem}-{n}") for n in itertools.count(2))
    return next(each for each in itertools.chain([path], numbered) if not each.exists())
