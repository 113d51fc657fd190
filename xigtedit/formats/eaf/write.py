"""Write sentences as ELAN tiers: ref > text > word > morph, and their rows, for each speaker."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import count

from xigtedit.formats.building import spaced
from xigtedit.formats.eaf import header, own_times, rows, timing
from xigtedit.formats.eaf.markup import (
    ASSOCIATION,
    IN_TIME,
    INCLUDED,
    SUBDIVISION,
    Entry,
    OutputTier,
    Slot,
    document,
)
from xigtedit.formats.eaf.rows import MORPHEME, MORPHEMES, REF, SENTENCE, TEXT, WORD, WORDS, Row
from xigtedit.formats.eaf.timing import Span
from xigtedit.formats.sentence import (
    END,
    SPEAKER,
    START,
    Field,
    Sentence,
    Unit,
    as_affixes,
    from_affixes,
)
from xigtedit.formats.writing import ROWS, Feature, Writing

_KEEPS: list[Feature] = [*ROWS, "judgments", "times and speakers", "metadata"]
_NAMES = {REF: "ref", TEXT: "text", WORDS: "word", MORPHEMES: "morph"}
_HEADS = {SENTENCE: TEXT, WORD: WORDS, MORPHEME: MORPHEMES}
Voice = tuple[str, int]
"""A speaker, and which of that speaker's sets of tiers."""


def write(writing: Writing) -> Iterator[str]:
    sentences = list(writing.sentences(_KEEPS))
    known = [timing.own_span(sentence.attributes) for sentence in sentences]
    spans = timing.laid_out(known)
    speakers = [sentence.attributes.get(SPEAKER, "") for sentence in sentences]
    for sentence, span, own in zip(sentences, spans, known, strict=True):
        if not own and timing.is_timed(sentence):
            writing.lose("times that make no stretch of the recording")
        if not timing.fit(sentence.words, span) and timing.make_room(sentence.words, span):
            writing.lose("the exact times beside words or morphemes that have none")
        if not _keep_fitting_times(sentence, span):
            writing.lose("times of words or morphemes that overlap or lie outside their sentence")
    timed_rows, stale = own_times.take(sentences)
    for _ in range(stale):
        writing.lose("a row’s own times, which no longer fit its text")
    writer = _Writer(writing, _constraints(sentences))
    voices = zip(speakers, timing.lanes(speakers, spans), strict=True)
    for span, voice, sentence in sorted(
        zip(spans, voices, sentences, strict=True), key=lambda e: e[0]
    ):
        writer.add_sentence(sentence, voice, span)
    for (speaker, row), pieces in timed_rows.items():
        writer.add_timed((speaker, 0), row, pieces)
    writer.add_remembered()
    writer.add_independent()
    made_up = " ".join(f"{a}-{b}" for (a, b), own in zip(spans, known, strict=True) if not own)
    properties = {header.PLACEHOLDERS: made_up, "lastUsedAnnotationId": str(next(writer.ids) - 1)}
    yield document(writer.tiers, writing, properties).decode()


def _keep_fitting_times(sentence: Sentence, span: Span) -> bool:
    """Take away the times that ELAN would refuse, and tell whether all could stay."""
    unfit: list[Unit] = []
    if (spans := timing.within(sentence.words, span)) is None:
        unfit += sentence.words
    for at, word in enumerate(sentence.words):
        if not spans or timing.within(word.morphemes, spans[at]) is None:
            unfit += word.morphemes
    lost = [unit.attributes.pop(name, None) for unit in unfit for name in (START, END)]
    return not any(lost)


def _constraints(sentences: list[Sentence]) -> dict[Row, str]:
    words = [word for sentence in sentences for word in sentence.words]
    found = {WORDS: SUBDIVISION, MORPHEMES: SUBDIVISION}
    if any(timing.is_timed(morpheme) for word in words for morpheme in word.morphemes):
        is_gapless = all(timing.is_gapless(w.morphemes, timing.stated(w.attributes)) for w in words)
        found[MORPHEMES] = IN_TIME if is_gapless else INCLUDED
    if found[MORPHEMES] != SUBDIVISION or any(map(timing.is_timed, words)):
        is_gapless = all(timing.is_gapless(s.words, timing.stated(s.attributes)) for s in sentences)
        found[WORDS] = IN_TIME if is_gapless and found[MORPHEMES] != INCLUDED else INCLUDED
    return {REF: "", **found}


