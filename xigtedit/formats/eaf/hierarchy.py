"""Find the tier for each row of a sentence, and add those that the file lacks."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.formats.eaf.rows import MORPHEME, MORPHEMES, SENTENCE, TEXT, WORD, WORDS, Row
from xigtedit.formats.eaf.tiers import ASSOCIATION, DEPTHS, SUBDIVISION, TierShape, Voice
from xigtedit.formats.sentence import SPEAKER, Field, Sentence
from xigtedit.model.imported import SENTENCE_TIER


class Branch(NamedTuple):
    """A tier, the field that fills it at each level, and the tiers whose cells its cells hold."""

    tier: TierShape
    fields: dict[str, Field]
    branches: "list[Branch]"


class Needs(NamedTuple):
    """The rows of a sentence. Those `doubled` stand on a unit and on its parts too.

    Those that are `idle` only repeat the sentence, and are worth no new tier.
    """

    rows: tuple[Row, ...]
    doubled: frozenset[Row]
    idle: frozenset[Row]


class Hierarchy:
    """An added tier has a name that no file can hold, and gets its real one when it is written."""

    def __init__(
        self, tiers: Sequence[TierShape], voices: Sequence[Voice], has_untimed_parts: bool = True
    ) -> None:
        self.has_untimed_parts = has_untimed_parts
        self.tiers = {tier.name: tier for tier in tiers}
        self.voices = list(voices)
        self.added: dict[str, Voice] = {}
        self.copied: dict[str, str] = {}
        """For the tiers of a new speaker, or for overlapping speech, those that they are like."""
        self._depths: dict[str, int] = {}
        self._branches: dict[tuple[str, str, Needs], list[Branch]] = {}

    def lineage(self, name: str) -> list[TierShape]:
        found = list[TierShape]()
        while (tier := self.tiers.get(name)) and len(found) < len(self.tiers):
            found.append(tier)
            name = tier.parent
        return found

    def depth(self, name: str) -> int:
        if name not in self._depths:
            self._depths[name] = len(self.lineage(name))
        return self._depths[name]

    def holder(self, tier: TierShape) -> TierShape | None:
        """The tier in whose cells a record has this one's. None for the record itself."""
        depth = DEPTHS[tier.row.level if tier.row else MORPHEME]
        heads = (above for above in self.lineage(tier.parent) if above.unit)
        return next((h for h in heads if DEPTHS[h.unit] <= depth), None)

    def voice(self, sentence: Sentence) -> Voice:
        speaker = sentence.attributes.get(SPEAKER, "")
        own = [voice for voice in self.voices if voice.speaker == speaker]
        if not own and speaker:
            model = self.voices[0]
            names = self.copy([self.tiers[name] for name in model.tiers], speaker)
            for name in names.values():
                self.tiers[name].attributes["PARTICIPANT"] = speaker
            own = [Voice(speaker, names.get(model.top, ""), list(names.values()))]
            self.voices += own
        top = sentence.attributes.get(SENTENCE_TIER)
        return next((voice for voice in own if voice.top == top), (own or self.voices)[0])

    def copy(self, tiers: Sequence[TierShape], mark: str) -> dict[str, str]:
        names = {tier.name: f"{tier.name}\1{mark}" for tier in tiers}
        for tier in tiers:
            name, parent = names[tier.name], names.get(tier.parent, tier.parent)
            about = {n: v for n, v in tier.attributes.items() if n != "PARENT_REF"}
            self.tiers.setdefault(name, replace(tier, name=name, parent=parent, attributes=about))
            self.copied[name] = tier.name
        return names

    def branches(self, voice: Voice, needs: Needs) -> list[Branch]:
        if (key := (voice.speaker, voice.top, needs)) not in self._branches:
            self._branches[key] = _Choice(self, voice).branches(needs)
        return self._branches[key]


