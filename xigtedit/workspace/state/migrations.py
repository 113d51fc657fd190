"""Bring a database that holds users' data up to the present schema."""

import sqlite3
from collections.abc import Sequence

from xigtedit.errors import Refusal


def migrate(db: sqlite3.Connection, migrations: Sequence[str]) -> None:
    """Entry n takes it from version n to n + 1. Released entries never change."""
    [(version,)] = db.execute("PRAGMA user_version")
    if version > len(migrations):
        raise Refusal("a newer XigtEdit wrote it")
    for number, script in enumerate(migrations[version:], version + 1):
        db.executescript(f"BEGIN; {script}; PRAGMA user_version = {number}; COMMIT;")
