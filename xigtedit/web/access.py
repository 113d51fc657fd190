"""Let a request through only with the server's own host name, its own origin, and a session."""

import hashlib
import ipaddress
import json
import socket
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug import Request, Response

from xigtedit.errors import Refusal
from xigtedit.web.sites import Denied, Site
from xigtedit.workspace.state.accounts import SESSION_SECONDS

SESSION = "xigtedit.session"
SIGN_IN = "/sign-in"


class Guard:
    """Wraps the whole application, so that no route and no socket can be left open."""

    def __init__(self, app: WSGIApplication, site: Site, host: str, url: str | None) -> None:
        """`url` is the address under which a reverse proxy offers the server."""
        self._app, self._site = app, site
        self._names = {host.lower(), "localhost"}
        if host in ("0.0.0.0", "::"):
            name = socket.gethostname().lower()
            self._names |= {name, f"{name}.local"}
        self._outer = urlsplit(url or "")
        if url and (self._outer.scheme not in ("http", "https") or not self._outer.hostname):
            raise Refusal(f"“{url}” is no address; write one such as https://example.org/igt/")
        self._prefix = self._outer.path.rstrip("/")
        self._names.add(self._outer.hostname or "localhost")

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if self._outer.netloc:
            self._read_proxy_headers(environ)
        request = Request(environ, populate_request=False, shallow=True)
        try:
            self._check_origin(request)
            self._admit(request)
        except Refusal as refusal:
            return _denial(request, refusal)(environ, start_response)
        if SESSION not in environ or "Upgrade" not in request.headers:
            return self._app(environ, start_response)
        person, live, secret = environ[SESSION]
        with live.room.websocket(secret, person, partial(_close_connection, environ)):
            return self._app(environ, start_response)

    def _read_proxy_headers(self, environ: WSGIEnvironment) -> None:
        if environ["PATH_INFO"].startswith(f"{self._prefix}/"):
            environ["PATH_INFO"] = environ["PATH_INFO"].removeprefix(self._prefix)
        # Only the last entry is the proxy's own.
        if client := environ.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")[2].strip():
            environ["REMOTE_ADDR"] = client

    def _check_origin(self, request: Request) -> None:
        host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
        if not self._is_own(host):
            raise Denied(403, "This server does not answer to that host name.")
        own = (host.lower(), self._outer.netloc.lower() or None)
        is_foreign = origin is not None and origin.partition("://")[2].lower() not in own
        is_embedded = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and (
            request.method != "GET" or request.path not in ("/", SIGN_IN)
        )
        if is_foreign or is_embedded:
            raise Denied(403, "This server does not take requests from other sites.")

    def _is_own(self, host: str) -> bool:
        """An address is safe, since only a name can be made to point here by another site."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
            return name in self._names or ipaddress.ip_address(name) is not None
        except ValueError:
            return False

    def _admit(self, request: Request) -> None:
        offered = (
            request.args.get("token", "") if request.path == "/" else "",
            request.cookies.get(self._cookie_name(request), ""),
            request.headers.get("Authorization", "").removeprefix("Bearer "),
        )
        try:
            request.environ[SESSION] = self._site.admit(
                request, [secret for secret in offered if secret]
            )
        except Denied:
            # These make up the sign-in page.
            if not (
                self._site.accounts
                and (request.path in ("/", SIGN_IN) or request.path.startswith("/assets/"))
            ):
                raise

    def _cookie_name(self, request: Request) -> str:
        # Browsers share cookies between the ports of a host.
        place = self._outer.geturl() or request.environ["SERVER_PORT"]
        return f"xigtedit-{hashlib.sha256(place.encode()).hexdigest()[:8]}"

    def set_cookie(self, request: Request, response: Response, secret: str) -> None:
        """Lax, where people come by a link from elsewhere. No request that changes data is a
        GET."""
        is_linked = self._site.accounts or not self._site.query
        response.set_cookie(
            self._cookie_name(request),
            secret,
            max_age=SESSION_SECONDS if secret else 0,
            path=f"{self._prefix}/",
            secure=self._outer.scheme == "https",
            httponly=True,
            samesite="Lax" if is_linked else "Strict",
        )


def _close_connection(environ: WSGIEnvironment) -> None:
    """The websocket protocol only asks a client to close, which it need not do."""
    with suppress(OSError, ValueError):  # it has gone already
        stream = environ["wsgi.input"]  # gevent wraps it for some spellings of the request
        descriptor = (stream.rfile if hasattr(stream, "rfile") else stream).fileno()
        with socket.socket(fileno=socket.dup(descriptor)) as connection:
            connection.shutdown(socket.SHUT_RDWR)


def _denial(request: Request, refusal: Refusal) -> Response:
    status = refusal.status if isinstance(refusal, Denied) else 503
    headers = {"X-Content-Type-Options": "nosniff", "Connection": "close"}
    if status == 401:
        headers["WWW-Authenticate"] = "Bearer"
    message = (
        str(refusal) if isinstance(refusal, Denied) else "The server cannot use its state folder."
    )
    if request.path.startswith("/api/"):
        return Response(json.dumps({"message": message}), status, headers, "application/json")
    return Response(message, status, headers)
