import pytest

import hyphenator
from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.text.tags import best_match


def test_two_levels_and_spelling_changes():
    assert "-".join(hyphenator.load("de").split("Donaudampfschiff")) == "Do-nau-dampf-schiff"
    assert hyphenator.load("hu").split("asszonnyal") == ["asszonnyal"]


@pytest.mark.filterwarnings("ignore:.*minimums")
def test_tex_exceptions(write):
    tex = write("hyph-xx.tex", "% note\n\\patterns{1b % 1c\n1l}\n\\hyphenation{Tab-le present}")
    bare = write("hyph-xx.pat.txt", "1b\n1l\n")
    write("hyph-xx.hyp.txt", "tab-le\n")
    for path in (tex, bare):
        assert hyphenator.load(path).hyphenate("table tables") == "tab\xadle ta\xadb\xadles"


HEADER = "% hyphenmins:\n%   generation:\n%     left: 1\n%     right: 3\n"


def test_input_is_followed_within_the_folder(write):
    write("hyph-no.tex", "\\patterns{1b}\n\\endinput\n\\patterns{1l}")
    path = write("hyph-nb.tex", HEADER + "\\input hyph-no % note\n\\hyphenation{ab-abab}")
    assert hyphenator.load(path).hyphenate_words(["ababab", "abalaba"]) == ["ab-abab", "a-balaba"]
    for name, cause in [("../hyph-no.tex", "not in this file's folder"), ("a.tex", "itself")]:
        with pytest.raises(HyphenatorError, match=f"a.tex:2: .*{cause}"):
            hyphenator.load(write("sub/a.tex", f"\n\\input{{{name}}}"))


def test_patterns_made_by_macros_point_to_the_plain_list(write):
    with pytest.raises(HyphenatorError, match=r"macros.*hyph-eo\.pat\.txt"):
        hyphenator.load(write("hyph-eo.tex", "\\def\\adj#1{#1a.}\\patterns{1b \\adj{1k}}"))


@pytest.mark.parametrize("source", ["txt/hyph-xx.tex", "tex/hyph-xx.tex"])
def test_a_bare_list_takes_its_minimums_from_the_tex_file(write, source):
    path = write("txt/hyph-xx.pat.txt", "1b\n")
    with pytest.warns(HyphenatorWarning, match="2 and 2 are assumed"):
        assert hyphenator.load(path).split("ababa") == ["aba", "ba"]
    write(source, HEADER)
    assert hyphenator.load(path).split("ababa") == ["a", "baba"]


@pytest.mark.parametrize(
    ("wanted", "offered", "chosen"),
    [
        ("pt-PT", "pt-BR pt-PT", "pt-PT"),
        ("de-de", "de-CH de-DE", "de-DE"),
        ("es-ES", "es-MX es", "es"),
        ("sr-Latn-RS", "sr-RS sr-Latn", "sr-Latn"),
        ("no", "nn-NO nb-NO", "nb-NO"),
        ("spa", "en es", "es"),
    ],
)
def test_the_closest_tag(wanted, offered, chosen):
    assert offered.split()[best_match(wanted, offered.split())] == chosen


def test_norwegian_is_found_and_nynorsk_is_another_language():
    assert hyphenator.load("no").lang == "nb-NO"
    assert best_match("nn", ["nb"]) is None


@pytest.mark.parametrize(("tag", "text"), [("fr", "d’hommes aujourd’hui"), ("ca", "l’home d’anar")])
def test_the_modifier_apostrophe_is_an_apostrophe(tag, text):
    model = hyphenator.load(tag)
    assert model.hyphenate(text.replace("’", "ʼ")) == model.hyphenate(text).replace("’", "ʼ")


@pytest.mark.parametrize("name", ["hyph_es.dic", "hyph-es.pat.txt", "es.hyph"])
def test_an_empty_pattern_file_is_called_empty(cli, write, name):
    cli("split", "-m", write(name, " \n"), "casa").refused(name, "the file is empty")
