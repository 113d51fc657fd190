"""Give sentences and their parts times that ELAN accepts."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from xigtedit.formats.eaf.document import milliseconds
from xigtedit.formats.sentence import END, START, Unit, Word

Span = tuple[int, int]
Stated = tuple[int | None, int | None]

_PLACEHOLDER_MS = 2000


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
        room = (span[0] - cursor) // waiting if span and waiting else _PLACEHOLDER_MS
        step = max(1, min(room, _PLACEHOLDER_MS))
        spans += [(cursor + n * step, cursor + (n + 1) * step) for n in range(waiting)]
        if span:
            spans.append(span)
            waiting, cursor = 0, span[1]
    return spans


def lanes(keys: Sequence[str], spans: Sequence[Span]) -> list[int]:
    """Annotations of one tier may not overlap, so those that do go on a further tier."""
    found, ends = [0] * len(spans), dict[str, list[int]]()
    for at in sorted(range(len(spans)), key=spans.__getitem__):
        own, (start, end) = ends.setdefault(keys[at], []), spans[at]
        found[at] = next((lane for lane, last in enumerate(own) if last <= start), len(own))
        own[found[at] : found[at] + 1] = [end]
    return found


def is_timed(unit: Unit) -> bool:
    return stated(unit.attributes) != (None, None)


def is_gapless(units: Sequence[Unit], whole: Stated) -> bool:
    """Whether the parts can share their boundaries, as a time subdivision demands."""
    times = [(None, whole[0]), *(stated(unit.attributes) for unit in units), (whole[1], None)]
    return not units or all(
        before[1] is None or after[0] is None or before[1] == after[0]
        for before, after in pairwise(times)
    )


def within(units: Sequence[Unit], whole: Span) -> list[Span] | None:
    """The parts' times, with estimates where they have none. None if they do not fit in order."""
    times = [stated(unit.attributes) for unit in units]
    edges = [whole[0], *(edge for pair in times for edge in pair), whole[1]]
    known = [(at, edge) for at, edge in enumerate(edges) if edge is not None]
    filled = []
    for (first, start), (last, end) in pairwise(known):
        if end < start:
            return None
        # Time passes within a part, from an odd position to an even one, and not between parts.
        steps = last // 2 - first // 2 or 1
        filled += [
            start + (end - start) * (n // 2 - first // 2) // steps for n in range(first, last)
        ]
    spans = list(zip(filled[1::2], filled[2::2], strict=True))
    return spans if all(start < end for start, end in spans) else None


def fit(words: Sequence[Word], whole: Span) -> bool:
    """Whether the words fit into their sentence, and the morphemes into their words."""
    spans = within(words, whole)
    return spans is not None and all(
        within(word.morphemes, span) is not None for word, span in zip(words, spans, strict=True)
    )


def make_room(words: Sequence[Word], whole: Span) -> bool:
    """Give each word and morpheme a millisecond at least, as a new one between two that meet needs.

    False if the times are out of order, and so stay as they are.
    """
    # Each edge, with the number of the smallest parts that have ended by then.
    edges, ended = list[tuple[Unit, str, int]](), 0
    for word in words:
        edges.append((word, START, ended))
        for morpheme in word.morphemes:
            edges += [(morpheme, START, ended), (morpheme, END, ended := ended + 1)]
        edges.append((word, END, ended := ended + (not word.morphemes)))
    times = [milliseconds(unit.attributes.get(name)) for unit, name, _ in edges]
    known = [whole[0], *(time for time in times if time is not None), whole[1]]
    if known != sorted(known) or whole[1] - whole[0] < ended:
        return False
    spare = whole[0]
    for (unit, name, count), time in zip(edges, times, strict=True):
        if time is not None:
            spare = min(max(spare, time - count), whole[1] - ended)
        if time is not None or isinstance(unit, Word):
            unit.attributes[name] = str(spare + count)
    return True
