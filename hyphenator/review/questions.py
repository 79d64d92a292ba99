"""The words that would teach a model most."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from ..model.learned import LearnedModel
from ..support.errors import HyphenatorError
from ..support.files import PathLike, recording_reads
from ..support.progress import note
from ..training.corpus import in_own_language, read_corpus
from ..training.stored import inputs_of
from .inspection import learner_of
from .options import ReviewOptions
from .selection import open_words, pool_for
from .sheets import Sheet, earlier_words, guessed, is_bare, way_back, write_sheet

_MOST_EXAMPLES = 2000  # more would not change what is in doubt
_FEWEST_TELLING = 10  # words. A speaker may well agree with fewer


def words_offered(model: LearnedModel, options: ReviewOptions) -> Mapping[str, int]:
    if not options.words:
        return model.written_words
    vocabulary = read_corpus(options.words, model.spelling.extra_letters, options.encoding)
    return in_own_language(vocabulary, model.tag).written(model.spelling)


def choose_words(model: LearnedModel, options: ReviewOptions) -> list[str]:
    """As they are written, without any that an example has answered."""
    model.require_letters("review")
    written = words_offered(model, options)
    data, learner = inputs_of(model).data, learner_of(model)
    spellings = open_words(model.answers, written, data.minimums)
    if not spellings:
        raise HyphenatorError(
            "no word is left to ask about; name a text with more words in `--from`"
        )
    chooser = learner.chooser(pool_for(data, list(spellings), options.count))
    chosen = chooser.choose(learner.weights, list(model.examples)[:_MOST_EXAMPLES], options.count)
    return [spellings[each.word] for each in chosen]


def is_untouched(model: LearnedModel, entries: Sequence[str]) -> bool:
    """Whether a bare list is just what `review` writes for this model."""
    words = [each.replace("-", "") for each in entries]
    if len(words) < _FEWEST_TELLING or guessed(model, words) != list(entries):
        return False
    with suppress(HyphenatorError):
        return choose_words(model, ReviewOptions(count=len(words))) == words
    return False


def write_review(
    model: LearnedModel,
    output: PathLike,
    options: ReviewOptions,
    choose: Callable[[LearnedModel, ReviewOptions], list[str]] = choose_words,
) -> None:
    """A page, a Word table or a list, by the file's name."""
    earlier = earlier_words(model, output, options.encoding)
    with recording_reads() as files:
        words = choose(model, options)
    write_sheet(model, Sheet(words), output, earlier, [*files, *model.inputs])
    told = [f"Chose {len(words):,} words.", way_back(model)]
    if (suffix := Path(output).suffix) and is_bare(model, Sheet(words), suffix):
        told.append("Every word in it will count as read, so delete those that were not.")
    note(" ".join(told))
