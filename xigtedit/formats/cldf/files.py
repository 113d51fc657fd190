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
from xigtedit.formats.source.saving import Saving, saving_of, table_saving_of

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
        if reading.data.startswith(ZIP):
            name, self.metadata_text = self._from_archive()
            self.metadata, self.saving = parsed(self.metadata_text, name), Saving()
        else:
            name, self.metadata_text = reading.name, reading.text
            self.metadata = parsed(reading.text, "")
            self.saving = saving_of(reading.data, reading.used_encoding)
        name = inner_name(posixpath.basename(name.replace("\\", "/"))) or ""
        self.metadata_name = name if name.lower().endswith(".json") else f"Generic{SUFFIX}"

    def _from_archive(self) -> tuple[str, str]:
        archive = opened(self._reading.data)
        found = {}
        for name in _metadata_names(archive):
            text = self._decoded(self._unpacker.whole(archive, name), name, None)[0]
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
        return chosen, found[chosen]

    def data(self, url: str) -> bytes | None:
        """None if the file is missing, or is said to lie outside the data set's folder."""
        if not (name := inner_name(url)):
            return None
        data = self._beside(name)
        if data is None and (packed := self._beside(f"{name}.zip")):  # as CLDF keeps large tables
            archive = opened(packed)
            data = next((self._unpacker.whole(archive, name) for name in archive.namelist()), None)
        return data

    def text(self, url: str, encoding: str | None = None) -> tuple[str, Saving] | None:
        if (data := self.data(url)) is None:
            return None
        text, encoding = self._decoded(data, inner_name(url) or url, encoding)
        return text, table_saving_of(data, encoding)

    def _decoded(self, data: bytes, name: str, encoding: str | None) -> tuple[str, str]:
        def warn(place: str, message: str) -> None:
            self._reading.warn(f"{name}, {place}", message)

        try:
            return decode(data, self._reading.encoding or encoding, warn)
        except Refusal as refusal:
            raise Refusal(f"{name}: {refusal}") from None


def inner_name(url: str) -> str | None:
    """A file's name within the data set's folder. None if it would lie outside."""
    name = posixpath.normpath(unquote(url).replace("\\", "/"))
    return None if re.search(r"^/|^\.\.?(/|$)|[:\x00-\x1f\ud800-\udfff]", name) else name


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
