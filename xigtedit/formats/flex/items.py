"""A sentence as the cells of a `<phrase>`, with its words, morphs and items.

FLEx's importer needs some items that the editor can do without. They are marked as derived, so
that a word from a file that lacked them stays as it was until its forms are corrected.
"""

import re
from typing import NamedTuple

from xigtedit.formats.building import spaced
from xigtedit.formats.flex.conventions import PARTS, Conventions, item_name
from xigtedit.formats.flex.guids import checksum, guid_of
from xigtedit.formats.flex.markup import TAG
from xigtedit.formats.flex.morphs import GUIDS, MARKERS, marked
from xigtedit.formats.flex.vocabulary import (
    BOOKKEEPING,
    GUESS_KIND,
    LEMMA,
    MEDIA,
    MILESTONE_META,
    ORTHOGRAPHY,
    PHRASE_ATTRIBUTES,
    Level,
    item_type,
    written_gloss,
)
from xigtedit.formats.leipzig import joined, segmented
from xigtedit.formats.sentence import GLOSS, Field, Morpheme, Sentence, Unit, Word
from xigtedit.formats.source.shape import Cell
from xigtedit.model.tokens import SEPARATORS, Grain, has_letter, tokens

STATUS = "analysisStatus"
DERIVED = " derived"
"""Ends the name of a cell that is only there for FLEx, which so is never taken for the source's."""

_ORDER = ("txt", "punct", "segnum", "", "cf", "hn", "variantTypes", "gls", "lit")
_RANKS = {type_: at for at, type_ in enumerate(_ORDER)}
_COUNT = re.compile(r"(^| )\d+$")


class _Entry(NamedTuple):
    """`place` is that of its kind in the file, and `rank` where FLEx would write it."""

    cell: Cell
    rank: int
    place: int | None


def vernacular(sentence: Sentence) -> str:
    """FLEx needs a writing system for everything, and `qaa` is its code for an unlisted one."""
    return sentence.lang or (sentence.language.code if sentence.language else "") or "qaa"


def uncounted(row: Field) -> Field:
    """A second note, say, has a row of its own, but is an item like the first."""
    return row._replace(name=_COUNT.sub("", row.name)) if row.name else row


def milestones(sentence: Sentence) -> list[dict[str, str]]:
    places = (
        {name: entry.attributes.get(name, "") for name in ("chapter", "verse")}
        for entry in sentence.metadata
        if entry.type == MILESTONE_META
    )
    return [place for place in places if all(map(str.isdecimal, place.values()))]


def _in_order(entries: list[_Entry]) -> list[Cell]:
    """In FLEx's order, but for those that the file has an order of its own for."""
    entries.sort(key=lambda entry: entry.rank)
    known = iter(sorted((e for e in entries if e.place is not None), key=lambda e: e.place or 0))
    return [(entry if entry.place is None else next(known)).cell for entry in entries]


def _guess(unit: Unit) -> str:
    return unit.attributes.get(GUESS_KIND, "guess")


