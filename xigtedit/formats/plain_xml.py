"""XML elements without regard to namespaces, letter case or padding, and their writing."""

import re
from collections.abc import Mapping
from functools import lru_cache

from lxml import etree
from lxml.etree import _Element as Xml

from xigtedit.formats.sentence import meta
from xigtedit.formats.xml_parsing import line_of
from xigtedit.model.igt import Element
from xigtedit.model.limits import is_name, visible

__all__ = ["Xml"]

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_SCHEMA_HINT = "{http://www.w3.org/2001/XMLSchema-instance}"


def tag_of(element: Xml) -> str:
    return _local(str(element.tag))


@lru_cache(1024)
def _local(tag: str) -> str:
    return tag.rpartition("}")[2].lower()


def place_of(element: Xml) -> str:
    return f"line {line_of(element)}"


def attributes_of(element: Xml) -> dict[str, str]:
    """Those that say something, by their local names in lower case."""
    return {
        name.rpartition("}")[2].lower(): value.strip()
        for name, value in element.items()
        if value.strip() and not name.startswith(_SCHEMA_HINT)
    }


def text_of(element: Xml) -> str:
    """All the text inside, without the indentation between child elements."""
    if not len(element):
        return (element.text or "").strip()
    parts = [element.text or ""]
    for child in element:
        parts += ["".join(child.itertext()), child.tail or ""]
    return "".join(part for part in parts if part.strip() or "\n" not in part).strip()


def own_text(element: Xml) -> str:
    """The text that stands beside the children."""
    return " ".join(" ".join([element.text or "", *(c.tail or "" for c in element)]).split())


def one_line(text: str) -> str:
    return " ".join(filter(None, map(str.strip, text.split("\n"))))


def meta_attributes(attributes: Mapping[str, str]) -> dict[str, str]:
    """Renamed where a `<meta>` has its own use for the name, or cannot have it."""
    return {
        name
        if is_name(name) and name not in ("id", "type")
        else "x-" + re.sub(r"[^\w.-]", "-", name, flags=re.ASCII): value
        for name, value in attributes.items()
        if value
    }


def as_metas(element: Xml, shared: Mapping[str, str] | None = None) -> list[Element]:
    """An element that has no other place: a `<meta>` for each part of it that says something."""
    return [
        meta(
            tag_of(part), own_text(part), meta_attributes(attributes_of(part) | {**(shared or {})})
        )
        for part in element.iter()
        if own_text(part) or attributes_of(part)
    ]


def add_child(
    parent: Xml, tag: str, attributes: Mapping[str, str] | None = None, text: str = ""
) -> Xml:
    """Blank attributes are left out."""
    child = etree.SubElement(parent, tag)
    for name, value in (attributes or {}).items():
        if value:
            child.set(name, visible(value))
    child.text = visible(text) or None
    return child


def new_root(tag: str) -> Xml:
    return etree.Element(tag)


def serialized(root: Xml) -> str:
    return DECLARATION + etree.tostring(root, encoding="unicode", pretty_print=True)
