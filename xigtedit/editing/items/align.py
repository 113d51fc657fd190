"""Align a word that is new in a stand-off line with the blank cell at its position."""

from xigtedit.editing.draft import Draft
from xigtedit.model.expressions import Span
from xigtedit.model.flags import UNPAIRED
from xigtedit.model.roles import Role, is_segmenting, role
from xigtedit.model.stretches import own_stretches, text_attribute
from xigtedit.model.tokens import Grain
from xigtedit.model.unpaired import is_loose


def word_of(draft: Draft, key: str) -> str:
    """The word that a morpheme is part of. Any other item is its own word."""
    if role(draft.tier_of(key)) is Role.MORPHEMES:
        for attribute in ("segmentation", "alignment", "content"):
            for parent in draft.targets(key, attribute):
                if role(draft.tier_of(parent)) is Role.WORDS:
                    return parent
    return key


def align_new(draft: Draft, key: str) -> None:
    """Align a new item, if its tier is aligned, or else flag it."""
    tier = draft.tier_of(key)
    anchor = draft.roles.anchor(tier.key)
    if "alignment" in draft.items[key].attributes or not anchor or anchor[0] != "alignment":
        return
    at = draft.index(key)
    if any(is_loose(draft, other) for other in draft.members(tier.key)[max(at - 1, 0) : at + 2]):
        draft.flag(key, UNPAIRED)  # which of the blank cells is its own is as unsure as for those
        return
    target = _blank_for(draft, key, anchor[1].key)
    if target and draft.is_addressable(target) and tier.attributes.get("alignment") == anchor[1].id:
        draft.refer(key, "alignment", [Span(draft.items[target].id)])
    else:
        draft.flag(key, "unaligned")


def _blank_for(draft: Draft, key: str, parent_tier: str) -> str | None:
    tier = draft.tier_of(key)
    hosts = draft.targets(key, text_attribute(draft, key))
    if not hosts:
        return None
    left, right = (_nearest_target(draft, key, step, parent_tier) for step in (-1, 1))
    cells = draft.members(parent_tier)
    cells = cells[draft.index(left) + 1 if left else 0 : draft.index(right) if right else None]
    words = _words_allowed(draft, key, hosts[0], left, right)
    if is_segmenting(tier) and left and words == {word_of(draft, left)}:
        return left
    taken = {word_of(draft, cell) for cell in (left, right) if cell}
    for cell in cells:
        word = word_of(draft, cell)
        fits = word not in taken if words is None else bool({word, cell} & words)
        if fits and not draft.children_in(tier.key, "alignment", cell):
            return cell
    return None


def _nearest_target(draft: Draft, key: str, step: int, parent_tier: str) -> str | None:
    """What the nearest aligned item before or after this one is aligned to."""
    siblings = draft.members(draft.tier_of(key).key)
    for at in range(draft.index(key) + step, len(siblings) if step > 0 else -1, step):
        targets = draft.targets(siblings[at], "alignment")
        if targets and draft.tier_of(targets[0]).key == parent_tier:
            return targets[-1 if step < 0 else 0]
    return None


def _words_allowed(
    draft: Draft, key: str, host: str, left: str | None, right: str | None
) -> set[str] | None:
    """The words that the item may go under, or None if it begins a word of its own."""
    if draft.roles.grain(draft.tier_of(host)) is not Grain.LINE:
        return set(draft.targets(host, "alignment"))
    if draft.roles.grain(draft.tier_of(key)) is not Grain.MORPHEME:
        return None
    siblings, at = draft.members(draft.tier_of(key).key), draft.index(key)
    if at and _same_word(draft, siblings[at - 1], key):
        aligned = left and draft.targets(siblings[at - 1], "alignment")
        return {word_of(draft, left)} if left and aligned else set()
    while at + 1 < len(siblings) and _same_word(draft, siblings[at], siblings[at + 1]):
        at += 1
        if right and draft.targets(siblings[at], "alignment"):
            return {word_of(draft, right)}
    return None


def _same_word(draft: Draft, first: str, second: str) -> bool:
    before, after = own_stretches(draft, first)[-1:], own_stretches(draft, second)[:1]
    if not before or not after or before[0].parent != after[0].parent:
        return False
    return not any(map(str.isspace, draft.text(after[0].parent)[before[0].end : after[0].start]))
