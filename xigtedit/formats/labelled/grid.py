"""Pad lines whose cells are parted by tabs, so that each cell stands under its word or morpheme."""

import sys
from collections.abc import Sequence
from itertools import chain, zip_longest

from xigtedit.formats.labelled.lines import Line
from xigtedit.formats.leipzig import Warn
from xigtedit.formats.padding import Row, bundles, in_bytes
from xigtedit.formats.toolbox.columns import by_hyphens, under_words
from xigtedit.formats.toolbox.markers import WORD_GLOSS, WORD_POS, named_role


def in_columns(lines: Sequence[Line], warn: Warn) -> list[str]:
    """The texts of the lines of one bundle."""
    rows = [[cell.strip() for cell in line.text.split("\t")] for line in lines]
    named = (at for at, line in enumerate(lines) if named_role(line.marker) == "morphemes")
    divided = (at for at, cells in enumerate(rows) if len(by_hyphens(cells)) < len(cells))
    if (at := next(chain(named, divided), 0)) and _has_no_gaps(rows[0], rows[at]):
        upper = [n < at or x.marker in (WORD_GLOSS, WORD_POS) for n, x in enumerate(lines)]
        if not (rows := _spread(rows, upper, rows[at], warn)):
            return [" ".join(line.text.split()) for line in lines]
    columns = list(zip_longest(*rows, fillvalue=""))
    return next(bundles(columns, in_bytes, 2, sys.maxsize))


def _has_no_gaps(words: list[str], morphemes: list[str]) -> bool:
    """Whether the words follow each other directly, and leave no room for their morphemes."""
    return all(words[:-1]) and len(words) != len(morphemes)


def _spread(
    rows: list[list[str]], upper: list[bool], morphemes: list[str], warn: Warn
) -> list[list[str]]:
    """The rows that are `upper` have a cell for each word, and the others for each morpheme."""
    filled = [at for at, cell in enumerate(morphemes) if cell]
    words, parts = (
        Row.of(" ".join("".join(cell.split()) for cell in cells)) for cells in (rows[0], morphemes)
    )
    groups = under_words(words, parts, warn) or []
    by_word = [at for at, group in enumerate(groups) for at in [at, *[-1] * (len(group) - 1)]]
    by_morpheme = [at for group in groups for at in [filled[n] for n in group] or [-1]]
    spread = []
    for cells, is_upper in zip(rows, upper, strict=True):
        places = by_word if is_upper else by_morpheme
        if {at for at, cell in enumerate(cells) if cell} - set(places):
            return []
        spread.append([cells[at] if 0 <= at < len(cells) else "" for at in places])
    return spread
