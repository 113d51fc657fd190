"""Commands that add, duplicate, move and delete tiers."""

from collections.abc import Iterator
from itertools import count
from string import ascii_lowercase

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.tokenize import Method, Tokenize
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.split import slice_links
from xigtedit.editing.items.text import finish_structure
from xigtedit.errors import Choice, Question, Refusal
from xigtedit.model.expressions import Span
from xigtedit.model.igt import REFERENCE_ATTRIBUTES, Tier, is_id
from xigtedit.model.network import Link
from xigtedit.model.roles import Role, role
from xigtedit.model.stretches import own_stretches
from xigtedit.model.suggestions import is_suggested
from xigtedit.model.wording import listing, quote, tier_labels

_IDS = {Role.PHRASES: "p", Role.MORPHEMES: "m", Role.TRANSLATIONS: "t", Role.LINKS: "a"}
_SUFFIXES = {Role.POS: "pos", Role.DEPENDENCIES: "ds", Role.TREE: "ps"}


class AddTier(IgtCommand, tag="add_tier", frozen=True):
    """`parents` maps reference attributes to tiers. `tokenize` fills the tier by that method."""

    title = "Add a tier"

    type: str
    parents: dict[str, str] = {}
    id: str | None = None
    tokenize: Method | None = None

    def run(self, draft: Draft) -> None:
        if not self.type.strip():
            raise Refusal("a tier needs a type")
        for attribute, parent in self.parents.items():
            if attribute not in REFERENCE_ATTRIBUTES:
                raise Refusal(f"“{attribute}” is none of {', '.join(REFERENCE_ATTRIBUTES)}")
            if draft.tier(parent).id != parent:
                raise Refusal(f"nothing can refer to tier {parent} until it has an id of its own")
        if "segmentation" in self.parents and self.parents.keys() & {"alignment", "content"}:
            raise Refusal("a tier cannot have a segmentation together with an alignment or content")
        key = add_tier(draft, self.type.strip(), self.parents, self.id)
        if self.tokenize:
            in_words = role(draft.tiers[key]) is Role.WORDS
            Tokenize(key, self.tokenize, punctuation=in_words, igt=self.igt).run(draft)
        draft.focus = key


def check_id(draft: Draft, id_: str) -> None:
    if not is_id(id_):
        raise Refusal(f"{quote(id_)} cannot be an id: begin with a to z, and leave out spaces")
    if draft.is_taken(id_):
        raise Refusal(f"the id {id_} is already in use")


def add_tier(draft: Draft, type_: str, parents: dict[str, str], id_: str | None = None) -> str:
    """Add an empty tier, by default under the id that is usual for its kind."""
    tier = Tier("", {"type": type_, **parents})
    if id_ is not None:
        check_id(draft, id_)
    id_ = id_ or free_tier_id(draft, usual_id(draft, tier))
    own = {"children": id_} if role(tier) is Role.TREE else {}
    draft.put_tier(Tier(id_, {"id": id_, **tier.attributes, **own}))
    if role(tier) is Role.MORPHEMES:  # the rows of a word's parts come before the notes on it
        siblings = (
            t for t in draft.tiers.values() if t.attributes.get("alignment") in parents.values()
        )
        draft.move_tier(id_, next((t.key for t in siblings if role(t) is not Role.WORDS), None))
    return id_


def usual_id(draft: Draft, tier: Tier) -> str:
    kind = role(tier)
    names = (tier.attributes.get(name) for name in REFERENCE_ATTRIBUTES)
    parent = next((draft.tiers[name] for name in names if name in draft.tiers), None)
    if kind is Role.WORDS:
        return "tw" if parent and draft.roles.of_translation(parent) else "w"
    if kind is Role.GLOSSES:
        return "gw" if parent and role(parent) is Role.WORDS else "g"
    if kind in _IDS:
        return _IDS[kind]
    name = _SUFFIXES.get(kind) or (tier.type if is_id(tier.type) else "x")
    return f"{parent.id}-{name}" if parent and is_id(parent.id) else name


def free_tier_id(draft: Draft, usual: str) -> str:
    def candidates() -> Iterator[str]:
        yield usual
        yield from (f"{usual}_{letter}" for letter in ascii_lowercase[1:])
        yield from (f"{usual}_{number}_" for number in count(27))

    return next(id_ for id_ in candidates() if not draft.is_taken(id_))


class DuplicateTier(IgtCommand, tag="duplicate_tier", frozen=True):
    title = "Duplicate a tier"

    tier: str

    def run(self, draft: Draft) -> None:
        old = draft.tier(self.tier)
        id_ = free_tier_id(draft, old.id if is_id(old.id) else "x")
        inward = [
            name for name in draft.attributes_of(old.key) if old.attributes.get(name) == old.id
        ]
        attributes = {**old.attributes, **dict.fromkeys(["id", *inward], id_)}
        draft.put_tier(Tier(id_, attributes, (), old.metadata))
        copies = {}
        for at, key in enumerate(draft.members(old.key)):
            item = draft.items[key].with_attributes({"id": None})
            copies[key] = draft.add(id_, at, item.attributes, item.text)
        for key, copy in copies.items():
            for name in draft.references(key):
                links = draft.links(key, name)
                if any(to in copies for _, to in links):
                    draft.refer(
                        copy, name, [s._replace(id=copies.get(to or "", s.id)) for s, to in links]
                    )
        draft.copied.update({copy: key for key, copy in copies.items()})
        draft.focus = id_


