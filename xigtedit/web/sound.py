"""Routes that find, serve and take recordings."""

from collections.abc import Callable
from typing import IO, TypeVar

import gevent
from flask import Blueprint, Response, request, send_file
from gevent.lock import Semaphore
from werkzeug.wsgi import FileWrapper

from xigtedit.errors import Refusal
from xigtedit.view.sound import heard_in, recording_view, recordings_view, source_path, timeline
from xigtedit.web.background import offload
from xigtedit.web.context import argument, live, reply, requested_file, session, site
from xigtedit.workspace.disk.atomic import reason
from xigtedit.workspace.recordings.finding import Recordings
from xigtedit.workspace.recordings.kinds import type_of
from xigtedit.workspace.recordings.peaks import peaks
from xigtedit.workspace.recordings.storing import store
from xigtedit.workspace.survey import metadata_of

T = TypeVar("T")

routes = Blueprint("sound", __name__, url_prefix="/api")

_MOST_BYTES = 100 << 30
_CHUNK_BYTES = 1 << 18
# Saving needs threads too.
_reading = Semaphore(3)


class _Chunks(FileWrapper):
    """A browser that takes all that it is sent would otherwise hold up every other request."""

    def __init__(self, file: IO[bytes], _buffer_size: int) -> None:
        super().__init__(file, _CHUNK_BYTES)

    def __next__(self) -> bytes:
        gevent.sleep()
        return super().__next__()


def served_recordings() -> Recordings:
    return Recordings(live().workspace.folders)


def from_disk(work: Callable[[], T]) -> T:
    """Read recordings in a thread."""
    try:
        with _reading:
            result: T = offload(work)
    except OSError as error:
        raise Refusal(f"a recording cannot be read: {reason(error)}") from None
    return result


@routes.get("/sound")
def of_sentence() -> Response:
    file, key, recordings = requested_file()[1], argument("igt"), served_recordings()
    document = file.document
    links = heard_in(document, document.igt(key)).links
    source = source_path(metadata_of(document), document.texts.text_of(key))
    return reply(from_disk(lambda: recordings_view(recordings, links, file.path, source)))


@routes.get("/timeline")
def of_text() -> Response:
    return reply(timeline(requested_file()[1].document, argument("igt")))


@routes.get("/recordings")
def listed() -> Response:
    file, own = requested_file()[1].path, served_recordings()
    return reply(from_disk(lambda: [recording_view(own, p, file) for p in own.all if own.id_of(p)]))


@routes.post("/recordings")
def upload() -> Response:
    """Stores it beside the file, and links nothing."""
    file, name = requested_file()[1].path, argument("name")
    request.max_content_length = site().most_bytes or _MOST_BYTES
    # Beside a file that is served singly, no folder is served.
    folders = live().workspace.folders
    name = name if folders.covers(file.parent) else name.rpartition("/")[2]
    with site().importing(request, session()):
        chunks = iter(lambda: request.stream.read(1 << 20), b"")
        path = store(file.parent, name, chunks, offload)
    return reply(recording_view(served_recordings(), path, file))


@routes.get("/recording")
def content() -> Response:
    path = served_recordings().path(argument("id"))
    request.environ["wsgi.file_wrapper"] = _Chunks
    response = send_file(path, type_of(path), download_name=f"recording{path.suffix}", etag=False)
    response.headers["Cache-Control"] = "private, no-cache"
    return response


@routes.get("/peaks")
def piece_of_peaks() -> Response:
    path, piece = served_recordings().path(argument("id")), argument("piece")
    if not (piece.isdecimal() and len(piece) < 7):
        raise Refusal(f"“{piece}” is not the number of a piece")
    return Response(from_disk(lambda: peaks(path, int(piece))), mimetype="application/octet-stream")
