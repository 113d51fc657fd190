"""Write sentences as texts, with their titles, paragraphs, writing systems and recordings."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, islice
from urllib.parse import quote
from uuid import NAMESPACE_URL, uuid5

from xigtedit.formats.flex.items import ItemWriter, vernacular
from xigtedit.formats.flex.vocabulary import (
    DOCUMENT_META,
    GUESS_KIND,
    MEDIA,
    PARAGRAPH,
    PARAGRAPH_GUID,
    PHRASE_ATTRIBUTES,
    SYSTEM_META,
    TERM_META,
    TEXT,
    TEXT_META,
)
from xigtedit.formats.plain_xml import Xml, add_child, new_root, serialized
from xigtedit.formats.sentence import END, START, Sentence
from xigtedit.formats.writing import ROWS, Feature, Writing
from xigtedit.model.igt import Element
from xigtedit.model.languages import language
from xigtedit.model.texts import entries_by_text

_KEEPS: list[Feature] = [*ROWS, "times and speakers", "metadata", "suggestions"]
_HELD = {TEXT, MEDIA, PARAGRAPH, PARAGRAPH_GUID, GUESS_KIND, "guid", *PHRASE_ATTRIBUTES.values()}
_STRUCTURAL = (DOCUMENT_META, TEXT_META, SYSTEM_META, MEDIA, "language")


def write(writing: Writing, for_flex: bool) -> Iterator[str]:
    document, writer = new_root("document"), _TextWriter(writing, for_flex)
    if for_flex:
        document.set("version", "2")
        for entry in writing.corpus_metas(DOCUMENT_META):
            document.attrib.update(_picked(entry, "exportSource", "exportTarget"))
    for name, sentences in groupby(writing.sentences(_KEEPS), lambda s: s.text_id):
        writer.add(document, name, sentences)
    for entry in writing.corpus_metas(TEXT_META):
        if entry.attributes.get("empty"):
            writer.add(document, entry.attributes.get(TEXT, ""), [])
    if not len(document):
        writer.add(document, "", [])
    yield serialized(document if for_flex or len(document) > 1 else document[0])


def _picked(entry: Element, *names: str) -> dict[str, str]:
    """These attributes, in FLEx's letter case."""
    return {name: value for name in names if (value := entry.attributes.get(name.lower()))}


def _is_item(entry: Element) -> bool:
    return bool((entry.text or "").strip()) and entry.type not in (*_STRUCTURAL, TERM_META)


