"""Put proposed phrases into a tier, as one tree and around the nodes that a person has set."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.trees.phrases import Phrase
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.flags import unflagged
from xigtedit.model.igt import Item, Tier, is_id
from xigtedit.model.provenance import made_by
from xigtedit.model.rejections import Claim, rejected
from xigtedit.model.roles import Role
from xigtedit.model.structures import Tree, cycle_in
from xigtedit.model.suggestions import is_suggested


class _Node(NamedTuple):
    id: str
    words: frozenset[int]
    is_set: bool = False


def is_open(tier: Tier | None) -> bool:
    """Whether a program has a say in a tree. One with no suggestion is left as it is."""
    return not (tier and tier.items) or any(map(is_suggested, tier.items))


def words_under(tree: Tree, row: Row) -> dict[str, frozenset[int]]:
    numbers = {key: at for at, key in enumerate(row.keys)}
    own = {key: tree.network.targets(key, tree.leaf) for key in tree.children}
    return {
        key: frozenset(numbers[w] for n in tree.descendants(key) for w in own[n] if w in numbers)
        for key in tree.children
    }


def write_nodes(
    bitext: Bitext, builder: IgtBuilder, row: Row, phrases: Sequence[Phrase], leaves: Sequence[str]
) -> None:
    """`phrases` has inner ones first, and `leaves` the label over each word."""
    tier = bitext.tier_on(Role.TREE, row.tier)
    if not is_open(tier):
        return
    if not tier or tier.attributes.get("alignment") != row.tier.id:
        tier = builder.tier(
            f"{row.tier.id}-ps", {"type": "phrase-structure", "alignment": row.tier.id}
        )
    nodes = _NodeWriter(bitext, builder, tier, row, phrases, leaves)
    nodes.build()
    items = tuple(nodes.staying[item.key] for item in tier.items if item.key in nodes.staying)
    builder.put(replace(tier, items=items))
    if builder.has_changed(tier):
        builder.put(builder.current(tier).with_attributes({"children": tier.id}))


class _NodeWriter:
    """A person's node keeps its label and its children. Those children and its parent keep their
    labels and their words, since they are what the person saw. All else is built anew, reusing
    the suggestions that still hold."""

    def __init__(
        self,
        bitext: Bitext,
        builder: IgtBuilder,
        tier: Tier,
        row: Row,
        phrases: Sequence[Phrase],
        leaves: Sequence[str],
    ) -> None:
        self._builder, self._tier, self._row = builder, tier, row
        self._phrases, self._leaves = phrases, leaves
        self._items = {item.key: item for item in tier.items}
        self.staying: dict[str, Item] = {}
        self._children: dict[str, list[str]] = {}
        self._words: dict[str, frozenset[int]] = {}
        self._parents: dict[str, str] = {}
        self._kept: set[str] = set()
        self._rejected = set(rejected(tier))
        self._left_out = {at for at, key in enumerate(row.keys) if Claim((key,)) in self._rejected}
        if tier.items:
            self._read(Tree(bitext.network, tier.key))
        if self._left_out:
            rest = (Phrase(label, words - self._left_out) for label, words in phrases)
            self._phrases = list(dict.fromkeys(phrase for phrase in rest if phrase.words))
        self._spare: dict[tuple[str | None, frozenset[int]], Item] = {
            (item.text if self._children[key] else None, self._words[key]): item
            for key, item in self._items.items()
            if key not in self._kept
        }

    def _read(self, tree: Tree) -> None:
        if cycle_in(tree.children) or len(tree.parents) < sum(map(len, tree.children.values())):
            raise Refusal("a node stands under itself or under two others; repair the tree first")
        if any(key != item.id or not is_id(key) for key, item in self._items.items()):
            raise Refusal("a node of the tree has no id of its own; repair the ids first")
        self._children, self._parents = tree.children, tree.parents
        self._words = words_under(tree, self._row)
        for key, item in self._items.items():
            if not is_suggested(item):
                self._kept.update([key, *tree.children[key], tree.parents.get(key, key)])
            elif any(other not in self._items for other, _ in tree.network.referrers(key)):
                self._kept.add(key)
        placed = self._left_out.union(*self._words.values())
        for word in range(len(self._row.keys)):
            if word not in placed and any(self._children[key] for key in self._kept):
                self._take_in(word)

    def _take_in(self, word: int) -> None:
        """A new word belongs in the lowest kept node around it. If that is a person's, only they
        can put it there."""
        around = [
            key
            for key in self._kept
            if min(self._words[key], default=word) < word < max(self._words[key], default=word)
        ]
        tops = [key for key in self._items if key not in self._parents]
        if not around and len(tops) == 1 and made_by(self._tier):
            around = [key for key in tops if key in self._kept]
        inner = set(around) - {self._parents.get(key) for key in around}
        key = min(inner, key=lambda key: (len(self._words[key]), key), default=None)
        if key and not is_suggested(self._items[key]):
            self._left_out.add(word)
            return
        while key:
            self._words[key] |= {word}
            key = self._parents.get(key)

    def build(self) -> None:
        built: dict[str, _Node] = {}
        order = [key for key in self._items if key not in self._parents]
        tops = list(order)
        for key in order:
            order += self._children[key]
        for key in reversed(order):
            if key in self._kept:
                built[key] = self._keep(key, built)
        everything = frozenset(range(len(self._row.keys))) - self._left_out
        nodes = self._group(self._kept_among(tops, built), everything, under=None)
        if len(nodes) > 1 and not self._is_rejected("S", nodes):
            self._make("S", nodes)

    def _is_rejected(self, label: str, nodes: Sequence[_Node]) -> bool:
        words = sorted(word for node in nodes for word in node.words) if self._rejected else ()
        return Claim(tuple(self._row.keys[word] for word in words), label) in self._rejected

    def _kept_among(self, keys: Sequence[str], built: dict[str, _Node]) -> list[_Node]:
        """The highest kept nodes at or under these."""
        pending = list(keys)
        for key in pending:
            pending += [] if key in built else self._children[key]
        return [built[key] for key in pending if key in built]

    def _keep(self, key: str, built: dict[str, _Node]) -> _Node:
        item, words = self._items[key], self._words[key]
        if is_suggested(item) and self._children[key]:
            inner = self._group(self._kept_among(self._children[key], built), words, under=key)
            item = item.with_attributes({"children": " ".join(node.id for node in inner) or None})
        elif is_suggested(item) and item.text and len(words) == 1:
            item = item.with_text(self._leaves[min(words)])
        self.staying[key] = item
        return _Node(key, words, not is_suggested(item))

    def _group(self, kept: list[_Node], words: frozenset[int], under: str | None) -> list[_Node]:
        """The nodes that span these words, after every phrase that fits has been made."""
        # Phrases over the same words nest in their order, and a kept node has its place in that.
        floors = {
            n.words: self._place(n.id, len(self._phrases)) for n in kept if self._children[n.id]
        }
        ceiling = len(self._phrases) if under is None else self._place(under, -1)
        loose = words.difference(*(node.words for node in kept))
        nodes = [*kept, *map(self._leaf, sorted(loose))]
        # A person's node stays right under its parent, so the phrases around it do without it.
        # One that has its label would be left without a head.
        own = [node for node in kept if under and node.is_set]
        made = set[Phrase]()
        for at, (label, wanted) in enumerate(self._phrases):
            if wanted < words and (apart := [node for node in own if node.words & wanted]):
                wanted = wanted.difference(*(node.words for node in apart))
                is_headless = any(self._items[node.id].text == label for node in apart)
                if is_headless or not wanted or Phrase(label, wanted) in made:
                    continue
            if at > floors.get(wanted, -1) and (
                wanted < words or (wanted == words and at < ceiling)
            ):
                inside = [node for node in nodes if node.words & wanted]
                fits = all(node.words <= wanted and not (under and node.is_set) for node in inside)
                if fits and not self._is_rejected(label, inside):
                    nodes = [node for node in nodes if not node.words & wanted]
                    nodes.append(self._make(label, inside))
                    made.add(Phrase(label, wanted))
        return _in_order(nodes)

    def _place(self, key: str, otherwise: int) -> int:
        """The number of the proposed phrase that a kept node is."""
        phrase = Phrase(self._items[key].text or "", self._words[key])
        return self._phrases.index(phrase) if phrase in self._phrases else otherwise

    def _leaf(self, word: int) -> _Node:
        attributes = {"alignment": self._row.keys[word]}
        return self._put(None, frozenset({word}), attributes, self._leaves[word])

    def _make(self, label: str, children: Sequence[_Node]) -> _Node:
        words = frozenset[int]().union(*(node.words for node in children))
        attributes = {"children": " ".join(node.id for node in _in_order(children))}
        return self._put(label, words, attributes, label)

    def _put(
        self, kind: str | None, words: frozenset[int], attributes: dict[str, str], label: str
    ) -> _Node:
        if old := self._spare.pop((kind, words), None):
            self.staying[old.key] = unflagged(old).with_attributes(attributes).with_text(label)
            return _Node(old.id, words)
        return _Node(self._builder.suggest(self._tier, attributes, label), words)


def _in_order(nodes: Sequence[_Node]) -> list[_Node]:
    """By their words. A null element stays behind the node that it followed, if that was kept."""
    places, last = {}, -1
    for node in nodes:
        places[node] = last = min(node.words, default=last)
    return sorted(nodes, key=places.__getitem__)
