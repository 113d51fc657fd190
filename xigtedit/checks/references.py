"""Ids that repeat or are missing, and references that do not hold."""

from collections.abc import Iterator

from xigtedit.checks.problem import Problem, Severity
from xigtedit.model.faults import Fault, reference_faults
from xigtedit.model.igt import REFERENCE_ATTRIBUTES
from xigtedit.model.names import describe, noun
from xigtedit.model.network import Network

_CODES = {
    "malformed": "malformed-reference",
    "missing": "dangling-reference",
    "outside-parent": "reference-outside-parent",
    "out-of-range": "span-out-of-range",
}


def check_ids(network: Network) -> Iterator[Problem]:
    for tier in network.igt.tiers:
        if tier.key != tier.id:
            yield _id_problem("tier", tier.id, tier.key, None)
        for item in tier.items:
            if item.key != item.id or item.id in network.tiers:
                yield _id_problem(noun(network, item.key), item.id, tier.key, item.key)


def _id_problem(what: str, id_: str, tier: str, item: str | None) -> Problem:
    if not id_:
        message = f"This {what} has no id, so nothing can refer to it."
        return Problem("missing-id", "error", message, tier, item)
    message = f"The id {id_} of this {what} is already in use in this IGT."
    return Problem("duplicate-id", "error", message, tier, item)


def check_references(network: Network) -> Iterator[Problem]:
    for tier in network.igt.tiers:
        for attribute in REFERENCE_ATTRIBUTES:
            parent = tier.attributes.get(attribute)
            if parent is not None and parent not in network.tiers:
                message = f"Tier {tier.key} refers to a tier {parent}, which this IGT lacks."
                yield Problem("missing-tier", "error", message, tier.key)
    for fault in reference_faults(network):
        tier_key = network.tier_of(fault.item).key
        # An extension has rules of its own about the tiers that it may refer to.
        lenient = fault.kind == "outside-parent" and fault.attribute not in REFERENCE_ATTRIBUTES
        message = _explain(network, fault)
        severity: Severity = "warning" if lenient else "error"
        yield Problem(_CODES[fault.kind], severity, message, tier_key, fault.item)
    for key in network.circular():
        message = f"The {noun(network, key)} {key} takes its text from itself, in a circle."
        yield Problem("reference-cycle", "error", message, network.tier_of(key).key, key)


def _explain(network: Network, fault: Fault) -> str:
    subject = f"The {describe(network, fault.item)}"
    expression = network.items[fault.item].attributes[fault.attribute]
    if fault.span is None:
        return f"{subject} has the {fault.attribute} “{expression}”, which cannot be read."
    if fault.target is None:
        return f"{subject} refers to {fault.span.id}, which does not exist."
    target = describe(network, fault.target)
    if fault.kind == "out-of-range":
        length = len(network.text(fault.target))
        return f"{subject} selects {expression}, but the {target} has {length} characters."
    tier = network.tier_of(fault.item)
    parent = tier.attributes.get(fault.attribute)
    allowed = f"refers to tier {parent}" if parent else f"names no parent for {fault.attribute}"
    return f"{subject} refers to the {target} ({fault.span.id}), but tier {tier.key} {allowed}."