class _Choice:
    def __init__(self, hierarchy: Hierarchy, voice: Voice) -> None:
        self._hierarchy, self._voice = hierarchy, voice
        self._tiers = [hierarchy.tiers[name] for name in voice.tiers]
        self._fields: dict[str, dict[str, Field]] = {}

    def branches(self, needs: Needs) -> list[Branch]:
        """A row goes to its own tier, or else to one that differs in language or is finer."""
        left = [row for row in needs.rows if row not in (TEXT, WORDS, MORPHEMES)]
        for fits in (_is_same, _is_alike, self._is_finer):
            for row in [*left]:
                free = (t for t in self._tiers if row.level not in self._fields.get(t.name, ()))
                tier = next((tier for tier in free if fits(tier, row)), None)
                if tier and (row not in needs.doubled or tier.holds(row)):
                    self._fields.setdefault(tier.name, {})[row.level] = row.field
                    left.remove(row)
        left = [row for row in left if not self._put_on_words(row, needs)]
        if TEXT in needs.rows and not self._having(TEXT):
            self._add(TEXT, self._anchor(SENTENCE))
        is_divided = any(t.row and t.row.level != SENTENCE for t in self._tiers)
        wanted = set(needs.rows) - needs.idle if self._having(TEXT) else needs.rows
        if WORDS in wanted and not is_divided:
            self._anchor(WORD)
        if MORPHEMES in wanted:
            self._anchor(MORPHEME)
        for row in left:
            self._fields[self._add(row, self._anchor(row.level)).name] = {row.level: row.field}
        under: dict[str, list[Branch]] = {"": []}
        for tier in self._tiers:
            holder = self._hierarchy.holder(tier)
            branch = Branch(tier, self._fields.get(tier.name, {}), under.setdefault(tier.name, []))
            under.setdefault(holder.name if holder else "", []).append(branch)
        return under[""]

    def _grain(self, tier: TierShape) -> str:
        holder = self._hierarchy.holder(tier)
        return holder.unit if holder else SENTENCE

    def _is_finer(self, tier: TierShape, row: Row) -> bool:
        """A gloss line that could not be aligned goes back to the tier of the glosses."""
        if not tier.row or not DEPTHS[self._grain(tier)] <= DEPTHS[row.level]:
            return False
        is_finer = DEPTHS[tier.row.level] > DEPTHS[row.level]
        return is_finer and _is_alike(tier, Row(tier.row.level, row.field))

    def _put_on_words(self, row: Row, needs: Needs) -> bool:
        """Where no tier knows morphemes, their glosses go to that of the words, as `run-PST`."""
        coarser = Row(WORD, row.field)
        if row.level != MORPHEME or coarser in needs.doubled or has_morphemes(self._tiers):
            return False
        for tier in self._tiers:
            fields = self._fields.setdefault(tier.name, {})
            is_free = not tier.is_timed and fields.items() <= {(WORD, row.field)}
            if is_free and _is_alike(tier, coarser):
                fields[MORPHEME] = row.field
                return True
        return False

    def _having(self, row: Row) -> TierShape | None:
        return next((tier for tier in self._tiers if tier.holds(row)), None)

    def _anchor(self, level: str) -> TierShape | None:
        """The tier that a new row of this level hangs under."""
        if level == SENTENCE:
            tiers = self._hierarchy.tiers
            lines = (t for t in self._tiers if t.row and t.row.field.type == "translations")
            usual = (t.parent for t in lines if t.constraint == ASSOCIATION)
            parent = next((name for name in usual if self._is_line(tiers[name])), "")
            text = self._having(TEXT)
            parent = parent or (text.name if text and self._is_line(text) else self._voice.top)
            return tiers.get(parent)
        if found := self._having(WORDS if level == WORD else MORPHEMES):
            return found
        if level == MORPHEME and (found := next((t for t in self._tiers if t.is_segmented), None)):
            return found
        if level == WORD:
            text = self._having(TEXT)
            return self._add(
                WORDS, text if text and self._is_line(text) else self._anchor(SENTENCE)
            )
        return self._add(MORPHEMES, self._anchor(WORD))

    def _is_line(self, tier: TierShape) -> bool:
        """Whether every sentence has just one annotation on it."""
        names = [above.name for above in self._hierarchy.lineage(tier.name)]
        if self._voice.top not in names:
            return False
        between = names[: names.index(self._voice.top)]
        return all(self._hierarchy.tiers[name].constraint == ASSOCIATION for name in between)

    def _add(self, row: Row, parent: TierShape | None) -> TierShape:
        name = "\1".join([self._voice.top, self._voice.speaker, row.level, *row.field])
        tier = TierShape(name, {}, parent.name if parent else "", ASSOCIATION * bool(parent), row)
        is_word = self._grain(tier) == WORD
        is_part = row == WORDS or (row == MORPHEMES and is_word)
        if is_part and self._hierarchy.has_untimed_parts:
            tier.constraint, tier.unit = SUBDIVISION * bool(parent), row.level
            tier.marks_affixes = row == MORPHEMES
        elif parent:
            tier.dash, tier.space, tier.affix_gap = parent.dash, parent.space, parent.affix_gap
        self._hierarchy.added[name] = self._voice
        self._tiers.append(self._hierarchy.tiers.setdefault(name, tier))
        return self._tiers[-1]


def has_morphemes(tiers: Sequence[TierShape]) -> bool:
    return any(tier.row and tier.row.level == MORPHEME for tier in tiers)


def _is_same(tier: TierShape, row: Row) -> bool:
    return tier.row == row


def _is_alike(tier: TierShape, row: Row) -> bool:
    lang = tier.row.field.lang if tier.row else ""
    return tier.holds(row) and (lang == row.field.lang or not (lang and row.field.lang))
