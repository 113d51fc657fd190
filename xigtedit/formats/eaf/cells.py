"""A sentence as the annotations that a file's tiers would have for it."""

import re
from collections.abc import Iterator, Sequence

from xigtedit.formats.building import spaced
from xigtedit.formats.eaf import own_times, rows
from xigtedit.formats.eaf.hierarchy import Branch, Hierarchy, Needs
from xigtedit.formats.eaf.rows import MORPHEME, MORPHEMES, REF, SENTENCE, TEXT, WORD, WORDS, Row
from xigtedit.formats.eaf.tiers import ASSOCIATION, DEPTHS, UNDER, TierShape
from xigtedit.formats.leipzig import joined, segmented
from xigtedit.formats.sentence import (
    END,
    SPEAKER,
    START,
    Field,
    Morpheme,
    Sentence,
    Unit,
    Word,
    as_affixes,
    from_affixes,
)
from xigtedit.formats.source.shape import Cell
from xigtedit.model.igt import Element
from xigtedit.model.imported import SENTENCE_TIER
from xigtedit.model.tokens import has_letter

LANGUAGE = Field(f"{rows.ATTRIBUTE}language")
_TYPE = Field(f"{rows.ATTRIBUTE}type")
_NO_LETTER = re.compile(r"^\W+|\W+$")
_MAIN = {(row.level, row.field.type): row for row in rows.MAIN_ROWS.values()}


def cells_for(sentence: Sentence, hierarchy: Hierarchy) -> list[Cell]:
    voice = hierarchy.voice(sentence)
    tiers = [hierarchy.tiers[name] for name in voice.tiers]
    own = Rows(sentence, [tier.row for tier in tiers if tier.row])
    return _Filler(own, voice.top, tiers).cells(hierarchy.branches(voice, own.needs()), sentence)


def is_plain(entry: Element) -> bool:
    """Whether a type and a text are all there is to a `<meta>`."""
    is_bare = not entry.children and entry.attributes.keys() <= {"type", "id"}
    return bool(entry.type and entry.text and is_bare)


class Rows:
    """All that each unit of a sentence says, with its attributes and metadata as fields.

    What goes without saying, such as the type that a hyphen shows, counts only if it is `wanted`.
    """

    def __init__(self, sentence: Sentence, wanted: Sequence[Row]) -> None:
        self.sentence = sentence
        self.fields: dict[int, dict[Field, str]] = {}
        self.affixes: dict[int, str] = {}
        self._rows: dict[tuple[str, Field], None] = {}
        self._doubled: set[Row] = set()
        has_types, below = Row(MORPHEME, _TYPE) in wanted, set[Field]()
        for word in sentence.words:
            tokens, inner = as_affixes(word.morphemes), set[Field]()
            shown = from_affixes(token or " " for token in tokens)
            for morpheme, token, plain in zip(word.morphemes, tokens, shown, strict=True):
                self.affixes[id(morpheme)] = token
                is_shown = plain.attributes.get("type") == morpheme.attributes.get("type")
                inner.update(self._add(MORPHEME, morpheme, ("type",) * (is_shown > has_types), {}))
            own = self._add(WORD, word, (), {})
            self._doubled.update(Row(WORD, field) for field in inner.intersection(own))
            below.update(inner, own)
        more = {Field(f"{rows.ATTRIBUTE}judgment"): sentence.judgment}
        if sentence.language and Row(SENTENCE, LANGUAGE) in wanted:
            more[LANGUAGE] = "{} ({})".format(*sentence.language).strip()
        for entry in filter(is_plain, sentence.metadata):
            field = Field(rows.META + entry.type.replace("/", "-"))
            more[field] = "; ".join(filter(None, [more.get(field), entry.text]))
        own = self._add(SENTENCE, sentence, (SPEAKER, SENTENCE_TIER), more)
        self._doubled.update(Row(SENTENCE, field) for field in below.intersection(own))

    def _add(
        self, level: str, unit: Unit, silent: tuple[str, ...], more: dict[Field, str]
    ) -> dict[Field, str]:
        for name, value in unit.attributes.items():
            if name not in (START, END) and name not in silent:
                more[Field(rows.ATTRIBUTE + name)] = value
        own = self.fields[id(unit)] = {}
        for field, text in (unit.fields | more).items():
            if not field.type or "/" in field.type:
                field = field._replace(type=field.type.replace("/", "-") or "other")
            if (level, field.type) in _MAIN and not field.name:
                field = field._replace(type=f"other-{field.type}")
            if text:
                own[field] = text
                self._rows[level, field] = None
        return own

    def needs(self) -> Needs:
        text, words = self.sentence.text, self.sentence.words
        main = {
            TEXT: (text and text != spaced([word.form for word in words])) or not words,
            WORDS: words,
            MORPHEMES: any(word.morphemes for word in words),
        }
        found = (*(row for row in main if main[row]), *map(Row._make, self._rows))
        return Needs(found, frozenset(self._doubled), frozenset(self._idle()))

    def _idle(self) -> Iterator[Row]:
        """The editor gives a new sentence its words, and each word itself as a morpheme."""
        words = self.sentence.words
        if any(m.form != word.form or m.attributes for word in words for m in word.morphemes):
            return
        if all(len(word.morphemes) < 2 for word in words):
            yield MORPHEMES
        lines = [word.form for word in words], self.sentence.text.split()
        ours, theirs = (
            [_NO_LETTER.sub("", own) for own in line if has_letter(own)] for line in lines
        )
        if ours == theirs and not any(word.attributes for word in words):
            yield WORDS


