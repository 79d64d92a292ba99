"""What the app asks before it takes a file in."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..support.translation import _, ngettext
from ..text.listed import Listed
from .merging import MINE, SIDES, THEIRS, Clash
from .notices import Choice, Question, Remedy
from .uploads import plain_name

_NONE, _ALL = "0", "all"


class Replies(NamedTuple):
    """The page's fields. A question is asked until they hold its reply."""

    fields: Mapping[str, str]

    def settle(self, file: str, clashes: Sequence[Clash]) -> list[str | None]:
        for_all = self.fields.get(prefers := f"prefers:{file}")
        sides = [self.fields.get(f"clash:{file}:{each.word}", for_all) for each in clashes]
        if all(side in SIDES for side in sides):
            return sides
        message = ngettext(
            "{file}: {count:,} word was changed on both sides. Choose the right one.",
            "{file}: {count:,} words were changed on both sides. Choose the right ones.",
            len(clashes),
        )
        raise Question(
            message.format(file=file, count=len(clashes)),
            Remedy(_("Keep mine wherever I have not chosen"), {prefers: MINE}),
            Remedy(_("Take theirs wherever I have not chosen"), {prefers: THEIRS}),
            choices=[
                Choice(
                    f"clash:{file}:{each.word}",
                    {
                        MINE: _("Yours: {word}").format(word=each.mine),
                        THEIRS: _("Theirs: {word}").format(word=each.theirs),
                    },
                )
                for each in clashes
            ],
        )

    def read_to(self, file: str, sheet: Listed) -> int | None:
        if sheet.read_to is not None:
            return sheet.read_to
        name = f"read:{file}"
        if (reply := self.fields.get(name, "")) == _ALL or reply.isdecimal():
            return sheet.line_of(reply)
        message = _(
            "{file} does not say how far it was read. A word that was left as it is counts as "
            "approved only if somebody read it."
        )
        words = {str(n): f"{n}. {each.word}" for n, each in enumerate(sheet.places, 1)}
        raise Question(
            message.format(file=plain_name(file)),
            *[Remedy(_("Take only the changed words"), {name: _NONE})] * sheet.knows_guesses,
            Remedy(_("All of it was read"), {name: _ALL}),
            choices=[Choice(name, words, _("It was read up to this word"))],
        )

    def allow_language(self, file: str, tag: str) -> None:
        if not self.fields.get("any_language"):
            message = _("{file} seems to be of another language ({tag}). Add it all the same?")
            if not tag:
                message = _("{file} seems to be of another language. Add it all the same?")
            raise Question(
                message.format(file=file, tag=tag), Remedy(_("Add it"), {"any_language": "yes"})
            )
