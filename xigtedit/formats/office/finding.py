"""Find the examples among the prose and the other tables of a document."""

import re
from collections.abc import Sequence

from xigtedit.formats.office.example import Found, spells
from xigtedit.formats.office.extent import example_at
from xigtedit.formats.office.habits import by_habit
from xigtedit.formats.office.rows import Row
from xigtedit.formats.office.signs import (
    is_glossed,
    is_numbered,
    is_quoted,
    is_reference,
    share_columns,
)
from xigtedit.formats.office.styled import styled_rows
from xigtedit.formats.text.evidence import (
    abbreviations,
    are_alike,
)
from xigtedit.formats.text.examples import language_named

_MOST_ROWS = 8


def examples_in(rows: Sequence[Row]) -> list[Found]:
    found, at = list[Found](), 0
    while at < len(rows):
        if styled := styled_rows(rows, at):
            found.append(Found.of_styled(at, styled))
            at += len(styled)
            continue
        own = None if rows[at].source.is_heading and not rows[at].label else example_at(rows, at)
        if own and _is_example(own, rows, found[-1] if found else None):
            if not own.label and at > (found[-1].end if found else 0):
                _add_title(own, rows[at - 1])
            found.append(own)
            at = own.end
        else:
            # At the end of a long table, an example may follow its last row directly.
            at = max(at + 1, own.end - _MOST_ROWS if own else 0)
    return by_habit(rows, found)


def _add_title(own: Found, above: Row) -> None:
    """Without a number, only what it says shows that a row belongs to the example below."""
    first = own.aligned[0]
    if first.is_apart or above.source.is_heading or not above.filled:
        return
    words = first.line.with_text(" ".join(row.line.text for row in own.aligned[::2]))
    if language_named(above.line) or are_alike(above.line, first.line) or spells(above.line, words):
        own.head, own.label, own.start = [above], above.label, own.start - 1


def _is_example(own: Found, rows: Sequence[Row], last: Found | None) -> bool:
    has_number = is_numbered(own.label)
    is_next = last is not None and last.end == own.start and _follows(last.label, own.label)
    if last and own.label and len(own.aligned) > 1 and share_columns(*own.aligned[:2]):
        is_next |= re.sub(r"\d+", "", own.label) == re.sub(r"\d+", "", last.label)
    if own.aligned:
        shown = zip(own.aligned, own.aligned[1:], strict=False)
        is_evident = (is_glossed(upper, lower) for upper, lower in shown)
        if own.translations:
            is_said = is_quoted(own.translations[0][0]) or has_number or is_next
            return is_said or any(is_evident) or (bool(own.label) and own.aligned[0].is_padded)
        if _is_paradigm(own.aligned):
            return False
        if has_number or is_next:
            return len(own.aligned) == 2 or any(is_evident)
        around = [*rows[max(own.start - 1, 0) : own.start], *rows[own.end : own.end + 1]]
        if any(len(row.filled) > 1 and row.block == own.aligned[0].block for row in around):
            return False  # two rows of some longer table
        is_named = any(row.is_gloss for row in own.aligned)
        return is_named or (any(is_evident) and _is_segmented(own.aligned))
    if rows[own.start].source.is_heading or any(
        row.is_padded and row.is_in_table for row in own.head[1:]
    ):
        return False
    if len(own.head) > 1 and is_reference(own.head[0]):
        return False
    if own.translations:
        # The further words of a list have no numbers of their own.
        is_listed = last is not None and last.end == own.start and not last.aligned
        return bool(own.head) and (bool(own.label) or (is_listed and not own.head[0].is_apart))
    text, following = (
        " ".join(row.line.text.strip() for row in own.head),
        rows[own.end : own.end + 1],
    )
    if has_number and following and following[0].label.strip("().") in ("a", "A:", "Q:", "i"):
        return True  # the heading of its parts
    is_prose = is_reference(rows[own.start]) or text.endswith(":")
    if last and last.aligned and own.label[:1] == "a":
        is_next = False  # a list in the prose after it
    return bool(text) and (has_number or is_next) and not is_prose


def _follows(label: str, following: str) -> bool:
    """Whether the second is a part of the same example, or the next number of the same list."""
    if label and re.match(r"\(?([a-z]|[ivx]+|[A-Z]\d?)['′’]*[.):]", following):
        return True
    numbers = [re.fullmatch(r"(\d+)[.)]", text) for text in (label, following)]
    return bool(numbers[0] and numbers[1] and int(numbers[0][1]) + 1 == int(numbers[1][1]))


def _is_segmented(rows: Sequence[Row]) -> bool:
    marks = [[len(re.findall(r"\w[-=]\w", w)) for w in row.line.text.split()] for row in rows[-2:]]
    has_words = sum(map(str.isdigit, rows[-1].filled)) * 2 < len(rows[-1].filled)
    return len(rows) < 4 and any(marks[0]) and marks[0] == marks[1] and has_words


def _is_paradigm(rows: Sequence[Row]) -> bool:
    """Whether labels head its columns, or stand at the beginning of each of its rows."""
    if abbreviations(rows[0].line) >= max(2, rows[0].count - 1):
        return True
    heads = [row.line.with_text(row.filled[0]) for row in rows[1:]]
    is_headed = all(abbreviations(head) or head.text.isdigit() for head in heads)
    return (len(rows) > 2 and is_headed) or (len(rows) > 4 and len({row.size for row in rows}) == 1)
