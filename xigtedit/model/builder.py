"""Add tiers and items to an IGT under free, conventional ids, without moving any text."""

import re
from collections.abc import Mapping
from itertools import chain, count
from string import ascii_lowercase

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.model.igt import REFERENCE_ATTRIBUTES, Igt, Item, Tier, is_id, metas
from xigtedit.model.limits import MAX_ITEMS
from xigtedit.model.provenance import with_provenance
from xigtedit.model.suggestions import SUGGESTED

_ID = re.compile(r"[a-zA-Z][-.\w]*")
_NAMING = frozenset({"id", *REFERENCE_ATTRIBUTES})


class IgtBuilder:
    """Lighter than a `Draft`, since additions need no propagation."""

    def __init__(self, igt: Igt, method: str) -> None:
        self._igt, self._method = igt, method
        self._tiers = {tier.key: tier for tier in igt.tiers}
        self._added: dict[str, list[Item]] = {}
        self._is_altered = False
        self._numbers: dict[str, int] = {}
        self._size = sum(len(tier.items) for tier in igt.tiers)
        self._taken = {meta.id for meta in metas(igt.metadata)}
        # References count too, so that nothing new is caught by one that dangles now.
        nodes = chain(igt.tiers, *(tier.items for tier in igt.tiers))
        names = [v for node in nodes for name, v in node.attributes.items() if name in _NAMING]
        self._taken.update(_ID.findall(" ".join(names)))

    def tier(self, usual_id: str, attributes: Mapping[str, str]) -> Tier:
        """A new tier. It is left out if it gets no items."""
        suffixes = chain([""], (f"_{c}" for c in ascii_lowercase[1:]), map("_{}_".format, count()))
        id_ = next(id_ for suffix in suffixes if (id_ := usual_id + suffix) not in self._taken)
        self._taken.add(id_)
        self._tiers[id_] = with_provenance(Tier(id_, {"id": id_, **attributes}), self._method)
        return self._tiers[id_]

    def add(self, tier: Tier, attributes: Mapping[str, str], text: str | None = None) -> str:
        """Put an item at the end of a tier, and return its id."""
        item = self._item(tier, attributes).with_text(text)
        self._added.setdefault(tier.key, []).append(item)
        return item.id

    def _item(self, tier: Tier, attributes: Mapping[str, str]) -> Item:
        self._size += 1
        if self._size > MAX_ITEMS:
            raise Refusal(f"IGT {self._igt.id} would have more than {MAX_ITEMS:,} items")
        stem = tier.id if is_id(tier.id) else "item"
        number = self._numbers.get(stem, 0) + 1
        while (id_ := f"{stem}{number}") in self._taken:
            number += 1
        self._numbers[stem] = number
        self._taken.add(id_)
        return Item(id_, {"id": id_, **attributes})

    def suggest(self, tier: Tier, attributes: Mapping[str, str], text: str | None = None) -> str:
        """Like `add`, for an item that a person has yet to confirm."""
        return self.add(tier, {**attributes, SUGGESTED: self._method}, text)

    def suggestion(self, tier: Tier, attributes: Mapping[str, str]) -> Item:
        """Such an item with a free id, for the caller to put in its place."""
        return self._item(tier, {**attributes, SUGGESTED: self._method})

    def put(self, tier: Tier) -> None:
        """Replace a tier. What has been added to it still follows its items."""
        self._is_altered |= tier != self._tiers[tier.key]
        self._tiers[tier.key] = tier

    def has_changed(self, tier: Tier) -> bool:
        return tier.key in self._added or self._tiers[tier.key].items != tier.items

    def current(self, tier: Tier) -> Tier:
        """The tier as it was last put."""
        return self._tiers[tier.key]

    def finish(self) -> Igt:
        """The new IGT, which is the very same one if nothing has changed."""
        if not (self._added or self._is_altered):
            return self._igt
        old = {tier.key for tier in self._igt.tiers}
        tiers = (
            replace(tier, items=(*tier.items, *self._added[key])) if key in self._added else tier
            for key, tier in self._tiers.items()
            if key in old or key in self._added or tier.items
        )
        return replace(self._igt, tiers=tuple(tiers))
