"""Hand a table that has one example a row to the reader of CSV files."""

import csv
import io
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from xigtedit.formats.office.content import Cell, Paragraph, Table, notes_in, plain
from xigtedit.formats.reading import Reading
from xigtedit.formats.renaming import renamed
from xigtedit.formats.sentence import NOTE, Sentence
from xigtedit.formats.tab import FORMATS as BY_WORD
from xigtedit.formats.table.columns import SPELLINGS, column
from xigtedit.formats.table.read import read
from xigtedit.model.wording import quote

_HEADER_WITHIN = 30


def header_roles(reading: Reading, table: Table) -> set[str]:
    """Those of the first rows' cells that name a column, in the row that has most."""
    chosen = {name.casefold(): role for name, role in reading.roles.items()}
    found = [set[str]()]
    for row in table.rows[:_HEADER_WITHIN]:
        names = [" ".join(plain(cell.blocks).split()) for cell in row[:200]]
        columns = [column(name) for name in names if 1 < len(name) < 60]
        roles = [chosen.get(c.name.casefold(), c.role * c.is_known) for c in columns]
        # The words of a gloss line may be “text” and “meaning” too, but hardly most of them.
        if len(found) == 1 or sum(map(bool, roles)) * 2 >= len(roles):
            found += [set(filter(None, roles))] * (len(roles) > 1)
    return max(found, key=len)


def has_header(reading: Reading, table: Table) -> bool:
    """Whether a table in a document lists sentences, and not affixes with their glosses."""
    blocks = (block for cell in table.rows[0] for block in cell.blocks) if table.rows else ()
    if any(isinstance(block, Paragraph) and block.role for block in blocks):
        return False
    roles = header_roles(reading, Table(table.rows[:2]))
    if "translation" in roles and not roles & {*SPELLINGS}:  # beside the name of a language
        cells = [plain(cell.blocks).strip() for row in table.rows[1:] for cell in row]
        return sum(" " in text for text in cells) > max(len(table.rows), len(cells) / 3)
    is_whole = "sentence" in roles or {"glosses", "translation"} <= roles
    return bool(roles & {*SPELLINGS} and roles & {"glosses", "translation"} and is_whole)


def table_sentences(reading: Reading, table: Table, where: str) -> Iterator[Sentence]:
    """`where` comes before the row, in the place of a remark."""
    lines = list(_lines(table.rows))
    starts = list(accumulate((line.count("\n") for line in lines), initial=1))
    own = replace(reading, data="".join(lines).encode(), name="sheet.csv", encoding="utf-8")
    by_word = BY_WORD[0]
    reader = by_word.read if by_word.read and by_word.detect(own) else read
    notes = {
        number: texts
        for number, row in enumerate(table.rows, 1)
        if (texts := list(notes_in(block for cell in row for block in cell.blocks)))
    }
    sentences = (found for found in reader(own) if isinstance(found, Sentence))
    for sentence in renamed(
        reading, sentences, lambda line, _: f"{where}row {bisect_right(starts, line)}"
    ):
        number = sentence.place.rpartition(" ")[2]
        for note in notes.pop(int(number), ()) if number.isdigit() else ():
            sentence.add(NOTE, note)
        yield sentence
    for at, texts in notes.items():
        reading.warn(f"{where}row {at}", f"The comment {quote(' '.join(texts))} is left out.")


def _lines(rows: Sequence[Sequence[Cell]]) -> Iterator[str]:
    """A cell that is merged downwards says the same of each of its rows."""
    width, above = max(map(len, rows), default=0), list[str]()
    for row in rows:
        texts = [plain(cell.blocks) for cell in row] + [""] * (width - len(row)) * bool(row)
        if any(texts):
            for at, cell in enumerate(row[: len(above)]):
                texts[at] = above[at] if cell.merged == "above" else texts[at]
            above = texts
        csv.writer(line := io.StringIO(), quoting=csv.QUOTE_ALL, lineterminator="\n").writerow(
            texts
        )
        yield line.getvalue()
