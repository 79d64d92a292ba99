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
        N_("Unpack the file. Its README says where each folder is."),
        N_(
            "Copy the folder {locale} among InDesign's dictionaries, and add {locale} to "
            "Info.plist as the README shows. You need an administrator's rights."
        ),
        N_(
            "Restart InDesign, and give your text the language. We have not run these steps in "
            "InDesign."
        ),
    ),
    is_zipped=True,
    fields=lambda tag: {"locale": locale_of(tag)},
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
    locale, patterns = locale_of(job.tag), job.language.patterns
    readme = fill(__file__, "README.txt", remarks=job.remarks, locale=locale, patterns=patterns)
    return {
        f"{locale}/hyph_{locale}.dic": hunspell.dictionary(job),
        f"indesign-{job.tag}-README.txt": readme.encode(),
    }
