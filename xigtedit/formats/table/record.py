"""Take a table's conventions, and the cells of each example's rows, from the file."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from xigtedit.formats.leipzig import with_punctuation
from xigtedit.formats.source.naming import naming_of
from xigtedit.formats.source.saving import Saving
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table.cells import (
    LANGUAGE,
    MORPHEME,
    MORPHEMES,
    NOTHING,
    TEXT,
    WORDS,
    content_of,
)
from xigtedit.formats.table.columns import Column
from xigtedit.formats.table.examples import language_from
from xigtedit.formats.table.printing import Printer, signs
from xigtedit.formats.table.shape import ASIDE, EMPTY, ROW, Aside, Place, TableShape
from xigtedit.formats.table.sheet import (
    WrittenRow,
    filled,
    is_formula,
    naming_lines,
    unguarded,
)
from xigtedit.formats.table.word_rows import Words
from xigtedit.model.tokens import SEPARATORS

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
        shape.quotes_empty_cells = bool(_most((text.count('"') for text in empty), 0))
        if sum(place.content == LANGUAGE for place in shape.columns) < 2:
            for place in shape.columns:
                place.part = ""
        self._describe_quotes()
        self._describe_punctuation(body)
        self._printer, self._names = Printer(shape, guards=shape.is_guarded), list[str]()

    def _describe_quotes(self) -> None:
        """Programs that write tabs often quote nothing, and then take no quotes away."""
        shape = self._shape
        own = (pair for row in self._rows for pair in zip(*row[1:], strict=True) if '"' in pair[1])
        votes = Counter(cell != text for cell, text in own)
        shape.quotes_quotes = bool(votes[True] or not (votes[False] or shape.delimiter == "\t"))

    def _describe_punctuation(self, body: Sequence[WrittenRow]) -> None:
        places = {place.content: at for at, place in enumerate(self._shape.columns)}
        if (at := places.get(MORPHEMES)) is None:
            return
        top, votes = places.get(TEXT, places.get(WORDS)), Counter[bool]()
        for row in body:
            if top is not None and len(row.cells) > max(at, top):
                text, line = row.cells[top].strip(), row.cells[at].strip()
                if line and (end := with_punctuation("a", text).partition("a")[2]):
                    votes[line.endswith(end)] += 1
        self._shape.columns[at].has_punctuation = top is None or votes[True] > votes[False]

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
            # Older CLDF writes a tab as \t.
            if sum("\\t" in cell for cell, _ in own) * 2 > len(own) and not any(tabs):
                place.gap = "\\t"
        if place.content == LANGUAGE:
            codes = sum(not language_from(cell).name for cell, _ in own)
            place.part = "code" if codes * 2 > len(own) else "name"
        return place

    def by_word(self, sentences: Sequence[Words]) -> None:
        """Note how the rows of a sentence, or of a word, hold what belongs to all of them."""
        self._shape.is_by_word = True
        for at, place in enumerate(self._shape.columns):
            groups = [rows for words in sentences[:_SAMPLED] for rows in words]
            if not place.content.is_by_word:
                groups = [[row for rows in words for row in rows] for words in sentences[:_SAMPLED]]
            own = [[row.cells[at] for row in rows] for rows in groups if len(rows) > 1]
            if place.content.level == MORPHEME:
                texts = (text for texts in own for text in texts)
                place.has_hyphens = (
                    sum(text != text.strip(SEPARATORS) for text in texts) > len(own) / 2
                )
            votes = Counter(_spread(texts) for texts in own if any(texts))
            place.spread = next((spread for spread, _ in votes.most_common(1)), "first")

    def record(self, lines: Sequence[int], name: str) -> list[Cell]:
        """The rows that begin on these lines, and any between them and the last example."""
        shape, above = self._shape, self._until(lines[0] - 1)
        texts, cells = list(map(self._text, above)), list[Cell]()
        if len(self._names) == 1 and not _is_filled(above):
            shape.between = texts
        if _is_filled(above):
            cells.append(Cell(ASIDE, "", {"at": str(len(shape.asides))}))
            shape.asides.append(Aside("\n".join(texts), "".join(self._names[-1:])))
        elif texts != shape.between:
            cells.append(_empty(texts))
        self._names.append(name)
        for row in self._until(lines[-1]):
            is_own = row.line in lines
            cells.append(self._row(row) if is_own else Cell("", "", {"written": self._text(row)}))
        return cells

    def _until(self, line: int) -> list[WrittenRow]:
        start = self._at
        while self._at < len(self._rows) and self._rows[self._at].line <= line:
            self._at += 1
        return self._rows[start : self._at]

    def finish(self) -> None:
        rest = "".join(f"\n{self._text(row)}" for row in self._rows[self._at :])
        self._shape.below = rest + self._end
        self._shape.naming = naming_of(self._names)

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


def _is_filled(rows: Iterable[WrittenRow]) -> bool:
    return any(filled(rows))


def _empty(texts: Sequence[str]) -> Cell:
    return Cell(EMPTY, "", {"written": "".join(f"{text}\n" for text in texts)})


def _most(values: Iterable[int], default: int) -> int:
    return next((value for value, _ in Counter(values).most_common(1)), default)


def _spread(texts: list[str]) -> Literal["first", "each", "pieces"]:
    return "each" if len(set(texts)) == 1 else "pieces" if any(texts[1:]) else "first"
