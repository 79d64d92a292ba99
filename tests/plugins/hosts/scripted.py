"""Models and texts on which the hosts that run our scripts must agree with `split`."""

import tempfile
import unicodedata
from functools import cache
from pathlib import Path

import hyphenator
from hyphenator.text.spelling import Spelling

from ...helpers.machine import SAMPLES
from ...helpers.models import toy_model

HOSTILE_CREDITS = {
    "name": 'Ñ "x" */ \\\n#panic() throw 1',
    "author": "A\u2028throw 2\r#panic()",
    "licence": "{{ x }} << y >>\x85#panic()",
}
_AWKWARD = """Patata PATATA (patata), ¿patata? patata-patata patata—patata patata2 pata_tata
    https://patata.example/patata patata@patata.example patata.patata patata/patata /patata
    patata/patata/patata patata-/patata (patata)/patata patata/pata2 patata=patata #patata
    pata'tata pata’tata pataʼtata 'tatata' ’tatata’ tata''tata pátátá pa\u0301ta\u0301ta\u0301
    a\u0301tata tatat\u0301 paﬁtaﬂata ﬁta pata\u200dtata pa\u2060tata patata\xa0patata
    TITITI TİTİTİ tıtıtı ΠΑΤΑΤΑΣ πατατας ta7ta7ta ta:ta:ta ta7t8tata ta^tata""".replace("\n", " ")
_TOY = "1t 1f 1π 1τ α2τας. ı2t a'1 '2t ７1 ７2ta７ :2t á2tá. .'ta2 2ta'."
_SPELLINGS = {
    "plain": Spelling(),
    "dotless": Spelling(dotless_i=True),
    "apostrophe inside": Spelling(apostrophe_inside=True),
    "apostrophe first": Spelling(apostrophe_inside=True, apostrophe_first=True),
    "apostrophe anywhere": Spelling(True, True, True),
    "extra letters": Spelling(extra_letters="7:^/"),
}
CASES = [*_SPELLINGS, "minimums", "learned", "en-US", "exceptions", "house"]


@cache
def case(name):
    """A model, and a text that tries it."""
    if name in _SPELLINGS:
        return toy_model(_TOY, spelling=_SPELLINGS[name]), _AWKWARD
    if name == "minimums":
        return toy_model("1t 1a", left=3, right=1), _AWKWARD
    if name == "learned":
        words = " ".join(sorted({*(SAMPLES / "corpus.txt").read_text("utf-8").split()}))
        text = f"{words} {unicodedata.normalize('NFD', words).upper()}"
        return hyphenator.learn(SAMPLES / "corpus.txt", lang="es"), text
    if name == "en-US":
        prose = (SAMPLES.parent / "LICENSE").read_text("utf-8").replace('"', "")
        return hyphenator.load("en-US"), f"{prose} {case('learned')[1]} {_AWKWARD}"
    if name == "house":
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "house.toml").write_text('whole = "komuni"\nprefixes = "prog"', "utf-8")
            return hyphenator.load("cs", house=Path(folder, "house.toml")), "komunikaci programem"
    with tempfile.TemporaryDirectory() as folder:
        listed = Path(folder, "mine.txt")
        listed.write_text("hyphenation\nbea-utif-ul\nrés-umés\nStau-bé-cken\nstaub-écken", "utf-8")
        model = hyphenator.load("en-US", exceptions=[listed])
    cased = "Staubécken staubécken STAUBÉCKEN Staube\u0301cken"
    return model, f"Hyphenation hyphenations BEAUTIFUL résumés re\u0301sume\u0301s {cased}"