class MoveTier(IgtCommand, tag="move_tier", frozen=True):
    """Put a tier before another, or last."""

    title = "Move a tier"

    tier: str
    before: str | None = None

    def run(self, draft: Draft) -> None:
        if self.before is not None:
            draft.tier(self.before)
        if draft.tier(self.tier).key != self.before:
            draft.move_tier(self.tier, self.before)


class DeleteTier(IgtCommand, tag="delete_tier", frozen=True):
    title = "Delete a tier"

    tier: str

    def run(self, draft: Draft) -> None:
        deleted = [draft.tier(self.tier).key]
        for key in deleted:
            deleted += [child for child in _children(draft, key) if child not in deleted]
        if len(deleted) > 1 and self._answer(draft, deleted) == "keep":
            for child in _children(draft, self.tier):
                _bypass(draft, child, draft.tiers[self.tier])
            deleted = deleted[:1]
        for key in deleted:
            for item in draft.members(key)[::-1]:
                draft.remove(item)
        for key in deleted:
            del draft.tiers[key]
        finish_structure(draft, [])

    def _answer(self, draft: Draft, deleted: list[str]) -> str:
        labels = tier_labels(draft, draft.roles)
        first, *others = (quote(labels[key]) for key in deleted)
        question = Question(
            f"{listing(others)} depend{'s' * (len(others) == 1)} on {first}. What is to happen?",
            [
                Choice("delete", f"Delete all {len(deleted)} tiers"),
                Choice("keep", f"Delete only {first}; the others keep their text"),
            ],
        )
        lost = [draft.items[key] for tier in deleted[1:] for key in draft.members(tier)]
        if lost and all(map(is_suggested, lost)):
            return draft.presume(question, "delete")
        return draft.ask(question)


def _children(draft: Draft, parent: str) -> list[str]:
    referring = {
        draft.tier_of(child).key
        for key in draft.members(parent)
        for child, _ in draft.referrers(key)
    }
    return [
        key
        for key, tier in draft.tiers.items()
        if key != parent
        and (key in referring or parent in map(tier.attributes.get, draft.attributes_of(key)))
    ]


def _bypass(draft: Draft, child: str, gone: Tier) -> None:
    """Make a tier refer past `gone`, to what that refers to."""
    anchor = draft.roles.anchor(gone.key)
    selector = next((name for name in ("content", "segmentation") if name in gone.attributes), None)
    for attribute in draft.attributes_of(child):
        selects = attribute in ("content", "segmentation")
        through = (
            selector if attribute == "content" else (selects and selector) or (anchor and anchor[0])
        )
        above = draft.tiers.get(gone.attributes.get(through or "", ""))
        above = None if above and above.key in (child, gone.key) else above
        declared = draft.tiers[child].attributes.get(attribute) == gone.id
        spans = {
            key: _composed(draft, key, attribute, gone, through if above and declared else None)
            for key in draft.members(child)
            if any(draft.tier_of(to).key == gone.key for to in draft.targets(key, attribute))
        }
        for key in spans:
            if attribute == draft.items[key].selector:
                draft.set_text(key, draft.text(key))
            draft.refer(key, attribute, [])
        if declared:
            draft.put_tier(
                draft.tiers[child].with_attributes({attribute: above.id if above else None})
            )
        for key, composed in spans.items():
            draft.refer(key, attribute, composed)
            if not composed and attribute != "content" and not selects:
                draft.flag(key, "detached", draft.former(key))
            draft.edited.add(key)


def _composed(
    draft: Draft, key: str, attribute: str, gone: Tier, through: str | None
) -> list[Span]:
    spans: list[Span] = []
    for span, target in draft.links(key, attribute):
        if not through or not target or draft.tier_of(target).key != gone.key:
            continue
        own = [stretch for stretch in own_stretches(draft, target) if stretch.attribute == through]
        above = [
            link
            for link in draft.links(target, through)
            if link.target and draft.tier_of(link.target).id == gone.attributes[through]
        ]
        if above and own and own[0].spelled:
            above = [Link(above[0].span._replace(bounds=own[0][4:6]), above[0].target)]
        bounds = span.bounds and span.within(draft.text(target))
        same_text = own and (
            own[0].spelled or draft.selection(target, through) == draft.text(target)
        )
        inner = list(slice_links(draft, above, *bounds)) if bounds and same_text else []
        for at, part in enumerate(inner or [link.span for link in above]):
            if part[:2] not in [known[:2] for known in spans]:
                spans.append(part if at else part._replace(joiner=span.joiner))
    return spans
