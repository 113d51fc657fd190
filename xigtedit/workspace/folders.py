"""The files that a server may touch: those under the paths it was given, each by a short name."""

import os
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from xigtedit.errors import Refusal
from xigtedit.workspace.atomic import reason, write_atomically
from xigtedit.workspace.index import IndexedFile

SUFFIXES = (".xml", ".xigt")
_IMPORTABLE = (".flextext", ".eaf", ".conllu", ".tbt", ".sfm", ".odin")

# A server started in a home folder must not spend minutes looking through it.
_MOST_ENTRIES = 50_000
_SKIPPED = ("node_modules", "__pycache__", "site-packages")
_UNSAFE_NAME = re.compile(
    r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]|^[. ]|^(con|prn|aux|nul|com\d|lpt\d)\.', re.I
)


class Folders:
    def __init__(self, paths: Sequence[Path], spare: Path) -> None:
        """New files go into the first folder among `paths`, or into `spare` if there is none."""
        for path in paths:
            if not path.exists():
                raise Refusal(f"{path}: there is no such file or folder")
        self._roots = [path.absolute() for path in paths]
        self.home = next((root for root in self._roots if root.is_dir()), spare)
        if self.home not in self._roots:
            self._roots.append(self.home)
        self.files: dict[str, Path] = {}
        self._names: dict[Path, str] = {}
        self.rescan()

    def rescan(self) -> None:
        """A name, once given, stays with its file."""
        found = {}
        for root in self._roots:
            for path in [root] if root.is_file() else files_under(root, SUFFIXES + _IMPORTABLE):
                real = path.resolve()
                if real not in self._names:
                    short = path.name if path == root else path.relative_to(root).as_posix()
                    self._names[real] = self._free_name(short, root)
                found[self._names[real]] = real
        self.files = found

    def _free_name(self, short: str, root: Path) -> str:
        folder = root.parent if root.is_file() else root
        name = short.encode(errors="replace").decode()
        while name in self._names.values():
            name, folder = f"{folder.name or '_'}/{name}", folder.parent
        return name

    def path(self, name: str) -> Path:
        if name not in self.files or self.files[name].resolve() != self.files[name]:
            self.rescan()
        if name not in self.files:
            raise Refusal(f"there is no file {name} here")
        return self.files[name]

    def create(self, name: str, chunks: Iterable[bytes]) -> str:
        """Store a new Xigt file, under a numbered name if this one is taken. Returns its name."""
        name = name.strip()
        if not name or len(name.encode(errors="replace")) > 200 or _UNSAFE_NAME.search(name):
            raise Refusal(f"“{name}” cannot be the name of a file")
        stem, suffix = (
            (Path(name).stem, Path(name).suffix)
            if name.lower().endswith(SUFFIXES)
            else (name, ".xml")
        )
        incoming = self.home / f".{stem}.incoming"
        try:
            self.home.mkdir(parents=True, exist_ok=True)
            write_atomically(incoming, chunks)
            IndexedFile(incoming)
            target, number = self.home / f"{stem}{suffix}", 1
            while os.path.lexists(target):
                number += 1
                target = self.home / f"{stem}-{number}{suffix}"
            incoming.rename(target)
        except Refusal as refusal:
            raise Refusal(str(refusal).replace(str(incoming), name)) from None
        except OSError as error:
            raise Refusal(f"{name} cannot be stored in {self.home}: {reason(error)}") from None
        finally:
            if incoming.exists():
                incoming.unlink()
        self.rescan()
        return self._names.setdefault(target.resolve(), target.name)


def files_under(root: Path, suffixes: tuple[str, ...] = SUFFIXES) -> Iterator[Path]:
    """The files under a folder, nearest first, apart from links that lead out of it."""
    folders, budget, real_root = deque([root]), _MOST_ENTRIES, root.resolve()
    while folders and budget > 0:
        try:
            entries = sorted(os.scandir(folders.popleft()), key=lambda entry: entry.name.lower())
        except OSError:
            continue
        budget -= len(entries)
        for entry in entries:
            path = Path(entry.path)
            if entry.name.startswith(".") or entry.name in _SKIPPED:
                continue
            if entry.is_dir(follow_symlinks=False):
                folders.append(path)
            elif (
                entry.name.lower().endswith(suffixes)
                and path.is_file()
                and path.resolve().is_relative_to(real_root)
            ):
                yield path
