"""Find an IGT's two sides, the source words and the translation's, and what joins them."""

import re
from collections.abc import Callable, Container
from functools import cached_property
from itertools import product
from typing import NamedTuple

from xigtedit.enrich.english import is_clearly_foreign, plain
from xigtedit.enrich.literal import fit, is_named_literal
from xigtedit.model.igt import Igt, Item, Tier, is_id
from xigtedit.model.languages import Language, language
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles, role
from xigtedit.model.suggestions import is_mere_guess
from xigtedit.model.tokens import has_letter

_LASTING = ("_translations", "translation", "source", "glosses", "glosses_by_word")
_ENDS = ("source", "target")
_UPWARD = ("alignment", "segmentation", "content")
_UNSTATED = ("", "und", "xxx", "???", "unknown")


class Row(NamedTuple):
    """The words of one side that a reference can name, in order, each with the key of the
    sentence or translation that it is part of."""

    tier: Tier
    keys: list[str]
    texts: list[str]
    parents: list[str]

    def by_parent(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for at, parent in enumerate(self.parents):
            found.setdefault(parent, []).append(at)
        return found


class Glosses(NamedTuple):
    """A tier of glosses, with the number of the word that each belongs to, and its text."""

    tier: Tier
    words: dict[str, int]
    texts: dict[str, str]


def _is_english(stated: Language) -> bool | None:
    code, name = re.split("[-_]", stated.code.lower())[0], stated.name.lower()
    if code not in _UNSTATED:
        return code in ("en", "eng", "english")
    return None if name in _UNSTATED else "english" in name


class Bitext:
    """`stated` is the language that the corpus gives for its translations."""

    def __init__(self, igt: Igt, stated: Language | None = None) -> None:
        self.igt, self.stated = igt, stated

    @cached_property
    def network(self) -> Network:
        return Network(self.igt)

    @cached_property
    def roles(self) -> Roles:
        return Roles(self.network)

    def annotated(self, igt: Igt, links: set[tuple[int, int]] | None = None) -> "Bitext":
        """The same after a change that has left its text, its words and its glosses alone.

        Reading those again for each step would take a quarter of the time. A step that has made
        all the `links` hands them on too.
        """
        if igt is self.igt:
            return self
        found = Bitext(igt, self.stated)
        vars(found).update({k: v for k, v in vars(self).items() if k in _LASTING})
        if links is not None:
            found.links = links
        return found

    def usable(self, kind: Role) -> list[Tier]:
        """The tiers of a kind that a reference can name."""
        return self._by_role.get(kind, [])

    @cached_property
    def _by_role(self) -> dict[Role, list[Tier]]:
        found: dict[Role, list[Tier]] = {}
        for tier in self.igt.tiers:
            if tier.key == tier.id:
                found.setdefault(role(tier), []).append(tier)
        return found

    def tier_on(self, kind: Role, parent: Tier) -> Tier | None:
        """The tier of this kind that hangs under another. One with items comes first."""
        anchors = ((tier, self.roles.anchor(tier.key)) for tier in self.usable(kind))
        found = [tier for tier, anchor in anchors if anchor and anchor[1].key == parent.key]
        return min(found, key=lambda tier: not tier.items, default=None)

    def _row(self, tier: Tier | None) -> Row | None:
        keys = [k for k in self.network.members(tier.key) if self._can_name(k)] if tier else []
        if not (tier and keys):
            return None
        return Row(tier, keys, list(map(self.network.text, keys)), list(map(self.parent, keys)))

    def _can_name(self, key: str) -> bool:
        return key == self.network.items[key].id and is_id(key)

    def _reads_as_english(self, tier: Tier) -> bool:
        code = tier.attributes.get("xml:lang") or tier.attributes.get("lang") or ""
        own = (language(part.metadata, "translation") for part in (tier, self.igt))
        verdicts = (_is_english(said) for said in (Language("", code), *own, self.stated) if said)
        if next((verdict for verdict in verdicts if verdict is not None), True) is False:
            return False
        # ODIN calls every translation English, so that is not taken on trust.
        text = plain(" ".join(self.network.text(item.key) for item in tier.items))
        return not is_clearly_foreign(re.findall(r"[^\W\d_]+", text))

    @cached_property
    def _translations(self) -> tuple[Tier | None, bool]:
        tiers = [tier for tier in self.usable(Role.TRANSLATIONS) if tier.items]
        english = list(filter(self._reads_as_english, tiers))
        return self._closest(english) if english else next(iter(tiers), None), bool(english)

    def _closest(self, english: list[Tier], is_kept: Callable[[Tier], bool] = bool) -> Tier:
        free = next((tier for tier in english if not is_named_literal(tier)), english[0])
        rivals = [free, *(tier for tier in english if tier is not free and is_named_literal(tier))]

        def weight(tier: Tier) -> tuple[bool, int]:
            words = self.tier_on(Role.WORDS, tier)
            text = " ".join(self.network.text(item.key) for item in tier.items)
            return bool(words and words.items and is_kept(words)), fit(self.glosses_of(""), text)

        return max(rivals, key=weight) if rivals[1:] else free

    @property
    def translations_to_divide(self) -> Tier | None:
        """The same as `translations`, but words that are mere guesses count for nothing."""

        def is_kept(words: Tier) -> bool:
            return not all(is_mere_guess(self.network, item.key) for item in words.items)

        tiers = [tier for tier in self.usable(Role.TRANSLATIONS) if tier.items]
        if not (self.is_english and tiers[1:]):
            return self.translations
        return self._closest(list(filter(self._reads_as_english, tiers)), is_kept)

    @property
    def translations(self) -> Tier | None:
        """The first English tier of translations, or else the first. A literal one is taken
        instead if it alone has words, or if it fits the glosses better."""
        return self._translations[0]

    @property
    def is_english(self) -> bool:
        return self._translations[1]

    @cached_property
    def translation(self) -> Row | None:
        return self._row(self.translations and self.tier_on(Role.WORDS, self.translations))

    @cached_property
    def source(self) -> Row | None:
        for tier in self.usable(Role.WORDS):
            above = set(map(role, self.roles.ancestry(tier)))
            if tier.items and not above & {Role.TRANSLATIONS, Role.GLOSSES}:
                return self._row(tier)
        return None

    def above(self, key: str, tier: Tier) -> list[str]:
        """The items of a tier that an item is, is part of, or annotates."""
        network, seen = self.network, {key}
        pending, found = [key], []
        for item in pending:
            if network.tier_of(item).key == tier.key:
                found.append(item)
                continue
            for attribute in filter(network.items[item].attributes.__contains__, _UPWARD):
                fresh = [to for to in network.targets(item, attribute) if to not in seen]
                seen.update(fresh)
                pending += fresh
                if fresh and attribute == "alignment":
                    break
        return found

    def parent(self, key: str) -> str:
        """The sentence or the translation that an item belongs to, or "" for none."""
        for attribute in filter(self.network.items[key].attributes.__contains__, _UPWARD):
            for to in self.network.targets(key, attribute):
                return to
        return ""

    @cached_property
    def glosses(self) -> Glosses | None:
        """The finest of the tiers that gloss the most words."""
        if not (source := self.source):
            return None
        numbers = {key: at for at, key in enumerate(source.keys)}
        lettered = {at for at, text in enumerate(source.texts) if has_letter(text)}
        found = []
        for tier in self.usable(Role.GLOSSES):
            words = {
                item.key: numbers[word]
                for item in tier.items
                for word in self._words_of(item, source.tier, numbers)
                if word in numbers and self._can_name(item.key)
            }
            found += [(tier, words)] if words else []
        if not found:
            return None
        tier, words = max(found, key=lambda f: (len(lettered & {*f[1].values()}), len(f[1])))
        for other, same in found:
            # Where no word has two morphemes, the counts cannot tell the tiers apart.
            if other is not tier and [*same.values()] == [*words.values()]:
                if self.roles.grain(other) > self.roles.grain(tier):
                    tier, words = other, same
        return Glosses(tier, words, {key: self.network.text(key) for key in words})

    def _words_of(self, gloss: Item, tier: Tier, known: Container[str]) -> list[str]:
        named = gloss.attributes.get("alignment", "")
        return [named] if named in known else self.above(gloss.key, tier)[:1]

    @cached_property
    def glosses_by_word(self) -> dict[int, str]:
        found: dict[int, list[str]] = {}
        if glosses := self.glosses:
            for key, word in glosses.words.items():
                found.setdefault(word, []).append(glosses.texts[key])
        return {word: "-".join(texts) for word, texts in found.items()}

    def glosses_of(self, sentence: str) -> list[str]:
        """The glosses of each word of one sentence, or of all words if that has none."""
        found, parents = self.glosses_by_word, self.source.parents if self.source else []
        return [found[at] for at in found if parents[at] == sentence] or list(found.values())

    @cached_property
    def link_tier(self) -> Tier | None:
        found = filter(self._reaches_translation, self.usable(Role.LINKS))
        return min(found, key=lambda tier: not tier.items, default=None)

    def _reaches_translation(self, links: Tier) -> bool:
        """Either end may be the one that does."""
        network, named = self.network, [links.attributes.get(end, "") for end in _ENDS]
        if self.translation and self.translation.tier.id in named:
            return True
        ends = [network.tiers[id_] for id_ in named if id_ in network.tiers]
        ends += [
            network.tier_of(to) for item in links.items[:1] for _, to in network.edges(item.key)
        ]
        return any(self.translations in self.roles.ancestry(end) for end in ends)

    @cached_property
    def links(self) -> set[tuple[int, int]]:
        """Pairs of a source word's number and a translation word's."""
        if not (self.link_tier and self.source and self.translation):
            return set()
        rows = (self.source, self.translation)
        numbers = [{key: at for at, key in enumerate(row.keys)} for row in rows]
        numbers[0] |= self.glosses.words if self.glosses else {}
        found: set[tuple[int, int]] = set()
        for item in self.link_tier.items:
            ends = [to for end in _ENDS for to in self.network.targets(item.key, end)]
            left, right = (
                [known[end] for end in ends if end in known]
                or [known[key] for end in ends for key in self.above(end, row.tier) if key in known]
                for row, known in zip(rows, numbers, strict=True)
            )
            found.update(product(left, right))
        return found

    def tags(self, row: Row) -> list[str]:
        """The word class that the IGT gives each word, or ""."""
        tier = self.tier_on(Role.POS, row.tier)
        found = {
            to: self.network.text(item.key)
            for item in (tier.items if tier else ())
            for to in self.network.targets(item.key, "alignment")
        }
        return [found.get(key, "") for key in row.keys]
