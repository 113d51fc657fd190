"""Read any IGT as sentences, for a writer. The reverse of `building`."""

from collections.abc import Iterator

from xigtedit.formats.building import LABEL
from xigtedit.formats.regular import TYPES, filled
from xigtedit.formats.sentence import Field, Morpheme, Sentence, Unit, Word
from xigtedit.model import sources
from xigtedit.model.igt import Igt, Item, Tier, metas
from xigtedit.model.languages import language
from xigtedit.model.lines import line_tiers
from xigtedit.model.network import Network
from xigtedit.model.roles import STRUCTURES, Role, Roles, role
from xigtedit.model.separators import INFIX, marks_of
from xigtedit.model.stretches import all_own_stretches
from xigtedit.model.suggestions import is_suggested
from xigtedit.model.tokens import SEPARATORS, Grain
from xigtedit.model.wording import headline, judgment
from xigtedit.odin.clean import clean
from xigtedit.odin.segment import segment


def flattened(igt: Igt, with_guesses: bool) -> tuple[Sentence, list[Tier]]:
    """An IGT as one sentence, and the tiers that have no place in it.

    One that has source lines and no words yet is cleaned and segmented on the way.
    """
    if filled(sentence := _described(igt), igt, with_guesses):
        return sentence, []
    network = Network(igt)
    if line_tiers(network) and not any(role(t) is Role.WORDS and t.items for t in igt.tiers):
        network = Network(segment(clean(igt), partly=False))
    flattener = _Flattener(network, with_guesses)
    sentence = flattener.sentence()
    return sentence, [t for t in network.igt.tiers if t.items and t.key not in flattener.used]


def _described(igt: Igt) -> Sentence:
    """With all that does not come from tiers."""
    entries = list(metas(igt.metadata))
    records = [meta for meta in entries if meta.type == sources.TYPE]
    return Sentence(
        label=igt.attributes.get(LABEL, igt.id),
        place=f"example {igt.key}",
        language=language(igt.metadata),
        metadata=[meta for meta in entries if not meta.type.startswith(("language", "xigtedit-"))],
        attributes={
            n: v for n, v in igt.attributes.items() if n not in ("id", LABEL) and ":" not in n
        },
        differences={
            meta.attributes.get("source", ""): meta.text or ""
            for meta in records[::-1]
            if sources.IDS not in meta.attributes
        },
        merged=[meta for meta in records if sources.IDS in meta.attributes],
    )


