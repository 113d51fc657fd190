"""Unpack the files of a ZIP archive, in memory and within a limit on their size."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_FILE_BYTES

ZIP = b"PK\x03\x04"
MAX_UNPACKED_BYTES = 256 * 1024**2

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError),
    *(RuntimeError, ValueError, OverflowError),
)
_most_unpacked = ContextVar[int | None]("most_unpacked", default=None)


@contextmanager
def unpacking_at_most(count: int | None) -> Iterator[None]:
    """Set another limit on the bytes that the archives of one import unpack to."""
    token = _most_unpacked.set(count)
    try:
        yield
    finally:
        _most_unpacked.reset(token)


def opened(data: bytes) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(io.BytesIO(data))
    except _DAMAGE:
        raise Refusal("the ZIP archive is damaged; pack or download it again") from None


def names_in(data: bytes) -> list[str]:
    """No names, if it is no sound archive."""
    try:
        return opened(data).namelist() if data.startswith(ZIP) else []
    except Refusal:
        return []


class Unpacker:
    """Counts all that it unpacks against the limit.

    What `is_streamed` is never in memory as a whole, and may be as large as any file.
    """

    def __init__(self, is_streamed: bool = False) -> None:
        usual = MAX_FILE_BYTES if is_streamed else MAX_UNPACKED_BYTES
        self._most = self._room = _most_unpacked.get() or usual

    def count(self, size: int, name: str) -> None:
        self._room -= size
        if self._room < 0:
            most = self._most / 1024**2
            raise Refusal(f"with {name}, the archive unpacks to more than the limit of {most:g} MB")

    def chunks(self, archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
        # Only with these does the library unpack no more than it is asked for.
        if archive.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise Refusal(f"{name} is packed in an unusual way; unpack the archive first")
        try:
            with archive.open(name) as member:
                while chunk := member.read(1 << 16):
                    self.count(len(chunk), name)
                    yield chunk
        except Refusal:
            raise
        except _DAMAGE:
            raise Refusal(f"{name} in the archive is damaged or needs a password") from None

    def whole(self, archive: zipfile.ZipFile, name: str) -> bytes:
        return b"".join(self.chunks(archive, name))