def _parts(unit: Unit, level: str) -> Sequence[Unit]:
    if isinstance(unit, Sentence) and level == WORD:
        return unit.words
    words = unit.words if isinstance(unit, Sentence) else [unit] if isinstance(unit, Word) else []
    return [morpheme for word in words for morpheme in word.morphemes]


def _level(unit: Unit) -> str:
    return MORPHEME if isinstance(unit, Morpheme) else WORD if isinstance(unit, Word) else SENTENCE


def _times(unit: Unit) -> dict[str, str]:
    return {name: unit.attributes[name] for name in (START, END) if name in unit.attributes}


def _main(tier: TierShape) -> Row | None:
    row = tier.row
    return _MAIN.get((row.level, row.field.type)) if row and not row.field.name else None


def _spread(tier: TierShape, text: str, unit: Unit) -> list[Cell]:
    """Those of an association each have a parent of their own, as far as there are any."""
    has_parents = tier.constraint == ASSOCIATION
    return [
        Cell(tier.name, word, {UNDER: str(at)} if at and has_parents else {}, [], unit.key)
        for at, word in enumerate(text.split())
    ]


class _Filler:
    def __init__(self, own: Rows, top: str, tiers: list[TierShape]) -> None:
        self._own, self._top = own, top
        self._has = set(map(_main, tiers))
        # A line of glosses then has only the sentence's spaces to go by.
        self._text_shows_words = self._has.isdisjoint([WORDS, MORPHEMES]) and any(
            tier.row and tier.row.level != SENTENCE for tier in tiers
        )
        self._pieces = own_times.pieces(own.sentence)

    def cells(self, branches: list[Branch], unit: Unit) -> list[Cell]:
        found = []
        for branch in branches:
            tier = branch.tier
            is_free = tier.is_timed and not branch.branches and tier.name != self._top
            if is_free and tier.row in self._pieces:
                if timed := self._timed(tier, unit):
                    found += timed
                    continue
            if tier.unit:
                found += self._divided(branch, unit)
            elif tier.is_spread and (text := self._text(branch, unit)):
                found += _spread(tier, text, unit)
            elif (text := self._text(branch, unit)) or tier.has_blanks or tier.name == self._top:
                found.append(
                    Cell(tier.name, text, _times(unit) if tier.is_timed else {}, [], unit.key)
                )
        return found

    def _timed(self, tier: TierShape, unit: Unit) -> list[Cell]:
        assert tier.row
        level, pieces = tier.row.level, self._pieces[tier.row]
        parts = _parts(unit, level) if DEPTHS[level] > DEPTHS[_level(unit)] else [unit]
        return [
            Cell(tier.name, text, {START: str(start), END: str(end)}, [], part.key)
            for part in parts
            for (start, end), text in pieces.get(id(part), ())
        ]

    def _divided(self, branch: Branch, whole: Unit) -> list[Cell]:
        tier, found = branch.tier, []
        units = _parts(whole, tier.unit)
        is_morphemes = _main(tier) == MORPHEMES and tier.unit == MORPHEME
        if isinstance(whole, Sentence) and is_morphemes and WORDS not in self._has:
            words = [word for word in whole.words if word.morphemes or has_letter(word.form)]
            units = [unit for word in words for unit in _parts(word, MORPHEME) or [word]]
        for unit in units:
            text = self._text(branch, unit)
            if isinstance(unit, Word) and is_morphemes:
                text = unit.form
            times = _times(unit) if tier.is_timed else {}
            found.append(Cell(tier.name, text, times, self.cells(branch.branches, unit), unit.key))
        filled = [cell for cell in found if cell.value or cell.children]
        if _main(tier):
            return found
        # Values of whole words can be told from those of morphemes only if all are on one line.
        is_mixed = WORD in branch.fields and tier.unit == MORPHEME and isinstance(whole, Sentence)
        if (not filled or is_mixed) and (text := self._text(branch, whole)):
            return [Cell(tier.name, text, _times(whole) if tier.is_timed else {}, [], whole.key)]
        return found if tier.has_blanks or (filled and not tier.is_timed) else filled

    def _text(self, branch: Branch, unit: Unit) -> str:
        """The tier's value for a unit, which is put together from its parts if the row is finer."""
        tier = branch.tier
        if branch.fields:
            return self._field(branch, unit)
        if not (main := _main(tier)):
            return ""
        if isinstance(unit, Morpheme):
            token = self._own.affixes[id(unit)]
            return self._marked(tier, unit, unit.form) if token.strip("-") == unit.form else token
        shows_morphemes = main == MORPHEMES or (tier.is_segmented and MORPHEMES not in self._has)
        if isinstance(unit, Word):
            if not shows_morphemes or not unit.morphemes:
                return unit.form * (main != MORPHEMES)
            if tier.affix_gap:
                return self._loose(tier, unit, [morpheme.form for morpheme in unit.morphemes])
            return segmented(unit).replace("-", tier.dash)
        assert isinstance(unit, Sentence)
        forms = [word.form for word in unit.words]
        if main == REF:
            return unit.label
        if main == TEXT and not (shows_morphemes and forms != [*map(segmented, unit.words)]):
            is_cut = self._text_shows_words and sum(map(has_letter, forms)) > len(unit.text.split())
            return spaced(forms) if is_cut or not unit.text else unit.text
        if main == MORPHEMES and not any(word.morphemes for word in unit.words):
            return ""
        return tier.space.join(filter(None, (self._text(branch, w) or w.form for w in unit.words)))

    def _field(self, branch: Branch, unit: Unit) -> str:
        level, tier = _level(unit), branch.tier
        field = branch.fields.get(level)
        if text := self._own.fields[id(unit)].get(field, "") if field else "":
            return self._marked(tier, unit, text) if isinstance(unit, Morpheme) else text
        if isinstance(unit, Word) and (field := branch.fields.get(MORPHEME)):
            texts = [self._own.fields[id(m)].get(field, "") for m in unit.morphemes]
            if any(texts) and tier.affix_gap:
                return self._loose(tier, unit, [text or "?" for text in texts])
            if any(texts):
                line = joined(unit, [text.replace("-", "\0") or "?" for text in texts])
                return line.replace("-", tier.dash).replace("\0", "-")
        if isinstance(unit, Sentence) and branch.fields.keys() - {SENTENCE}:
            texts = [self._field(branch, word) for word in unit.words]
            pairs = zip(texts, unit.words, strict=True)
            if any(texts):
                return tier.space.join(t or "?" for t, word in pairs if t or has_letter(word.form))
        return ""

    def _loose(self, tier: TierShape, word: Word, texts: list[str]) -> str:
        """Such as `ni- tolu -mi`."""
        pairs = zip(word.morphemes, texts, strict=True)
        return tier.affix_gap.join(self._marked(tier, morpheme, text) for morpheme, text in pairs)

    def _marked(self, tier: TierShape, morpheme: Morpheme, text: str) -> str:
        if not ((tier.marks_affixes or tier.affix_gap) and morpheme.form):
            return text
        before, _, after = self._own.affixes[id(morpheme)].partition(morpheme.form)
        before, after = (mark.replace("-", tier.dash) for mark in (before, after))
        return before + text.removeprefix(before).removesuffix(after) + after
