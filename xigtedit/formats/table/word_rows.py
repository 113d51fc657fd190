"""Gather the rows of a table that has one word a row."""

from collections.abc import Sequence

from xigtedit.formats.table.columns import Column
from xigtedit.formats.table.examples import BY_WORD, Cell
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.table.sheet import Row


def by_sentence(columns: Sequence[Column], body: Sequence[Row]) -> list[list[Row]]:
    """The rows of each sentence. Nothing, if the table is of another kind."""
    places = {column.role: at for at, column in enumerate(columns)}
    forms = places.get("words", places.get("morphemes"))
    if forms is None or "id" not in places:
        return []
    groups: list[list[Row]] = []
    for line, given in body:
        cells = [*map(one_line, given), *[""] * (len(columns) - len(given))]
        if not groups or cells[places["id"]] not in ("", groups[-1][0].cells[places["id"]]):
            groups.append([])
        groups[-1].append(Row(line, cells))
    spaced = sum(" " in row.cells[forms] for rows in groups for row in rows)
    is_named = groups and groups[0][0].cells[places["id"]]
    return groups if is_named and len(groups) * 1.5 <= len(body) >= spaced * 10 else []


def gathered(columns: Sequence[Column], rows: Sequence[Row]) -> dict[Column, Cell]:
    return {c: _cell(c, [row.cells[at] for row in rows]) for at, c in enumerate(columns)}


def _cell(column: Column, texts: list[str]) -> Cell:
    return texts if column.role in BY_WORD else " ".join(dict.fromkeys(filter(None, texts)))
