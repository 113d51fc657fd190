"""The command that sets a word's head."""

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.text import set_text
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.references import Reference, resolve
from xigtedit.editing.items.text import discard
from xigtedit.errors import Refusal
from xigtedit.model.expressions import unparse
from xigtedit.model.roles import Role, role
from xigtedit.model.structures import arcs, cycle_in, heads_of
from xigtedit.model.wording import quote


class SetHead(IgtCommand, tag="set_head", frozen=True):
    """A null head makes the word the root. With `add`, the word keeps the arcs that it has."""

    title = "Set a head"

    tier: str
    dep: Reference
    head: Reference | None = None
    label: str | None = None
    arc: str | None = None
    add: bool = False

    def run(self, draft: Draft) -> None:
        if role(draft.tier(self.tier)) is not Role.DEPENDENCIES:
            raise Refusal(f"tier {self.tier} holds no dependencies")
        dep = unparse(resolve(draft, self.tier, "dep", self.dep))
        head = unparse(resolve(draft, self.tier, "head", self.head or ""))
        if not dep:
            raise Refusal("an arc needs a dependent")
        key = self._arc(draft, dep, head) or draft.add(self.tier, len(draft.members(self.tier)), {})
        changes = {"dep": dep, "head": head or None, "ec-head": None}
        draft.put(draft.editable(key).with_attributes(changes))
        if head:
            refuse_cycle(draft, key)
        else:
            _make_only_root(draft, self.tier, key, dep)
        if self.label is not None:
            set_text(draft, key, self.label)
        draft.focus = key

    def _arc(self, draft: Draft, dep: str, head: str) -> str | None:
        own = {arc.key: arc.head or "" for arc in arcs(draft, self.tier) if arc.dep == dep}
        if self.arc is not None:
            if self.arc not in own:
                raise Refusal(f"{self.arc} is no arc to {dep} in tier {self.tier}")
            return self.arc
        if same := [key for key in own if own[key] == head]:
            return same[0]
        if len(own) > 1 and head and not self.add:
            raise Refusal(f"{dep} has the arcs {', '.join(own)}; say in `arc` which is meant")
        return None if self.add and head else next(iter(own), None)


def refuse_cycle(draft: Draft, key: str) -> None:
    """Refuse an arc whose head depends on its dependent."""
    found = arcs(draft, draft.tier_of(key).key)
    heads = heads_of(found)
    for _, dep, head in (arc for arc in found if arc.key == key):
        above = [head] if head else []
        seen = set(above)
        for word in above:
            above += [higher for higher in heads.get(word, []) if higher not in seen]
            seen.update(heads.get(word, []))
        if dep in seen:
            low, high = (quote(draft.selection(key, end) or "") for end in ("dep", "head"))
            cause = "no word depends on itself" if dep == head else f"{high} depends on {low}"
            raise Refusal(f"the head {high} ({head}) for {low} would close a cycle: {cause}")


def _make_only_root(draft: Draft, tier: str, root_arc: str, root: str) -> None:
    """Hang the former roots under the new one, and so too one word of each cycle."""
    discard(draft, [a.key for a in arcs(draft, tier) if a.dep == root and a.key != root_arc])
    if draft.tiers[tier].attributes.get("head") is None and len(arcs(draft, tier)) > 1:
        resolve(draft, tier, "head", root)
    for key, dep, head in arcs(draft, tier):
        if not head and dep != root:
            draft.set_attributes(key, {"head": root})
            draft.flag(key, "demoted")
    while cycle := cycle_in(heads_of(found := arcs(draft, tier))):
        key = next(arc.key for arc in found if (arc.head, arc.dep) == tuple(cycle[:2]))
        former = draft.selection(key, "head") or ""
        draft.set_attributes(key, {"head": root, "ec-head": None})
        draft.flag(key, "uncycled", former)
