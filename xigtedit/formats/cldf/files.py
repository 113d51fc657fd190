"""Get the metadata and the files of a data set, from beside its metadata or from an archive."""

import io
import json
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any
from urllib.parse import unquote

from xigtedit.errors import Refusal
from xigtedit.formats.decoding import decode
from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.reading import Reading

SUFFIX = "-metadata.json"
TERMS = "http://cldf.clld.org/v1.0/terms.rdf#"
MAX_UNPACKED_BYTES = 256 * 1024**2

Json = dict[str, Any]

_ZIP = b"PK\x03\x04"
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError),
    *(RuntimeError, ValueError, OverflowError),
)


_most_unpacked = ContextVar("most_unpacked", default=MAX_UNPACKED_BYTES)


@contextmanager
def unpacking_at_most(count: int | None) -> Iterator[None]:
    """Set another limit on the bytes that the archives of one data set unpack to."""
    token = _most_unpacked.set(count or MAX_UNPACKED_BYTES)
    try:
        yield
    finally:
        _most_unpacked.reset(token)


def detect(reading: Reading) -> int:
    if reading.data.startswith(_ZIP):
        try:
            return CERTAIN if _metadata_names(_archive(reading.data)) else NO
        except Refusal:
            return LIKELY if b"metadata.json" in reading.data else NO
    if reading.root:
        return NO
    if re.search(r'"dc:conformsTo"\s*:\s*"[^"]*cldf\.clld\.org', reading.head):
        return CERTAIN
    return LIKELY if reading.name.lower().endswith(SUFFIX) else NO


def _archive(data: bytes) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(io.BytesIO(data))
    except _DAMAGE:
        raise Refusal("the ZIP archive is damaged; pack or download it again") from None


def _metadata_names(archive: zipfile.ZipFile) -> list[str]:
    """A repository also has a bare metadata.json about itself, which is tried last."""
    names = [
        name
        for name in archive.namelist()
        if name.lower().endswith("metadata.json") and not posixpath.basename(name).startswith(".")
    ]
    return sorted(names, key=lambda name: (not name.lower().endswith(SUFFIX), name.count("/")))


class Files:
    """Nothing is fetched, and nothing is written under a name that the data set chose."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._room = reading, _most_unpacked.get()
        self._beside: Callable[[str], bytes | None] = reading.beside
        self.metadata = (
            self._from_archive() if reading.data.startswith(_ZIP) else parsed(reading.text, "")
        )

    def _from_archive(self) -> Json:
        archive = _archive(self._reading.data)
        found = {}
        for name in _metadata_names(archive):
            text = self._decoded(self._unpacked(archive, name), name, None)
            if "cldf.clld.org" in text:
                found[name] = text
        if not found:
            raise Refusal(f"the archive has no CLDF metadata, a file whose name ends in {SUFFIX}")
        chosen = max(found, key=lambda name: "ExampleTable" in found[name])
        for name in found:
            if name != chosen:
                self._reading.warn(name, f"This data set is not read; {chosen} is.")
        members = {_key(name): name for name in archive.namelist()}

        def beside(name: str) -> bytes | None:
            member = members.get(_key(posixpath.join(posixpath.dirname(_key(chosen)), name)))
            return self._unpacked(archive, member) if member else None

        self._beside = beside
        return parsed(found[chosen], chosen)

    def _unpacked(self, archive: zipfile.ZipFile, name: str) -> bytes:
        # Only with these does the library unpack no more than it is asked for.
        if archive.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise Refusal(f"{name} is packed in an unusual way; unpack the archive first")
        try:
            with archive.open(name) as member:
                data = member.read(self._room + 1)
        except _DAMAGE:
            raise Refusal(f"{name} in the archive is damaged or needs a password") from None
        self._room -= len(data)
        if self._room < 0:
            most = _most_unpacked.get() / 1024**2
            raise Refusal(f"with {name}, the archive unpacks to more than the limit of {most:g} MB")
        return data

    def text(self, url: str, encoding: str | None = None) -> str | None:
        """None if the file is missing, or is said to lie outside the data set's folder."""
        name = posixpath.normpath(unquote(url).replace("\\", "/"))
        if re.search(r"^/|^\.\.(/|$)|[:\x00-\x1f\ud800-\udfff]", name):
            return None
        data = self._beside(name)
        if data is None and (packed := self._beside(f"{name}.zip")):  # as CLDF keeps large tables
            archive = _archive(packed)
            data = next((self._unpacked(archive, member) for member in archive.namelist()), None)
        return None if data is None else self._decoded(data, name, encoding)

    def _decoded(self, data: bytes, name: str, encoding: str | None) -> str:
        def warn(place: str, message: str) -> None:
            self._reading.warn(f"{name}, {place}", message)

        try:
            return decode(data, self._reading.encoding or encoding, warn)[0]
        except Refusal as refusal:
            raise Refusal(f"{name}: {refusal}") from None


def _key(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).casefold()


def parsed(text: str, name: str) -> Json:
    where = f"{name}, " if name else ""
    try:
        value = json.loads(text)
    except json.JSONDecodeError as error:
        raise Refusal(f"{where}line {error.lineno}: this is not valid JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        value = None
    if not isinstance(value, dict):
        raise Refusal(f"{name or 'this'} is not the metadata of a CLDF data set")
    return value
