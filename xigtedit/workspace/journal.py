"""The journal of one file: its unsaved edits and its undo history, in SQLite."""

import hashlib
import os
import sqlite3
import time
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Literal, NamedTuple

from xigtedit.errors import Refusal
from xigtedit.workspace.document import Change, Pending
from xigtedit.workspace.migrations import migrate

MIGRATIONS = (
    """
    CREATE TABLE file (path BLOB NOT NULL);
    CREATE TABLE pending (key TEXT PRIMARY KEY, base BLOB, source BLOB, stands_after TEXT);
    CREATE TABLE steps (
        id INTEGER PRIMARY KEY,
        time REAL NOT NULL,
        label TEXT NOT NULL,
        author TEXT NOT NULL,
        state TEXT NOT NULL CHECK (state IN ('done', 'undone', 'dropped')),
        in_file INTEGER NOT NULL DEFAULT 0
    );
    CREATE INDEX steps_by_state ON steps (state, in_file, id);
    CREATE INDEX steps_by_author ON steps (author, state, id);
    CREATE TABLE changes (
        step INTEGER NOT NULL REFERENCES steps,
        key TEXT NOT NULL,
        before BLOB,
        after BLOB,
        stood_after TEXT,
        stands_after TEXT
    );
    CREATE INDEX changes_by_step ON changes (step);
    CREATE INDEX changes_by_igt ON changes (key, step);
    CREATE TABLE twins (checksum INTEGER NOT NULL, position INTEGER NOT NULL, key TEXT NOT NULL);
    CREATE TABLE requests (id TEXT PRIMARY KEY) WITHOUT ROWID;
    """,
)

State = Literal["done", "undone", "dropped"]
_STEP = "id, label, author, time, state"
_UNSAVED = "(state = 'done' AND in_file = 0) OR (state IN ('undone', 'dropped') AND in_file = 1)"


class Step(NamedTuple):
    """What one undo takes back."""

    id: int
    label: str
    author: str
    time: float
    state: State


def journal_path(state_dir: Path, file: Path) -> Path:
    digest = hashlib.sha256(os.fsencode(os.path.normcase(file.resolve()))).hexdigest()
    return state_dir / "journals" / f"{digest[:32]}.sqlite"


def has_unsaved_edits(state_dir: Path, file: Path) -> bool:
    path = journal_path(state_dir, file)
    if not path.exists():
        return False
    try:
        with closing(sqlite3.connect(path, timeout=0)) as db:
            return db.execute("SELECT 1 FROM pending").fetchone() is not None
    except sqlite3.Error:  # in use or damaged, which opening the file will explain
        return False


def _pack(source: str | None) -> bytes | None:
    return None if source is None else zlib.compress(source.encode("utf-8", "surrogatepass"), 1)


def _unpack(blob: bytes | None) -> str | None:
    return None if blob is None else zlib.decompress(blob).decode("utf-8", "surrogatepass")


