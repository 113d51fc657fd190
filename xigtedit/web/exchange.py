"""Routes that import files and pasted text, and that export."""

import json
from functools import partial
from itertools import islice
from pathlib import PurePosixPath
from urllib.parse import quote

from flask import Blueprint, Response, request
from msgspec import Struct
from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.formats.convert import as_chunks, write
from xigtedit.formats.reading import ROLES
from xigtedit.formats.registry import formats, writer_for
from xigtedit.model.languages import language, with_language
from xigtedit.model.network import Network
from xigtedit.view.files import file_view
from xigtedit.view.igt import preview_of
from xigtedit.web.background import offload, workers
from xigtedit.web.context import author, body, decoded, live, needs, reply, requested_file
from xigtedit.workspace.commands.igts import appended
from xigtedit.workspace.exchange import (
    Export,
    Import,
    Imported,
    bytes_of,
    details_of,
    in_folder,
    run_export,
    run_import,
    with_remarks,
)
from xigtedit.workspace.open_file import Origin

routes = Blueprint("exchange", __name__, url_prefix="/api")

_PREVIEWED, _MOST_REMARKS = 3, 200
_QUICK_BYTES, _QUICK_IGTS = 30_000, 30


@routes.get("/formats")
def list_formats() -> Response:
    found = [
        {
            "name": f.name,
            "title": f.title,
            "reads": bool(f.read),
            "saves": bool(f.write and (f.suffixes or "latex" in f.name)),
        }
        for f in formats().values()
    ]
    return reply({"formats": found, "roles": ROLES})


class Choices(Struct):
    """`source` names a file that the server has. Otherwise the files come with the request."""

    source: str | None = None
    format: str | None = None
    encoding: str | None = None
    roles: dict[str, str] = {}


def _imported() -> tuple[str, Imported]:
    choices = decoded(request.form.get("choices", "{}"), Choices)
    if choices.source:
        path = live().workspace.folders.path(choices.source)
        order = Import(bytes_of(path), path.name, partial(in_folder, path.parent))
    else:
        sent = {
            PurePosixPath(file.filename or "").name: file.read()
            for file in request.files.getlist("files")
        }
        if not sent:
            raise Refusal("no file came with the request")
        name = next((name for name in sent if name.endswith("metadata.json")), next(iter(sent)))
        order = Import(sent[name], name, sent.get)
    order = order._replace(
        format=choices.format or None, encoding=choices.encoding or None, roles=choices.roles
    )
    is_quick = len(order.data) < _QUICK_BYTES and not order.name.endswith((".json", ".zip"))
    return order.name, run_import(order) if is_quick else workers.call(run_import, order)


@routes.post("/import/preview")
def preview() -> Response:
    _, (format_, encoding, guesses, remarks, writing) = _imported()
    igts = list(writing.igts)
    return reply(
        {
            "format": format_,
            "encoding": encoding,
            "guesses": guesses,
            "count": len(igts),
            "igts": [preview_of(Network(igt)) for igt in islice(igts, _PREVIEWED)],
            "remarks": remarks[:_MOST_REMARKS],
            "remark_count": len(remarks),
        }
    )


@routes.post("/import")
def import_file() -> Response:
    """Into a new file; or, with the argument `file`, into that one after the IGT `after`."""
    origin, imported = _imported()
    writing, igts = imported.writing, list(with_remarks(imported))
    if "file" in request.args:
        name, file = requested_file()
        file.wait_for_saving()
        if spoken := language(writing.metadata):
            igts = [
                i
                if language(i.metadata)
                else replace(i, metadata=with_language(i.metadata, *spoken))
                for i in igts
            ]
        changes = appended(file.document, igts, request.args.get("after") or None)
        file.commit(f"Import {origin}", changes, Origin(author()))
        live().announce(name, file, changes, author())
        first = next((change.key for change in changes if change.before is None), None)
    else:
        writing.igts = igts
        data = offload(lambda: b"".join(as_chunks(write(writer_for("xigt"), writing))))
        stem = writing.name.removesuffix("-metadata").lstrip(". ") or "imported"
        name = live().workspace.folders.create(f"{stem}.xml", [data])
        first = next(iter((file := live().open(name)).document.order), None)
    return reply(
        {
            "file": file_view(name, file, author()),
            "first": first,
            "count": len(igts),
            "remark_count": len(imported.remarks),
        }
    )


class Wanted(Struct):
    """`igts` has, for each file, the keys of the IGTs to write, or null for all."""

    format: str
    igts: dict[str, list[str] | None]
    brief: bool = False


@routes.post("/export")
@needs("viewer")
def export() -> Response:
    wanted = body(Wanted)
    documents = [(live().open(name).document, keys) for name, keys in wanted.igts.items()]
    if not documents:
        raise Refusal("there is nothing to export")
    batches = [
        document.batch(document.order if keys is None else keys) for document, keys in documents
    ]
    first, count = documents[0][0], sum(map(len, batches))
    stem = first.file.path.stem + (f"-{batches[0][0][0]}" if count == 1 and batches[0] else "")
    order = Export(wanted.format, stem, details_of(first), batches, wanted.brief)
    name, data, losses = (
        run_export(order) if count <= _QUICK_IGTS else workers.call(run_export, order)
    )
    about = quote(json.dumps({"name": name, "count": count, "losses": losses[:20]}))
    return Response(data, headers={"X-Export": about}, content_type="application/octet-stream")
