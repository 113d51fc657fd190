"""Commands that say what an item refers to."""

from typing import Literal

from xigtedit.editing.commands.arcs import refuse_cycle
from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.tokenize import plain_stretches, recut
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.references import Reference, put_in_order, reaches, resolve
from xigtedit.editing.items.text import finish_structure
from xigtedit.editing.propagation.new_tokens import add_parts, dividing_attribute
from xigtedit.errors import Refusal
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.igt import CHILDREN
from xigtedit.model.roles import Role, is_raw, is_segmenting, role
from xigtedit.model.stretches import own_stretches
from xigtedit.model.tokens import Range
from xigtedit.model.wording import describe

_SELECTORS = ("content", "segmentation")


class SetReference(IgtCommand, tag="set_reference", frozen=True):
    """An empty expression removes the reference."""

    title = "Change a reference"

    item: str
    attribute: str
    expression: Reference

    def run(self, draft: Draft) -> None:
        set_reference(draft, self.item, self.attribute, self.expression)


def set_reference(draft: Draft, key: str, attribute: str, reference: Reference) -> None:
    item = draft.editable(key)
    spans = resolve(draft, draft.tier_of(key).key, attribute, reference)
    present = {attribute, *item.attributes}
    if spans and attribute not in item.attributes:
        if "segmentation" in present and present & {"alignment", "content"}:
            raise Refusal(f"{key} cannot have a segmentation together with an alignment or content")
    redundant = attribute == item.selector and item.text == draft.selection(key, attribute)
    draft.refer(key, attribute, spans)
    if not spans:
        draft.set_attributes(key, {attribute: None})
    chain = _SELECTORS if attribute in _SELECTORS else [attribute] * (attribute in CHILDREN)
    if chain and reaches(draft, draft.targets(key, attribute), key, chain):
        raise Refusal(f"{key} would refer to itself, in a cycle")
    if attribute in ("dep", "head"):
        refuse_cycle(draft, key)
    if attribute == item.selector and not spans:
        draft.set_text(key, draft.text(key))
    elif redundant:
        draft.set_text(key, draft.selection(key, attribute))
    put_in_order(draft, key, attribute)
    finish_structure(draft, [])


class SetMode(IgtCommand, tag="set_mode", frozen=True):
    """Make an item select its text, shadow what it selects, or own its text."""

    title = "Change where the text comes from"

    item: str
    mode: Literal["selects", "shadows", "owns"]

    def run(self, draft: Draft) -> None:
        key, item = self.item, draft.editable(self.item)
        value, own = draft.text(key), own_stretches(draft, key)
        if self.mode == "owns":
            draft.set_text(key, value)
            if item.selector == "segmentation":
                draft.redirect(key, "segmentation", lambda _, to: [to.span._replace(bounds=None)])
            elif item.selector:
                draft.set_attributes(key, {"content": None})
        else:
            if not item.selector or not own or own[0].spelled:
                parent, bounds = (own[0].parent, own[0][4:6]) if own else self._find(draft)
                span = Span(draft.nameable(parent), bounds)
                set_reference(draft, key, item.selector or "content", unparse([span]))
            draft.set_text(key, value if self.mode == "shadows" else None)
        finish_structure(draft, [])

    def _find(self, draft: Draft) -> tuple[str, Range]:
        """Where the item's text stands in what it may select from; else all of what it names."""
        key, value = self.item, draft.text(self.item)
        tier = draft.tier_of(key)
        named = draft.targets(key, draft.items[key].selector)
        source = tier.attributes.get("content", "")
        for parent in named or (draft.members(source) if source in draft.tiers else []):
            taken = {s.start for s in plain_stretches(draft, tier.key, "content", parent)}
            at = draft.text(parent).find(value)
            while at in taken:
                at = draft.text(parent).find(value, at + 1)
            if value and at >= 0:
                return parent, (at, at + len(value))
        if not named:
            raise Refusal(f"the {describe(draft, key)} has nothing to select; give it a span first")
        return named[0], (0, len(draft.text(named[0])))


class AddItem(IgtCommand, tag="add_item", frozen=True):
    """Make an item of selected text. Tokens that it overlaps are split or merged to make room."""

    title = "Make an item of a selection"

    tier: str
    expression: Reference
    attribute: str | None = None
    text: str | None = None

    def run(self, draft: Draft) -> None:
        tier = draft.tier(self.tier)
        attribute = self.attribute or dividing_attribute(tier) or "alignment"
        if is_raw(tier):
            raise Refusal(f"tier {tier.key} holds raw lines, which are kept as they were found")
        if not (spans := resolve(draft, tier.key, attribute, self.expression)):
            raise Refusal("nothing is selected")
        parent = draft.find(draft.tiers[tier.key], attribute, spans[0].id) or ""
        bounds = spans[0].within(draft.text(parent))
        divides = is_segmenting(tier) and attribute == dividing_attribute(draft.tiers[tier.key])
        if divides and len(spans) == 1 and bounds and bounds[0] < bounds[1] and not self.text:
            if key := self._cut_out(draft, attribute, parent, bounds):
                draft.focus = key
                return
        at = len(draft.members(tier.key))
        draft.focus = key = draft.add(tier.key, at, {attribute: unparse(spans)}, self.text)
        put_in_order(draft, key, attribute)
        finish_structure(draft, [key, *add_parts(draft, key)])

    def _cut_out(self, draft: Draft, attribute: str, parent: str, bounds: Range) -> str | None:
        text, ranges = draft.text(parent), {bounds}
        grain = draft.roles.grain(draft.tiers[self.tier])
        for *_, start, end, _ in plain_stretches(draft, self.tier, attribute, parent):
            for low, high in (start, min(end, bounds[0])), (max(start, bounds[1]), end):
                while high == bounds[0] > low and grain.divides_at(text[high - 1]):
                    high -= 1
                while low == bounds[1] < high and grain.divides_at(text[low]):
                    low += 1
                if low < high:
                    ranges.add((low, high))
        recut(draft, self.tier, attribute, parent, sorted(ranges))
        plain = plain_stretches(draft, self.tier, attribute, parent)
        return next((s.item for s in plain if (s.start, s.end) == bounds), None)


class Link(IgtCommand, tag="link", frozen=True):
    """Add a word alignment. Each end is an item or a span of one."""

    title = "Link words"

    tier: str
    source: Reference
    target: Reference

    def run(self, draft: Draft) -> None:
        if role(draft.tier(self.tier)) is not Role.LINKS:
            raise Refusal(f"tier {self.tier} is no word alignment")
        source = unparse(resolve(draft, self.tier, "source", self.source))
        target = unparse(resolve(draft, self.tier, "target", self.target))
        if not source or not target:
            raise Refusal("a link needs a source and a target")
        targets = {
            draft.items[key].attributes.get("target"): key
            for key in draft.members(self.tier)
            if draft.items[key].attributes.get("source") == source
        }
        key = targets.get(target) or targets.get(None)
        draft.focus = key = key or draft.add(self.tier, len(draft.members(self.tier)), {})
        draft.put(draft.editable(key).with_attributes({"source": source, "target": target}))
