"""The work of an import, all of which a worker process does.

What comes back is text that is ready to send or to store, so that the server has nothing to parse.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

import msgspec
from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.formats.archive import unpacking_at_most
from xigtedit.formats.convert import as_chunks, write
from xigtedit.formats.registry import writer_for
from xigtedit.model.languages import language, with_language
from xigtedit.model.network import Network
from xigtedit.model.sentence_kind import SentenceKind
from xigtedit.view.igt import preview_of
from xigtedit.workspace.exchange import (
    Destination,
    Import,
    Imported,
    Limits,
    bytes_of,
    in_folder,
    run_import,
    sources_for,
    with_remarks,
)

T = TypeVar("T")

_PREVIEWED, _MOST_REMARKS = 3, 200


class ImportRequest(NamedTuple):
    """`files` is the path of the one called `name`, or all that were sent, by their names."""

    name: str
    files: Path | Mapping[str, bytes]
    format: str | None = None
    encoding: str | None = None
    roles: Mapping[str, str] = {}
    limits: Limits = Limits()
    sentences: SentenceKind | None = None


class Result(NamedTuple, Generic[T]):
    content: T
    stem: str
    igt_count: int
    remark_count: int


def prepare() -> None:
    """A first preview loads the readers, and the tables that they need."""
    with suppress(Refusal):
        preview(
            ImportRequest(
                "example.txt", {"example.txt": b"mika tolu-mi\ndog run-PST\n'A dog ran.'"}
            )
        )


def _read(asked: ImportRequest, present: int = 0) -> tuple[Imported, int]:
    """Also the number of IGTs. `present` is that of those which they are to join."""
    name, files, format_, encoding, roles, limits, sentences = asked
    if isinstance(files, Path):
        given = Import(bytes_of(files), name, partial(in_folder, files.parent))
    else:
        given = Import(files[name], name, files.get)
    with unpacking_at_most(limits.unpacked_bytes):
        imported = run_import(
            given._replace(format=format_, encoding=encoding, roles=roles, sentences=sentences)
        )
    igts = imported.writing.igts = list(imported.writing.igts)
    if limits.igts and present + len(igts) > limits.igts:
        raise Refusal(
            f"{name}: this makes a file of {present + len(igts):,} IGTs, and the limit is"
            f" {limits.igts:,}"
        )
    return imported, len(igts)


def _check_size(asked: ImportRequest, sizes: Iterable[int]) -> None:
    if (most := asked.limits.result_bytes) and sum(sizes) > most:
        raise Refusal(f"{asked.name}: the result is larger than the limit of {most >> 20} MB")


def preview(asked: ImportRequest) -> bytes:
    """In JSON."""
    (format_, encoding, guesses, remarks, writing, sentences), count = _read(asked)
    data = msgspec.json.encode(
        {
            "format": format_,
            "encoding": encoding,
            "guesses": guesses,
            "sentences": sentences or "",
            "count": count,
            "igts": [preview_of(Network(igt)) for igt in islice(writing.igts, _PREVIEWED)],
            "remarks": remarks[:_MOST_REMARKS],
            "remark_count": len(remarks),
        }
    )
    _check_size(asked, [len(data)])
    return data


def as_file(asked: ImportRequest) -> Result[bytes]:
    imported, count = _read(asked)
    writing = imported.writing
    writing.igts = list(with_remarks(imported))
    data = b"".join(as_chunks(write(writer_for("xigt"), writing)))
    _check_size(asked, [len(data)])
    return Result(data, writing.name, count, len(imported.remarks))


def as_sources(asked: ImportRequest, destination: Destination) -> Result[dict[str, str]]:
    """The XML of each IGT by its id, to be added to a file."""
    imported, count = _read(asked, destination.igt_count)
    igts = with_remarks(imported)
    if spoken := language(imported.writing.metadata):
        igts = (
            i if language(i.metadata) else replace(i, metadata=with_language(i.metadata, *spoken))
            for i in igts
        )
    sources = dict(sources_for(destination, igts))
    _check_size(asked, (len(source.encode()) for source in sources.values()))
    return Result(sources, imported.writing.name, count, len(imported.remarks))
