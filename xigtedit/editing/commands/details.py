"""Commands that change attributes and metadata, of the IGT itself or of a tier or an item."""

import re
from collections.abc import Container, Mapping, Sequence
from typing import Literal, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.spans import set_reference
from xigtedit.editing.commands.tiers import check_id
from xigtedit.editing.draft import Draft
from xigtedit.errors import Refusal
from xigtedit.model.derivation import DERIVED_FROM
from xigtedit.model.igt import REFERENCE_ATTRIBUTES, Element, Igt, Node, Tier, is_id, local_name
from xigtedit.model.languages import with_language
from xigtedit.model.limits import MAX_DEPTH, is_name, unstorable
from xigtedit.model.sources import with_records
from xigtedit.model.wording import quote

T = TypeVar("T", Igt, Tier)


class Details(IgtCommand, frozen=True, kw_only=True):
    """With `igt` null, such a command applies to the corpus."""

    igt: str | None  # type: ignore[assignment]


def _check(
    attributes: Mapping[str, str | None], text: str | None = None, had: Container[str] = ()
) -> None:
    for name, value in attributes.items():
        if value is not None and name not in had and not is_name(name):
            raise Refusal(f"{quote(name)} cannot be the name of an attribute")
        if value and name == "xmlns" and name not in had:
            raise Refusal("a default namespace would hide this from other programs")
        if cause := unstorable(value or ""):
            raise Refusal(f"{cause}, which the value of {name} has")
    if cause := unstorable(text or ""):
        raise Refusal(cause)


class SetAttributes(Details, tag="set_attributes", frozen=True):
    """A null value removes an attribute. A new `id` is written into every reference too."""

    title = "Change attributes"

    attributes: dict[str, str | None]
    tier: str | None = None
    item: str | None = None

    def run(self, draft: Draft) -> None:
        node: Node = (
            draft.item(self.item)
            if self.item
            else draft.tier(self.tier)
            if self.tier
            else draft.igt
        )
        _check(self.attributes, had=node.attributes)
        changes = dict(self.attributes)
        if self.item is not None:
            self._change_item(draft, self.item, changes)
        elif self.tier is not None:
            self._change_tier(draft, draft.tier(self.tier), changes)
        else:
            id_ = changes.get("id", draft.igt.id)
            if id_ != draft.igt.id and not is_id(id_ or "") and (id_ or self.igt):
                raise Refusal(f"{quote(id_ or '')} cannot be an id: begin with a to z")
            draft.igt = draft.igt.with_attributes(changes)

    def _change_item(self, draft: Draft, key: str, changes: dict[str, str | None]) -> None:
        item = draft.item(key)
        id_ = changes.pop("id", item.id) or ""
        for name in draft.attributes_of(draft.tier_of(key).key):
            if name in changes and (value := changes.pop(name)) != item.attributes.get(name):
                set_reference(draft, key, name, value or "")
        draft.set_attributes(key, changes)
        draft.edited.add(key)
        if id_ != item.id:
            check_id(draft, id_)
            draft.rename(key, id_)

    def _change_tier(self, draft: Draft, tier: Tier, changes: dict[str, str | None]) -> None:
        id_ = changes.pop("id", tier.id) or ""
        for name, value in changes.items():
            if name in REFERENCE_ATTRIBUTES and value not in (None, tier.attributes.get(name)):
                draft.tier(value or "")
        draft.put_tier(tier.with_attributes(changes))
        if id_ == tier.id:
            return
        check_id(draft, id_)
        renamed = [draft.tiers[tier.key].with_attributes({"id": id_})]
        if tier.id == tier.key:  # otherwise the references mean another tier of that id
            others = (other for other in draft.tiers.values() if other.key != tier.key)
            renamed = [_renamed_in(draft, other, tier.id, id_) for other in (*renamed, *others)]
        draft.put_tiers(renamed)


def _renamed_in(draft: Draft, tier: Tier, old: str, new: str) -> Tier:
    def in_meta(meta: Element) -> Element:
        sources = meta.attributes.get(DERIVED_FROM)
        renamed = sources and re.sub(r"[^\s,]+", lambda m: new if m[0] == old else m[0], sources)
        return meta.with_attributes({DERIVED_FROM: renamed})

    names = (name for name in draft.attributes_of(tier.key) if tier.attributes.get(name) == old)
    blocks = (replace(b, children=tuple(map(in_meta, b.children))) for b in tier.metadata)
    return replace(tier.with_attributes(dict.fromkeys(names, new)), metadata=tuple(blocks))


class Meta(Struct, frozen=True, forbid_unknown_fields=True):
    """An element of metadata. One that was there before has the `key` that the view gave it."""

    tag: str
    attributes: dict[str, str] = {}
    text: str | None = None
    children: "tuple[Meta, ...]" = ()
    key: str | None = None


class SetMetadata(Details, tag="set_metadata", frozen=True):
    """Replace the `<metadata>` elements of the IGT, or of one tier. The way back stays."""

    title = "Change metadata"

    metadata: tuple[Meta, ...]
    tier: str | None = None

    def run(self, draft: Draft) -> None:
        if self.tier is None:
            draft.igt = self._applied(draft.igt)
        else:
            draft.put_tier(self._applied(draft.tier(self.tier)))

    def _applied(self, node: T) -> T:
        given = _elements(self.metadata, node.metadata, 0)
        return replace(node, metadata=with_records(given, node.metadata))


def _elements(given: Sequence[Meta], old: Sequence[Element], depth: int) -> tuple[Element, ...]:
    if given and depth > MAX_DEPTH - 4:
        raise Refusal(f"the metadata is nested deeper than the limit of {MAX_DEPTH}")
    known, elements = {element.key: element for element in old}, []
    for at, meta in enumerate(given):
        was = known.pop(meta.key or "", None)
        if not was or was.tag != meta.tag:
            was, required = None, ("metadata", "meta", None)[min(depth, 2)]
            if not is_name(meta.tag) or required not in (None, local_name(meta.tag)):
                raise Refusal(
                    f"an element here must be named {required or 'validly'}, not {meta.tag}"
                )
        _check(meta.attributes, meta.text, was.attributes if was else ())
        id_ = meta.attributes.get("id")
        if depth < 2 and id_ is not None and id_ != (was and was.id) and not is_id(id_):
            raise Refusal(f"{quote(id_)} cannot be an id: begin with a to z")
        children = _elements(meta.children, was.children if was else (), depth + 1)
        key = was.key if was else f"new {at}"
        elements.append(Element(key, meta.attributes, meta.tag, meta.text, children))
    return tuple(elements)


class SetLanguage(Details, tag="set_language", frozen=True):
    """Name the language of the text or of the translations. `code` is from ISO 639-3."""

    title = "Set the language"

    name: str
    code: str = ""
    of: Literal["text", "translation"] = "text"

    def run(self, draft: Draft) -> None:
        _check({"name": self.name, "code": self.code})
        metadata = with_language(draft.igt.metadata, self.name, self.code, self.of)
        draft.igt = replace(draft.igt, metadata=metadata)
