"""Find the recording that a link means, among those that may be served."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import takewhile
from pathlib import Path, PurePosixPath

from xigtedit.errors import Refusal
from xigtedit.model.limits import visible
from xigtedit.model.recordings import Link
from xigtedit.workspace.disk.folders import Folders, files_under
from xigtedit.workspace.recordings.kinds import TYPES, is_recording, type_of
from xigtedit.workspace.recordings.links import (
    folded,
    followed,
    is_relative,
    spellings,
    steps,
)


class Recordings:
    """Those in the folders that are served, and beside the files that are served singly.

    It remembers what it has seen, so make one for each request.
    """

    def __init__(self, folders: Folders) -> None:
        self._places = [
            (root.resolve(), True) if root.is_dir() else (root.resolve().parent, False)
            for root in folders.roots
            if root != folders.home or root.is_dir()
        ]
        """Each folder, and whether those inside it count."""

    def id_of(self, path: Path) -> str | None:
        """What a page calls it. None for what is no recording, or lies elsewhere."""
        with suppress(OSError, RuntimeError, ValueError):  # links in a circle, an impossible name
            real = path.resolve()
            for number, (folder, is_deep) in enumerate(self._places):
                if real.is_relative_to(folder) if is_deep else real.parent == folder:
                    inner = real.relative_to(folder)
                    is_hidden = any(part.startswith(".") for part in inner.parts)
                    if not is_hidden and is_recording(real):
                        return visible(f"{number}/{inner.as_posix()}")
        return None

    def path(self, id_: str) -> Path:
        number, _, inner = id_.partition("/")
        for at, (folder, _) in enumerate(self._places):
            if str(at) == number and ".." not in steps(inner) and is_relative(inner):
                if self.id_of(path := folder.joinpath(*steps(inner))) == id_:
                    return path
        # A name that is not UTF-8 is shown otherwise than it is spelled.
        if "\ufffd" in id_ and (own := next((p for p in self.all if self.id_of(p) == id_), None)):
            return own
        raise Refusal(f"there is no recording {inner or id_} here")

    @cached_property
    def all(self) -> list[Path]:
        """By their suffixes alone, the nearest first."""
        found = (
            files_under(folder, tuple(TYPES)) if is_deep else _beside(folder)
            for folder, is_deep in self._places
        )
        return list(dict.fromkeys(path for some in found for path in some))

    def find(self, link: Link, file: Path, source: str = "") -> Iterator[Path]:
        """The recording, and then its copies in other formats.

        `source` is the path that the text had in a folder that was imported.
        """
        if first := next(filter(self.id_of, self._candidates(link, file.parent, source)), None):
            yield first
            others = _same_stem(_beside(first.parent), first.name)
            yield from (path for path in others if path != first and self.id_of(path))

    def _candidates(self, link: Link, folder: Path, source: str) -> Iterator[Path]:
        written = [*spellings(link.relative_url), *spellings(link.url)]
        inner = PurePosixPath(source).parent.parts
        paths = [[*inner, *steps(own)] for own in written if is_relative(own)]
        relative = paths + [steps(own) for own in written if is_relative(own)] * bool(inner)
        yield from filter(None, (followed(folder, path) for path in relative))
        # Only a path inside the folders is looked at, since Windows would fetch //host/share.
        for path in (Path(os.path.normpath(own)) for own in written if not is_relative(own)):
            if any(path.is_relative_to(place) for place, _ in self._places):
                yield path
        paths = [steps(os.path.normpath("/".join(p)).replace(os.sep, "/")) for p in paths]
        paths += [[*inner, steps(own)[-1]] for own in written] + [steps(own) for own in written]
        paths = [path for path in paths if path]
        names = list(dict.fromkeys(path[-1] for path in paths))
        for alike in (_same_name, _same_stem):
            if not inner:
                yield from (path for name in names for path in alike(_beside(folder), name))
        for alike in (_same_name, _same_stem):
            found = [path for name in names for path in alike(self.all, name) if self.id_of(path)]
            yield from _closest(found, paths, folder)


def _beside(folder: Path) -> list[Path]:
    try:
        return sorted(path for path in folder.iterdir() if type_of(path))
    except OSError:
        return []


def _same_name(paths: Iterable[Path], name: str) -> list[Path]:
    wanted = folded(name)
    return [path for path in paths if folded(path.name) == wanted]


def _same_stem(paths: Iterable[Path], name: str) -> list[Path]:
    """Some links have no suffix."""
    stems, order = {folded(PurePosixPath(name).stem), folded(name)}, list(TYPES)
    alike = (path for path in paths if folded(path.stem) in stems)
    return sorted(alike, key=lambda path: order.index(path.suffix.lower()))


def _closest(found: list[Path], written: Sequence[Sequence[str]], folder: Path) -> list[Path]:
    """Those whose folders are most like the link's. None if several are: the user must choose."""

    def likeness(path: Path) -> tuple[int, bool]:
        own = [folded(part) for part in reversed(path.parent.parts)]
        pairs = (zip(own, map(folded, reversed(other[:-1])), strict=False) for other in written)
        shared = max(len(list(takewhile(lambda two: two[0] == two[1], some))) for some in pairs)
        return shared, path.parent == folder

    best = max(map(likeness, found), default=None)
    closest = [path for path in found if likeness(path) == best]
    return closest if len({path.parent for path in closest}) == 1 else []


def relative_url(recording: Path, file: Path) -> str:
    """How a file links to a recording, as ELAN writes it."""
    try:
        path = Path(os.path.relpath(recording, file.parent)).as_posix()
    except ValueError:  # on another drive
        return recording.as_uri()
    return visible(path if path.startswith("../") else f"./{path}")
