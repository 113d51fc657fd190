"""Read and write lines that are padded into columns, whether in bytes, characters or width."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple

Measure = Callable[[str], int]


def in_bytes(text: str) -> int:
    return len(text.encode(errors="replace"))


def in_width(text: str) -> int:
    """As a terminal shows it: marks take no column, and wide letters two."""
    if text.isascii():
        return len(text)
    return sum(
        1 + (unicodedata.east_asian_width(char) in "WF")
        for char in text
        if unicodedata.category(char) not in ("Mn", "Me", "Cf")
    )


class Token(NamedTuple):
    text: str
    start: int


class Row(NamedTuple):
    """`margin` is the width of what stood before the line, such as a marker."""

    line: str
    tokens: list[Token]
    margin: int = 0

    @classmethod
    def of(cls, line: str, margin: int = 0) -> "Row":
        return cls(line, [Token(m[0], m.start()) for m in re.finditer(r"\S+", line)], margin)

    @property
    def texts(self) -> list[str]:
        return [token.text for token in self.tokens]

    @property
    def is_padded(self) -> bool:
        return re.search(r"\s\s|\t", self.line.rstrip()) is not None

    def spans(self, measure: Measure, margin: int = 0) -> list[tuple[int, int]]:
        spans, column, cursor = [], margin, 0
        for text, start in self.tokens:
            for char in self.line[cursor:start]:
                column += 8 - column % 8 if char == "\t" else 1
            spans.append((column, column := column + measure(text)))
            cursor = start + len(text)
        return spans


def by_columns(above: Row, row: Row) -> list[list[int]] | None:
    """Which tokens stand under each token above, if some way of counting makes clean columns."""
    if not above.tokens:
        return None

    def fit(cells: list[list[int]]) -> tuple[int, int]:
        """A column is best filled, and hardly begins with a suffix unless its head does."""
        pairs = [(a, row.tokens[own[0]]) for a, own in zip(above.tokens, cells, strict=True) if own]
        return len(pairs), -sum(b.text[0] in "-=" and a.text[0] not in "-=" for a, b in pairs)

    fits = [cells for cells in _readings(above, row) if cells]
    return max(fits, key=fit) if len(fits) > 1 else next(iter(fits), None)


def _readings(above: Row, row: Row) -> Iterator[list[list[int]] | None]:
    if "\t" in above.line and "\t" in row.line:
        yield _by_tabs(above, row)
    is_plain = above.line.isascii() and row.line.isascii()
    for upper, lower in dict.fromkeys([(0, 0), (above.margin, row.margin)]):
        for measure in (len,) if is_plain else (in_bytes, len, in_width):
            yield _cells([a for a, _ in above.spans(measure, upper)], row.spans(measure, lower))


def _by_tabs(above: Row, row: Row) -> list[list[int]] | None:
    """As in a spreadsheet, where a head also has the columns after it that have none."""
    found, numbers = list[list[int]](), iter(range(len(row.tokens)))
    starts = {token.start for token in row.tokens}
    heads, at = above.line.split("\t"), 0
    for head, cell in zip_longest(heads, row.line.split("\t"), fillvalue=""):
        own = [next(numbers) for place in range(at, at + len(cell)) if place in starts]
        at += len(cell) + 1
        if len(head.split()) > 1 + head.startswith(("- ", "= ")):
            return None
        if head.strip():
            found.append(own)
        elif own and not (found and found[-1]):
            return None
        elif own:
            found[-1] += own
    return found if len(found) == len(above.tokens) else None


def _cells(starts: list[int], spans: list[tuple[int, int]]) -> list[list[int]] | None:
    cells: list[list[int]] = [[] for _ in starts]
    for number, (start, end) in enumerate(spans):
        at = bisect_right(starts, start) - 1
        if at < 0 or (not cells[at] and start != starts[at]):
            return None
        if at + 1 < len(starts) and end > starts[at + 1]:
            return None
        cells[at].append(number)
    return cells


def letters(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFD", text.casefold())))


def likeness(one: str, other: str) -> float:
    """From 0 to 1: how nearly two texts are spelled alike."""
    return SequenceMatcher(None, letters(one[:400])[:120], letters(other[:400])[:120]).ratio()


def bundles(
    columns: Sequence[Sequence[str]], measure: Measure, gap: int, limit: int
) -> Iterator[list[str]]:
    """Columns of cells as groups of padded lines, each group as wide as `limit` allows."""
    lines, used = list[str](), 0
    for column in columns:
        width = max(map(measure, column))
        if lines and used + width > limit:
            yield [line.rstrip() for line in lines]
            lines, used = [], 0
        cells = [padded(cell, width + gap, measure) for cell in column]
        lines = [a + b for a, b in zip(lines or [""] * len(cells), cells, strict=True)]
        used += width + gap
    if lines:
        yield [line.rstrip() for line in lines]


def padded(text: str, width: int, measure: Measure) -> str:
    return text + " " * (width - measure(text))
