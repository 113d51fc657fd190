"""The step that makes cleaned and normalized lines from raw ones."""

from collections.abc import Callable, Sequence

from msgspec.structs import replace

from xigtedit.model.builder import IgtBuilder
from xigtedit.model.igt import Igt, Tier
from xigtedit.model.languages import language
from xigtedit.model.lines import line_tiers
from xigtedit.model.network import Network
from xigtedit.model.roles import is_raw, line_state
from xigtedit.odin.labels import COMMON, Labels
from xigtedit.odin.line import Line
from xigtedit.odin.normalize import normalized
from xigtedit.odin.rejoin import cleaned


def clean(igt: Igt, afresh: bool = False, labels: Labels = COMMON) -> Igt:
    """Add the states of lines that follow the last one that the IGT has.

    Lines that are there may hold a person's corrections, so only `afresh` replaces them, and only
    if no other tier depends on them.
    """
    network = Network(igt)
    tiers = line_tiers(network)
    later = {tier.key for tier in tiers if not is_raw(tier)}
    if not tiers or _are_used(network, later):
        return igt
    if afresh and later and len(later) < len(tiers):
        rebuilt = clean(
            replace(igt, tiers=tuple(t for t in igt.tiers if t.key not in later)), labels=labels
        )
        return _in_place_of(igt, later, rebuilt)
    if is_raw(tiers[-1]):
        network = Network(_with_state(network, "c", "cleaned", cleaned))
    if line_state(line_tiers(network)[-1]) != "cleaned":
        return network.igt
    name = spoken.name if (spoken := language(igt.metadata)) else ""
    return _with_state(network, "n", "normalized", lambda lines: normalized(lines, name, labels))


def _are_used(network: Network, tiers: set[str]) -> bool:
    """Whether any other tier refers to one of these."""
    return bool(tiers) and any(
        any(tier.attributes.get(name) in tiers for name in network.attributes_of(key))
        or any(
            network.tier_of(to).key in tiers for i in tier.items for _, to in network.edges(i.key)
        )
        for key, tier in network.tiers.items()
        if key not in tiers
    )


def _in_place_of(igt: Igt, old: set[str], rebuilt: Igt) -> Igt:
    """The IGT with the rebuilt lines where the old ones stood, unless they are the same."""
    made = rebuilt.tiers[len(igt.tiers) - len(old) :]
    if not made or [t.items for t in made] == [t.items for t in igt.tiers if t.key in old]:
        return igt
    at = next(at for at, tier in enumerate(igt.tiers) if tier.key in old)
    rest = (tier for tier in igt.tiers[at:] if tier.key not in old)
    return replace(igt, tiers=(*igt.tiers[:at], *made, *rest))


def _with_state(
    network: Network, id_: str, state: str, work: Callable[[Sequence[Line]], list[Line]]
) -> Igt:
    before = line_tiers(network)[-1]
    builder = IgtBuilder(network.igt, "clean")
    aligned = {"alignment": before.id} if before.key == before.id else {}
    tier = builder.tier(id_, {"type": "odin", **aligned, "state": state})
    for line in work(_lines(network, before)):
        sources = [before.items[at] for at in line.sources]
        ids = [item.id for item in sources if aligned and network.is_addressable(item.key)]
        numbers = (number for item in sources for number in item.attributes.get("line", "").split())
        attributes = {
            "alignment": ",".join(ids),
            "line": " ".join(dict.fromkeys(numbers)),
            "tag": line.tag,
            "judgment": line.judgment,
        }
        builder.add(tier, {name: value for name, value in attributes.items() if value}, line.text)
    return builder.finish()


def _lines(network: Network, tier: Tier) -> list[Line]:
    lines = []
    for at, item in enumerate(tier.items):
        kind, *notes = item.attributes.get("tag", "").split("+")
        judgment = item.attributes.get("judgment", "")
        lines.append(Line(network.text(item.key), kind, tuple(notes), (at,), judgment))
    return lines
