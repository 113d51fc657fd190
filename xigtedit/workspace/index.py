"""A Xigt file on disk, indexed by bytes so that any IGT can be read without the others."""

import html
import os
import re
import stat
from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import BinaryIO, NamedTuple

from xxhash import xxh3_64

from xigtedit.errors import Refusal
from xigtedit.formats.xigt.frame import frame_split, recognize
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.formats.xigt.scan import extents
from xigtedit.model.igt import Keys
from xigtedit.model.limits import MAX_FILE_BYTES, MAX_IGT_BYTES
from xigtedit.workspace.atomic import Offload, reason, write_atomically

# What stands before the first IGT and after the last is read and changed like an IGT.
HEAD, TAIL = "~head", "~tail"

_CHUNK = 1 << 20
_PLAIN_ID = re.compile(rb'<igt id="([^"&~]*)"')
_ID = re.compile(rb"""\sid\s*=\s*(?:"([^"]*)"|'([^']*)')""")


class FileChanged(Refusal):
    """Another program has written the file since it was indexed."""


class Patch(NamedTuple):
    """Replace bytes `start:end` with `lead` and then `data`, which is the new text of `key`."""

    start: int
    end: int
    data: bytes = b""
    key: str | None = None
    lead: bytes = b""


def _signature(status: os.stat_result) -> tuple[int, ...]:
    # A program can set the time of modification back, but not the time of that change itself.
    changed = status.st_ctime_ns if os.name == "posix" else 0
    return status.st_ino, status.st_size, status.st_mtime_ns, changed


def _checksum(digest: xxh3_64) -> int:
    return digest.intdigest() >> 1  # SQLite's integers are signed


