"""Swap two runs of items. A position map cannot say that text has moved, so spans move here."""

from collections.abc import Sequence
from typing import NamedTuple

from xigtedit.editing.draft import Draft
from xigtedit.editing.transcription import is_fixed
from xigtedit.model.roles import Role, is_raw, role
from xigtedit.model.stretches import Stretch, follows, own_stretches, stretches


class _Swap(NamedTuple):
    """`a:b` and `c:d` change places, around what stands between them."""

    a: int
    b: int
    c: int
    d: int

    def shifted(self, by: int) -> "_Swap":
        return _Swap(*(edge + by for edge in self))

    def applied(self, text: str) -> str:
        a, b, c, d = self
        return text[:a] + text[c:d] + text[b:c] + text[a:b] + text[d:]

    def offset(self, start: int, end: int) -> int:
        """How far a range moves that lies within one of the three parts."""
        a, b, c, d = self
        moves = (a, b, d - b), (c, d, a - c), (b, c, (d - c) - (b - a))
        return next((by for low, high, by in moves if low <= start <= end <= high), 0)


def swap_items(draft: Draft, left: Sequence[str], right: Sequence[str], in_text: bool) -> None:
    """Put `right` before `left` in their tier and, where that can be done, in their text."""
    if in_text and (found := _owner(draft, left, right)):
        _swap_text(draft, *found)
    for offset, key in enumerate(right):
        draft.move(key, draft.index(left[0]) if not offset else draft.index(right[offset - 1]) + 1)


def _owner(draft: Draft, left: Sequence[str], right: Sequence[str]) -> tuple[str, _Swap] | None:
    if role(draft.tier_of(left[0])) is Role.WORDS:  # an empty word's span does not show its place
        left, right = [*filter(draft.text, left)], [*filter(draft.text, right)]
    sides = [[s for key in keys for s in own_stretches(draft, key)] for keys in (left, right)]
    if not all(sides) or len({s.parent for side in sides for s in side}) > 1:
        return None
    edges = [(min(s.start for s in side), max(s.end for s in side)) for side in sides]
    key, swap, seen = sides[0][0].parent, _Swap(*edges[0], *edges[1]), set()
    while key not in seen and swap.b <= swap.c and not is_fixed(draft, key, swap.a, swap.d):
        seen.add(key)
        own = own_stretches(draft, key)
        if len(own) == 1 == len(draft.links(key, own[0].attribute)) and follows(draft, own[0]):
            key, swap = own[0].parent, swap.shifted(own[0].start)
        elif draft.items[key].text is not None and not is_raw(draft.tier_of(key)):
            return key, swap
    return None


def _swap_text(draft: Draft, key: str, swap: _Swap) -> None:
    pending = [(key, swap)]
    for key, swap in pending:
        found = [s for group in stretches(draft, key).values() for s in group]
        for s in found:
            holds_all = s.start <= swap.a and swap.d <= s.end
            if holds_all and follows(draft, s) and len(draft.links(s.item, s.attribute)) == 1:
                if all(s.item != other for other, _ in pending):
                    pending.append((s.item, swap.shifted(-s.start)))
            elif not holds_all and not s.spelled and (by := swap.offset(s.start, s.end)):
                _shift(draft, s, by)
    for key, swap in pending:
        text = swap.applied(draft.text(key))
        draft.set_value(key, text)
        if draft.items[key].text is not None:
            draft.set_text(key, text)
    # Items that take only part of a swapped text are now out of date, and are settled as usual.
    for key, _ in pending:
        for child, _ in draft.referrers(key):
            draft.put(draft.items[child])


def _shift(draft: Draft, stretch: Stretch, by: int) -> None:
    bounds = stretch.start + by, stretch.end + by
    draft.redirect(
        stretch.item,
        stretch.attribute,
        lambda part, link: [
            link.span._replace(bounds=bounds) if part == stretch.part else link.span
        ],
    )
