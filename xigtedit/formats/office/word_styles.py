"""The styles and the lists of a Word document."""

from collections import defaultdict
from typing import NamedTuple

from lxml.etree import _Element as Xml

from xigtedit.formats.office.content import ROLES_OF_STYLES, Looks
from xigtedit.formats.office.numbering import Level, Numbering
from xigtedit.formats.office.package import Package, attributes, child, integer, name_of

_PLACES = {"superscript": "raised", "subscript": "lowered"}
_FIRST = {"lowerLetter": "a", "upperLetter": "a", "lowerRoman": "i", "upperRoman": "i"}
_SWITCHES = {
    **dict.fromkeys(("smallCaps", "caps"), "caps"),
    **dict.fromkeys(("strike", "dstrike"), "strike"),
    "vanish": "vanish",
}
_BODY_LEVEL = 9


def value(parent: Xml | None, name: str) -> str | None:
    return attributes(child(parent, name)).get("val")


def looks_in(properties: Xml | None) -> Looks:
    """Of a run of text, in a document or a workbook."""
    place, switches = None, dict[str, bool]()
    for own in () if properties is None else properties:
        name = name_of(own)
        if name == "vertAlign":
            place = _PLACES.get(attributes(own).get("val", ""), "")
        elif kind := _SWITCHES.get(name):
            is_on = attributes(own).get("val") not in ("0", "false", "off")
            switches[kind] = switches.get(kind) or is_on
    return Looks(switches.get("caps"), place, switches.get("vanish"), switches.get("strike"))


class Style(NamedTuple):
    """None leaves a matter to the style beneath."""

    looks: Looks = Looks()
    outline: str | None = None
    indent: str | None = None
    list_id: str | None = None
    level: str | None = None
    role: str | None = None

    @classmethod
    def of(cls, paragraph: Xml | None, run: Xml | None = None) -> "Style":
        indent, listed = attributes(child(paragraph, "ind")), child(paragraph, "numPr")
        return cls(
            looks_in(run),
            value(paragraph, "outlineLvl"),
            indent.get("left", indent.get("start")),
            value(listed, "numId"),
            value(listed, "ilvl"),
        )

    def over(self, other: "Style") -> "Style":
        rest = (b if a is None else a for a, b in zip(self[1:], other[1:], strict=True))
        return Style(self.looks.over(other.looks), *rest)

    @property
    def is_heading(self) -> bool:
        return integer(self.outline, _BODY_LEVEL) < _BODY_LEVEL


def styles_in(package: Package, part: str) -> defaultdict[str | None, Style]:
    """By id, each with what it inherits."""
    stated: dict[str | None, tuple[Style, str | None]] = {}
    for element in package.elements(part, "style"):
        style = Style.of(child(element, "pPr"), child(element, "rPr"))
        name = value(element, "name") or ""
        style = style._replace(role=ROLES_OF_STYLES.get(name))
        if name.lower().startswith(("heading", "title", "toc ")):
            style = style._replace(outline="0")
        stated[attributes(element).get("styleId", "")] = style, value(element, "basedOn")
    styles = defaultdict[str | None, Style](Style)
    for id_, (style, base) in stated.items():
        for _ in range(20):  # styles may be based on each other in a circle
            if base in stated:
                style, base = style.over(stated[base][0]), stated[base][1]
        styles[id_] = style
    return styles


class Lists:
    """Lists that share a definition share its counts, though each may restart them once."""

    def __init__(self, package: Package, part: str) -> None:
        self._counts = defaultdict[str | None, Numbering](Numbering)
        self._lists: dict[str | None, tuple[str | None, dict[int, Level]]] = {}
        self._starts: dict[tuple[str | None, int], int] = {}
        defined: dict[str | None, dict[int, Level]] = {}
        links: dict[str | None, str] = {}
        for element in package.elements(part, "abstractNum", "num"):
            given = attributes(element)
            if name_of(element) == "abstractNum":
                id_ = given.get("abstractNumId")
                defined[id_] = defined[f"style {value(element, 'styleLink')}"] = _levels(element)
                if link := value(element, "numStyleLink"):
                    links[id_] = f"style {link}"
                continue
            base, id_ = value(element, "abstractNumId"), given.get("numId")
            self._lists[id_] = base, defined.get(links.get(base, base), {}) | _levels(element)
            for own in element.iterchildren("{*}lvlOverride"):
                if start := value(own, "startOverride"):
                    self._starts[id_, integer(attributes(own).get("ilvl"))] = integer(start)

    def next_label(self, style: Style) -> str:
        if style.list_id not in self._lists:
            return ""
        (base, levels), level = self._lists[style.list_id], integer(style.level)
        if (start := self._starts.pop((style.list_id, level), None)) is not None:
            self._counts[base].restart(level, start)
        return self._counts[base].next_label(level, levels)


def _levels(definition: Xml) -> dict[int, Level]:
    return {
        integer(attributes(level).get("ilvl")): Level(
            (value(level, "lvlText") or "") * (value(level, "numFmt") not in ("bullet", "none")),
            _FIRST.get(value(level, "numFmt") or "", "1"),
            integer(value(level, "start"), 1),
        )
        for level in definition.iter("{*}lvl")
    }
