"""Turn the cells of rows into the text of a table.

What the source did differently from its own conventions is in the cells' attributes: the `width`
of a row, the `quotes` of a cell, the `signs` of one that begins like a formula, and as it was
`written` a cell or a row that no IGT has anything of.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table.shape import ROW, Place, TableShape
from xigtedit.formats.table.sheet import guarded, is_formula, written_rows

_EMPTY = Cell("")


def signs(text: str) -> str:
    """Those that a formula could be made of."""
    return "".join(sorted(set(re.findall(r'[=+@&|!(")\\]', text))))


class Printer:
    """`delimiter` is given only if it is not the shape's. Without `guards`, no cell is guarded."""

    def __init__(self, shape: TableShape, delimiter: str = "", guards: bool = True) -> None:
        self._shape, self._guards = shape, guards
        self._delimiter = delimiter or shape.delimiter
        self.has_guarded = False

    def table(self, records: Sequence[list[Cell]], places: Sequence[Place]) -> Iterator[str]:
        """`places` are the columns to write: the source's, and any new ones."""
        shape, lines = self._shape, list[str]()
        added = [place for place in places if place.is_new or shape.is_new]
        if shape.header is not None:
            own = [self._as_written(shape.header)] * bool(shape.header)
            if added and own:
                count = len(
                    next(written_rows(shape.header, shape.delimiter, lambda *_: None)).cells
                )
                own += [""] * (len(places) - len(added) - count)
            own += [self.cell(place, Cell("", place.name)) for place in added]
            lines.append(self.line(own))
        width = len(places) if added else None
        lines += [self._row(row, places, width) for record in records for row in record]
        above = shape.above
        if self._delimiter != shape.delimiter:
            above = re.sub(r'(?i)\A\s*"?sep=.*\n', "", above)
        yield self._as_written(above)
        yield from ("\n" * bool(at) + line for at, line in enumerate(lines))
        yield self._as_written(shape.below)

    def _as_written(self, text: str) -> str:
        if self._delimiter == self._shape.delimiter:
            return text
        rows = written_rows(text, self._shape.delimiter, lambda *_: None)
        lines = (self._delimiter.join(map(self._enclosed, row.cells)) for row in rows)
        return "\n".join(lines) + "\n" * text.endswith("\n")

    def _row(self, row: Cell, places: Sequence[Place], width: int | None) -> str:
        if row.name != ROW:
            return self._as_written(row.attributes.get("written", ""))
        cells = {cell.name: cell for cell in row.children}
        if width is None:
            own = row.attributes.get("width", "")
            last = max((at for at, place in enumerate(places) if place.name in cells), default=0)
            width = max(last + 1, int(own[:6]) if own.isdecimal() else self._shape.width)
        return self.line(
            self.cell(place, cells.get(place.name, _EMPTY)) for place in places[:width]
        )

    def line(self, texts: Iterable[str]) -> str:
        line = self._delimiter.join(texts)
        return line.replace("\n", "\r") if self._shape.saving.inner_end else line

    def cell(self, place: Place, cell: Cell) -> str:
        shape, text, quotes = self._shape, self._guarded(cell), cell.attributes.get("quotes", "")
        if not text and "written" in cell.attributes:
            return self._as_written(cell.attributes["written"])
        if not text:
            return shape.quote * 2 * shape.quotes_empty_cells
        is_enclosed = len(text.strip()) > 1 and text.strip()[0] == text.strip()[-1] == shape.quote
        if quotes == "none" and not (self._delimiter in text or "\n" in text or is_enclosed):
            return text
        before, is_quoted, after = quotes.partition("|")
        text = self._enclosed(text, bool(is_quoted) or place.is_quoted)
        return before + text + after if is_quoted else text

    def _enclosed(self, text: str, is_always: bool = False) -> str:
        quote = self._shape.quote
        if not quote:
            return " ".join(text.replace(self._delimiter, " ").split("\n"))
        has_quote = quote in text if self._shape.quotes_quotes else text.lstrip()[:1] == quote
        if is_always or has_quote or self._delimiter in text or "\n" in text:
            return quote + text.replace(quote, quote * 2) + quote
        return text

    def _guarded(self, cell: Cell) -> str:
        """A cell of the source stays as it was, unless an edit gave it more of a formula."""
        text, own = cell.value, cell.attributes.get("signs")
        if not self._guards or (own is not None and set(signs(text)) <= set(own)):
            return text
        if self._shape.is_guarded:
            return guarded(text)
        self.has_guarded |= is_formula(text)
        return guarded(text) if is_formula(text) else text
