"""Gather the rows of a table that has one word, or one morpheme, a row."""

import re
from collections.abc import Sequence

from xigtedit.formats.leipzig import ESCAPES
from xigtedit.formats.table.columns import Column
from xigtedit.formats.table.examples import BY_WORD, Cell
from xigtedit.formats.table.notation import BLANK, one_line
from xigtedit.formats.table.sheet import Row
from xigtedit.model.tokens import SEPARATORS, has_letter

Words = Sequence[Sequence[Row]]
"""The rows of each word of a sentence."""

_OF_SENTENCE = re.compile(r"(?i)sent|utt|clause|phrase|record|^(uid|ex|line|ref)(?![a-z])")
_MARKS = tuple(SEPARATORS)


def _place(columns: Sequence[Column], role: str) -> int | None:
    return next((at for at, column in enumerate(columns) if column.role == role), None)


def by_sentence(
    columns: Sequence[Column], body: Sequence[Row]
) -> tuple[Column | None, list[list[Row]]]:
    """The column that tells the sentences apart, and the rows of each, if the table is so."""
    forms = _place(columns, "words")
    if (forms := _place(columns, "morphemes") if forms is None else forms) is None:
        return None, []
    if sum(len("".join(row.cells[forms : forms + 1]).split()) > 1 for row in body) * 10 > len(body):
        return None, []
    rows = [Row(n, [*map(one_line, own), *[""] * (len(columns) - len(own))]) for n, own in body]
    named = [at for at, own in enumerate(columns) if _OF_SENTENCE.search(own.name)]
    free = _place(columns, "translation")
    for key in _place(columns, "id"), *named, _place(columns, "sentence"):
        if key is not None and columns[key].role not in BY_WORD and rows and rows[0].cells[key]:
            groups: list[list[Row]] = []
            for row in rows:
                if not groups or row.cells[key] not in ("", groups[-1][0].cells[key]):
                    groups.append([])
                groups[-1].append(row)
            # In a list of words, each has its own translation, whatever else they share.
            is_list = len(groups) < 2 or (free is not None and _varies(groups, free))
            if len(groups) * 1.5 <= len(rows) and (columns[key].role == "id" or not is_list):
                return columns[key], groups
    return None, []


def _varies(groups: Words, at: int) -> bool:
    counts = [len({row.cells[at] for row in rows} - {""}) for rows in groups if len(rows) > 1]
    return sum(count > 1 for count in counts) * 2 > sum(map(bool, counts))


def has_morpheme_rows(columns: Sequence[Column], body: Sequence[Row]) -> bool:
    """Whether the hyphens stand at the edges of cells, and hardly ever inside."""
    if (at := _place(columns, "morphemes")) is None:
        return False
    cells = (one_line("".join(row.cells[at : at + 1])) for row in body)
    texts = list(filter(has_letter, cells))
    inner = sum(any(mark in text.strip(SEPARATORS) for mark in _MARKS) for text in texts)
    edges = sum(text != text.strip(SEPARATORS) for text in texts)
    return edges * 10 > len(texts) and edges > inner * 5


def by_word(columns: Sequence[Column], rows: Sequence[Row], are_morphemes: bool) -> list[list[Row]]:
    forms, spelled = _place(columns, "morphemes"), _place(columns, "words")
    if not are_morphemes or forms is None:
        return [[row] for row in rows]
    words = [[rows[0]]]
    for row in rows[1:]:
        is_bound = row.cells[forms].startswith(_MARKS) or words[-1][-1].cells[forms].endswith(
            _MARKS
        )
        if spelled is not None:
            word = row.cells[spelled]
            is_bound = not word or (is_bound and word == words[-1][0].cells[spelled])
        if not is_bound:
            words.append([])
        words[-1].append(row)
    return words


def by_level(columns: Sequence[Column], key: Column, sentences: Sequence[Words]) -> list[str]:
    """The columns' roles. What changes from row to row, such as a time, is no sentence's."""
    words = [rows for own in sentences for rows in own]
    whole, roles = [[row for rows in own for row in rows] for own in sentences], []
    for at, column in enumerate(columns):
        is_finer = column.role in ("id", "metadata", "note") and _varies(whole, at)
        finer = "morpheme-field" if is_finer and _varies(words, at) else "word-field"
        roles.append(finer if is_finer else column.role)
    if key.role == "metadata" and "id" not in roles:
        roles[columns.index(key)] = "id"
    return roles


def gathered(columns: Sequence[Column], words: Words) -> dict[Column, Cell]:
    cells: dict[Column, Cell] = {}
    forms = _place(columns, "morphemes") or 0
    for at, column in enumerate(columns):
        if column.role not in BY_WORD:
            cells[column] = _once([row for rows in words for row in rows], at)
        elif column.role in ("words", "word-field"):
            cells[column] = [_once(rows, at) for rows in words]
        else:
            cells[column] = [_joined(rows, at, forms) for rows in words]
    return cells


def _once(rows: Sequence[Row], at: int) -> str:
    return " ".join(dict.fromkeys(row.cells[at] for row in rows if row.cells[at]))


def _joined(rows: Sequence[Row], at: int, forms: int) -> str:
    """The cells of a word's morphemes in Leipzig notation."""
    if len(rows) == 1 or not any(row.cells[at] for row in rows):
        return rows[0].cells[at]
    text, last = "", ""
    for row in rows:
        form = row.cells[forms]
        mark = next((sign for sign in (form[:1], last[-1:]) if sign in _MARKS), "-")
        text += mark * bool(text) + (row.cells[at].strip(SEPARATORS).translate(ESCAPES) or BLANK)
        last = form
    return text
