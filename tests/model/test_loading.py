import random

import pytest

import hyphenator
from hyphenator.model.loading import shipped_dictionaries
from hyphenator.patterns.notation import letters_of


@pytest.mark.parametrize("tag", shipped_dictionaries())
def test_every_dictionary_of_pyphen_breaks_as_in_libhyphen(tag, libhyphen):
    patterns = hyphenator.load(tag)._language.patterns
    lines = [*patterns.lines, *(patterns.compounds.lines if patterns.compounds else ())]
    fragments = [
        each
        for line in lines
        if (each := letters_of(line).strip(".")) and not set(each) & set("'’-–.,\ufffdﬀﬁﬂﬃﬄﬅﬆ")
    ]
    chance = random.Random(0)
    words = ["".join(chance.choices(fragments, k=chance.randint(1, 5))) for _ in range(1500)]
    # In a word this short, libhyphen can overlook its own right minimum.
    words = [word for word in words if len(word) > patterns.right]
    assert patterns.breaks(words) == list(map(libhyphen(shipped_dictionaries()[tag]).breaks, words))


def test_two_levels_and_spelling_changes():
    assert "-".join(hyphenator.load("de").split("Donaudampfschiff")) == "Do-nau-dampf-schiff"
    assert hyphenator.load("hu").split("asszonnyal") == ["asszonnyal"]


def test_tex_exceptions(write):
    tex = write("hyph-xx.tex", "% note\n\\patterns{1b % 1c\n1l}\n\\hyphenation{Tab-le present}")
    bare = write("hyph-xx.pat.txt", "1b\n1l\n")
    write("hyph-xx.hyp.txt", "tab-le\n")
    for path in (tex, bare):
        assert hyphenator.load(path).hyphenate("table tables") == "tab\xadle ta\xadb\xadles"
