"""Read a table that has one example a row."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from xigtedit.errors import Refusal
from xigtedit.formats.evidence import pauses
from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence, meta
from xigtedit.formats.source.saving import table_saving_of
from xigtedit.formats.table.columns import SPELLINGS, Column, column
from xigtedit.formats.table.examples import sentence_from
from xigtedit.formats.table.layout import columns_of, layout
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.table.record import Records, Sheet
from xigtedit.formats.table.shape import TableShape
from xigtedit.formats.table.sheet import (
    Row,
    empty_missing,
    filled,
    named_delimiter,
    unguarded,
    written_rows,
)
from xigtedit.formats.table.word_rows import (
    Words,
    by_level,
    by_sentence,
    by_word,
    gathered,
    has_morpheme_rows,
)
from xigtedit.formats.table.write import FIRST
from xigtedit.model.wording import quote

SUFFIXES = (".csv", ".tsv")

_FROM_ELAN = re.compile(r'"?Begin Time - [^\t,;\n]+[\t,;]')
# How some programs keep a cell from being taken for a number or a formula.
_WRAPPED = re.compile(r'="((?:[^"]|"")*+)"')


def detect(reading: Reading) -> int:
    if reading.root or not reading.head.strip() or reading.data.startswith(b"PK\x03\x04"):
        return NO
    named, text = named_delimiter(reading.head)
    found = layout(text, named, reading)
    is_named = bool(named) or reading.name.lower().endswith(SUFFIXES)
    if _FROM_ELAN.match(text):
        return LIKELY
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
    empty_missing(written)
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
    saving = table_saving_of(reading.data, reading.used_encoding)
    sheet = Sheet(reading.text, saving, delimiter, written, start)
    body = _without_pauses(reading, columns, body)
    key, groups = by_sentence(columns, body)
    if key:
        said = f"Rows that share their {quote(key.name)} are read as one sentence."
        for place, message in (f"line {body[0].line}", said), *doubts.items():
            reading.warn(place, message)
        shape.is_by_morpheme = has_morpheme_rows(columns, body)
        sentences = [by_word(columns, rows, shape.is_by_morpheme) for rows in groups]
        columns = _with_roles(reading, columns, by_level(columns, key, sentences))
        yield from _from_words(reading, columns, sentences, Records(shape, columns, sheet))
        return
    records = Records(shape, columns, sheet)
    for line, cells in body:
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


def _without_pauses(reading: Reading, columns: Sequence[Column], body: list[Row]) -> list[Row]:
    """A pause within a sentence has that sentence's text or name beside it, and stays."""
    spelled = [at for at, own in enumerate(columns) if own.role in (*SPELLINGS, "translation")]
    names = [at for at, own in enumerate(columns) if own.role == "id"]
    is_named = not any(own.role == "sentence" for own in columns)
    places = spelled + names * is_named
    kept, silent = list[Row](), list[Row]()
    for row in body:
        is_pause = pauses.is_marked(row.cells[at] for at in places if at < len(row.cells))
        (silent if is_pause else kept).append(row)
    if silent:
        reading.warn(
            f"line {silent[0].line}",
            f"Pauses between sentences ({len(silent)} in all) are not made into examples."
            " They go back to the table, and to no other format.",
        )
    return kept


def _with_roles(reading: Reading, columns: list[Column], roles: list[str]) -> list[Column]:
    """The user's choice goes first."""
    chosen, found = {name.casefold() for name in reading.roles}, []
    for own, role in zip(columns, roles, strict=True):
        found.append(own if own.name.casefold() in chosen else own.as_role(role))
        if guess := reading.guesses.get(own.name):
            reading.guesses[own.name] = guess._replace(role=found[-1].role)
    return found


def _from_words(
    reading: Reading, columns: list[Column], sentences: Sequence[Words], records: Records
) -> Iterator[Sentence]:
    records.by_word(sentences)
    for words in sentences:
        lines = [row.line for rows in words for row in rows]
        place = f"line {lines[0]}"
        sentence = sentence_from(gathered(columns, words), place, partial(reading.warn, place))
        sentence.record = records.record(lines, sentence.label)
        yield sentence
    records.finish()


def _names(cells: Sequence[str]) -> list[str]:
    return [cell.strip().casefold() for cell in cells if cell.strip()]


def _unwrapped(cell: str) -> str:
    return found[1].replace('""', '"') if (found := _WRAPPED.fullmatch(cell)) else cell
