"""Find an IGT's two sides, the source words and the translation's, and what joins them."""

import re
from functools import cached_property
from typing import NamedTuple

from xigtedit.enrich.english import clitic_start, is_clearly_foreign, plain
from xigtedit.enrich.growing import Growing
from xigtedit.enrich.sentences import tiers_of
from xigtedit.model.igt import Igt, Tier
from xigtedit.model.languages import Language, language
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles
from xigtedit.model.tokens import Grain, Range, has_letter, is_letter

_UPWARD = ("alignment", "segmentation", "content")
_CHUNK = re.compile(r"(?:[^\s/()\[\]—–…]|(?<=\b[sS])/(?=he\b))+")
_UNSTATED = ("", "und", "xxx", "???", "unknown")


class Row(NamedTuple):
    """The words of one side that a reference can name, in order."""

    tier: Tier
    keys: list[str]
    texts: list[str]


def _is_english(stated: Language) -> bool | None:
    code, name = re.split("[-_]", stated.code.lower())[0], stated.name.lower()
    if code not in _UNSTATED:
        return code in ("en", "eng", "english")
    return None if name in _UNSTATED else "english" in name


class Bitext:
    """`stated` is the language that the corpus gives for its translations."""

    def __init__(self, igt: Igt, stated: Language | None = None) -> None:
        self.igt, self.network, self.stated = igt, Network(igt), stated
        self.roles = Roles(self.network)

    def usable(self, kind: Role) -> list[Tier]:
        return [tier for tier in tiers_of(self.network, kind) if tier.key == tier.id]

    def tier_on(self, kind: Role, parent: Tier) -> Tier | None:
        """The tier of this kind that hangs under another. One with items comes first."""
        anchors = ((tier, self.roles.anchor(tier.key)) for tier in self.usable(kind))
        found = [tier for tier, anchor in anchors if anchor and anchor[1].key == parent.key]
        return min(found, key=lambda tier: not tier.items, default=None)

    def _row(self, tier: Tier | None) -> Row | None:
        keys = [k for k in self.network.members(tier.key) if self._can_name(k)] if tier else []
        return Row(tier, keys, list(map(self.network.text, keys))) if tier and keys else None

    def _can_name(self, key: str) -> bool:
        return key == self.network.items[key].id and self.network.is_addressable(key)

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
        english = next(filter(self._reads_as_english, tiers), None)
        return english or next(iter(tiers), None), english is not None

    @property
    def translations(self) -> Tier | None:
        """The first English tier of translations, or else the first."""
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
            above = self.roles.ancestry(tier)[1:]
            others = tiers_of(self.network, Role.TRANSLATIONS) + tiers_of(
                self.network, Role.GLOSSES
            )
            if tier.items and not {t.key for t in above} & {t.key for t in others}:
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
            for attribute in _UPWARD:
                fresh = [to for to in network.targets(item, attribute) if to not in seen]
                seen.update(fresh)
                pending += fresh
                if fresh and attribute == "alignment":
                    break
        return found

    def parent(self, key: str) -> str:
        """The sentence or the translation that an item belongs to, or "" for none."""
        found = (to for attribute in _UPWARD for to in self.network.targets(key, attribute))
        return next(found, "")

    @cached_property
    def glosses(self) -> tuple[Tier, dict[str, int]] | None:
        """The finest tier that glosses the most words, and the word of each of its glosses."""
        if not (source := self.source):
            return None
        numbers, found = {key: at for at, key in enumerate(source.keys)}, []
        for tier in self.usable(Role.GLOSSES):
            words = {
                item.key: numbers[word]
                for item in tier.items
                for word in self.above(item.key, source.tier)[:1]
                if word in numbers and self._can_name(item.key)
            }
            if words:
                lettered = {at for at in words.values() if has_letter(source.texts[at])}
                is_fine = self.roles.grain(tier) is Grain.MORPHEME
                found.append(((len(lettered), is_fine, len(words)), tier, words))
        return max(found, key=lambda entry: entry[0])[1:] if found else None

    @cached_property
    def glosses_by_word(self) -> dict[int, str]:
        found: dict[int, list[str]] = {}
        for key, word in self.glosses[1].items() if self.glosses else ():
            found.setdefault(word, []).append(self.network.text(key))
        return {word: "-".join(texts) for word, texts in found.items()}

    @cached_property
    def link_tier(self) -> Tier | None:
        """The links that have an end in the translation, whichever end that is."""

        def is_ours(tier: Tier) -> bool:
            named = (
                self.network.tiers.get(tier.attributes.get(e, "")) for e in ("source", "target")
            )
            ends = [end for end in named if end]
            ends += [self.network.tier_of(to) for i in tier.items[:1] for _, to in edges(i.key)]
            return any(self.translations in self.roles.ancestry(end) for end in ends)

        edges = self.network.edges
        return min(
            filter(is_ours, self.usable(Role.LINKS)), key=lambda t: not t.items, default=None
        )

    @cached_property
    def links(self) -> set[tuple[int, int]]:
        """Pairs of a source word's number and a translation word's."""
        if not (self.link_tier and self.source and self.translation):
            return set()
        rows = (self.source, self.translation)
        numbers = [{key: at for at, key in enumerate(row.keys)} for row in rows]
        found = set()
        for item in self.link_tier.items:
            ends = [to for e in ("source", "target") for to in self.network.targets(item.key, e)]
            left, right = (
                {known[k] for end in ends for k in self.above(end, row.tier) if k in known}
                for row, known in zip(rows, numbers, strict=True)
            )
            found |= {(source, word) for source in left for word in right}
        return found

    def tags(self, row: Row) -> list[str]:
        """The word class that the IGT gives each word, or ""."""
        tier, network = self.tier_on(Role.POS, row.tier), self.network
        items = tier.items if tier else ()
        found = {
            to: network.text(i.key) for i in items for to in network.targets(i.key, "alignment")
        }
        return [found.get(key, "") for key in row.keys]


def _word_ranges(text: str, is_english: bool) -> list[Range]:
    """As in the source line, punctuation is no word. The “n't” of “didn't” is one."""
    found = []
    for chunk in _CHUNK.finditer(text):
        letters = [
            at for at in range(*chunk.span()) if is_letter(text[at]) and text[at] not in "`´"
        ]
        if letters:
            start, end = letters[0], letters[-1] + 1
            cut = clitic_start(text[start:end]) if is_english else None
            found += [(start, start + cut), (start + cut, end)] if cut else [(start, end)]
    return found


def with_translation_words(bitext: Bitext) -> Bitext:
    """The same, with the translation divided into words if it was not."""
    if not (lines := bitext.translations):
        return bitext
    tier = bitext.tier_on(Role.WORDS, lines)
    if tier and tier.items:
        return bitext
    growing = Growing(bitext.igt, "tokenize")
    if not tier or tier.attributes.get("segmentation") != lines.id:
        tier = growing.tier("tw", {"type": "words", "segmentation": lines.id})
    for key in filter(bitext.network.is_addressable, bitext.network.members(lines.key)):
        id_ = bitext.network.items[key].id
        for start, end in _word_ranges(bitext.network.text(key), bitext.is_english):
            growing.suggest(tier, {"segmentation": f"{id_}[{start}:{end}]"})
    grown = growing.finish()
    return bitext if grown is bitext.igt else Bitext(grown, bitext.stated)
