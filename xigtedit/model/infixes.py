"""Infixes, and the morphemes that they stand in."""

from xigtedit.model.glossed_words import morphemes_with
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.model.separators import INFIX, SEPARATOR
from xigtedit.model.stretches import own_stretches


def is_bracketed(network: Network, key: str) -> bool:
    """Whether the word itself marks the morpheme off, as `li<b>il` does."""
    if not any(INFIX in network.text(word) for _, word in network.edges(key)):
        return False
    return any(
        network.text(s.parent)[s.start - 1 : s.start] == INFIX
        and network.text(s.parent)[s.end : s.end + 1] == ">"
        for s in own_stretches(network, key)
    )


def is_infix(network: Network, key: str) -> bool:
    attributes = network.items[key].attributes
    return role(network.tier_of(key)) is Role.MORPHEMES and (
        attributes.get(SEPARATOR) == INFIX
        or attributes.get("type") == "infix"
        or is_bracketed(network, key)
    )


def host_of(network: Network, infix: str) -> str | None:
    """The morpheme that has text on both sides of this one."""
    for own in own_stretches(network, infix)[:1]:
        for key in morphemes_with(network, infix):
            theirs = [s for s in own_stretches(network, key) if s.parent == own.parent]
            if key != infix and any(s.start < own.start for s in theirs):
                if any(s.end > own.end for s in theirs):
                    return key
    return None


def with_infixes(network: Network, key: str) -> list[str]:
    """A host and its infixes, in order, given any of them. Any other item is alone."""
    if role(network.tier_of(key)) is not Role.MORPHEMES:
        return [key]
    siblings = morphemes_with(network, key)
    hosts = {other: host_of(network, other) for other in siblings if is_infix(network, other)}
    host = hosts.get(key) or key
    return [other for other in siblings if host in (other, hosts.get(other))] or [key]
