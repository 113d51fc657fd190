"""Start servers as copies of a process that has imported them, which is most of what a start costs.

Each copy runs the real command in a process of its own.
"""

import gc
import json
import os
import signal
import subprocess
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

import psutil

IS_POSSIBLE = sys.platform == "linux"


class Forked(psutil.Process):
    """As much of a `Popen` as the tests need. Its parent is not this process."""

    def kill(self):
        with suppress(psutil.NoSuchProcess):
            super().kill()


def start(arguments):
    """The process, and the first line that it printed."""
    parent = _parent()
    print(json.dumps([arguments, dict(os.environ)]), file=parent.stdin, flush=True)
    pid, line = json.loads(parent.stdout.readline())
    return Forked(pid) if line else None, line


@cache
def _parent():
    """It ends with the tests, since its input does."""
    program = [sys.executable, "-c", "from tests.forking import serve; serve()"]
    root = Path(__file__).parent.parent
    return subprocess.Popen(
        program, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, cwd=root
    )


def serve():
    import xigtedit.glossing.glosser
    import xigtedit.web.server  # noqa: F401
    from xigtedit.cli import main

    gc.freeze()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that a copy that ends is gone at once
    while request := sys.stdin.readline():
        reading, writing = os.pipe()
        if not (pid := os.fork()):
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
            os.dup2(writing, 1)
            sys.argv[1:], environment = json.loads(request)
            os.environ.clear()
            os.environ.update(environment)
            sys.exit(main())
        os.close(writing)
        with os.fdopen(reading) as output:
            print(json.dumps([pid, output.readline()]), flush=True)
