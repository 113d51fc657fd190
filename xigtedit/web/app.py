"""The Flask application: its routes, its page, and how it reports what it will not do."""

from pathlib import Path

from flask import Flask, Response, request, send_from_directory
from flask_socketio import SocketIO
from werkzeug.exceptions import HTTPException

from xigtedit.errors import NotXigt, Question, Refusal
from xigtedit.model.limits import MAX_FILE_BYTES, visible
from xigtedit.web import corpus, edits, exchange, files, lookups
from xigtedit.web.access import Guard, cookie_name
from xigtedit.web.context import reply
from xigtedit.web.live import Live
from xigtedit.workspace.commands.base import Clash
from xigtedit.workspace.workspace import Workspace

ASSETS = Path(__file__).parent / "assets"

_YEAR = 365 * 24 * 3600
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none';"
        " form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}
# Windows takes these from its registry, where they are often wrong.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(workspace: Workspace, host: str, token: str) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_FILE_BYTES
    # The guard checks the origin, for sockets as for all else.
    socket = SocketIO(app, async_mode="gevent", cors_allowed_origins=[])
    app.extensions["xigtedit"] = Live(workspace, socket)
    app.wsgi_app = Guard(app.wsgi_app, host, token)  # type: ignore[method-assign]
    for routes in (files.routes, edits.routes, lookups.routes, corpus.routes, exchange.routes):
        app.register_blueprint(routes)
    for kind in (Question, Refusal, HTTPException):
        app.register_error_handler(kind, _decline)

    @app.get("/")
    def page() -> Response:
        response = send_from_directory(ASSETS, "index.html")
        response.set_cookie(cookie_name(request), token, _YEAR, httponly=True, samesite="Strict")
        return response

    @app.get("/assets/<name>")
    def asset(name: str) -> Response:
        return send_from_directory(ASSETS, name, mimetype=_TYPES.get(Path(name).suffix))

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    return app


def _decline(error: Exception) -> Response:
    if isinstance(error, Question):
        return reply({"message": error.message, "choices": error.choices}, 409)
    if isinstance(error, Clash):
        return reply({"message": str(error), "theirs": error.theirs}, 409)
    if not isinstance(error, HTTPException):
        return reply({"message": visible(str(error)), "foreign": isinstance(error, NotXigt)}, 422)
    megabytes = (request.max_content_length or 0) >> 20
    messages = {
        413: f"the request is larger than the limit of {megabytes} MB",
        500: "XigtEdit has met a fault of its own; the terminal that runs it has the details",
    }
    status = error.code or 500
    return reply({"message": messages.get(status, error.description)}, status)
