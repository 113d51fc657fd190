"""A program that adds sentences to a file at random moments, in each way that programs write."""

import random
import re
import threading
import time
from collections import Counter
from pathlib import Path


def igt(text: str, id_: str = "", padding: str = "") -> str:
    attributes = f' id="{id_}"' * bool(id_) + f' note="{padding}"'
    return (
        f'<igt{attributes}><tier id="p" type="phrases"><item id="p1">{text}</item></tier></igt>\n'
    )


class OtherProgram(threading.Thread):
    """It reads, thinks, and writes, and so may undo a save that came in between."""

    def __init__(self, path: Path, mean_pause: float) -> None:
        super().__init__(daemon=True)
        self._path, self._mean_pause, self._rng = path, mean_pause, random.Random(1)
        self.sentences: list[str] = []
        self.ways = Counter[str]()
        self.lock, self.stopped = threading.Lock(), threading.Event()

    def run(self) -> None:
        while not self.stopped.wait(self._rng.expovariate(1 / self._mean_pause)):
            with self.lock:
                self._add_sentence()

    def _pause(self) -> None:
        time.sleep(self._rng.choice([0, self._rng.uniform(0, 0.2)]))

    def _add_sentence(self) -> None:
        rng, path, text = self._rng, self._path, self._path.read_text()
        starts = [found.start() for found in re.finditer("<igt", text)]
        # With an id, it is the one that the editor would give its next IGT.
        number = len(starts) + 1
        while f'"i{number}"' in text:
            number += 1
        self.sentences.append(f"theirs {len(self.sentences)}")
        at, new = rng.choice(starts), igt(self.sentences[-1], rng.choice(["", f"i{number}"]))
        data = (text[:at] + new + text[at:]).encode()
        self._pause()
        self.ways[way := rng.choice(["in place", "replaced", "removed"])] += 1
        if way == "in place":
            with path.open("wb", buffering=0) as file:
                file.write(data[: (half := rng.randrange(len(data)))])
                self._pause()
                file.write(data[half:])
        else:
            if way == "removed":
                path.unlink()
                self._pause()
            (beside := path.with_suffix(".part")).write_bytes(data)
            beside.replace(path)
