"""Splices, and the map of positions that a list of them makes."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from xigtedit.model.tokens import Range


class Splice(NamedTuple):
    """Replace `start:end` of the old text with `text`."""

    start: int
    end: int
    text: str

    @property
    def growth(self) -> int:
        return len(self.text) - (self.end - self.start)

    def shifted(self, by: int) -> "Splice":
        return self._replace(start=self.start + by, end=self.end + by)


class NewToken(Splice):
    """Text that is known to be a word or morpheme of its own, whatever it touches."""

    __slots__ = ()


KEPT, REPLACED, INSERTED, NEW_TOKEN = range(4)


class PositionMap:
    """A change from `old` to `new`, made by splices that are in order and do not overlap."""

    def __init__(self, old: str, splices: Sequence[Splice]) -> None:
        self.old = old
        self.splices = splices
        self._starts = [splice.start for splice in splices]
        self._ends = [splice.end for splice in splices]
        self._shifts = [0, *accumulate(splice.growth for splice in splices)]
        parts, origins, position = [], [], 0
        for splice in splices:
            start, end, text = splice
            parts += [old[position:start], text]
            inserted = NEW_TOKEN if isinstance(splice, NewToken) else INSERTED
            origin = REPLACED if start < end else inserted
            origins += [bytes([KEPT]) * (start - position), bytes([origin]) * len(text)]
            position = end
        self.new = "".join(parts) + old[position:]
        self.origins = b"".join(origins) + bytes([KEPT]) * (len(old) - position)
        """For each new character: KEPT, REPLACED, INSERTED or NEW_TOKEN."""

    def inner(self, start: int, end: int) -> Range:
        """Where a range now stands, leaving out what was inserted at its edges."""
        new_start = self._map(start, bisect_right(self._ends, start))
        return new_start, max(new_start, self._map(end, self._before(end)))

    def straddles(self, left: int, right: int) -> bool:
        """Whether one splice takes characters from before `left` and from after `right`."""
        index = bisect_right(self._ends, right)
        return index < len(self.splices) and self._starts[index] < left

    def within(self, start: int, end: int) -> list[Splice]:
        """The splices inside a range or at its edges, counted from its start."""
        nearby = self.splices[bisect_left(self._starts, start) : bisect_right(self._ends, end)]
        return [splice.shifted(-start) for splice in nearby]

    def _before(self, position: int) -> int:
        index = bisect_left(self._starts, position)
        return index - 1 if index and self._ends[index - 1] > position else index

    def _map(self, position: int, index: int) -> int:
        """Map a position that has `index` whole splices before it."""
        if index < len(self.splices) and self._starts[index] < position:
            start, _, text = self.splices[index]
            position = min(position, start + len(text))
        return position + self._shifts[index]
