"""The files that a corpus was imported from, as its metadata records them."""

from collections.abc import Mapping
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.model.igt import Element, Igt, Metadata, metas

TYPE = "xigtedit-source"
# On the record of an IGT that was merged into another: its items' ids then and now, as `w1=w4`.
IDS = "ids"


class Source(NamedTuple):
    """`shape` is JSON, which only the writers of its `format` read."""

    id: str
    format: str
    file: str
    encoding: str = ""
    shape: str = ""


def sources_in(corpus: Metadata) -> list[Source]:
    names = ("source", "format", "file", "encoding")
    return [
        Source._make([*(meta.attributes.get(name, "") for name in names), meta.text or ""])
        for meta in metas(corpus)
        if meta.type == TYPE
    ]


def source_of(igt: Igt) -> str | None:
    """An IGT that names none goes with the one before it."""
    return next((m.attributes.get("source") for m in metas(igt.metadata) if m.type == TYPE), None)


def ids_in(entry: Element) -> dict[str, str]:
    return dict(pair.partition("=")[::2] for pair in entry.attributes.get(IDS, "").split())


def as_merged(second: Metadata, first: Metadata, ids: Mapping[str, str]) -> Metadata:
    """The metadata of an IGT whose items get these ids in the one before it."""
    known = [(m.attributes, m.text) for m in metas(first) if m.type == TYPE]

    def moved(entry: Element) -> Element:
        if entry.type != TYPE or not entry.text or (entry.attributes, entry.text) in known:
            return entry
        own = ids_in(entry) if IDS in entry.attributes else {key: key for key in ids}
        pairs = (f"{then}={ids[now]}" for then, now in own.items() if now in ids)
        return replace(entry, attributes={**entry.attributes, IDS: " ".join(pairs)})

    return tuple(replace(block, children=tuple(map(moved, block.children))) for block in second)
