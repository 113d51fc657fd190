"""A socket tells nothing more to somebody who has lost access, whatever their client then sends."""

import json
import socket
import sqlite3
import time
from contextlib import closing, suppress

import pytest
from wsproto import ConnectionType, WSConnection
from wsproto.events import Request, TextMessage

from tests.igts import igt, tier
from tests.serving import PASSWORD, until
from xigtedit.workspace.state.accounts import SESSION_SECONDS

ADDRESS = "/socket.io/?EIO=4&transport="
CONNECT, LEAVE = "40", "41"


class Websocket:
    """A client that does not hang up when it is asked to."""

    def __init__(self, person, upgrade=b"Upgrade"):
        self.connection = socket.create_connection(("127.0.0.1", person.port), 30)
        self.protocol, self.heard = WSConnection(ConnectionType.CLIENT), ""
        headers = [("Authorization", f"Bearer {person.token}")]
        request = Request("127.0.0.1", f"{ADDRESS}websocket", extra_headers=headers)
        opening = self.protocol.send(request)
        self.connection.sendall(opening.replace(b"Connection: Upgrade", b"Connection: " + upgrade))
        self.listen()

    def send(self, packet):
        with suppress(ConnectionError):
            # One masked text frame, also after the protocol has been closed.
            self.connection.sendall(bytes([0x81, 0x80 + len(packet), 0, 0, 0, 0]) + packet.encode())

    def listen(self):
        """False once the server has closed the transport."""
        with suppress(ConnectionError):
            if data := self.connection.recv(1 << 16):
                self.protocol.receive_data(data)
                events = self.protocol.events()
                self.heard += "".join(e.data for e in events if isinstance(e, TextMessage))
                return True
        self.connection.close()
        return False


class Polling:
    def __init__(self, person):
        self.person, self.heard = person, ""
        sid = json.loads(person.request(f"{ADDRESS}polling")[1][1:])["sid"]
        self.address = f"{ADDRESS}polling&sid={sid}"

    def send(self, packet):
        self.person.request(self.address, packet.encode())

    def listen(self):
        status, answer, _ = self.person.request(self.address)
        self.heard += answer.decode()
        return status == 200


def connected(client):
    client.send(CONNECT)
    while '40{"sid"' not in client.heard:
        assert client.listen()
    return client


def heard_until_closed(client):
    for _ in range(20):
        if not client.listen():
            return client.heard
    raise AssertionError(f"the transport stays open, and has told {client.heard}")


def edit(person):
    assert person.command(item="t1", text="A private sentence.")[0] == 200


def date_sessions(tmp_path, name, began):
    with closing(sqlite3.connect(tmp_path / "state/accounts.sqlite")) as db, db:
        db.execute("UPDATE sessions SET time = ? WHERE account = ?", (began, name))


transports = pytest.mark.parametrize("transport", [Websocket, Polling])


@pytest.fixture
def server(serve, write):
    return serve(write(igt(tier("t", "translations", [{"text": "The dog barks."}]))))


@pytest.mark.parametrize("end", ["removal", "sign-out", "password", "role", "expiry"])
def test_the_end_of_a_session_closes_its_transports(server, accounts, end, tmp_path):
    leaver, stayer = server.sign_in("a1"), server.sign_in("a2")
    inside = [connected(transport(leaver)) for transport in (Websocket, Polling)]
    waiting = [Websocket(leaver), Polling(leaver), connected(Websocket(leaver))]
    waiting[-1].send(LEAVE)
    inside.append(connected(Websocket(leaver, b"keep-alive, Upgrade")))  # as Firefox asks
    others = [connected(transport(stayer)) for transport in (Websocket, Polling)]
    {
        "removal": lambda: accounts.remove("a1"),
        "sign-out": lambda: leaver.call("sign-out", {}),
        "password": lambda: accounts.set_password("a1", "another password"),
        "role": lambda: accounts.set_role("a1", "viewer"),
        "expiry": lambda: date_sessions(tmp_path, "a1", time.time() - SESSION_SECONDS),
    }[end]()
    for client in waiting:
        client.send(CONNECT)
    edit(stayer)
    for client in inside:
        client.send(CONNECT)
    edit(stayer)
    for client in inside + waiting:
        assert "private" not in heard_until_closed(client)
    for client in others:
        while "A private sentence." not in client.heard:
            assert client.listen()


def test_a_session_that_runs_out_unnoticed_closes_its_websocket(server, accounts, tmp_path):
    leaver = server.sign_in("a1")
    client = connected(Websocket(leaver))
    date_sessions(tmp_path, "a1", time.time() - SESSION_SECONDS + 2)
    until(lambda: leaver.call("me")[0] == 401)
    heard_until_closed(client)


@transports
def test_the_first_account_closes_the_transports_of_the_token(server, transport, request):
    client = connected(transport(server))
    request.getfixturevalue("accounts")
    person = server.sign_in("a1", PASSWORD)
    edit(person)
    client.send(CONNECT)
    edit(person)
    assert "private" not in heard_until_closed(client)


def test_a_dismissed_visitor_loses_their_transports(serve):
    visitor = serve("demo", "--public", "--idle-minutes", "0.04").visitor()
    for client in [connected(Websocket(visitor)), Websocket(visitor), connected(Polling(visitor))]:
        heard_until_closed(client)