class _Flattener:
    def __init__(self, network: Network, with_guesses: bool) -> None:
        self.network, self.roles, self.with_guesses = network, Roles(network), with_guesses
        self.ancestries = {key: self.roles.ancestry(tier) for key, tier in network.tiers.items()}
        self.used: set[str] = set()
        self.units: dict[str, Unit] = {}

    def _first(self, kind: Role) -> list[Item]:
        for tier in self.network.igt.tiers:
            if role(tier) is kind and tier.items and not self.roles.of_translation(tier):
                self.used.add(tier.key)
                return list(tier.items)
        return []

    def _own(self, item: Item) -> dict[str, str]:
        skipped = {"id", *self.network.references(item.key)}
        return {
            n: v
            for n, v in item.attributes.items()
            if n not in skipped and not n.startswith("xigtedit-")
        }

    def _above(self, key: str) -> Iterator[str]:
        """What an item hangs under, what that hangs under, and so on."""
        for tier in self.ancestries[self.network.tier_of(key).key]:
            anchor = self.roles.anchor(tier.key)
            if not (parents := self.network.targets(key, anchor[0]) if anchor else []):
                return
            yield (key := parents[0])

    def sentence(self) -> Sentence:
        network, igt = self.network, self.network.igt
        phrases = self._first(Role.PHRASES)
        sentence = _described(igt)
        sentence.text = " ".join(" ".join(network.text(item.key) for item in phrases).split())
        sentence.lang = (
            network.tier_of(phrases[0].key).attributes.get("lang", "") if phrases else ""
        )
        sentence.judgment = next(filter(None, (judgment(network, i.key) for i in phrases)), "")
        self.units.update({item.key: sentence for item in phrases})
        for item in self._first(Role.WORDS):
            sentence.words.append(
                Word(network.text(item.key), attributes=self._own(item), key=item.key)
            )
            self.units[item.key] = sentence.words[-1]
        self._add_morphemes(sentence)
        for tier in sorted(igt.tiers, key=lambda tier: len(self.ancestries[tier.key])):
            if tier.key not in self.used and role(tier) not in (*STRUCTURES, Role.LINES):
                self._add_field(sentence, tier)
        self._add_arcs(sentence)
        if not sentence.text and not sentence.words and (not phrases or line_tiers(network)):
            sentence.text = headline(network, judged=False)[0]
        return sentence

    def _add_morphemes(self, sentence: Sentence) -> None:
        network, items = self.network, self._first(Role.MORPHEMES)
        groups: dict[int, tuple[Word, list[Item]]] = {}
        for item in items:
            word = next(
                (u for k in self._above(item.key) if isinstance(u := self.units.get(k), Word)), None
            )
            if not word:  # a morpheme under no word stands as one
                sentence.words.append(word := Word(network.text(item.key)))
            groups.setdefault(id(word), (word, []))[1].append(item)
        places = all_own_stretches(network) if items else {}
        for word, own in groups.values():
            if all(len(places.get(item.key, ())) == 1 for item in own):
                own.sort(key=lambda item: places[item.key][0].start)
            word.is_guess = all(map(is_suggested, own))
            marks = marks_of(network, [item.key for item in own], places)
            pending = ""
            for item, (mark, _) in zip(own, marks, strict=True):
                text = network.text(item.key)
                form = text.strip(SEPARATORS) or text
                before, _, after = text.partition(form) if form else ("", "", "")
                mark = mark if mark == INFIX else before[:1] or mark or pending
                self.units[item.key] = morpheme = Morpheme(
                    form, mark, attributes=self._own(item), key=item.key
                )
                pending = after[:1]
                if self.with_guesses or not word.is_guess:
                    word.morphemes.append(morpheme)

    def _add_field(self, sentence: Sentence, tier: Tier) -> None:
        kind, network = role(tier), self.network
        if self.roles.of_translation(tier) and kind is not Role.TRANSLATIONS:
            return
        row = Field(
            TYPES.get(kind) or tier.type or tier.id,
            *(tier.attributes.get(n, "") for n in ("lang", "name")),
        )
        is_line = self.roles.grain(tier) is Grain.LINE
        owners = [
            next((self.units[k] for k in self._above(i.key) if k in self.units), sentence)
            for i in tier.items
        ]
        if any(row in owner.fields for owner in owners):
            row = row._replace(name=tier.id)
        # Glosses that stand under nothing would be joined into a line that looked whole.
        has_homes = any(owner is not sentence for owner in owners)
        for item, owner in zip(tier.items, owners, strict=True):
            if (owner is sentence and has_homes) or (is_suggested(item) and not self.with_guesses):
                continue
            text = network.text(item.key)
            is_gloss = kind is Role.GLOSSES and owner is not sentence
            text = (
                text.strip(SEPARATORS) or text if is_gloss and isinstance(owner, Morpheme) else text
            )
            is_run_on = kind is Role.TRANSLATIONS and owner.fields.get(row, ".")[-1].isalnum()
            joiner = "." if is_gloss else " / " if is_run_on and text[:1].isupper() else " "
            owner.add(row, " ".join(text.split()) if is_line else text, joiner)
            owner.guessed |= {row} if is_suggested(item) else set()
        is_whole = not has_homes or all(owner is not sentence for owner in owners)
        if is_whole and not any(self._has_several_owners(item.key, tier) for item in tier.items):
            self.used.add(tier.key)

    def _has_several_owners(self, key: str, tier: Tier) -> bool:
        """Such as a gloss of two words, which is written under the first."""
        anchor = self.roles.anchor(tier.key)
        targets = self.network.targets(key, anchor[0]) if anchor else []
        return len({id(self.units[to]) for to in targets if to in self.units}) > 1

    def _add_arcs(self, sentence: Sentence) -> None:
        numbers = {id(word): at for at, word in enumerate(sentence.words, 1)}

        def number(key: str, end: str) -> int | None:
            targets = self.network.targets(key, end)
            return numbers.get(id(self.units.get(targets[0]))) if targets else None

        for item in self._first(Role.DEPENDENCIES):
            dep, head = number(item.key, "dep"), number(item.key, "head")
            if is_suggested(item) and not self.with_guesses:
                continue
            if (
                dep
                and sentence.words[dep - 1].head is None
                and (head or "head" not in item.attributes)
            ):
                word = sentence.words[dep - 1]
                word.head, word.relation = head or 0, self.network.text(item.key)
            else:  # a second head, or an end that is no word
                self.used.discard(self.network.tier_of(item.key).key)
