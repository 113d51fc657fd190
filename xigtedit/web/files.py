"""Routes that list, make, open, close and download files, and read their IGTs."""

from urllib.parse import quote

from flask import Blueprint, Response, request

from xigtedit.formats.xigt.blank import blank_file
from xigtedit.view.files import file_view, files_view
from xigtedit.view.igt import igt_view
from xigtedit.view.rows import row
from xigtedit.web.context import argument, live, reply, requested_file

routes = Blueprint("files", __name__, url_prefix="/api")

_MOST_ROWS = 200


@routes.get("/files")
def list_files() -> Response:
    live().workspace.folders.rescan()
    return reply(files_view(live().workspace))


@routes.post("/new")
def new() -> Response:
    name = live().workspace.folders.create(argument("file"), [blank_file()])
    return reply(file_view(name, live().open(name)))


@routes.post("/upload")
def upload() -> Response:
    chunks = iter(lambda: request.stream.read(1 << 20), b"")
    name = live().workspace.folders.create(argument("file"), chunks)
    return reply(file_view(name, live().open(name)))


@routes.post("/open")
def open_file() -> Response:
    return reply(file_view(*requested_file()))


@routes.post("/close")
def close() -> Response:
    live().workspace.close(argument("file"))
    live().announce_files()
    return reply(files_view(live().workspace))


@routes.get("/download")
def download() -> Response:
    _, file = requested_file()
    disposition = f"attachment; filename*=UTF-8''{quote(file.path.name, errors='replace')}"
    return Response(
        file.document.content(),
        headers={"Content-Disposition": disposition},
        content_type="application/octet-stream",
    )


@routes.get("/rows")
def rows() -> Response:
    _, file = requested_file()
    start = max(request.args.get("start", 0, int), 0)
    count = min(max(request.args.get("count", 50, int), 0), _MOST_ROWS)
    keys = file.document.order[start : start + count]
    return reply({"version": file.version, "rows": [row(file.document, key) for key in keys]})


@routes.get("/igt")
def igt() -> Response:
    return reply(igt_view(requested_file()[1], argument("igt")))
