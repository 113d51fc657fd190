"""The suggestions that a person has rejected. They are kept in their tier's metadata."""

from collections.abc import Collection
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.model.igt import Item, Tier, metas, without_metas
from xigtedit.model.languages import with_meta
from xigtedit.model.roles import Role, role

_TYPE = "xigtedit-rejected"
LINK_COUNT = "links"
"""Version 0.1 recorded only how many links it had made. Fewer mean that some were rejected."""
ENDS = {
    Role.LINKS: ("source", "target"),
    Role.DEPENDENCIES: ("dep", "head"),
    Role.POS: ("alignment",),
}


class Claim(NamedTuple):
    """What an item says, whatever its id. It is a link's two ends, an arc's dependent and head, a
    word with its class, a phrase's words with its label, or a leaf's word."""

    ids: tuple[str, ...]
    label: str = ""


def claim_of(tier: Tier, item: Item) -> Claim:
    """Of a link, an arc or a word class."""
    kind = role(tier)
    ids = tuple(filter(None, map(item.attributes.get, ENDS[kind])))
    return Claim(ids, (item.text or "") if kind is Role.POS else "")


def rejected(tier: Tier) -> list[Claim]:
    return [
        Claim(tuple(meta.attributes.get("items", "").split()), meta.attributes.get("label", ""))
        for meta in metas(tier.metadata)
        if meta.type == _TYPE
    ]


def with_rejected(tier: Tier, claims: Collection[Claim]) -> Tier:
    """The tier, with these rejections in place of those that it had."""
    if set(claims) == set(rejected(tier)):
        return tier
    metadata = without_metas(tier, lambda meta: meta.type == _TYPE).metadata
    for ids, label in dict.fromkeys(claims):
        attributes = {"type": _TYPE, "items": " ".join(ids), **({"label": label} if label else {})}
        metadata = with_meta(metadata, attributes)
    return replace(tier, metadata=metadata)
