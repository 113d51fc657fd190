"""The paragraphs and tables of an OpenDocument text, or the sheets of a workbook."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lxml.etree import _Element as Xml

from xigtedit.errors import Refusal
from xigtedit.formats.office.content import (
    EMPTY,
    FROM_ABOVE,
    FROM_LEFT,
    PLAIN,
    ROLES_OF_STYLES,
    Block,
    Cell,
    Draft,
    Looks,
    Paragraph,
    Table,
    plain,
)
from xigtedit.formats.office.numbering import Level, Numbering
from xigtedit.formats.office.package import Package, attributes, child, integer, name_of

_CONTENT = "content.xml"
_DEFINITIONS = ("style", "default-style", "list-style")
_BLOCKS = ("p", "h", "list", "table-row", "frame")
# Deleted text is kept among the tracked changes.
_UNSEEN = (
    *("tracked-changes", "table-of-content", "alphabetical-index", "content-validations"),
    *("note-citation", "ruby-text", "number", "title", "desc", "binary-data", "annotation"),
)
_SIGNS = {"tab": "\t", "line-break": "\n"}
_POINTS = {"pt": 1, "in": 72, "cm": 28.35, "mm": 2.835}
_LENGTH = re.compile(r"(\d{1,3}(?:\.\d+)?)(pt|in|cm|mm)")
_WHITE = str.maketrans("\t\r\n", "   ")
# What a cell takes in memory, at the least.
_CELL_SIZE = 8


class _Style(NamedTuple):
    looks: Looks = PLAIN
    is_heading: bool = False
    is_indented: bool = False
    list_name: str = ""
    role: str = ""


def blocks(data: bytes) -> Iterator[Block]:
    package = Package(data)
    if any(True for _ in package.elements("META-INF/manifest.xml", "encryption-data")):
        raise Refusal("the file needs a password; save a copy without one")
    document = _Document(package)
    for definition in package.elements("styles.xml", *_DEFINITIONS):
        document.define(definition)
    return document.blocks(package.elements(_CONTENT, *_DEFINITIONS, *_BLOCKS, *_UNSEEN))


class _Document:
    def __init__(self, package: Package) -> None:
        self._unpacker = package.unpacker
        self._styles = defaultdict[str | None, _Style](_Style)
        self._tab = 36.0
        self._levels: dict[str, dict[int, Level]] = {}
        self._lists: dict[tuple[str, str | None], Numbering] = {}

    def define(self, element: Xml) -> None:
        given = attributes(element)
        name = given.get("name", "")
        if name_of(element) == "list-style":
            self._levels[name] = dict(map(_level, element.iter("{*}list-level-style-number")))
            return
        base = self._styles[given.get("parent-style-name")]
        layout = attributes(child(element, "paragraph-properties"))
        margin, tab = (
            layout.get("margin-left"),
            _LENGTH.fullmatch(layout.get("tab-stop-distance", "")),
        )
        if tab and not name:
            self._tab = float(tab[1]) * _POINTS[tab[2]]
        self._styles[name] = _Style(
            _looks(attributes(child(element, "text-properties"))).over(base.looks),
            base.is_heading or name.startswith(("Heading", "Title")),
            any(digit in margin for digit in "123456789") if margin else base.is_indented,
            given.get("list-style-name", base.list_name),
            ROLES_OF_STYLES.get(given.get("display-name", name), base.role),
        )

    def blocks(self, elements: Iterable[Xml], looks: Looks = PLAIN) -> Iterator[Block]:
        """The rows of tables come one by one, since a table may be long."""
        table, owner, blank = Table([]), None, 0
        for element in elements:
            name = name_of(element)
            parent = next(element.iterancestors("{*}table"), None) if name == "table-row" else None
            if parent is not owner:
                yield from [table] * bool(table.rows)
                table, owner, blank = Table([], _sheet_name(parent)), parent, 0
            if name == "table-row":
                times = max(1, integer(attributes(element).get("number-rows-repeated")))
                # A sheet ends in a million empty rows.
                if row := self._row(element, table.rows[-1] if table.rows else []):
                    self._count_repeats(row, times - 1, blank)
                    table.rows.extend([[]] * blank + [row] * times)
                blank = 0 if row else blank + times
            elif name in _DEFINITIONS:
                self.define(element)
            elif name in ("p", "h"):
                yield from self._paragraph(element, looks)
            elif name == "list":
                yield from self._list(element)
            elif name == "frame":
                yield from self._inside(element)
        yield from [table] * bool(table.rows)

    def _inside(self, element: Xml, looks: Looks = PLAIN) -> list[Block]:
        return list(self.blocks(_outermost(element), looks))

    def _count_repeats(self, cells: list[Cell], times: int, blank: int) -> None:
        size = times and sum(_CELL_SIZE + len(plain(cell.blocks)) for cell in cells)
        self._unpacker.count(size * times + blank * _CELL_SIZE, _CONTENT)

    def _row(self, row: Xml, above: list[Cell]) -> list[Cell]:
        """Without the empty cells at its end."""
        cells, blank, spanned = list[Cell](), 0, 0
        for element in row.iterchildren("{*}table-cell", "{*}covered-table-cell"):
            given = attributes(element)
            times = max(1, integer(given.get("number-columns-repeated")))
            if name_of(element) == "covered-table-cell":
                cell = FROM_LEFT if spanned > 0 or not above else FROM_ABOVE
                spanned -= times
            else:
                spanned = integer(given.get("number-columns-spanned"), 1) - 1
                cell = Cell(self._inside(element, self._styles[given.get("style-name")].looks))
                stored = given.get("string-value", given.get("value", given.get("date-value")))
                if stored and not cell.blocks:
                    cell = Cell([Paragraph(stored)])
                if (comment := child(element, "annotation")) is not None:
                    cell = cell.with_note(self._inside(comment))
            if cell == EMPTY:
                blank += times
                continue
            self._count_repeats([cell], times - 1, blank)
            cells += [EMPTY] * blank + [cell] * times
            blank = 0
        return cells

    def _list(
        self, element: Xml, name: str = "", level: int = 0, counts: Numbering | None = None
    ) -> Iterator[Block]:
        given = attributes(element)
        first = attributes(next(element.iter("{*}p"), None)).get("style-name")
        name = given.get("style-name") or name or self._styles[first].list_name
        if counts is None:
            is_next = given.get("continue-numbering") == "true"
            key = ("style", name) if is_next else ("id", given.get("continue-list", ""))
            counts = self._lists.get(key) or Numbering()
            self._lists["style", name] = self._lists["id", given.get("id")] = counts
        for item in element:
            if start := attributes(item).get("start-value"):
                counts.restart(level, integer(start))
            for at, part in enumerate(_outermost(item)):
                if name_of(part) == "list":
                    yield from self._list(part, name, level + 1, counts)
                elif not at and name_of(item) == "list-item" and name_of(part) in ("p", "h"):
                    label = counts.next_label(level, self._levels.get(name, {}))
                    yield from self._paragraph(part, Looks(), label)
                else:
                    yield from self.blocks([part])

    def _paragraph(self, element: Xml, looks: Looks, label: str = "") -> Iterator[Block]:
        style, draft = self._styles[attributes(element).get("style-name")], Draft([label])
        self._add(element, style.looks.over(looks), draft)
        return draft.blocks(
            style.is_heading or name_of(element) == "h", style.is_indented, self._tab, style.role
        )

    def _add(self, parent: Xml, looks: Looks, draft: Draft) -> None:
        draft.parts.append(looks.shown((parent.text or "").translate(_WHITE)))
        for element in parent:
            name, given = name_of(element), attributes(element)
            if name in _SIGNS:
                draft.parts.append(_SIGNS[name])
            elif name == "s":
                draft.parts.append(" " * min(integer(given.get("c"), 1), 200))
            elif name in ("note", "annotation"):
                draft.notes.append(self._inside(element))
            elif "anchor-type" in given or name == "frame":
                box = self._inside(element)
                if box and given.get("anchor-type") == "as-char":
                    draft.parts.append(Cell(box))
                elif box:
                    draft.boxes.append(box)
            elif name and name not in _UNSEEN:
                self._add(element, self._styles[given.get("style-name")].looks.over(looks), draft)
            draft.parts.append(looks.shown((element.tail or "").translate(_WHITE)))


def _sheet_name(table: Xml | None) -> str:
    book = None if table is None else table.getparent()
    is_sheet = book is not None and name_of(book) == "spreadsheet"
    return attributes(table).get("name", "") * is_sheet


def _outermost(parent: Xml) -> Iterator[Xml]:
    for element in parent:
        if name_of(element) in _BLOCKS:
            yield element
        elif name_of(element) not in _UNSEEN:
            yield from _outermost(element)


def _looks(given: dict[str, str]) -> Looks:
    cases = {given.get("font-variant"), given.get("text-transform")} - {None}
    place = None
    if height := given.get("text-position", "").partition(" ")[0]:
        is_lowered = height.startswith(("sub", "-"))
        place = "" if not height.strip("0%") else "lowered" if is_lowered else "raised"
    return Looks(
        bool(cases & {"small-caps", "uppercase"}) if cases else None,
        place,
        given["display"] == "none" if "display" in given else None,
        None if (line := given.get("text-line-through-style")) is None else line != "none",
    )


def _level(element: Xml) -> tuple[int, Level]:
    given = attributes(element)
    level, first = min(integer(given.get("level"), 1), 9), given.get("num-format", "").lower()
    shown = range(max(1, level - integer(given.get("display-levels"), 1) + 1), level + 1)
    numbers = ".".join(f"%{at}" for at in shown) * bool(first)
    pattern = given.get("num-prefix", "") + numbers + given.get("num-suffix", "")
    return level - 1, Level(pattern, first, integer(given.get("start-value"), 1))
