"""Read the layers of each text, and resolve the references between them."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from xigtedit.formats.building import spaced
from xigtedit.formats.igt_xml.entries import Entry, entry_of, prefixes
from xigtedit.formats.leipzig import segmented
from xigtedit.formats.plain_xml import (
    Xml,
    as_metas,
    attributes_of,
    meta_attributes,
    one_line,
    place_of,
    tag_of,
    text_of,
)
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import (
    GLOSS,
    POS,
    TRANSLATION,
    Field,
    Morpheme,
    Sentence,
    Unit,
    Word,
    from_affixes,
    meta,
)
from xigtedit.model.igt import Tier
from xigtedit.model.languages import Language
from xigtedit.model.roles import Role, role
from xigtedit.model.separators import INFIX
from xigtedit.model.wording import quote

_ROLES = {
    "phrases": "sentence",
    "morphemes": "morphemes",
    **dict.fromkeys(("gloss", "glosses"), "glosses"),
    **dict.fromkeys(("postags", "pos"), "pos"),
    **dict.fromkeys(("translations", "translation"), "translation"),
}
_ROWS = {"glosses": GLOSS.type, "pos": POS.type, "translation": TRANSLATION.type}
_KINDS = {"pref": "prefix", "pre": "prefix", "suf": "suffix", "suff": "suffix", "inf": "infix"}


@dataclass
class _Phrase:
    """A sentence in the making. `units` are its own ids, since some files repeat them in each."""

    sentence: Sentence
    units: dict[str, "_Target"] = field(default_factory=dict)
    remarks: list[tuple[str, str]] = field(default_factory=list)


@dataclass
class _Target:
    phrase: _Phrase
    unit: Unit
    word: Word | None = None


def read(reading: Reading) -> Iterator[Sentence]:
    root = reading.xml()
    texts = [
        element
        for element in root.iter()
        if tag_of(element) == "text" and {"body", *_ROLES} & set(map(tag_of, element))
    ]
    for text in texts:
        yield from _TextReader(reading).read(text, is_alone=len(texts) == 1)


class _TextReader:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._phrases: list[_Phrase] = []
        self._units: dict[str, _Target] = {}
        self._rows: Counter[Field] = Counter()

    def read(self, text: Xml, is_alone: bool) -> Iterator[Sentence]:
        head = entry_of(text)
        name = head.others.pop("title", "") or ("" if is_alone else head.id)
        if head.others:
            about = meta_attributes(head.others | {"text": name})
            self._reading.metadata.append(meta("igt-xml-text", None, about))
        layers = []
        for child in (c for part in text for c in (part if tag_of(part) == "body" else [part])):
            if tag_of(child) in _ROLES or "phrase" in map(tag_of, child):
                layers.append((self._role(child), child))
            else:
                self._reading.metadata += as_metas(child, {"text": name})
        # What is referred to is read first, wherever it stands.
        order = {"sentence": 0, "words": 1, "morphemes": 2}
        for role_, layer in sorted(layers, key=lambda pair: order.get(pair[0], len(order))):
            if role_ != "ignore":
                self._read_layer(layer, role_)
        for phrase in self._phrases:
            sentence = phrase.sentence
            sentence.attributes.setdefault("text", name)
            if head.lang and not sentence.language:
                is_code = re.fullmatch("[a-z]{2,3}", head.lang)
                sentence.language = Language("", head.lang) if is_code else Language(head.lang)
            for word in sentence.words:
                _unmark(word)
            for remark in phrase.remarks:
                self._reading.warn(*remark)
            yield sentence

    def _role(self, layer: Xml) -> str:
        name = _layer_name(layer)
        sample = next((text for part in layer.iter() if (text := entry_of(part).text)), "")
        return self._reading.role(name, _ROLES.get(tag_of(layer), "morpheme-field"), sample)

    def _find(self, id_: str, phrase: _Phrase | None) -> _Target | None:
        return (phrase.units.get(id_) if phrase else None) or self._units.get(id_)

    def _nearest(self, id_: str, phrase: _Phrase | None) -> _Target | None:
        return next(filter(None, (self._find(p, phrase) for p in prefixes(id_))), None)

    def _register(self, id_: str, target: _Target) -> None:
        if id_:
            target.phrase.units.setdefault(id_, target)
            self._units.setdefault(id_, target)

    def _new_phrase(self, element: Xml, id_: str) -> _Phrase:
        phrase = _Phrase(Sentence(label=id_, place=place_of(element)))
        self._phrases.append(phrase)
        self._register(id_, _Target(phrase, phrase.sentence))
        return phrase

    def _read_layer(self, layer: Xml, role_: str) -> None:
        type_ = _ROWS.get(role_) or _layer_name(layer)
        if role_ not in _ROWS and role(Tier("", {"type": type_})) is not Role.OTHER:
            type_ = f"layer-{type_}"
        head = entry_of(layer)
        row = Field(type_, head.lang, head.others.get("name", ""))
        self._rows[row] += 1
        if self._rows[row] > 1:
            row = row._replace(name=head.others.get("source_layer", str(self._rows[row])))
        is_first, is_parallel = not self._phrases, len(layer) == len(self._phrases)
        for at, block in enumerate(layer):
            is_block = tag_of(block) == "phrase"
            entry = entry_of(block)
            name = (entry.reference or entry.id) * is_block
            if role_ == "sentence" and is_first:
                phrase: _Phrase | None = self._new_phrase(block, entry.id)
            elif found := self._units.get(name):
                phrase = found.phrase
            else:
                phrase = self._phrases[at] if is_block and is_parallel and not name else None
            if role_ in ("sentence", "words"):
                self._add_words(block, phrase or self._orphan(block, name), entry)
                continue
            for element in block if is_block and len(block) else [block]:
                item = entry_of(element)
                if element is block and not item.text:
                    continue
                pointer = item.reference or item.id
                near = self._find(pointer, phrase) or self._nearest(pointer, phrase)
                phrase = phrase or (near.phrase if near else self._orphan(block, name))
                if role_ == "morphemes":
                    self._add_morpheme(element, item, phrase)
                else:
                    self._add_field(element, item, phrase, row, role_)

    def _orphan(self, block: Xml, name: str) -> _Phrase:
        phrase = self._new_phrase(block, name)
        message = f"The phrase {quote(name)} is not in the text, so this is an example of its own."
        phrase.remarks.append((place_of(block), message))
        return phrase

    def _add_words(self, block: Xml, phrase: _Phrase, own: Entry) -> None:
        sentence = phrase.sentence
        sentence.attributes |= own.others
        sentence.lang, lines = sentence.lang or own.lang, [own.text]
        for element in (c for part in block for c in (part if tag_of(part) == "words" else [part])):
            entry = entry_of(element)
            if tag_of(element) == "plaintext":
                lines.append(one_line(text_of(element)) or entry.text)
            elif tag_of(element) == "word":
                sentence.words.append(word := Word(entry.text, attributes=entry.others))
                self._register(entry.id, _Target(phrase, word, word))
            else:
                sentence.metadata += as_metas(element)
        line = " ".join(filter(None, lines))
        if sentence.text:
            sentence.add(Field("orthography"), line)
        else:
            sentence.text = line or spaced([word.form for word in sentence.words])

    def _add_morpheme(self, element: Xml, entry: Entry, phrase: _Phrase) -> None:
        morpheme = Morpheme(entry.text, attributes=entry.others)
        for child in element:
            value = attributes_of(child).get("l") or entry_of(child).text
            value = _KINDS.get(value.lower(), value)
            name = tag_of(child)
            morpheme.attributes[name] = f"{morpheme.attributes.get(name, '')} {value}".strip()
        found = (self._find(id_, phrase) for id_ in (entry.reference, *prefixes(entry.id)))
        target = next((target for target in found if target and target.word), None)
        if not target or not target.word:
            # A word without a form is spelled later, from its morphemes.
            if any(word.form for word in phrase.sentence.words):
                message = f"The morpheme {quote(entry.text)} belongs to no word of the sentence."
                phrase.remarks.append((place_of(element), f"{message} It is put at the end."))
            phrase.sentence.words.append(word := Word(""))
            target = _Target(phrase, word, word)
            self._register(entry.reference or next(iter(prefixes(entry.id)), ""), target)
        assert target.word
        target.word.morphemes.append(morpheme)
        self._register(entry.id, _Target(target.phrase, morpheme, target.word))

    def _add_field(
        self, element: Xml, entry: Entry, phrase: _Phrase, row: Field, role_: str
    ) -> None:
        sentence, text = phrase.sentence, entry.text or one_line(text_of(element))
        row = row._replace(lang=entry.lang or row.lang)
        if not text:
            return
        if role_ == "id":
            sentence.label = text
        elif role_ == "language":
            sentence.language = Language(text)
        elif role_ == "metadata":
            sentence.metadata.append(meta(row.type, text))
        elif role_ in ("translation", "note"):
            if row in sentence.fields and role_ == "translation":
                row = row._replace(name=str(len(sentence.fields) + 1))
            sentence.add(row, text)
            sentence.attributes |= {f"{row.type}-{n}": v for n, v in entry.others.items()}
        else:
            target = self._target(element, entry, phrase)
            unit = (target.word if role_ == "word-field" else None) or target.unit
            unit.add(row, text, "." if role_ == "glosses" and target.word else " ")
            unit.attributes |= {f"{row.type}-{n}": v for n, v in entry.others.items()}

    def _target(self, element: Xml, entry: Entry, phrase: _Phrase) -> _Target:
        pointer = entry.reference or entry.id
        if found := self._find(pointer, phrase):
            return found
        near = self._nearest(pointer, phrase) or _Target(phrase, phrase.sentence)
        if entry.reference or not near.word:
            lack = f"refers to {pointer}, which is not there" if pointer else "refers to nothing"
            home = "word" if near.word else "sentence"
            message = f"{quote(entry.text)} {lack}. It is kept with the {home}."
            phrase.remarks.append((place_of(element), message))
        return near


def _layer_name(layer: Xml) -> str:
    return attributes_of(layer).get("type", "layer") if tag_of(layer) == "layer" else tag_of(layer)


def _unmark(word: Word) -> None:
    tokens = [morpheme.form or " " for morpheme in word.morphemes]
    for morpheme, found in zip(word.morphemes, from_affixes(tokens), strict=True):
        morpheme.form, morpheme.attributes = (
            found.form.strip(),
            found.attributes | morpheme.attributes,
        )
        morpheme.mark = INFIX if morpheme.attributes.get("type") == "infix" else found.mark
    word.form = word.form or segmented(word)
