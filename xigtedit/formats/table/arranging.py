"""Give new rows their names, and put the rows that are no example back between the others."""

from xigtedit.formats.source.naming import Namer
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.table.shape import ASIDE, EMPTY, TableShape
from xigtedit.formats.writing import Writing
from xigtedit.model.wording import quote


def arranged(records: list[list[Cell]], shape: TableShape, writing: Writing) -> list[list[Cell]]:
    """An aside stands above its example, or if that is gone, below the one that it followed."""
    names, own = _named(records, shape), dict[str, int]()
    for at, record in enumerate(records):
        for cell in record:
            if cell.name == ASIDE:
                own.setdefault(cell.attributes.get("at", ""), at)
    following = {"": 0} | {name: at for at, name in enumerate(names, 1) if name}
    above: dict[int, list[str]] = {}
    for number, aside in enumerate(shape.asides):
        is_anchored = aside.after or not number
        place = own.get(str(number), following.get(aside.after) if is_anchored else None)
        if place is None or place == len(records):
            text = one_line(aside.text.replace(shape.delimiter, " "))
            writing.say(f"Not written: the row {quote(text)}, since no example beside it is.")
        else:
            above.setdefault(place, []).append(aside.text)
    result = []
    for at, record in enumerate(records):
        empty = [cell.attributes.get("written", "") for cell in record if cell.name == EMPTY]
        is_copy = at and names[at] == names[at - 1]
        usual = empty[0].split("\n")[:-1] if empty and not (is_copy and names[at]) else None
        texts = above.get(at, shape.between * bool(at) if usual is None else usual)
        rows = [cell for cell in record if cell.name not in (ASIDE, EMPTY)]
        result.append([*(Cell("", "", {"written": text}) for text in texts), *rows])
    return result


def _named(records: list[list[Cell]], shape: TableShape) -> list[str]:
    """Returns the names that they had."""
    namer, column, labels = shape.naming and Namer(shape.naming), shape.id_column, []
    for record in records:
        cells = [cell for row in record for cell in row.children if cell.name == column]
        labels.append(label := one_line(cells[0].value) if cells else "")
        if namer and (name := namer.name(label)) != label:
            for cell in cells:
                cell.value = name
    return labels
