"""Check a reference that the user has made, and keep its item in text order."""

from collections.abc import Sequence

from msgspec import Struct

from xigtedit.editing.draft import Draft
from xigtedit.errors import Refusal
from xigtedit.model.expressions import Expression, Span, parse, unparse
from xigtedit.model.faults import overruns
from xigtedit.model.igt import CHILDREN
from xigtedit.model.roles import STRUCTURES, Role, role
from xigtedit.model.wording import describe, quote


class Selected(Struct, frozen=True, forbid_unknown_fields=True):
    """A span given by its parts, for programs that would rather not write expressions."""

    item: str
    start: int = 0
    end: int = 0
    whole: bool = False
    spaced: bool = False


Reference = str | tuple[Selected, ...]


def resolve(draft: Draft, tier: str, attribute: str, reference: Reference) -> Expression:
    """The spans of a reference that holds. The tier gets their tier as parent if it has none."""
    if attribute not in draft.attributes_of(tier):
        raise Refusal(f"“{attribute}” is none of {', '.join(draft.attributes_of(tier))}")
    if not isinstance(reference, str):
        reference = unparse(
            Span(draft.nameable(s.item), None if s.whole else (s.start, s.end), "+,"[s.spaced])
            for s in reference
        )
    if (spans := parse(reference)) is None:
        raise Refusal(f"{quote(reference)} is no expression; write one such as w2 or w2[0:4]")
    parents = set()
    for span in spans:
        if (target := draft.find(draft.tiers[tier], attribute, span.id)) is None:
            raise Refusal(f"there is no item {span.id}")
        if overruns(span, draft.value(target)):
            raise Refusal(
                f"{unparse([span])} does not fit into the {describe(draft, target)},"
                f" which has {len(draft.text(target))} characters"
            )
        parents.add(draft.tier_of(target).key)
        try:
            if len(parents) > 1:
                raise Refusal("one reference stays within one tier")
            if attribute not in CHILDREN and tier in _ancestors(draft, draft.tier_of(target).key):
                if draft.tiers[tier].attributes.get(attribute) != draft.tier_of(target).id:
                    raise Refusal(f"tier {tier} would depend on itself")
            draft.adopt(tier, attribute, draft.tier_of(target))
        except Refusal as refusal:
            raise Refusal(f"{span.id} cannot be referred to: {refusal}") from None
    return spans


def _ancestors(draft: Draft, tier: str) -> list[str]:
    found = [tier]
    for key in found:
        named = (draft.tiers[key].attributes.get(name) for name in draft.attributes_of(key))
        found += {name for name in named if name in draft.tiers and name not in found if name}
    return found


def reaches(draft: Draft, start: Sequence[str], goal: str, attributes: Sequence[str]) -> bool:
    """Whether following these attributes from any of `start` leads to `goal`."""
    seen, pending = set(start), list(start)
    while pending and goal not in seen:
        key = pending.pop()
        fresh = {target for name in attributes for target in draft.targets(key, name)} - seen
        seen |= fresh
        pending += fresh
    return goal in seen


def put_in_order(draft: Draft, key: str, attribute: str) -> None:
    """Move a token or an annotation to where its reference puts it, if it is not there."""
    tier = draft.tier_of(key)
    anchor = draft.roles.anchor(tier.key)
    if role(tier) in (*STRUCTURES, Role.LINES) or (anchor and anchor[0] != attribute):
        return

    def place(item: str) -> tuple[float, float] | None:
        for span, target in draft.links(item, attribute)[:1]:
            if target:
                return draft.position(target), span.bounds[0] if span.bounds else 0
        return None

    if (own := place(key)) is None:
        return
    others = [place(other) for other in draft.members(tier.key) if other != key]
    low = max((at + 1 for at, other in enumerate(others) if other and other < own), default=0)
    high = next((at for at, other in enumerate(others) if other and other > own), len(others))
    draft.move(key, min(max(draft.index(key), low), high))
