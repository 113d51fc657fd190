"""The tables of Markdown: with bars, with a grid, with columns of dashes, or in HTML."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile, zip_longest

_RULE = re.compile(r"[\s|:+=-]*[-=][\s|:+=-]*$")
_GRID_RULE = re.compile(r"\s*\+[-=:][-=:+]*\+\s*$")
_DASHES = re.compile(r"\s*-{2,}(?: +-{2,})+\s*$")
_HTML_CELL = re.compile(r"<t[dh]\b([^<>]*)>(.*?)(?=</?t[dh]\b|\Z)", re.DOTALL | re.IGNORECASE)
_MOST_SPANNED = 64

Rows = list[tuple[int, list[str]]]
"""The cells of each row, after the number of its last line. A rule has none."""


def table_at(lines: Sequence[str], at: int) -> Rows:
    """Nothing, if none begins in the line of this index."""
    line, below = lines[at], "".join(lines[at + 1 : at + 2])
    rest = ((number + 1, lines[number]) for number in range(at, len(lines)))
    if line.lstrip().lower().startswith("<table"):
        return _in_html(rest)
    if _GRID_RULE.match(line):
        return _in_grid(takewhile(lambda own: own[1].lstrip().startswith(("|", "+")), rest))
    if "|" in line and "|" in below and _RULE.match(below):
        own = takewhile(lambda own: "|" in own[1], rest)
        return [(number, [] if _RULE.match(text) else _cells(text)) for number, text in own]
    if rule := next(filter(_DASHES.match, (line, below) if line.strip() else ()), None):
        starts = [0, *[dashes.start() for dashes in re.finditer("-+", rule)][1:]]
        own = takewhile(lambda own: own[1].strip(), rest)
        return [(number, [] if _RULE.match(text) else _cut(text, starts)) for number, text in own]
    return []


def _cells(line: str) -> list[str]:
    inner = line.strip().removeprefix("|").removesuffix("|")
    return [cell.strip() for cell in re.split(r"(?<!\\)\|", inner)]


def _cut(line: str, starts: Sequence[int]) -> list[str]:
    """Each word is in the column where its middle is, as letters are not all of one width."""
    cells = [""] * len(starts)
    for word in re.finditer(r"\S+", line):
        cells[sum(start * 2 <= sum(word.span()) for start in starts) - 1] += f" {word[0]}"
    return [cell.strip() for cell in cells]


def _in_grid(lines: Iterator[tuple[int, str]]) -> Rows:
    """The lines between two rules are one row, and those of a cell one paragraph."""
    rows, held = Rows(), list[list[str]]()
    for number, line in lines:
        if not _GRID_RULE.match(line):
            held.append(_cells(line))
            continue
        columns = zip_longest(*held, fillvalue="")
        rows.append((number, [_joined(column) for column in columns]))
        held = []
    return rows if any(cells for _, cells in rows) else []


def _joined(lines: Sequence[str]) -> str:
    return " ".join(re.sub(r"\\$", "<br>", line) for line in lines).strip()


def _in_html(lines: Iterator[tuple[int, str]]) -> Rows:
    """A cell that spans several leaves the others empty."""
    taken = []
    for number, line in lines:  # noqa: B007
        taken.append(line.strip())
        if "</table" in line.lower():
            break
    rows, covered = Rows(), set[tuple[int, int]]()
    text = re.sub(r"(?i)</t(?:r|able|body|head)>", "", " ".join(taken))
    for y, row in enumerate(re.split(r"(?i)<tr\b[^<>]*>", text)[1:]):
        cells = list[str]()
        for given, content in _HTML_CELL.findall(row):
            while (y, len(cells)) in covered:
                cells.append("")
            width, height = (_span(given, name) for name in ("colspan", "rowspan"))
            covered |= {(y + a, len(cells) + b) for a in range(1, height) for b in range(width)}
            cells += [re.sub(r"</p>\s*<p>", "<br>", content.strip()), *[""] * (width - 1)]
        rows.append((number, cells))
    return rows or [(number, [])]


def _span(attributes: str, name: str) -> int:
    found = re.search(rf"(?i){name}\W+(\d{{1,3}})", attributes)
    return min(max(1, int(found[1])), _MOST_SPANNED) if found else 1
