"""Get the metadata and the files of a data set, from beside its metadata or from an archive."""

import json
import posixpath
import re
import zipfile
from collections.abc import Callable
from typing import Any
from urllib.parse import unquote

from xigtedit.errors import Refusal
from xigtedit.formats.archive import ZIP, Unpacker, opened
from xigtedit.formats.decoding import decode
from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.reading import Reading

SUFFIX = "-metadata.json"
TERMS = "http://cldf.clld.org/v1.0/terms.rdf#"

Json = dict[str, Any]


def detect(reading: Reading) -> int:
    if reading.data.startswith(ZIP):
        try:
            return CERTAIN if _metadata_names(opened(reading.data)) else NO
        except Refusal:
            return LIKELY if b"metadata.json" in reading.data else NO
    if reading.root:
        return NO
    if re.search(r'"dc:conformsTo"\s*:\s*"[^"]*cldf\.clld\.org', reading.head):
        return CERTAIN
    return LIKELY if reading.name.lower().endswith(SUFFIX) else NO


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
        self._reading, self._unpacker = reading, Unpacker()
        self._beside: Callable[[str], bytes | None] = reading.beside
        self.metadata = (
            self._from_archive() if reading.data.startswith(ZIP) else parsed(reading.text, "")
        )

    def _from_archive(self) -> Json:
        archive = opened(self._reading.data)
        found = {}
        for name in _metadata_names(archive):
            text = self._decoded(self._unpacker.whole(archive, name), name, None)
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
            return self._unpacker.whole(archive, member) if member else None

        self._beside = beside
        return parsed(found[chosen], chosen)

    def text(self, url: str, encoding: str | None = None) -> str | None:
        """None if the file is missing, or is said to lie outside the data set's folder."""
        name = posixpath.normpath(unquote(url).replace("\\", "/"))
        if re.search(r"^/|^\.\.(/|$)|[:\x00-\x1f\ud800-\udfff]", name):
            return None
        data = self._beside(name)
        if data is None and (packed := self._beside(f"{name}.zip")):  # as CLDF keeps large tables
            archive = opened(packed)
            data = next(
                (self._unpacker.whole(archive, member) for member in archive.namelist()), None
            )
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
