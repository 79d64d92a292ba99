"""The same language under another tag."""

from copy import copy

from .archive import Archive, json_bytes, seal
from .language import Language
from .learned import LearnedModel


def with_tag(language: Language, tag: str) -> Language:
    if language.tag == tag:
        return language
    if not isinstance(language, LearnedModel):
        renamed = copy(language)
        renamed.tag = tag
        return renamed
    archive = Archive(language.data, tag)
    header = json_bytes(archive.json("model.json") | {"language": tag})
    model = LearnedModel(seal(archive.members() | {"model.json": header}), tag)
    model.answers = language.answers
    return model
