"""Tell how far an example reaches, from the row where it may begin."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from xigtedit.formats.office.example import Found
from xigtedit.formats.office.rows import Row
from xigtedit.formats.office.signs import (
    are_parallel,
    has_word_classes,
    is_glossed,
    is_prose,
    is_quoted,
    is_remark,
    is_sentence,
    is_unclosed,
    may_translate,
    share_columns,
)
from xigtedit.formats.text.evidence import (
    are_alike,
    are_prose,
    count,
    reads_as_prose,
)
from xigtedit.formats.text.examples import language_named
from xigtedit.odin.line import Line
from xigtedit.odin.margins import is_citation

_MOST_HEADING_ROWS = 4
_MOST_UNGLOSSED = 250


def example_at(rows: Sequence[Row], start: int) -> Found | None:
    def own(at: int) -> Row | None:
        """The row, unless it begins something else."""
        if at >= len(rows) or (at > start and (rows[at].label or rows[at].source.is_heading)):
            return None
        return rows[at]

    found, at = Found(start, start, rows[start].label), start
    inline: list[Line] = []
    while (row := own(at)) and not (at > start and _ends_words(row, own(at + 1), found)):
        if found.head and not found.aligned and (inline or _has_ended(found.head[-1], row)):
            break
        if taken := _band(own, at, found):
            for part in taken:
                part, translation = part.without_translation()
                found.aligned.append(part)
                inline += translation
            at += len(taken)
        elif found.aligned or not (found.label or row.is_translated) or not _may_head(row, found):
            break
        else:
            row, translation = row.without_translation()
            found.head.append(row)
            inline, at = inline + translation, at + 1
    if at == start:
        return None
    found.translations = [[line] for line in inline]
    while (row := own(at)) and not _begins_words(row, own(at + 1), own(at + 2)):
        if not _add_below(found, row, rows[at - 1]):
            break
        at += 1
    found.end = at
    return _without_prose(found) if found.is_bare else found


def _has_ended(above: Row, row: Row) -> bool:
    """Whether an example without glosses is over, at the end of its table or at a blank row."""
    if above.is_in_table:
        return not row.is_in_table
    return row.is_apart and reads_as_prose(above.line) and not are_alike(above.line, row.line)


def _ends_words(row: Row, below: Row | None, found: Found) -> bool:
    """Quoted speech and glottal stops begin a row of words with a quote as well."""
    if found.aligned and is_quoted(row.line) and not is_unclosed([row.line]) and not row.is_padded:
        return True
    has_words = found.aligned or any(above.filled for above in found.head)
    is_words = below is not None and is_glossed(row, below)
    is_words |= _are_columns(row, below)
    return bool(has_words) and is_quoted(row.line) and not is_words


def _may_head(row: Row, found: Found) -> bool:
    is_first = not found.head and not row.is_in_table
    longest = _MOST_UNGLOSSED if is_first else 2 * _MOST_UNGLOSSED
    return len(found.head) < _MOST_HEADING_ROWS and not is_prose(row, longest)


def _band(own: Callable[[int], Row | None], at: int, found: Found) -> list[Row]:
    """Those of the next rows that are aligned with each other."""
    upper, lower = own(at), own(at + 1)
    if not upper or not lower or not _is_pair(upper, lower, own(at + 2), found):
        return []
    taken = [upper, lower]
    while (row := own(at + len(taken))) and _is_further(taken, row, own(at + len(taken) + 1)):
        taken.append(row)
    return taken


def _is_pair(upper: Row, lower: Row, third: Row | None, found: Found) -> bool:
    if not upper.filled or not lower.filled or (upper.is_translated and lower.is_translated):
        return False
    if is_quoted(lower.line) and not (is_quoted(upper.line) and are_parallel(upper, lower)):
        return False
    if found.aligned and upper.is_apart and not found.label and not upper.is_in_table:
        return False
    if upper.is_in_table != lower.is_in_table and not (upper.is_padded and lower.is_padded):
        return lower.is_gloss
    if not found.aligned and are_prose(upper.words, lower.words):
        return False
    if found.aligned and _stands_above_words(upper, lower, third):
        return False
    if is_glossed(upper, lower):
        return True
    if third and lower.is_in_table and len(upper.filled) == 1 < min(upper.size, len(lower.filled)):
        if is_glossed(lower, third):
            return False  # the sentence in one cell, above its words
    if found.aligned and found.aligned[0].is_padded and upper.size > 1 and not upper.is_padded:
        return False
    is_closed = lower.is_translated or (third is not None and is_quoted(third.line))
    if lower.is_apart and not is_closed:
        return False
    if found.aligned and upper.size == lower.size == 1:
        # The last band of a long example may have a single word.
        is_set_alike = all(row.is_indented for row in (upper, lower)) or upper.block == lower.block
        is_word = not is_sentence(lower) or are_alike(upper.line, lower.line)
        return is_closed or (is_set_alike and is_word)
    if not are_parallel(upper, lower):
        if third and is_sentence(upper) and is_glossed(lower, third):
            return False
        is_bare = lower.line.text.lstrip()[0].islower() and not reads_as_prose(lower.line)
        is_last = is_closed or (is_bare and (lower.is_padded or reads_as_prose(upper.line)))
        return is_last and bool(found.label) and _may_be_glossed(upper, lower, found)
    if (upper.is_padded and lower.is_padded) or share_columns(upper, lower):
        return True
    if third and is_glossed(lower, third) and not found.aligned:
        return are_alike(upper.line, lower.line)  # or else a heading that has as many words
    if found.aligned:
        return is_closed or not upper.is_apart
    return is_closed or upper.size > 3 or (bool(found.label) and (upper.size > 1 or not found.head))


def _are_columns(upper: Row, lower: Row | None) -> bool:
    return lower is not None and upper.is_padded and lower.is_padded and are_parallel(upper, lower)


def _stands_above_words(row: Row, below: Row | None, third: Row | None) -> bool:
    """Whether it is running text, and the next two rows are aligned with each other."""
    return row.size > 1 and not row.is_padded and below is not None and _are_columns(below, third)


def _may_be_glossed(upper: Row, lower: Row, found: Found) -> bool:
    """What stands last above a quoted translation is a gloss, unless it is the sentence."""
    is_heading = language_named(upper.line) or is_citation(upper.line.text)
    is_heading = is_heading or upper.line.text.endswith(":")
    is_near = abs(count(upper.line) - count(lower.line)) <= max(1, count(upper.line) // 3)
    return (
        is_near and not found.aligned and not is_heading and not are_alike(upper.line, lower.line)
    )


def _is_further(taken: list[Row], row: Row, below: Row | None) -> bool:
    """Whether one more row, such as the glosses under morphemes, belongs to a band."""
    last = taken[-1]
    if not row.filled or (is_quoted(row.line) and not is_quoted(last.line)):
        return False
    if (row.is_apart and not taken[1].is_apart) or (row.is_translated and last.is_translated):
        return False
    if _are_columns(last, row) or (row.size == last.size and has_word_classes(row.line)):
        return True
    if row.is_in_table and row.block == last.block and len(row.filled) == len(last.filled) > 1:
        return True
    if is_glossed(last, row) or (are_alike(taken[0].line, last.line) and are_parallel(last, row)):
        return len(taken) < 4 and not (below and is_glossed(row, below) and len(taken) > 2)
    is_closed = below is not None and is_quoted(below.line)
    if row.size == last.size == 1 and not is_sentence(row):
        return is_closed or are_alike(taken[0].line, last.line)
    return is_closed and row.size == last.size


def _begins_words(row: Row, below: Row | None, third: Row | None) -> bool:
    if not below or not is_glossed(row, below) or _stands_above_words(row, below, third):
        return False
    return not is_quoted(below.line) or (len(row.filled) > 2 and _are_columns(row, below))


def _add_below(found: Found, row: Row, above: Row) -> bool:
    """Take the row as a translation or a remark, if it is one."""
    last = found.translations[-1] if found.translations else None
    if not row.filled:
        return False
    line = row.line.with_text(" ".join(row.line.text.split()))
    is_same_table = row.is_in_table and row.block == above.block and len(row.filled) < 3
    if (
        last
        and not row.is_apart
        and not found.remarks
        and is_unclosed(last)
        and not is_quoted(line)
    ):
        last.append(line)
    elif is_quoted(line) and not (row.is_apart and last):
        found.translations.append([line])
    elif row.is_apart and not (is_remark(line) and row.is_in_table):
        return False
    elif is_remark(line):
        found.remarks.append(line)
    elif found.aligned and may_translate(row, above, found.aligned, is_first=not last):
        found.translations.append([line])
    elif found.aligned and is_same_table and not found.remarks:
        found.remarks.append(line)
    else:
        return False
    return True


def _without_prose(found: Found) -> Found:
    """With no gloss and no translation below, the rows after the first may as well be prose."""
    first, kept = found.head[0], 1
    for above, row in zip(found.head, found.head[1:], strict=False):
        is_set_off = row.block == first.block or row.is_indented or not above.filled
        is_title = language_named(above.line) is not None
        if (row.is_apart and above.filled) or not (is_set_off or is_title):
            break
        kept += 1
    if kept == len(found.head):
        return found
    return replace(found, end=found.start + kept, head=found.head[:kept], remarks=[])
