"""Import and export, as functions of plain values, so that another process can do them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.reading import Guess, Reading, Remark
from xigtedit.formats.registry import reader_for, writer_for
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Igt
from xigtedit.model.languages import with_meta
from xigtedit.model.limits import MAX_FILE_BYTES, visible
from xigtedit.model.remarks import REMARK
from xigtedit.workspace.atomic import reason
from xigtedit.workspace.commands.base import corpus_of
from xigtedit.workspace.document import Batch, Document, networks


def bytes_of(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise Refusal(f"{path}: there is no such file")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise Refusal(f"{path}: the file is larger than the limit of 2 GB")
        return path.read_bytes()
    except OSError as error:
        raise Refusal(f"{path} cannot be read: {reason(error)}") from None


def in_folder(folder: Path, name: str) -> bytes | None:
    """A file that a data set names, unless it lies outside the data set's folder."""
    try:
        path = (folder / name).resolve()
        return bytes_of(path) if path.is_relative_to(folder.resolve()) and path.is_file() else None
    except (OSError, ValueError):
        return None


class Import(NamedTuple):
    data: bytes
    name: str
    beside: Callable[[str], bytes | None]
    format: str | None = None
    encoding: str | None = None
    roles: Mapping[str, str] = {}


class Imported(NamedTuple):
    format: str
    encoding: str
    guesses: list[Guess]
    remarks: list[Remark]
    writing: Writing


def run_import(order: Import) -> Imported:
    reading = Reading(order.data, order.name, order.encoding, order.roles, order.beside)
    try:
        format_ = reader_for(reading, order.format)
        writing = convert.read(format_, reading)
    except Refusal as refusal:
        raise Refusal(f"{order.name}: {refusal}") from None
    return Imported(
        format_.name,
        reading.used_encoding,
        list(reading.guesses.values()),
        reading.remarks,
        writing,
    )


def with_remarks(imported: Imported) -> Iterator[Igt]:
    """The IGTs, each with the remarks on it in its metadata, where the list of problems finds
    them."""
    remarks: dict[str, list[Remark]] = {}
    for remark in imported.remarks:
        remarks.setdefault(remark.igt, []).append(remark)
    for igt in imported.writing.igts:
        for place, message, _ in remarks.get(igt.id, []):
            attributes = {"type": REMARK, "place": visible(place)}
            igt = replace(igt, metadata=with_meta(igt.metadata, attributes, visible(message)))
        yield igt


def writing_of(corpus: Igt, batches: Iterable[Batch], name: str) -> Writing:
    def igts() -> Iterator[Igt]:
        for batch in batches:
            for (key, _), network in zip(batch, networks(batch), strict=True):
                if network:
                    yield network.igt
                else:
                    writing.lose(f"{key}, which is not well-formed")

    writing = Writing(igts(), name, corpus.metadata, dict(corpus.attributes))
    return writing


def details_of(document: Document) -> Igt:
    """The corpus's attributes and metadata, or none if the text around the IGTs is damaged."""
    try:
        return corpus_of(document)
    except Refusal:
        return Igt("", {})


class Export(NamedTuple):
    format: str
    name: str
    corpus: Igt
    batches: list[Batch]
    brief: bool = False


def run_export(order: Export) -> tuple[str, bytes, list[str]]:
    """The file's name, its bytes, and what could not be written."""
    format_, writing = writer_for(order.format), writing_of(order.corpus, order.batches, order.name)
    writing.brief = order.brief
    output = convert.write(format_, writing)
    suffix = (
        ".zip"
        if isinstance(output, Mapping)
        else next(iter(format_.suffixes), ".tex" if "latex" in format_.name else ".txt")
    )
    return order.name + suffix, b"".join(convert.as_chunks(output)), writing.report()
