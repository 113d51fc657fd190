"""The paths of imported files, which come from outside and are written again."""

import re
from collections.abc import Iterable
from itertools import count
from pathlib import PurePosixPath


def relative_path(written: str) -> PurePosixPath:
    """One that leads out of no folder, and that any system takes."""
    parts = re.split(r"[/\\]", re.sub(r'[\x00-\x1f:*?"<>|]', "_", written))
    return PurePosixPath(*[part for part in parts if part.strip(". ")] or ["imported"])


def free_path(path: PurePosixPath, others: Iterable[str]) -> str:
    """Numbered if it is taken, whatever its case."""
    taken = {other.casefold() for other in others}
    paths = (str(path.with_stem(f"{path.stem}-{n}") if n > 1 else path) for n in count(1))
    return next(own for own in paths if own.casefold() not in taken)
