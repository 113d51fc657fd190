"""Read one `<phrase>`, with its words, morphs and items."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from xigtedit.formats.flex.guids import CHECKSUM, word_checksum
from xigtedit.formats.flex.items import STATUS
from xigtedit.formats.flex.morphs import MARKERS, unmark
from xigtedit.formats.flex.nesting import PART_TAGS, WRAPPERS, ItemRoles
from xigtedit.formats.flex.vocabulary import (
    FORM_ROLES,
    GUESS_KIND,
    LEMMA,
    MILESTONE_META,
    SEGMENTED,
    TERM_META,
    Level,
    row_for,
)
from xigtedit.formats.leipzig import align, analysed, segmented
from xigtedit.formats.plain_xml import (
    Xml,
    as_metas,
    attributes_of,
    one_line,
    own_text,
    place_of,
    tag_of,
    text_of,
)
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import GLOSS, POS, Field, Morpheme, Sentence, Unit, Word, meta
from xigtedit.model.languages import Language
from xigtedit.model.tokens import SEPARATORS, has_letter

_SENTENCE_ROLES = ("id", "language", "translation", "note")
_GUESS_KINDS = {
    kind.lower(): kind for kind in ("guessByHumanApproved", "guessByStatisticalAnalysis")
}


class _Item(NamedTuple):
    type: str
    role: str
    lang: str
    text: str
    status: str
    others: dict[str, str]


class _Parts(NamedTuple):
    """What an element holds. `status` is that of the wrapper around its children."""

    items: list[_Item]
    children: list[Xml]
    status: str


class PhraseReader:
    """One serves a whole file, so that what is true of the file is said once.

    `kept` gathers the names of the attributes and metadata that are made of a record's oddities.
    `empty_words` are those of the last phrase that say nothing.
    """

    def __init__(self, reading: Reading, roles: ItemRoles, kept: list[str]) -> None:
        self._reading, self._roles, self._kept = reading, roles, kept
        self._said: set[tuple[str, ...]] = set()
        self._sentence = Sentence()
        self.empty_words: set[Xml] = set()

    def _keep(self, *names: str) -> None:
        self._kept.extend(name for name in dict.fromkeys(names) if name not in self._kept)

    def read(self, element: Xml) -> Sentence:
        sentence = Sentence(place=place_of(element), attributes=attributes_of(element))
        self._sentence = sentence
        self.empty_words.clear()
        own = self._parts(element, "phrase")
        words = [(word, self._parts(word, "word")) for word in own.children]
        firsts = [_form(parts.items, "word", "") for _, parts in words]
        langs = Counter(item.lang for item in firsts if item and item.type.lower() != "punct")
        sentence.lang = next((lang for lang, _ in langs.most_common(1)), "")
        form = _form(own.items, "phrase", sentence.lang)
        first = next((item.text for item in firsts if item and has_letter(item.text)), "")
        if form and form.lang != sentence.lang and first.casefold() not in form.text.casefold():
            form = None  # in another script than the words, so it cannot be their text
        sentence.text = form.text if form else own_text(element)
        sentence.lang = sentence.lang or next((i.lang for i in (form, *firsts) if i), "")
        # Writers take the first translation, which should be a free one.
        for item in sorted(own.items, key=lambda item: item.type.lower() == "lit"):
            if item is not form:
                self._place(item, "phrase", sentence, sentence)
        sentence.words = [word for pair in words if (word := self._word(*pair))]
        if not sentence.words and (line := _take(sentence, SEGMENTED)):
            rows = _take(sentence, GLOSS.type, POS.type)
            cells = {row: text.split() for row, text in rows.items()}
            analyses = " ".join(line.values()).split()
            align(sentence, analyses, {**cells}, self._reading.warner(sentence))
        return sentence

    def _is_new(self, *fact: str) -> bool:
        is_new = fact not in self._said
        self._said.add(fact)
        return is_new

    def _parts(self, element: Xml, level: Level) -> _Parts:
        items, children, status = list[_Item](), list[Xml](), ""

        def inside(parent: Xml) -> Iterator[Xml]:
            nonlocal status
            for child in parent:
                if tag_of(child) in WRAPPERS[level]:
                    status = attributes_of(child).get("analysisstatus", status)
                    yield from inside(child)
                else:
                    yield child

        for child in inside(element):
            if (tag := tag_of(child)) in PART_TAGS[level]:
                children.append(child)
            elif tag == "item":
                items += self._item(child, level)
            elif kept := as_metas(child):
                self._sentence.metadata += kept
                self._keep(*(entry.type for entry in kept if entry.type != MILESTONE_META))
                if tag != MILESTONE_META and self._is_new("element", level, tag):
                    message = f"Each <{tag}> in a {level} is kept as metadata of its sentence."
                    self._reading.warn(place_of(child), message)
        return _Parts(items, children, status)

    def _item(self, element: Xml, level: Level) -> Iterator[_Item]:
        if not (text := one_line(text_of(element))):
            return
        others = attributes_of(element)
        type_, lang = others.pop("type", "txt"), others.pop("lang", "")
        if (role := self._roles.of(level, type_, element)) == "ignore":
            return
        if status := others.pop("analysisstatus", ""):
            self._keep(STATUS)
        yield _Item(type_, role, lang, text, status, others)

    def _word(self, element: Xml, parts: _Parts) -> Word | None:
        word = Word("", attributes=attributes_of(element))
        form = _form(parts.items, "word", self._sentence.lang)
        word.form = self._spelling(form, word) or own_text(element)
        if form and form.type.lower() == "punct" and has_letter(word.form):
            word.attributes["type"] = "punct"
        word.is_guess = _note_guess(parts.status, word)
        for item in parts.items:
            if item is not form:
                self._place(item, "word", word, word)
        word.morphemes = [self._morpheme(child, word) for child in parts.children]
        unmark(word.morphemes)
        if not word.morphemes and (line := _take(word, SEGMENTED)):
            warn = self._reading.warner(self._sentence)
            found = analysed(word.form, " ".join(line.values()), _take(word, GLOSS.type), warn)
            word.morphemes, word.fields = found.morphemes, found.fields | word.fields
        for morpheme in word.morphemes if word.is_guess else ():
            morpheme.guessed.update(morpheme.fields)
        word.form = word.form or segmented(word)
        if not (word.form or word.fields or word.morphemes):
            self.empty_words.add(element)
            return None
        if "guid" in word.attributes:
            word.attributes[CHECKSUM] = word_checksum(word)
        if kind := word.attributes.get("type"):
            self._keep(kind)
        return word

    def _morpheme(self, element: Xml, word: Word) -> Morpheme:
        morpheme = Morpheme("", attributes=attributes_of(element))
        if kind := morpheme.attributes.get("type"):
            morpheme.attributes["type"] = kind.lower()
            self._keep(*{kind.lower()} - MARKERS.keys())
        items = self._parts(element, "morph").items
        form = _form(items, "morph", self._sentence.lang)
        for item in items:
            if item is not form:
                self._place(item, "morph", morpheme, word)
        for row, text in morpheme.fields.items():
            if row.type == GLOSS.type and (bare := text.strip(SEPARATORS)):
                morpheme.fields[row] = bare
        word.is_guess |= bool(form and _note_guess(form.status, word))
        # An export may leave out the line of morphs, and have only their dictionary forms.
        morpheme.form = self._spelling(form, morpheme) or own_text(element) or morpheme.get(LEMMA)
        return morpheme

    def _spelling(self, form: _Item | None, unit: Unit) -> str:
        if not form:
            return ""
        if form.lang != self._sentence.lang:
            unit.attributes["lang"] = form.lang
        self._keep_others(form, unit)
        return form.text

    def _keep_others(self, item: _Item, unit: Unit) -> None:
        for name, value in item.others.items():
            if name != "full":
                unit.attributes[key := f"{item.type.lower()}-{name}"] = value
                self._keep(key)
                continue
            term = item.text if item.role == "glosses" else item.type
            if value != "None" and self._is_new("term", term, value):
                self._reading.metadata.append(meta(TERM_META, value, {"name": term}))

    def _place(self, item: _Item, level: Level, unit: Unit, word: Unit) -> None:
        sentence = self._sentence
        self._keep_others(item, unit)
        if item.role == "id" and not sentence.label:
            sentence.label = item.text
        elif item.role == "language":
            sentence.language = Language(item.text)
        elif item.role == "metadata" and unit is sentence:
            sentence.metadata.append(meta(item.type, item.text))
            self._keep(item.type)
        elif item.role == "metadata":
            self._keep(name := item.type.lower())
            unit.attributes[name] = f"{unit.attributes.get(name, '')} {item.text}".strip()
        else:
            row = row_for(level, item.type, item.role, item.lang)
            owner = word if item.role == "word-field" else unit
            owner = sentence if item.role in _SENTENCE_ROLES else owner
            is_gloss = item.role == "glosses" and owner is not sentence
            if owner is unit and not is_gloss:
                row = _free(row, unit)
            owner.add(row, item.text, "." if is_gloss else " ")
            if _note_guess(item.status, owner):
                owner.guessed.add(row)


def _form(items: list[_Item], level: Level, lang: str) -> _Item | None:
    """The item that spells a unit: in this writing system, if there is one."""
    forms = [item for item in items if item.role == FORM_ROLES[level]]
    return next((item for item in forms if item.lang == lang), forms[0] if forms else None)


def _free(row: Field, unit: Unit) -> Field:
    """A second note, say, gets a row of its own."""
    if row not in unit.fields:
        return row
    count = sum(other[:2] == row[:2] for other in unit.fields)
    return row._replace(name=f"{row.name} {count + 1}".strip())


def _take(unit: Unit, *types: str) -> dict[Field, str]:
    return {row: unit.fields.pop(row) for row in list(unit.fields) if row.type in types}


def _note_guess(status: str, unit: Unit) -> bool:
    if kind := _GUESS_KINDS.get(status.lower()):
        unit.attributes[GUESS_KIND] = kind
    return status.lower().startswith("guess")
