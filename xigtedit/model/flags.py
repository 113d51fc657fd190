"""Flags, which ask a person to look at an item or tier. They are attributes, saved in the file."""

from typing import Literal, NamedTuple, TypeVar

from xigtedit.model.igt import Node

REASON, FORMER = "xigtedit-flag", "xigtedit-was"

Reason = Literal[
    "changed",
    "detached",
    "doubted",
    "split",
    "merged",
    "unaligned",
    "headless",
    "demoted",
    "uncycled",
    "outdated",
    "speakers",
    "times",
    "estimated",
    "outside",
    "cut-off",
    "reordered",
    "regrouped",
    "rewired",
    "hostless",
    "unpaired",
]
UNPAIRED: Reason = "unpaired"
N = TypeVar("N", bound=Node)


class Flag(NamedTuple):
    reason: str
    former: str


def flag_of(node: Node) -> Flag | None:
    if REASON not in node.attributes:
        return None
    return Flag(node.attributes[REASON], node.attributes.get(FORMER, ""))


def is_in_doubt(node: Node) -> bool:
    """Whether a label was made for another form than the one that it now stands under."""
    return node.attributes.get(REASON) in ("changed", "split", "merged")


def is_mistimed(node: Node) -> bool:
    """Whether the flag is about times, which no typing mends."""
    return node.attributes.get(REASON) in ("outside", "cut-off", "reordered")


def is_unpaired(node: Node) -> bool:
    """Whether segmenting left a word without a gloss, or a gloss without a word."""
    return node.attributes.get(REASON) == UNPAIRED


def flagged(node: N, reason: Reason, former: str = "") -> N:
    """The node with a flag. An earlier flag stays: it holds the last value that a person saw."""
    if REASON in node.attributes:
        return node
    return node.with_attributes({REASON: reason, FORMER: former or None})


def unflagged(node: N) -> N:
    return node.with_attributes({REASON: None, FORMER: None})
