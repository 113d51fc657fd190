"""Corpora of a given size, made by repeating the IGTs of one file."""

import os
import re
from importlib.resources import files
from itertools import cycle, islice
from pathlib import Path

from xigtedit.workspace.disk.index import HEAD, TAIL, IndexedFile

ROOT = Path(__file__).parent.parent


def shared() -> Path:
    """The folder of real data, which is no part of the project."""
    return Path(os.environ.get("XIGTEDIT_CORPORA") or ROOT.parent / "shared" / "corpora")


def seed() -> Path:
    """Real ODIN data where it is at hand, and otherwise a sample."""
    real = shared() / "xigt" / "intent-1299.xml"
    return real if real.exists() else Path(str(files("xigtedit") / "samples" / "odin-noisy.xml"))


def build(path: Path, count: int, repeated: Path | None = None) -> Path:
    """The IGTs have the ids i1, i2 and so on."""
    file = IndexedFile(repeated or seed())
    sources = islice(cycle([file.source(key) for key in file.keys]), count)
    with path.open("w", encoding="utf-8") as out:
        out.write(file.source(HEAD))
        for number, source in enumerate(sources, 1):
            out.write("\n  " + re.sub(r' id="[^"]*"', f' id="i{number}"', source, count=1))
        out.write(file.source(TAIL))
    return path


def editable_item() -> str:
    """The last item of the first IGT."""
    file = IndexedFile(seed())
    return str(re.findall(r'<item id="([^"]*)"', file.source(file.keys[0]))[-1])
