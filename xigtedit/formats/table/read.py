"""Read a table that has one example a row."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from xigtedit.errors import Refusal
from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence, meta
from xigtedit.formats.source.saving import saving_of
from xigtedit.formats.table.columns import SPELLINGS, column
from xigtedit.formats.table.examples import sentence_from
from xigtedit.formats.table.layout import columns_of, layout
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.table.record import Records, Sheet
from xigtedit.formats.table.shape import TableShape
from xigtedit.formats.table.sheet import filled, named_delimiter, unguarded, written_rows
from xigtedit.formats.table.word_rows import by_sentence, gathered
from xigtedit.formats.table.write import FIRST
from xigtedit.model.wording import quote

SUFFIXES = (".csv", ".tsv")

# How some programs keep a cell from being taken for a number or a formula.
_WRAPPED = re.compile(r'="((?:[^"]|"")*+)"')


def detect(reading: Reading) -> int:
    if reading.root or not reading.head.strip() or reading.data.startswith(b"PK\x03\x04"):
        return NO
    named, text = named_delimiter(reading.head)
    found = layout(text, named, reading)
    is_named = bool(named) or reading.name.lower().endswith(SUFFIXES)
    if found.header and found.known > 1:
        cells = [column(cell) for cell in found.header.cells if cell.strip()]
        # Prose and code have commas too, but no line of nothing but the names of columns.
        usual = {c.role for c in cells if c.is_known and not c.row.name and len(c.name) > 1}
        if is_named:
            return CERTAIN
        if usual & {*SPELLINGS, "glosses"} and len(usual) >= min(3, max(2, len(cells) / 2)):
            return LIKELY
    return LIKELY if is_named else NO


def read(reading: Reading) -> Iterator[Sentence]:
    if reading.data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Refusal("this is a workbook or an archive; save the sheet as “CSV UTF-8”")
    named, text = named_delimiter(reading.text)
    delimiter, header, width, _ = layout(text, named, reading)
    start, names = (header.line, _names(header.cells)) if header else (0, [])
    body, doubts = [], dict[str, str]()
    written = list(written_rows(text, delimiter, doubts.__setitem__, width))
    for row in filled(written):
        if row.line < start:
            reading.metadata.append(meta("title", one_line(" ".join(row.cells))))
        elif row.line > start and _names(row.cells) != names:  # joined tables repeat the header
            body.append(row)
    columns = columns_of(reading, header, body)
    if body and not any(c.role in SPELLINGS for c in columns):
        listed = ", ".join(quote(c.name) for c in columns[:12])
        raise Refusal(f"no column holds the sentences; give that role to one of {listed}")
    # In another program's table, the apostrophe of '-a is a glottal stop.
    is_ours = {name.casefold() for name in FIRST} <= set(names)
    keeps_empty = is_ours and names[:2] == _names(FIRST[:2])
    plain = unguarded if is_ours else _unwrapped
    body = [row._replace(cells=list(map(plain, row.cells))) for row in body]
    shape = reading.shape = TableShape(is_guarded=is_ours)
    saving = saving_of(reading.data, reading.used_encoding)
    records = Records(shape, columns, Sheet(reading.text, saving, delimiter, written, start))
    if groups := by_sentence(columns, body):
        records.by_word(groups)
        reading.warn(f"line {body[0].line}", "Rows that share an id are read as one sentence.")
        for place, message in doubts.items():
            reading.warn(place, message)
    for rows in groups:
        place = f"line {rows[0].line}"
        sentence = sentence_from(gathered(columns, rows), place, partial(reading.warn, place))
        sentence.record = records.record([row.line for row in rows], sentence.label)
        yield sentence
    for line, cells in () if groups else body:
        warn = partial(reading.warn, f"line {line}")
        if doubt := doubts.get(f"line {line}"):
            warn(doubt)
        if header and any(map(str.strip, cells[width:])):
            warn(
                f"The row has {len(cells)} cells and the header has {width}, so some may be in"
                f" the wrong column. A cell with {delimiter!r} in it needs quotation marks."
            )
        sentence = sentence_from(dict(zip(columns, cells, strict=False)), f"line {line}", warn)
        if not (sentence.text or sentence.words):
            if not (sentence.fields or sentence.metadata or keeps_empty):
                warn(f"The row has no example, and makes no IGT: {quote(' '.join(cells))}")
                continue
            warn("The row has no sentence.")
        sentence.record = records.record([line], sentence.label)
        yield sentence
    records.finish()


def _names(cells: Sequence[str]) -> list[str]:
    return [cell.strip().casefold() for cell in cells if cell.strip()]


def _unwrapped(cell: str) -> str:
    return found[1].replace('""', '"') if (found := _WRAPPED.fullmatch(cell)) else cell
