"""What every route needs: the workspace, the file asked for, and JSON in and out."""

from collections.abc import Callable
from typing import TypeVar

import msgspec
from flask import Response, current_app, request

from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.web.access import SESSION, Guard
from xigtedit.web.live import LiveWorkspace
from xigtedit.web.sites import Session, Site
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.state.accounts import Role

T = TypeVar("T")

ROLES_NEEDED: dict[object, Role | None] = {}


def site() -> Site:
    found: Site = current_app.extensions["xigtedit.site"]
    return found


def guard() -> Guard:
    found: Guard = current_app.extensions["xigtedit.guard"]
    return found


def session() -> Session:
    found: Session = request.environ[SESSION]
    return found


def live() -> LiveWorkspace:
    return session().live


def author() -> str:
    return session().person.name


def needs(role: Role | None) -> Callable[[T], T]:
    """The least role for a route. Without this, a GET needs a viewer and all else an annotator."""

    def mark(route: T) -> T:
        ROLES_NEEDED[route] = role
        return route

    return mark


def argument(name: str) -> str:
    if name not in request.args:
        raise Refusal(f"the request lacks the argument {name}")
    return request.args[name]


def requested_file() -> tuple[str, OpenFile]:
    """The file that the `file` argument names, opened and up to date with the disk."""
    name = argument("file")
    return name, live().open(name)


def body(shape: type[T], most_bytes: int = 2 * MAX_IGT_BYTES) -> T:
    request.max_content_length = min(most_bytes, request.max_content_length or most_bytes)
    return decoded(request.get_data() or b"{}", shape)


def decoded(data: bytes | str, shape: type[T]) -> T:
    try:
        return msgspec.json.decode(data, type=shape)
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise Refusal(f"the request cannot be read: {error}") from None


def reply(value: object, status: int = 200) -> Response:
    return Response(msgspec.json.encode(value), status, mimetype="application/json")
