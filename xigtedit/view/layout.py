"""Arrange an IGT's tiers as whole lines, and as blocks of word columns."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from msgspec import Struct

from xigtedit.model.igt import Tier
from xigtedit.model.network import Network
from xigtedit.model.roles import STRUCTURES, Role, Roles, is_segmenting, role
from xigtedit.model.separators import marks_of
from xigtedit.model.stretches import Stretch
from xigtedit.model.tokens import SEPARATORS, Grain, is_right_to_left
from xigtedit.model.wording import judgment

# Tiers below this depth start a block of their own, which keeps a long chain of them linear.
_DEEPEST = 6
_MOST_ROWS = 24
_LAST = 1 << 30
_RANKS = {Role.GLOSSES: 1, Role.POS: 2, Role.TRANSLATIONS: 3}


class Box(Struct, omit_defaults=True):
    """A cell, and the boxes under it for each child tier.

    It holds an `item`; or is a blank that would annotate `target`; or is `covered` by an item
    that stands under an earlier parent; or else only keeps the rows in line.
    """

    tier: str
    item: str | None = None
    target: str | None = None
    covered: str | None = None
    before: str = ""
    after: str = ""
    groups: "list[list[Box]]" = []


class Block(Struct):
    """A line has one tier, and a block of columns has a row for each of its tiers."""

    kind: str
    tiers: list[str]
    boxes: list[Box]
    rtl: bool


def blocks(
    network: Network,
    roles: Roles,
    places: Mapping[str, Sequence[Stretch]],
    order: Mapping[str, int],
) -> list[Block]:
    """Every tier apart from source lines and structures.

    `places` has each item's stretches, and `order` a number for each tier that the user has placed.
    """
    return list(_Layout(network, roles, places, order).blocks())


def rank(tier: Tier, roles: Roles) -> int:
    """Orders the tiers under one parent. Those of equal rank stand as they do in the file."""
    anchor = roles.anchor(tier.key)
    if anchor and roles.grain(anchor[1]) is not Grain.LINE:
        return int(not is_segmenting(tier))
    is_line = role(tier) is not Role.PHRASES and roles.grain(tier) is Grain.LINE
    return 2 * (len(_RANKS) + 1 if tier.type == "notes" else _RANKS.get(role(tier), 0)) + is_line


class _Layout:
    def __init__(
        self,
        network: Network,
        roles: Roles,
        places: Mapping[str, Sequence[Stretch]],
        order: Mapping[str, int],
    ) -> None:
        self.network, self.roles, self.places = network, roles, places
        shown = [t for t in network.igt.tiers if role(t) not in (Role.LINES, *STRUCTURES)]
        shown.sort(key=lambda t: rank(t, roles))
        if order:  # parts still come before notes
            shown.sort(key=lambda t: (rank(t, roles) > 0, order.get(t.key, _LAST)))
        self.shown = {tier.key: tier for tier in shown}
        self.children: dict[str | None, list[Tier]] = defaultdict(list)
        for tier in self.shown.values():
            self.children[self._parent(tier)].append(tier)
        self.placed: set[str] = set()
        self.rows: dict[str, list[Tier]] = {}
        self.under: dict[tuple[str, str], list[str]] = defaultdict(list)
        self.covering: dict[tuple[str, str], str] = {}

    def _is_line(self, tier: Tier) -> bool:
        return self.roles.grain(tier) is Grain.LINE

    def _parent(self, tier: Tier) -> str | None:
        anchor = self.roles.anchor(tier.key)
        return anchor[1].key if anchor and anchor[1].key in self.shown else None

    def blocks(self) -> Iterator[Block]:
        # Tiers that hang under each other in a circle have no root, and come last.
        stack = [*self.children[None], *self.shown.values()][::-1]
        while stack:
            if (tier := stack.pop()).key not in self.placed:
                block = self._line(tier) if self._is_line(tier) else self._columns(tier)
                yield block
                stack += [child for key in block.tiers for child in self.children[key]][::-1]

    def _index(self, tier: Tier) -> list[str]:
        """Note which parent each item stands under, and return those that have none."""
        anchor, orphans = self.roles.anchor(tier.key), []
        for key in self.network.members(tier.key):
            targets = self.network.targets(key, anchor[0]) if anchor else []
            parents = [to for to in targets if self.network.tier_of(to).key == self._parent(tier)]
            if parents:
                self.under[tier.key, parents[0]].append(key)
                self.covering.update({(tier.key, other): key for other in parents[1:]})
            else:
                orphans.append(key)
        return orphans

    def _block(self, kind: str, tiers: list[str], boxes: list[Box]) -> Block:
        text = "".join(map(self.network.text, self.network.members(tiers[0])))
        return Block(kind, tiers, boxes, is_right_to_left(text[:2000]))

    def _flat(self, tier: Tier) -> list[Box]:
        """A tier's items, and a blank for each parent that has none of them."""
        self._index(tier)
        boxes = [Box(tier.key, key) for key in self.network.members(tier.key)]
        parent = self._parent(tier)
        for key in self.network.members(parent) if parent else []:
            if (tier.key, key) not in self.under and (tier.key, key) not in self.covering:
                boxes.append(Box(tier.key, target=key))
        return boxes or [Box(tier.key, target="")]

    def _line(self, tier: Tier) -> Block:
        self.placed.add(tier.key)
        boxes = self._flat(tier)
        for box in boxes:
            box.before = judgment(self.network, box.item) if box.item else ""
        return self._block("line", [tier.key], boxes)

    def _columns(self, top: Tier) -> Block:
        paths = dict(self._take_rows([top], len(self.placed) + _MOST_ROWS))
        orphans = {key: self._index(self.shown[key]) for key in list(paths)[1:]}
        columns = [self._fill(box) for box in self._flat(top)]
        column_of = {key: at for at, box in enumerate(columns) for key in _items(box)}
        extra: dict[int, list[Box]] = defaultdict(list)
        for tier, keys in orphans.items():
            at, loose = -1, set(keys)
            for key in self.network.members(tier):
                if key in loose:  # it gets a column of its own, after its predecessor's
                    extra[at].append(self._orphan(paths[tier], key))
                at = column_of.get(key, at)
        boxes = extra[-1] + [b for at, box in enumerate(columns) for b in (box, *extra[at])]
        return self._block("columns", list(paths), boxes)

    def _take_rows(self, path: list[Tier], limit: int) -> Iterator[tuple[str, list[Tier]]]:
        key = path[-1].key
        self.placed.add(key)
        self.rows[key] = []
        yield key, path
        for child in self.children[key]:
            if child.key not in self.placed and len(path) < _DEEPEST and len(self.placed) < limit:
                self.rows[key].append(child)
                yield from self._take_rows([*path, child], limit)

    def _fill(self, box: Box) -> Box:
        box.groups = [
            [self._fill(child) for child in self._group(tier, box)] for tier in self.rows[box.tier]
        ]
        return box

    def _group(self, tier: Tier, parent: Box) -> list[Box]:
        if parent.item is None:  # a word need not be divided to be glossed
            is_undivided = role(self.shown[parent.tier]) is Role.MORPHEMES and not is_segmenting(
                tier
            )
            return [Box(tier.key, target=parent.target if is_undivided else None)]
        keys = self.under.get((tier.key, parent.item))
        if not keys:
            covered = self.covering.get((tier.key, parent.item))
            return [Box(tier.key, None, None if covered else parent.item, covered)]
        if is_segmenting(tier) and self.roles.grain(tier) is Grain.MORPHEME:
            marks = marks_of(self.network, keys, self.places)
            return [
                Box(tier.key, key, before=before, after=after)
                for key, (before, after) in zip(keys, marks, strict=True)
            ]
        dot = "" if is_segmenting(tier) else "." if role(tier) is Role.GLOSSES else "/"
        boxes = [Box(tier.key, key, before=dot if at else "") for at, key in enumerate(keys)]
        has_own = self.network.text(keys[0]).startswith((*SEPARATORS, "<"))
        if role(tier) is Role.GLOSSES and not has_own:
            boxes[0].before, boxes[-1].after = parent.before, parent.after
        return boxes

    def _orphan(self, path: list[Tier], key: str) -> Box:
        if len(path) == 1:
            return self._fill(Box(path[0].key, key))
        box = self._fill(Box(path[0].key))
        box.groups[self.rows[box.tier].index(path[1])] = [self._orphan(path[1:], key)]
        return box


def _items(box: Box) -> Iterator[str]:
    if box.item:
        yield box.item
    for group in box.groups:
        for child in group:
            yield from _items(child)