class IndexedFile:
    """The file is opened for each read, so that other programs stay free to replace it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.keys: list[str] = []
        self._starts, self._ends = array("q"), array("q")
        self.checksum = 0
        self._known_line = 0, 1
        with self._open() as file:
            status = os.fstat(file.fileno())
            self._signature, self.size = _signature(status), status.st_size
            if self.size > MAX_FILE_BYTES:
                raise Refusal(f"{path}: the file is larger than the limit of 2 GB")
            try:
                self.encoding = recognize(file.read(4 * _CHUNK))
            except Refusal as refusal:
                raise type(refusal)(f"{path}: {refusal}") from None
            file.seek(0)
            self._scan(file)
        self.positions = dict(zip(self.keys, range(len(self.keys)), strict=True))
        self._frame = self._find_frame()

    def _scan(self, file: BinaryIO) -> None:
        digest = xxh3_64()

        def chunks() -> Iterator[bytes]:
            while chunk := file.read(_CHUNK):
                digest.update(chunk)
                yield self.encoding.narrow(chunk)

        ids, width, codec = [], self.encoding.width, self.encoding.name
        for start, end, tag in extents(chunks()):
            plain = width == 1 and _PLAIN_ID.fullmatch(tag)
            ids.append(plain[1].decode(codec, "replace") if plain else self._id_in(tag, start))
            self._starts.append(start * width)
            self._ends.append(end * width)
        are_keys = all(ids) and len(set(ids)) == len(ids)
        self.keys = ids if are_keys else list(map(Keys().next, ids))
        self.checksum = _checksum(digest)

    def _id_in(self, tag: bytes, start: int) -> str:
        if not (found := _ID.search(tag)) or not found.lastindex:
            return ""
        data, width = found[found.lastindex], self.encoding.width
        if width > 1:
            data = self._read(*((start + at) * width for at in found.span(found.lastindex)))
        id_ = html.unescape(data.decode(self.encoding.name, "replace"))
        return "" if id_.startswith("~") else id_

    def _find_frame(self) -> dict[str, tuple[int, int]]:
        if self.keys:
            return {HEAD: (0, self.lead_start(self.keys[0])), TAIL: (self._ends[-1], self.size)}
        narrow = self.encoding.narrow(self._read(0, min(self.size, MAX_IGT_BYTES)))
        split = frame_split(narrow) * self.encoding.width
        return {HEAD: (0, split), TAIL: (split, self.size)}

    @contextmanager
    def _open(self) -> Iterator[BinaryIO]:
        try:
            if not stat.S_ISREG(self.path.stat().st_mode):
                raise Refusal(f"{self.path} cannot be read: it is not a regular file")
            file = self.path.open("rb")
        except OSError as error:
            raise Refusal(f"{self.path} cannot be read: {reason(error)}") from None
        with file:
            yield file

    def _verify(self, status: os.stat_result) -> None:
        if _signature(status) != self._signature:
            raise self._changed()

    def _changed(self) -> FileChanged:
        return FileChanged(f"{self.path} has been changed by another program since it was opened")

    def is_current(self) -> bool:
        try:
            return _signature(self.path.stat()) == self._signature
        except OSError:
            return False

    def _read(self, start: int, end: int) -> bytes:
        with self._open() as file:
            file.seek(start)
            data = file.read(end - start)
            self._verify(os.fstat(file.fileno()))
        return data

    def __contains__(self, key: str) -> bool:
        return key in self.positions or key in self._frame

    def twins(self) -> dict[int, str]:
        """The keys, by position, of IGTs whose id repeats or is missing.

        A scan numbers these by their order, so after one has moved or gone it would give the
        others keys that the undo history does not know.
        """
        if "~" not in "".join(self.keys):
            return {}
        ids = {key.partition("~")[0] for key in self.keys if "~" in key}
        return {at: key for at, key in enumerate(self.keys) if key.partition("~")[0] in ids}

    def rename(self, keys: Mapping[int, str]) -> None:
        if keys:
            self.keys = [keys.get(at, key) for at, key in enumerate(self.keys)]
            self.positions = {key: at for at, key in enumerate(self.keys)}

    def extent(self, key: str) -> tuple[int, int]:
        if key in self._frame:
            return self._frame[key]
        return self._starts[self.positions[key]], self._ends[self.positions[key]]

    def predecessor(self, key: str) -> str:
        return self.keys[self.positions[key] - 1] if self.positions[key] else HEAD

    def lead_start(self, key: str) -> int:
        """Where the blank space before an IGT begins."""
        start, at, width = (
            self._starts[self.positions[key]],
            self.positions[key],
            self.encoding.width,
        )
        floor = max(self._ends[at - 1] if at else 0, start - 256 * width)
        return floor + len(self.encoding.narrow(self._read(floor, start)).rstrip()) * width

    def lead(self) -> bytes:
        """The line break and indentation that this file has before an IGT."""
        if self.keys:
            blank = self.encoding.decode(self._read(self._frame[HEAD][1], self._starts[0]))
            if found := re.search(r"(\r?\n|\r)[ \t]*\Z", blank):
                return self.encoding.encode(found[0])
        return self.encoding.encode("\r\n  " if "\r\n" in self.source(HEAD) else "\n  ")

    def source(self, key: str) -> str:
        start, end = self.extent(key)
        if end - start > MAX_IGT_BYTES:
            raise Malformed(f"it takes {(end - start) / 1024**2:.1f} MB, and the limit is 5 MB")
        return self.encoding.decode(self._read(start, end))

    def sources(self, keys: Sequence[str]) -> dict[str, str]:
        """`source` for many IGTs at once. One that is too large is empty."""
        found = {}
        with self._open() as file:
            for key in keys:
                start, end = self.extent(key)
                file.seek(start)
                found[key] = self.encoding.decode(
                    file.read(end - start if end - start <= MAX_IGT_BYTES else 0)
                )
            self._verify(os.fstat(file.fileno()))
        return found

    def gaps(self) -> Iterator[tuple[int, str]]:
        """The offset and text of all that stands outside the IGTs, unless it is blank."""
        with self._open() as file:
            for start, end in zip([0, *self._ends], [*self._starts, self.size], strict=True):
                file.seek(start)
                if (
                    text := self.encoding.decode(file.read(min(end - start, MAX_IGT_BYTES)))
                ).strip():
                    yield start, text

    def line_at(self, end: int) -> int:
        """The line that a byte offset is on."""
        start, line = self._known_line if self._known_line[0] <= end else (0, 1)
        for at in range(start, end, _CHUNK):
            narrow = self.encoding.narrow(self._read(at, min(at + _CHUNK, end)))
            line += narrow.count(b"\n") or narrow.count(b"\r")
        self._known_line = end, line
        return line

    def patched(self, patches: Iterable[Patch]) -> Iterator[bytes]:
        """The file's bytes with these patches, which are in order."""
        digest = xxh3_64()
        with self._open() as file:
            self._verify(os.fstat(file.fileno()))
            for patch in chain(patches, [Patch(self.size, self.size)]):
                while chunk := file.read(min(_CHUNK, patch.start - file.tell())):
                    digest.update(chunk)
                    yield chunk
                digest.update(file.read(patch.end - patch.start))
                yield patch.lead + patch.data
        # Coarse clocks can hide a change from the signature, but not from this.
        if _checksum(digest) != self.checksum:
            self._signature = ()
            raise self._changed()

    def rewrite(
        self, patches: Sequence[Patch], order: list[str], scratch_name: str | None, offload: Offload
    ) -> None:
        """Save the patches into the file, after which it holds the IGTs of `order`."""
        digest, extents = xxh3_64(), (self._starts, self._ends)

        def chunks() -> Iterator[bytes]:
            nonlocal extents
            for chunk in self.patched(patches):
                digest.update(chunk)
                yield chunk
            extents = self._extents_after(patches, order)

        status = write_atomically(
            self.path, chunks(), lambda: self._verify(self.path.stat()), scratch_name, offload
        )
        self._starts, self._ends = extents
        if order != self.keys:
            self.keys = order
            self.positions = {key: at for at, key in enumerate(order)}
        self._signature, self.size, self.checksum = (
            _signature(status),
            status.st_size,
            _checksum(digest),
        )
        self._known_line = 0, 1
        self._frame = self._find_frame()

    def _extents_after(
        self, patches: Sequence[Patch], order: list[str]
    ) -> tuple["array[int]", "array[int]"]:
        starts, ends = array("q"), array("q")
        done = shift = 0
        for start, end, data, key, lead in [*patches, Patch(self.size, self.size)]:
            untouched = bisect_right(self._ends, start, done)
            starts.extend(map(shift.__add__, self._starts[done:untouched]))
            ends.extend(map(shift.__add__, self._ends[done:untouched]))
            done = bisect_right(self._ends, end, untouched)
            begins = start + shift + len(lead)
            if key not in (None, HEAD, TAIL):
                starts.append(begins)
                ends.append(begins + len(data))
            shift = begins + len(data) - end
        assert len(starts) == len(order)
        return starts, ends
