"""Hang the cells of records under their parents, on tiers where none overlap."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable

from xigtedit.formats.eaf import timing
from xigtedit.formats.eaf.hierarchy import Hierarchy
from xigtedit.formats.eaf.tiers import IRREGULAR, NEAR, UNDER, Voice, by_tier, family, text_of
from xigtedit.formats.eaf.timing import Span
from xigtedit.formats.evidence import pauses
from xigtedit.formats.sentence import END, START
from xigtedit.formats.source.shape import Cell


def span_of(cell: Cell) -> Span | None:
    """Its times, or else about when it is."""
    start, end = timing.stated(cell.attributes)
    if None in (start, end) and (near := cell.attributes.get(NEAR)):
        guesses = timing.stated(dict(zip((START, END), near.split("-"), strict=False)))
        start, end = guesses[0] if start is None else start, guesses[1] if end is None else end
    if start is None or end is None:
        return None
    is_as_found = IRREGULAR in cell.attributes or NEAR in cell.attributes
    return (start, end) if start < end or is_as_found else None


def set_span(cell: Cell, span: Span) -> None:
    if span != span_of(cell):
        own = {name: value for name, value in cell.attributes.items() if name != NEAR}
        cell.attributes = own | {START: str(span[0]), END: str(span[1])}


def trees(
    record: list[Cell], voice: Voice, hierarchy: Hierarchy, lose: Callable[[str], None]
) -> list[Cell]:
    """The sentence's own annotation and those that only overlap it, each with all under it."""
    roots: list[Cell] = []

    def parents(name: str, found: dict[str, list[Cell]]) -> list[Cell]:
        """A blank one is made where there is none."""
        if name not in found:
            found[name] = [Cell(name)]
            hang(found[name], found)
        return found[name]

    def hang(cells: list[Cell], found: dict[str, list[Cell]]) -> None:
        tier = hierarchy.tiers[cells[0].name]
        if tier.name == voice.top or not tier.parent:
            roots.extend(cells)
            return
        above, at = parents(tier.parent, found), 0
        for cell in cells:
            if (number := cell.attributes.get(UNDER, "")).isdecimal():
                at = max(at, min(int(number), len(above) - 1))
            above[at].children.append(cell)

    def nest(cells: list[Cell], head: Cell | None) -> dict[str, list[Cell]]:
        found, groups = {head.name: [head]} if head else {}, by_tier(cells)
        for name in sorted(groups, key=hierarchy.depth):
            if name not in voice.tiers and hierarchy.added.get(name) is not voice:
                if any(text_of(inner) for cell in groups[name] for inner in family(cell)):
                    lose("annotations on the tiers of its former speaker")
                continue
            for cell in groups[name]:
                inner, cell.children = cell.children, []
                for below, own in (nest(inner, cell) if inner else {name: [cell]}).items():
                    found.setdefault(below, []).extend(own)
            hang(groups[name], found)
        return found

    nest(record, None)
    return roots


def forest(roots: list[Cell], hierarchy: Hierarchy) -> list[Cell]:
    """All the roots have times. Those of dependent tiers find their parents by them."""
    waiting, found = by_tier(roots), []
    while waiting:
        name = max(waiting, key=hierarchy.depth)
        cells = sorted(waiting.pop(name), key=lambda cell: span_of(cell) or (0, 0))
        first, *others = _lanes(cells)
        for number, lane in enumerate(others, 2):
            own = [tier for tier in hierarchy.tiers.values() if "\1\2" not in tier.name]
            below = [t for t in own if any(a.name == name for a in hierarchy.lineage(t.name))]
            names = hierarchy.copy(below, f"\2{number}")
            for cell in (inner for root in lane for inner in family(root)):
                cell.name = names.get(cell.name, cell.name)
        if not (parent := hierarchy.tiers[name].parent):
            found += [cell for lane in (first, *others) for cell in lane]
            continue
        known = [*found, *(cell for own in waiting.values() for cell in own)]
        homes = _Homes(parent, known, hierarchy)
        found += [c for lane in (first, *others) for c in lane if not homes.take(c)]
        if homes.made:
            waiting.setdefault(parent, []).extend(homes.made)
    return found


def _is_pause(cell: Cell) -> bool:
    return pauses.is_marked(map(text_of, family(cell)))


def _lanes(cells: list[Cell]) -> list[list[Cell]]:
    """Annotations of one tier may not overlap, so those that do go on a further tier.

    A pause between two sentences that have been merged is no more.
    """
    lanes, ends = [list[Cell]()], [0]
    for cell in cells:
        start, end = span_of(cell) or (0, 0)
        at = next((at for at, last in enumerate(ends) if last <= start), len(ends))
        if IRREGULAR in cell.attributes:
            lanes[0].append(cell)
        elif not at or not _is_pause(cell):
            if at == len(lanes):
                lanes.append([])
            lanes[at].append(cell)
            ends[at : at + 1] = [end]
    return lanes


class _Homes:
    """The annotations of a tier that others must lie within, such as paragraphs."""

    def __init__(self, name: str, roots: list[Cell], hierarchy: Hierarchy) -> None:
        self._name, self._hierarchy = name, hierarchy
        self.made: list[Cell] = []
        self._above: dict[int, Cell] = {}
        self._cells: list[Cell] = []
        for cell in (inner for root in roots for inner in family(root)):
            for child in cell.children:
                self._above[id(child)] = cell
            if cell.name == name:
                self._cells.append(cell)
        self._cells.sort(key=self._span)

    def _span(self, cell: Cell) -> Span:
        above = self._above.get(id(cell))
        return span_of(cell) or (self._span(above) if above else (0, 0))

    def take(self, cell: Cell) -> bool:
        """False for one that had no parent in the source either."""
        start, end = span = self._span(cell)
        last = bisect_left(self._cells, max(end, start + 1), key=lambda own: self._span(own)[0])
        first = bisect_right(self._cells, start, hi=last, key=lambda own: self._span(own)[1])
        own = self._cells[first:last]
        if IRREGULAR in cell.attributes or NEAR in cell.attributes:
            own.sort(key=lambda o: max(start, self._span(o)[0]) - min(end, self._span(o)[1]))
            if not own and self._hierarchy.tiers[cell.name].is_timed:
                return False
        elif own:
            self._widen(own, span)
        if not own:
            own = [Cell(self._name, "", {START: str(start), END: str(end)})]
            self._cells.insert(last, own[0])
            self.made += own
        children = own[0].children
        children.append(cell)
        if len(children) > 1 and self._span(children[-2]) > span:
            children.sort(key=lambda child: span_of(child) or (0, 0))
        return True

    def _widen(self, homes: list[Cell], span: Span) -> None:
        """A sentence that reaches into the next paragraph moves the boundary."""
        first = homes[0]
        start, end = self._span(first)
        if span[0] < start or end < span[1]:
            set_span(first, (min(start, span[0]), max(end, span[1])))
        for other in homes[1:]:
            set_span(other, (span[1], max(self._span(other)[1], span[1] + 1)))
