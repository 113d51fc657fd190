"""Kill the server at random moments while it edits and saves, and see that nothing is lost.

That is done twice: alone, and while another program writes, replaces and removes the file.
"""

import json
import random
import tempfile
import threading
from collections import Counter
from contextlib import suppress
from http.client import HTTPException
from pathlib import Path
from typing import Any, NamedTuple
from urllib.error import HTTPError
from urllib.parse import quote
from xml.etree import ElementTree

import click

from bench.other_program import OtherProgram, igt
from bench.processes import Server

_IGTS = 1000
_PADDING = "x" * 2000  # so that a save takes long enough to be hit


class Tally(NamedTuple):
    acknowledged: int
    during_saves: int


def _content(texts: list[str], with_ids: int = _IGTS) -> bytes:
    igts = (igt(text, f"i{n}" * (n < with_ids), _PADDING) for n, text in enumerate(texts))
    return f"<xigt-corpus>\n{''.join(igts)}</xigt-corpus>\n".encode()


def kill_at_random(folder: Path, rounds: int) -> Tally:
    """Raises AssertionError if an acknowledged edit is gone, or the file is neither old nor new."""
    rng, path, texts = random.Random(0), folder / "corpus.xml", ["start"] * _IGTS
    path.write_bytes(saved := _content(texts))
    unsure, acknowledged, during_saves = list(texts), 0, 0
    for round_ in range(rounds + 1):
        server = Server(path, folder / "state")
        try:
            now = server.request("download?file=corpus.xml")
            # The edit that was under way may or may not have been made.
            assert now in (_content(texts), _content(unsure)), f"an edit was lost in round {round_}"
            texts = texts if now == _content(texts) else unsure
            if round_ == rounds:
                break
            threading.Timer(rng.uniform(0.02, 0.4), server.kill).start()
            is_saving = False
            try:
                while True:
                    unsure, at, is_saving = list(texts), rng.randrange(_IGTS), rng.random() < 0.3
                    if is_saving:
                        server.request("save?file=corpus.xml", {})
                        saved = _content(texts)
                        continue
                    unsure[at] = f"edit {round_}.{acknowledged}"
                    command = {"igt": f"i{at}", "op": "set_text", "item": "p1", "text": unsure[at]}
                    server.request("command?file=corpus.xml", {"command": command})
                    texts, acknowledged = unsure, acknowledged + 1
            except HTTPError:
                raise
            except (OSError, HTTPException):
                during_saves += is_saving
        finally:
            server.kill()
        whole = (saved, _content(texts)) if is_saving else (saved,)
        saved = path.read_bytes()
        assert saved in whole, f"the file is damaged in round {round_}"
    return Tally(acknowledged, during_saves)


class _User:
    """Edits, adds and saves, and answers each question of the page in the way that keeps most."""

    def __init__(self, keys: list[str]) -> None:
        self.sentences = {key: {f"start {n}"} for n, key in enumerate(keys)}
        """What each IGT says. While an edit is unanswered, it is one of two texts."""
        self._keys, self._rng, self.tally = keys[::25], random.Random(0), Counter[str]()

    def _call(self, server: Server, route: str, body: object = None, query: str = "") -> Any:
        return json.loads(server.request(f"{route}?file=corpus.xml{query}", body))

    def answer(self, server: Server) -> None:
        state = self._call(server, "open", {})
        for key in state["clashes"]:
            clash = self._call(server, "clash", query=f"&igt={quote(key)}")
            keep = "both" if clash["is_theirs"] else "mine"
            self._call(server, "resolve", {"igt": key, "keep": keep})
            self.tally["clashes"] += 1
        for id_, _, step in state["alerts"]:
            self._call(server, "alert", {"alert": id_, "bring_back": True})
            self.tally["overwritten saves" if step else "ids given twice"] += 1

    def act(self, server: Server) -> None:
        chance, key, seen = self._rng.random(), self._rng.choice(self._keys), None
        if chance < 0.3:
            self._call(server, "save", {})
            self.tally["saves"] += 1
            return
        text = name = f"mine {self._rng.getrandbits(64)}"
        if chance < 0.35:
            view = self._call(server, "command", {"command": {"op": "duplicate_igt", "igt": "i1"}})
            key, seen = view["igt"]["key"], view["igt"]["items"][0]["value"]
        else:
            self.sentences[name := key].add(text)
        command = {"igt": key, "op": "set_text", "item": "p1", "text": text}
        self._call(server, "command", {"command": command, "seen": seen})
        self.sentences[name] = {text}
        self.tally["edits"] += 1

    def check(self, data: bytes, theirs: list[str], round_: int) -> None:
        found = {item.text for item in ElementTree.fromstring(data).iter("item")}
        lost = [texts for texts in self.sentences.values() if not texts & found]
        assert not lost, f"our {lost} is lost in round {round_}"
        assert found >= {*theirs}, f"their {set(theirs) - found} is lost in round {round_}"


def kill_beside_another_program(folder: Path, rounds: int) -> Counter[str]:
    """Raises AssertionError if a sentence of either side is gone. Half of the IGTs have no id."""
    (path := folder / "texts" / "corpus.xml").parent.mkdir()
    half, rng = _IGTS // 2, random.Random(0)
    path.write_bytes(_content([f"start {n}" for n in range(_IGTS)], half))
    user = _User([f"i{n}" if n < half else f"~{n - half + 1}" for n in range(_IGTS)])
    other = OtherProgram(path, mean_pause=0.9)
    for round_ in range(rounds + 1):
        server = Server(path.parent, folder / "state")
        try:
            if round_ == rounds:
                other.stopped.set()
            with other.lock:
                user.answer(server)
                user.check(server.request("download?file=corpus.xml"), other.sentences, round_)
                if round_ == rounds:
                    server.request("save?file=corpus.xml", {})
                    user.check(path.read_bytes(), other.sentences, round_)
                    break
            if not round_:
                user.act(server)
                other.start()
            threading.Timer(rng.uniform(0.02, 1.5), server.kill).start()
            with suppress(OSError, HTTPException):
                while True:
                    try:
                        user.answer(server)
                        user.act(server)
                    except HTTPError as error:
                        if error.code not in (409, 422):
                            raise AssertionError(f"{error} in round {round_}") from None
                        user.tally["refusals"] += 1
        finally:
            server.kill()
    return user.tally + Counter({f"files {way}": count for way, count in other.ways.items()})


@click.command()
@click.argument("rounds", default=200)
def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        edits, saves = kill_at_random(Path(folder), rounds)
    print(f"{rounds} kills, {saves} of them during a save; none of {edits} acknowledged edits lost")
    with tempfile.TemporaryDirectory() as folder:
        tally = kill_beside_another_program(Path(folder), rounds)
    counts = ", ".join(f"{count} {what}" for what, count in sorted(tally.items()))
    print(f"{rounds} kills beside another program; no sentence of either side lost in {counts}")


if __name__ == "__main__":
    main()
