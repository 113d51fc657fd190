"""Read the rows that are left over by the way in which the document sets its other examples."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import takewhile

from xigtedit.formats.office.example import Found
from xigtedit.formats.office.rows import Row
from xigtedit.formats.office.signs import is_caption, is_quoted, is_remark, is_sentence
from xigtedit.formats.text.evidence import are_prose

_MOST_FURTHER_ROWS = 3
_LONGEST_NOTE = 300


def by_habit(rows: Sequence[Row], found: list[Found]) -> list[Found]:
    """With the examples that show no signs of their own, and the further lines of all."""
    glossed = [own for own in found if own.aligned]
    if glossed and sum(own.end - own.start for own in glossed) * 3 > len(rows):
        found = sorted([*found, *_set_alike(rows, found, glossed)], key=lambda own: own.start)
    _without_prose(rows, found)
    _add_further_rows(rows, found)
    _add_names(rows, found)
    return found


def gaps(rows: Sequence[Row], found: Sequence[Found]) -> Iterator[range]:
    """The rows before each example, and those after the last."""
    starts = [0, *(own.end for own in found)]
    return map(range, starts, [*(own.start for own in found), len(rows)])


def _set_alike(rows: Sequence[Row], found: list[Found], glossed: list[Found]) -> Iterator[Found]:
    shapes = Counter(
        (bool(own.label), len(own.head), len(own.aligned), own.end - own.start) for own in glossed
    )
    (is_labelled, top, height, size), _ = shapes.most_common(1)[0]
    for gap in gaps(rows, found):
        at = gap.start
        while at + size <= gap.stop:
            own = rows[at : at + size]
            aligned = list(own[top : top + height])
            is_begun = at == gap.start or own[0].is_apart or bool(own[0].label)
            is_begun |= not (gap.stop - at) % size
            is_whole = not any(row.is_apart or row.label for row in own[1:])
            is_whole &= not any(row.source.is_heading or row.is_in_table for row in own)
            is_even = len({row.size for row in aligned}) == 1
            is_alike = is_begun and is_whole and is_even and bool(own[0].label) == is_labelled
            if is_alike and not are_prose(aligned[0].line, aligned[-1].line):
                below = [[row.line] for row in own[top + height :] if row.filled]
                yield Found(at, at + size, own[0].label, list(own[:top]), aligned, below)
                at += size
            else:
                at += 1


def _without_prose(rows: Sequence[Row], found: list[Found]) -> None:
    """Where a paper quotes translations, a plain line at the margin is rather prose: a note."""
    translated = [own for own in found if own.translations]
    plain = [own for own in translated if not is_quoted(own.translations[0][0])]
    is_paper = sum(map(bool, gaps(rows, found))) * 3 > len(found)
    for own in plain if is_paper and len(plain) * 3 <= len(translated) else ():
        last = rows[own.end - 1]
        is_alone = len(own.translations) == 1 and not own.remarks and not last.is_in_table
        is_own_block = last.block != rows[own.end - 2].block
        if is_alone and is_own_block and not last.is_indented and is_sentence(last):
            own.translations, own.remarks = [], own.translations[0]


def _add_further_rows(rows: Sequence[Row], found: list[Found]) -> None:
    """What most examples have below their translation is another one, if it is as long."""
    tails = [
        (own, _tail(own, rows, gap))
        for own, gap in zip(found, list(gaps(rows, found))[1:], strict=True)
        if own.translations
    ]
    usual = sum(bool(tail) and _may_translate(own, tail[0]) for own, tail in tails)
    is_usual = usual > max(1, len(tails) * 0.6)
    for own, tail in tails:
        for row in tail:
            line = row.line.with_text(" ".join(row.line.text.split()))
            if is_usual and not own.remarks and _may_translate(own, row):
                own.translations.append([line])
            elif is_remark(line) or row.is_indented or _is_set_off(own, rows, len(tail)):
                own.remarks.append(line)
            else:
                break
            own.end += 1
            tail = tail[1:]


def _add_names(rows: Sequence[Row], found: list[Found]) -> None:
    """In place of a number, examples may have a line such as `story.012` or `01:12 MK` above."""
    named = [
        (own, row)
        for own, gap in zip(found, gaps(rows, found), strict=False)
        if gap and not own.label and not rows[own.start].is_apart
        if (row := rows[gap[-1]]).size < 5 and re.search(r"\d", row.line.text)
        if not row.source.is_heading and not row.label
    ]
    for own, row in named if len(named) * 2 > len(found) else ():
        own.start -= 1
        if row.size == 1:
            own.label = row.filled[0]
        else:
            own.head.insert(0, row)


def _tail(own: Found, rows: Sequence[Row], gap: range) -> list[Row]:
    """The few short rows that follow an example directly."""

    def goes_on(row: Row) -> bool:
        is_other = row.is_apart or row.label or row.source.is_heading or is_caption(row.line)
        is_short = 0 < len(row.line.text.strip()) < _LONGEST_NOTE and len(row.filled) < 3
        is_level = not row.is_in_table or row.block == rows[own.end - 1].block
        return is_short and is_level and not is_other and not row.line.text.endswith(":")

    tail = list(takewhile(goes_on, (rows[at] for at in gap[: _MOST_FURTHER_ROWS + 1])))
    return tail if len(tail) <= _MOST_FURTHER_ROWS else []


def _may_translate(own: Found, row: Row) -> bool:
    first = sum(len(line.text.strip()) for line in own.translations[0])
    return not is_remark(row.line) and len(row.line.text.strip()) < 10 + first * 1.6


def _is_set_off(own: Found, rows: Sequence[Row], further: int) -> bool:
    """Whether blank rows stand around the example with so many further rows."""
    after = rows[own.end + further : own.end + further + 1]
    return rows[own.start].is_apart and all(row.is_apart for row in after)
