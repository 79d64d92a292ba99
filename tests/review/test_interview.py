import re

import docx
import pytest

import hyphenator
from hyphenator import HyphenatorError, Interview
from hyphenator.boundaries.protocol import Pool
from hyphenator.text.spelling import Minimums

from ..helpers.machine import SAMPLES, run_command, shared
from ..helpers.models import words_of
from ..helpers.sheets import bare, read_to

CORPUS = SAMPLES / "corpus.txt"


def test_ask_answer_undo_and_finish(spanish, write):
    interview = Interview(CORPUS, lang="es")
    first = interview.ask()
    assert first == Interview(spanish).ask() == spanish.hyphenate(bare(first), "-")
    assert interview.guess("Barroso, sí") == "Bar-ro-so, sí" and interview.conventions == []
    for entry in ("pe-rro", "tie-rra", ["ca", "rre", "ta"]):
        interview.answer(entry)
    assert interview.guess("barroso") == "ba-rro-so"
    assert any(each.startswith("Doubled consonants") for each in interview.conventions)
    model = interview.finish()
    taught = hyphenator.learn(
        CORPUS, lang="es", examples=write("e.txt", "\n".join(interview.answers))
    )
    words = words_of(spanish)
    assert model.hyphenate_words(words) == taught.hyphenate_words(words)
    assert [interview.undo() for _ in range(4)] == ["carreta", "tierra", "perro", None]
    assert (interview.ask(), interview.guess("barroso")) == (first, "bar-ro-so")
    interview.skip()
    assert interview.ask() != first
    with pytest.raises(HyphenatorError, match="not one word"):
        interview.answer("dos pa-labras")


def test_it_asks_no_names_and_says_when_to_stop(write):
    text = CORPUS.read_text("utf-8") + " Schwartzkopf Bjornstrup Kwaztlu" * 50
    interview = Interview(write("c.txt", text), lang="es")
    assert not interview.is_settled
    for _ in range(20):
        assert interview.ask().islower()
        interview.answer(interview.ask())
    assert interview.is_settled and len(interview.answers) == 20


def test_a_slip_is_outvoted_and_asked_again(spanish):
    interview = Interview(spanish)
    interview.answer("pelo-ta")
    assert interview.guess("paloma") == "pa-lo-ma"
    for _ in range(2):
        assert not interview.is_repeating
        interview.answer(interview.ask())
    assert (interview.is_repeating, interview.ask()) == (True, "pelo-ta")
    interview.answer("pe-lo-ta")
    assert not interview.is_repeating and "pe-lo-ta" in interview.answers


@pytest.mark.parametrize("entry", ["cuando", "es-taba"])
def test_one_odd_example_changes_no_other_word(spanish, write, entry):
    model = hyphenator.learn(CORPUS, lang="es", examples=write("e.txt", entry))
    words = words_of(spanish)
    assert set(model.hyphenate_words(words)) - set(spanish.hyphenate_words(words)) == {entry}


def test_names_left_whole_are_exceptions(write):
    corpus = write("sw.txt", shared("corpora/sw.txt").read_text("utf-8")[:400_000])
    entries = ["Yesu", "Petro", "Yerusalemu", "wa-na-fun-zi"]
    before = hyphenator.learn(corpus, lang="sw")
    after = hyphenator.learn(corpus, lang="sw", examples=write("e.txt", "\n".join(entries)))
    entries += ["ka-ti-ka", "ka-ma", "mi-mi"]
    assert after.hyphenate_words(map(bare, entries)) == entries
    words = words_of(before)
    assert sum(map(str.__ne__, before.hyphenate_words(words), after.hyphenate_words(words))) < 100


def test_the_terminal(spanish_file, write):
    model = write("es.hyph", spanish_file.read_bytes())
    first = Interview(hyphenator.load(model)).ask()
    replies = f"otra\n?\n<\n{first.replace('-', '', 1)}\n\n.\n"
    done = run_command("review", "-m", model, input=replies.encode())
    assert done.returncode == 0 and b"another word" in done.stderr
    reviewed = hyphenator.load(model.with_name("es-reviewed.hyph"))
    assert reviewed.hyphenate(bare(first), "-") == first.replace("-", "", 1)
    assert reviewed.inspect()["examples"] == 2 and model.read_bytes() == spanish_file.read_bytes()


