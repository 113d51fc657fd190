"""Make a change to an IGT that has meanwhile been changed elsewhere, as undo in a team needs."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from msgspec.structs import replace

from xigtedit.editing.apply import apply, guard
from xigtedit.editing.commands.text import SetText
from xigtedit.errors import Question, Refusal
from xigtedit.model.derivation import STEPS
from xigtedit.model.igt import Element, Igt, Item, Node, Tier
from xigtedit.model.network import Network
from xigtedit.model.suggestions import SUGGESTED, is_mere_guess
from xigtedit.model.wording import describe

T = TypeVar("T")
N = TypeVar("N", bound=Node)

_MOST_TRIES = 6


def merge_edits(base: Igt, wanted: Igt, now: Igt) -> Igt:
    """`now` with the differences between `base` and `wanted`. Refused where both differ."""
    try:
        return _merged_igt(base, wanted, now)
    except Refusal:
        if retyped := _retyped(base, wanted, now):
            return retyped
        bare = [_without_derived(igt) for igt in (base, wanted, now)]
        if bare == [base, wanted, now]:
            raise
        return merge_edits(*bare)


def _without_derived(igt: Igt) -> Igt:
    """Suggested links, classes and trees are made again after the merge, and must not bar it."""
    network = Network(igt)

    def stays(item: Item) -> bool:
        is_derived = item.attributes.get(SUGGESTED) in STEPS.values()
        return not (is_derived and is_mere_guess(network, item.key))

    tiers = (replace(tier, items=tuple(filter(stays, tier.items))) for tier in igt.tiers)
    return replace(igt, tiers=tuple(tiers))


def _retyped(base: Igt, wanted: Igt, now: Igt) -> Igt | None:
    """Two words of one line do not clash, though both change the line. So type the word anew."""
    before, after, theirs = Network(base), Network(wanted), Network(now)
    kept = [key for key in after.items if key in before.items and key in theirs.items]
    changed = [key for key in kept if theirs.value(key) == before.value(key) != after.value(key)]
    for key in sorted(changed, key=lambda key: len(after.text(key)))[:_MOST_TRIES]:
        command = SetText(key, after.text(key), igt=base.key)
        with suppress(Refusal, Question):
            if apply(base, command).igt == wanted:
                return apply(now, command).igt
    return None


def _merged_igt(base: Igt, wanted: Igt, now: Igt) -> Igt:
    before, theirs = Network(base), Network(now)

    def clash(key: str) -> Refusal:
        network = theirs if key in theirs.items else before
        return Refusal(f"the {describe(network, key)}" if key in network.items else key)

    def merge_tier(old: Tier, mine: Tier, other: Tier) -> Tier:
        items = _merged(old.items, mine.items, other.items, clash)
        return replace(_merged_details(old, mine, other, clash(f"tier {old.key}")), items=items)

    tiers = _merged(
        base.tiers, wanted.tiers, now.tiers, lambda key: clash(f"tier {key}"), merge_tier
    )
    merged = replace(_merged_details(base, wanted, now, clash("the details")), tiers=tiers)
    after = Network(merged)
    # What the others made must still read as they left it.
    for key, item in theirs.items.items():
        if item != before.items.get(key) and key in after.items:
            if after.value(key) != theirs.value(key) or any(
                to not in after.items for _, to in theirs.edges(key)
            ):
                raise clash(key)
    try:
        guard(theirs, after)
    except Refusal:
        raise Refusal("what it depends on") from None
    return merged


def _choose(old: T, mine: T, other: T, clash: Callable[[], Refusal]) -> T:
    if mine in (old, other):
        return other
    if other == old:
        return mine
    raise clash()


D = TypeVar("D", Igt, Tier)


def _merged_details(old: D, mine: D, other: D, clash: Refusal) -> D:
    attributes = _choose(old.attributes, mine.attributes, other.attributes, lambda: clash)
    metadata = _merged_elements(old.metadata, mine.metadata, other.metadata, clash)
    return replace(other, attributes=attributes, metadata=metadata)


def _merged_elements(
    old: Sequence[Element], mine: Sequence[Element], other: Sequence[Element], clash: Refusal
) -> tuple[Element, ...]:
    """Elements have no ids, so they are told apart only while all keep their places."""
    shapes = {tuple((e.tag, e.type) for e in side) for side in (old, mine, other)}
    if len(shapes) > 1:
        return tuple(_choose(old, mine, other, lambda: clash))
    return tuple(
        replace(
            c,
            attributes=_choose(a.attributes, b.attributes, c.attributes, lambda: clash),
            text=_choose(a.text, b.text, c.text, lambda: clash),
            children=_merged_elements(a.children, b.children, c.children, clash),
        )
        for a, b, c in zip(old, mine, other, strict=True)
    )


def _merged(
    old: Sequence[N],
    mine: Sequence[N],
    other: Sequence[N],
    clash: Callable[[str], Refusal],
    deeper: Callable[[N, N, N], N] | None = None,
) -> tuple[N, ...]:
    olds, mines, others = ({node.key: node for node in nodes} for nodes in (old, mine, other))
    # The order of whichever side has moved things; the other's new ones follow their predecessors.
    has_moved = [key for key in mines if key in olds] != [key for key in olds if key in mines]
    order, second = (list(mines), list(others)) if has_moved else (list(others), list(mines))
    at, present = 0, set(order)
    for key in second:
        if key not in present:
            order.insert(at, key)
        at = at + 1 if order[at : at + 1] == [key] else order.index(key) + 1
    found = []
    for key in order:
        a, b, c = olds.get(key), mines.get(key), others.get(key)
        if deeper and a and b and c:
            found.append(deeper(a, b, c))
        elif node := _choose(a, b, c, lambda key=key: clash(key)):  # type: ignore[misc]
            found.append(node)
    return tuple(found)