class Journal:
    """Holds SQLite's exclusive lock while it is open. The lock dies with the process."""

    def __init__(self, state_dir: Path, file: Path) -> None:
        self._path = journal_path(state_dir, file)
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            self._db = sqlite3.connect(self._path, timeout=0.2, isolation_level=None)
        except (OSError, sqlite3.Error) as error:
            raise Refusal(f"the journal {self._path} cannot be opened: {error}") from None
        try:
            self._prepare(file)
        except (sqlite3.Error, Refusal) as error:
            self._db.close()
            if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
                raise Refusal(
                    f"{file.name} is open in another XigtEdit; close it there first"
                ) from None
            raise Refusal(
                f"the journal of {file.name}, {self._path}, cannot be used: {error}"
            ) from None

    def _prepare(self, file: Path) -> None:
        db = self._db
        db.execute("PRAGMA locking_mode = EXCLUSIVE")
        db.execute("PRAGMA journal_mode = WAL")
        db.execute("PRAGMA synchronous = FULL")
        migrate(db, MIGRATIONS)
        db.execute("BEGIN EXCLUSIVE")
        db.execute(
            "INSERT INTO file SELECT ? WHERE NOT EXISTS (SELECT 1 FROM file)",
            [os.fsencode(file.resolve())],
        )
        db.execute("COMMIT")

    def close(self) -> None:
        self._db.close()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All that is written inside is on disk when this returns, or none of it is."""
        try:
            self._db.execute("BEGIN")
            yield
            self._db.execute("COMMIT")
        except sqlite3.Error as error:
            raise Refusal(f"the journal {self._path} cannot be written: {error}") from None
        finally:
            if self._db.in_transaction:
                self._db.execute("ROLLBACK")

    def pending(self) -> dict[str, Pending]:
        rows = self._db.execute("SELECT key, base, source, stands_after FROM pending")
        return {key: Pending(_unpack(a), _unpack(b), place) for key, a, b, place in rows}

    def update_pending(self, old: Mapping[str, Pending], new: Mapping[str, Pending]) -> None:
        self._db.executemany("DELETE FROM pending WHERE key = ?", [[k] for k in old.keys() - new])
        self._db.executemany(
            "REPLACE INTO pending VALUES (?, ?, ?, ?)",
            (
                (key, _pack(entry.base), _pack(entry.source), entry.stands_after)
                for key, entry in new.items()
                if old.get(key) != entry
            ),
        )
        if not new:
            self.note_saved(self.last_step())

    def replace_pending(self, new: Mapping[str, Pending]) -> None:
        self._db.execute("DELETE FROM pending")
        self.update_pending({}, new)

    def last_step(self) -> int:
        [(last,)] = self._db.execute("SELECT coalesce(max(id), 0) FROM steps")
        return int(last)

    def note_saved(self, last_step: int) -> None:
        self._db.execute(
            f"UPDATE steps SET in_file = (state = 'done') WHERE ({_UNSAVED}) AND id <= ?",
            [last_step],
        )

    def twins(self, checksum: int) -> dict[int, str]:
        return dict(
            self._db.execute("SELECT position, key FROM twins WHERE checksum = ?", [checksum])
        )

    def keep_twins(self, checksum: int, keys: Mapping[int, str]) -> None:
        self._db.execute("DELETE FROM twins")
        self._db.executemany(
            "INSERT INTO twins VALUES (?, ?, ?)", ((checksum, *k) for k in keys.items())
        )

    def add_step(self, label: str, changes: Sequence[Change], author: str = "") -> None:
        self._db.execute(
            "UPDATE steps SET state = 'dropped' WHERE author = ? AND state = 'undone'", [author]
        )
        step = self._db.execute(
            "INSERT INTO steps (time, label, author, state) VALUES (?, ?, ?, 'done')",
            (time.time(), label, author),
        ).lastrowid
        self._db.executemany(
            "INSERT INTO changes VALUES (?, ?, ?, ?, ?, ?)",
            ((step, c.key, _pack(c.before), _pack(c.after), *c[3:]) for c in changes),
        )

    def to_undo(self, author: str = "") -> Step | None:
        return self._step("state = 'done' ORDER BY id DESC", author)

    def to_redo(self, author: str = "") -> Step | None:
        return self._step("state = 'undone' ORDER BY id", author)

    def _step(self, selection: str, author: str) -> Step | None:
        query = f"SELECT {_STEP} FROM steps WHERE author = ? AND {selection} LIMIT 1"
        row = self._db.execute(query, [author]).fetchone()
        return Step(*row) if row else None

    def changes(self, step: Step) -> list[Change]:
        rows = self._db.execute(
            "SELECT key, before, after, stood_after, stands_after FROM changes"
            " WHERE step = ? ORDER BY rowid",
            [step.id],
        )
        return [Change(key, _unpack(a), _unpack(b), *places) for key, a, b, *places in rows]

    def history(self, key: str, older_than: int | None, most: int) -> list[tuple[Step, Change]]:
        """The steps that changed one IGT, the latest first."""
        rows = self._db.execute(
            f"SELECT {_STEP}, before, after FROM changes JOIN steps ON id = step"
            " WHERE key = ? AND step < coalesce(?, step + 1) ORDER BY step DESC LIMIT ?",
            (key, older_than, most),
        )
        return [(Step(*step), Change(key, _unpack(a), _unpack(b))) for *step, a, b in rows]

    def last_predecessor(self, key: str) -> str | None:
        """What an IGT stood after when it was last deleted or moved."""
        query = "SELECT stood_after FROM changes WHERE key = ? AND stood_after IS NOT NULL"
        row = self._db.execute(f"{query} ORDER BY step DESC LIMIT 1", [key]).fetchone()
        return row[0] if row else None

    def days(self) -> list[tuple[str, int, int]]:
        """For the latest days with edits: the date, the ratings given, and the other edits."""
        rows = self._db.execute(
            "SELECT date(time, 'unixepoch', 'localtime'), sum(label = 'Rate'), sum(label != 'Rate')"
            " FROM steps WHERE state = 'done' GROUP BY 1 ORDER BY 1 DESC LIMIT 30"
        )
        return rows.fetchall()[::-1]

    def set_state(self, step: Step, state: State) -> None:
        self._db.execute("UPDATE steps SET state = ? WHERE id = ?", (state, step.id))

    def unsaved_steps(self) -> int:
        [(count,)] = self._db.execute(f"SELECT count(*) FROM steps WHERE {_UNSAVED}")
        return int(count)

    def has_request(self, request: str) -> bool:
        return bool(self._db.execute("SELECT 1 FROM requests WHERE id = ?", [request]).fetchone())

    def add_request(self, request: str) -> None:
        self._db.execute("INSERT OR IGNORE INTO requests VALUES (?)", [request])