@pytest.mark.parametrize(
    ("topic", "together", "apart", "subject"),
    [
        ("vowel_pairs", "tea-tro", "ci-e-lo", "Two vowels"),
        ("doubled_letters", "pe-rro", "cal-le", "Doubled"),
        ("s_before_consonant", "pa-sta", "pas-ta", "An s"),
        ("stop_and_liquid", "pa-dre", "cab-ra", "Pairs like pr"),
        ("nasal_and_stop", "ca-mpo", "cam-po", "Pairs like mb"),
    ],
)
def test_a_stated_convention_is_followed_and_told(write, topic, together, apart, subject):
    for choice, entry, verb in (("together", together, "stay"), ("apart", apart, "divided")):
        alphabet = write("a.toml", f'[conventions]\n{topic} = "{choice}"')
        model = hyphenator.learn(CORPUS, lang="es", alphabet=alphabet)
        assert model.hyphenate(bare(entry), "-") == entry
        [sentence] = [each for each in model.inspect()["conventions"] if each.startswith(subject)]
        example = sentence.rpartition(" ")[2]
        assert verb in sentence and example == model.hyphenate(bare(example), "-")
        assert sentence in model.explain(bare(entry))


def test_compounds(write):
    parts = ["papel", "color", "animal", "escuela", "hombres", "imprenta", "mujer", "abuelo"]
    corpus = write(
        "c.txt",
        CORPUS.read_text("utf-8") + " ".join(parts * 9 + [a + b for a in parts for b in parts]),
    )
    for choice, entry in {"apart": "pa-pel-es-cue-la", "together": "pa-pe-les-cue-la"}.items():
        model = hyphenator.learn(
            corpus, lang="es", alphabet=write("a.toml", f'conventions.compounds = "{choice}"')
        )
        assert model.hyphenate("papelescuela", "-") == entry
        assert ("at the joint" in model.inspect()["conventions"][-1]) == (choice == "apart")


def test_the_word_table_goes_back_in(cli, spanish_file, tmp_path):
    path = tmp_path / "questions.docx"
    cli("review", "-m", spanish_file, "-n", 4, "-o", path)
    document = docx.Document(path)
    _, *rows = (row.cells for row in document.tables[0].rows)
    word = rows[0][0].text
    rows[0][1].text, rows[1][1].text = word[:3] + "–", ""
    run = rows[0][1].paragraphs[0].add_run(word[3:])._r
    tracked = run.makeelement(run.tag[:-1] + "ins")
    run.addprevious(tracked)
    tracked.append(run)
    document.save(path)
    cli("review", "-m", spanish_file, "-o", path).refused("corrections")
    model = hyphenator.learn(CORPUS, lang="es", examples=read_to(path))
    assert model.split(word) == [word[:3], word[3:]] and model.inspect()["examples"] == 3


def test_the_report_says_when_a_word_list_is_needed(tmp_path, write):
    for tag, is_unfit in (("en", True), ("fi", False)):
        entries = shared(f"panel/{tag}/reference.txt").read_text("utf-8").split()[:40]
        examples = write("e.txt", "\n".join(entries))
        hyphenator.build(
            shared(f"panel/{tag}/corpus.tsv"),
            tmp_path / tag,
            lang=tag,
            examples=examples,
            words=examples,
        )
        report = (tmp_path / tag / "report.html").read_text("utf-8")
        assert ("This language needs a word list" in report) == is_unfit
        assert (int(re.search(r"about (\d+) in 100", report)[1]) > 10) == is_unfit


def test_the_readmes_command_gives_correct_spanish():
    model = hyphenator.learn(CORPUS, lang="es", alphabet=SAMPLES / "spanish.toml")
    entries = "ca-lle ca-rre-te-ra pie-dra ma-dre igle-sia re-fle-xio-nó acei-te ciu-dad".split()
    assert model.hyphenate_words(map(bare, entries)) == entries


def test_a_question_is_worth_less_after_one_like_it(spanish):
    learner, words = spanish._language.syllabifier, ["palabra", "palabro"]
    pool = Pool(dict.fromkeys(words_of(spanish), 1), dict.fromkeys(words, 1), Minimums(2, 2))
    first, second = learner.chooser(pool).choose(learner.weights, [], 2)
    [alone] = learner.chooser(pool).choose(learner.weights, [], 1, barred=[first.word])
    assert second.word == alone.word and second.gain < 0.8 * alone.gain
