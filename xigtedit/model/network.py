"""An IGT with its references followed: who refers to whom, and what each item's value is."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from xigtedit.model.expressions import Span, parse
from xigtedit.model.igt import REFERENCE_ATTRIBUTES, Igt, Item, Tier
from xigtedit.model.limits import MAX_SELECTED_TEXT

_NEVER_REFERENCES = ("id", "type", "state", "lang", "name")


class Link(NamedTuple):
    """One span of a reference, with the key of the item that it names (None if missing)."""

    span: Span
    target: str | None


class Network:
    """Items and tiers by key, and the references between them."""

    def __init__(self, igt: Igt) -> None:
        self.igt = igt
        self.tiers = {tier.key: tier for tier in igt.tiers}
        self.items: dict[str, Item] = {}
        self._homes: dict[str, str] = {}
        self._keys: dict[tuple[str, str], str] = {}
        self._anywhere: dict[str, str] = {}
        self._tier_keys = {tier.id: tier.key for tier in reversed(igt.tiers) if tier.id}
        for tier in igt.tiers:
            for item in tier.items:
                self._register(tier.key, item)
        self._attributes = {tier.key: self._reference_attributes(tier) for tier in igt.tiers}
        self._values: dict[str, str | None] = {}
        self._links: dict[tuple[str, str | None], list[Link]] = {}
        self._positions: dict[str, dict[str, float]] = {}
        self._circular: dict[str, None] = {}
        self._selected = 0

    def _register(self, tier: str, item: Item) -> None:
        self.items[item.key] = item
        self._homes[item.key] = tier
        self._keys.setdefault((tier, item.id), item.key)
        self._anywhere.setdefault(item.id, item.key)

    def _reference_attributes(self, tier: Tier) -> tuple[str, ...]:
        extensions = (
            name
            for name, value in tier.attributes.items()
            if value in self._tier_keys and name not in REFERENCE_ATTRIBUTES + _NEVER_REFERENCES
        )
        return (*REFERENCE_ATTRIBUTES, *extensions)

    def tier_of(self, key: str) -> Tier:
        return self.tiers[self._homes[key]]

    def members(self, tier: str) -> list[str]:
        """The keys of a tier's items, in order."""
        return [item.key for item in self.tiers[tier].items]

    def position(self, key: str) -> float:
        """A number that orders an item within its tier."""
        tier = self._homes[key]
        if tier not in self._positions:
            self._positions[tier] = {item: at for at, item in enumerate(self.members(tier))}
        return self._positions[tier][key]

    def in_order(self, keys: list[str]) -> list[str]:
        """Items of one tier, in the tier's order."""
        return sorted(keys, key=self.position) if len(keys) > 1 else keys

    def attributes_of(self, tier: str) -> tuple[str, ...]:
        """The attributes that are references when an item of this tier has them."""
        return self._attributes[tier]

    def references(self, key: str) -> list[str]:
        """The reference attributes that an item has."""
        present = self.items[key].attributes
        return [name for name in self._attributes[self._homes[key]] if name in present]

    def find(self, tier: Tier, attribute: str, id_: str) -> str | None:
        """The item that an id means in a reference: the parent tier's, else any that has it."""
        parent = self._tier_keys.get(tier.attributes.get(attribute, ""), "")
        found = self._keys.get((parent, id_)) or self._anywhere.get(id_)
        return found if found in self.items else None

    def is_addressable(self, key: str) -> bool:
        """Whether an expression can name this item."""
        id_ = self.items[key].id
        return parse(id_) == (Span(id_),) and self._keys[self._homes[key], id_] == key

    def links(self, key: str, attribute: str | None) -> list[Link]:
        """The spans of one reference. A missing or malformed one has none."""
        if (found := self._links.get((key, attribute))) is None:
            found = self._links[key, attribute] = self._read_links(key, attribute)
        return found

    def _read_links(self, key: str, attribute: str | None) -> list[Link]:
        if attribute is None or not (expression := self.items[key].attributes.get(attribute)):
            return []
        tier = self.tier_of(key)
        spans = parse(expression) or ()
        if len(spans) == 1:  # by far the commonest, and this is the hottest code
            return [Link(spans[0], self.find(tier, attribute, spans[0].id))]
        return [Link(span, self.find(tier, attribute, span.id)) for span in spans]

    def targets(self, key: str, attribute: str | None) -> list[str]:
        """The items that one reference reaches, each once."""
        links = self.links(key, attribute)
        if len(links) == 1 and (only := links[0].target) is not None:
            return [only]
        return list({to: None for _, to in links if to is not None})

    def edges(self, key: str) -> Iterator[tuple[str, str]]:
        """Every (attribute, target) of an item."""
        for attribute in self.references(key):
            for target in self.targets(key, attribute):
                yield attribute, target

    @cached_property
    def _referrers(self) -> dict[str, dict[tuple[str, str], None]]:
        found: dict[str, dict[tuple[str, str], None]] = {}
        for key in self.items:
            for attribute, target in self.edges(key):
                found.setdefault(target, {})[key, attribute] = None
        return found

    @cached_property
    def _tiers_referred_to(self) -> dict[str, dict[str, None]]:
        found: dict[str, dict[str, None]] = defaultdict(dict)
        for target, referrers in self._referrers.items():
            for key, _ in referrers:
                found[self._homes[key]][self._homes[target]] = None
        return found

    def tiers_referred_to(self, tier: str) -> list[str]:
        """The tiers that a tier's items refer to, whether or not it names them as its parents."""
        return list(self._tiers_referred_to[tier])

    def referrers(self, key: str) -> list[tuple[str, str]]:
        """Every (item, attribute) that refers to this item."""
        return list(self._referrers.get(key, ()))

    def children_in(self, tier: str, attribute: str, parent: str) -> list[str]:
        """The items of a tier that refer to `parent` through an attribute, in order."""
        referrers = self.referrers(parent)
        return self.in_order([k for k, a in referrers if a == attribute and self._homes[k] == tier])

    def value(self, key: str) -> str | None:
        """The item's own text, else what it selects. None if that cannot be worked out."""
        if key not in self._values:
            if (text := self.items[key].text) is None:
                self._resolve(key)
            else:
                self._values[key] = text
        return self._values[key]

    def text(self, key: str) -> str:
        """The item's value as it is shown."""
        return self.value(key) or ""

    def selection(self, key: str, attribute: str | None) -> str | None:
        """The text that one reference selects. None if it cannot be worked out."""
        links = self.links(key, attribute)
        if not links and self.items[key].attributes.get(attribute or "", "").strip():
            return None
        parts = []
        for span, target in links:
            value = None if target is None else self.value(target)
            if value is None or (bounds := span.within(value)) is None:
                return None
            if bounds != (0, len(value)) or len(links) > 1:
                self._selected += bounds[1] - bounds[0]
                if self._selected > MAX_SELECTED_TEXT:
                    return None
            parts.append(span.glue + value[bounds[0] : bounds[1]])
        return "".join(parts)

    def circular(self) -> list[str]:
        """One item from each circle of selections."""
        for key, item in self.items.items():
            if item.text is None:
                self.value(key)
        return list(self._circular)

    def _resolve(self, start: str) -> None:
        # A loop with its own stack, since a chain may be as long as the IGT. An item counts as
        # unresolved while it is being visited, which is also the right result for a cycle.
        stack, visiting = [(start, False)], set[str]()
        while stack:
            key, ready = stack.pop()
            item = self.items[key]
            if ready:
                visiting.remove(key)
                self._values[key] = self.selection(key, item.selector)
            elif key in visiting:
                self._circular[key] = None
            elif key not in self._values:
                self._values[key] = item.text
                if item.text is None:
                    visiting.add(key)
                    stack.append((key, True))
                    stack.extend((target, False) for target in self.targets(key, item.selector))
