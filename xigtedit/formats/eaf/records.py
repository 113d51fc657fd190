"""The annotations of a file as cells: a record for each sentence, and those that go with none."""

from collections.abc import Collection, Iterable, Sequence

from xigtedit.formats.eaf import vocabularies
from xigtedit.formats.eaf.document import Annotation, Tier
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.eaf.tiers import (
    ASSOCIATION,
    IN_TIME,
    IRREGULAR,
    LEFT_OUT,
    NEAR,
    UNDER,
    Voice,
)
from xigtedit.formats.sentence import END, START
from xigtedit.formats.source.shape import Cell


class Recorder:
    def __init__(self, shape: ElanShape, tiers: Sequence[Tier]) -> None:
        self._shape, self._tiers = shape, shape.hierarchy.tiers
        self._entries = vocabularies.EntryIds(shape)
        self._irregular: set[Annotation] = set()
        for tier in tiers:
            groups: dict[Annotation | None, list[Annotation]] = {}
            for annotation in tier.annotations:
                groups.setdefault(annotation.above, []).append(annotation)
            for parent, own in groups.items():
                self._irregular.update(_irregular(self._tiers[tier.name].constraint, parent, own))

    def _cell(self, annotation: Annotation) -> Cell:
        tier, about = self._tiers[annotation.tier.name], {}
        if annotation.span:
            stated = {START: annotation.start, END: annotation.end}
            about = {name: str(time) for name, time in stated.items() if time is not None}
        if annotation in self._irregular:
            about[IRREGULAR] = ""
        if annotation.links or tier.name in self._shape.entry_ids:
            about |= self._entries.unusual(tier, annotation.value, annotation.links or {})
        if IRREGULAR in about:
            about |= _near(annotation)
        if tier.row or not annotation.written:
            return Cell(tier.name, annotation.written, about)
        return Cell(tier.name, "", about | {LEFT_OUT: annotation.written})

    def record(self, top: Annotation, voice: Voice) -> list[Cell]:
        """In the order of the tiers, as the shape has its cells."""
        found: dict[str, list[Annotation]] = {name: [] for name in voice.tiers}
        for annotation in _family(top):
            if annotation.tier.name in self._tiers:
                found.setdefault(annotation.tier.name, []).append(annotation)
        root = Cell("")
        made: dict[Annotation, Cell] = {}
        for name, annotations in found.items():
            holder = self._shape.hierarchy.holder(self._tiers[name]) if annotations else None
            for annotation in annotations:
                head, parent = annotation.above if holder else None, annotation.above
                while head and holder and head.tier.name != holder.name:
                    head = head.above
                made[annotation] = cell = self._cell(annotation)
                (made.get(head, root) if head else root).children.append(cell)
                if parent not in made:
                    cell.attributes |= _near(annotation)
                elif parent is not head and len(found[parent.tier.name]) > 1:
                    peers = _family(head) if head else found[parent.tier.name]
                    if at := [a for a in peers if a.tier is parent.tier].index(parent):
                        cell.attributes[UNDER] = str(at)
        return root.children

    def apart(self, tiers: Sequence[Tier], tops: Collection[Annotation]) -> list[Cell]:
        """All that does not hang under one of the sentences."""

        def whole(annotation: Annotation) -> Cell:
            cell = self._cell(annotation)
            cell.attributes |= _near(annotation) if annotation.span else {}
            own = (a for a in annotation.children if a.above is annotation and a not in tops)
            cell.children = list(map(whole, own))
            return cell

        found = []
        for tier in tiers:
            for annotation in tier.annotations:
                if not annotation.above and not any(a in tops for a in annotation.lineage()):
                    found.append(whole(annotation))
        return found


def _family(top: Annotation) -> Iterable[Annotation]:
    """Those of one tier come in their order, since it is always as far below the top."""
    found = [top]
    for annotation in found:
        found += annotation.children
    return found


def _near(annotation: Annotation) -> dict[str, str]:
    if None not in (annotation.start, annotation.end):
        return {}
    span = next((above.span for above in annotation.lineage() if above.span), None)
    return {NEAR: f"{round(span[0])}-{round(span[1])}"} if span else {}


def _irregular(
    constraint: str, parent: Annotation | None, parts: list[Annotation]
) -> Iterable[Annotation]:
    """Of one tier's annotations under one parent, those that break the constraint."""
    if not parts[0].span:
        yield from parts[1:] if constraint == ASSOCIATION else ()
        return
    if constraint and not parent:
        yield from parts
        return
    above = list(parent.lineage() if constraint == IN_TIME else [parent]) if parent else []
    low = next((a.start for a in above if a.start is not None), None if parent else 0)
    high = next((a.end for a in above if a.end is not None), None if parent else 2**32)
    edge = parent.start if parent else None
    for part in parts:
        start, end = part.start, part.end
        if low is None or high is None:
            is_regular = False
        elif constraint == IN_TIME and parent:
            is_last = part is parts[-1]
            is_end = end == parent.end if is_last else end is None or low < end < high
            is_regular = start == edge and is_end and (end is None or low < end)
        else:
            is_regular = start is not None and end is not None and low <= start < end <= high
        if not is_regular:
            yield part
        edge, low = end, low if end is None or low is None else max(low, end)
