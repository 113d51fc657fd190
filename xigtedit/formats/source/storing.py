"""Keep a shape in a corpus's metadata, and each record's differences in that of its IGT."""

from typing import TypeVar

import msgspec
from msgspec.structs import replace

from xigtedit.formats.flattening import flattened
from xigtedit.formats.sentence import Sentence, meta
from xigtedit.formats.source.differences import Differences, differences, restored
from xigtedit.formats.source.merging import left_out, with_merged
from xigtedit.formats.source.shape import Cell, Shape
from xigtedit.model.igt import Element, Igt
from xigtedit.model.languages import Language, with_meta
from xigtedit.model.limits import visible
from xigtedit.model.sources import TYPE, Source, ids_in

S = TypeVar("S", bound=Shape)


def _json(value: object) -> str:
    """JSON escapes all that XML cannot hold but these two."""
    text = msgspec.json.encode(value).decode()
    return text.replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff")


def shape_meta(source: Source, shape: Shape) -> Element:
    about = {"source": source.id, "format": source.format, "file": visible(source.file)}
    return meta(
        TYPE, _json(shape), about | {"encoding": source.encoding} if source.encoding else about
    )


def shape_in(source: Source, kind: type[S]) -> S | None:
    """None if it is of another format, or has been damaged by hand."""
    try:
        is_kind = source.format in kind.formats
        return msgspec.json.decode(source.shape, type=kind) if is_kind else None
    except msgspec.MsgspecError:
        return None


def with_differences(
    igt: Igt, source: str, shape: Shape, record: list[Cell], language: Language | None
) -> Igt:
    """They are from the sentence as an export will find it, and not as it was read."""
    sentence = flattened(igt, with_guesses=True)[0]
    sentence.language = sentence.language or language
    if not (found := differences(shape.cells(sentence), record)):
        return igt
    metadata = with_meta(igt.metadata, {"type": TYPE, "source": source}, _json(found))
    return replace(igt, metadata=metadata)


def record_of(sentence: Sentence, source: str, shape: Shape) -> list[Cell]:
    ours = cells = shape.cells(sentence)
    if found := _decoded(sentence.differences.get(source)):
        cells = restored(ours, found)
    for entry in sentence.merged:
        if entry.attributes.get("source") == source and (found := _decoded(entry.text)):
            cells = with_merged(cells, found, ids_in(entry))
            cells += left_out(found, ours) if shape.has_open_records else []
    return cells


def _decoded(stored: str | None) -> Differences | None:
    """None if they have been damaged by hand."""
    try:
        return msgspec.json.decode(stored, type=Differences) if stored else None
    except msgspec.MsgspecError:
        return None
