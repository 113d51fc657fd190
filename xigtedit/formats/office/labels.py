"""Take the numbers of examples off their rows, and join each judgment to its word."""

import re
from collections.abc import Sequence
from dataclasses import replace

from xigtedit.formats.office.rows import BARE_NUMBER, Row
from xigtedit.odin.line import Line
from xigtedit.odin.margins import unlabelled

_SPELLED_LABEL = re.compile(
    r"\s*(?:\((?:[A-Z]|[Ee]x\.? ?)(\d[\d.]*[a-z]?)\)"
    r"|(?i:ex\.?|example|ejemplo|exemple|exemplo|beispiel|пример|contoh) ?\(?(\d[\d.]*?[a-z]?)\)?"
    r"(?:[:.](?!\d)|(?=\t|\s*$)))"
)
_YEAR = re.compile(r"\(?(?:19|20)\d\d[a-z]?[.)]+")
_JUDGMENT = re.compile(r"\(?[*?#%]{1,3}\)?")
# One of several translations.
_READING = re.compile(r"\(?(?:i{1,3}|iv)[.)]\s+[*?#]*[‘“'`][^\t]+[’”'][^\t]*")
_PERSON = re.compile(r"\(?[123][spd]?[.)]")


def labelled(rows: Sequence[Row]) -> list[Row]:
    found = list[Row]()
    for at, row in enumerate(rows):
        found.append(_labelled(row, found[-1] if found else None, rows[at + 1 : at + 2]))
    return found


def _labelled(row: Row, above: Row | None, below: Sequence[Row]) -> Row:
    if row.source.role and row.is_in_table:
        return replace(row, cells=["", *row.cells[1:]], label=row.cells[0].strip())
    text = "\t".join(row.cells)
    if found := _SPELLED_LABEL.match(text):
        text = f"({found[1] or found[2]})".rjust(found.end()) + text[found.end() :]
    elif (found := BARE_NUMBER.match(text)) and below and _is_spare(row, above, below[0]):
        rest = text[found.end() :].removeprefix(" " * text.startswith("  ", found.end()))
        text = f"{found[0]}.{rest}"
    end = unlabelled(Line(text, "L", (), ())).indent
    label = " ".join(text[:end].split())
    if _YEAR.fullmatch(label) and text[end - 1 : end] != "\t":
        return row
    if above and _PERSON.fullmatch(label) and not row.is_apart and above.size == row.size:
        if above.label and re.sub(r"\d+", "", above.label) != re.sub(r"\d+", "", label):
            return row  # a gloss such as “1s.”
    cells = (re.sub(r"\S", " ", text[:end]) + text[end:]).split("\t")
    if above and not (above.label or row.is_apart) and _READING.fullmatch(text.strip()):
        label = ""
    first = [at for at, cell in enumerate(cells) if cell.strip()][:2]
    if len(first) == 2 and _JUDGMENT.fullmatch(mark := cells[first[0]].strip()):
        if not (below and below[0].filled[:1] in ([mark], [])):
            cells[first[0]], cells[first[1]] = "", f"{mark} {cells[first[1]].strip()}"
    return replace(row, cells=cells, label=label)


def _is_spare(row: Row, above: Row | None, below: Row) -> bool:
    """Whether the row begins with a number that is no word, since nothing is above or below it."""
    words, first = row.line.text.split(), next(at for at, c in enumerate(row.cells) if c.strip())
    is_own_cell = row.filled[0] == words[0]
    if above and not row.is_apart and len(above.line.text.split()) == len(words):
        if not is_own_cell or "".join(above.cells[first : first + 1]).strip():
            if above.is_padded or not row.is_padded:
                return False
    if is_own_cell and first < len(below.cells) and not below.cells[first].strip():
        return len(below.filled) > 1 or len(row.filled) <= 2
    is_number = words[0][0].isdigit()
    return is_number and (len(words) == 1 or len(words) == len(below.line.text.split()) + 1)
