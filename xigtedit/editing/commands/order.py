"""Commands that reorder items, and that shift a run of annotations along."""

from collections import defaultdict
from typing import Literal

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.tokens import editable_text
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.swap import swap_items
from xigtedit.editing.items.text import finish_structure
from xigtedit.errors import Refusal
from xigtedit.model.expressions import Span
from xigtedit.model.infixes import is_infix, with_infixes
from xigtedit.model.multiwords import multiwords
from xigtedit.model.roles import STRUCTURES, Role, is_segmenting, role
from xigtedit.model.stretches import text_attribute
from xigtedit.model.wording import describe


class MoveItem(IgtCommand, tag="move_item", frozen=True):
    """Swap an item with its neighbour, in the text too. Its parts and annotations go along."""

    title = "Reorder"

    item: str
    by: Literal[-1, 1]

    def run(self, draft: Draft) -> None:
        editable_text(draft, self.item)
        tier = draft.tier_of(self.item)
        siblings, own = draft.members(tier.key), _written_with(draft, self.item)
        if role(tier) is Role.WORDS and self.item != own[-1 if self.by > 0 else 0]:
            own = [self.item]
        elif len(own) > 1 and is_infix(draft, self.item):
            raise Refusal(f"the {describe(draft, self.item)} is an infix, and moves with its host")
        at = draft.index(own[-1 if self.by > 0 else 0]) + self.by
        anchor = draft.roles.anchor(tier.key)
        attribute = anchor[0] if anchor and role(tier) is not Role.LINES else None
        if not 0 <= at < len(siblings) or (
            draft.targets(siblings[at], attribute) != draft.targets(self.item, attribute)
        ):
            side = "after" if self.by > 0 else "before"
            raise Refusal(f"the {describe(draft, self.item)} has no neighbour {side} it to pass")
        other = _written_with(draft, siblings[at])
        other = [siblings[at]] if self.item in other else other
        first, second = (_family(draft, keys) for keys in (own, other)[:: self.by])
        moving = {key for family in (first, second) for keys in family.values() for key in keys}
        for key in [key for key in first if key in second]:
            left, right = draft.in_order(first[key]), draft.in_order(second[key])
            if not set(left) & set(right) and draft.index(left[-1]) < draft.index(right[0]):
                sources = {t for k in left for t in draft.targets(k, text_attribute(draft, k))}
                swap_items(draft, left, right, in_text=not sources & moving)
        draft.focus = self.item
        finish_structure(draft, [])


def _written_with(draft: Draft, key: str) -> list[str]:
    """The run of items that moves as one: a multiword token, or a host with its infixes."""
    keys = next((t.words for t in multiwords(draft) if key in t.words), with_infixes(draft, key))
    return draft.members(draft.tier_of(key).key)[draft.index(keys[0]) : draft.index(keys[-1]) + 1]


def _family(draft: Draft, keys: list[str]) -> dict[str, list[str]]:
    """Some items and all that stands under them, by tier."""
    found, tiers = list(keys), defaultdict(list)
    for item in found:
        tiers[draft.tier_of(item).key].append(item)
        for child, attribute in draft.referrers(item):
            tier = draft.tier_of(child)
            anchor = draft.roles.anchor(tier.key)
            is_under = anchor and anchor[0] == attribute and child not in found
            if is_under and role(tier) not in (*STRUCTURES, Role.LINES):
                found.append(child)
    return tiers


class ShiftItems(IgtCommand, tag="shift_items", frozen=True):
    """Move an annotation, and those after it up to the next blank, along by one cell."""

    title = "Shift along"

    item: str
    by: Literal[-1, 1]

    def run(self, draft: Draft) -> None:
        draft.editable(self.item)
        tier = draft.tier_of(self.item)
        parent = tier.attributes.get("alignment", "")
        if is_segmenting(tier) or role(tier) in STRUCTURES or parent not in draft.tiers:
            raise Refusal(f"the {describe(draft, self.item)} is no annotation that could shift")
        cells = draft.members(parent)
        keys = draft.members(tier.key)
        run, start = keys[draft.index(self.item) :], self._cell(draft, self.item)
        if start is None:  # an unaligned item stands just after its predecessor's cell
            earlier = (self._cell(draft, key) for key in keys[: draft.index(self.item)][::-1])
            start = next((at for at in earlier if at is not None), -1) + 1 + (self.by < 0)
        if start + self.by < 0:
            raise Refusal(f"the {describe(draft, self.item)} is already under the first cell")
        previous = start - (self._cell(draft, self.item) is None)
        for key in run:
            at = self._cell(draft, key)
            if at is not None and at > previous + 1:
                break
            previous = previous + 1 if at is None else at
            former = draft.selection(key, "alignment") or ""
            draft.editable(key)
            if 0 <= previous + self.by < len(cells):
                draft.refer(key, "alignment", [Span(draft.nameable(cells[previous + self.by]))])
            else:
                draft.refer(key, "alignment", [])
                draft.flag(key, "unaligned", former)
        draft.focus = self.item

    def _cell(self, draft: Draft, key: str) -> int | None:
        parent = draft.tier_of(key).attributes["alignment"]
        targets = draft.targets(key, "alignment")
        return next((draft.index(t) for t in targets if draft.tier_of(t).key == parent), None)
