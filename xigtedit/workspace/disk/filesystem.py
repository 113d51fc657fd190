"""What safe saving needs of the operating system, and each system does in its own way."""

import ctypes
import errno
import os
import shutil
import signal
import sys
from contextlib import suppress
from glob import iglob
from pathlib import Path

if sys.platform != "win32":
    import fcntl

_AT_FDCWD, _SWAP = -100, 2
_COPYFILE_ACL_AND_XATTR = 1 | 4


def sync(descriptor: int) -> None:
    """Return when the data would outlast a power cut. On macOS, fsync stops short of that."""
    if sys.platform != "win32" and hasattr(fcntl, "F_FULLFSYNC"):
        with suppress(OSError):  # network volumes lack it
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


def sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder, and does not need to
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            sync(descriptor)
        finally:
            os.close(descriptor)


def copy_attributes(source: Path, copy: Path) -> None:
    """Permissions; and, as far as this user may, the owner and the extended attributes."""
    status = source.stat()
    with suppress(OSError, AttributeError):
        os.chown(copy, status.st_uid, status.st_gid)
    if sys.platform == "darwin":
        paths = os.fsencode(source), os.fsencode(copy)
        ctypes.CDLL(None).copyfile(*paths, None, _COPYFILE_ACL_AND_XATTR)
    elif sys.platform == "linux":
        with suppress(OSError):
            for name in os.listxattr(source):
                with suppress(OSError):
                    os.setxattr(copy, name, os.getxattr(source, name))
    shutil.copymode(source, copy)


def swap(one: Path, other: Path) -> bool:
    """Give two files each other's names in one step. False where the system cannot."""
    if sys.platform == "win32":
        return False
    system, first, second = ctypes.CDLL(None), os.fsencode(one), os.fsencode(other)
    if hasattr(system, "renameat2"):
        return not system.renameat2(_AT_FDCWD, first, _AT_FDCWD, second, _SWAP)
    return hasattr(system, "renamex_np") and not system.renamex_np(first, second, _SWAP)


def lock(descriptor: int) -> bool:
    """Mark a file as in use until it is closed. False if another process has marked it.

    Windows needs no mark, since it removes no file that is open.
    """
    if sys.platform != "win32":
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return error.errno != errno.EAGAIN
    return True


def has_writer(path: Path) -> bool:
    """Whether a program has the file open for writing. Only Linux tells; Windows itself refuses
    to replace such a file."""
    if sys.platform != "linux":
        return False
    try:
        with path.open("rb") as file:
            # The lease is refused while there is a writer. One who comes during this moment makes
            # the kernel send a signal, which must be a harmless one.
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_UNLCK)
    except OSError as error:
        # Network volumes and other people's files give no lease, so the writer must be found.
        return error.errno in (errno.EAGAIN, errno.EACCES) and _finds_writer(path)
    return False


def _finds_writer(path: Path) -> bool:
    target = path.resolve()
    for link in map(Path, iglob("/proc/[0-9]*/fd/*")):  # noqa: PTH207 (Path.glob stops at errors)
        with suppress(OSError):
            if link.readlink() == target and link.lstat().st_mode & 0o200:
                return True
    return False
