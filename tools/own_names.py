"""Writes what each language calls itself. The installer lacks the 35 MB that this is read from."""

from pathlib import Path

from babel import Locale, localedata
from babel.core import get_cldr_version

TARGET = Path(__file__).parent.parent / "hyphenator/projects/own-names.txt"


def own_names() -> str:
    codes = sorted(each for each in localedata.locale_identifiers() if each.isalpha())
    names = ((code, Locale(code).languages.get(code)) for code in codes)
    head = (
        f"# From Unicode CLDR {get_cldr_version()} (Unicode License v3), by tools/own_names.py.\n"
    )
    return head + "".join(f"{code}\t{name}\n" for code, name in names if name and code != "root")


if __name__ == "__main__":
    TARGET.write_text(own_names(), "utf-8", newline="\n")
