"""Routes that list a file's texts, show how prose would be cut, and move a text to another file."""

from flask import Blueprint, Response
from msgspec import Struct

from xigtedit.editing.report import Report
from xigtedit.model.prose import paragraphs
from xigtedit.view.texts import has_texts, text_views
from xigtedit.web.context import author, body, live, reply, requested_file
from xigtedit.web.edits import Move, idle_file, idle_target, is_repeat, result
from xigtedit.workspace.commands.texts import transfer_text

routes = Blueprint("texts", __name__, url_prefix="/api")


class Prose(Struct):
    text: str
    by_lines: bool = False


@routes.get("/texts")
def texts() -> Response:
    file = requested_file()[1]
    return reply(text_views(file) if has_texts(file.document) else [])


@routes.post("/sentences")
def sentences() -> Response:
    prose = body(Prose, 1 << 20)
    return reply(paragraphs(prose.text, prose.by_lines))


@routes.post("/move-text")
def move_text() -> Response:
    """The text reaches the other file first, so that a crash in between leaves it in both."""
    asked = body(Move)
    name, file = idle_file()
    if is_repeat(file, asked):
        return result(name, file, None, Report())
    target = idle_target(name, file, asked)
    arrival, deletion = transfer_text(file.document, asked.igt, target.document)
    if not is_repeat(target, asked):
        target.commit(f"Move a text from {name}", arrival, asked.origin)
        live().announce(asked.to, target, arrival, author())
    file.commit(f"Move a text to {asked.to}", deletion.changes, asked.origin)
    return result(name, file, deletion.changes, deletion.report, deletion.igt)
