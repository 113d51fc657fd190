"""Give each annotation its id, and its parent or its time slots, within its tier's constraint."""

from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from xigtedit.formats.eaf import timing
from xigtedit.formats.eaf.hierarchy import Hierarchy
from xigtedit.formats.eaf.nesting import span_of
from xigtedit.formats.eaf.tiers import (
    ASSOCIATION,
    IN_TIME,
    INCLUDED,
    IRREGULAR,
    LEFT_OUT,
    by_tier,
    family,
    text_of,
)
from xigtedit.formats.eaf.timing import Span, Stated
from xigtedit.formats.sentence import END, START
from xigtedit.formats.source.shape import Cell

_INEXACT = "the exact times beside words or morphemes that have none"
_UNFIT = "times of words or morphemes that overlap or lie outside their sentence"


@dataclass(eq=False, slots=True)
class Slot:
    """One that is not aligned has `time` and `rank` only to keep it in order."""

    time: int
    is_aligned: bool = True
    rank: int = 0


class Entry(NamedTuple):
    id: str
    value: str
    attributes: dict[str, str]
    parent: str
    previous: str
    slots: tuple[Slot, Slot] | None


class _Frame(NamedTuple):
    """An annotation's slots, and the nearest times at or beyond them."""

    first: Slot
    last: Slot
    low: int
    high: int


class Placer:
    """`lose` is told of the cell under which times had to change."""

    def __init__(
        self, hierarchy: Hierarchy, linked: Container[str], lose: Callable[[Cell, str], None]
    ) -> None:
        self._tiers, self._linked, self._lose = hierarchy.tiers, linked, lose
        self._numbers, self._ranks = count(1), count(1)
        self.entries: dict[str, list[Entry]] = {}
        self.kept_ids: set[str] = set()
        self.last_number = 0

    def add(self, roots: list[Cell]) -> None:
        for cells in by_tier(roots).values():
            self._as_found(cells, None)

    def _entry(
        self, cell: Cell, frame: _Frame, parent: str = "", previous: str = ""
    ) -> tuple[str, int]:
        """Its id, and the latest time that it has inside."""
        id_ = cell.attributes.get("ANNOTATION_ID", "")
        if id_ and id_ not in self.kept_ids:
            self.kept_ids.add(id_)
        else:
            self.last_number = next(n for n in self._numbers if f"a{n}" not in self._linked)
            id_ = f"a{self.last_number}"
        entry = Entry(
            id_, text_of(cell), cell.attributes, parent, previous, None if parent else frame[:2]
        )
        self.entries.setdefault(cell.name, []).append(entry)
        latest = frame.low
        for name, cells in by_tier(cell.children).items() if cell.children else ():
            tier = self._tiers[name]
            is_as_found = any(IRREGULAR in own.attributes for own in cells)
            if not tier.is_timed:
                previous = ""
                for own in (
                    cells if is_as_found or tier.constraint != ASSOCIATION else _as_one(cells)
                ):
                    previous, time = self._entry(own, frame, id_, previous)
                    previous, latest = (
                        previous * (tier.constraint != ASSOCIATION),
                        max(latest, time),
                    )
            elif is_as_found:
                self._as_found(cells, frame)
            else:
                latest = max(latest, self._within(cell, cells, frame))
        return id_, latest

    def _as_found(self, cells: list[Cell], frame: _Frame | None) -> None:
        """Neighbours share a slot that has no time, and in a subdivision any."""
        shares = self._tiers[cells[0].name].constraint == IN_TIME
        last, (low, high) = frame.first if frame else None, frame[2:] if frame else (0, 0)
        for cell in cells:
            start, end = timing.stated(cell.attributes)
            low, top = span_of(cell) or (low if start is None else start, end or high)
            first = self._slot(start, low, last if shares or start is None else None, not frame)
            is_final = frame and shares and cell is cells[-1]
            last = self._slot(end, top, frame.last if frame and is_final else None, False)
            self._entry(cell, _Frame(first, last, low, top))
            if not last.is_aligned and not (frame and last is frame.last):
                last.rank = next(self._ranks)

    def _slot(self, time: int | None, near: int, beside: Slot | None, is_exact: bool) -> Slot:
        if beside and time == (beside.time if beside.is_aligned else None):
            if not is_exact or beside.time == near:
                return beside
        return Slot(near, False, next(self._ranks)) if time is None else Slot(time)

    def _size(self, cell: Cell) -> int:
        """The milliseconds that it takes, if all that must have times are to have them."""
        sizes = [1]
        for name, cells in by_tier(cell.children).items():
            if self._tiers[name].is_timed and not any(IRREGULAR in c.attributes for c in cells):
                if self._tiers[name].constraint == INCLUDED or self._need_times(cells):
                    sizes.append(sum(map(self._size, cells)))
        return max(sizes)

    def _need_times(self, cells: Iterable[Cell]) -> bool:
        """Whether annotations are included in them, at any depth."""
        for cell in cells:
            for name, own in by_tier(cell.children).items():
                if self._tiers[name].is_timed and not any(IRREGULAR in c.attributes for c in own):
                    if self._tiers[name].constraint == INCLUDED or self._need_times(own):
                        return True
        return False

    def _within(self, parent: Cell, cells: list[Cell], frame: _Frame) -> int:
        start, end = timing.stated(parent.attributes)
        bounds = min(frame.low, frame.low if start is None else start), max(frame.high, end or 0)
        if not _is_in_order(cells, bounds):
            # What the editor does not show is in both parts of a sentence that was split.
            cells = [own for own in cells if _is_shown(own) or _clip(own, bounds)]
            if len(cells) == 1 and not self._tiers[cells[0].name].unit:
                _clip(cells[0], bounds)  # and so is a note on the whole of it
        if not _is_in_order(cells, bounds):
            self._lose(parent, _UNFIT)
            for own in (inner for cell in cells for inner in family(cell)):
                own.attributes = {n: v for n, v in own.attributes.items() if n not in (START, END)}
        if not cells:
            return frame.low
        times = [timing.stated(cell.attributes) for cell in cells]
        is_included = self._tiers[cells[0].name].constraint != IN_TIME
        if is_included or self._need_times(cells):
            spans = timing.fitted(times, list(map(self._size, cells)), frame[2:])
            pairs = (
                pair for both in zip(times, spans, strict=True) for pair in zip(*both, strict=True)
            )
            if any(old not in (None, new) for old, new in pairs):
                self._lose(parent, _INEXACT)
            times = list(spans)
            if is_included:
                for cell, (a, b) in zip(cells, spans, strict=True):
                    self._entry(cell, _Frame(Slot(a), Slot(b), a, b))
                return spans[-1][1]
        return self._subdivide(parent, *_gapless(cells, times, frame), frame)

    def _subdivide(
        self, parent: Cell, cells: list[Cell], ends: list[int | None], frame: _Frame
    ) -> int:
        """A new part between two that meet gets a slot without a time, as it does in ELAN."""
        high, highs = frame.high, [frame.high]
        for at in reversed(range(len(cells) - 1)):
            if (end := ends[at]) is not None and frame.low < end < high:
                high = end
            elif end is not None:
                ends[at] = None
                self._lose(parent, _INEXACT)
            highs.append(high)
        first, low = frame.first, frame.low
        for cell, end, high in zip(cells, ends, reversed(highs), strict=True):
            last = frame.last if cell is cells[-1] else Slot(end or low, end is not None)
            low = self._entry(cell, _Frame(first, last, low, high))[1]
            if last is not frame.last:
                if not last.is_aligned:
                    last.time, last.rank = low, next(self._ranks)
                first, low = last, last.time
        return low


