"""Find room in time for what the editor added, without moving anything that the file had."""

from bisect import bisect_right, insort
from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import itemgetter

from xigtedit.formats.eaf import timing
from xigtedit.formats.eaf.nesting import set_span, span_of
from xigtedit.formats.eaf.tiers import IRREGULAR, NEAR, Voice, by_tier, family, text_of
from xigtedit.formats.eaf.timing import Span
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.writing import Writing
from xigtedit.model.wording import quote

Record = tuple[Voice, list[Cell]]
"""A sentence's own annotation and those that only overlap it."""

_END, _NEVER = itemgetter(1), 2**33


def _size(cells: list[Cell]) -> int:
    """Enough milliseconds for all under them to have times."""
    return sum(len(family(cell)) for cell in cells)


class _Room:
    def __init__(self) -> None:
        self._taken: dict[str, list[Span]] = defaultdict(list)

    def take(self, cells: Iterable[Cell]) -> None:
        for cell in cells:
            if IRREGULAR not in cell.attributes and (span := span_of(cell)):
                insort(self._taken[cell.name], span, key=_END)

    def gaps(self, cells: list[Cell], start: int) -> Iterator[Span]:
        """The stretches from then on that are free on the cells' tiers, and can hold them."""
        tiers, size = [self._taken[name] for name in by_tier(cells)], _size(cells)
        while start < _NEVER:
            ahead = (
                own[at] for own in tiers if (at := bisect_right(own, start, key=_END)) < len(own)
            )
            end, after = min(ahead, default=(_NEVER, _NEVER))
            if end - start >= size:
                yield start, end
            start = after


def give_times(
    sentences: list[Sentence], records: list[Record], apart: list[Cell], writing: Writing
) -> list[Span]:
    """Give times to all that hangs under nothing. The result lists those that are made up."""
    known = list(_known(sentences, records, writing))
    _share_out(records, known)
    room, beside = _Room(), list[tuple[Cell, Span]]()
    room.take(apart)
    for (voice, roots), span in zip(records, known, strict=True):
        if span:
            _spread(voice, roots, span)
            for root in roots:
                if root.name != voice.top and span_of(root) == span and _may_yield(root):
                    beside.append((root, span))
                else:
                    room.take([root])
    # A row on a tier of its own has its sentence's times, less what its neighbours there take.
    for root, (start, end) in beside:
        low, high = next(room.gaps([root], start))
        if low < end:
            set_span(root, (low, min(high, end)))
        room.take([root])
    made_up = []
    for sentence, (voice, roots), own, span in zip(
        sentences, records, known, timing.laid_out(known), strict=True
    ):
        if not own:
            span = _placed(sentence, roots, span, room, writing)
            _spread(voice, roots, span)
            room.take(roots)
        made_up += [span] * (not timing.is_timed(sentence))
    return made_up


def _share_out(records: list[Record], known: list[Span | None]) -> None:
    """What only overlaps a sentence is in the record of both its parts.

    It is written once. If it has been edited since, each has it for the time of its sentence.
    A copy, which overlaps another sentence of its speaker, keeps all that it has.
    """
    seen: dict[tuple[str, Span, int], list[tuple[Cell, Span | None]]] = {}
    for (voice, roots), whole, copy in zip(records, known, _copies(records, known), strict=True):
        ours, repeated = set(map(id, roots)), set()
        for root in roots:
            if root.name != voice.top and (span := span_of(root)):
                others = seen.setdefault((root.name, span, copy), [])
                if _texts(root) in (_texts(own) for own, _ in others if id(own) not in ours):
                    repeated.add(id(root))
                else:
                    others.append((root, whole))
        roots[:] = [root for root in roots if id(root) not in repeated]
    for (_, (start, end), _), versions in seen.items():
        for root, whole in versions if len(versions) > 1 else ():
            if whole and _may_yield(root) and max(start, whole[0]) < min(end, whole[1]):
                set_span(root, (max(start, whole[0]), min(end, whole[1])))


def _copies(records: list[Record], known: list[Span | None]) -> list[int]:
    """A number for each sentence, which differs from that of any that it overlaps on its tier."""
    numbers, lanes = [0] * len(records), defaultdict[str, list[int]](list)
    for (start, end), at in sorted((span, at) for at, span in enumerate(known) if span):
        ends = lanes[records[at][0].top]
        lane = numbers[at] = next((n for n, last in enumerate(ends) if last <= start), len(ends))
        ends[lane : lane + 1] = [end]
    return numbers


def _texts(cell: Cell) -> list[str]:
    return list(map(text_of, family(cell)))


def _may_yield(cell: Cell) -> bool:
    return IRREGULAR not in cell.attributes and any(own.value for own in family(cell))


def _known(
    sentences: list[Sentence], records: list[Record], writing: Writing
) -> Iterator[Span | None]:
    seen = set[tuple[str, Span | None]]()
    for sentence, (voice, roots) in zip(sentences, records, strict=True):
        top = next((root for root in roots if root.name == voice.top), Cell(""))
        own, found = timing.own_span(sentence.attributes), span_of(top)
        if not own and not found and timing.is_timed(sentence):
            writing.lose("times that make no stretch of the recording")
        # The parts of a sentence with made-up times all have those that it had in the file.
        is_made_up = not timing.is_timed(sentence) and NEAR not in top.attributes
        yield own or (None if is_made_up and (voice.top, found) in seen else found)
        seen.add((voice.top, found))


def _placed(
    sentence: Sentence, roots: list[Cell], wanted: Span, room: _Room, writing: Writing
) -> Span:
    """In the first pause that can hold it, since a tier's annotations may not overlap."""
    start, end = next(room.gaps(roots, wanted[0]))
    if start >= wanted[1]:
        minutes, seconds = divmod(start // 1000, 60)
        writing.say(
            f"{quote(sentence.text)} has no time, and there is no pause where it stands."
            f" It is put at {minutes}:{seconds:02}."
        )
    is_enough = wanted[1] - start >= _size(roots)
    return start, min(end, wanted[1] if is_enough else start + timing.PLACEHOLDER_MS)


def _spread(voice: Voice, roots: list[Cell], span: Span) -> None:
    for name, cells in by_tier(roots).items():
        spans = [None if name == voice.top else span_of(cell) for cell in cells]
        if None in spans:
            times = [own or (None, None) for own in spans]
            fitted = timing.fitted(times, [1] * len(cells), span) if len(cells) > 1 else [span]
            for cell, own in zip(cells, fitted, strict=True):
                set_span(cell, own)
