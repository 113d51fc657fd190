"""The paragraphs and tables of a Word document, as they read with all changes accepted."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from lxml.etree import _Element as Xml

from xigtedit.formats.office.content import (
    EMPTY,
    FROM_ABOVE,
    FROM_LEFT,
    Block,
    Cell,
    Draft,
    Looks,
    Table,
)
from xigtedit.formats.office.package import Package, attributes, child, integer, name_of
from xigtedit.formats.office.word_styles import Lists, Style, looks_in, styles_in, value

_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# A fallback says again, for older programs, what stands before it. `rt` is set above a word.
_UNSEEN = {"del", "moveFrom", "Fallback", "rt", "pPr", "rPr", "sdtPr"}
_NOTES = ("footnote", "endnote", "comment")
_MOST_COLUMNS = 64
_SYMBOL_FONT = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzDFGLPQSWÆ®¬«Þ¢Ö",
        "αβχδεφγηιϕκλμνοπθρστυϖωξψζΔΦΓΛΠΘΣΩ∅→←↔⇒′√",
        strict=True,
    )
)


@dataclass
class _Field:
    """`start` is where its result begins among the parts of the paragraph."""

    start: int
    code: str = ""
    is_code: bool = True


def blocks(data: bytes) -> Iterator[Block]:
    package = Package(data)
    part = package.related().get("officeDocument", "word/document.xml")
    return _Document(package, part).blocks(package.elements(part, "p", "tr"))


class _Document:
    def __init__(self, package: Package, part: str) -> None:
        related = package.related(part)
        self._styles = styles_in(package, related.get("styles", ""))
        self._lists = Lists(package, related.get("numbering", ""))
        stops = package.elements(related.get("settings", ""), "defaultTabStop")
        self._tab = max([integer(attributes(stop).get("val")) for stop in stops] or [720]) / 20
        self._fields, self._sequences = list[_Field](), Counter[str]()
        self._notes: dict[tuple[str, str | None], list[Block]] = {}
        for kind in _NOTES:
            for note in package.elements(related.get(f"{kind}s", ""), kind):
                self._notes[f"{kind}Reference", attributes(note).get("id")] = self._inside(note)

    def blocks(self, elements: Iterable[Xml]) -> Iterator[Block]:
        """Of paragraphs and the rows of tables, which come one by one since a table may be long."""
        table, owner, draft = Table([]), None, Draft()
        for element in elements:
            is_row = name_of(element) == "tr"
            parent = next(element.iterancestors("{*}tbl"), None) if is_row else None
            if table.rows and parent is not owner:
                yield table
                table = Table([])
            owner = parent
            if is_row:
                table.rows.extend(self._rows(element))
                continue
            properties = child(element, "pPr")
            style = Style.of(properties).over(self._styles[value(properties, "pStyle")])
            self._add(element, style.looks, draft)
            mark = child(properties, "rPr")
            # A paragraph whose end is deleted runs on into the next.
            if child(mark, "del") is None and child(mark, "moveFrom") is None:
                draft.parts.insert(0, self._lists.next_label(style))
                is_indented = integer(style.indent) > 0
                yield from draft.blocks(style.is_heading, is_indented, self._tab, style.role or "")
                draft, self._fields = Draft(), []
        yield from [table] if table.rows else draft.blocks() if any(draft.parts) else ()

    def _inside(self, element: Xml) -> list[Block]:
        return list(self.blocks(_outermost(element, "p", "tr")))

    def _rows(self, row: Xml) -> Iterator[list[Cell]]:
        properties = child(row, "trPr")
        if child(properties, "del") is not None:
            return
        cells = [EMPTY] * min(integer(value(properties, "gridBefore")), _MOST_COLUMNS)
        for cell in _outermost(row, "tc"):
            own = child(cell, "tcPr")
            is_covered = child(own, "vMerge") is not None and value(own, "vMerge") != "restart"
            cells.append(FROM_ABOVE if is_covered else Cell(self._inside(cell)))
            cells += [FROM_LEFT] * (min(integer(value(own, "gridSpan")), _MOST_COLUMNS) - 1)
        yield cells

    def _add(self, parent: Xml, looks: Looks, draft: Draft) -> None:
        for element in parent:
            name = name_of(element)
            if name == "r":
                self._add(element, self._looks(element).over(looks), draft)
            elif name == "t" or name in _SIGNS:
                if not any(field.is_code for field in self._fields):
                    draft.parts.append(looks.shown(_SIGNS.get(name) or element.text or ""))
            elif name == "sym":
                draft.parts.append(_symbol(attributes(element)))
            elif name in ("fldChar", "instrText", "fldSimple"):
                self._add_field(element, looks, draft)
            elif name.removesuffix("Reference") in _NOTES:
                draft.notes.append(self._notes.pop((name, attributes(element).get("id")), []))
            elif name == "txbxContent":
                fields, self._fields = self._fields, []
                box, self._fields = self._inside(element), fields
                if next(element.iterancestors("{*}inline"), None) is None:
                    draft.boxes.append(box)
                else:
                    draft.parts.append(Cell(box))
            elif name in ("m", "eqArr"):
                draft.parts.append(self._stack(element, looks))
            elif name == "oMathPara" and next(element.iter("{*}m", "{*}eqArr"), None) is None:
                continue  # a formula, which would be a jumble of its letters
            elif name not in _UNSEEN:
                self._add(element, looks, draft)

    def _looks(self, run: Xml) -> Looks:
        looks = Looks()
        for properties in run.iterchildren("{*}rPr"):
            looks = looks_in(properties).over(self._styles[value(properties, "rStyle")].looks)
        return looks

    def _stack(self, formula: Xml, looks: Looks) -> Cell:
        """The rows of a matrix, as which FLEx sets a word above its gloss."""
        found = list[Block]()
        for row in formula.iterchildren("{*}mr", "{*}e"):
            draft = Draft()
            for entry in row.iterchildren("{*}e") if name_of(row) == "mr" else [row]:
                draft.parts += ["\t"] * bool(draft.parts)
                self._add(entry, looks, draft)
            found += draft.blocks()
        return Cell(found)

    def _add_field(self, element: Xml, looks: Looks, draft: Draft) -> None:
        given, fields = attributes(element), self._fields
        if name_of(element) == "fldSimple":
            field = _Field(len(draft.parts), given.get("instr", ""))
            self._add(element, looks, draft)
            self._end_field(field, draft)
        elif given.get("fldCharType") == "begin":
            fields.append(_Field(len(draft.parts)))
        elif fields and given.get("fldCharType") == "end":
            self._end_field(fields.pop(), draft)
        elif fields and given.get("fldCharType") == "separate":
            fields[-1].is_code = False
        elif fields:
            fields[-1].code += element.text or ""

    def _end_field(self, field: _Field, draft: Draft) -> None:
        """Some fields that count do not store their number."""
        counting = re.match(r"\s*(SEQ +\S+|LISTNUM|AUTONUM)", field.code.upper())
        if counting and not any(draft.parts[field.start :]):
            self._sequences[counting[1]] += 1
            number = self._sequences[counting[1]]
            is_bracketed = "(" in draft.parts[-2:]
            draft.parts.append(str(number) if is_bracketed else f"({number})")


def _outermost(parent: Xml, *names: str) -> Iterator[Xml]:
    for element in parent:
        if name_of(element) in names:
            yield element
        elif name_of(element) not in _UNSEEN:
            yield from _outermost(element, *names)


def _symbol(given: dict[str, str]) -> str:
    if not re.fullmatch(r"(?i)(?!d[89a-f])[0-9a-f]{4}", code := given.get("char", "")):
        return ""
    sign = chr(int(code, 16))
    return _SYMBOL_FONT.get(chr(ord(sign) & 0xFF), sign) if given.get("font") == "Symbol" else sign
