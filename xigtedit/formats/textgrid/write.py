"""Write sentences on the tiers of the TextGrid that they came from, or else on tiers of our own."""

from bisect import bisect_right
from collections.abc import Iterator

from xigtedit.formats.eaf import rows
from xigtedit.formats.eaf.naming import Namer
from xigtedit.formats.eaf.slots import Entry
from xigtedit.formats.eaf.tiers import TierShape
from xigtedit.formats.eaf.write import placed
from xigtedit.formats.source.naming import MADE_UP
from xigtedit.formats.source.saving import misfit
from xigtedit.formats.textgrid.grid import Grid, GridTier, Interval, written
from xigtedit.formats.textgrid.shape import PraatShape, PraatTier, in_milliseconds
from xigtedit.formats.writing import Writing
from xigtedit.model.imported import MEDIA
from xigtedit.model.recordings import link_of
from xigtedit.model.texts import PARAGRAPH, TEXT
from xigtedit.model.times import Span, clock
from xigtedit.model.wording import quote

_Label = tuple[int, int, str]


def write(writing: Writing) -> Iterator[str] | bytes:
    shape, placer, made_up = placed(writing, PraatShape)
    writing.lose_corpus_metadata(but=lambda entry: entry.type == MEDIA)
    if made_up:
        writing.say("Sentences without times are given made-up ones, since Praat needs them.")
    if origin := next((link_of(entry).origin for entry in writing.corpus_metas(MEDIA)), 0):
        writing.say(f"The recording’s offset of {origin} ms is added to all times.")
    namer, labels = Namer(shape), _labels(placer.entries, origin)
    for key in labels:
        namer.add(key)
    # A tier that is new, or an edge that has moved, meets the other tiers to the last digit.
    everywhere = {time: edge for own in shape.praat_tiers.values() for time, edge in _edges(own)}
    grid = Grid(shape.start, shape.end, [], shape.is_short)
    for key, tier in namer.tiers.items():
        if writing.source or not _is_idle(tier, labels.get(key, []), labels.get(tier.parent, [])):
            own = shape.praat_tiers.get(key) or PraatTier(tier.name)
            grid.tiers.append(_tier(own, labels.get(key, []), everywhere, writing))
    _close_gaps(grid)
    try:
        return shape.saving.saved(written(grid))
    except UnicodeEncodeError as error:
        writing.say(misfit(error, shape.saving))
        return shape.saving.in_unicode().saved(written(grid))


def _labels(entries: dict[str, list[Entry]], origin: int) -> dict[str, list[_Label]]:
    """An annotation that has no times of its own has those of its parent."""
    by_id = {entry.id: entry for own in entries.values() for entry in own}

    def span(entry: Entry) -> Span:
        slots = entry.slots
        return (
            (origin + slots[0].time, origin + slots[1].time) if slots else span(by_id[entry.parent])
        )

    return {
        key: sorted(((*span(entry), entry.value) for entry in own), key=lambda label: label[:2])
        for key, own in entries.items()
    }


def _is_idle(tier: TierShape, labels: list[_Label], above: list[_Label]) -> bool:
    """Whether a tier of our own has only made-up names, or only repeats the file or its parent."""
    if tier.row == rows.REF:
        return all(MADE_UP.fullmatch(text) or not text for _, _, text in labels)
    if tier.row and tier.row.field.type in (
        rows.ATTRIBUTE + own for own in (TEXT, PARAGRAPH, MEDIA)
    ):
        return len({text for _, _, text in labels}) == 1
    return tier.holds(rows.WORDS) and not tier.unit and _letters(labels) == _letters(above)


def _letters(labels: list[_Label]) -> list[str]:
    words = (word for _, _, text in labels for word in text.split())
    return list(filter(None, ("".join(filter(str.isalnum, word)) for word in words)))


def _edges(tier: PraatTier) -> Iterator[tuple[int, str]]:
    return ((time, edge) for edge, time in in_milliseconds(tier.edges.split()).items())


def _tier(
    own: PraatTier, labels: list[_Label], everywhere: dict[int, str], writing: Writing
) -> GridTier:
    exact = dict(_edges(own))

    def seconds(time: int) -> str:
        return (
            exact.get(time) or everywhere.get(time) or f"{time / 1000:.3f}".rstrip("0").rstrip(".")
        )

    tier = GridTier(own.name, own.start, own.end, own.has_points)
    labels = _apart(labels, own.name, writing)
    for start, end, text in sorted([*labels, *_between(own.blanks, labels)]):
        if own.has_points:
            start = end = (start + end) // 2
        tier.intervals.append(Interval(seconds(start), seconds(end), text))
    return tier


def _apart(labels: list[_Label], name: str, writing: Writing) -> list[_Label]:
    """What overlapped in its source cannot do so in Praat."""
    found = list[_Label]()
    for start, end, text in labels:
        if found and start < found[-1][1]:
            writing.say(
                f"On the tier {quote(name)}, labels overlap at {clock(start)}, and are joined."
            )
            start, last, before = found.pop()
            end, text = max(end, last), f"{before} {text}".strip()
        found.append((start, end, text))
    return found


def _between(blanks: list[_Label], labels: list[_Label]) -> Iterator[_Label]:
    """What the labels leave of the blanks."""
    ends = [end for _, end, _ in labels]
    for start, end, text in blanks:
        at = bisect_right(ends, start)
        while start < end:
            low, high, _ = labels[at] if at < len(labels) else (end, end, "")
            if start < low:
                yield start, min(low, end), text
            start, at = high, at + 1


def _close_gaps(grid: Grid) -> None:
    """Intervals must fill their tier. All tiers grow with one that outgrows the grid."""
    old = grid.start, grid.end
    filled = [tier.intervals for tier in grid.tiers if tier.intervals]
    grid.start = min([grid.start, *(own[0].start for own in filled)], key=float)
    grid.end = max([grid.end, *(own[-1].end for own in filled)], key=float)
    for tier in grid.tiers:
        own = tier.intervals
        start = grid.start if tier.start in ("", old[0]) else tier.start
        end = grid.end if tier.end in ("", old[1]) else tier.end
        tier.start = edge = min([start, *(first.start for first in own[:1])], key=float)
        tier.end = max([end, *(last.end for last in own[-1:])], key=float)
        if tier.has_points:
            continue
        tier.intervals = []
        for interval in [*own, Interval(tier.end, tier.end, "")]:
            if float(edge) < float(interval.start):
                tier.intervals.append(Interval(edge, interval.start, ""))
            tier.intervals.append(interval)
            edge = interval.end
        tier.intervals.pop()
