"""Asking a speaker in a terminal, for `review`, `proof` and `teach`."""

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
_SIDES = {"1": "mine", "2": "theirs", _SKIP: None}
_NO_ANSWERS = "No answers were given, so nothing was learned."


class _Keeper:
    """Where the answers go. A project saves each one at once."""

    def __init__(self, path: str) -> None:
        self.project = hyphenator.Project(path) if hyphenator.Project.is_at(path) else None
        self._path, self._saved = path, 0

    def say(self, reply: str, guess: str) -> None:
        if not self.project:
            return
        if reply == _SKIP:
            self.project.skip(guess.replace("-", ""))
        elif reply != _BACK:
            self.project.answer(reply)
        elif self._saved:  # going back stops at the first word of this sitting
            self.project.undo()
        self._saved = max(self._saved + (-1 if reply == _BACK else 1), 0)

    def update(self) -> None:
        print_lines(hyphenator.teach(self._path)["text"])


def interview(path: str, in_place: bool, count: int) -> None:
    keeper = _Keeper(path)
    session = hyphenator.Interview(model := hyphenator.load(path))
    if session.ask() is None:
        raise hyphenator.HyphenatorError("no word is left to ask about; learn with more text", path)
    _require_model_file(path, in_place and not keeper.project)
    say(_HELP)
    # Whatever ends the questions, the answers so far are kept.
    with suppress(KeyboardInterrupt):
        _converse(session, count, keeper)
    if not session.answers:
        say(_NO_ANSWERS)
        return
    print_lines(session.conventions)
    if keeper.project:
        keeper.update()
        return
    _keep(session.answers, model.lang, Path(path).parent, "as --examples if you learn again")
    target = Path(path) if in_place else _reviewed_name(Path(path))
    session.finish().save(target)
    print(f"Saved {target}")


def _require_model_file(path: str, in_place: bool) -> None:
    if in_place and Path(path).suffix.lower() == ".hyphenator":
        raise hyphenator.HyphenatorError("`--in-place` needs a .hyph model", path)


def _converse(session: "hyphenator.Interview", count: int, keeper: _Keeper) -> None:
    has_said_so = False
    while (len(session.answers) < count or session.is_repeating) and (guess := session.ask()):
        if session.is_settled and session.answers and not has_said_so:
            has_said_so = True
            say("More answers would change little. You may finish with a full stop.")
        label = "Once more" if session.is_repeating else f"{len(session.answers) + 1}/{count}"
        reply = _ask(label, guess)
        if reply == _FINISH:
            break
        keeper.say(reply, guess)
        if reply in (_SKIP, _BACK):
            (session.skip if reply == _SKIP else session.undo)()
        else:
            session.answer(reply)
    print()


def proofread(models: list[str], book: list[str], in_place: bool, options: dict[str, Any]) -> None:
    path, *others = models
    is_model, keeper = Path(path).suffix.lower() == ".hyph", _Keeper(path)
    if "-" in book:
        raise hyphenator.HyphenatorError("the book takes standard input, so name a sheet with `-o`")
    if in_place and not (is_model or keeper.project):
        raise hyphenator.HyphenatorError("`--in-place` needs a .hyph model", path)
    if in_place and is_model and ("exceptions" in options or "house" in options):
        raise hyphenator.HyphenatorError(
            "`--in-place` would put `--exceptions` or `--house` into the model; leave one out"
        )
    style = {
        name: options.pop(name)
        for name in ("exceptions", "house", "left", "right")
        if name in options
    }
    model = hyphenator.load(path, encoding=options.get("encoding"), **style)
    result = hyphenator.proof([model, *others], book, **options)
    print(result["verdict"]["text"])
    if not result["words"]:
        return
    say(_HELP)
    replies: list[str] = []
    with suppress(KeyboardInterrupt):
        _read(result["words"], replies, keeper)
    answers = [reply for reply in replies if reply != _SKIP]
    if not answers:
        say(_NO_ANSWERS)
        return
    if keeper.project:
        keeper.update()
        model = hyphenator.load(path, encoding=options.get("encoding"), **style)
    elif is_model:
        _keep(answers, model.lang, Path(path).parent, "as --examples if you learn again")
        model = model.corrected(answers)
        model.save(target := Path(path) if in_place else _reviewed_name(Path(path)))
        print(f"Saved {target}")
    else:
        _keep(answers, model.lang, Path(), "as --exceptions wherever you use this dictionary")
        model = model.corrected(answers)
    with warnings.catch_warnings(action="ignore", category=hyphenator.HyphenatorWarning):
        no_words: dict[str, Any] = options | {"count": 0}
        print(hyphenator.proof([model, *others], book, None, **no_words)["verdict"]["text"])


def _read(words: list[dict[str, Any]], replies: list[str], keeper: _Keeper) -> None:
    while len(replies) < len(words):
        word = words[len(replies)]
        print(f"\n{word['where']}")
        reply = _ask(f"{len(replies) + 1}/{len(words)}", word["guess"])
        if reply == _FINISH:
            break
        keeper.say(reply, word["guess"])
        if reply == _BACK:
            del replies[-1:]
        else:
            replies.append(reply)
    print()


def settle(clash: dict[str, str]) -> str | None:
    """None leaves it for another day, and so does a script, which cannot be asked."""
    while sys.stdin and sys.stdin.isatty():
        question = "{file}:  1 keeps yours, {mine}   2 takes theirs, {theirs}   ? leaves it open  "
        print(question.format_map(clash), end="", flush=True)
        reply = (sys.stdin.readline() or _SKIP).strip()
        if reply in _SIDES:
            return _SIDES[reply]
    return None


def confirm(question: str) -> bool | None:
    """None from a script, which cannot be asked."""
    while sys.stdin and sys.stdin.isatty():
        print(f"{question} (y/n)  ", end="", flush=True)
        if (reply := (sys.stdin.readline() or "n").strip().lower()[:1]) in ("y", "n"):
            return reply == "y"
    return None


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
    use = "to `hyphenator teach`" if hyphenator.Project.is_at(folder) and "examples" in use else use
    print(f"Saved {path}. Give it {use}.")


def _reviewed_name(model: Path) -> Path:
    return _unused_name(model.with_name(model.stem.partition("-reviewed")[0] + "-reviewed.hyph"))


def _unused_name(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem}-{n}") for n in itertools.count(2))
    return next(each for each in itertools.chain([path], numbered) if not each.exists())
