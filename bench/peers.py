"""What the figures are compared with: the `xigt` library, and a plain copy."""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from bench.processes import Memory

_LOAD_AND_DUMP = """
import json, sys, time
from xigt.codecs import xigtxml
start = time.perf_counter()
corpus = xigtxml.load(sys.argv[1])
loaded = time.perf_counter()
xigtxml.dump(sys.argv[2], corpus)
print(json.dumps([loaded - start, time.perf_counter() - loaded]))
"""


class Library(NamedTuple):
    load: float
    dump: float
    memory: float


def xigt_library(path: Path) -> Library:
    copy = path.with_suffix(".dump")
    process = subprocess.Popen(
        [sys.executable, "-c", _LOAD_AND_DUMP, path, copy], stdout=subprocess.PIPE
    )
    memory = Memory(process.pid)
    load, dump = json.loads(process.communicate()[0])
    copy.unlink()
    return Library(load, dump, memory.peak)


def plain_copy(path: Path) -> float:
    copy, start = path.with_suffix(".copy"), time.perf_counter()
    shutil.copyfile(path, copy)
    with copy.open("ab") as file:
        os.fsync(file.fileno())
    seconds = time.perf_counter() - start
    copy.unlink()
    return seconds
