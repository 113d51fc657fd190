"""Name the records that were made in the editor as their file names its own."""

import re
from collections.abc import Sequence
from itertools import chain, count, pairwise
from string import ascii_lowercase

from msgspec import Struct

MADE_UP = re.compile(r"i\d+")
"""The id of an IGT that nobody has named."""


class Naming(Struct, omit_defaults=True):
    """`last` is the file's last name, and `lettered` are those that add a letter to another.

    A file may itself give neighbours the same name, or have names like those that are made up.
    """

    last: str = ""
    lettered: list[str] = []
    has_repeats: bool = False
    has_made_up: bool = False


def naming_of(names: Sequence[str]) -> Naming | None:
    if not (names := [name for name in names if name]):
        return None
    known = set(names)
    return Naming(
        names[-1] * (_next(names[-1]) not in known),
        sorted(name for name in known if name[:-1] in known and name[-1] in ascii_lowercase),
        any(a == b for a, b in pairwise(names)),
        any(map(MADE_UP.fullmatch, known)),
    )


def _next(name: str) -> str:
    """Nothing, if it does not end in a number."""
    found = re.search(r"[0-9]{1,9}$", name)
    return f"{name[: found.start()]}{int(found[0]) + 1:0{len(found[0])}}" if found else ""


class Namer:
    """After 7 comes 7b, or 8 at the end of the file. It is asked in the order of the records."""

    def __init__(self, naming: Naming) -> None:
        self._naming, self._last, self._before = naming, naming.last, ""
        self._taken = set(naming.lettered)

    def name(self, label: str) -> str:
        naming, before = self._naming, self._before
        is_new = not naming.has_made_up and MADE_UP.fullmatch(label)
        if not before or not (is_new or (label == before and not naming.has_repeats)):
            self._before = label or before
            return label
        if is_new and before == self._last and (following := _next(before)):
            self._before = self._last = following
            return following
        ends = chain(ascii_lowercase[1:], (f"z{number}" for number in count(2)))
        name = next(before + end for end in ends if before + end not in self._taken)
        self._taken.add(name)
        return name
