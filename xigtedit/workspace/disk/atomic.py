"""Write a file so that it is always the whole old version or the whole new one."""

import os
import re
import secrets
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any

from xigtedit.errors import Refusal
from xigtedit.workspace.disk import filesystem

Offload = Callable[[Callable[[], Any]], Any]
"""Runs something that blocks. A server passes one that lets it answer meanwhile."""

Inspect = Callable[[Path], object]

# The second and third are names that release 0.1 left behind.
_SCRATCH = re.compile(
    r"\..*\.(xigtedit-[0-9a-f]{8}\.tmp|(xml|xigt)\.saving\.tmp|incoming(\.[0-9a-f]{8}\.tmp)?)", re.I
)
# On Windows, a virus scanner or a sync client holds a file for a moment after it has changed.
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.5, 2)


def directly(work: Callable[[], Any]) -> Any:
    return work()


def reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()


def write_atomically(
    path: Path,
    chunks: Iterable[bytes],
    offload: Offload = directly,
    on_written: Inspect | None = None,
    check: Inspect | None = None,
) -> None:
    """Write beside the file, sync, and rename over it. A symlink is followed.

    `on_written` is shown the new file. `check` is shown the old one, and raises to keep it.
    """
    target = path.resolve()
    try:
        exists = target.exists()
        if exists and not target.is_file():
            raise Refusal(f"{path} cannot be written: it is not a regular file")
        if exists and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
            raise Refusal(f"{path} cannot be written: it is read-only")
        with scratch_file(target, chunks, offload, on_written) as scratch:
            for pause in (*_PAUSES, None):
                try:
                    _replace(scratch, target, check)
                    break
                except PermissionError:
                    if pause is None:
                        raise
                    offload(lambda pause=pause: time.sleep(pause))  # type: ignore[misc]
    except OSError as error:
        held = ", or another program has it open" * isinstance(error, PermissionError)
        raise Refusal(f"{path} cannot be written: {reason(error)}{held}") from None


@contextmanager
def scratch_file(
    target: Path,
    chunks: Iterable[bytes],
    offload: Offload = directly,
    on_written: Inspect | None = None,
) -> Iterator[Path]:
    """A hidden file beside the target, safely on disk. It is removed unless it is renamed."""
    scratch = target.with_name(f".{target.name[:50]}.xigtedit-{secrets.token_hex(4)}.tmp")
    try:
        with scratch.open("xb") as out, ThreadPoolExecutor(1) as thread:
            filesystem.lock(out.fileno())
            with suppress(FileNotFoundError):
                filesystem.copy_attributes(target, scratch)
            offload(lambda: out.writelines(chunks))
            out.flush()
            syncing = thread.submit(filesystem.sync, out.fileno())
            if on_written:
                on_written(scratch)
            offload(syncing.result)
        yield scratch
        filesystem.sync_folder(target.parent)
    finally:
        remove_file(scratch)


def _replace(scratch: Path, target: Path, check: Inspect | None) -> None:
    if check:
        check(target)
        # Another program may write between the check and the rename. After a swap its version
        # is still there, to be checked again and put back.
        if filesystem.swap(scratch, target):
            try:
                check(scratch)
            except BaseException:
                filesystem.swap(scratch, target)
                raise
            return
        check(target)
    scratch.replace(target)


def set_aside(path: Path, why: str) -> None:
    """Rename `a.xml` to a free name such as `a-damaged.xml`."""
    names = (f"{path.stem}-{why}{f'-{n}' * (n > 1)}" for n in count(1))
    try:
        path.rename(next(free for free in map(path.with_stem, names) if not os.path.lexists(free)))
    except OSError as error:
        raise Refusal(f"{path} cannot be renamed: {reason(error)}") from None


def remove_file(path: Path) -> None:
    """Freeing a large file takes long, so it is held open and let go of in a thread."""
    with suppress(OSError):
        held = os.open(path, os.O_RDONLY) if os.name == "posix" else None
        try:
            path.unlink()
        finally:
            if held is not None:
                threading.Thread(target=os.close, args=[held], daemon=True).start()


def remove_leftovers(folder: Path) -> None:
    """Remove the hidden files of saves and uploads whose process was killed."""
    with suppress(OSError):
        for path in folder.iterdir():
            if _SCRATCH.fullmatch(path.name) and path.is_file():
                with suppress(OSError):
                    with path.open("rb") as file:
                        is_free = filesystem.lock(file.fileno())
                    if is_free:
                        path.unlink()
