"""The other languages of a project's books: their dictionaries, and their passages."""

from collections.abc import Iterable, Sequence

from ..documents.languages import Passages, with_remembered
from ..model.language import OWN_LANGUAGE, Language
from ..model.loading import shipped_dictionary
from ..model.log import APP
from ..passages.national import national_for, nationals
from ..passages.telling import Found, name_of
from ..support.errors import HyphenatorError
from ..support.translation import N_, _
from ..text.tags import best_match, canonical
from .notices import Json, Remedy
from .project import Project
from .settings import Settings

_LONGEST_PASSAGE = 2000


def with_dictionaries(project: Project, tags: Iterable[str]) -> Settings:
    chosen = list(dict.fromkeys(map(canonical, tags)))
    for tag in chosen:
        shipped_dictionary(tag)
        if best_match(tag, [project.tag]) is not None:
            raise HyphenatorError(N_("{tag} is the project's own language", tag=tag))
    return {"other_languages": chosen}


def dictionaries(project: Project) -> list[str]:
    return list(project.settings.get("other_languages", ()))


def as_listed(project: Project, tag: str) -> str:
    """The dictionary for en calls itself en-US."""
    number = best_match(tag, used := dictionaries(project)) if tag else None
    return tag if number is None else used[number]


def set_dictionary(project: Project, tag: str, is_wanted: bool) -> Project:
    if is_wanted == (tag in dictionaries(project)):
        return project
    tags = [*(each for each in dictionaries(project) if each != tag), *[tag] * is_wanted]
    return project.after([], with_dictionaries(project, tags), APP).saved()


def set_all_languages(project: Project, keeps_all: bool) -> Project:
    (project := project.after([], {"all_languages": keeps_all}, APP)).learn()
    return project.saved()


def overrule(project: Project, passage: str, tag: str) -> Project:
    """`tag` is the project's own language, a national one, or empty for any other."""
    if tag not in (OWN_LANGUAGE, "", *nationals(), *dictionaries(project)):
        raise HyphenatorError(_("This language does not have that setting."))
    passage = " ".join(passage[:_LONGEST_PASSAGE].split())
    old = (f"{tag}:{text}" for tag, text in project.history.overruled if text.strip() != passage)
    return project.after([], {"passages": [*old, f"{tag}: {passage}"]}, APP).saved()


def passages_for(language: Language, by_spelling: bool = True) -> Passages:
    return Passages(with_remembered([language]), by_spelling)


def offer(project: Project, found: Found) -> list[Remedy]:
    """The request is sent again once the dictionary is the project's."""
    if not found.has_dictionary:
        return []
    label = _("Use the dictionary for {name}").format(name=found.name)
    return [Remedy(label, {"other_language": found.tag})]


def view(project: Project, seen: Sequence[str]) -> Json:
    """`seen` are the tags of the other languages in the passage that is shown."""
    left_out, used = () if project.fixed else project.basis.left_out, dictionaries(project)
    tags = dict.fromkeys([*(each.tag for each in left_out), *used, *filter(None, seen)])
    is_strict = project.settings.get("approved_only")
    shares = {each.tag: each.percent for each in left_out}
    return {
        "others": [
            {
                "tag": tag,
                "name": name_of(national.tag if (national := national_for(tag)) else tag),
                "percent": shares.get(tag),
                "is_used": tag in used,
                "has_dictionary": not is_strict and (tag in used or Found(tag, 0).has_dictionary),
            }
            for tag in tags
        ],
        "all_languages": bool(project.settings.get("all_languages")),
    }
