"""Why text stays whole, and what to do about it. A plugin may have further causes of its own."""

from ..support.translation import N_

NOT_PROSE = N_(
    "most of the text stays whole, as it is code, markup or other text that is never edited; if it "
    "is running text, format it as ordinary paragraphs"
)
UNSELECTED = N_(
    "most of the text stays whole, as `--only` or `--skip` leaves it out; choose other parts, if "
    "you did not mean that"
)
CITED = N_(
    "most of the text stays whole, as a citation manager wrote it; unlink the citations in a copy, "
    "and hyphenate that"
)
HEADING = N_(
    "most of the text stays whole, as it is in headings; give it a body style, or leave out "
    "`--skip-headings`"
)
NO_LANGUAGE = N_(
    "most of the text stays whole, as it is marked as having no language; to hyphenate it all the "
    "same, add `--ignore-tags`"
)
OTHER_LANGUAGE = N_(
    "most of the text stays whole, as it is tagged {tags} and the models are for {offered}; if the "
    "tags are wrong, add `--ignore-tags`"
)
AUTO_HYPHENATION = N_(
    "automatic hyphenation is on in this document, so the program will add breaks of its own to "
    "ours; to turn it off, add `--stop-auto-hyphenation`"
)
ALREADY_BROKEN = N_(
    "most of the text has breaks already, and they were kept; to replace them, add `--redo`"
)
NOT_WORDS = N_(
    "most of the text stays whole, as its words touch digits or signs like _ = + / @; if a digit "
    "or sign is a letter in this language, learn again with `--letters`"
)
TOO_SHORT = N_("most of the text stays whole, as its words are too short; lower `--min-length`")
CAPITALISED = N_(
    "most of the text stays whole, as its words start with a capital; leave out "
    "`--skip-capitalised`"
)
LAST_WORD = N_(
    "most of the text stays whole, as its words end their paragraphs; leave out `--skip-last-word`"
)
UNAPPROVED = N_(
    "most of the text stays whole, as its words are not approved yet; answer `hyphenator proof`, "
    "or leave out `--approved-only`"
)
OTHER_SCRIPT = N_(
    "most of the text stays whole, as the model for {tag} does not know the script of words like "
    "{word}; use a model that was learned from text in that script"
)
MINIMUMS = N_(
    "most of the text stays whole, as a break needs {left} letters before it and {right} after it; "
    "lower `--left` or `--right`"
)
NO_PATTERN = N_(
    "most of the text stays whole, as the model for {tag} has no break for words like {word}; "
    "check that it is the model for this language, and that no exception keeps them whole"
)
