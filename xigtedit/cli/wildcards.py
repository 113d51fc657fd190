"""Expand `*` and `?` in the paths that a command reads, since no shell does so on Windows.

Click would expand every argument, and so turn a query such as `a*` into the names of files.
"""

import glob
import os
from collections.abc import Iterable
from pathlib import Path

import click

from xigtedit.errors import Refusal


def _matches(path: Path) -> list[Path]:
    """What matches nothing stays, for the command to report. Brackets are common in names."""
    if os.path.lexists(path):
        return [path]
    found = glob.glob(str(path).replace("[", "[[]"), recursive=True)  # noqa: PTH207
    return sorted(map(Path, found)) or [path]


def all_matches(_context: object, _parameter: object, paths: Iterable[Path]) -> tuple[Path, ...]:
    return tuple(match for path in paths for match in _matches(path))


def _only_match(_context: object, _parameter: object, path: Path) -> Path:
    if len(found := _matches(path)) > 1:
        raise Refusal(f"{path} stands for {len(found)} files, and this command reads one")
    return found[0]


source_argument = click.argument("source", metavar="IN", type=Path, callback=_only_match)
