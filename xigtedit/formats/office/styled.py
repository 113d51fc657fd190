"""Read an example whose paragraph styles say what each row is, as those of our own export do."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from xigtedit.formats.office.rows import Row
from xigtedit.formats.text.evidence import BLANK, GLOSS_LINE, POS_LINE, ROW_LINE
from xigtedit.odin.line import Line

# In the order in which the reader of plain text takes them.
ALIGNED = ("words", "morphemes", "glosses", "pos", "row")
_KINDS = {"glosses": GLOSS_LINE, "pos": POS_LINE}


def styled_rows(rows: Sequence[Row], start: int) -> Sequence[Row]:
    """Those of the example that begins here, if it is one of these."""
    end = start
    while end < len(rows) and rows[end].source.role and (end == start or not rows[end].label):
        end += 1
    return rows[start:end] if all(row.is_in_table for row in rows[start:end]) else []


def styled_bands(rows: Sequence[Row]) -> Iterator[list[Line]]:
    """Each table is one."""
    for _, own in groupby(rows, lambda row: row.block):
        band = sorted(own, key=lambda row: ALIGNED.index(row.source.role))
        width = max(len(row.cells) for row in band)
        grid = [[cell.strip() for cell in row.cells] + [""] * width for row in band]
        used = [at for at in range(width) if any(cells[at] for cells in grid)]
        lines = [
            Line("\t".join(cells[at] or BLANK for at in used), ROW_LINE, (), (row.number,))
            for row, cells in zip(band, grid, strict=True)
        ]
        roles = [row.source.role for row in band]
        for role, kind in _KINDS.items():
            if role in roles[1:]:
                at = roles.index(role, 1)
                lines[at] = lines[at]._replace(kind=kind)
        if "glosses" not in roles[1:]:
            blank = Line("\t".join(BLANK * len(used)), GLOSS_LINE, (), lines[0].sources)
            lines.insert(max(1, sum(role in ALIGNED[:2] for role in roles)), blank)
        yield from [lines] * bool(used)
