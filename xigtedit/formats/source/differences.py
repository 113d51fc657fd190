"""Find how a source's record differs from what its shape would write, and put that back."""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import cached_property

from msgspec import Struct
from msgspec.structs import replace

from xigtedit.formats.source.shape import Cell
from xigtedit.formats.source.spelling import Spelling, spelled, spelling_of, words_of

Pair = tuple[Cell, list[Cell]]


class Extra(Struct, omit_defaults=True):
    """A cell that only the source has. One that `is_copy` has words that our cells have too."""

    cell: Cell
    is_copy: bool = False


class Difference(Struct, omit_defaults=True):
    """Of one of our cells.

    `parts` are the further cells over which its value is spread, and `attributes` have our value
    and the source's. `children` lists ours by name, once for each part, and the source's own.
    """

    spelling: Spelling | None = None
    parts: list[Extra] = []
    value: str | None = None
    attributes: dict[str, tuple[str | None, str | None]] = {}
    is_absent: bool = False
    children: list[str | Extra] | None = None


class Differences(Struct, omit_defaults=True):
    """By the names of our cells, with "" for the record itself.

    Where the source words something in another way, its wording holds only until one of the cells
    concerned is edited. `checksum` is of those.
    """

    cells: dict[str, Difference]
    checksum: int = 0


def _walk(cells: Iterable[Cell], found: list[Cell] | None = None) -> list[Cell]:
    """Each before its children."""
    found = [] if found is None else found
    for cell in cells:
        found.append(cell)
        if cell.children:
            _walk(cell.children, found)
    return found


def _has_text(cell: Cell) -> bool:
    return any(words_of(inner.value) for inner in _walk([cell]))


class _Record:
    """Our cells, with names that edits do not change."""

    def __init__(self, cells: list[Cell]) -> None:
        self.root = Cell("", children=cells)

    @cached_property
    def _names(self) -> dict[int, str]:
        seen, names = dict[str, int](), {id(self.root): ""}
        for cell in _walk(self.root.children):
            name = f"{cell.key}/{cell.name}"
            count = seen[name] = seen.get(name, 0) + 1
            names[id(cell)] = f"{name}/{count}" if count > 1 else name
        return names

    def name(self, cell: Cell) -> str:
        return self._names[id(cell)]

    def checksum(self, differences: dict[str, Difference]) -> int:
        said = []
        has_wording = any(d.is_absent or d.value is not None for d in differences.values())
        for cell in _walk(self.root.children) if has_wording else ():
            if found := differences.get(self.name(cell)):
                if found.is_absent and not cell.is_derived and _has_text(cell):
                    said += [inner.value for inner in _walk([cell])]
                elif found.value is not None:
                    said.append(cell.value)
        return zlib.crc32("\n".join(said).encode("utf-8", "surrogatepass"))


class _Finder(_Record):
    def __init__(self, cells: list[Cell]) -> None:
        super().__init__(cells)
        self.found: dict[str, Difference] = {}

    @cached_property
    def _words(self) -> set[str]:
        return {word for cell in _walk(self.root.children) for word in words_of(cell.value)}

    def _extra(self, cell: Cell) -> Extra:
        words = {word for inner in _walk([cell]) for word in words_of(inner.value)}
        return Extra(cell, bool(words) and words <= self._words)

    def compare(self, ours: Cell, theirs: list[Cell]) -> None:
        first, values, found = theirs[0], [cell.value for cell in theirs], Difference()
        if values != [ours.value]:
            found.spelling = spelling_of(ours.value, values)
            found.value = None if found.spelling else first.value
            found.parts = [self._extra(replace(cell, value="")) for cell in theirs[1:]]
        if ours.attributes != first.attributes:
            names = dict.fromkeys([*first.attributes, *ours.attributes])
            pairs = ((n, (ours.attributes.get(n), first.attributes.get(n))) for n in names)
            found.attributes = {name: pair for name, pair in pairs if pair[0] != pair[1]}
        if ours.children or first.children:
            found.children = self._compare_children(ours.children, first.children)
        if found != _NONE:
            self.found[self.name(ours)] = found

    def _compare_children(self, ours: list[Cell], theirs: list[Cell]) -> list[str | Extra] | None:
        if len(ours) == len(theirs) and all(
            a.name == b.name and a.value == b.value for a, b in zip(ours, theirs, strict=True)
        ):
            for a, b in zip(ours, theirs, strict=True):
                if a.children or b.children or a.attributes != b.attributes:
                    self.compare(a, [b])
            return None
        paired: dict[int, str] = {}
        for name in dict.fromkeys(cell.name for cell in ours):
            alike = ([cell for cell in side if cell.name == name] for side in (ours, theirs))
            for cell, others in _pairs(*alike):
                if others:
                    self.compare(cell, others)
                    paired |= {id(other): self.name(cell) for other in others}
                else:
                    self.found[self.name(cell)] = Difference(is_absent=True)
        order = [paired.get(id(cell)) or self._extra(cell) for cell in theirs]
        counts = Counter(paired.values())
        usual = [name for name in map(self.name, ours) for _ in range(counts[name])]
        return None if order == usual else order


