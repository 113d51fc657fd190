"""How a source wrote a value: with which hyphens and spaces, and in how many cells."""

import re
from collections.abc import Sequence

from msgspec import Struct

_WORD = re.compile(r"([^\W_]+)")
_BREAK = "\0"
"""Stands between the values of two cells. No reader lets it into a value."""


class Spelling(Struct, array_like=True):
    """What differs between the words of a value: each gap's number, our text and the source's.

    It holds none of the words, so it still fits when one of them is corrected.
    """

    words: int
    gaps: list[tuple[int, str, str]]


def words_of(value: str) -> list[str]:
    return _WORD.findall(value)


def spelling_of(ours: str, theirs: Sequence[str]) -> Spelling | None:
    """None if the source's values do not have the same words."""
    mine, other = _WORD.split(ours), _WORD.split(_BREAK.join(theirs))
    if mine[1::2] != other[1::2]:
        return None
    gaps = enumerate(zip(mine[::2], other[::2], strict=True))
    return Spelling(len(mine) // 2, [(at, a, b) for at, (a, b) in gaps if a != b])


def spelled(value: str, spelling: Spelling) -> list[str]:
    """A value that has another number of words now keeps only what stood around it."""
    parts = _WORD.split(value)
    is_alike = len(parts) // 2 == spelling.words
    if value or not spelling.words:
        for at, ours, theirs in spelling.gaps:
            is_edge = at in (0, spelling.words) and spelling.words and len(parts) > 1
            if is_alike or (is_edge and _BREAK not in theirs):
                place = 2 * at if is_alike or not at else -1
                parts[place] = theirs if parts[place] == ours else parts[place]
    return "".join(parts).split(_BREAK)
