"""The files that a corpus was imported from, as its metadata records them."""

from typing import NamedTuple

from xigtedit.model.igt import Igt, Metadata, metas

TYPE = "xigtedit-source"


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
