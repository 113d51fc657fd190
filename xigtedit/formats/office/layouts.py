"""Put the rows of a document in the usual order: each line of an example below the one before."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from xigtedit.formats.labelled.names import NAME
from xigtedit.formats.office.content import Block
from xigtedit.formats.office.labels import labelled
from xigtedit.formats.office.rows import Row, rows_in
from xigtedit.formats.office.signs import is_glossed, is_sentence
from xigtedit.formats.text.evidence import abbreviates, count, hyphens
from xigtedit.formats.text.passages import OPENS
from xigtedit.odin.margins import LABEL

_QUOTED_GLOSS = re.compile(r"""[‘“`'"].*[^.?!][’”'"]""")
_MOST_ROWS = 12


def rows_of(blocks: Iterable[Block], beside: int = 0) -> list[Row]:
    """Those that are not blank. Those of a note have the number of the row that it is `beside`."""
    rows = labelled(list(_side_by_side(rows_in(blocks, beside))))
    rows = list(map(_unquoted_glosses, [None, None, *rows], [None, *rows], rows))
    return list(_without_names(list(map(_quoted_beside, rows, [*rows[1:], None]))))


def _unquoted_glosses(before: Row | None, above: Row | None, row: Row) -> Row:
    """Quoted cells that stand each under a word are glosses, unless the words have glosses."""
    if not above or row.is_apart or row.label or not 1 < len(row.filled) == above.size:
        return row
    if len(above.filled) < above.size or not all(map(_QUOTED_GLOSS.fullmatch, row.filled)):
        return row
    is_third = before and not above.label and is_glossed(before, above)
    if is_third or OPENS.match(above.line.text):
        return row
    return replace(row, cells=[cell.strip()[1:-1] for cell in row.cells], is_gloss=True)


def _quoted_beside(row: Row, below: Row | None) -> Row:
    """A sentence in the last column, over an empty cell of the glosses, is the translation."""
    if not (below and row.is_in_table and 1 < len(row.filled) == len(below.filled) + 1):
        return row
    last = max(at for at, cell in enumerate(row.cells) if cell.strip())
    words, free = replace(row, cells=row.cells[:last]), replace(row, cells=[row.cells[last]])
    if free.size > 1 and is_sentence(free) and is_glossed(words, below):
        return replace(row, cells=[*words.cells, f"‘{free.filled[0]}’"])
    return row


def _side_by_side(rows: Sequence[Row]) -> Iterator[Row]:
    """Examples that stand so, as `a.` and `b.`, come one after the other."""
    at = 0
    while at < len(rows):
        first, at = rows[at], at + 1
        cut = 0 if first.source.role else _second_label(first)
        if not cut:
            yield first
            continue
        block = [first]
        for row in rows[at : at + _MOST_ROWS]:
            if row.is_apart or not row.filled or LABEL.match(row.filled[0]) or len(row.filled) < 2:
                break
            block.append(row)
        at += len(block) - 1
        words = sum(not LABEL.fullmatch(cell.strip()) for cell in first.cells[:cut] if cell.strip())
        cuts = [cut, *(cut if row.is_in_table else _cut(row, words) for row in block[1:])]
        left = [
            replace(row, cells=row.cells[:n] or [""]) for row, n in zip(block, cuts, strict=True)
        ]
        right = [
            replace(row, cells=["", *row.cells[n:]]) for row, n in zip(block, cuts, strict=True)
        ]
        yield from (row for row in left if row.filled)
        plain = first.source._replace(notes=(), boxes=())
        yield from _side_by_side([replace(row, source=plain) for row in right if row.filled])


def _second_label(row: Row) -> int:
    """The column of a label that counts on from one before it."""
    wanted = set[str]()
    for at, cell in enumerate(row.cells[:200] if len(row.filled) > 1 else ()):
        text = cell.lstrip()
        if not (found := re.match(r"(\(\d{1,4}\))? *(\(?[a-y][.)](?= |$))?", text)) or not found[0]:
            if not wanted and text:
                return 0
        elif wanted & {found[1], found[2]}:
            return at
        else:
            wanted |= {f"({int(found[1][1:-1]) + 1})"} if found[1] else set()
            wanted |= {re.sub("[a-y]", lambda own: chr(ord(own[0]) + 1), found[2] or "")}
    return 0


def _cut(row: Row, words: int) -> int:
    """Tabs do not keep to their columns, but the left example has so many words."""
    filled = [at for at, cell in enumerate(row.cells) if cell.strip()]
    quoted = [at for at in filled if OPENS.match(row.cells[at])]
    return quoted[1] if len(quoted) > 1 else [*filled, len(row.cells)][min(words, len(filled))]


def _without_names(rows: Sequence[Row]) -> Iterator[Row]:
    """A name counts where the rows around it have others. It shows gloss and translation."""
    names = [None if row.source.role else NAME.match(row.line.text) for row in rows]
    for _, group in groupby(zip(rows, names, strict=True), lambda pair: bool(pair[1])):
        own = [(row, name) for row, name in group]
        kinds = {name.lastgroup for _, name in own if name}
        is_example = len(kinds) > 1 and kinds & {"glosses", "translation"}
        if not is_example or not kinds & {"words", "morphemes"}:
            yield from (row for row, _ in own)
            continue
        later = list[Row]()
        for row, name in own:
            assert name
            if name.lastgroup != "other" and name.lastgroup != "glosses":
                yield from later
                later = []
            if (bare := _unnamed(row, name)).filled and name.lastgroup == "other":
                later.append(bare)
            elif bare.filled:
                yield bare
        yield from later


def _unnamed(row: Row, name: re.Match[str]) -> Row:
    text = " ".join(row.line.text[name.end() :].split())
    if name.lastgroup == "note":
        return replace(row, cells=[text and f"Note: {text}"])
    if name.lastgroup == "translation":
        return replace(row, cells=[f"‘{text}’" if text and not OPENS.match(text) else text])
    cells = "\t".join(row.cells).partition(name[0].strip())[2].split("\t")
    is_grid = not cells[0].strip() and len(cells) > 2
    return replace(
        row,
        cells=cells,
        is_in_table=is_grid or row.is_in_table,
        is_gloss=name.lastgroup == "glosses",
    )


def one_below_another(rows: Sequence[Row]) -> list[Row]:
    """A short example may have its words, its gloss and its translation in one row."""
    found = list[Row]()
    for above, row in pairwise([None, *rows]):
        assert row
        is_under = above is not None and above.is_padded and not (row.is_apart or row.label)
        if _is_whole(row) and not (is_under and above and not _is_whole(above)):
            first, *others = row.filled
            plain = row.source._replace(notes=(), boxes=())
            found.append(replace(row, cells=["", first]))
            found += [
                replace(row, cells=["", cell], label="", is_apart=False, source=plain)
                for cell in others
            ]
        else:
            found.append(row)
    return found


def _is_whole(row: Row) -> bool:
    if row.source.role or not 2 < len(row.filled) < 6:
        return False
    cells = [row.line.with_text(cell) for cell in row.filled]
    return any(
        abbreviates(a, b)
        and hyphens(a) == hyphens(b)
        and (count(a) > 1 or (any(hyphens(a)) and row.is_translated))
        for a, b in pairwise(cells[:3])
    )
