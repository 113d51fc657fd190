"""The kinds of place where LIFT keeps a value. Each reads it, and changes no more than it."""

import html
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Protocol, TypeVar

from msgspec.structs import replace

from xigtedit.formats.xigt.markup import Markup
from xigtedit.formats.xigt.new_markup import TEXT_ESCAPES, Verbatim, attribute_list
from xigtedit.formats.xigt.write import source_of
from xigtedit.lexicon.entry import Texts
from xigtedit.model.igt import Element

Child = TypeVar("Child", Markup, Element)

_numbers = count()
SEVERAL = "; "


class Place(Protocol):
    def read(self, markup: Markup, source: str) -> Any: ...

    def written(self, element: Element, old: Any, new: Any) -> Element: ...

    def holds(self, child: Element) -> bool:
        """Whether a child of the part's element is, or may be, this place."""


def new_element(tag: str, attributes: Mapping[str, str] = {}) -> Element:
    return Element(f"new{next(_numbers)}", attributes, tag)


def with_children(parent: Element, old: Iterable[Element], new: Iterable[Element]) -> Element:
    """The new ones take the places of the old, and any further ones follow the last of those.

    Without old ones they follow their like, which libxml2 needs to find the entry valid.
    """
    places, waiting, children = {child.key for child in old}, list(new)[::-1], []
    if waiting and not places:
        for like in [child for child in parent.children if child.tag == waiting[0].tag][-1:]:
            places.add(like.key)
            waiting.append(like)
    for child in parent.children:
        if child.key not in places:
            children.append(child)
            continue
        places.remove(child.key)
        while waiting:
            children.append(waiting.pop())
            if places:
                break
    return replace(parent, children=(*children, *waiting[::-1]))


@dataclass(frozen=True)
class Attribute:
    name: str
    kind: Callable[[str], object] = str

    def read(self, markup: Markup, source: str) -> object:
        return self.kind(markup.attributes.get(self.name, ""))

    def written(self, element: Element, old: object, new: object) -> Element:
        return element.with_attributes({self.name: str(new) if new else None})

    def holds(self, child: Element) -> bool:
        return False


@dataclass(frozen=True)
class Forms:
    """A child for each language. Several glosses in one language are one text, as in FLEx."""

    tag: str = "form"

    def read(self, markup: Markup, source: str) -> Texts:
        texts: dict[str, str] = {}
        for form in markup.children:
            if form.tag == self.tag and (text := _text(form, source)):
                lang = form.attributes.get("lang", "")
                texts[lang] = texts[lang] + SEVERAL + text if lang in texts else text
        return texts

    def written(self, element: Element, old: Texts, new: Texts) -> Element:
        for lang in {**old, **new}:
            if (text := new.get(lang, "")) != old.get(lang, ""):
                own = [c for c in filter(self.holds, element.children) if _lang(c) == lang]
                element = with_children(element, own, [self._form(own, lang, text)] * bool(text))
        return element

    def _form(self, old: list[Element], lang: str, text: str) -> Element:
        if old and any(child.tag != "text" for child in old[0].children):
            texts = [child for child in old[0].children if child.tag == "text"]
            return with_children(old[0], texts, [replace(new_element("text"), text=text)])
        start = self.tag + attribute_list(attributes := {"lang": lang})
        line = f"<{start}><text>{text.translate(TEXT_ESCAPES)}</text></{self.tag}>"
        return Verbatim(new_element("").key, attributes, self.tag, line)

    def holds(self, child: Element) -> bool:
        return child.tag == self.tag


@dataclass(frozen=True)
class Within:
    """A place in the first child that has this tag and these attributes; None for one it lacks."""

    tag: str
    place: Place
    having: Mapping[str, str | None] = field(default_factory=dict)

    def read(self, markup: Markup, source: str) -> object:
        return self.place.read(next(filter(self.holds, markup.children), _NOTHING), source)

    def written(self, element: Element, old: object, new: object) -> Element:
        own = [*filter(self.holds, element.children)][:1]
        blank = new_element(self.tag).with_attributes(self.having)
        child = self.place.written(own[0] if own else blank, old, new)
        stays = new or (child.children and not isinstance(self.place, Attribute))
        return with_children(element, own, [child] * bool(stays))

    def holds(self, child: Child) -> bool:
        return child.tag == self.tag and all(
            child.attributes.get(name) == value for name, value in self.having.items()
        )


_NOTHING = Markup("", {}, 0)


def _lang(form: Element) -> str:
    return form.attributes.get("lang", "")


def _text(form: Markup, source: str) -> str:
    """Spans, which mark a style or a link, are read as their plain text."""
    text = next((child for child in form.children if child.tag == "text"), form)
    if not text.children or text is form:
        return (text.text or "").strip()
    return html.unescape(re.sub(r"<[^>]*>", "", source_of(text, source.encode()))).strip()
