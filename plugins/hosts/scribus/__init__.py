"""The Hunspell dictionary under a name that Scribus knows, with the steps to install it."""

from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.support.errors import HyphenatorError, HyphenatorWarning
from hyphenator.support.templates import fill
from hyphenator.support.translation import N_

from .. import hunspell
from .languages import Entry, entry_for, stand_ins


def _fields(tag: str) -> dict[str, str]:
    entry = entry_for(tag) or stand_ins()[0]
    return {"file": entry.file, "language": entry.name}


FILES = ("hyph_{tag}.dic", "scribus-{tag}-README.txt", "scribus-{tag}.zip")
ADVICE = "For Scribus: unpack it, and follow the README inside."
GUIDE = Guide(
    "Scribus",
    (
        N_(
            "Unpack the file. Copy {file} into this folder, and make it if it is missing.\n"
            "Windows: %APPDATA%\\Scribus\\dicts\\hyph\n"
            "macOS: ~/Library/Application Support/Scribus/dicts/hyph\n"
            "Linux: ~/.local/share/scribus/dicts/hyph"
        ),
        N_("Restart Scribus, and give your text the language {language}."),
        N_("Select the text frame, and choose Extras > Hyphenate Text. Do so again after an edit."),
    ),
    is_zipped=True,
    fields=_fields,
)


def export(job: Export, folder: Path) -> dict[str, bytes]:
    own = entry_for(job.tag)
    entry = own or _free_stand_in(job.tag, folder)
    job.limits.extend(_limits(job, entry, is_own=bool(own)))
    readme = fill(
        __file__,
        "README.txt",
        remarks=job.remarks,
        tag=job.tag,
        entry=entry,
        steps=GUIDE.numbered(job, file=entry.file, language=entry.name),
        is_own=bool(own),
        others=[each for each in stand_ins() if each != entry],
    )
    return {
        entry.file: hunspell.dictionary(job, *([] if own else [_mark(job.tag)])),
        f"scribus-{job.tag}-README.txt": readme.encode(),
    }


def _mark(tag: str) -> str:
    return f"Really {tag}"


def _free_stand_in(tag: str, folder: Path) -> Entry:
    """The one that this language has in `folder` already, or else one that no other has."""
    taken = [each for each in stand_ins() if (folder / each.file).is_file()]
    line = f"% {_mark(tag)}".encode()
    ours = [each for each in taken if line in (folder / each.file).read_bytes().splitlines()]
    if usable := ours + [each for each in stand_ins() if each not in taken]:
        return usable[0]
    raise HyphenatorError(
        N_(
            "other languages have taken {files}; remove one, or choose another folder",
            files=", ".join(each.file for each in taken),
        ),
        folder,
    )


def _limits(job: Export, entry: Entry, is_own: bool) -> list[HyphenatorWarning]:
    limits = []
    if not is_own:
        limits.append(
            N_(
                "Scribus does not know {tag}, so give your text the language {language} there",
                tag=job.tag,
                language=entry.name,
            )
        )
    if entry.may_be_outranked:
        limits.append(
            N_(
                "if Scribus has its own dictionary for {language}, it may use that one; the "
                "README says what to do",
                language=entry.name,
            )
        )
    # libhyphen counts such a letter as one, and Scribus as two.
    if max("".join(job.language.patterns.lines), default="") > "\uffff":
        limits.append(
            N_(
                "Scribus misplaces a dictionary's breaks in this script; put soft hyphens into "
                "the text before you import it"
            )
        )
    return list(map(HyphenatorWarning, limits))