class PhraseCells:
    def __init__(self, conventions: Conventions, sentence: Sentence) -> None:
        self._usual, self._sentence = conventions, sentence
        own = sentence.lang or conventions.vernacular
        self._vernacular = vernacular(sentence) if conventions.is_new else own

    def _cell(self, name: str, own: dict[str, str], children: list[Cell], key: str = "") -> Cell:
        attributes = {name: value for name, value in own.items() if value}
        if (tag := self._usual.tags.get(name.partition(" ")[0])) is not None:
            attributes[TAG] = tag
        return Cell(name, "", attributes, children, key)

    def _item(self, level: Level, row: Field, text: str, key: str, status: str = "") -> _Entry:
        row, usual_type = uncounted(row), item_type(level, row)
        is_spelling = usual_type in ("txt", "cf")
        if found := self._usual.find(level, row):
            row, type_ = found[1].row, found[1].type
        else:
            lang = row.lang or (self._vernacular if is_spelling else self._usual.analysis)
            row, type_ = row._replace(lang=lang), usual_type
        cell = self._cell(
            item_name(row), {"type": type_, "lang": row.lang, STATUS: status}, [], key
        )
        cell.value = text
        return _Entry(cell, _RANKS.get(usual_type, len(_RANKS)), found[0] if found else None)

    def _form(self, level: Level, unit: Unit, text: str, is_derived: bool) -> _Entry:
        lang = unit.attributes.get("lang") if unit is not self._sentence else ""
        entry = self._item(level, Field(ORTHOGRAPHY, lang or self._vernacular), text, unit.key)
        entry.cell.is_derived = is_derived
        return entry

    def _parts(self, level: Level, cell: Cell) -> _Entry:
        found = self._usual.find(level, PARTS)
        return _Entry(cell, _RANKS[""], found[0] if found else None)

    def _derived(self, entry: _Entry, *forms: str) -> _Entry:
        entry.cell.name, entry.cell.is_derived = entry.cell.name.split()[0] + DERIVED, True
        entry.cell.key += f" {checksum(forms)}"
        return entry

    def _rows(self, level: Level, unit: Unit, is_within_guess: bool = False) -> list[_Entry]:
        entries = []
        for row, text in unit.fields.items():
            if unit.attributes and row.type == GLOSS.type:
                written = unit.attributes.get(written_gloss(row), "")
                text = written if written.strip(SEPARATORS) == text else text
            status = _guess(unit) if row in unit.guessed and not is_within_guess else ""
            entries.append(self._item(level, row, text, unit.key, status))
        for name in BOOKKEEPING if level != "phrase" else ():
            if text := unit.attributes.get(name, ""):
                entries.append(self._item(level, Field(name), text, unit.key))
        return entries

    def _others(self, level: Level, unit: Unit) -> dict[str, str]:
        names = self._usual.attributes.get(level, {})
        return {theirs: unit.attributes.get(ours, "") for ours, theirs in names.items()}

    def phrase(self) -> Cell:
        sentence, usual, own = self._sentence, self._usual, self._sentence.attributes
        entries = self._rows("phrase", sentence)
        if usual.is_new and usual.for_flex:
            _keep_first_translations(entries)
        # FLEx takes the last `txt` for the sentence, so this one follows its other spellings.
        is_spelled = sentence.text == spaced([word.form for word in sentence.words])
        if sentence.text and (usual.has_text or not is_spelled):
            entries.append(self._form("phrase", sentence, sentence.text, is_spelled))
        if sentence.label and not re.fullmatch(r"i\d+", sentence.label):  # an id handed out
            entries += self._about("id", "segnum", sentence.label)
        if sentence.language and sentence.language.name:
            entries += self._about("language", "language", sentence.language.name)
        if words := self._words():
            entries.append(self._parts("phrase", words))
        attributes = {
            "guid": own.get("guid", ""),
            **{theirs: own.get(ours, "") for theirs, ours in PHRASE_ATTRIBUTES.items()},
            "media-file": usual.recordings.get(named := own.get(MEDIA, ""), named),
        }
        return self._cell(
            "phrase", attributes | self._others("phrase", sentence), _in_order(entries)
        )

    def _about(self, role: str, type_: str, text: str) -> list[_Entry]:
        """Such an item is not added to a file that does without."""
        kinds = self._usual.with_role("phrase", role)[:1]
        rows = [Field(type_)] if self._usual.is_new else [kind.row for kind in kinds]
        return [self._item("phrase", row, text, "") for row in rows]

    def _words(self) -> Cell | None:
        sentence = self._sentence
        places = [Cell("scrMilestone", attributes=place) for place in milestones(sentence)]
        if sentence.words or not self._usual.for_flex:
            children = [*places, *map(self._word, sentence.words)]
            return self._cell("words", {}, children) if children else None
        # A phrase without a word can stop FLEx's import.
        forms = [sentence.text[a:b] for a, b in tokens(sentence.text, Grain.WORD)] or [""]
        cell = self._cell("words" + DERIVED, {}, [*places, *(self._word(Word(f)) for f in forms)])
        cell.is_derived = True
        return cell

    def _word(self, word: Word) -> Cell:
        kind, guid = word.attributes.get("type", ""), guid_of(word)
        is_spelled = bool(word.morphemes) and word.form == segmented(word)
        entries = [form := self._form("word", word, word.form, is_spelled)]
        is_mark = word.form and (kind == "punct" or not has_letter(word.form))
        if is_mark and self._usual.has_punctuation and not (word.fields or word.morphemes or guid):
            form.cell.attributes["type"] = "punct"
        entries += self._rows("word", word)
        if word.morphemes:
            has_markers = self._usual.has_markers
            forms = marked(word.morphemes) if has_markers else [m.form for m in word.morphemes]
            morphs = [self._morph(*pair, word) for pair in zip(word.morphemes, forms, strict=True)]
            cell = self._cell("morphemes", {STATUS: _guess(word) * word.is_guess}, morphs, word.key)
            entries.append(self._parts("word", cell))
            if self._usual.for_flex and not word.is_guess and not word.get(GLOSS):
                entries += self._whole_gloss(word)
        attributes = {"guid": guid, "type": kind * (kind == "phrase"), **self._others("word", word)}
        return self._cell("word", attributes, _in_order(entries), word.key)

    def _whole_gloss(self, word: Word) -> list[_Entry]:
        """FLEx gives a word that is new to the project its morphs only if it has a gloss."""
        rows = (row for m in word.morphemes for row in m.fields if row.type == GLOSS.type)
        if not (row := next(rows, None)):
            return []
        text = joined(word, [morpheme.fields.get(row, "?") for morpheme in word.morphemes])
        status = "guess" * any(row in morpheme.guessed for morpheme in word.morphemes)
        entry = self._item("word", row, text, word.key, status)
        return [self._derived(entry, word.form, *(morpheme.form for morpheme in word.morphemes))]

    def _morph(self, morpheme: Morpheme, token: str, word: Word) -> Cell:
        usual, kind = self._usual, morpheme.attributes.get("type", "")
        lemma = morpheme.get(LEMMA)
        is_lemma = morpheme.form == lemma.strip(SEPARATORS + "*")
        entries = [self._form("morph", morpheme, token, is_lemma)]
        entries += self._rows("morph", morpheme, word.is_guess)
        if kind in usual.marked_glosses:
            for entry in entries:
                if entry.cell.name.startswith(item_name(GLOSS)):
                    entry.cell.value = MARKERS.get(kind, "{}").format(entry.cell.value)
        if usual.for_flex and token and not lemma and morpheme.get(GLOSS):
            # FLEx reads a morph's gloss only beside the form that it looks up in its lexicon.
            row = LEMMA._replace(lang=entries[0].cell.attributes.get("lang", ""))
            entries.append(self._derived(self._item("morph", row, token, morpheme.key), token))
        attributes = {
            "type": kind * (kind in MARKERS and usual.has_morph_types),
            "guid": morpheme.attributes.get("guid") or GUIDS.get(kind, "") * usual.has_morph_guids,
            **self._others("morph", morpheme),
        }
        return self._cell("morph", attributes, _in_order(entries), morpheme.key)


def _keep_first_translations(entries: list[_Entry]) -> None:
    """In FLEx a translation replaces an earlier one in its language, so it is made a note."""
    seen = set()
    for own in (entry.cell.attributes for entry in entries):
        if (kind := (own["type"], own.get("lang"))) in seen and own["type"] in ("gls", "lit"):
            own["type"] = "note"
        seen.add(kind)
