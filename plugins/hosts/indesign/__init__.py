"""The Hunspell dictionary in a folder for InDesign, with the steps to install it."""

from pathlib import Path

from hyphenator.hosts.export import Export, Guide
from hyphenator.support.templates import fill
from hyphenator.support.translation import N_
from hyphenator.text.tags import UNDETERMINED

from .. import hunspell

_UNKNOWN_COUNTRY = "ZZ"

FILES = ("hyph_{tag}.dic", "indesign-{tag}-README.txt", "indesign-{tag}.zip")
ADVICE = "For InDesign: unpack it, and follow the README inside. It has not been run in InDesign."
GUIDE = Guide(
    N_("InDesign dictionary"),
    (
        N_(
            "Unpack the file, and quit InDesign. You need an administrator's rights. These steps "
            "have not been run in InDesign."
        ),
        N_(
            "Find AdobeHunspellPlugin in the folder where InDesign is installed, and copy it to a "
            "safe place. To undo these steps, put that copy back.\n"
            "Resources/Dictionaries/LILO/Linguistics/Providers/Plugins2"
        ),
        N_(
            "Copy the folder {locale} among the plug-in's dictionaries. If one of that name is "
            "there, replace only each hyph_{locale}.dic in it. On macOS, right-click the plug-in "
            "and choose Show Package Contents.\n"
            "Windows: Dictionaries\nmacOS: Contents/SharedSupport/Dictionaries"
        ),
        N_(
            "Open the plug-in's Info.plist in a plain text editor. On macOS it is in Contents. "
            "Add this line to the list under HyphenationService, unless it is there:\n"
            "<string>{locale}</string>"
        ),
        N_(
            "On macOS, sign the changed plug-in, or InDesign may stop hyphenating in every "
            "language. In Terminal, type this and a space, drag the plug-in into the window, and "
            "press Return:\n{signing}"
        ),
        N_(
            "Start InDesign, and give your text the language. Under Preferences > Dictionary, its "
            "Hyphenation must be Hunspell."
        ),
        N_(
            "In the paragraph's Hyphenation settings, turn on Hyphenate. Set After First to at "
            "least {left} letters, and Before Last to at least {right}."
        ),
    ),
    is_zipped=True,
    fields=lambda tag: {"locale": locale_of(tag), "signing": "sudo codesign --force --sign -"},
)


def locale_of(tag: str) -> str:
    """InDesign wants a language and a country. A tag that names none gets its likeliest."""
    from babel.core import get_global
    from langcodes import Language, standardize_tag

    own, likely = Language.get(tag), get_global("likely_subtags")
    wider = standardize_tag(tag, macro=True).partition("-")[0]
    keys = (f"{wider}_{own.script}", own.language, wider) if own.language else ()
    guesses = [likely.get(key, "") for key in keys]
    regions = [own.territory or "", *(guess.rpartition("_")[2] for guess in guesses)]
    country = next(filter(str.isalpha, regions), _UNKNOWN_COUNTRY)
    return f"{own.language or UNDETERMINED}_{country}"


def export(job: Export, folder: Path) -> dict[str, bytes]:
    locale = locale_of(job.tag)
    readme = fill(__file__, "README.txt", remarks=job.remarks, steps=GUIDE.numbered(job))
    return {
        f"{locale}/hyph_{locale}.dic": hunspell.dictionary(job),
        f"indesign-{job.tag}-README.txt": readme.encode(),
    }
