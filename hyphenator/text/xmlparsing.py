"""Parsing XML from users without fetching anything or expanding any entity."""

import re

from lxml import etree

from ..support.errors import HyphenatorError
from ..support.translation import N_

Element = etree._Element

_LARGEST_ENTITY = 100_000
_ENTITY = re.compile(r"""<!ENTITY\s+(?:%\s+)?([^\s%]+)\s+("[^"]*+"|'[^']*+')""")
_ENTITY_USE = re.compile(r"(?:[&%]|&#37;|&#38;)([^\s&%;#]+);")


def internal_entities(text: str, name: str) -> dict[str, str]:
    """The DTD's own entities by reference (`&name;`), once none of them is a bomb."""
    sizes: dict[str, int] = {}
    entities: dict[str, str] = {}
    for entity, quoted in _ENTITY.findall(text):
        sizes[entity] = len(quoted) + sum(
            sizes.get(used, 0) for used in _ENTITY_USE.findall(quoted)
        )
        if sizes[entity] > _LARGEST_ENTITY:
            raise HyphenatorError(
                N_(
                    "the entity {entity} expands past the limit of {limit:,} characters, like an "
                    "entity bomb; take it out of the DTD",
                    entity=entity,
                    limit=_LARGEST_ENTITY,
                ),
                name,
            )
        entities.setdefault(f"&{entity};", quoted[1:-1])
    return entities


def parse_xml(text: str, name: str) -> tuple[Element, dict[str, str]]:
    """The root element and the internal entities."""
    entities = internal_entities(text, name)
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, load_dtd=False, no_network=True, huge_tree=True
    )
    try:
        return etree.fromstring(text.lstrip().encode(), parser), entities
    except etree.XMLSyntaxError as error:
        cause = " ".join(str(error.msg).partition(", line")[0].split())
        if "depth" in cause:
            cause = N_("elements or entities are nested past the limit (2,048 levels of elements)")
        elif "amplification" in cause:
            cause = N_("its entities expand past the limit, like an entity bomb")
        raise HyphenatorError(
            N_("cannot be read as XML: {cause}; mend the file there", cause=cause),
            name,
            error.lineno,
        ) from None
