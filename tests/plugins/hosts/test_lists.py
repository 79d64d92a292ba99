from io import StringIO
from itertools import product

import pytest
from lxml import etree

import hyphenator
from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.text.spelling import Spelling

from ...helpers.machine import SAMPLES, shared
from ...helpers.models import toy_model

XLINGPAPER_DTD = """
<!ELEMENT word (#PCDATA)>
<!ELEMENT wordformingcharacter (#PCDATA)>
<!ELEMENT exceptions (wordformingcharacter*, word+)>
"""


def lines(path):
    return path.read_text("utf-8-sig").splitlines()


def test_a_plain_list_with_a_chosen_break(spanish, tmp_path):
    [path] = spanish.export("list", tmp_path, marker="·")
    assert {"pa·la·bra", "Es·cri·bie·ron", "y"} <= set(lines(path))


def test_words_come_from_the_named_files(spanish, tmp_path, write):
    source = write("paper.tex", r"\section{Pelota} \label{etiqueta} m\'aquina % comentario")
    [path] = spanish.export("list", tmp_path, words=source)
    assert lines(path) == ["má-qui-na", "Pe-lo-ta"]


def test_patterns_alone_have_no_words(english, tmp_path):
    with pytest.raises(HyphenatorError, match="`words`"):
        english.export("paratext", tmp_path)


def test_xlingpaper(tmp_path, write):
    model = toy_model("1t", spelling=Spelling(True, False, True, "<"))
    [path] = model.export("xlingpaper", tmp_path, words=write("w.txt", "Pata’ pata’ a<ata"))
    root = etree.parse(path).getroot()
    etree.DTD(StringIO(XLINGPAPER_DTD)).assertValid(root)
    assert root.tag == "exceptions"
    assert [each.text for each in root.iter("word")] == ["a<a-ta", "pa-ta’"]
    assert [each.text for each in root.iter("wordformingcharacter")] == list("'’ʼ<")


def test_a_new_paratext_list(spanish, tmp_path):
    [path] = spanish.export("paratext", tmp_path)
    assert path.read_bytes().startswith(b"\xef\xbb\xbf#Hyphenated Word List v2.0\r\n")
    assert {'SoftHyphen = "="', "pa=la=bra"} <= set(lines(path))


@pytest.mark.parametrize("sample", ["hyphenatedWords.txt", "hyphenatedWordsNHS.txt"])
@pytest.mark.filterwarnings("ignore:the list had breaks")
def test_merging_keeps_the_header_and_approved_entries(spanish, tmp_path, write, sample):
    path = write(
        "hyphenatedWords.txt",
        shared(f"wordlists/{sample}").read_bytes() + b"\n*pal=abra\nPalabra\n",
    )
    old = lines(path)
    spanish.export("paratext", tmp_path)
    new = lines(path)
    assert new[:7] == old[:7]
    assert sorted(line for line in new if line[0] == "*") == sorted(
        line for line in old if line[:1] == "*"
    )
    before, after = ({line.replace("=", "") for line in each[7:] if line} for each in (old, new))
    starred = {word[1:].lower() for word in before if word[0] == "*"}
    assert {word.lower() for word in before if word[0] not in "*#"} - starred <= after
    assert {"pe=lo=ta", "*pal=abra"} <= set(new)
    assert not {"pa=la=bra", "Pal=abra", "pal=abra"} & set(new)
    spanish.export("paratext", tmp_path)
    assert lines(path) == new


@pytest.mark.filterwarnings("ignore:the list had breaks")
def test_merging_follows_the_lists_own_marker_and_line_ends(tmp_path, write):
    path = write("hyphenatedWords.txt", 'SoftHyphen = "~"\n*pat~ata\nmat~a\n')
    toy_model("1t").export("paratext", tmp_path, words=write("w.txt", "Patata lata"))
    written = path.read_bytes().decode("utf-8-sig").removesuffix("\n").split("\n")
    assert written[0] == 'SoftHyphen = "~"'
    assert sorted(written[8:]) == ["*pat~ata", "la~ta", "ma~ta"]


def test_a_list_too_long_for_xlingpaper_is_reported(tmp_path, write):
    words = write("w.txt", " ".join(map("".join, product("ptkmnsaei", repeat=4))))
    with pytest.warns(HyphenatorWarning, match="6,561 words.*room for about 6,500"):
        toy_model("1t").export("xlingpaper", tmp_path, words=words)


@pytest.mark.parametrize("old_lines", [0, 1, 7, 8, 10])
def test_ptxprint_finds_every_word_after_the_eight_lines_it_skips(old_lines, tmp_path, write):
    header = [f"#Remark {number}" for number in range(old_lines)]
    if header:
        write("hyphenatedWords.txt", "\n\n".join([*header, "*ba=ta"]))
    words = write("w.txt", "bata lata mata")
    [path] = toy_model("1t").export("paratext", tmp_path, words=words)
    first = lines(path)
    assert first[:old_lines] == header
    assert [line.lstrip("*") for line in first[max(8, old_lines) :]] == ["ba=ta", "la=ta", "ma=ta"]
    toy_model("1t").export("paratext", tmp_path, words=words)
    assert lines(path) == first


def test_xlingpaper_gets_no_list_without_a_word_which_its_dtd_forbids(tmp_path, write):
    with pytest.raises(HyphenatorError, match="no words"):
        toy_model("1t").export("xlingpaper", tmp_path, words=write("w.txt", "12 34"))


def built(write, folder, *answers, more=""):
    """The word lines of the Paratext list that `build` leaves."""
    examples = write("answers.txt", "\n".join(["pe-lo-ta", *answers]))
    corpus = [SAMPLES / "corpus.txt", write("more.txt", f"carretera pelota campana {more}")]
    hyphenator.build(corpus, folder, lang="es", examples=examples)
    return lines(folder / "hyphenatedWords.txt")[8:]


def test_building_again_leaves_no_star_or_word_of_the_earlier_build(write, tmp_path):
    built(write, tmp_path / "out", "car-re-te-ra", "pa-lab-ra", more="mwanadamu")
    with pytest.warns(hyphenator.HyphenatorWarning, match="leaves out 1 that the project had"):
        again = built(write, tmp_path / "out", "ca-rre-te-ra")
    assert [line for line in again if line[0] == "*"] == ["*ca=rre=te=ra", "*pe=lo=ta"]
    assert again == built(write, tmp_path / "new", "ca-rre-te-ra")


@pytest.mark.parametrize(
    ("old", "new"), [(b"\r\ncam=pa=na", b"\r\n*camp=ana"), (b" pmr", b" pmr q1")]
)
def test_building_again_keeps_what_somebody_changed_in_the_list(write, tmp_path, old, new):
    built(write, tmp_path / "out")
    path = tmp_path / "out/hyphenatedWords.txt"
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new))
    for _ in range(2):
        built(write, tmp_path / "out")
        assert new in path.read_bytes()


@pytest.mark.filterwarnings("ignore:the list had breaks")
def test_an_export_keeps_the_stars_of_an_earlier_build(spanish, write, tmp_path):
    built(write, tmp_path / "out", "pa-lab-ra")
    [path] = spanish.export("paratext", tmp_path / "out")
    assert "*pa=lab=ra" in lines(path)
