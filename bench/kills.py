"""Kill the server at random moments while it edits and saves, and see that nothing is lost."""

import random
import tempfile
import threading
from http.client import HTTPException
from pathlib import Path
from typing import NamedTuple
from urllib.error import HTTPError

import click

from bench.processes import Server

_IGTS = 1000
_PADDING = "x" * 2000  # so that a save takes long enough to be hit


class Tally(NamedTuple):
    acknowledged: int
    during_saves: int


def _content(texts: list[str]) -> bytes:
    igts = (
        f'<igt id="i{n}" note="{_PADDING}">'
        f'<tier id="p" type="phrases"><item id="p1">{text}</item></tier></igt>\n'
        for n, text in enumerate(texts)
    )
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


@click.command()
@click.argument("rounds", default=200)
def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        edits, saves = kill_at_random(Path(folder), rounds)
    print(f"{rounds} kills, {saves} of them during a save; none of {edits} acknowledged edits lost")


if __name__ == "__main__":
    main()
