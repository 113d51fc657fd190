"""Write the aligned rows of an example as lines, in bands that are as wide as its page was."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from xigtedit.formats.office.positions import by_position
from xigtedit.formats.office.rows import Row, joined_affixes
from xigtedit.formats.office.signs import has_word_classes, share_columns
from xigtedit.formats.text.evidence import (
    BLANK,
    GLOSS_LINE,
    POS_LINE,
    abbreviates,
    abbreviations,
    are_alike,
    count,
)
from xigtedit.model.tokens import has_letter
from xigtedit.odin.line import Line

_MOST_ROWS = 8
_MARKS = "-=~"


def bands(rows: Sequence[Row]) -> list[list[Line]]:
    """Each has a row for the words, one for the glosses, and so on."""
    heights = [n for n in range(2, _MOST_ROWS) if not len(rows) % n]
    if named := sum(row.is_gloss for row in rows):
        heights = [n for n in heights if n * named == len(rows)]
    tables = [len(list(own)) for _, own in groupby(rows, lambda row: row.block)]
    if len(tables) > 1 and len(set(tables)) == 1 and tables[0] in heights:
        heights = tables[:1]
    if len(heights) > 1:
        heights.sort(key=lambda n: _faults(rows, n))
    height = heights[0] if heights else len(rows)
    found = [_lines(rows[at : at + height]) for at in range(0, len(rows), height)]
    if named:
        return found
    whole = [
        own[0].with_text(" ".join(line.text for line in own)) for own in zip(*found, strict=True)
    ]
    kinds = _kinds(whole)
    order = sorted(range(height), key=lambda at: kinds[at] == POS_LINE)
    return [[band[at]._replace(kind=kinds[at]) for at in order] for band in found]


def _kinds(lines: Sequence[Line]) -> list[str]:
    """Which is the gloss and which has word classes. A single band may be too short to tell."""
    kinds, rest = [line.kind for line in lines], list(range(1, len(lines)))
    if len(rest) > 1 and (tagged := [at for at in rest if has_word_classes(lines[at])]):
        kinds[tagged[-1]] = POS_LINE
        rest.remove(tagged[-1])
    if len(rest) > 1:
        rest = [at for at in rest if not are_alike(lines[0], lines[at])] or rest[-1:]
        most = max(abbreviations(lines[at]) for at in rest)
        rest = [at for at in rest if abbreviations(lines[at]) * 2 > most] or rest[-1:]
    for at in rest[:1]:
        kinds[at] = GLOSS_LINE
    return kinds


def _faults(rows: Sequence[Row], height: int) -> float:
    """How much speaks against bands of this height."""
    faults = 0.0
    for at, (upper, lower) in enumerate(pairwise(rows), 1):
        is_even = upper.count == lower.count or upper.size == lower.size
        if has_word_classes(lower.line):
            faults += 2 * (at % height < 2)  # they stand below the gloss
        elif at % height:
            has_gaps = at % height == 1 and share_columns(upper, lower)
            faults += 0 if is_even else 0.5 if has_gaps else 1.5
            # A band does not end in a second spelling of its words.
            faults += (
                at % height == height - 1 and upper.count > 1 and are_alike(upper.line, lower.line)
            )
        elif is_even and lower.count:
            # Nor does it begin with one, or with glosses.
            faults += are_alike(upper.line, lower.line) or (
                abbreviates(rows[at - height].line, lower.line)
                and not abbreviates(lower.line, rows[at + 1].line)
            )
    return faults


def _lines(rows: Sequence[Row]) -> list[Line]:
    if columns := _columns(rows):
        texts = ["\t".join(cell or BLANK for cell in row) for row in zip(*columns, strict=True)]
    elif not _are_even(row.line for row in rows) and _are_even(row.words for row in rows):
        texts = [" ".join(joined_affixes(row.line.text).split()) for row in rows]
    elif len(rows) == 2 and rows[0].count != rows[1].count and (placed := by_position(*rows)):
        texts = placed
    else:
        # Columns of spaces may still tell what stands under what, but not these tabs.
        is_tabbed = any(len(row.filled) > 1 for row in rows)
        texts = [" ".join(row.line.text.split()) if is_tabbed else row.line.text for row in rows]
    return [row.line.with_text(text) for row, text in zip(rows, texts, strict=True)]


def _are_even(lines: Iterable[Line]) -> bool:
    return len(set(map(count, lines))) == 1


def _columns(rows: Sequence[Row]) -> list[list[str]]:
    """The cells of each word. Nothing, if only counting can tell what stands under what."""
    grid = _grid(rows)
    columns: list[list[str]] = []
    # If any cell is divided, the columns are words, and a clitic that stands apart is one too.
    are_morphemes = not any(re.search(r"\w[-=]\w", cell) for row in grid[:-1][:2] for cell in row)
    for column in filter(any, zip(*grid, strict=True)):
        words = [cell.split() for cell in column]
        if len({len(own) for own in words}) == 1:
            parts = [list(part) for part in zip(*words, strict=True)]
        else:
            parts = [[" ".join(own) for own in words]]
        for part in parts:
            if columns and are_morphemes and (mark := _mark_between(columns[-1], part)):
                columns[-1] = [_join(a, b, mark) for a, b in zip(columns[-1], part, strict=True)]
            else:
                columns.append(part)
    is_aside = columns and not any(columns[-1][1:]) and re.match(r"[(\[].*[)\]]$", columns[-1][0])
    return [] if is_aside else columns


def _grid(rows: Sequence[Row]) -> list[list[str]]:
    is_table = all(row.is_in_table for row in rows)
    whole = [[cell.strip() for cell in row.cells] for row in rows]
    filled = [re.split(r"\s*\t\s*|  +", row.line.text.strip()) for row in rows]
    if is_table:
        width = max(map(len, whole))
        padded = [cells + [""] * (width - len(cells)) for cells in whole]
        return [row.filled for row in rows] if _is_grid([row.filled for row in rows]) else padded
    words = [row.line.text.split() for row in rows]
    is_loose = any(row.size > len(row.words.text.split()) for row in rows)
    if _is_grid(words) and _is_grid(whole) and _misfits(whole) < _misfits(words):
        return whole
    if _is_grid(words) and (_are_even(row.line for row in rows) or not is_loose):
        return words
    if not _are_even(row.line for row in rows) and _are_even(row.words for row in rows):
        return []
    if _is_grid(filled) and all(row.is_padded for row in rows) and _is_plausible(filled):
        return filled
    # People type tabs until a line looks right, and only a program types one for each word.
    unindented = [cells[next((n for n, c in enumerate(cells) if c), 0) :] for cells in whole]
    for grid in filter(_is_grid, (whole, unindented)):
        used = "".join("x" if any(column) else " " for column in zip(*grid, strict=True)).strip()
        is_close = " " not in used and 1 < len(used) <= len(filled[0]) + 1
        if (is_close or share_columns(rows[0], rows[1])) and _is_plausible(grid):
            return grid
    return []


def _is_grid(rows: Sequence[Sequence[str]]) -> bool:
    return len(set(map(len, rows))) == 1


def _misfits(grid: Sequence[Sequence[str]]) -> int:
    """In how many columns a word stands over or under a gap or a punctuation mark."""
    return sum(has_letter(a) != has_letter(b) for a, b in zip(grid[0], grid[-1], strict=True))


def _is_plausible(grid: Sequence[Sequence[str]]) -> bool:
    """Where each row has more words than the other in some column, a gap was left out."""
    pairs = [(len(a.split()), len(b.split())) for a, b in zip(grid[0], grid[-1], strict=True)]
    return not (any(a > b > 0 for a, b in pairs) and any(0 < a < b for a, b in pairs))


def _mark_between(left: list[str], right: list[str]) -> str:
    """The separator between two columns that are morphemes of one word.

    The first row that fills both tells. A row above it may have the word, over both columns.
    """
    at = next((at for at, cell in enumerate(right[:-1]) if cell), None)
    if at is None or not (left[at].strip(_MARKS) and right[at].strip(_MARKS)):
        return ""
    marks = [sign for sign in (right[at][0], left[at][-1]) if sign in _MARKS]
    return marks[0] if marks else "-" * bool(at and left[0])


def _join(left: str, right: str, mark: str) -> str:
    if not left or not right:
        return left + right
    return left.removesuffix(mark) + mark + right.removeprefix(mark)
