"""What every route needs: the workspace, the file asked for, and JSON in and out."""

from typing import TypeVar

import msgspec
from flask import Response, current_app, request

from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.web.live import Live
from xigtedit.workspace.open_file import OpenFile

T = TypeVar("T")


def live() -> Live:
    found: Live = current_app.extensions["xigtedit"]
    return found


def argument(name: str) -> str:
    if name not in request.args:
        raise Refusal(f"the request lacks the argument {name}")
    return request.args[name]


def requested_file() -> tuple[str, OpenFile]:
    """The file that the `file` argument names, opened and up to date with the disk."""
    name = argument("file")
    file = live().open(name)
    if file.trouble:
        raise Refusal(file.trouble)
    return name, file


def body(shape: type[T]) -> T:
    request.max_content_length = 2 * MAX_IGT_BYTES
    return decoded(request.get_data() or b"{}", shape)


def decoded(data: bytes | str, shape: type[T]) -> T:
    try:
        return msgspec.json.decode(data, type=shape)
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise Refusal(f"the request cannot be read: {error}") from None


def reply(value: object, status: int = 200) -> Response:
    return Response(msgspec.json.encode(value), status, mimetype="application/json")
