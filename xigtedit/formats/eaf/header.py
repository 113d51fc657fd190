"""Between what an ELAN file says about itself and the metadata of a corpus."""

import re
from collections.abc import Iterator
from datetime import datetime

from lxml.etree import _Element as XmlElement

from xigtedit.formats.eaf.cells import is_plain
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.plain_xml import place_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import meta
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Element, metas
from xigtedit.model.texts import DETAIL_TYPES, TEXT

# What version 0.1 kept in place of a shape.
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


def placeholders(root: XmlElement) -> set[str]:
    entries = (entry for entry in root.iter("PROPERTY") if entry.get("NAME") == PLACEHOLDERS)
    return {span for entry in entries for span in (entry.text or "").split()}


def written(
    shape: ElanShape, writing: Writing, properties: dict[str, str]
) -> tuple[dict[str, str], list[Cell]]:
    """The attributes of the document, and the elements up to its header.

    The corpus's metadata says what they are now.
    """
    old = next((own for own in shape.elements if own.name == "HEADER"), None)
    old = old or Cell("HEADER", "", {"MEDIA_FILE": "", "TIME_UNITS": "milliseconds"})
    about = {"AUTHOR": "", "DATE": UNDATED} | {n: v for n, v in shape.attributes.items() if v}
    entries = list(metas(writing.metadata))
    licences = [_licence(entry) for entry in entries if entry.type == "license"]
    links = [_link(entry) for type_ in _LINKS for entry in entries if entry.type == type_]
    stated = [(own.attributes.get("NAME", ""), own.value) for own in old.children]
    pairs = [
        pair
        for pair, own in zip(stated, old.children, strict=True)
        if own.name == "PROPERTY" and pair[0] not in properties
        if not pair[0].startswith(_OWN)
    ]
    added = [*_properties(entries, about, writing), *properties.items()]
    pairs += [pair for pair in added if pair[1] and pair not in pairs]
    if not _is_moment(about["DATE"]):
        about["DATE"] = UNDATED
    children = links + [Cell("PROPERTY", text, {"NAME": name}) for name, text in pairs]
    return about, [*licences, Cell("HEADER", "", old.attributes, children)]


def _licence(entry: Element) -> Cell:
    url = entry.attributes.get("url")
    return Cell("LICENSE", entry.text or "", {"LICENSE_URL": url} if url else {})


def _link(entry: Element) -> Cell:
    tag, names = _LINKS[entry.type]
    url = entry.attributes.get("url", "")
    mime = _MIME_TYPES.get(url.rpartition(".")[2].lower(), "unknown")
    own = {"url": url, "mime-type": mime, **entry.attributes}
    if not own.get("time-origin", "").removeprefix("-").isdecimal():
        own.pop("time-origin", None)
    return Cell(tag, "", {new: own[old] for new, old in names.items() if old in own})


def _properties(
    entries: list[Element], about: dict[str, str], writing: Writing
) -> Iterator[tuple[str, str]]:
    """The author and the date go into `about`, if that has a place for them."""
    author = next((e for e in entries if e.type == "author" and is_plain(e) and about), None)
    for entry in entries:
        text = entry.text or ""
        if entry.type == PROPERTY:
            yield entry.attributes.get("name", ""), text
        elif entry.type in DETAIL_TYPES and (of := entry.attributes.get(TEXT)) and text:
            yield _OWN + entry.type + _OF_TEXT + of, text
            if not is_plain(entry.with_attributes({TEXT: None})):
                writing.losses[_PART] = 1
        elif entry is author:
            about["AUTHOR"] = text
        elif entry.type == "date" and _is_moment(text) and about:
            about["DATE"] = text
        elif entry.type not in (*_LINKS, TIER, ANNOTATION, "license", "language"):
            if is_plain(entry) and not entry.type.startswith("xigtedit-"):
                yield _OWN + entry.type, text
            elif not entry.type.startswith("xigtedit-"):
                writing.losses[_PART] = 1


def _is_moment(text: str) -> bool:
    try:
        datetime.fromisoformat(text)
    except ValueError:
        return False
    return bool(re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?", text))
