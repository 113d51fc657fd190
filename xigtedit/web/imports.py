"""Routes that list the formats, and import files and pasted text."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from flask import Blueprint, Response, request
from gevent.lock import Semaphore
from msgspec import Struct

from xigtedit.errors import Refusal
from xigtedit.formats.reading import ROLES
from xigtedit.formats.registry import formats
from xigtedit.model.paths import free_path, relative_path
from xigtedit.model.sentence_kind import SentenceKind
from xigtedit.view.files import file_view
from xigtedit.web import import_worker
from xigtedit.web.background import offload
from xigtedit.web.context import (
    author,
    decoded,
    live,
    reply,
    requested_file,
    session,
    site,
)
from xigtedit.web.conversions import followed
from xigtedit.web.import_worker import ImportRequest, Result
from xigtedit.web.sites import Denied
from xigtedit.workspace.disk.index import HEAD
from xigtedit.workspace.exchange import (
    Destination,
    Limits,
    additions,
)
from xigtedit.workspace.folder_import import PASSED_OVER
from xigtedit.workspace.limited import LimitedWorkers
from xigtedit.workspace.open_file import Origin

T = TypeVar("T")

routes = Blueprint("imports", __name__, url_prefix="/api")
importers = LimitedWorkers(offload, import_worker.prepare)

_MOST_TRIES = 3
# Each import that runs takes a process, and one of the threads that saving also needs.
_running = Semaphore(3)


@routes.get("/formats")
def list_formats() -> Response:
    found = [
        {
            "name": f.name,
            "title": f.title,
            "reads": bool(f.read),
            "saves": bool(f.write and (f.suffixes or "latex" in f.name)),
            "copied_as": f.copied_as,
        }
        for f in formats().values()
    ]
    return reply(
        {
            "formats": found,
            "roles": ROLES,
            "passed_over": list(PASSED_OVER.values()),
            "recordings": PASSED_OVER["recordings"],
        }
    )


class Choices(Struct):
    """`source` names a file that the server has. Otherwise the files come with the request,
    and `folder` is what they are called together."""

    source: str | None = None
    format: str | None = None
    encoding: str | None = None
    roles: dict[str, str] = {}
    sentences: SentenceKind | None = None
    folder: str = ""
    as_texts: bool = False


def _import_request(limits: Limits) -> ImportRequest:
    choices = decoded(request.form.get("choices", "{}"), Choices)
    chosen = choices.format or None, choices.encoding or None, choices.roles, limits
    if choices.source:
        own = live().workspace.folders.path(choices.source)
        return ImportRequest(own.name, own, *chosen, choices.sentences, choices.as_texts)
    sent: dict[str, bytes] = {}
    for file in request.files.getlist("files"):
        path = relative_path(file.filename or "")
        sent[free_path(path, sent) if str(path) in sent else str(path)] = file.read()
    if not sent:
        raise Refusal("no file came with the request")
    name = relative_path(choices.folder or (next(iter(sent)) if len(sent) == 1 else "texts")).name
    return ImportRequest(name, sent, *chosen, choices.sentences, choices.as_texts)


def _in_worker(work: Callable[[ImportRequest], T], asked: ImportRequest) -> T:
    with _running, followed(work) as noting:
        result = importers.call(
            partial(noting, asked), asked.limits.seconds, asked.limits.memory_bytes
        )
    person, _, secret = session()
    if not site().still_admits(secret, person):
        raise Denied(401, "Your session has ended, and nothing was imported.")
    return result


@routes.post("/import/preview")
def preview() -> Response:
    with site().importing(request, session()) as limits:
        return Response(
            _in_worker(import_worker.preview, _import_request(limits)), mimetype="application/json"
        )


@routes.post("/import")
def import_file() -> Response:
    """Into a new file; or, with the argument `file`, into that one after the IGT `after`."""
    with site().importing(request, session()) as limits:
        into = _into_open_file if "file" in request.args else _into_new_file
        name, first, result = into(_import_request(limits))
    return reply(
        {
            "file": file_view(name, live().open(name), author()),
            "first": first,
            "count": result.igt_count,
            "remark_count": result.remark_count,
            "failed": result.failed,
        }
    )


def _into_new_file(asked: ImportRequest) -> tuple[str, str | None, Result[Any]]:
    result = _in_worker(import_worker.as_file, asked)
    stem = result.stem.removesuffix("-metadata").lstrip(". ") or "imported"
    name = live().workspace.folders.create(f"{stem}.xml", [result.content])
    return name, next(iter(live().open(name).document.order), None), result


def _into_open_file(asked: ImportRequest) -> tuple[str, str | None, Result[Any]]:
    """The work is done again if somebody has meanwhile taken an id that it gave out."""
    for _ in range(_MOST_TRIES):
        destination = Destination.of(requested_file()[1].document)
        result = _in_worker(partial(import_worker.as_sources, destination=destination), asked)
        name, file = requested_file()
        file.wait_for_saving()
        document, (sources, about) = file.document, result.content
        known = document.known
        if document.source(HEAD) == destination.head and not any(id_ in known for id_ in sources):
            changes = additions(document, sources, request.args.get("after") or None, about)
            file.commit(f"Import {asked.name}", changes, Origin(author()))
            live().announce(name, file, changes, author())
            return name, next(iter(sources), None), result
    raise Refusal(f"others keep adding IGTs to {name}; try again, or import into a new file")
