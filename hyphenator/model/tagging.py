"""The same language under another tag."""

from dataclasses import replace

from .archive import Archive, json_bytes, seal
from .language import Language
from .learned import LearnedModel


def with_tag(language: Language, tag: str) -> Language:
    if language.tag == tag:
        return language
    if not isinstance(language, LearnedModel):
        return replace(language, tag=tag)
    archive = Archive(language.data, tag)
    header = json_bytes(archive.json("model.json") | {"language": tag})
    return LearnedModel(seal(archive.members() | {"model.json": header}), tag)
