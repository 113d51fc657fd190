"""Which recordings a sentence was heard in, as its file names them."""

import re
from typing import NamedTuple

from msgspec import Struct

from xigtedit.model.igt import Element, Igt, Metadata, metas
from xigtedit.model.imported import END, MEDIA, START
from xigtedit.model.texts import TEXT
from xigtedit.model.times import Span, time_of

URL, RELATIVE_URL, ORIGIN = "url", "relative-url", "time-origin"
# An entry stands in for a link that is kept elsewhere, such as in a Toolbox field.
REPLACES = "replaces"
# The relative link leads from the corpus, and not from the file that the text was imported from.
CHOSEN = "chosen"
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
    is_chosen: bool = False


class Heard(NamedTuple):
    """A sentence's recordings, which all have the same sound, and its times in them."""

    links: tuple[Link, ...]
    start: int | None
    end: int | None


class SoundField(NamedTuple):
    url: str
    span: Span | None


def _milliseconds(text: str | None) -> int | None:
    found = re.fullmatch(r"-?[0-9]{1,12}(\.[0-9]*)?", (text or "").strip())
    return round(float(found[0])) if found else None


def link_of(entry: Element) -> Link:
    own = entry.attributes
    url = own.get(URL) or (entry.text or "").strip()
    return Link(url, own.get(RELATIVE_URL, ""), _milliseconds(own.get(ORIGIN)) or 0, CHOSEN in own)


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


def as_sound_field(name: str, text: str) -> SoundField | None:
    """Under an unknown name only one with times counts, since a note may name a file too."""
    if not (found := _FIELD.fullmatch(text.strip())):
        return None
    start, end = (round(float(seconds or 0) * 1000) for seconds in found.groups()[1:])
    if start < end:
        return SoundField(found[1], (start, end))
    return SoundField(found[1], None) if _FIELD_NAME.fullmatch(name) else None


def sound_field(igt: Igt) -> SoundField | None:
    fields = [(meta.type, meta.text) for meta in metas(igt.metadata)]
    notes = (tier for tier in igt.tiers if tier.type == "notes" and len(tier.items) == 1)
    fields += [(tier.attributes.get("name", ""), tier.items[0].text) for tier in notes]
    return next(filter(None, (as_sound_field(name, text) for name, text in fields if text)), None)


def _own_link(igt: Igt) -> str:
    """The id of an entry, or a file's name."""
    return igt.attributes.get(MEDIA) or (field.url if (field := sound_field(igt)) else "")


def has_own_sound(igt: Igt) -> bool:
    """Whether it has a stretch of its text's recording, or a recording of its own."""
    return time_of(igt.attributes, START) is not None or bool(_own_link(igt))


def media_entries(igt: Igt, corpus: Metadata, text: str) -> list[Element]:
    """The entry that a sentence names, or else those of its text, whose id is `text`."""
    entries = [entry for entry in metas(corpus) if entry.type == MEDIA]
    if named := _own_link(igt):
        return [entry for entry in entries if named in (entry.id, entry.attributes.get(REPLACES))]
    return [entry for entry in entries if entry.attributes.get(TEXT, "") == text]


def heard(igt: Igt, corpus: Metadata, text: str) -> Heard:
    start, end = time_of(igt.attributes, START), time_of(igt.attributes, END)
    if start is None and (field := sound_field(igt)) and field.span:
        start, end = field.span
    links = [link_of(entry) for entry in media_entries(igt, corpus, text)]
    if not links and (named := _own_link(igt)):
        links = [Link(named)]
    if not links and start is not None:
        links = _toolbox_links(corpus, text)
    return Heard(tuple(link for link in links if link.url or link.relative_url), start, end)
