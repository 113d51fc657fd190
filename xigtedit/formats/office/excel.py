"""The sheets of an Excel workbook, with each cell as it is shown."""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Xml

from xigtedit.formats.office.content import (
    EMPTY,
    FROM_ABOVE,
    FROM_LEFT,
    PLAIN,
    Cell,
    Looks,
    Paragraph,
    Table,
)
from xigtedit.formats.office.number_formats import BUILT_IN, shown
from xigtedit.formats.office.package import Package, attributes, child, integer, name_of
from xigtedit.formats.office.word_styles import looks_in, value

_ADDRESS = re.compile(r"([A-Z]{1,3})(\d{1,7})")
_ESCAPED = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")
# Excel has no small capitals, so people take a font that consists of them.
_CAPITAL_FONT = re.compile(r"\bSC\b|(?i:small ?caps?\b|\bcaps\b)")
_THREAD_NOTICE = re.compile(r"\A\[Threaded comment\].*?\nComment:", re.DOTALL)
# What a cell takes in memory, at the least.
_CELL_SIZE = 8

Runs = list[tuple[str, Looks | None]]


def sheets(data: bytes) -> Iterator[Table]:
    package = Package(data)
    part = package.related().get("officeDocument", "xl/workbook.xml")
    related, listed, is_from_1904 = package.related(part), [], False
    for element in package.elements(part, "sheet", "workbookPr"):
        given = attributes(element)
        is_from_1904 |= given.get("date1904") in ("1", "true")
        if given.get("id") in related:
            listed.append((given.get("name", ""), related[given["id"]]))
    workbook = _Workbook(package, related, is_from_1904)
    return (Table(workbook.rows(part), name) for name, part in listed)


class _Workbook:
    def __init__(self, package: Package, related: dict[str, str], is_from_1904: bool) -> None:
        self._package, self._is_from_1904 = package, is_from_1904
        shared = package.elements(related.get("sharedStrings", ""), "si")
        self._strings = dict(enumerate(map(_runs, shared)))
        self._styles: dict[int, tuple[str, Looks]] = {}
        codes, fonts = dict(BUILT_IN), dict[int, Looks]()
        for group in package.elements(related.get("styles", ""), "numFmts", "fonts", "cellXfs"):
            for at, element in enumerate(group):
                number = integer(element.get("numFmtId"))
                if name_of(element) == "numFmt":
                    codes[number] = element.get("formatCode", "")
                elif name_of(element) == "font":
                    fonts[at] = _looks(element)
                else:
                    font = fonts.get(integer(element.get("fontId")), PLAIN)
                    self._styles[at] = codes.get(number, ""), font

    def rows(self, part: str) -> list[list[Cell]]:
        rows, number = list[list[Cell]](), 0
        for element in self._package.elements(part, "row", "mergeCell"):
            if name_of(element) == "mergeCell":
                self._merge(rows, element.get("ref", ""), part)
                continue
            number, cells, column = max(number + 1, integer(element.get("r"))), list[Cell](), -1
            for own in element.iterchildren("{*}c"):
                address = _ADDRESS.match(own.get("r", ""))
                column = max(column + 1, _column(address[1]) if address else 0)
                if text := self._text(own):
                    self._package.unpacker.count(
                        len(text) + (column - len(cells)) * _CELL_SIZE, part
                    )
                    cells += [*[EMPTY] * (column - len(cells)), Cell([Paragraph(text)])]
            if cells:
                self._package.unpacker.count((number - len(rows)) * _CELL_SIZE, part)
                rows += [*[list[Cell]()] * (number - len(rows) - 1), cells]
        self._add_comments(rows, part)
        return rows

    def _add_comments(self, rows: list[list[Cell]], part: str) -> None:
        """A thread of comments is also stored as an old-fashioned one, behind a notice."""
        comments = self._package.related(part).get("comments", "")
        for comment in self._package.elements(comments, "comment"):
            address, text = _ADDRESS.match(comment.get("ref", "")), child(comment, "text")
            if (
                address
                and text is not None
                and any(row := rows[int(address[2]) - 1 : int(address[2])])
            ):
                said = _THREAD_NOTICE.sub("", "".join(piece for piece, _ in _runs(text)))
                at = min(_column(address[1]), len(row[0]) - 1)
                row[0][at] = row[0][at].with_note([Paragraph(said)])

    def _text(self, cell: Xml) -> str:
        code, font = self._styles.get(integer(cell.get("s")), ("", PLAIN))
        kind, stored = cell.get("t", "n"), cell.findtext("{*}v") or ""
        if kind in ("s", "inlineStr"):
            inline = child(cell, "is")
            runs = self._strings.get(integer(stored, -1), []) if inline is None else _runs(inline)
            return "".join((looks or font).shown(text) for text, looks in runs)
        if kind == "e" and (typed := cell.findtext("{*}f")) and stored == "#NAME?":
            # Excel took a suffix or a clitic, such as -mi or =ka, for a formula.
            return typed if typed.startswith(("-", "+")) else f"={typed}"
        if kind == "b":
            return "TRUE" if stored == "1" else "FALSE"
        return shown(stored, code, self._is_from_1904) if kind == "n" else _unescaped(stored)

    def _merge(self, rows: list[list[Cell]], area: str, part: str) -> None:
        if len(corners := _ADDRESS.findall(area)) != 2:
            return
        (left, top), (right, bottom) = ((_column(a), max(0, int(b) - 1)) for a, b in corners)
        for at in range(top, min(bottom + 1, len(rows))):
            self._package.unpacker.count((right + 1) * _CELL_SIZE, part)
            row = rows[at] = rows[at] + [EMPTY] * (right + 1 - len(rows[at]))
            if left <= right:
                first = row[left] if at == top else FROM_ABOVE
                row[left : right + 1] = [first, *[FROM_LEFT] * (right - left)]


def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**at for at, letter in enumerate(reversed(letters))) - 1


def _runs(string: Xml) -> Runs:
    """A run without looks has those of its cell."""
    runs: Runs = [(string.findtext("{*}t") or "", None)]
    for run in string.iterchildren("{*}r"):
        font = child(run, "rPr")
        runs.append((run.findtext("{*}t") or "", None if font is None else _looks(font)))
    return [(_unescaped(text), looks) for text, looks in runs if text]


def _looks(font: Xml) -> Looks:
    name = value(font, "rFont") or value(font, "name") or ""
    return Looks(True if _CAPITAL_FONT.search(name) else None).over(looks_in(font))


def _unescaped(text: str) -> str:
    text = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    return text.replace("\r\n", "\n").replace("\r", "\n")
