"""Give a sentence, word or morpheme other times, and keep its parts inside it."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from msgspec.structs import replace

from xigtedit.editing.draft import Draft
from xigtedit.editing.imported.times import flag_sentence
from xigtedit.errors import Refusal
from xigtedit.model.flags import Reason, flag_of, unflagged
from xigtedit.model.igt import Element, Igt
from xigtedit.model.imported import END, ROW_TIMES, START
from xigtedit.model.roles import Role, role
from xigtedit.model.times import Span, as_attributes, overlap, shown, span_of, time_of
from xigtedit.model.wording import describe

_ROW_SPAN = re.compile(r"(\d{1,10})-(\d{1,10})(?=:)")


def giving_way(other: Span, old: Span | None, new: Span, name: str) -> Span:
    """What is left to the neighbour called `name`. An overlap that was there before stays."""
    if not overlap(other, new) or (old and overlap(other, old)):
        return other
    is_before = other[1] <= old[0] if old else other[0] < new[0]
    start, end = (other[0], new[0]) if is_before else (new[1], other[1])
    if start >= end or (not old and other[0] < new[0] and new[1] < other[1]):
        raise Refusal(f"{shown(new)} would take the place of {name}, which is at {shown(other)}")
    return start, end


def retime_sentence(igt: Igt, span: Span) -> Igt:
    draft, old = Draft(igt), span_of(igt.attributes)
    if span == old:
        return igt
    draft.igt = igt.with_attributes(as_attributes(span))
    for key in list(draft.items):
        _withdraw(draft, key, "estimated")
    _carry(draft, None, old, span)
    _carry_rows(draft, old, span, span)
    return _finished(draft)


def retime_item(igt: Igt, key: str, span: Span) -> Igt:
    """The timed words or morphemes beside it give way."""
    draft = Draft(igt)
    old = span_of(draft.item(key).attributes)
    if not _can_be_timed(draft, key):
        raise Refusal(f"the {describe(draft, key)} is no word or morpheme, and has no times")
    whole = _whole_of(draft, key)
    start, end = _bounds(draft, whole)
    if span[0] < start or (end is not None and end < span[1]):
        name = f"the {describe(draft, whole)}" if whole else "its sentence"
        raise Refusal(f"{shown(span)} lies outside {name}; change the times of that first")
    for other in draft.members(draft.tier_of(key).key):
        if other != key:
            _make_room(draft, other, key, span)
    _move(draft, key, old, span)
    return _finished(draft)


def _make_room(draft: Draft, key: str, moving: str, span: Span) -> None:
    """Words keep their order in time, also those of which only one edge is known."""
    own, is_before = draft.items[key].attributes, draft.index(key) < draft.index(moving)
    start, end = time_of(own, START), time_of(own, END)
    far, near = (start, end) if is_before else (end, start)
    edge, sign = (span[0], 1) if is_before else (span[1], -1)
    if far is not None and sign * far >= sign * edge:
        raise Refusal(f"{shown(span)} would take the place of the {describe(draft, key)}")
    if near is not None and sign * near > sign * edge:
        if old := span_of(own):
            _move(draft, key, old, (old[0], edge) if is_before else (edge, old[1]))
        else:
            draft.set_attributes(key, {END if is_before else START: str(edge)})


def _move(draft: Draft, key: str, old: Span | None, new: Span) -> None:
    draft.set_attributes(key, as_attributes(new))
    _carry(draft, key, old, new)
    if old:
        _carry_rows(draft, old, new, span_of(draft.igt.attributes))


def _can_be_timed(draft: Draft, key: str) -> bool:
    tier = draft.tier_of(key)
    return role(tier) in (Role.WORDS, Role.MORPHEMES) and not draft.roles.of_translation(tier)


def _is_timed(attributes: Mapping[str, str]) -> bool:
    return START in attributes or END in attributes


def _whole_of(draft: Draft, key: str) -> str | None:
    """The timed word that a morpheme is part of. None stands for the sentence."""
    above = (target for name in draft.references(key) for target in draft.targets(key, name))
    words = (own for own in above if role(draft.tier_of(own)) is Role.WORDS)
    return next((own for own in words if span_of(draft.items[own].attributes)), None)


def _bounds(draft: Draft, whole: str | None) -> tuple[int, int | None]:
    return span_of((draft.items[whole] if whole else draft.igt).attributes) or (0, None)


def _parts(draft: Draft, whole: str | None) -> Iterator[list[str]]:
    """Tier by tier."""
    for tier in draft.tiers:
        own = [key for key in draft.members(tier) if _is_timed(draft.items[key].attributes)]
        if own := [key for key in own if _whole_of(draft, key) == whole]:
            yield own


def _carry(draft: Draft, whole: str | None, old: Span | None, new: Span) -> None:
    """Parts that fill the whole go on filling it, as in a time subdivision of ELAN."""
    for parts in list(_parts(draft, whole)):
        own = [draft.items[key].attributes for key in parts]
        edges = [time_of(about, name) for about in own for name in (START, END)]
        meetings = list(pairwise([old[0], *edges, old[1]]))[::2] if old else [(0, 1)]
        fills = all(a == b or None in (a, b) for a, b in meetings)
        for key, about in zip(parts, own, strict=True):
            first, last = fills and key == parts[0], fills and key == parts[-1]
            if not (span := span_of(about)):
                for name, edge, is_outer in ((START, new[0], first), (END, new[1], last)):
                    if is_outer and old and time_of(about, name) in old:
                        draft.set_attributes(key, {name: str(edge)})
            elif overlap(span, new):
                start = new[0] if first else max(span[0], new[0])
                end = new[1] if last else min(span[1], new[1])
                if (start, end) != span:
                    draft.set_attributes(key, as_attributes((start, end)))
                    _carry(draft, key, span, (start, end))


def _carry_rows(draft: Draft, old: Span | None, new: Span, sentence: Span | None) -> None:
    """The same for rows that have times of their own, such as phones or a translation."""

    def moved(found: re.Match[str]) -> str:
        span = start, end = int(found[1]), int(found[2])
        if not old or start < old[0] or old[1] < end:
            return found[0]
        if span == old:
            start, end = new
        elif overlap(span, new):
            start, end = max(start, new[0]), min(end, new[1])
        elif sentence and not overlap(span, sentence):
            strays.append(span)
        return f"{start}-{end}"

    def carried(entry: Element) -> Element:
        is_row = entry.type == ROW_TIMES and entry.text
        return replace(entry, text=_ROW_SPAN.sub(moved, entry.text or "")) if is_row else entry

    strays: list[Span] = []
    blocks = (replace(b, children=tuple(map(carried, b.children))) for b in draft.igt.metadata)
    draft.igt = replace(draft.igt, metadata=tuple(blocks))
    if strays:
        flag_sentence(draft, "cut-off", shown(strays[0]))


def _withdraw(draft: Draft, key: str, reason: Reason) -> None:
    if (flag := flag_of(draft.items[key])) and flag.reason == reason:
        draft.put(unflagged(draft.items[key]))


def _finished(draft: Draft) -> Igt:
    """A part that is left wholly outside keeps its times, and is flagged until it is in again."""
    for key, item in list(draft.items.items()):
        if _is_timed(item.attributes):
            low, high = _bounds(draft, _whole_of(draft, key))
            start, end = time_of(item.attributes, START), time_of(item.attributes, END)
            is_early = (start is not None and start < low) or (end is not None and end <= low)
            is_late = high and ((start or 0) >= high or (end or 0) > high)
            if is_early or is_late:
                draft.flag(key, "outside")
            else:
                _withdraw(draft, key, "outside")
    return draft.finish()
