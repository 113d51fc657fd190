"""Between what an ELAN file says about itself and the metadata of a corpus."""

import re
from collections.abc import Iterator
from datetime import datetime

from lxml.etree import SubElement
from lxml.etree import _Element as XmlElement

from xigtedit.formats.plain_xml import place_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import meta
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Element, metas
from xigtedit.model.texts import DETAIL_TYPES, TEXT

TIER, ANNOTATION, PROPERTY = "elan-tier", "elan-annotation", "elan-property"
# The stretches of time that were made up for untimed sentences, which are not read back.
PLACEHOLDERS = "xigtedit-placeholder-times"
# The schema wants a date, and the same corpus should always give the same file.
UNDATED = "1970-01-01T00:00:00Z"

_SHARED = {"MIME_TYPE": "mime-type", "TIME_ORIGIN": "time-origin"}
_LINKS = {
    "media": (
        "MEDIA_DESCRIPTOR",
        {
            "MEDIA_URL": "url",
            "RELATIVE_MEDIA_URL": "relative-url",
            **_SHARED,
            "EXTRACTED_FROM": "extracted-from",
        },
    ),
    "linked-file": (
        "LINKED_FILE_DESCRIPTOR",
        {
            "LINK_URL": "url",
            "RELATIVE_LINK_URL": "relative-url",
            **_SHARED,
            "ASSOCIATED_WITH": "associated-with",
        },
    ),
}
_MIME_TYPES = {"wav": "audio/x-wav", "mp3": "audio/mpeg", "mp4": "video/mp4", "mpg": "video/mpeg"}
_PART = "part of the corpus’s metadata"
_NOT_READ = {
    "CONTROLLED_VOCABULARY": "Of controlled vocabularies, only the values in use are imported.",
    "REF_LINK_SET": "Reference links between annotations are not imported.",
    "LEXICON_REF": "The link to a lexicon is not imported.",
}
# A property is named as `meta:date`, or as `meta:title of text:Fox` if it is about one text.
_OWN, _OF_TEXT = "meta:", " of text:"


def read_header(root: XmlElement, reading: Reading) -> Iterator[Element]:
    for type_, (tag, names) in _LINKS.items():
        for link in root.iter(tag):
            yield meta(type_, None, {n: v for old, n in names.items() if (v := link.get(old))})
    for header in root.iter("HEADER"):
        if (url := header.get("MEDIA_FILE")) and header.find("MEDIA_DESCRIPTOR") is None:
            yield meta("media", None, {"url": url})
        if (units := header.get("TIME_UNITS", "milliseconds")).lower() != "milliseconds":
            reading.warn(
                place_of(header),
                f"Times in {units} are read as milliseconds, as ELAN does.",
            )
    for name in ("author", "date"):
        if (text := root.get(name.upper(), "").strip()) not in ("", "unspecified", UNDATED):
            yield meta(name, text)
    for licence in root.iter("LICENSE"):
        url = licence.get("LICENSE_URL")
        yield meta("license", licence.text, {"url": url} if url else {})
    for entry in root.iter("PROPERTY"):
        if (name := entry.get("NAME", "")).startswith(_OWN):
            type_, _, text = name.removeprefix(_OWN).partition(_OF_TEXT)
            yield meta(type_, entry.text, {TEXT: text} if text else {})
        elif name not in ("lastUsedAnnotationId", PLACEHOLDERS):
            yield meta(PROPERTY, entry.text, {"name": name})
    for tag, message in _NOT_READ.items():
        if (found := root.find(tag)) is not None:
            reading.warn(place_of(found), message)


def placeholders(root: XmlElement) -> set[str]:
    entries = (entry for entry in root.iter("PROPERTY") if entry.get("NAME") == PLACEHOLDERS)
    return {span for entry in entries for span in (entry.text or "").split()}


def is_plain(entry: Element) -> bool:
    """Whether a type and a text are all there is to it."""
    return bool(
        entry.type
        and entry.text
        and not entry.children
        and entry.attributes.keys() <= {"type", "id"}
    )


def write_header(root: XmlElement, writing: Writing, properties: dict[str, str]) -> None:
    for entry in writing.corpus_metas("license"):
        url = entry.attributes.get("url")
        SubElement(root, "LICENSE", {"LICENSE_URL": url} if url else {}).text = entry.text
    header = SubElement(root, "HEADER", MEDIA_FILE="", TIME_UNITS="milliseconds")
    for type_, (tag, names) in _LINKS.items():
        for entry in writing.corpus_metas(type_):
            url = entry.attributes.get("url", "")
            mime = _MIME_TYPES.get(url.rpartition(".")[2].lower(), "unknown")
            own = {"url": url, "mime-type": mime, **entry.attributes}
            if not own.get("time-origin", "").removeprefix("-").isdecimal():
                own.pop("time-origin", None)
            SubElement(header, tag, {new: own[old] for new, old in names.items() if old in own})
    entries = []
    for entry in metas(writing.metadata):
        text = entry.text or ""
        if entry.type == PROPERTY:
            entries.append((entry.attributes.get("name", ""), text))
        elif entry.type in DETAIL_TYPES and (of := entry.attributes.get(TEXT)) and text:
            entries.append((_OWN + entry.type + _OF_TEXT + of, text))
            if not is_plain(entry.with_attributes({TEXT: None})):
                writing.losses[_PART] = 1
        elif entry.type == "author" and is_plain(entry) and not root.get("AUTHOR"):
            root.set("AUTHOR", text)
        elif entry.type == "date" and _is_moment(text):
            root.set("DATE", text)
        elif entry.type not in (*_LINKS, TIER, ANNOTATION, "license", "language"):
            if is_plain(entry):
                entries.append((_OWN + entry.type, text))
            elif not entry.type.startswith("xigtedit-"):
                writing.losses[_PART] = 1
    for name, text in [*entries, *properties.items()]:
        if text:
            SubElement(header, "PROPERTY", NAME=name).text = text


def _is_moment(text: str) -> bool:
    try:
        datetime.fromisoformat(text)
    except ValueError:
        return False
    return bool(re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?", text))
