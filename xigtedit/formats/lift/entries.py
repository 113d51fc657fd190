"""Read one `<entry>`, and write it by patching its source, so that all else in it stays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from msgspec.structs import replace

from xigtedit.formats.lift.places import Attribute, Forms, Place, Within, new_element, with_children
from xigtedit.formats.xigt.markup import Markup, parse
from xigtedit.formats.xigt.new_markup import Verbatim, element
from xigtedit.formats.xigt.write import patched, source_of
from xigtedit.lexicon.entry import Allomorph, Entry, Example, Field, Origin, Part, Relation, Sense
from xigtedit.lexicon.merging import joined_texts
from xigtedit.model.igt import Element

P = TypeVar("P", bound=Part)


@dataclass(frozen=True)
class _Parts:
    tag: str
    kind: type[Part]

    def read(self, markup: Markup, source: str) -> tuple[Part, ...]:
        return tuple([_read(self.kind, c, source) for c in markup.children if c.tag == self.tag])

    def written(self, element: Element, old: Sequence[Part], new: Sequence[Part]) -> Element:
        children = [_written(part, self.tag) for part in new]
        if self.kind is Sense and any("order" in child.attributes for child in children):
            first = min(number(child.attributes.get("order", "1")) for child in children)
            numbered = enumerate(children, min(first, 1))
            children = [child.with_attributes({"order": str(at)}) for at, child in numbered]
        return with_children(element, [*filter(self.holds, element.children)], children)

    def holds(self, child: Element) -> bool:
        return child.tag == self.tag


def number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 10 else 0


_INCIDENTAL = ("dateModified", "order")
_MORPH_TYPE = Within("trait", Attribute("value"), {"name": "morph-type"})
_SHARED: dict[str, Place] = {
    "note": Within("note", Forms(), {"type": None}),
    "relations": _Parts("relation", Relation),
    "fields": _Parts("field", Field),
}
_PLACES: dict[type[Part], dict[str, Place]] = {
    Entry: {
        "created": Attribute("dateCreated"),
        "modified": Attribute("dateModified"),
        "deleted": Attribute("dateDeleted"),
        "id": Attribute("id"),
        "guid": Attribute("guid"),
        "homograph": Attribute("order", number),
        "forms": Within("lexical-unit", Forms()),
        "morph_type": _MORPH_TYPE,
        "citation": Within("citation", Forms()),
        "allomorphs": _Parts("variant", Allomorph),
        **_SHARED,
        "senses": _Parts("sense", Sense),
    },
    Sense: {
        "id": Attribute("id"),
        "word_class": Within("grammatical-info", Attribute("value")),
        "glosses": Forms("gloss"),
        "definitions": Within("definition", Forms()),
        "examples": _Parts("example", Example),
        **_SHARED,
        "subsenses": _Parts("subsense", Sense),
    },
    Allomorph: {"forms": Forms(), "morph_type": _MORPH_TYPE},
    Example: {
        "reference": Attribute("source"),
        "forms": Forms(),
        "translations": Within("translation", Forms()),
    },
    Relation: {"type": Attribute("type"), "target": Attribute("ref")},
    Field: {"name": Attribute("type"), "texts": Forms()},
}


def read_entry(source: str) -> Entry:
    return _read(Entry, parse(source), source)


def write_entry(entry: Entry, indent: str = "\n") -> str:
    """`indent` is the line break and the blanks before an entry that is new."""
    new = _written(entry, "entry")
    if not entry.origins:
        return element(new, "", indent)
    source = entry.origins[0].source
    return patched(source, _parsed(source), _element(_parsed(source), source), new)


def added_to(old: str, new: str) -> set[object]:
    """The texts and attributes that one source of an entry has and an earlier one lacks, apart
    from those that any edit may change."""

    def said(source: str) -> Iterator[object]:
        for found in _walk(_parsed(source)):
            yield from (p for p in found.attributes.items() if p[0] not in _INCIDENTAL)
            if text := (found.text or "").strip():
                yield text

    return {*said(new)} - {*said(old)}


def unshown(part: Part) -> Iterator[tuple[Markup, str]]:
    """The elements of a part that none of its values stands for, each with its source."""
    places = _PLACES[type(part)].values()
    for origin in part.origins:
        taken = set[int]()
        for child in _markup(origin).children:
            light = Element("", child.attributes, child.tag)
            place = next((place for place in places if place.holds(light)), None)
            if not place or id(place) in taken:
                yield child, origin.source
            elif isinstance(place, Within):
                taken.add(id(place))
                yield from ((own, origin.source) for own in child.children if own.tag != "form")


def _read(kind: type[P], markup: Markup, source: str) -> P:
    values = {name: place.read(markup, source) for name, place in _PLACES[kind].items()}
    return kind(origins=(Origin(source, markup.start),), **values)


def _written(part: Part, tag: str) -> Element:
    kind, places = type(part), _PLACES[type(part)]
    old, made = kind(), new_element(tag)
    if part.origins:
        markup, source = _markup(part.origins[0]), part.origins[0].source
        old, made = _read(kind, markup, source), _element(markup, source)
        if made.tag != tag:
            made = replace(made, key=new_element(tag).key, tag=tag)
    for name, place in places.items():
        if getattr(old, name) != getattr(part, name):
            made = place.written(made, getattr(old, name), getattr(part, name))
    for origin in part.origins[1:]:
        present = set(map(_outline, made.children))
        others = _element(_markup(origin), origin.source).children
        unshown = (c for c in others if not any(place.holds(c) for place in places.values()))
        for child in unshown:
            made = made if _outline(child) in present else _with_unshown(made, child)
    return made


def _with_unshown(parent: Element, child: Element) -> Element:
    """LIFT allows one note of each type, and one text in each language."""
    alike = (c for c in parent.children if (c.tag, c.type) == ("note", child.type))
    if child.tag == "note" and (own := next(alike, None)):
        old, more = (Forms().read(parse(text := _outline(c)), text) for c in (own, child))
        return with_children(parent, [own], [Forms().written(own, old, joined_texts(old, more))])
    return with_children(parent, (), [child])


_parsed = lru_cache(maxsize=8)(parse)


def _markup(origin: Origin) -> Markup:
    return next(found for found in _walk(_parsed(origin.source)) if found.start == origin.start)


def _walk(markup: Markup) -> Iterator[Markup]:
    yield markup
    for child in markup.children:
        yield from _walk(child)


def _element(markup: Markup, source: str) -> Element:
    """The key tells it from the elements of other entries, which it may come to stand beside."""
    key = f"{hash(source)}:{markup.start}"
    if markup.tag == "text" and markup.children:
        return Verbatim(key, markup.attributes, markup.tag, source_of(markup, source.encode()))
    children = tuple(_element(child, source) for child in markup.children)
    text = None if children or not (markup.text or "").strip() else markup.text
    return Element(key, markup.attributes, markup.tag, text, children)


def _outline(child: Element) -> str:
    return element(child, "", "")
