"""Keep the numbers by which enhanced dependencies, such as `2:nsubj|4.1:obj`, name their heads."""

import re
from collections.abc import Mapping

from msgspec.structs import replace

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.text import discard
from xigtedit.model.igt import Igt, Item, Tier
from xigtedit.model.imported import ENHANCED, NODE
from xigtedit.model.multiwords import is_empty_node
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role

_ROOT, _BLANK = "0", "_"
_NUMBER = re.compile(r"(?:^|(?<=\|))[1-9]\d{0,8}(?=[.:|]|$)|(?:^|(?<=\|))0(?=\.)")

# The word that an arc comes from, or the root, and its label.
_Arc = tuple[str, str]


def _names_nodes(tier: Tier) -> bool:
    """Beside DEPS, an empty node's `CopyOf` does."""
    return tier.type == ENHANCED or (tier.type, tier.attributes.get("name")) == ("misc", "CopyOf")


def numbered_after(igt: Igt, other: Igt) -> Igt:
    """An IGT whose numbers are none of the other's, so that the two can be joined."""
    numbers = (_NUMBER.match(i.attributes.get(NODE, "")) for t in other.tiers for i in t.items)
    offset = max((int(found[0]) + 1 for found in numbers if found), default=0)

    def raised(text: str) -> str:
        return _NUMBER.sub(lambda found: str(int(found[0]) + offset), text)

    def renumbered(tier: Tier, item: Item) -> Item:
        if role(tier) is Role.WORDS and NODE in item.attributes:
            return item.with_attributes({NODE: raised(item.attributes[NODE])})
        return item.with_text(raised(item.text or "")) if _names_nodes(tier) else item

    tiers = (replace(t, items=tuple(renumbered(t, i) for i in t.items)) for t in igt.tiers)
    return replace(igt, tiers=tuple(tiers))


def update_enhanced(draft: Draft) -> None:
    for tier in draft.before.igt.tiers:
        if role(tier) is not Role.WORDS or tier.key not in draft.tiers:
            continue
        numbered = [item for item in tier.items if NODE in item.attributes]
        words = {item.attributes[NODE]: item.key for item in numbered}
        # A number that two words have does not tell which is meant. The export reports that.
        if numbered and len(words) == len(numbered):
            _Graph(draft, tier.key, words).update()


def _numbers(draft: Draft, tier: str) -> dict[str, str]:
    numbers, count, empty = {}, 0, 0
    for word in draft.members(tier):
        count, empty = (count, empty + 1) if is_empty_node(draft, word) else (count + 1, 0)
        numbers[word] = f"{count}.{empty}" if empty else str(count)
    return numbers


def _basic_arcs(network: Network, word: str) -> list[_Arc]:
    """Those of the first tier of dependencies, which is the one that the export writes."""
    tier = next((key for key, t in network.tiers.items() if role(t) is Role.DEPENDENCIES), "")
    return [
        (next(iter(network.targets(arc, "head")), _ROOT), network.text(arc))
        for arc in network.children_in(tier, "dep", word)
    ]


def _order(entry: str) -> tuple[list[int], str]:
    return [int(part) for part in re.findall(r"\d{1,9}", entry.partition(":")[0])], entry


class _Graph:
    def __init__(self, draft: Draft, tier: str, words: Mapping[str, str]) -> None:
        self.draft, self.words, self.numbers = draft, words, _numbers(draft, tier)
        self.is_renumbered = self.numbers != {word: number for number, word in words.items()}

    def update(self) -> None:
        draft = self.draft
        tiers = [key for key, tier in draft.tiers.items() if _names_nodes(tier)]
        for word, number in self.numbers.items():
            if draft.items[word].attributes.get(NODE) != number:
                draft.set_attributes(word, {NODE: number})
            for tier in tiers:
                if items := draft.children_in(tier, "alignment", word):
                    self._rewrite(word, items)

    def _now(self, word: str) -> str | None:
        """Of the parts of a split word, the one that keeps its annotations is the head."""
        successors = (
            [word] if word == _ROOT or word in self.draft.items else self.draft.successors(word)
        )
        return next(iter(successors), None)

    def _rewrite(self, word: str, items: list[str]) -> None:
        draft, (key, *merged) = self.draft, items
        is_graph = draft.tier_of(key).type == ENHANCED
        old = [entry for item in items for entry in draft.text(item).split("|") if entry != _BLANK]
        new, lost = [], []
        for entry in old if self.is_renumbered else ():
            number, colon, label = entry.partition(":")
            if number not in self.words:
                new.append(entry)
            elif not (head := self._now(self.words[number])):
                lost.append(draft.former(self.words[number]))
            elif head != word:
                new.append(self.numbers[head] + colon + label)
        new = new if self.is_renumbered else old
        if is_graph and key not in draft.edited:
            new = self._following_basic(word, key, new)
        if new == old and not (merged and self.is_renumbered):
            return
        discard(draft, merged)
        text = "|".join(sorted(set(new), key=_order)) or _BLANK
        draft.set_text(key, text)
        draft.set_value(key, text)
        if lost:
            draft.flag(key, "headless", lost[0])

    def _following_basic(self, word: str, key: str, entries: list[str]) -> list[str]:
        """Where an entry repeated the word's basic arc, it changes with that arc."""
        draft, before = self.draft, self.draft.before
        if word not in before.items or key not in before.items:
            return entries
        was, now = _basic_arcs(before, word), _basic_arcs(draft, word)
        if len(was) != 1 or len(now) != 1 or not (head := self._now(was[0][0])):
            return entries
        old, new = (
            f"{self.numbers.get(end, _ROOT)}:{label}" for end, label in ((head, was[0][1]), now[0])
        )
        if old == new or head == word:
            return entries
        if old in entries and now[0][1]:
            return [new if entry == old else entry for entry in entries]
        if new not in entries:
            draft.flag(key, "rewired", old)
        return entries
