"""Commands that add, join, split and restore source lines."""

from functools import reduce
from itertools import zip_longest

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.text import set_text
from xigtedit.editing.commands.tokens import MergeItems, SplitItem, editable_text
from xigtedit.editing.draft import Draft
from xigtedit.errors import Refusal
from xigtedit.model.flags import unflagged
from xigtedit.model.igt import Tier
from xigtedit.model.lines import line_tiers, main_tag, secondary_tags
from xigtedit.model.roles import Role, is_raw, role
from xigtedit.model.wording import describe


def _line_tier(draft: Draft, key: str) -> Tier:
    tier = draft.tier(key)
    if role(tier) is not Role.LINES:
        raise Refusal(f"tier {key} holds no source lines")
    if is_raw(tier):
        raise Refusal(f"tier {key} holds raw lines, kept as they were found; edit later ones")
    return tier


def _tier_of_line(draft: Draft, key: str) -> Tier:
    draft.editable(key)
    if role(draft.tier_of(key)) is not Role.LINES:
        raise Refusal(f"the {describe(draft, key)} ({key}) is no source line")
    return draft.tier_of(key)


def _overlaid(first: str, second: str) -> str | None:
    """Two pieces of one printed line as one, if each stands where the other is blank."""
    columns = list(zip_longest(first, second, fillvalue=" "))
    if any(a != " " and b != " " for a, b in columns):
        return None
    return "".join(b if a == " " else a for a, b in columns)


def _joined(first: str, second: str) -> str:
    return _overlaid(first, second) or f"{first.rstrip()} {second.lstrip()}"


class AddLine(IgtCommand, tag="add_line", frozen=True):
    """A new line after another, or last."""

    title = "Add a line"

    tier: str
    text: str
    tag: str = "M"
    judgment: str = ""
    after: str | None = None

    def run(self, draft: Draft) -> None:
        keys = draft.members(_line_tier(draft, self.tier).key)
        if not self.text.strip():
            raise Refusal("the new line needs some text")
        if self.after is not None and self.after not in keys:
            raise Refusal(f"tier {self.tier} has no line {self.after}")
        at = keys.index(self.after) + 1 if self.after else len(keys)
        attributes = {"tag": self.tag, "judgment": self.judgment}
        present = {name: value for name, value in attributes.items() if value}
        draft.focus = draft.add(self.tier, at, present, self.text)


class JoinLines(IgtCommand, tag="join_lines", frozen=True):
    """Join a line with the next of its kind: by column if the two interlock, else end to end."""

    title = "Join lines"

    item: str

    def run(self, draft: Draft) -> None:
        tier, first = _tier_of_line(draft, self.item), draft.items[self.item]
        at = draft.index(self.item) + 1
        later = (draft.items[key] for key in draft.members(tier.key)[at:])
        if not (second := next((ln for ln in later if main_tag(ln) == main_tag(first)), None)):
            raise Refusal(f"no line of the same kind follows {self.item}; change a tag first")
        keys = (first.key, second.key)
        texts = [editable_text(draft, key) for key in keys]
        children = [child for key in keys for child, _ in draft.referrers(key)]
        is_selected = any(role(draft.tier_of(child)) is not Role.LINES for child in children)
        draft.move(second.key, at)
        MergeItems(keys, igt=self.igt).run(draft)
        # Moving the words of a line that other tiers select from would disturb those.
        if not is_selected:
            set_text(draft, first.key, _joined(*texts))
        pair = [key for key in children if role(draft.tier_of(key)) is Role.PHRASES]
        if len(pair) == 2 and draft.tier_of(pair[0]).key == draft.tier_of(pair[1]).key:
            if draft.index(pair[0]) + 1 == draft.index(pair[1]):
                MergeItems(tuple(pair), igt=self.igt).run(draft)
                draft.focus = first.key
        numbers = (n for line in (first, second) for n in line.attributes.get("line", "").split())
        tags = dict.fromkeys([main_tag(first), *secondary_tags(first), *secondary_tags(second)])
        changes = {"line": " ".join(dict.fromkeys(numbers)) or None, "tag": "+".join(tags) or None}
        draft.set_attributes(first.key, changes)


class SplitLine(IgtCommand, tag="split_line", frozen=True):
    """Cut a line at an offset. Both parts come from the same line of the state before."""

    title = "Split a line"

    item: str
    at: int

    def run(self, draft: Draft) -> None:
        tier = _tier_of_line(draft, self.item)
        sources = draft.items[self.item].attributes.get("alignment")
        at = draft.index(self.item)
        SplitItem(self.item, self.at, igt=self.igt).run(draft)
        second = draft.members(tier.key)[at + 1]
        draft.copied[second] = self.item
        changes = {"alignment": sources, "judgment": None}
        draft.put(unflagged(draft.items[second]).with_attributes(changes))


class RestoreLine(IgtCommand, tag="restore_line", frozen=True):
    """Give a line the text of the state before. With `tier`, bring the line `item` back into it."""

    title = "Restore a line"

    item: str
    tier: str | None = None

    def run(self, draft: Draft) -> None:
        if self.tier is not None:
            self._bring_back(draft, _line_tier(draft, self.tier))
            return
        _tier_of_line(draft, self.item)
        sources = draft.targets(self.item, "alignment")
        if not (texts := [text for key in sources if (text := draft.text(key)).strip()]):
            raise Refusal(f"the line {self.item} comes from no earlier line")
        judgment = draft.items[sources[0]].attributes.get("judgment")
        draft.set_attributes(self.item, {"judgment": judgment})
        set_text(draft, self.item, reduce(_joined, texts))
        draft.focus = self.item

    def _bring_back(self, draft: Draft, tier: Tier) -> None:
        source, earlier = draft.item(self.item), draft.tier_of(self.item)
        states = [other.key for other in line_tiers(draft)]
        if earlier.key not in states[: states.index(tier.key)][-1:]:
            raise Refusal(f"{self.item} is no line of the state before tier {tier.key}")
        # A remark that was moved out of a line does not stand for the line.
        kinds = {
            main_tag(draft.items[k]) for k in draft.children_in(tier.key, "alignment", self.item)
        }
        if main_tag(source) in kinds:
            raise Refusal(f"tier {tier.key} still has the line {self.item}")
        draft.adopt(tier.key, "alignment", earlier)
        above = set(draft.members(earlier.key)[: draft.index(self.item)])
        keys = draft.members(tier.key)
        # It follows the last line from above it, not counting remarks that were moved to the end.
        places = (
            at + 1
            for at, key in enumerate(keys)
            for to in draft.targets(key, "alignment")[:1]
            if to in above and main_tag(draft.items[to]) == main_tag(draft.items[key])
        )
        kept = {n: v for n, v in source.attributes.items() if n in ("line", "tag", "judgment")}
        attributes = {"alignment": draft.nameable(self.item), **kept}
        draft.focus = draft.add(tier.key, max(places, default=0), attributes, draft.text(self.item))
