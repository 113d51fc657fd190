"""Routes that export, and that show what an export would print."""

import json
from collections.abc import Callable, Sequence
from typing import TypeVar
from urllib.parse import quote

from flask import Blueprint, Response
from msgspec import Struct

from xigtedit.errors import Refusal
from xigtedit.formats.returning import chosen_writer
from xigtedit.web.background import workers
from xigtedit.web.context import body, live, needs, reply, requested_file
from xigtedit.web.conversions import followed
from xigtedit.workspace.export import (
    Export,
    details_of,
    part_of,
    rows_on_offer,
    run_export,
    run_preview,
    whole_texts,
)
from xigtedit.workspace.gather import LexiconExport, export_lexicon

T = TypeVar("T")

routes = Blueprint("export", __name__, url_prefix="/api")

_QUICK_IGTS = 30
_SURVEYED, _PREVIEWED = 300, 3


class ExportRequest(Struct):
    """`igts` has, for each file, the keys of the IGTs to write, or null for all.

    With `texts`, each key stands for its whole text. Without `rows`, all are written.
    """

    igts: dict[str, list[str] | None]
    format: str = "html"
    texts: bool = False
    rows: frozenset[str] | None = None


def _order(some: Callable[[Sequence[str]], Sequence[str]] = list) -> Export:
    wanted, parts = body(ExportRequest), []
    documents = [(live().open(name).document, keys) for name, keys in wanted.igts.items()]
    if not documents:
        raise Refusal("there is nothing to export")
    for document, keys in documents:
        if keys is not None and wanted.texts:
            keys = whole_texts(document, keys)
        parts.append(part_of(document, some(document.order if keys is None else keys)))
    first = documents[0][0]
    name, keys = first.file.path.stem, [key for part in parts for key, _ in part.batch]
    titles = {place.details.title for part in parts for place in part.places.values()}
    if wanted.texts and len(titles) == 1:
        name = titles.pop()[:100]
    elif len(keys) == 1:
        name += f"-{keys[0]}"
    is_excerpt = not wanted.texts and any(keys is not None for _, keys in documents)
    is_whole = all(keys is None for _, keys in documents)
    return Export(wanted.format, name, details_of(first), parts, wanted.rows, is_excerpt, is_whole)


def _count(order: Export) -> int:
    return sum(len(part.batch) for part in order.parts)


def _run(work: Callable[[Export], T], order: Export) -> T:
    if _count(order) <= _QUICK_IGTS:
        return work(order)
    with followed(work) as noting:
        return workers.call(noting, order)


@routes.post("/export")
@needs("viewer")
def export() -> Response:
    order = _order()
    if chosen_writer(order.format).takes_lexicon:
        order = order._replace(lexicon=_lexicon_of(list(body(ExportRequest).igts)))
    name, data, losses = _run(run_export, order)
    return _download(name, data, losses, _count(order))


def _lexicon_of(names: list[str]) -> bytes:
    """With its unsaved edits. Empty if none serves these files."""
    live().lexicons.wait()
    files = [live().open(name) for name in names]
    found = {own.name: own for own in map(live().lexicons.of, files) if own}
    if len(found) > 1:
        raise Refusal(f"these IGTs have several lexicons: {', '.join(found)}; export each file")
    if doubt := next(filter(None, map(live().workspace.lexicons.doubt, files)), None):
        raise Refusal(doubt)
    return b"".join(chunk for own in found.values() for chunk in own.document.content())


class LexiconRequest(Struct):
    format: str


@routes.post("/export/lexicon")
@needs("viewer")
def lexicon() -> Response:
    """That of the file, with its unsaved edits."""
    wanted, (name, file) = body(LexiconRequest), requested_file()
    live().lexicons.wait()
    if not (own := live().lexicons.indexed(file)):
        raise Refusal(f"{name} has no lexicon yet")
    data, corpus = b"".join(own.document.content()), details_of(file.document).metadata
    order = LexiconExport(wanted.format, own.path.stem, data, corpus)
    return _download(*workers.call(export_lexicon, order), len(own.index.entries))


def _download(name: str, data: bytes, losses: list[str], count: int) -> Response:
    about = quote(json.dumps({"name": name, "count": count, "losses": losses[:20]}))
    return Response(data, headers={"X-Export": about}, content_type="application/octet-stream")


@routes.post("/export/rows")
@needs("viewer")
def rows() -> Response:
    order = _order(lambda keys: keys[:: len(keys) // _SURVEYED + 1])
    return reply([offer._asdict() for offer in _run(rows_on_offer, order)])


@routes.post("/export/preview")
@needs("viewer")
def preview() -> Response:
    order = _order(lambda keys: keys[:_PREVIEWED])
    return reply(_run(run_preview, order))
