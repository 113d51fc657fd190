"""Read the sheets of a workbook, which have an example to a row or a word to a cell."""

from collections.abc import Iterable, Iterator

from xigtedit.errors import Refusal
from xigtedit.formats.office.content import Block, Table, plain
from xigtedit.formats.office.document import document_sentences
from xigtedit.formats.office.finding import examples_in
from xigtedit.formats.office.layouts import rows_of
from xigtedit.formats.office.tables import header_roles, table_sentences
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.table.columns import SPELLINGS
from xigtedit.model.texts import TEXT
from xigtedit.model.wording import quote

BY_ROW, BY_CELL = "an example to a row", "a word to a cell"
_ENOUGH_ROWS = 200


def workbook_sentences(reading: Reading, blocks: Iterable[Block]) -> Iterator[Sentence]:
    """Each of several sheets is a text. One without examples is skipped, unless all are so."""
    sheets = [block for block in blocks if isinstance(block, Table) and block.rows]
    layouts = [_layout(reading, sheet) for sheet in sheets]
    if sheets and not any(layouts):
        # Its columns can still be told by their content, or given their roles.
        largest = max(sheets, key=lambda sheet: len(sheet.rows))
        layouts = [BY_ROW * (_width(sheet) == _width(largest)) for sheet in sheets]
    if len(sheets) > 1:
        for at, sheet in enumerate(sheets):
            guess = "sentence" if layouts[at] else "ignore"
            role = reading.role(name := f"sheet {sheet.name}", guess, layouts[at])
            layouts[at] = "" if role == "ignore" else layouts[at] or BY_ROW
            if not layouts[at] and name not in reading.roles:
                reading.warn(
                    f"sheet {quote(sheet.name)}", "It seems to have no examples, and is skipped."
                )
    for sheet, layout in zip(sheets, layouts, strict=True):
        where = f"sheet {quote(sheet.name)}, " * (len(sheets) > 1)
        try:
            for sentence in _sentences(reading, sheet, layout, where) if layout else ():
                if sum(map(bool, layouts)) > 1 and not sentence.text_id:
                    sentence.attributes[TEXT] = sheet.name
                yield sentence
        except Refusal as refusal:
            raise Refusal(f"{where}{refusal}") from None


def _width(sheet: Table) -> int:
    return max(map(len, sheet.rows))


def _layout(reading: Reading, sheet: Table) -> str:
    roles = header_roles(reading, sheet)
    if len(roles) > 1 and roles & {*SPELLINGS} and not _has_examples_in_cells(sheet):
        return BY_ROW
    rows = rows_of([sheet._replace(rows=sheet.rows[:_ENOUGH_ROWS])])
    used = sum(own.end - own.start for own in examples_in(rows) if own.aligned)
    if used * 2 > len(rows):
        return BY_CELL
    return BY_ROW * ({"glosses", "translation"} <= roles)


def _has_examples_in_cells(sheet: Table) -> bool:
    """Whether most rows have a cell in which a gloss stands on the line below its words."""
    rows = list(filter(None, sheet.rows[:_ENOUGH_ROWS]))
    tall = ([c for c in row if "\n" in plain(c.blocks)] for row in rows)
    found = ((own for cell in row for own in examples_in(rows_of(cell.blocks))) for row in tall)
    return sum(any(own.aligned for own in row) for row in found) * 2 > len(rows)


def _sentences(reading: Reading, sheet: Table, layout: str, where: str) -> Iterator[Sentence]:
    if layout == BY_ROW:
        return table_sentences(reading, sheet, where)
    return document_sentences(reading, [sheet], f"{where}row")
