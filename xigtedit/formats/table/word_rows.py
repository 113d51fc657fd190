"""Gather the rows of a table that has one word a row."""

from collections.abc import Sequence

from xigtedit.formats.table.columns import Column
from xigtedit.formats.table.examples import BY_WORD, Cell
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.table.sheet import Row


def by_sentence(
    columns: Sequence[Column], body: Sequence[Row]
) -> list[tuple[int, dict[Column, Cell]]]:
    """The first line and the cells of each sentence. Nothing, if the table is of another kind."""
    places = {column.role: at for at, column in enumerate(columns)}
    forms = places.get("words", places.get("morphemes"))
    if forms is None or "id" not in places:
        return []
    groups: list[tuple[int, list[list[str]]]] = []
    for line, given in body:
        cells = [*map(one_line, given), *[""] * (len(columns) - len(given))]
        if not groups or cells[places["id"]] not in ("", groups[-1][1][0][places["id"]]):
            groups.append((line, []))
        groups[-1][1].append(cells)
    spaced = sum(" " in cells[forms] for _, rows in groups for cells in rows)
    is_named = groups and groups[0][1][0][places["id"]]
    if not is_named or len(groups) * 1.5 > len(body) or spaced * 10 > len(body):
        return []
    return [
        (line, {c: _cell(c, [cells[at] for cells in rows]) for at, c in enumerate(columns)})
        for line, rows in groups
    ]


def _cell(column: Column, texts: list[str]) -> Cell:
    return texts if column.role in BY_WORD else " ".join(dict.fromkeys(filter(None, texts)))
