"""Fifty people edit at once, each once a second, on a server with accounts."""

import json
import random
import statistics
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from importlib.resources import files
from pathlib import Path
from typing import Any

import click
import simple_websocket

from bench.processes import Server, percentile
from xigtedit import Corpus
from xigtedit.workspace.state.accounts import Accounts

_FILE, _PASSWORD = "turkish.xml", "only for this run"
_SHARING, _ITEMS = 3, ("g1", "g2", "g3")


class Client:
    """Does what a page does: it edits by HTTP, and fetches its IGT when the socket says so."""

    def __init__(self, server: Server, number: int, igts: list[str]) -> None:
        self._server, self.igt, self.item = (
            server,
            igts[number // _SHARING],
            _ITEMS[number % _SHARING],
        )
        credentials = {"name": f"user{number}", "password": _PASSWORD}
        self._token = json.loads(server.request("/sign-in", credentials))["token"]
        self.view, self.typed, self.waits = self.fetch(), "", list[float]()
        self._lock, self._is_editing = threading.Lock(), threading.Lock()
        address = server.origin.replace("http", "ws", 1) + "/socket.io/?EIO=4&transport=websocket"
        self._socket = simple_websocket.Client.connect(
            address, headers={"Authorization": f"Bearer {self._token}"}
        )
        self._socket.send("40")
        threading.Thread(target=self._listen, daemon=True).start()

    def fetch(self) -> Any:
        return json.loads(
            self._server.request(f"igt?file={_FILE}&igt={self.igt}", token=self._token)
        )

    def _take(self, view: Any) -> None:
        with self._lock:
            self.view = max(self.view, view, key=lambda view: view["version"])

    def _listen(self) -> None:
        try:
            while message := self._socket.receive():
                if message == "2":
                    self._socket.send("3")
                elif message.startswith('42["changed"') and (
                    f'"key":"{self.igt}"' in message or '"rows":null' in message
                ):
                    version = max(
                        news["file"]["version"]
                        for news in json.loads(message[2:])[1]
                        if news["rows"] is None or any(r["key"] == self.igt for r in news["rows"])
                    )
                    with self._is_editing:
                        is_news = version > self.view["version"]
                    if is_news:
                        self._take(self.fetch())
        except (simple_websocket.ConnectionClosed, OSError):
            return

    def work(self, seconds: int) -> None:
        start = time.monotonic() + random.random()
        for second in range(seconds):
            time.sleep(max(start + second - time.monotonic(), 0))
            self._socket.send(
                "42" + json.dumps(["here", {"file": _FILE, "igt": self.igt, "slot": self.item}])
            )
            self.typed, began = f"gloss{second}", time.perf_counter()
            command = {"igt": self.igt, "op": "set_text", "item": self.item, "text": self.typed}
            with self._is_editing:
                answer = self._server.request(
                    f"command?file={_FILE}", {"command": command}, self._token
                )
                self.waits.append(time.perf_counter() - began)
                self._take(json.loads(answer)["igt"])

    def close(self) -> None:
        self._socket.close()


def _values(view: Any) -> dict[str, str]:
    return {item["key"]: item["value"] for item in view["items"]}


def _prepare(folder: Path, count: int) -> list[str]:
    """Enriched IGTs, one for every three people, and an account for each person."""
    (folder / _FILE).write_bytes((files("xigtedit") / "samples" / _FILE).read_bytes())
    corpus, accounts = Corpus(folder / _FILE), Accounts(folder / "state")
    while len(corpus) * _SHARING < count:
        corpus.apply({"igt": "i1", "op": "duplicate_igt"})
    corpus.save()
    for number in range(count):
        accounts.add(f"user{number}", "annotator", _PASSWORD)
    return [igt.id for igt in corpus]


@click.command()
@click.option("--clients", "count", default=50)
@click.option("--seconds", default=300)
def main(count: int, seconds: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        igts = _prepare(folder := Path(name), count)
        with (
            closing(Server(folder / _FILE, folder / "state")) as server,
            ThreadPoolExecutor(count) as pool,
        ):
            clients = [Client(server, number, igts) for number in range(count)]
            running, memory = [pool.submit(client.work, seconds) for client in clients], []
            for _ in range(5):
                time.sleep(seconds / 5)
                memory.append(f"{server.memory.now():.0f}")
            for future in running:
                future.result()
            time.sleep(2)
            agreed = sum(
                _values(c.view) == _values(c.fetch()) and _values(c.view)[c.item] == c.typed
                for c in clients
            )
            for client in clients:
                client.close()
    waits = [wait for client in clients for wait in client.waits]
    slow = percentile(waits)
    print(
        f"{len(waits):,} edits; {agreed} of {count} clients have the server's state and their"
        " own last edit"
    )
    print(
        f"median {statistics.median(waits) * 1000:.0f} ms, 95th percentile {slow * 1000:.0f} ms,"
        f" or {slow / 0.1:.2f} of the 100 ms allowed"
    )
    print(f"the server's memory after each fifth of the run: {', '.join(memory)} MB")


if __name__ == "__main__":
    main()
