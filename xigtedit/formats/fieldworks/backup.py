"""The files in a backup: the project's XML, and the recordings that are linked to it."""

import re
from collections.abc import Iterator
from copy import copy
from functools import lru_cache
from pathlib import PurePosixPath

from xigtedit.errors import Refusal
from xigtedit.formats.archive import ZIP, Unpacker, names_in, opened
from xigtedit.formats.fieldworks.project import Project
from xigtedit.formats.reading import Reading

_CHUNK = 1 << 16
_LINKED = re.compile(r"(?:^|/)(LinkedFiles/.*[^/])$", re.IGNORECASE)


def _projects(data: bytes) -> list[str]:
    """A project's folder that was packed by hand may have older copies further down."""
    names = [n for n in names_in(data) if n.lower().endswith(".fwdata") and "__MACOSX" not in n]
    depth = min((name.count("/") for name in names), default=0)
    return [name for name in names if name.count("/") == depth]


def is_project(reading: Reading) -> bool:
    return bool(_projects(reading.data)) or reading.root == "languageproject"


def project_in(data: bytes) -> Project:
    """The last one is kept, since its texts and its lexicon are read one after the other."""
    project = copy(_last_project(data))
    project.missing = set(project.missing)
    return project


@lru_cache(maxsize=1)
def _last_project(data: bytes) -> Project:
    return Project(_chunks(data))


def _chunks(data: bytes) -> Iterator[bytes]:
    if not data.startswith(ZIP):
        return (data[at : at + _CHUNK] for at in range(0, len(data), _CHUNK))
    archive, names = opened(data), _projects(data)
    if not names:
        raise Refusal("the archive has no FLEx project (.fwdata) in it")
    if names[1:]:
        raise Refusal(f"the archive has several projects: {', '.join(names)}; unpack it first")
    return Unpacker(is_streamed=True).chunks(archive, names[0])


def linked_files(data: bytes) -> dict[str, str]:
    """By their names in the archive, the paths that they had, from the project's folder on.

    A backup has them only if that was asked for when it was made.
    """
    homes = [PurePosixPath(name).stem for name in _projects(data)][:1]
    found = ((name, _LINKED.search(name.replace("\\", "/"))) for name in names_in(data))
    return {name: f"{home}/{own[1]}" for name, own in found if own for home in homes}
