"""Give sentences and their parts times that ELAN accepts."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from xigtedit.formats.eaf.document import milliseconds
from xigtedit.formats.sentence import END, START, Unit

Span = tuple[int, int]
Stated = tuple[int | None, int | None]

PLACEHOLDER_MS = 2000


def stated(attributes: Mapping[str, str]) -> Stated:
    return milliseconds(attributes.get(START)), milliseconds(attributes.get(END))


def own_span(attributes: Mapping[str, str]) -> Span | None:
    start, end = stated(attributes)
    return (start, end) if start is not None and end is not None and start < end else None


def laid_out(known: Sequence[Span | None]) -> list[Span]:
    """What has no time goes after the one before it, so that the order survives."""
    spans, waiting, cursor = list[Span](), 0, 0
    for span in [*known, None]:
        if not span and len(spans) + waiting < len(known):
            waiting += 1
            continue
        room = (span[0] - cursor) // waiting if span and waiting else PLACEHOLDER_MS
        step = max(1, min(room, PLACEHOLDER_MS))
        spans += [(cursor + n * step, cursor + (n + 1) * step) for n in range(waiting)]
        if span:
            spans.append(span)
            waiting, cursor = 0, span[1]
    return spans


def is_timed(unit: Unit) -> bool:
    return stated(unit.attributes) != (None, None)


def is_gapless(units: Sequence[Unit], whole: Stated) -> bool:
    """Whether the parts can share their boundaries, as a time subdivision demands."""
    times = [(None, whole[0]), *(stated(unit.attributes) for unit in units), (whole[1], None)]
    return not units or all(
        before[1] is None or after[0] is None or before[1] == after[0]
        for before, after in pairwise(times)
    )


def fitted(times: Sequence[Stated], sizes: Sequence[int], whole: Span) -> list[Span]:
    """Times in order, with estimates where there are none, and `sizes` milliseconds at least.

    A new part between two that meet so takes a millisecond from one of them.
    """
    edges = [whole[0], *(edge for pair in times for edge in pair), whole[1]]
    known = [(at, edge) for at, edge in enumerate(edges) if edge is not None]
    filled = []
    for (first, start), (last, end) in pairwise(known):
        # Time passes within a part, from an odd position to an even one, and not between parts.
        steps = last // 2 - first // 2 or 1
        filled += [
            start + (end - start) * (n // 2 - first // 2) // steps for n in range(first, last)
        ]
    spare, most, used = whole[0], max(whole[0], whole[1] - sum(sizes)), 0
    for at, time in enumerate(filled[1:], 1):
        used += 0 if at % 2 else sizes[at // 2 - 1]
        spare = min(max(spare, time - used), most)
        filled[at] = min(spare + used, whole[1])
    return list(zip(filled[1::2], filled[2::2], strict=True))
