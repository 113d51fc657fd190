"""Count the items of automatic lists, whose numbers no document stores."""

import re
from collections.abc import Mapping
from typing import NamedTuple

_ROMAN = {"l": 50, "xl": 40, "x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}


class Level(NamedTuple):
    """In `pattern`, %1 is the number at the first level. `first` is 1, a or i, for the digits."""

    pattern: str = ""
    first: str = "1"
    start: int = 1


class Numbering:
    """The counts of one list. Its levels count from 0."""

    def __init__(self) -> None:
        self._counts: dict[int, int] = {}

    def restart(self, level: int, start: int) -> None:
        self._counts[level] = start - 1

    def next_label(self, level: int, levels: Mapping[int, Level]) -> str:
        """With the tab that follows it. A bullet has no label."""
        own = levels.get(level, Level())
        self._counts = {at: count for at, count in self._counts.items() if at <= level}
        self._counts[level] = self._counts.get(level, own.start - 1) + 1

        def number(found: re.Match[str]) -> str:
            shown = levels.get(at := int(found[1]) - 1, Level())
            return _written(self._counts.setdefault(at, shown.start), shown.first)

        label, count = re.subn(r"%(\d)", number, own.pattern[:100])
        return f"{label.strip()}\t" if count else ""


def _written(count: int, first: str) -> str:
    if first == "a" and 0 < count <= 26:
        return chr(ord("a") + count - 1)
    if first == "i" and 0 < count < 90:
        digits = ""
        for sign, value in _ROMAN.items():
            digits, count = digits + sign * (count // value), count % value
        return digits
    return str(count)
