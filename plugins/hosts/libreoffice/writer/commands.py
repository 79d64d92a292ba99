"""The commands of the menu: each asks, has the work done, and says what came of it."""

from __future__ import annotations

import os
import traceback
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Callable

from . import correcting, progress, softhyphens
from .asking import WordDialog, ask_file, ask_language
from .checking import Search
from .corrections import corrections_file
from .dialogs import tell
from .dictionaries import Choice
from .editing import Edit
from .explaining import explanation, lacking_dictionary
from .hyphenating import Hyphenating
from .menu import titles
from .office import Office, Uno, tag_of
from .translation import Refusal, _
from .workbench import Result, Steps, Word, Workbench


def perform(office: Office, frame: Uno, command: str) -> None:
    window, title = frame.getContainerWindow(), titles()[command]
    try:
        controller = frame.getController()
        if not hasattr(controller, "getViewCursor"):
            raise Refusal(_("Close the print preview first."))
        bench = Workbench(office, controller, partial(progress.finish, office))
        if outcome := getattr(_Commands(bench, window, title), command)():
            tell(window, title, outcome)
    except progress.Cancelled:
        pass
    except Refusal as refusal:
        tell(window, title, str(refusal), is_warning=True)
    except OSError as error:
        message = _(
            "{file} cannot be used ({cause}). Check its folder and its permissions, and try again."
        )
        tell(
            window,
            title,
            message.format(file=error.filename, cause=error.strerror),
            is_warning=True,
        )
    except Exception:
        # LibreOffice would show nothing at all.
        message = _(
            "This did not work, because of a fault in the extension. Please report it with these "
            "lines:"
        )
        tell(window, title, f"{message}\n\n{traceback.format_exc(limit=-2)}", is_warning=True)


