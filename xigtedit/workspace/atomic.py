"""Replace a file so that it is always the whole old version or the whole new one."""

import os
import secrets
import shutil
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from xigtedit.errors import Refusal

Offload = Callable[[Callable[[], Any]], Any]
"""Runs something that blocks. A server passes one that lets it answer meanwhile."""


def directly(work: Callable[[], Any]) -> Any:
    return work()


def write_atomically(
    path: Path,
    chunks: Iterable[bytes],
    before_rename: Callable[[], None] | None = None,
    scratch_name: str | None = None,
    offload: Offload = directly,
) -> os.stat_result:
    """Write beside the file, sync, and rename over it. A symlink is followed.

    Only one process may use a given `scratch_name`; in return, what a crash leaves under that
    name is cleared away by the next save.
    """
    target = path.resolve()
    scratch = target.with_name(f".{target.name[:100]}.{scratch_name or secrets.token_hex(4)}.tmp")
    try:
        exists = target.exists()
        if exists and not target.is_file():
            raise Refusal(f"{path} cannot be written: it is not a regular file")
        if exists and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
            raise Refusal(f"{path} cannot be written: it is read-only")
        offload(lambda: _write(scratch, chunks, target if exists else None))
        if before_rename:
            before_rename()
        _replace(scratch, target)
        _sync_folder(target.parent)
        return target.stat()
    except OSError as error:
        raise Refusal(f"{path} cannot be written: {reason(error)}") from None
    finally:
        with suppress(OSError):
            scratch.unlink(missing_ok=True)


def _write(path: Path, chunks: Iterable[bytes], like: Path | None) -> None:
    path.unlink(missing_ok=True)
    with path.open("xb") as out:
        if like:
            _copy_permissions(like, path)
        out.writelines(chunks)
        out.flush()
        os.fsync(out.fileno())


def _replace(scratch: Path, target: Path) -> None:
    """Freeing a large file takes long, so the old one is held open and let go of in a thread."""
    old = (
        os.open(target, os.O_RDONLY) if os.name == "posix" and os.access(target, os.R_OK) else None
    )
    try:
        scratch.replace(target)
    finally:
        if old is not None:
            threading.Thread(target=os.close, args=[old], daemon=True).start()


def reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()


def _copy_permissions(source: Path, copy: Path) -> None:
    shutil.copymode(source, copy)
    status = source.stat()
    with suppress(OSError, AttributeError):  # only some users, on some systems, may do this
        os.chown(copy, status.st_uid, status.st_gid)


def _sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder, and does not need to
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