class _Writer:
    def __init__(self, writing: Writing, constraints: dict[Row, str]) -> None:
        self.writing, self.constraints, self.ids = writing, constraints, count(1)
        self.tiers: list[OutputTier] = []
        self._by_row: dict[tuple[Voice, Row], OutputTier] = {}
        self._names: set[str] = set()
        self._remembered: dict[tuple[Voice, Row], dict[str, str]] = {}
        for entry in writing.corpus_metas(header.TIER):
            about = dict(entry.attributes)
            if row := rows.declared(about.get("row", ""), about.get("lang", "")):
                row = next((known for known in _NAMES if known.type == row.type), row)
                self._remembered.setdefault(((about.get(SPEAKER, ""), 0), row), about)
        self._reserved = {about.get("name") for about in self._remembered.values()}

    def _new(self, tier: OutputTier, is_own_name: bool = False) -> OutputTier:
        wanted, numbers = tier.name, count(2)
        while tier.name in self._names or (not is_own_name and tier.name in self._reserved):
            name, at, speaker = wanted.partition("@")
            tier.name = f"{name}-{next(numbers)}{at}{speaker}"
        self._names.add(tier.name)
        self.tiers.append(tier)
        return tier

    def _tier(self, voice: Voice, row: Row) -> OutputTier:
        if (voice, row) not in self._by_row:
            # A tier with times of its own cannot hang under one without.
            over_words = TEXT if self.constraints[WORDS] == SUBDIVISION else REF
            above = {REF: None, TEXT: REF, WORDS: over_words, MORPHEMES: WORDS}.get(
                row, _HEADS[row.level]
            )
            parent = self._tier(voice, above).name if above else ""
            about, (type_, lang, name) = self._remembered.get((voice, row), {}), row.field
            level = {WORD: "word", MORPHEME: "morph"}.get(row.level, "")
            usual = _NAMES.get(row) or "-".join(
                filter(None, [level, type_.lstrip("@#"), name, lang])
            )
            tier = OutputTier(
                about.get("name") or usual + f"@{voice[0]}" * bool(voice[0]),
                row.type,
                self.constraints.get(row, ASSOCIATION),
                parent,
                voice[0],
                about.get("lang", lang),
                about.get("annotator", ""),
            )
            self._by_row[voice, row] = self._new(tier, "name" in about)
        return self._by_row[voice, row]

    def _add(
        self, tier: OutputTier, value: str, parent: str = "", slots: tuple[Slot, ...] = ()
    ) -> Entry:
        last = tier.entries[-1] if tier.entries else None
        previous = last.id if last and last.parent == parent else ""
        tier.entries.append(Entry(f"a{next(self.ids)}", value, parent, previous, slots))
        return tier.entries[-1]

    def add_sentence(self, sentence: Sentence, voice: Voice, span: Span) -> None:
        ref = self._add(self._tier(voice, REF), sentence.label, "", (Slot(span[0]), Slot(span[1])))
        tier, forms = self._tier(voice, TEXT), [word.form for word in sentence.words]
        tier.lang = tier.lang or sentence.lang
        text = self._add(tier, sentence.text or spaced(forms), ref.id)
        above = text if self.constraints[WORDS] == SUBDIVISION else ref
        words = self._add_parts(voice, WORDS, above, sentence.words, forms)
        for word, entry in zip(sentence.words, words, strict=True):
            tokens = as_affixes(word.morphemes)
            parts = self._add_parts(voice, MORPHEMES, entry, word.morphemes, tokens)
            shown = from_affixes(token or " " for token in tokens)
            for morpheme, part, plain in zip(word.morphemes, parts, shown, strict=True):
                if plain.attributes.get("type") == morpheme.attributes.get("type"):
                    morpheme.attributes.pop("type", None)
                self._add_rows(voice, MORPHEME, morpheme, part)
            self._add_rows(voice, WORD, word, entry)
        sentence.attributes.pop(SPEAKER, None)
        sentence.attributes["judgment"] = sentence.judgment
        if sentence.language:
            sentence.attributes["language"] = "{} ({})".format(*sentence.language).strip()
        for meta in filter(header.is_plain, sentence.metadata):
            sentence.add(Field(rows.META + meta.type), meta.text or "", "; ")
        if not all(map(header.is_plain, sentence.metadata)):
            self.writing.lose("metadata that is more than a text")
        self._add_rows(voice, SENTENCE, sentence, text)

    def _add_parts(
        self, voice: Voice, row: Row, whole: Entry, units: Sequence[Unit], forms: list[str]
    ) -> list[Entry]:
        if not units:
            return []
        tier, slots = self._tier(voice, row), [tuple[Slot, ...]() for _ in units]
        if tier.constraint != SUBDIVISION:
            first, last = whole.slots
            spans = timing.within(units, (first.time, last.time))
            spans = spans or [(first.time, last.time)] * len(units)
            times = [timing.stated(unit.attributes) for unit in units]
            if tier.constraint == INCLUDED:
                slots = [(Slot(start), Slot(end)) for start, end in spans]
            else:
                inner = [
                    Slot(spans[at][0], (times[at - 1][1], times[at][0]) != (None, None))
                    for at in range(1, len(units))
                ]
                slots = list(zip([first, *inner], [*inner, last], strict=True))
        return [self._add(tier, f, whole.id, s) for f, s in zip(forms, slots, strict=True)]

    def _add_rows(self, voice: Voice, level: str, unit: Unit, entry: Entry) -> None:
        attributes = {
            Field(rows.ATTRIBUTE + name): value
            for name, value in unit.attributes.items()
            if name not in (START, END)
        }
        for field, text in (unit.fields | attributes).items():
            type_ = field.type.replace("/", "-") or "other"
            row = Row(level, field._replace(type=type_))
            if any(row.type == known.type for known in _NAMES):
                row = Row(level, field._replace(type=f"other-{type_}"))
            if text:
                self._add(self._tier(voice, row), text, entry.id)

    def add_timed(self, voice: Voice, row: Row, pieces: list[own_times.Piece]) -> None:
        """Under the sentences if each piece lies within one, and otherwise at the top level."""
        ref, tier = self._tier(voice, REF), self._tier(voice, row)
        starts = [entry.slots[0].time for entry in ref.entries]
        is_within = all(
            (at := bisect_right(starts, start)) and end <= ref.entries[at - 1].slots[1].time
            for (start, end), _ in pieces
        )
        tier.type += rows.TIMED_WITHIN if is_within else rows.TIMED
        tier.constraint, tier.parent = (INCLUDED, ref.name) if is_within else ("", "")
        for (start, end), text in pieces:
            self._add(tier, text, "", (Slot(start), Slot(end)))

    def add_remembered(self) -> None:
        """Tiers that were empty in ELAN are still there to be filled."""
        speakers = {voice for voice, _ in self._by_row}
        for voice, row in self._remembered:
            if voice in speakers:
                self._tier(voice, row)

    def add_independent(self) -> None:
        entries = self.writing.corpus_metas(header.ANNOTATION)
        spans = timing.laid_out([timing.own_span(entry.attributes) for entry in entries])
        names = [entry.attributes.get("tier") or "other" for entry in entries]
        tiers: dict[tuple[str, int], OutputTier] = {}
        keys = zip(names, timing.lanes(names, spans), strict=True)
        for span, entry, key in sorted(zip(spans, entries, keys, strict=True), key=lambda e: e[0]):
            if key not in tiers:
                speaker = entry.attributes.get(SPEAKER, "")
                tiers[key] = self._new(OutputTier(key[0], rows.INDEPENDENT, speaker=speaker))
            self._add(tiers[key], entry.text or "", "", (Slot(span[0]), Slot(span[1])))
