"""Break an example's columns into bands as wide as a page, since a table cannot wrap."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from xigtedit.formats.documents.example import Example

# All in points.
FONT_SIZE, NUMBER_WIDTH, TEXT_WIDTH, _GAP = 11, 38, 390, 8
_MOST_COLUMNS = 30


class Column(NamedTuple):
    cells: list[str]
    width: int


def _ems(char: str) -> float:
    """A generous guess, as the reader's font is unknown."""
    if unicodedata.category(char) in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(char) in "WF" or char in "mwMW@%—æœ":
        return 1
    if char in "ijlftr.,:;!'-()[] ":
        return 0.4
    return 0.72 if char.isupper() or not char.isascii() else 0.6


def bands(example: Example) -> Iterator[list[Column]]:
    band, used = list[Column](), 0
    for cells in example.columns():
        width = min(TEXT_WIDTH, _GAP + round(FONT_SIZE * max(sum(map(_ems, c)) for c in cells)))
        if band and (used + width > TEXT_WIDTH or len(band) == _MOST_COLUMNS):
            yield band
            band, used = [], 0
        band.append(Column(cells, width))
        used += width
    if band:
        yield band
