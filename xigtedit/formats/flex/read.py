"""Read the texts of a file: their titles, paragraphs, writing systems and recordings."""

import re
from collections.abc import Iterator

from xigtedit.formats.flex.phrases import PhraseReader
from xigtedit.formats.flex.vocabulary import (
    DOCUMENT_META,
    MEDIA,
    PARAGRAPH,
    PARAGRAPH_GUID,
    PHRASE_ATTRIBUTES,
    SYSTEM_META,
    TEXT,
    TEXT_META,
)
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
from xigtedit.formats.sentence import END, START, Sentence, meta
from xigtedit.model.igt import Element, metas
from xigtedit.model.languages import Language, with_language
from xigtedit.model.wording import quote

_WRAPPERS = ("paragraphs", "phrases", "languages")


def read(reading: Reading) -> Iterator[Sentence]:
    root = reading.xml()
    texts = [element for element in root.iter() if tag_of(element) == "interlinear-text"]
    reader = _TextReader(reading)
    if texts and root is not texts[0]:
        if found := {n: v for n, v in attributes_of(root).items() if n != "version"}:
            reading.metadata.append(meta(DOCUMENT_META, None, meta_attributes(found)))
        holders = {holder for text in texts for holder in (text, *text.iterancestors())}
        for child in root:
            if child not in holders:
                reader.keep(child)
    for number, text in enumerate(texts, 1):
        yield from reader.read(text, f"Text {number}" if len(texts) > 1 else "")


def _inside(element: Xml) -> Iterator[Xml]:
    for child in element:
        yield from _inside(child) if tag_of(child) in _WRAPPERS else [child]


def _code(lang: str) -> str:
    """The ISO 639-3 code that a writing system's tag begins with, if it does."""
    code = lang.partition("-")[0].lower()
    return code if re.fullmatch(r"(?!q[a-t]|und)[a-z]{3}", code) else ""


class _TextReader:
    def __init__(self, reading: Reading) -> None:
        self._reading, self._phrases = reading, PhraseReader(reading)
        self._name, self._names = "", set[str]()
        self._systems: set[str] = set()
        self._recordings: dict[str, str] = {}
        self._recording_count = 0
        self._language_name = ""
        self._corpus_language: Language | None = None

    def _add(self, type_: str, text: str, attributes: dict[str, str]) -> Element:
        added = meta(type_, text, meta_attributes(attributes | {TEXT: self._name}))
        self._reading.metadata.append(added)
        return added

    def keep(self, element: Xml) -> None:
        if kept := as_metas(element, {TEXT: self._name}):
            self._reading.metadata += kept
            message = f"The element <{tag_of(element)}> is kept as metadata of the corpus."
            self._reading.warn(place_of(element), message)

    def read(self, text: Xml, default_name: str) -> Iterator[Sentence]:
        children = list(_inside(text))
        self._begin([child for child in children if tag_of(child) == "item"], default_name)
        self._phrases.keeps_spelling = any(tag_of(child) == "paragraph" for child in children)
        body = []
        for child in children:
            if (tag := tag_of(child)) in ("paragraph", "phrase", "word"):
                body.append(child)
            elif tag == "language":
                self._add_system(child)
            elif tag == "media-files":
                self._add_recordings(child)
            elif tag not in ("item", "interlinear-text"):
                self.keep(child)
        count = 0
        for sentence in self._sentences(body):
            count += 1
            yield sentence
        own = attributes_of(text)
        if self._phrases.number_lang != "en":
            own["segnum-lang"] = self._phrases.number_lang
        if not count:
            own["empty"] = "true"
            self._reading.warn(place_of(text), "This text has no sentences.")
        if any(own.values()):
            self._add(TEXT_META, "", own)

    def _begin(self, items: list[Xml], default_name: str) -> None:
        found = [(attributes_of(item), text_of(item)) for item in items if text_of(item)]
        titles = (text for own, text in found if own.get("type", "").lower() == "title")
        name = title = one_line(next(titles, default_name))
        if name in self._names:  # the name is all that tells one text's sentences from another's
            name = f"{title} ({len(self._names) + 1})"
        self._names.add(name)
        self._name, self._language_name, self._recordings = name, "", {}
        for own, text in found:
            type_ = own.pop("type", "comment")
            if type_.lower() == "language":
                self._language_name = one_line(text)
            else:
                self._add(type_.lower() if type_.isupper() or type_.istitle() else type_, text, own)

    def _add_system(self, element: Xml) -> None:
        own = attributes_of(element)
        if own.get("lang", "") not in self._systems:
            self._systems.add(own.get("lang", ""))
            self._reading.metadata.append(meta(SYSTEM_META, text_of(element), meta_attributes(own)))

    def _add_recordings(self, element: Xml) -> None:
        for child in element:
            own = attributes_of(element) | attributes_of(child)
            own["url"] = own.pop("location", "")
            # A guid may begin with a digit, which an id may not.
            self._recording_count += 1
            id_ = self._recordings[own.get("guid", "").lower()] = f"media{self._recording_count}"
            added = self._add(MEDIA, "", own)
            self._reading.metadata[-1] = added.with_attributes({"id": id_})

    def _sentences(self, body: list[Xml]) -> Iterator[Sentence]:
        number = 0
        for element in body:
            if tag_of(element) != "paragraph":
                yield self._sentence(element, {})
                continue
            number += 1
            shared = {
                PARAGRAPH: str(number),
                PARAGRAPH_GUID: attributes_of(element).get("guid", ""),
            }
            for child in _inside(element):
                if tag_of(child) in ("phrase", "word"):
                    yield self._sentence(child, shared)
                else:
                    self.keep(child)

    def _sentence(self, element: Xml, shared: dict[str, str]) -> Sentence:
        sentence = self._phrases.read(element)
        own = {PHRASE_ATTRIBUTES.get(n, n): value for n, value in sentence.attributes.items()}
        sentence.label = sentence.label or own.pop("id", "")
        if guid := own.pop("media-file", ""):
            own[MEDIA] = self._recordings.get(guid.lower(), guid)
            if guid.lower() not in self._recordings:
                message = f"The recording {guid} is not among the media files of this text."
                self._reading.warn(sentence.place, message)
        for name in (START, END):
            if not own.get(name, "0").isdecimal():
                message = f"The time {quote(own[name])} is not in whole milliseconds."
                self._reading.warn(sentence.place, f"{message} It is kept as it is written.")
        sentence.attributes = {TEXT: self._name, **shared, **own}
        self._name_language(sentence)
        return sentence

    def _name_language(self, sentence: Sentence) -> None:
        """The first language is the corpus's. Only a sentence in another one names its own."""
        name = sentence.language.name if sentence.language else self._language_name
        spoken, sentence.language = Language(name, _code(sentence.lang)), None
        if not any(spoken):
            return
        if not self._corpus_language:
            self._corpus_language = spoken
            self._reading.metadata += metas(with_language((), *spoken))
        elif spoken != self._corpus_language:
            sentence.language = spoken
