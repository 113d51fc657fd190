"""Read the texts of a file: their titles, paragraphs and recordings."""

import re
from collections import Counter
from collections.abc import Callable, Iterator

from xigtedit.formats.flex.details import detail_name, item_cells, media_cells
from xigtedit.formats.flex.markup import BODY, outline, text_cell, whole_cell
from xigtedit.formats.flex.nesting import PHRASE_TAGS, ItemRoles, inside, phrases_in
from xigtedit.formats.flex.phrases import PhraseReader
from xigtedit.formats.flex.records import Recorder
from xigtedit.formats.flex.shape import FlexShape, Text
from xigtedit.formats.flex.survey import conventions_of
from xigtedit.formats.flex.vocabulary import (
    MEDIA,
    PARAGRAPH,
    PARAGRAPH_GUID,
    PHRASE_ATTRIBUTES,
    TEXT,
)
from xigtedit.formats.plain_xml import (
    Xml,
    attributes_of,
    meta_attributes,
    one_line,
    place_of,
    tag_of,
    text_of,
)
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import END, START, Sentence, meta
from xigtedit.formats.source.differences import differences
from xigtedit.formats.source.shape import Cell
from xigtedit.model.igt import Element, metas
from xigtedit.model.languages import Language, with_language
from xigtedit.model.wording import quote

_KNOWN = ("item", "interlinear-text", "languages", "language", "media-files", "objects")


def read(reading: Reading, for_flex: bool) -> Iterator[Sentence]:
    root, roles = reading.xml(), ItemRoles(reading)
    texts = [element for element in root.iter() if tag_of(element) == "interlinear-text"]
    phrases = [phrase for text in texts for phrase in phrases_in(text)]
    holders = {holder for phrase in phrases for holder in (phrase, *phrase.iterancestors())}
    guids = Counter(holder.get("guid", "") for holder in holders)
    reading.shape = shape = FlexShape(
        conventions=conventions_of(phrases, roles, for_flex),
        document=outline(root, texts),
        repeated=sorted(guid for guid, count in guids.items() if guid and count > 1),
    )
    for child in root if texts and root is not texts[0] else ():
        if child not in holders and child not in texts:
            _warn_of(reading, child)
    return read_texts(reading, texts, roles, shape)


def read_texts(
    reading: Reading,
    texts: list[Xml],
    roles: ItemRoles,
    shape: FlexShape | None = None,
    recast: Callable[[Xml], None] | None = None,
) -> Iterator[Sentence]:
    """Without a `shape`, the texts were made from another format, and do not go back.

    Their phrases grow in being `recast`, so each is only when its turn comes, and is then emptied.
    """
    reader = TextReader(reading, roles, shape, recast)
    for number, text in enumerate(texts, 1):
        yield from reader.read(text, f"Text {number}" if len(texts) > 1 else "")


def _warn_of(reading: Reading, element: Xml) -> None:
    message = f"The element <{tag_of(element)}> is not shown. It is kept for the way back."
    reading.warn(place_of(element), message)


def _code(lang: str) -> str:
    """The ISO 639-3 code that a writing system's tag begins with, if it does."""
    code = lang.partition("-")[0].lower()
    return code if re.fullmatch(r"(?!q[a-t]|und)[a-z]{3}", code) else ""


def _detail_cell(element: Xml) -> Cell:
    if tag_of(element) != "item":
        return whole_cell(element)
    return text_cell(element, detail_name(attributes_of(element).get("type", "comment")))


