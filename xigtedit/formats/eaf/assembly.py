"""Make one sentence of an annotation and all that hangs under it."""

import re
from collections.abc import Sequence
from itertools import groupby

from xigtedit.formats.eaf import clues, own_times, rows
from xigtedit.formats.eaf.document import Annotation, Tier, Timeline
from xigtedit.formats.eaf.grouping import grouped, split
from xigtedit.formats.eaf.plan import Plan
from xigtedit.formats.eaf.rows import MORPHEME, SENTENCE, WORD, Row
from xigtedit.formats.leipzig import kept_whole, paired, segmented
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import (
    END,
    GLOSS,
    POS,
    SPEAKER,
    START,
    Morpheme,
    Sentence,
    Unit,
    Word,
    from_affixes,
    meta,
)
from xigtedit.model.languages import Language
from xigtedit.model.tokens import SEPARATORS
from xigtedit.model.wording import quote


def times(annotation: Annotation) -> dict[str, str]:
    stated = {START: annotation.start, END: annotation.end}
    return {name: str(value) for name, value in stated.items() if value is not None}


class Assembly:
    def __init__(self, top: Annotation, plan: Plan, reading: Reading) -> None:
        self._top, self._plan = top, plan
        self.sentence = Sentence(place=top.place, attributes=times(top))
        self.sentence.attributes[SPEAKER] = plan.speakers[top.tier]
        self._warn = reading.warner(self.sentence)
        self._units: dict[Annotation, Unit] = {}
        self._word_of: dict[int, Word] = {}
        self._timelines: dict[str, Timeline] = {}
        found: dict[Tier, list[Annotation]] = {}
        for annotation in top.family():
            if annotation.tier in plan.rows:
                found.setdefault(annotation.tier, []).append(annotation)
        main = {row.type: list[Annotation]() for row in rows.MAIN_ROWS.values()}
        for tier in list(found):
            if main.get(plan.rows[tier].type) == []:
                main[plan.rows[tier].type] = found.pop(tier)
        self._add_main_rows(*main.values())
        for tier, annotations in found.items():
            self._add_row(plan.rows[tier], annotations)

    def _add_main_rows(
        self,
        labels: list[Annotation],
        texts: list[Annotation],
        words: list[Annotation],
        morphemes: list[Annotation],
    ) -> None:
        sentence = self.sentence
        sentence.label, sentence.text = _joined(labels), " ".join(_joined(texts).split())
        sentence.lang = next((clues.lang(a.tier) for a in texts + words), "")
        for annotation in words:
            if any(below.value for below in annotation.family()):
                is_line = (
                    len(words) == 1
                    and annotation.value == sentence.text
                    and not morphemes
                    and not rows.declared(annotation.tier.type)
                )
                forms = annotation.value.split() if is_line else [annotation.value]
                sentence.words += map(Word, forms)
                if len(forms) == 1:
                    self._register(annotation, sentence.words[-1])
        morphemes = [a for a in morphemes if any(below.value for below in a.family())]
        self._timelines[WORD] = Timeline(list(self._units))
        owners = [self._owner(annotation, WORD, least=0) for annotation in morphemes]
        if morphemes and not any(isinstance(owner, Word) for owner in owners):
            self._add_wordless(morphemes)
        else:
            for _, group in groupby(zip(owners, morphemes, strict=True), lambda pair: id(pair[0])):
                pairs = list(group)
                if not isinstance(word := pairs[0][0], Word):
                    sentence.words.append(word := Word(""))
                    self._warn(f"{quote(pairs[0][1].value)} is under no word, and is put last.")
                self._divide(word, [annotation for _, annotation in pairs])
        if any(a.tier in self._plan.segmented for a in texts + words):
            sentence.words = sentence.words or [*map(Word, sentence.text.split())]
            for word in sentence.words:
                word.morphemes = split(word.form)
        self._word_of = {id(m): word for word in sentence.words for m in word.morphemes}
        timed = [a for a, unit in self._units.items() if isinstance(unit, Morpheme)]
        self._timelines[MORPHEME] = Timeline(timed)

    def _register(self, annotation: Annotation, unit: Unit) -> None:
        """A blank parent that only marks the unit off stands for it too."""
        parent = annotation.parent
        is_frame = (
            parent
            and parent is not self._top
            and not parent.value
            and not annotation.tier.is_subdivision
        )
        for own in (parent, annotation) if is_frame else (annotation,):
            if own and own not in self._units and own is not self._top:
                self._units[own] = unit
                unit.attributes |= times(own)

    def _divide(self, word: Word, annotations: list[Annotation]) -> None:
        if annotations[0].tier in self._plan.segmented:
            if len(pieces := split(_joined(annotations))) > 1:
                word.morphemes += pieces
                self._units |= dict.fromkeys(annotations, word)
                word.form = word.form or segmented(word)
                return
        tokens, kept, pending = list[str](), list[Annotation](), ""
        for annotation in annotations:
            token = clues.hyphenated(annotation.value)
            # Toolbox may give a hyphen a column of its own, with a hyphen for its gloss.
            is_bare = not any(a.value.strip(SEPARATORS + "–") for a in annotation.family())
            if is_bare and kept and annotation is not annotations[-1]:
                pending = token.replace("–", "-")
                self._units[annotation] = Unit()
                continue
            tokens.append(pending + token)
            kept.append(annotation)
            pending = ""
        for annotation, morpheme in zip(kept, from_affixes(t or " " for t in tokens), strict=True):
            morpheme.form = morpheme.form.strip()
            word.morphemes.append(morpheme)
            self._register(annotation, morpheme)
        word.form = word.form or segmented(word)

    def _add_wordless(self, morphemes: list[Annotation]) -> None:
        """Morphemes that hang under the sentence show their words by spaces or by hyphens."""
        sentence = self.sentence
        if len(morphemes) == 1 and clues.has_words(morphemes[0].value):
            line = re.sub(r"(?<=[-=])\s+|\s+(?=-)", "", clues.hyphenated(morphemes[0].value))
            words = [Word(token, split(token)) for token in line.split()]
        else:
            groups = grouped(morphemes, [w.form for w in sentence.words] or sentence.text.split())
            words = [Word("") for _ in groups]
            for word, group in zip(words, groups, strict=True):
                self._divide(word, group)
        written = sentence.words or [*map(Word, sentence.text.split())]
        if numbers := paired([w.form for w in written], [str(at) for at in range(len(words))]):
            for word, number in zip(written, numbers, strict=True):
                word.morphemes = words[int(number)].morphemes if number else []
            moved = {id(words[int(n)]): w for w, n in zip(written, numbers, strict=True) if n}
            self._units = {a: moved.get(id(unit), unit) for a, unit in self._units.items()}
            sentence.words = written
            return
        if sentence.words:
            self._warn(
                f"The morphemes make {len(words)} words and the word tier has"
                f" {len(written)}. The word tier is kept as a whole line."
            )
            sentence.add(
                rows.TEXT.field._replace(type="word-line"), " ".join(w.form for w in written)
            )
            old = set(map(id, written))
            self._units = {a: unit for a, unit in self._units.items() if id(unit) not in old}
            self._timelines[WORD] = Timeline([])
        sentence.words = words

    def _owner(self, annotation: Annotation, level: str, least: float = 0.5) -> Unit:
        """One that has times of its own goes with what covers more than the `least` share of it."""
        if level == SENTENCE:
            return self.sentence
        lineage = list(annotation.lineage())
        owner = next((self._units[a] for a in lineage if a in self._units), self.sentence)
        timed = next((a for a in lineage if a.span), self._top)
        is_own = timed is not self._top and timed not in self._units
        if is_own and not isinstance(owner, Morpheme):
            for timeline in (self._timelines.get(level), self._timelines[WORD]):
                found, share = timeline.best(timed.span) if timeline else (None, 0)
                if found and share > least:
                    return self._units[found]
        return self._word_of.get(id(owner), owner) if level == WORD else owner

    def _add_row(self, row: Row, annotations: list[Annotation]) -> None:
        groups: dict[int, tuple[Unit, list[str]]] = {}
        has_own_times = False
        for annotation in annotations:
            owner = self._owner(annotation, row.level)
            groups.setdefault(id(owner), (owner, []))[1].append(annotation.value)
            if annotation.value and not times(annotation).items() <= owner.attributes.items():
                has_own_times = True
                if annotation.span and Timeline([self._top]).best(annotation.span)[1] < 0.6:
                    self._warn(
                        f"{quote(annotation.value)} on the tier {quote(annotation.tier.name)} runs"
                        " well beyond this sentence, and may be about its neighbours too."
                    )
        is_field = row.field.type[0] not in (rows.ATTRIBUTE, rows.META)
        # One that fills its sentence needs its times too, once that is merged with the next.
        has_own_times |= row.level == SENTENCE and annotations[0].tier in self._plan.timed_apart
        if has_own_times and is_field and all(len(times(a)) == 2 for a in annotations):
            self.sentence.metadata.append(own_times.recorded(row, annotations))
        for owner, texts in groups.values():
            self._place(row, owner, texts, annotations[0].tier)

    def _place(self, row: Row, unit: Unit, texts: list[str], tier: Tier) -> None:
        """Hand the texts down as far as the counts agree."""
        whole = " ".join(filter(None, texts))
        if not whole:
            return None
        if isinstance(unit, Sentence) and row.level != SENTENCE:
            unit.words = unit.words or [*map(Word, unit.text.split())]
            morphemes = [morpheme for word in unit.words for morpheme in word.morphemes]
            cells = texts if len(texts) > 1 else clues.cells(whole, len(unit.words))
            if row.level == MORPHEME and len(unit.words) != len(cells) == len(morphemes):
                return self._share(row, morphemes, cells, tier)
            if under := paired(
                [w.form for w in unit.words], [whole] if len(unit.words) == 1 else cells
            ):
                return self._share(row, unit.words, under, tier)
            self._warn(kept_whole(f"tier {quote(tier.name)}", len(cells), len(unit.words)))
        elif isinstance(unit, Word) and row.level == MORPHEME and unit.morphemes:
            count = len(unit.morphemes)
            if count == 1:
                return self._place(row, unit.morphemes[0], texts, tier)
            cells = texts if len(texts) == count else [p for t in texts for p in clues.parts(t)]
            if len(cells) == count:
                return self._share(row, unit.morphemes, cells, tier)
            if row.field.type == GLOSS.type:
                self._warn(
                    f"{quote(segmented(unit))} has {count} morphemes, and its gloss {quote(whole)}"
                    f" has {len(cells)}. It is glossed as a whole."
                )
        return _store(row, unit, texts)

    def _share(self, row: Row, units: Sequence[Unit], cells: list[str], tier: Tier) -> None:
        for unit, cell in zip(units, cells, strict=True):
            self._place(row, unit, [cell], tier)


def _store(row: Row, unit: Unit, texts: list[str]) -> None:
    mark, name, whole = row.field.type[0], row.field.type[1:], " ".join(filter(None, texts))
    if isinstance(unit, Sentence) and row.field.type == "@language":
        found = re.fullmatch(r"(.*?) ?\(([\w-]*)\)", whole)
        unit.language = Language(found[1], found[2]) if found else Language(whole)
    elif isinstance(unit, Sentence) and row.field.type == "@judgment":
        unit.judgment = whole
    elif isinstance(unit, Sentence) and mark == rows.META:
        unit.metadata.append(meta(name, whole))
    elif mark == rows.ATTRIBUTE:
        unit.attributes[name] = whole
    elif isinstance(unit, Morpheme) and row.field.type in (GLOSS.type, POS.type):
        for text in texts:
            unit.add(row.field, text.strip(SEPARATORS + "–") or text, ".")
    else:
        is_main = any(row.type == known.type for known in rows.MAIN_ROWS.values())
        unit.add(
            row.field._replace(type=f"other-{row.field.type}") if is_main else row.field, whole
        )


def _joined(annotations: list[Annotation]) -> str:
    return " ".join(annotation.value for annotation in annotations if annotation.value)
