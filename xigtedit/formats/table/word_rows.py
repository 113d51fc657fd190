"""Gather the rows of a table that has one word, or one morpheme, a row."""

import re
from collections.abc import Sequence
from itertools import pairwise

from xigtedit.formats.evidence.line import is_running_text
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
_SAMPLED = 2000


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
    rows = _full(columns, body)
    named = [at for at, own in enumerate(columns) if _OF_SENTENCE.search(own.name)]
    free = _place(columns, "translation")
    for key in _place(columns, "id"), *named, _place(columns, "sentence"):
        if key is not None and columns[key].role not in BY_WORD and rows and rows[0].cells[key]:
            groups = _grouped(rows, key)
            # In a list of words, each has its own translation, whatever else they share.
            is_list = len(groups) < 2 or (free is not None and varies(groups, free))
            if len(groups) * 1.5 <= len(rows) and (columns[key].role == "id" or not is_list):
                return columns[key], groups
    return None, []


def runs(columns: Sequence[Column], body: Sequence[Row]) -> list[list[Row]]:
    """The rows of each of the first sentences, if that much shows before any role is known."""
    named = [at for at, own in enumerate(columns) if _OF_SENTENCE.search(own.name)]
    rows = _full(columns, body[:_SAMPLED]) if named else []
    for key in named:
        groups = _grouped(rows, key)
        if len(groups) > 1 and len(groups) * 2 <= len(rows):
            changing = [at for at in range(len(columns)) if varies(groups, at)]
            texts = ([row.cells[at] for row in rows if row.cells[at]] for at in changing)
            is_list = any(columns[at].role == "translation" for at in changing)
            if changing and not is_list and not any(map(is_running_text, texts)):
                return groups
    return []


def _full(columns: Sequence[Column], body: Sequence[Row]) -> list[Row]:
    return [Row(n, [*map(one_line, own), *[""] * (len(columns) - len(own))]) for n, own in body]


def _grouped(rows: Sequence[Row], key: int) -> list[list[Row]]:
    groups: list[list[Row]] = []
    for row in rows:
        if not groups or row.cells[key] not in ("", groups[-1][0].cells[key]):
            groups.append([])
        groups[-1].append(row)
    return groups


def varies(groups: Words, at: int) -> bool:
    counts = [len({row.cells[at] for row in rows} - {""}) for rows in groups if len(rows) > 1]
    return sum(count > 1 for count in counts) * 2 > sum(map(bool, counts))


def has_morpheme_rows(columns: Sequence[Column], body: Sequence[Row]) -> bool:
    """Whether the hyphens stand at the edges of cells, and hardly ever inside, or words repeat."""
    if (at := _place(columns, "morphemes")) is None:
        return False
    cells = (one_line("".join(row.cells[at : at + 1])) for row in body)
    texts = list(filter(has_letter, cells))
    inner = sum(any(mark in text.strip(SEPARATORS) for mark in _MARKS) for text in texts)
    edges = sum(text != text.strip(SEPARATORS) for text in texts)
    return (edges * 10 > len(texts) and edges > inner * 5) or _repeats_words(columns, body, at)


def _repeats_words(columns: Sequence[Column], body: Sequence[Row], forms: int) -> bool:
    """Whether a word often stands again in the next row, beside another morpheme."""
    if (spelled := _place(columns, "words")) is None:
        return False
    cells = [(row.cells[spelled], row.cells[forms]) for row in _full(columns, body[:_SAMPLED])]
    return sum(a[0] == b[0] != "" and a[1] != b[1] for a, b in pairwise(cells)) * 10 > len(cells)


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
            word, first = row.cells[spelled], words[-1][0].cells
            # A word that is said twice begins anew with the same morpheme.
            goes_on = is_bound or row.cells[forms] != first[forms]
            is_bound = not word or (goes_on and word == first[spelled])
        if not is_bound:
            words.append([])
        words[-1].append(row)
    return words


def by_level(columns: Sequence[Column], key: Column, sentences: Sequence[Words]) -> list[str]:
    """The columns' roles. What changes from row to row, such as a time, is no sentence's."""
    words = [rows for own in sentences for rows in own]
    whole, roles = [[row for rows in own for row in rows] for own in sentences], []
    for at, column in enumerate(columns):
        is_finer = column.role in ("id", "metadata", "note") and varies(whole, at)
        finer = "morpheme-field" if is_finer and varies(words, at) else "word-field"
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
