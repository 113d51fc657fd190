"""Where in the state folder a file's journal, versions and catalog lie, and whose they are."""

import hashlib
import os
import shutil
import sqlite3
import time
import unicodedata
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

from xigtedit.workspace.disk.filesystem import sync

# The history of a file that is gone, and had no unsaved edits, is kept for so long.
_KEPT_SECONDS = 90 * 24 * 3600


class Summary(NamedTuple):
    """What a journal holds. It lies beside the journal, where it can be read while that is locked,
    and shows when that has been cut short."""

    commits: int
    unsaved: int
    file: Path


def journal_path(state_dir: Path, file: Path) -> Path:
    file = file.resolve()
    digest = hashlib.sha256(os.fsencode(os.path.normcase(file))).hexdigest()
    path = state_dir / "journals" / f"{digest[:32]}.sqlite"
    if path.exists():
        return path
    return next((other for other, s in summaries(state_dir) if is_same_path(s.file, file)), path)


def versions_folder(journal: Path) -> Path:
    return journal.parent.with_name("versions") / journal.stem


def catalog_path(journal: Path) -> Path:
    return journal.parent.with_name("cache") / journal.name


def is_same_path(one: Path, other: Path) -> bool:
    """macOS takes a name in any letter case and Unicode form."""
    spellings = {unicodedata.normalize("NFD", str(path)).casefold() for path in (one, other)}
    with suppress(OSError):
        return one == other or (len(spellings) == 1 and one.samefile(other))
    return False


def write_summary(journal: Path, summary: Summary, is_urgent: bool) -> None:
    """It is written after the journal, so it may be behind it and is never ahead."""
    data = b"%012d %012d %b" % (summary.commits, summary.unsaved, os.fsencode(summary.file))
    flags = os.O_WRONLY | os.O_CREAT | getattr(os, "O_BINARY", 0)
    with (
        suppress(OSError),
        os.fdopen(os.open(_summary_path(journal), flags, 0o600), "wb", 0) as out,
    ):
        out.truncate(out.write(data))
        if is_urgent:
            sync(out.fileno())


def read_summary(journal: Path) -> Summary | None:
    with suppress(OSError, ValueError):
        commits, unsaved, file = _summary_path(journal).read_bytes().split(b" ", 2)
        return Summary(int(commits), int(unsaved), Path(os.fsdecode(file)))
    return None


def _summary_path(journal: Path) -> Path:
    return journal.with_suffix(".summary")


def summaries(state_dir: Path) -> Iterator[tuple[Path, Summary]]:
    """Each journal that there is, or should be."""
    folder = state_dir / "journals"
    for stem in sorted({p.stem for s in ("sqlite", "summary") for p in folder.glob(f"*.{s}")}):
        journal = folder / f"{stem}.sqlite"
        if summary := summary_of(journal):
            yield journal, summary


def summary_of(journal: Path) -> Summary | None:
    """Release 0.1 wrote no summaries, so its journals are looked into."""
    if summary := read_summary(journal):
        return summary
    with suppress(sqlite3.Error, OSError, ValueError):
        if journal.stat().st_size:
            with closing(sqlite3.connect(journal, timeout=0)) as db:
                [(file, count)] = db.execute(
                    "SELECT path, (SELECT count(*) FROM pending) FROM file"
                )
                return Summary(0, count, Path(os.fsdecode(file)))
    return None


def database_files(path: Path) -> list[Path]:
    return [Path(f"{path}{suffix}") for suffix in ("", "-wal", "-shm")]


def remove_journal(journal: Path) -> None:
    for path in (_summary_path(journal), *database_files(journal)):
        with suppress(OSError):
            path.unlink()


def unsaved_files(state_dir: Path) -> list[Path]:
    """The files that have unsaved edits. What is left of files long gone is removed on the way."""
    found = []
    for journal, summary in summaries(state_dir):
        if summary.unsaved:
            found.append(summary.file)
        elif not os.path.lexists(summary.file) and _is_old(journal):
            remove_journal(journal)
    for path in (*state_dir.glob("versions/*"), *state_dir.glob("cache/*")):
        if not (state_dir / "journals" / f"{path.stem}.sqlite").exists() and _is_old(path):
            with suppress(OSError):
                shutil.rmtree(path) if path.is_dir() else path.unlink()
    return found


def _is_old(path: Path) -> bool:
    with suppress(OSError):
        return path.stat().st_mtime < time.time() - _KEPT_SECONDS
    return False
