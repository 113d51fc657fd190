"""Cut a file into its marked lines."""

import re
from typing import NamedTuple

from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.padding import Row
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import meta

_MARKED = re.compile(r"\s*\\([^\s\\]+)(?:\s|$)")
_PLAIN_MARKER = re.compile(r"[\w@.+-]+")
_LATEX = re.compile(
    r"^[^\S\n]*\\(?:documentclass|begin\{|begingl|gll+\b|glt\b|gla\b.*//|exg?\.|[ab]g\.)", re.M
)


class Entry(NamedTuple):
    """A marker, in small letters, with its text. `is_apart` says that a blank line precedes it."""

    marker: str
    text: str
    number: int
    is_apart: bool

    @property
    def row(self) -> Row:
        return Row.of(self.text, len(self.marker) + 2)

    @property
    def value(self) -> str:
        return " ".join(self.text.split())


def detect(reading: Reading) -> int:
    lines = [line for line in reading.head.split("\n") if line.strip()][:200]
    markers = [m[1].lower() for m in map(_MARKED.match, lines) if m]
    if reading.root or not markers:
        return NO
    if markers[0] == "_sh":
        return CERTAIN
    plain = [marker for marker in markers if _PLAIN_MARKER.fullmatch(marker)]
    return LIKELY if len(plain) * 2 > len(lines) and not _LATEX.search(reading.head) else NO


def entries(reading: Reading) -> list[Entry]:
    """A line without a marker continues the one before. Above all markers, it is a title."""
    found: list[tuple[str, list[str], int, bool]] = []
    pieces: list[str] | None = None
    is_apart = False
    for number, line in enumerate(reading.text.split("\n"), 1):
        if marked := _MARKED.match(line):
            marker, pieces = marked[1].lower(), [line[marked.end() :].rstrip()]
            if marker == "_sh":  # it gives only the program's version and settings
                pieces = None
            else:
                found.append((marker, pieces, number, is_apart))
        elif line.strip() and pieces is None:
            reading.metadata.append(meta("title", line.strip()))
        elif line.strip() and pieces is not None:
            pieces.append(line.strip())
        is_apart = not line.strip()
    return [Entry(m, " ".join(filter(None, texts)), n, apart) for m, texts, n, apart in found]
