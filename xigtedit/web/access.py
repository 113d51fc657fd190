"""Let a request through only with the server's own host name, its own origin and the token."""

import ipaddress
import os
import secrets
import socket
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug import Request, Response

from xigtedit.errors import Refusal
from xigtedit.workspace.atomic import reason

_NO_TOKEN = "Open the whole address that XigtEdit printed when it started, with its token."


def load_token(state_dir: Path) -> str:
    """The token outlives the server, so that an open page goes on working after a restart."""
    path = state_dir / "token"
    try:
        if not path.exists() or not path.read_bytes().strip():
            state_dir.mkdir(parents=True, exist_ok=True, mode=0o700)
            with open(path, "w", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
                file.write(secrets.token_urlsafe(24))
        return path.read_text("ascii", "ignore").strip()
    except OSError as error:
        raise Refusal(f"{path} cannot be used: {reason(error)}") from None


def cookie_name(request: Request) -> str:
    # Browsers share cookies between the ports of a host.
    return f"xigtedit-{request.environ['SERVER_PORT']}"


class Guard:
    """Wraps the whole application, so that no route and no socket can be left open."""

    def __init__(self, app: WSGIApplication, host: str, token: str) -> None:
        self._app, self._token = app, token.encode()
        self._names = {host.lower(), "localhost"}
        if host in ("0.0.0.0", "::"):
            name = socket.gethostname().lower()
            self._names |= {name, f"{name}.local"}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        request = Request(environ, populate_request=False, shallow=True)
        return (self._refusal(request) or self._app)(environ, start_response)

    def _refusal(self, request: Request) -> Response | None:
        host = request.headers.get("Host", "")
        if not self._is_own(host):
            return Response("This server does not answer to that host name.", 403)
        origin = request.headers.get("Origin")
        if origin is not None and origin.partition("://")[2].lower() != host.lower():
            return Response("This server does not take requests from other sites.", 403)
        offered = (
            request.args.get("token", "") if request.path == "/" else "",
            request.cookies.get(cookie_name(request), ""),
            request.headers.get("Authorization", "").removeprefix("Bearer "),
        )
        if not any(
            secrets.compare_digest(t.encode(errors="replace"), self._token) for t in offered
        ):
            return Response(_NO_TOKEN, 401, {"WWW-Authenticate": "Bearer"})
        return None

    def _is_own(self, host: str) -> bool:
        """An address is safe, since only a name can be made to point here by another site."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
            return name in self._names or ipaddress.ip_address(name) is not None
        except ValueError:
            return False
