"""The shape for sentences from elsewhere: ref > text > word > morph, for each speaker."""

from collections.abc import Sequence
from typing import TypeVar

from xigtedit.formats.eaf import header, own_times, rows, timing
from xigtedit.formats.eaf.cells import LANGUAGE, Rows
from xigtedit.formats.eaf.naming import free_name, lang_id, own_name
from xigtedit.formats.eaf.rows import MORPHEME, MORPHEMES, REF, SENTENCE, TEXT, WORD, WORDS, Row
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.eaf.tiers import (
    ASSOCIATION,
    IN_TIME,
    INCLUDED,
    SUBDIVISION,
    TYPE,
    TierShape,
    Voice,
)
from xigtedit.formats.sentence import END, SPEAKER, START, Sentence, Word
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.writing import Writing

S = TypeVar("S", bound=ElanShape)

_HEADS = {SENTENCE: TEXT, WORD: WORDS, MORPHEME: MORPHEMES}


def own_shape(sentences: Sequence[Sentence], writing: Writing, kind: type[S]) -> S:
    for sentence in sentences:
        for word in sentence.words:
            _time_by_morphemes(word)
    builder = _Builder(sentences, writing, kind.has_untimed_parts)
    for sentence in sentences:
        speaker = sentence.attributes.get(SPEAKER, "")
        if sentence.lang:
            builder.tier(speaker, TEXT).attributes.setdefault("LANG_REF", lang_id(sentence.lang))
        for row in TEXT, *Rows(sentence, [Row(SENTENCE, LANGUAGE)]).needs().rows:
            builder.tier(speaker, row)
    # Tiers that were empty in ELAN are still there to be filled.
    for speaker, row in builder.remembered:
        if speaker in builder.voices:
            builder.tier(speaker, row)
    shape = kind(tiers=list(builder.tiers.values()), voices=list(builder.voices.values()))
    _add_apart(shape, writing)
    return shape


def _time_by_morphemes(word: Word) -> None:
    """Timed morphemes must lie within their word, so an estimate of its times will not do."""
    for name, edge in zip((START, END), word.morphemes[:1] + word.morphemes[-1:], strict=False):
        if name in edge.attributes:
            word.attributes.setdefault(name, edge.attributes[name])


def _constraints(sentences: Sequence[Sentence]) -> dict[Row, str]:
    words = [word for sentence in sentences for word in sentence.words]
    found = {WORDS: SUBDIVISION, MORPHEMES: SUBDIVISION}
    if any(timing.is_timed(morpheme) for word in words for morpheme in word.morphemes):
        is_gapless = all(timing.is_gapless(w.morphemes, timing.stated(w.attributes)) for w in words)
        found[MORPHEMES] = IN_TIME if is_gapless else INCLUDED
    if found[MORPHEMES] != SUBDIVISION or any(map(timing.is_timed, words)):
        is_gapless = all(timing.is_gapless(s.words, timing.stated(s.attributes)) for s in sentences)
        found[WORDS] = IN_TIME if is_gapless and found[MORPHEMES] != INCLUDED else INCLUDED
    timed = {row for sentence in sentences for row in own_times.pieces(sentence)}
    return {**dict.fromkeys([REF, *timed], ""), **found}


class _Builder:
    def __init__(
        self, sentences: Sequence[Sentence], writing: Writing, has_untimed_parts: bool
    ) -> None:
        self._constraints = _constraints(sentences)
        for parts in () if has_untimed_parts else (WORDS, MORPHEMES):
            is_timed = self._constraints[parts] != SUBDIVISION
            self._constraints[parts] = INCLUDED if is_timed else ASSOCIATION
        self.tiers: dict[tuple[str, Row], TierShape] = {}
        self.voices: dict[str, Voice] = {}
        self.remembered: dict[tuple[str, Row], dict[str, str]] = {}
        for entry in writing.corpus_metas(header.TIER):
            about = dict(entry.attributes)
            if row := rows.declared(about.get("row", ""), about.get("lang", "")):
                row = next((main for main in rows.MAIN_ROWS.values() if main.type == row.type), row)
                self.remembered.setdefault((about.get(SPEAKER, ""), row), about)
        self._reserved = {about.get("name", "") for about in self.remembered.values()}

    def tier(self, speaker: str, row: Row) -> TierShape:
        if (speaker, row) in self.tiers:
            return self.tiers[speaker, row]
        constraint = self._constraints.get(row, ASSOCIATION)
        # A tier with times of its own cannot hang under one without.
        over_words = TEXT if self._constraints[WORDS] in (SUBDIVISION, ASSOCIATION) else REF
        above = {TEXT: REF, WORDS: over_words, MORPHEMES: WORDS}.get(row, _HEADS[row.level])
        parent = self.tier(speaker, above).name if constraint else ""
        known, taken = (
            self.remembered.get((speaker, row), {}),
            {t.name for t in self.tiers.values()},
        )
        usual = free_name(own_name(row) + f"@{speaker}" * bool(speaker), taken | self._reserved)
        about = {
            TYPE: row.type + rows.TIMED * (not constraint and row != REF),
            "PARTICIPANT": speaker,
            "ANNOTATOR": known.get("annotator", ""),
            "LANG_REF": lang_id(known.get("lang", row.field.lang)),
        }
        tier = TierShape(free_name(known.get("name") or usual, taken), {}, parent, constraint, row)
        tier.attributes = {name: value for name, value in about.items() if value}
        tier.unit = row.level * (row.level != SENTENCE and constraint != ASSOCIATION)
        tier.marks_affixes = row == MORPHEMES
        self.voices.setdefault(speaker, Voice(speaker, tier.name, [])).tiers.append(tier.name)
        return self.tiers.setdefault((speaker, row), tier)


def _add_apart(shape: ElanShape, writing: Writing) -> None:
    taken, names = {tier.name for tier in shape.tiers}, dict[str, str]()
    for entry in writing.corpus_metas(header.ANNOTATION):
        about = entry.attributes
        if (wanted := about.get("tier") or "other") not in names:
            names[wanted] = free_name(wanted, {*taken, *names.values()})
            speaker = {"PARTICIPANT": about[SPEAKER]} if about.get(SPEAKER) else {}
            shape.tiers.append(TierShape(names[wanted], {TYPE: rows.INDEPENDENT, **speaker}))
        times = {name: about[name] for name in (START, END) if name in about}
        shape.apart.append(Cell(names[wanted], entry.text or "", times))