def _gapless(
    cells: list[Cell], times: list[Stated], frame: _Frame
) -> tuple[list[Cell], list[int | None]]:
    """The parts with a blank one in each gap, and where each ends."""
    parts, ends = list[Cell](), list[int | None]()
    edge = frame.low if frame.first.is_aligned else None
    for cell, (start, end) in zip(cells, times, strict=True):
        if start is not None and edge is not None and edge < start:
            parts.append(Cell(cell.name))
            ends.append(start)
        elif ends and edge is None:
            ends[-1] = start
        parts.append(cell)
        ends.append(edge := end)
    if edge is not None and edge < frame.high and frame.last.is_aligned:
        parts.append(Cell(cells[0].name))
        ends.append(None)
    return parts, ends


def _as_one(cells: list[Cell]) -> list[Cell]:
    if len(cells) < 2:
        return cells
    text = " ".join(filter(None, map(text_of, cells)))
    about = {name: value for name, value in cells[0].attributes.items() if name != LEFT_OUT}
    return [Cell(cells[0].name, text, about, [child for cell in cells for child in cell.children])]


def _is_in_order(cells: list[Cell], bounds: Span) -> bool:
    stated = (time for cell in cells for time in timing.stated(cell.attributes))
    times = [bounds[0], *(time for time in stated if time is not None), bounds[1]]
    return times == sorted(times)


def _is_shown(cell: Cell) -> bool:
    return any(inner.value.strip() for inner in family(cell))


def _clip(cell: Cell, bounds: Span) -> bool:
    """Cut it to the bounds. False if it is blank, or mostly beyond them."""
    start, end = timing.stated(cell.attributes)
    if start is None or end is None or not any(map(text_of, family(cell))):
        return any(map(text_of, family(cell)))
    cut = {START: str(max(start, bounds[0])), END: str(min(end, bounds[1]))}
    cell.attributes = cell.attributes | cut
    return 2 * bounds[0] <= start + end < 2 * bounds[1]
