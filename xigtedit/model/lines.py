"""Source lines: their tags, and which gloss line goes with which line of language."""

from collections.abc import Iterator

from xigtedit.model.igt import Item, Tier
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles, is_raw, line_state, role
from xigtedit.model.tokens import Grain

STATES = ("raw", "cleaned", "normalized")


def main_tag(line: Item) -> str:
    """L for language, G for gloss, T for translation, M for other, B for blank."""
    return line.attributes.get("tag", "").partition("+")[0]


def secondary_tags(line: Item) -> list[str]:
    return line.attributes.get("tag", "").split("+")[1:]


def line_tiers(network: Network) -> list[Tier]:
    """The tiers of source lines, from the rawest to the most finished."""
    tiers = [tier for tier in network.tiers.values() if role(tier) is Role.LINES]
    return sorted(tiers, key=lambda t: STATES.index(s) if (s := line_state(t)) in STATES else 1)


def glossed_lines(network: Network, roles: Roles) -> Iterator[tuple[str, str]]:
    """Each whole line of glosses, after the sentence or line that it glosses."""
    sentences = [i.key for t in network.tiers.values() if role(t) is Role.PHRASES for i in t.items]
    glosses = [
        item.key
        for tier in network.tiers.values()
        if role(tier) is Role.GLOSSES and roles.grain(tier) is Grain.LINE
        for item in tier.items
    ]
    if sentences and len(sentences) == len(glosses):
        yield from zip(sentences, glosses, strict=True)
        return
    for tier in line_tiers(network)[-1:]:
        text = None
        for line in () if is_raw(tier) else tier.items:
            if main_tag(line) == "G" and text:
                yield text, line.key
            if main_tag(line) in ("L", "G"):
                text = line.key if main_tag(line) == "L" else None
