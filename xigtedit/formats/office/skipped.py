"""Say what of a document is not imported, and above all what may have been an example."""

from collections.abc import Sequence
from itertools import pairwise

from xigtedit.formats.office.example import Found
from xigtedit.formats.office.habits import gaps
from xigtedit.formats.office.rows import Row
from xigtedit.formats.office.signs import (
    is_caption,
    is_glossed,
    is_numbered,
    is_quoted,
    is_reference,
)
from xigtedit.formats.reading import Reading
from xigtedit.model.wording import quote

PROSE = "text between examples"
_MOST_REMARKS = 20


def report_skipped(
    reading: Reading, rows: Sequence[Row], found: Sequence[Found], unit: str
) -> None:
    left = [[rows[at] for at in gap] for gap in gaps(rows, found)]
    doubtful = [row for gap in left for row in _doubtful(gap)]
    for row in doubtful[:_MOST_REMARKS]:
        text = " ".join(f"{row.label} {row.line.text}".split())
        reading.warn(
            f"{unit} {row.number}",
            f"{quote(text)} may be an example, but is not set as a sentence with its gloss or"
            " translation. It is skipped.",
        )
    if more := len(doubtful[_MOST_REMARKS:]):
        reading.warn("", f"{more:,} more that may be examples are skipped.")
    if PROSE in reading.guesses:
        count = sum(bool(row.filled) for gap in left for row in gap)
        reading.warn(
            "",
            f"The text between the examples is skipped: {count:,} line{'s' * (count > 1)}, from"
            f" {quote(reading.guesses[PROSE].sample)} on. To keep it, give “{PROSE}” the role of"
            " a note or a sentence.",
        )


def _doubtful(gap: Sequence[Row]) -> list[Row]:
    """The first row of each stretch that has an example's number, a gloss or a translation."""
    found, last = list[Row](), -3
    for at, (row, below) in enumerate(pairwise([*gap, None])):
        assert row
        is_counted = is_numbered(row.label) and not is_reference(row)
        is_short = bool(row.filled) and not row.line.text.endswith(":") and row.size < 20
        is_title = row.source.is_heading or is_caption(row.line)
        is_above = below is not None and not (below.is_apart or is_title)
        if below and is_above:
            is_translated = is_short and is_quoted(below.line) and below.size < 3 * row.size + 5
            is_above = is_translated or (is_glossed(row, below) and not row.is_in_table)
        if is_counted or is_above:
            found += [row] * (is_counted or at - last > 2)
            last = at
    return found
