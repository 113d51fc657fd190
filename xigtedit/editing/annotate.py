"""The command that fills a blank cell."""

from xigtedit.editing.analysis import Part, analyse
from xigtedit.editing.command import Command
from xigtedit.editing.draft import Draft
from xigtedit.editing.new_tokens import children_in, dividing_attribute, index_for
from xigtedit.editing.standoff import reserve
from xigtedit.editing.text import set_text
from xigtedit.errors import Refusal
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.igt import Tier
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, is_raw, is_segmenting, role


class Annotate(Command, tag="annotate", frozen=True):
    """Without a target, the text becomes a new item at the end of the tier."""

    title = "Fill a cell"

    tier: str
    text: str
    target: str | None = None
    propagate: bool = True

    def overwrites(self, network: Network) -> str | None:
        present = [
            key
            for key, attribute in network.referrers(self.target or "")
            if network.tier_of(key).key == self.tier and attribute != "content"
        ]
        return "".join(map(network.text, present))

    def run(self, draft: Draft) -> None:
        tier = draft.tier(self.tier)
        if is_raw(tier):
            raise Refusal(f"tier {tier.key} holds raw lines, which are kept as they were found")
        if role(tier) in (Role.DEPENDENCIES, Role.LINKS):
            raise Refusal(f"tier {tier.key} holds {role(tier).value[1]}, and has no cells to fill")
        if self.target is None:
            if self.text:
                draft.focus = draft.add(tier.key, len(draft.members(tier.key)), {})
                set_text(draft, draft.focus, self.text)
            return

        draft.nameable(self.target)
        attribute = _placing_attribute(draft, tier)
        present = children_in(draft, tier.key, attribute, self.target)
        if len(present) > 1:
            raise Refusal(f"{self.target} already has {', '.join(present)}; edit one of those")
        if present:
            set_text(draft, present[0], self.text, propagate=self.propagate)
        elif self.text:
            self._fill(draft, tier, attribute, self.target)

    def _fill(self, draft: Draft, tier: Tier, attribute: str, target: str) -> None:
        try:
            draft.adopt(tier.key, attribute, draft.tier_of(target))
        except Refusal as refusal:
            raise Refusal(f"{target} cannot be annotated here: {refusal}") from None
        if is_segmenting(tier) and attribute == dividing_attribute(draft.tiers[tier.key]):
            parts = analyse(draft.text(target), self.text, draft.roles.grain(tier))
            at = index_for(draft, tier.key, attribute, target)
            keys = [
                add_part(draft, tier.key, at + n, attribute, target, p) for n, p in enumerate(parts)
            ]
            draft.edited.update(keys)
            return
        key = reserve(draft, tier, attribute, target, self.text, in_line=self.propagate)
        draft.edited.add(key)
        set_text(draft, key, self.text)


def add_part(draft: Draft, tier: str, at: int, attribute: str, parent: str, part: Part) -> str:
    """Add a token that selects its letters, and shadows them where its form differs."""
    parent_id, text = draft.nameable(parent), draft.text(parent)
    if attribute == "alignment":
        return draft.add(tier, at, {attribute: parent_id}, part.form)
    surface = "".join(text[start:end] for start, end in part.ranges)
    expression = unparse(Span(parent_id, bounds) for bounds in part.ranges)
    return draft.add(tier, at, {attribute: expression}, None if surface == part.form else part.form)


def _placing_attribute(draft: Draft, tier: Tier) -> str:
    anchor = draft.roles.anchor(tier.key)
    if is_segmenting(tier):
        return anchor[0] if anchor else "segmentation"
    return "segmentation" if anchor and anchor[0] == "segmentation" else "alignment"
