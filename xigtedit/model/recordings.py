"""Which recordings a sentence was heard in, as its file names them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from msgspec import Struct

from xigtedit.model.igt import Element, Igt, Metadata, metas
from xigtedit.model.imported import END, MEDIA, START
from xigtedit.model.texts import TEXT
from xigtedit.model.times import time_of

URL, RELATIVE_URL, ORIGIN = "url", "relative-url", "time-origin"
# An entry stands in for a link that is kept elsewhere, such as in a Toolbox field.
REPLACES = "replaces"
# What ELAN writes at the end of a Toolbox file.
_TOOLBOX_URL, _TOOLBOX_ORIGIN = "elanmediaurl", "elanmediaorigin"
# In Toolbox a sentence has a field with a file's name, and perhaps its start and end in seconds.
_FIELD_NAME = re.compile(r"wave?|snd|sound|aud(io)?|sf|media|video|rec(ording)?|mp3", re.I)
_SECONDS = r"\s+(\d{1,7}(?:\.\d*)?)"
_FIELD = re.compile(rf"(.{{1,500}}?\.[a-z][a-z\d]{{1,3}})(?:{_SECONDS}{_SECONDS})?", re.I)


class Link(Struct, frozen=True):
    """A sentence's time 0 is `origin` milliseconds into the recording."""

    url: str
    relative_url: str = ""
    origin: int = 0


class Heard(NamedTuple):
    """A sentence's recordings, which all have the same sound, and its times in them."""

    links: tuple[Link, ...]
    start: int | None
    end: int | None


def _milliseconds(text: str | None) -> int | None:
    found = re.fullmatch(r"-?[0-9]{1,12}(\.[0-9]*)?", (text or "").strip())
    return round(float(found[0])) if found else None


def link_of(entry: Element) -> Link:
    own = entry.attributes
    url = own.get(URL) or (entry.text or "").strip()
    return Link(url, own.get(RELATIVE_URL, ""), _milliseconds(own.get(ORIGIN)) or 0)


def _toolbox_links(corpus: Metadata, text: str) -> list[Link]:
    links: list[Link] = []
    for entry in metas(corpus):
        if entry.attributes.get(TEXT, text) != text:
            continue
        if entry.type == _TOOLBOX_URL:
            links.append(Link((entry.text or "").strip()))
        elif entry.type == _TOOLBOX_ORIGIN and links:
            links[-1] = Link(links[-1].url, origin=_milliseconds(entry.text) or 0)
    return links


def _sound_fields(igt: Igt) -> Iterator[str]:
    yield from (meta.text or "" for meta in metas(igt.metadata) if _FIELD_NAME.fullmatch(meta.type))
    for tier in igt.tiers:
        if len(tier.items) == 1 and _FIELD_NAME.fullmatch(tier.attributes.get("name", tier.type)):
            yield tier.items[0].text or ""


def _sound_field(igt: Igt) -> re.Match[str] | None:
    return next(filter(None, (_FIELD.fullmatch(own.strip()) for own in _sound_fields(igt))), None)


def _own_link(igt: Igt) -> str:
    """The id of an entry, or a file's name."""
    return igt.attributes.get(MEDIA) or (field[1] if (field := _sound_field(igt)) else "")


def media_entries(igt: Igt, corpus: Metadata, text: str) -> list[Element]:
    """The entry that a sentence names, or else those of its text, whose id is `text`."""
    entries = [entry for entry in metas(corpus) if entry.type == MEDIA]
    if named := _own_link(igt):
        return [entry for entry in entries if named in (entry.id, entry.attributes.get(REPLACES))]
    return [entry for entry in entries if entry.attributes.get(TEXT, "") == text]


def heard(igt: Igt, corpus: Metadata, text: str) -> Heard:
    start, end = time_of(igt.attributes, START), time_of(igt.attributes, END)
    if start is None and (field := _sound_field(igt)) and field[2]:
        start, end = round(float(field[2]) * 1000), round(float(field[3]) * 1000)
    links = [link_of(entry) for entry in media_entries(igt, corpus, text)]
    if not links and (named := _own_link(igt)):
        links = [Link(named)]
    if not links and start is not None:
        links = _toolbox_links(corpus, text)
    return Heard(tuple(link for link in links if link.url or link.relative_url), start, end)