class _TextWriter:
    def __init__(self, writing: Writing, for_flex: bool) -> None:
        self._writing, self._for_flex = writing, for_flex
        self._guids: set[str] = set()
        self._by_text = defaultdict(list, entries_by_text(writing.metadata))
        self._has_other_metadata = not all(
            _is_item(entry) or entry.type in _STRUCTURAL for entry in writing.corpus_details()
        )
        self._systems = {e.attributes.get("lang", ""): e for e in writing.corpus_metas(SYSTEM_META)}
        self._recordings = {
            name: entry
            for entry in writing.corpus_metas(MEDIA)
            for key in ("relative-url", "url", "guid", "id")
            if (name := entry.attributes.get(key))
        }
        translated = language(writing.metadata, "translation")
        code = translated.code if translated else ""
        self._analysis = "en" if code in ("", "eng") else code

    def _once(self, guid: str) -> str:
        """FLEx takes a repeated guid, as after a sentence was split, for the same object."""
        is_new = guid not in self._guids
        self._guids.add(guid)
        return guid * is_new

    def add(self, document: Xml, name: str, sentences: Iterable[Sentence]) -> None:
        own = self._by_text[name]
        entries = own + (self._by_text[""] if name else [])
        record = next((e for e in own if e.type == TEXT_META), Element("", {}, "meta"))
        attributes = _picked(record, "scrSectionType", "scrBook")
        guid = self._once(record.attributes.get("guid", ""))
        text = add_child(document, "interlinear-text", {"guid": guid, **attributes})
        items = ItemWriter(self._analysis, record.attributes.get("segnum-lang", ""))
        if not any(e.type == "title" for e in own):
            items.item(text, "title", name or self._writing.name)
        # FLEx keeps one title for each writing system.
        titles = [entry for entry in own if entry.type == "title"]
        translated = titles[0] if len(titles) > 1 else None
        first = list(islice(sentences := iter(sentences), 1))
        for entry in filter(_is_item, entries):
            lang = entry.attributes.get("lang", "")
            if not lang and entry is translated:
                lang = vernacular(first[0]) if first else ""
            items.item(text, entry.type or "comment", (entry.text or "").strip(), lang)
        if (spoken := language(self._writing.metadata)) and spoken.name:
            items.item(text, "language", spoken.name)
        recordings = {id(entry): entry for entry in entries if entry.type == MEDIA}
        body = add_child(text, "paragraphs" if self._for_flex else "phrases")
        phrases, previous = body, ""
        for sentence in chain(first, sentences):
            paragraph = sentence.attributes.get(PARAGRAPH, "")
            if self._for_flex and not (paragraph and paragraph == previous):
                guid = self._once(sentence.attributes.get(PARAGRAPH_GUID, ""))
                phrases = add_child(add_child(body, "paragraph", {"guid": guid}), "phrases")
            previous = paragraph
            if re.fullmatch(r"i\d+", sentence.label):  # only an id that was handed out
                sentence.label = ""
            phrase = add_child(phrases, "phrase", self._attributes(sentence, name, recordings))
            items.fill(phrase, sentence)
            if sentence.language and sentence.language.name and sentence.language != spoken:
                items.item(phrase, "language", sentence.language.name)
            self._report(sentence, items.lost)
        self._add_systems(text, items.langs)
        _add_recordings(text, name, list(recordings.values()))

    def _report(self, sentence: Sentence, lost: set[str]) -> None:
        others = {
            "metadata": sentence.attributes.keys() - _HELD,
            "some metadata of the corpus": self._has_other_metadata,
            "paragraphs": PARAGRAPH in sentence.attributes and not self._for_flex,
        }
        for what in sorted(lost.union(what for what, is_lost in others.items() if is_lost)):
            self._writing.lose(what)

    def _attributes(
        self, sentence: Sentence, text: str, recordings: dict[int, Element]
    ) -> dict[str, str]:
        own = dict(sentence.attributes)
        named = own.get(MEDIA, "")
        recording = self._recordings.get(named)
        if not named and START in own:  # FLEx keeps times only together with a recording
            recording = next(iter(recordings.values()), None)
        elif not recording and re.search(r"[./\\]", named):
            recording = self._recordings[named] = Element("", {"url": named}, "meta")
        if recording:
            recordings[id(recording)] = recording
            # FLEx counts from the start of the recording.
            origin = recording.attributes.get("time-origin", "")
            for name in (START, END):
                if origin.isdecimal() and own.get(name, "").isdecimal():
                    own[name] = str(int(own[name]) + int(origin))
        return {
            "guid": self._once(own.get("guid", "")),
            **{theirs: own.get(ours, "") for theirs, ours in PHRASE_ATTRIBUTES.items()},
            "media-file": _guid(recording, text) if recording else named,
        }

    def _add_systems(self, text: Xml, used: dict[str, bool]) -> None:
        block = add_child(text, "languages")
        for lang in filter(None, dict.fromkeys([*self._systems, *used])):
            attributes = {"vernacular": "true" * used.get(lang, False)}
            if entry := self._systems.get(lang):
                attributes = _picked(entry, "encoding", "font", "vernacular", "RightToLeft")
                attributes["vernacular"] = attributes.get("vernacular", "").lower()
            add_child(block, "language", {"lang": lang, **attributes})


def _location(recording: Element) -> str:
    url = recording.attributes.get("url") or recording.attributes.get("relative-url", "")
    return re.sub(r"%(?![0-9a-fA-F]{2})|[\[\]]", lambda found: quote(found[0]), url)


def _guid(recording: Element, text: str) -> str:
    made = uuid5(NAMESPACE_URL, f"{text} {_location(recording)}")
    return recording.attributes.get("guid") or str(made)


def _add_recordings(text: Xml, name: str, recordings: list[Element]) -> None:
    if recordings:
        block = add_child(text, "media-files", _picked(recordings[0], "offset-type"))
        for recording in recordings:
            media = add_child(block, "media", {"guid": _guid(recording, name)})
            media.set("location", _location(recording))
