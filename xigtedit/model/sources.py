"""The files that a corpus was imported from, as its metadata records them."""

from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.model.igt import Element, Metadata, metas
from xigtedit.model.paths import relative_path

TYPE = "xigtedit-source"
JOINED = "joined"
# On the record of an IGT that was merged into another: its items' ids then and now, as `w1=w4`.
IDS = "ids"
# The formats that a file can go back to.
_PROGRAMS = {
    "eaf": "ELAN",
    "textgrid": "Praat",
    "toolbox": "Toolbox",
    "flextext": "FLEx",
    "emeld": "EMELD",
    "conllu": "CoNLL-U",
    "csv": "CSV",
    "cldf": "CLDF",
}


class Source(NamedTuple):
    """`shape` is JSON, which only the writers of its `format` read. So is `joined`, for a file
    that is only part of the corpus."""

    id: str
    format: str
    file: str
    encoding: str = ""
    shape: str = ""
    joined: str = ""

    @property
    def path(self) -> PurePosixPath:
        return relative_path(self.file)

    @property
    def program(self) -> str:
        """What people call its format, if it can go back to that."""
        is_tsv = self.format == "csv" and self.file.lower().endswith(".tsv")
        return "TSV" if is_tsv else _PROGRAMS.get(self.format, "")


def sources_in(corpus: Metadata) -> list[Source]:
    names = ("source", "format", "file", "encoding")
    return [
        Source._make(
            [
                *(meta.attributes.get(name, "") for name in names),
                meta.text or "",
                meta.attributes.get(JOINED, ""),
            ]
        )
        for meta in metas(corpus)
        if meta.type == TYPE
    ]


def without_records(metadata: Metadata) -> Metadata:
    """What is for people to read and to edit."""
    return tuple(
        replace(block, children=tuple(entry for entry in block.children if entry.type != TYPE))
        for block in metadata
    )


def with_records(metadata: Metadata, old: Metadata) -> Metadata:
    """Edited metadata, with the records that it had and that the edit does not mention."""
    given = [entry.attributes for entry in metas(metadata)]
    lacking = [
        (at, entry)
        for at, entry in enumerate(metas(old))
        if entry.type == TYPE and entry.attributes not in given
    ]
    if not lacking:
        return metadata
    first, *others = metadata or [replace(old[0], children=())]
    entries = list(first.children)
    for at, entry in lacking:
        is_home = first.key == old[0].key and at < len(old[0].children)
        entries.insert(at, entry if is_home else replace(entry, key=f"record {at}"))
    return replace(first, children=tuple(entries)), *others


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
