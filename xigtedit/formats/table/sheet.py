"""Cut the text of a table into rows and cells, and keep cells from being taken for formulas."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

DELIMITERS = ",;\t|"

_NAMED = re.compile(r'\s*"?sep=(.)"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)
_FORMULA = re.compile(r"'*[-=+@]")


class Row(NamedTuple):
    line: int
    cells: list[str]


class WrittenRow(NamedTuple):
    """`written` are its cells with their quotation marks."""

    line: int
    cells: list[str]
    written: list[str]


def named_delimiter(text: str) -> tuple[str, str]:
    """What a `sep=` line names, and the text with that line emptied."""
    if found := _NAMED.match(text):
        return found[1], "\n" * found[0].count("\n") + text[found.end() :]
    return "", text


def naming_lines(text: str) -> str:
    """A `sep=` line with those above it, if there is one."""
    return found[0] + "\n" if (found := _NAMED.match(text)) else ""


def rows(
    text: str, delimiter: str, warn: Callable[[str, str], None], width: int = 0, quote: str = '"'
) -> Iterator[Row]:
    return filled(written_rows(text, delimiter, warn, width, quote))


def filled(found: Iterable[WrittenRow]) -> Iterator[Row]:
    return (Row(row.line, row.cells) for row in found if any(map(str.strip, row.cells)))


def written_rows(
    text: str, delimiter: str, warn: Callable[[str, str], None], width: int = 0, quote: str = '"'
) -> Iterator[WrittenRow]:
    """Also those that are empty. `width` is the number of columns, if it is known.

    The `csv` module would drop the marks from `"Run," she said`, and let one that is never closed
    swallow the rows below. Here a quotation mark is text unless it encloses a whole cell.
    """
    d, q = re.escape(delimiter), re.escape(quote)
    plain = re.compile(rf"[^{d}\n]*")
    quoted = re.compile(rf" *+{q}((?:[^{q}]++|{q}{q})*+){q} *(?={d}|\n|\Z)" if quote else "(?!)")
    at, line = 0, 1
    while at < len(text):
        start, cells, written = at, list[str](), list[str]()
        while True:
            found = quoted.match(text, at)
            if found and "\n" in found[1] and _spans_rows(text, found, delimiter, width):
                if delimiter == "\t":  # such files are often written without any quoting
                    found = None
                else:
                    warn(f"line {line}", "A cell seems to hold several rows; check its quotes.")
            if found:
                cells.append(found[1].replace(quote * 2, quote))
            else:
                found = plain.match(text, at)
                assert found
                cells.append(found[0])
            written.append(found[0])
            at = found.end() + 1
            if text[at - 1 : at] != delimiter:
                break
        yield WrittenRow(line, cells, written)
        line += text.count("\n", start, at)


def empty_missing(found: Sequence[WrittenRow]) -> None:
    """R writes NA for an empty cell. In a column of single words, it may be a word."""
    for at in {at for row in found if "NA" in row.written for at in range(len(row.cells))}:
        own = [row for row in found if at < len(row.cells) and row.cells[at]]
        missing = [row for row in own if row.written[at] == "NA"]
        texts = sum(" " in row.cells[at] or row.cells[at] != row.written[at] for row in own)
        for row in missing if texts * 2 >= len(own) - len(missing) else ():
            row.cells[at] = ""


def _spans_rows(text: str, cell: re.Match[str], delimiter: str, width: int) -> bool:
    """Whether each line that a quoted cell touches would be a full row by itself."""
    start, end = text.rfind("\n", 0, cell.start()) + 1, text.find("\n", cell.end())
    lines = text[start : end if end >= 0 else None].split("\n")
    counts = {line.count(delimiter) + 1 for line in lines if line.strip()}
    return width > 1 and counts == {width}


def is_formula(cell: str) -> bool:
    return not cell.startswith("'") and bool(_FORMULA.match(cell))


def guarded(cell: str) -> str:
    return f"'{cell}" if _FORMULA.match(cell) else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
