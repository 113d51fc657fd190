"""A LIFT file that is being edited, with an index that follows its edits."""

import os
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from msgspec import MsgspecError, Raw, msgpack
from xxhash import xxh3_64_intdigest

from xigtedit.errors import Refusal
from xigtedit.formats.lift.entries import read_entry, write_entry
from xigtedit.formats.lift.outline import read_outline
from xigtedit.formats.xigt.markup import Malformed, parse
from xigtedit.lexicon.entry import Entry
from xigtedit.lexicon.index import Index, Terms, terms_of
from xigtedit.lexicon.revision import Revision
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.model.wording import quote
from xigtedit.workspace.commands.base import reframed
from xigtedit.workspace.disk.index import HEAD, TAIL
from xigtedit.workspace.disk.kinds import LIFT
from xigtedit.workspace.document import Batch, Change
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.state.layout import catalog_path
from xigtedit.workspace.workers import Workers

# So many entries are indexed without a pause for other requests.
_AT_ONCE = 200
_OUTLINES = msgpack.Decoder(tuple[Entry | None, Terms | None])
# The cache's suffix. Change it whenever an outline would come out differently.
_CACHE = ".outlines2"


def _outline(source: str) -> Entry | None:
    try:
        return read_outline(source)
    except Malformed:
        return None


def _packed_outlines(batch: Batch) -> list[tuple[int, bytes]]:
    found = ((_checksum(source), _outline(source)) for _, source in batch)
    return [(checksum, msgpack.encode((e, e and terms_of(e)))) for checksum, e in found]


def _checksum(source: str) -> int:
    return xxh3_64_intdigest(source.encode(errors="surrogatepass"))


class OpenLexicon(OpenFile):
    """`index` has all entries that can be read once `is_indexed`, which `indexed` waits for."""

    kind = LIFT

    def __init__(self, name: str, path: Path, state_dir: Path) -> None:
        self.name, self.index = name, Index()
        self.begun_for = ""
        """The tag of the language, for as long as there are no entries to tell it."""
        self._stale: dict[str, None] = {}
        self._is_indexing = False
        super().__init__(path, state_dir)
        self._touch(None)

    @property
    def is_indexed(self) -> bool:
        return not (self._stale or self._is_indexing)

    @property
    def is_writable(self) -> bool:
        """Whether an edit could be saved."""
        path = self.path.parent if self.is_new else self.path
        with suppress(OSError):
            return (
                not self.trouble and bool(path.stat().st_mode & 0o222) and os.access(path, os.W_OK)
            )
        return False

    def _touch(self, keys: Iterable[str] | None) -> None:
        keys = [*self.index.entries, *self.document.order] if keys is None else keys
        self._stale.update(dict.fromkeys(key for key in keys if key not in (HEAD, TAIL)))
        if len(self._stale) <= _AT_ONCE and not self._is_indexing:
            with suppress(Refusal):  # the file has changed, and will be read again
                sources = dict(self.document.batch(list(self._stale)))
                for key in self._stale:
                    self.index.put(key, _outline(sources[key]) if key in sources else None)
                self._stale = {}

    def indexed(self, workers: Workers) -> Index:
        """Bring the index up to date, with pauses in which other requests are answered."""
        while self._is_indexing:
            workers.offload(lambda: time.sleep(0.01))
        if not self._stale:
            return self.index
        self._is_indexing = True
        try:
            cached, used = workers.offload(self._cached), dict[int, Raw]()
            while self._stale:
                self._index(cached, used, workers)
        finally:
            self._is_indexing = False
        self._advance()
        if not used.keys() <= cached.keys():
            is_whole = len(used) >= len(self.index.entries)
            workers.offload(lambda: self._store(used if is_whole else cached | used))
        return self.index

    def _index(self, cached: dict[int, Raw], used: dict[int, Raw], workers: Workers) -> None:
        """An entry that is edited meanwhile becomes stale again."""
        keys, self._stale, unknown = list(self._stale), {}, []
        try:
            for at in range(0, len(keys), _AT_ONCE):
                sources = dict(self.document.batch(some := keys[at : at + _AT_ONCE]))
                for key in some:
                    if key not in sources:
                        self.index.put(key, None)
                    elif not self._take(key, checksum := _checksum(sources[key]), cached, used):
                        cached.pop(checksum, None)
                        unknown.append(key)
                workers.offload(lambda: None)
            for batch, found in workers.map(_packed_outlines, self.document, unknown):
                for (key, _), (checksum, packed) in zip(batch, found, strict=True):
                    self._take(key, checksum, {checksum: Raw(packed)}, used)
        except BaseException:
            self._stale.update(dict.fromkeys(keys))
            raise

    def _take(self, key: str, checksum: int, packed: dict[int, Raw], used: dict[int, Raw]) -> bool:
        try:
            self.index.put(key, *_OUTLINES.decode(packed[checksum]))
        except (KeyError, MsgspecError, UnicodeError):
            return False
        used[checksum] = packed[checksum]
        return True

    def _cached(self) -> dict[int, Raw]:
        """Outlines by the checksum of their entry's source. The first bytes check the rest."""
        with suppress(OSError, MsgspecError):
            data = memoryview(catalog_path(self.journal.path).with_suffix(_CACHE).read_bytes())
            if int.from_bytes(data[:8]) == xxh3_64_intdigest(data[8:]):
                return msgpack.decode(data[8:], type=dict[int, Raw])
        return {}

    def _store(self, outlines: dict[int, Raw]) -> None:
        path, data = catalog_path(self.journal.path).with_suffix(_CACHE), msgpack.encode(outlines)
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            path.write_bytes(xxh3_64_intdigest(data).to_bytes(8) + data)

    def entry(self, key: str) -> Entry:
        """All of it, where the index has an outline."""
        if key in (HEAD, TAIL) or key not in self.document:
            raise Refusal(f"this entry is no longer in {self.path.name}")
        try:
            return read_entry(self.document.source(key))
        except Malformed as error:
            line = self.document.line_of(key) + error.line - 1
            raise Refusal(f"{self.path.name}, line {line}: {error.cause}") from None

    def revision(self) -> Revision:
        assert not self._stale
        return Revision(self.index, self.entry, self.document.known, self.begun_for)

    def changes(self, revision: Revision) -> list[Change]:
        """What a revision comes to. New entries go to the end."""
        revision.number_homographs()
        document, changes, gone = self.document, list[Change](), list[str]()
        last = next((k for k in reversed(document.order) if revision.entries.get(k, True)), HEAD)
        lead = document.file.encoding.decode(document.file.lead())
        for key, entry in revision.entries.items():
            if not entry:
                gone += [key] * (key in document)
            elif key not in document:
                changes.append(Change(key, None, _written(entry, lead), None, last))
                last = key
            elif (after := _written(entry, lead)) != (before := document.source(key)):
                changes.append(Change(key, before, after))
        # From the last to the first, so that undo finds each one's predecessor.
        gone.sort(key=document.position, reverse=True)
        changes[:0] = (Change(k, document.source(k), None, document.predecessor(k)) for k in gone)
        return [*reframed(document), *changes] if changes and not document.order else changes


def _written(entry: Entry, lead: str) -> str:
    try:
        parse(source := write_entry(entry, lead))
    except Malformed as error:
        raise Refusal(f"in the entry {quote(entry.headword)}, {error.cause}") from None
    if len(source.encode()) > MAX_IGT_BYTES:
        raise Refusal(f"the entry {quote(entry.headword)} would be larger than the limit of 5 MB")
    return source
