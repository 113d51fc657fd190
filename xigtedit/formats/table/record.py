"""Take a table's conventions, and the cells of each example's rows, from the file."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from xigtedit.formats.source.saving import Saving
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table.cells import LANGUAGE, NOTHING, content_of
from xigtedit.formats.table.columns import Column
from xigtedit.formats.table.examples import language_from
from xigtedit.formats.table.printing import Printer, signs
from xigtedit.formats.table.shape import ROW, Place, TableShape
from xigtedit.formats.table.sheet import Row, WrittenRow, is_formula, naming_lines, unguarded

_SAMPLED = 300


class Sheet(NamedTuple):
    """A table as its file has it. `start` is the line of the header, or 0."""

    text: str
    saving: Saving
    delimiter: str
    rows: list[WrittenRow]
    start: int
    quote: str = '"'


class Records:
    """Fills in a `shape`, and gives the records in their order."""

    def __init__(self, shape: TableShape, columns: Sequence[Column], sheet: Sheet) -> None:
        shape.delimiter, shape.quote, shape.saving = sheet.delimiter, sheet.quote, sheet.saving
        shape.above, start = naming_lines(sheet.text), sheet.start
        rows = [row for row in sheet.rows if row.line > shape.above.count("\n")]
        self._shape, self._rows = shape, [row for row in rows if row.line > start]
        self._at, self._end = 0, "\n" * sheet.text.endswith("\n")
        header = next((row for row in rows if row.line == start), None)
        shape.above += "".join(self._text(row) + "\n" for row in rows if row.line < start)
        shape.header = self._text(header) if header else None
        body = [row for row in self._rows if any(row.cells)]
        body = body[:: len(body) // _SAMPLED + 1]
        shape.width = _most((len(row.cells) for row in body), len(columns))
        shape.columns = [self._place(own, at, body) for at, own in enumerate(columns)]
        empty = (text for row in body for cell, text in zip(*row[1:], strict=True) if not cell)
        shape.quotes_empty_cells = bool(_most(map(len, empty), 0))
        if sum(place.content == LANGUAGE for place in shape.columns) < 2:
            for place in shape.columns:
                place.part = ""
        self._printer = Printer(shape, guards=shape.is_guarded)

    def _text(self, row: WrittenRow) -> str:
        return self._shape.delimiter.join(row.written)

    def _place(self, column: Column, at: int, body: Sequence[WrittenRow]) -> Place:
        own = [(r.cells[at], r.written[at]) for r in body if at < len(r.cells) and r.cells[at]]
        place, shape = Place(column.name, content_of(column)), self._shape
        plain = [text != cell for cell, text in own if not {shape.delimiter, *'"\n'} & {*cell}]
        place.is_quoted = sum(plain) * 2 > len(plain)
        if place.content.is_by_word:
            tabs = ["\t" in cell for cell, _ in own if len(cell.split()) > 1]
            place.gap = "\t" * (sum(tabs) * 2 > len(tabs))
        if place.content == LANGUAGE:
            codes = sum(not language_from(cell).name for cell, _ in own)
            place.part = "code" if codes * 2 > len(own) else "name"
        return place

    def by_word(self, groups: Sequence[Sequence[Row]]) -> None:
        """Note how the rows of a sentence's words hold what is the whole sentence's."""
        self._shape.is_by_word = True
        for at, place in enumerate(self._shape.columns):
            own = [[row.cells[at] for row in rows] for rows in groups[:_SAMPLED] if len(rows) > 1]
            votes = Counter(_spread(texts) for texts in own if any(texts))
            place.spread = next((spread for spread, _ in votes.most_common(1)), "first")

    def record(self, lines: Sequence[int]) -> list[Cell]:
        """The rows that begin on these lines, and any between them and the last example."""
        cells = []
        while self._at < len(self._rows) and (row := self._rows[self._at]).line <= lines[-1]:
            self._at += 1
            is_own = row.line in lines
            cells.append(self._row(row) if is_own else Cell("", "", {"written": self._text(row)}))
        return cells

    def finish(self) -> None:
        rest = "".join(f"\n{self._text(row)}" for row in self._rows[self._at :])
        self._shape.below = rest + self._end

    def _row(self, row: WrittenRow) -> Cell:
        shape, cells = self._shape, []
        for place, value, written in zip(shape.columns, row.cells, row.written, strict=False):
            cell = Cell(place.name, unguarded(value) if shape.is_guarded else value)
            if place.content == NOTHING or not value.strip():
                cell.value = ""
                if written != self._printer.cell(place, cell):
                    cell.attributes = {"written": written}
            else:
                if is_formula(value) and "csv" in shape.formats:
                    cell.attributes["signs"] = signs(value)
                if written != self._printer.cell(place, cell):
                    before, _, after = written.partition(written.strip(" "))
                    cell.attributes["quotes"] = "none" if written == value else f"{before}|{after}"
            cells += [cell] * bool(cell.value or cell.attributes)
        width = {"width": str(len(row.cells))} if len(row.cells) != shape.width else {}
        return Cell(ROW, "", width, cells)


def _most(values: Iterable[int], default: int) -> int:
    return next((value for value, _ in Counter(values).most_common(1)), default)


def _spread(texts: list[str]) -> Literal["first", "each", "pieces"]:
    return "each" if len(set(texts)) == 1 else "pieces" if any(texts[1:]) else "first"