class _Commands:
    """Each returns what the user is to be told."""

    def __init__(self, bench: Workbench, window: Uno, title: str) -> None:
        self._bench, self._window, self._title = bench, window, title
        self._office, self._document = bench.office, bench.document

    def _run(self, steps: Steps[Result], parent: Uno = None, changes: bool = False) -> Result:
        work = progress.Work(steps, self._document.model, changes)
        return progress.run(self._office, parent or self._window, self._title, work)

    def _report(self, said: str) -> str:
        """Of a command that goes through the whole document."""
        return "\n\n".join([said, *self._document.unreached()])

    def _require_dictionaries(self) -> None:
        if not self._bench.dictionaries.tags:
            raise Refusal(
                _(
                    "No hyphenation dictionary is installed. Double-click your language's .oxt "
                    "file, and restart LibreOffice."
                )
            )

    def hyphenate(self) -> str | None:
        document, dictionaries = self._document, self._bench.dictionaries
        document.require_writable()
        self._require_dictionaries()
        current, selected = (
            tag_of(document.styles.getByName("Standard").CharLocale),
            document.selected_text(),
        )
        choices = dictionaries.choices(current)
        # A document has English until it is given a language, so that says little against ours.
        if dictionaries.our_tags and dictionaries.family(current)[0] not in dictionaries.our_tags:
            current = ""
        # One word is seldom selected on purpose.
        only_selection = len(selected.split()) > 1 if selected else None
        answer = ask_language(
            self._office, self._window, self._title, choices, current, only_selection
        )
        if not answer:
            return None
        with self._bench.one_step(self._title) as edit:
            outcome = self._run(Hyphenating(self._bench, *answer, edit).steps(), changes=True)
        if outcome.paragraphs:
            said = _("Paragraphs that are now hyphenated as {language}: {number}.")
        else:
            said = _(
                "There is no text to hyphenate here. Headings and protected text stay as they are."
            )
        said = said.format(language=dictionaries.label(answer[0]), number=outcome.paragraphs)
        if outcome.other_languages:
            left = _(
                "Passages marked as {languages} keep their language. To change one, select it and "
                "choose this command again."
            )
            said += "\n\n" + left.format(
                languages=", ".join(map(dictionaries.label, outcome.other_languages))
            )
        return said if answer[1] else self._report(said)

    def check(self) -> str | None:
        bench, document = self._bench, self._document
        document.require_writable()
        document.require_text_cursor()
        search, start = Search(bench), document.controller.getSelection()
        is_finished = False

        def advance(parent: Uno) -> bool:
            nonlocal is_finished
            if not (division := self._run(search.next(), parent)):
                is_finished = True
                return False
            word = division.word
            document.select(*word.paragraph.places(word.start, word.end))
            place = _("Page {page}, {language}").format(
                page=document.controller.getViewCursor().getPage(),
                language=bench.dictionaries.label(word.tag),
            )
            if search.doubt(word):
                place += " — " + _("the model is unsure of this word")
            left = search.left()
            if left.is_all:
                to_come = _("Words left after this one: {words}. Doubtful ones: {doubted}.")
            else:
                to_come = _("Words left: at least {words}. Doubtful ones: at least {doubted}.")
            place += "\n" + to_come.format(**left._asdict())
            asking.present(
                word, correcting.current_pieces(bench, word), place, "- / ".join(division.halves)
            )
            return True

        def skip() -> None:
            if not advance(asking.dialog.peer):
                asking.dialog.close()

        def answer(word: Word, pieces: list[str]) -> None:
            if self._run(correcting.settle(bench, word, pieces), asking.dialog.peer, changes=True):
                search.reflowed(word)
            skip()

        asking = WordDialog(self._office, self._window, self._title, answer, {_("Skip"): skip})
        has_words = False
        try:
            has_words = advance(None)
        finally:
            if not has_words:
                document.controller.select(start)
        if has_words:
            asking.dialog.show(is_aside=True)
        if not is_finished:
            return None
        document.controller.select(start)
        if has_words:
            return _("You have seen every word that is divided now.")
        if not search.has_met_hyphenation:
            return _(
                "Hyphenation is off in this document. Choose Hyphenation > Hyphenate this "
                "document first."
            )
        said = _("No word is divided at the end of a line, or you have accepted them all.")
        advice = _(
            "If you expected some, put the cursor in a long word and choose Hyphenation > Why is "
            "this not hyphenated?"
        )
        return f"{said}\n\n{advice}"

    def correct(self) -> None:
        bench = self._bench
        self._document.require_writable()
        word = bench.word_at_cursor()
        pieces = correcting.current_pieces(bench, word)
        if (lacking := lacking_dictionary(bench, word)) and word.written == word.letters:
            raise Refusal(lacking)

        def answer(word: Word, pieces: list[str]) -> None:
            self._run(correcting.settle(bench, word, pieces), asking.dialog.peer, changes=True)
            asking.dialog.close()

        def forget() -> None:
            correcting.forget(bench, word)
            asking.dialog.close()

        others = (
            {_("Forget my answer"): forget}
            if bench.corrections.find(word.letters, word.tag)
            else {}
        )
        asking = WordDialog(self._office, self._window, self._title, answer, others)
        asking.present(word, pieces, bench.dictionaries.label(word.tag), word.letters)
        asking.dialog.show(is_aside=True)

    def why(self) -> str:
        return explanation(self._bench, self._bench.word_at_cursor())

    def save(self) -> str | None:
        corrections = self._bench.corrections
        lists = {
            tag: words for tag in corrections.languages() if (words := corrections.records(tag))
        }
        if not lists:
            raise Refusal(_("You have not accepted or corrected a word yet."))
        tag = next(iter(lists))
        if len(lists) > 1:
            choices = [Choice(each, self._bench.dictionaries.label(each)) for each in lists]
            if not (answer := ask_language(self._office, self._window, self._title, choices)):
                return None
            tag = answer[0]
        if not (path := ask_file(self._office, self._title, f"corrections-{tag}.txt")):
            return None
        _replace(path, corrections_file(lists[tag], tag))
        said = _(
            "Words saved in {file}: {number}. Drop this file into Hyphenator to teach them to the "
            "model."
        )
        return said.format(file=path.name, number=len({r.word for r in lists[tag] if r.approves}))

    def _edit(self, steps: Callable[[Workbench, Edit], Steps[None]]) -> int:
        with self._bench.one_step(self._title) as edit:
            self._run(steps(self._bench, edit), changes=True)
        return edit.changes

    def insert(self) -> str:
        self._document.require_writable()
        self._require_dictionaries()
        if number := self._edit(softhyphens.insert):
            return self._report(_("Soft hyphens inserted: {number}.").format(number=number))
        said = _(
            "No word needed a soft hyphen. If the text lacks its language, choose Hyphenation > "
            "Hyphenate this document first."
        )
        return self._report(said)

    def remove(self) -> str:
        self._document.require_writable()
        number = self._edit(softhyphens.remove)
        return self._report(_("Soft hyphens removed: {number}.").format(number=number))


def _replace(path: Path, data: bytes) -> None:
    """A failure leaves an older file whole."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_bytes(data)
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise OSError(error.errno, error.strerror, str(path)) from None