_NONE = Difference()


def _pairs(ours: Sequence[Cell], theirs: Sequence[Cell]) -> Iterator[Pair]:
    """Each of our cells, with those of the source that stand for it."""
    if len(ours) == len(theirs) == 1 or [c.value for c in ours] == [c.value for c in theirs]:
        yield from ((cell, [other]) for cell, other in zip(ours, theirs, strict=True))
        return
    left, right = ([tuple(words_of(cell.value)) for cell in side] for side in (ours, theirs))
    if len(left) == 1 < len(right) and left[0] == sum(right, ()) and all(right):
        yield ours[0], list(theirs)
        return
    for kind, a, b, c, d in SequenceMatcher(None, left, right, autojunk=False).get_opcodes():
        for at in range(a, b):
            while kind != "equal" and left[at] and d - c > b - at and not right[c]:
                c += 1
            ends = (end for end in range(c + 1, d + 1) if sum(right[c:end], ()) == left[at])
            end = next(ends, min(c + 1, d))
            yield ours[at], list(theirs[c:end])
            c = end


def differences(ours: list[Cell], theirs: list[Cell]) -> Differences | None:
    finder = _Finder(ours)
    finder.compare(finder.root, [Cell("", children=theirs)])
    return Differences(finder.found, finder.checksum(finder.found)) if finder.found else None


class _Restorer(_Record):
    def __init__(self, cells: list[Cell], found: Differences) -> None:
        super().__init__(cells)
        self._found = found.cells
        self._holds = self.checksum(found.cells) == found.checksum

    def restored(self, cell: Cell) -> list[Cell]:
        found = self._found.get(self.name(cell), _NONE)
        if found.is_absent and (self._holds or cell.is_derived or not _has_text(cell)):
            return []
        values = spelled(cell.value, found.spelling) if found.spelling else [cell.value]
        if found.value is not None and self._holds:
            values = [found.value]
        attributes = dict(cell.attributes)
        for name, (ours, theirs) in found.attributes.items():
            if attributes.get(name) == ours:
                attributes.pop(name) if theirs is None else attributes.update({name: theirs})
        children = self._children(cell.children, found.children)
        first = replace(cell, value=values[0], attributes=attributes, children=children)
        return [first] + [
            replace(part.cell, value=value, children=part.cell.children * self._stays(part))
            for part, value in zip(found.parts, values[1:], strict=False)
        ]

    def _stays(self, extra: Extra) -> bool:
        return self._holds or not extra.is_copy

    def _children(self, cells: list[Cell], order: list[str | Extra] | None) -> list[Cell]:
        """Cells of one name keep the editor's order. A new one takes the place of an empty one."""
        written = {self.name(cell): found for cell in cells if (found := self.restored(cell))}
        if order is None:
            return [cell for found in written.values() for cell in found]
        places: list[str | Cell] = [
            entry if isinstance(entry, str) else entry.cell
            for entry in order
            if (entry in written if isinstance(entry, str) else self._stays(entry))
        ]
        at = 0
        for name, (cell, *_) in written.items():
            if name not in places:
                empty = (
                    number
                    for number, other in enumerate(places)
                    if isinstance(other, Cell) and other.name == cell.name and not _has_text(other)
                )
                blank = next(empty, None)
                places[slice(at, at) if blank is None else slice(blank, blank + 1)] = [name]
            at = places.index(name) + 1
        waiting: dict[str, list[Cell]] = {}
        for found in written.values():
            waiting.setdefault(found[0].name, []).extend(found)
        left = Counter(written[place][0].name for place in places if isinstance(place, str))
        filled = []
        for place in places:
            if isinstance(place, Cell):
                filled.append(place)
                continue
            left[name := written[place][0].name] -= 1
            count = 1 if left[name] else len(waiting[name])
            filled += waiting[name][:count]
            del waiting[name][:count]
        return filled


def restored(ours: list[Cell], found: Differences) -> list[Cell]:
    """Our cells as the source would have them. Nothing that was edited is lost by that."""
    restorer = _Restorer(ours, found)
    return restorer.restored(restorer.root)[0].children
