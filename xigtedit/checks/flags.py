"""Flags, put into words."""

from collections.abc import Iterator

from xigtedit.checks.problem import Problem
from xigtedit.model.flags import Flag, flag_of
from xigtedit.model.names import noun, quote
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role

_REASONS = {
    "changed": "Its {parent} changed from {former} to {now}.",
    "detached": "The text that it stood for, {former}, has changed, and it has not followed.",
    "doubted": "A decision about it was put off. It read {former}.",
    "split": "Its {parent} {former} was split.",
    "merged": "Its {parent} {former} was merged with a neighbour.",
    "unaligned": "It is new in the line, and no blank cell was there for it.",
    "headless": "Its head {former} was deleted.",
    "demoted": "It was the root, and now depends on the new one.",
}


def check_flags(network: Network) -> Iterator[Problem]:
    for tier in network.igt.tiers:
        if flag := flag_of(tier):
            message = f"It was projected from tier {flag.former}, which has changed since."
            yield Problem("flag", "warning", message, tier.key)
        for item in tier.items:
            if flag := flag_of(item):
                yield Problem(
                    "flag", "warning", _explain(network, item.key, flag), tier.key, item.key
                )


def _explain(network: Network, key: str, flag: Flag) -> str:
    if flag.reason == "changed" and role(network.tier_of(key)) in (Role.LINKS, Role.DEPENDENCIES):
        return f"One of its ends was {quote(flag.former)}, and has changed."
    attribute = next(iter(network.references(key)), None)
    parent = next((noun(network, target) for target in network.targets(key, attribute)), "text")
    now = network.selection(key, attribute) or ""
    template = _REASONS.get(flag.reason, "It was flagged: {reason}.")
    return template.format(
        parent=parent, former=quote(flag.former), now=quote(now), reason=flag.reason
    )