class TextReader:
    def __init__(
        self,
        reading: Reading,
        roles: ItemRoles,
        shape: FlexShape | None,
        recast: Callable[[Xml], None] | None = None,
    ) -> None:
        self._reading, self._shape, self._recast = reading, shape, recast
        self._phrases = PhraseReader(reading, roles, shape.kept if shape else [])
        self._recorder = Recorder(roles, self._phrases.empty_words)
        self._name, self._names = "", set[str]()
        self._entries: list[Element] = []
        self._recordings: dict[str, str] = {}
        self._recording_count = 0
        self._language_name = ""
        self._corpus_language: Language | None = None

    def _add(self, type_: str, text: str, attributes: dict[str, str], id_: str = "") -> None:
        own = meta_attributes(attributes | {TEXT: self._name}) | ({"id": id_} if id_ else {})
        self._entries.append(meta(type_, text, own))

    def read(self, text: Xml, default_name: str) -> Iterator[Sentence]:
        children = list(inside(text))
        self._begin([child for child in children if tag_of(child) == "item"], default_name)
        body = []
        for child in children:
            if (tag := tag_of(child)) in ("paragraph", *PHRASE_TAGS):
                body.append(child)
            elif tag == "media-files":
                self._add_recordings(child)
            elif tag not in _KNOWN:
                _warn_of(self._reading, child)
        self._reading.metadata += self._entries
        if self._shape:
            self._shape.texts.append(self._record(text, body, self._shape))
        if not phrases_in(text):
            self._reading.warn(place_of(text), "This text has no sentences.")
        yield from self._sentences(body)

    def _record(self, text: Xml, body: list[Xml], shape: FlexShape) -> Text:
        recordings = [entry for entry in self._entries if entry.type == MEDIA]
        ours = item_cells(self._entries, shape.conventions.analysis, None)
        ours += media_cells(recordings, self._name)
        theirs = outline(text, body, _detail_cell)
        found = Text(
            self._name,
            differences([Cell(theirs.name, children=ours)], [theirs]),
            sorted({entry.type for entry in self._entries} - {MEDIA}),
            has_media=bool(recordings),
            is_empty=not phrases_in(text),
            tag=theirs.name,
        )
        paragraphs = [element for element in body if tag_of(element) == "paragraph"]
        found.has_paragraphs = bool(paragraphs)
        for number, paragraph in enumerate(paragraphs, 1):
            cell = outline(paragraph, phrases_in(paragraph))
            is_plain = cell.name == "paragraph" and cell.attributes.keys() <= {"guid"}
            if not is_plain or cell.children != [Cell("phrases", children=[Cell(BODY)])]:
                found.paragraphs[number] = cell
        return found

    def _begin(self, items: list[Xml], default_name: str) -> None:
        found = [(attributes_of(item), text_of(item)) for item in items if text_of(item)]
        titles = (text for own, text in found if own.get("type", "").lower() == "title")
        name = title = one_line(next(titles, default_name))
        count = len(self._names)
        while name in self._names:  # it is all that tells one text's sentences from another's
            name = f"{title} ({(count := count + 1)})"
        self._names.add(name)
        self._name, self._language_name, self._recordings, self._entries = name, "", {}, []
        for own, text in found:
            type_ = own.pop("type", "comment")
            if type_.lower() == "language":
                self._language_name = one_line(text)
            else:
                self._add(type_.lower() if type_.isupper() or type_.istitle() else type_, text, own)

    def _add_recordings(self, element: Xml) -> None:
        for child in element:
            own = attributes_of(element) | attributes_of(child)
            own["url"], guid = own.pop("location", ""), own.get("guid", "")
            # A guid may begin with a digit, which an id may not.
            self._recording_count += 1
            id_ = self._recordings[guid.lower()] = f"media{self._recording_count}"
            if self._shape:
                self._shape.conventions.recordings[id_] = guid
            else:
                own.pop("guid", None)
            self._add(MEDIA, "", own, id_)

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
            for child in inside(element):
                if tag_of(child) not in (*PHRASE_TAGS, "paragraph"):
                    _warn_of(self._reading, child)
            yield from (self._sentence(phrase, shared) for phrase in phrases_in(element))

    def _sentence(self, element: Xml, shared: dict[str, str]) -> Sentence:
        if self._recast:
            self._recast(element)
        sentence = self._phrases.read(element)
        if self._recast:
            element.clear()
        if self._shape:
            lang = sentence.lang or self._shape.conventions.vernacular
            sentence.record = [self._recorder.cell(element, "phrase", lang)]
            if not (sentence.text or sentence.words):  # so that its row is like its neighbours'
                sentence.lang = lang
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
