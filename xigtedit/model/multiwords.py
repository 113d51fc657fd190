"""Multiword tokens: words that are written as one, as `da` and `il` are in `dal`."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from xigtedit.model.imported import MULTIWORD, MULTIWORD_SIZE, NODE
from xigtedit.model.network import Network
from xigtedit.model.stretches import own_stretches


class Multiword(NamedTuple):
    """`form` is the item that spells the token, and `notes` are those that say more about it."""

    words: list[str]
    form: str
    notes: list[str]


def is_empty_node(network: Network, word: str) -> bool:
    return "." in network.items[word].attributes.get(NODE, "") and not network.text(word)


def multiwords(network: Network) -> Iterator[Multiword]:
    for tier in network.tiers.values():
        if tier.type != MULTIWORD or "name" in tier.attributes:
            continue
        for form in network.members(tier.key):
            for first in network.targets(form, "alignment")[:1]:
                size = network.items[first].attributes.get(MULTIWORD_SIZE, "")
                if re.fullmatch("[1-9][0-9]{0,3}", size):
                    words = network.members(network.tier_of(first).key)
                    rest = (w for w in words[words.index(first) :] if not is_empty_node(network, w))
                    notes = [
                        key
                        for key, _ in network.referrers(first)
                        if key != form and network.tier_of(key).type == MULTIWORD
                    ]
                    yield Multiword(list(islice(rest, int(size))), form, notes)


def as_written(network: Network, words: Sequence[str]) -> str | None:
    """The text from the first of these words to the last, if all have a place in one sentence."""
    own = [own_stretches(network, word) for word in words]
    places = [stretch for stretches in own for stretch in stretches]
    if not all(own) or len({s.parent for s in places}) != 1:
        return None
    text = network.text(places[0].parent)
    return text[min(s.start for s in places) : max(s.end for s in places)]
