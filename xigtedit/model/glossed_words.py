"""An IGT's words, each with its morphemes, and the items that gloss and class them."""

from functools import lru_cache
from typing import NamedTuple

from xigtedit.model.folding import exact
from xigtedit.model.igt import Tier
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles, is_segmenting, role
from xigtedit.model.tokens import has_letter, is_letter, with_brackets

# Many orthographies spell ejectives and glottal stops with these.
_APOSTROPHES = "'’‘`"
_LABELS = (Role.GLOSSES, Role.POS, Role.OTHER)


class Row(NamedTuple):
    """A tier, with its items under each item that they hang from."""

    tier: Tier | None = None
    items: dict[str, list[str]] = {}

    def under(self, key: str) -> list[str]:
        return self.items.get(key, [])


class GlossedWords:
    """Of several tiers of one kind, the first that has items counts. The rest are `others`."""

    def __init__(self, network: Network, words: Tier | None = None) -> None:
        self._network, self._roles = network, Roles(network)
        self.tier = words or self._first(
            [
                tier
                for tier in network.tiers.values()
                if role(tier) is Role.WORDS and not self._roles.of_translation(tier)
            ]
        )
        self.words = network.members(self.tier.key) if self.tier else []
        self.word_glosses = self._row(self.tier, Role.GLOSSES)
        self.word_classes = self._row(self.tier, Role.POS)
        self.morphemes = self._row(self.tier, Role.MORPHEMES)
        self.glosses = self._row(self.morphemes.tier, Role.GLOSSES)
        self.classes = self._row(self.morphemes.tier, Role.POS)

    def others(self) -> dict[tuple[str, ...], Row]:
        """Further labels on words and morphemes, by a name that holds in other IGTs too."""
        usual = (self.word_glosses, self.word_classes, self.glosses, self.classes)
        taken = {row.tier.key for row in usual if row.tier}
        parents = {tier.key: tier for tier in (self.tier, self.morphemes.tier) if tier}
        found: dict[tuple[str, ...], Row] = {}
        for key, tier in self._network.tiers.items():
            if key in taken or is_segmenting(tier) or role(tier) not in _LABELS:
                continue
            attribute, parent = self._roles.anchor(key) or ("", tier)
            if attribute == "alignment" and parent.key in parents:
                details = (tier.attributes.get(name, "") for name in ("type", "lang", "name"))
                found.setdefault((role(parent).noun, *details), self._row_of(tier, attribute))
        return found

    def _first(self, tiers: list[Tier]) -> Tier | None:
        return min(tiers, key=lambda tier: not self._network.members(tier.key), default=None)

    def _row(self, parent: Tier | None, kind: Role) -> Row:
        network = self._network
        attributes = {
            tier.key: anchor[0]
            for tier in network.tiers.values()
            if parent and role(tier) is kind and (anchor := self._roles.anchor(tier.key))
            if anchor[1].key == parent.key
        }
        tier = self._first([network.tiers[key] for key in attributes])
        return self._row_of(tier, attributes[tier.key]) if tier else Row()

    def _row_of(self, tier: Tier, attribute: str) -> Row:
        items: dict[str, list[str]] = {}
        for key in self._network.members(tier.key):
            for target in self._network.targets(key, attribute):
                items.setdefault(target, []).append(key)
        return Row(tier, items)


@lru_cache(maxsize=65536)
def bare(text: str) -> str:
    """A form as it is looked up: normalized, without the punctuation and separators around it."""
    text = exact(text.strip())
    if not has_letter(text):
        return text
    letters = [at for at, char in enumerate(text) if is_letter(char) or char in _APOSTROPHES]
    start, end = with_brackets(text, letters[0], letters[-1] + 1)
    return text[start:end]


def morphemes_with(network: Network, key: str) -> list[str]:
    """All the morphemes of the word that a morpheme, or a gloss or class of one, belongs to."""
    is_note = role(network.tier_of(key)) in (Role.GLOSSES, Role.POS)
    return [
        sibling
        for morpheme in (network.targets(key, "alignment") if is_note else [key])
        if role(tier := network.tier_of(morpheme)) is Role.MORPHEMES
        for attribute, word in network.edges(morpheme)
        if role(network.tier_of(word)) is Role.WORDS
        for sibling in network.children_in(tier.key, attribute, word)
    ]
