"""Find the rows that segmenting fills, and add glosses to them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from xigtedit.model.builder import IgtBuilder
from xigtedit.model.flags import REASON, UNPAIRED
from xigtedit.model.igt import Tier
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles
from xigtedit.model.tokens import Range
from xigtedit.odin.sentences import tier_for, tiers_of


class Rows(NamedTuple):
    """The tiers that hang under one, by what they hold."""

    parts: list[Tier]
    glosses: list[Tier]


def under(network: Network, roles: Roles, parent: Tier, kind: Role) -> Rows:
    def hanging(wanted: Role) -> list[Tier]:
        anchors = ((tier, roles.anchor(tier.key)) for tier in tiers_of(network, wanted))
        found = [tier for tier, anchor in anchors if anchor and anchor[1].key == parent.key]
        return sorted(found, key=lambda tier: not tier.items)

    return Rows(hanging(kind), hanging(Role.GLOSSES))


def phrase_tier(network: Network) -> Tier | None:
    tiers = tiers_of(network, Role.PHRASES)
    return next((tier for tier in tiers if tier.items and tier.key == tier.id), None)


def selection(id_: str, ranges: Iterable[Range]) -> str:
    return f"{id_}[{'+'.join(f'{start}:{end}' for start, end in ranges)}]"


def children(network: Network, roles: Roles, tier: Tier | None) -> dict[str, list[str]]:
    """The items of a tier, under each item that they hang from."""
    found: dict[str, list[str]] = {}
    if tier and tier.items and (anchor := roles.anchor(tier.key)):
        for item in tier.items:
            for parent in network.targets(item.key, anchor[0]):
                found.setdefault(parent, []).append(item.key)
    return found


def selectable(network: Network, key: str) -> Tier | None:
    """An item's tier, if a reference can name both."""
    tier = network.tier_of(key)
    return tier if tier.key == tier.id and network.is_addressable(key) else None


def gloss_tier(network: Network, builder: IgtBuilder, id_: str, parents: dict[str, str]) -> Tier:
    """An empty row of glosses is filled, though it may have to hold their text itself."""
    for tier in tiers_of(network, Role.GLOSSES):
        is_plain = not tier.attributes.keys() & {"content", "segmentation"}
        if not tier.items and is_plain and tier.attributes.get("alignment") == parents["alignment"]:
            return tier
    return tier_for(network, builder, id_, Role.GLOSSES, "glosses", **parents)


def add_gloss(
    network: Network,
    builder: IgtBuilder,
    tier: Tier,
    targets: Sequence[str],
    source: str,
    at: Iterable[Range],
) -> None:
    """A gloss without targets is flagged."""
    place = {"alignment": ",".join(targets)} if targets else {REASON: UNPAIRED}
    if "content" in tier.attributes:
        builder.add(tier, {**place, "content": selection(source, at)})
    else:
        builder.add(tier, place, "".join(network.text(source)[a:b] for a, b in at))
