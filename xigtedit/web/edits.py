"""Routes that change a file: commands, undo and redo, save, revert, and the end of a clash."""

from collections.abc import Sequence
from typing import Any, Literal

from flask import Blueprint, Response
from msgspec import Struct

from xigtedit.editing.report import Report
from xigtedit.view.igt import IgtView, igt_view
from xigtedit.web.context import body, live, reply, requested_file
from xigtedit.web.live import News
from xigtedit.workspace.commands import decode, work_out
from xigtedit.workspace.document import Change
from xigtedit.workspace.index import HEAD, TAIL
from xigtedit.workspace.open_file import OpenFile

routes = Blueprint("edits", __name__, url_prefix="/api")


class Envelope(Struct, kw_only=True):
    """A request whose `id` the journal already has is not carried out again."""

    id: str | None = None


class Edit(Envelope):
    command: Any
    seen: str | None = None


class Decision(Envelope):
    igt: str
    keep: Literal["mine", "theirs"]


class Result(Struct):
    """`igt` and `focus` are the IGT and the item that the user will want to see next."""

    news: News
    report: Report
    igt: IgtView | None
    focus: str | None


def _result(
    name: str,
    file: OpenFile,
    changes: Sequence[Change] | None,
    report: Report,
    igt: str | None = None,
    focus: str | None = None,
) -> Response:
    keys = [igt, *(key for c in changes or () for key in (c.key, c.stood_after))]
    shown = next((k for k in keys if k and k in file.document and k not in (HEAD, TAIL)), None)
    view = igt_view(file, shown) if shown else None
    return reply(Result(live().announce(name, file, changes), report, view, focus))


def _is_repeat(file: OpenFile, envelope: Envelope) -> bool:
    return envelope.id is not None and file.journal.has_request(envelope.id)


@routes.post("/command")
def command() -> Response:
    edit = body(Edit)
    name, file = requested_file()
    if _is_repeat(file, edit):
        return _result(name, file, None, Report())
    decoded = decode(edit.command)
    outcome = work_out(file.document, decoded, edit.seen)
    file.commit(decoded.title, outcome.changes, edit.id)
    return _result(name, file, outcome.changes, outcome.report, outcome.igt, outcome.focus)


@routes.post("/<any(undo, redo):direction>")
def retrace(direction: str) -> Response:
    envelope = body(Envelope)
    name, file = requested_file()
    if _is_repeat(file, envelope):
        return _result(name, file, None, Report())
    try:
        step, changes = (file.undo if direction == "undo" else file.redo)(envelope.id)
    except BaseException:  # a step that can no longer be taken has left the history
        live().announce(name, file, [])
        raise
    return _result(name, file, changes, Report(f"{direction.capitalize()}ne: {step.label}."))


@routes.post("/save")
def save() -> Response:
    name, file = requested_file()
    file.save()
    return _result(name, file, None, Report())


@routes.post("/revert")
def revert() -> Response:
    envelope = body(Envelope)
    name, file = requested_file()
    if not _is_repeat(file, envelope):
        file.revert(envelope.id)
    return _result(name, file, None, Report("Went back to the saved file."))


@routes.post("/resolve")
def resolve() -> Response:
    decision = body(Decision)
    name, file = requested_file()
    if not _is_repeat(file, decision):
        file.resolve(decision.igt, decision.keep == "mine", decision.id)
    kept = "your version" if decision.keep == "mine" else "the file’s version"
    return _result(name, file, None, Report(f"Kept {kept}."), decision.igt)
