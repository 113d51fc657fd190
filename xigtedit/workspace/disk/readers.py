"""Two ways to read one version of a file: from where it lies, or from a copy of our own."""

import os
import stat
import threading
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from xigtedit.errors import Refusal
from xigtedit.workspace.disk.atomic import reason
from xigtedit.workspace.disk.filesystem import has_writer

Read = Callable[[int, int], bytes]
"""The bytes from a start to an end."""


class FileChanged(Refusal):
    """Another program has written the file since it was read, or is writing it."""


class Signature(NamedTuple):
    """A program can set `modified` back, but not `changed`, which a rename moves too."""

    inode: int
    size: int
    modified: int
    changed: int


def _signature(status: os.stat_result) -> Signature:
    changed = status.st_ctime_ns if os.name == "posix" else 0
    return Signature(status.st_ino, status.st_size, status.st_mtime_ns, changed)


def signature_of(path: Path) -> Signature | None:
    try:
        return _signature(path.stat())
    except OSError:
        return None


def _read(file: BinaryIO, start: int, end: int) -> bytes:
    file.seek(start)
    return file.read(end - start)


class WatchedFile:
    """A user's file. It is opened for each read, so that other programs stay free to replace it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with self._open() as file:
            self._signature = _signature(os.fstat(file.fileno()))
        self.size, self.modified = self._signature.size, self._signature.modified / 1e9

    def _open(self) -> BinaryIO:
        try:
            if not stat.S_ISREG(self.path.stat().st_mode):
                raise Refusal(f"{self.path} cannot be read: it is not a regular file")
            return self.path.open("rb")
        except OSError as error:
            raise Refusal(f"{self.path} cannot be read: {reason(error)}") from None

    @contextmanager
    def reading(self, may_be_replaced: bool = False) -> Iterator[Read]:
        """With `may_be_replaced`, the caller sees to what happens after the file is opened."""
        with self._open() as file:
            if may_be_replaced:
                self._verify(file)
            yield lambda start, end: _read(file, start, end)
            if not may_be_replaced:
                self._verify(file)

    def _verify(self, file: BinaryIO) -> None:
        if _signature(os.fstat(file.fileno())) != self._signature:
            raise self.distrust()

    def is_current(self) -> bool:
        return signature_of(self.path) == self._signature

    def distrust(self) -> FileChanged:
        """From now on, the file counts as changed."""
        self._signature = self._signature._replace(size=-1)
        return FileChanged(f"{self.path} has been changed by another program since it was opened")

    def _is_at(self, found: Signature | None) -> bool:
        return found is not None and found[:3] == self._signature[:3]

    def check_unwritten(self, path: Path) -> None:
        """Refuse unless this version lies at a path, and no program has it open for writing."""
        if self._is_at(signature_of(path)) and has_writer(path):
            raise FileChanged(f"another program is still writing {self.path}")
        if not self._is_at(signature_of(path)):
            raise self.distrust()

    def renamed(self, path: Path) -> None:
        self.path = path
        if (found := signature_of(path)) and self._is_at(found):
            self._signature = found


class HeldFile:
    """A copy that nobody else writes. It stays open, and so can be read after it is removed."""

    def __init__(self, path: Path) -> None:
        self.path, self._lock, self.is_sound = path, threading.Lock(), True
        self._file = path.open("rb", buffering=0)
        weakref.finalize(self, self._file.close)
        self._signature = _signature(os.fstat(self._file.fileno()))

    @contextmanager
    def reading(self, may_be_replaced: bool = False) -> Iterator[Read]:
        yield self._read

    def _read(self, start: int, end: int) -> bytes:
        with self._lock:
            data = _read(self._file, start, end)
        if len(data) < end - start:
            raise self.distrust()
        return data

    def is_current(self) -> bool:
        found = signature_of(self.path)
        return self.is_sound and found is not None and found[:2] == self._signature[:2]

    def distrust(self) -> Refusal:
        self.is_sound = False
        return Refusal(f"XigtEdit’s copy {self.path} is damaged; try again")
