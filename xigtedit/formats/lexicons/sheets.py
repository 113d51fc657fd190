"""Dictionaries in spreadsheets, with a row for each sense."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import islice, zip_longest
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.formats.archive import ZIP
from xigtedit.formats.evidence.line import is_running_text, share
from xigtedit.formats.format import LIKELY, NO
from xigtedit.formats.identify import office_kind
from xigtedit.formats.lexicons.assembly import assembled
from xigtedit.formats.lexicons.format import Lexicon, LexiconFormat
from xigtedit.formats.lexicons.guessing import settled
from xigtedit.formats.lexicons.lines import OF_ENTRY, OF_EXAMPLE, ROLES, Line, Record, records_of
from xigtedit.formats.lexicons.names import header_for, named
from xigtedit.formats.office import excel, opendocument
from xigtedit.formats.office.content import Table, notes_in, plain
from xigtedit.formats.reading import Reading
from xigtedit.formats.table.columns import column
from xigtedit.formats.table.sheet import (
    DELIMITERS,
    Row,
    empty_missing,
    filled,
    guarded,
    named_delimiter,
    rows,
    unguarded,
    written_rows,
)
from xigtedit.model.folding import exact
from xigtedit.model.limits import visible
from xigtedit.model.tokens import has_letter
from xigtedit.model.wording import quote

_HEADER_WITHIN = 30
_SUFFIXES = (".csv", ".tsv", ".tab")
_OF_TEXTS = re.compile(r"(sentence|sent|utterance|text|example)[\W_]*(id|no|number)", re.I)
_SPOILT = re.compile(r"#(NAME\?|¿NOMBRE\?|NOM ?\?|VALUE!|REF!)|Err:\d+")


class _Sheet(NamedTuple):
    """`where` comes before a row's number in the place of a remark."""

    where: str
    above: list[Row]
    header: list[str]
    body: list[Row]


def _sheet(where: str, found: list[Row], reading: Reading) -> _Sheet:
    """The header is the row that names most columns. Below a full row, one name is not enough."""
    best, most, widest = None, 0, 0
    for at, row in enumerate(found[:_HEADER_WITHIN]):
        cells = [cell.strip() for cell in row.cells[:200] if 1 < len(cell.strip()) < 60]
        known = sum(bool(reading.chosen(cell) or named(cell).role) for cell in cells)
        if known > most and (len(cells) > widest or known * 2 > len(cells) > 1):
            best, most = at, known
        widest = max(widest, sum(bool(cell.strip()) for cell in row.cells))
    if best is None:
        return _Sheet(where, [], [], found)
    names = [" ".join(cell.split()) for cell in found[best].cells]
    body = [row for row in found[best + 1 :] if row.cells != found[best].cells]
    return _Sheet(where, found[:best], names, body)


def _sheets(reading: Reading, is_whole: bool = True) -> list[_Sheet]:
    if kind := {"xlsx": excel.sheets, "ods": opendocument.blocks}.get(office_kind(reading.data)):
        tables = [block for block in kind(reading.data) if isinstance(block, Table) and block.rows]
        places = (f"sheet {quote(table.name)}, " * (len(tables) > 1) + "row" for table in tables)
        return [_sheet(p, list(_rows(t)), reading) for p, t in zip(places, tables, strict=True)]
    if reading.data.startswith((ZIP, b"\xd0\xcf\x11\xe0")):
        raise Refusal("this is no .xlsx or .ods workbook; save the sheet as “CSV UTF-8”")
    given, text = named_delimiter(reading.text if is_whole else reading.head)

    def fit(delimiter: str) -> tuple[int, int, int]:
        first = list(islice(rows(text[: 1 << 16], delimiter, lambda *_: None), _HEADER_WITHIN))
        widths = [len(row.cells) for row in first] or [1]
        usual = max(widths, key=widths.count)
        known = sum(bool(named(name).role) for name in _sheet("", first, reading).header)
        return known * (usual > 1), widths.count(usual) * (usual > 1), usual

    delimiter = max(given or DELIMITERS, key=fit)
    written = list(written_rows(text, delimiter, reading.warn if is_whole else lambda *_: None))
    if any('"' in cell for row in written[:1] for cell in row.written):  # as R writes it
        empty_missing(written)
    return [_sheet("line", list(filled(written)), reading)]


def _rows(table: Table) -> Iterator[Row]:
    """A comment on a cell comes after the cells, and so in a column of its own."""
    width = max(map(len, table.rows))
    for number, row in enumerate(table.rows, 1):
        texts = [plain(cell.blocks) for cell in row] + [""] * (width - len(row))
        notes = "; ".join(notes_in(block for cell in row for block in cell.blocks))
        if notes or any(map(str.strip, texts)):
            yield Row(number, [*texts, notes])


def _is_dictionary(sheet: _Sheet) -> bool:
    """Tables of examples, of glossed words and of a text's words have like headers."""
    roles = [named(name).role for name in sheet.header]
    if "headword" in roles and "sense" in roles:
        return True
    has_meanings = "gloss" in roles or {"headword", "definition"} <= {*roles}
    # Without a header, only a plain list of words and meanings is known for one.
    has_meanings |= not roles and all(
        1 < len(row.cells) < 5 and has_letter(row.cells[0]) and not row.cells[0][-1].isdigit()
        for row in sheet.body[:200]
    )
    if not has_meanings or any(map(_OF_TEXTS.fullmatch, sheet.header)):
        return False
    columns = [
        [*filter(None, own)] for own in zip_longest(*(row.cells for row in sheet.body[:200]))
    ]
    verbal = (at for at, own in enumerate(columns) if share(own, lambda v: v[-1].isdigit()) < 0.5)
    at = roles.index("headword") if "headword" in roles else next(verbal, 0)
    others = {
        column(name).role
        for n, name in enumerate(sheet.header)
        if n != at and roles[n] != "example"
    }
    heads = columns[at] if at < len(columns) else []
    is_divided = share(heads, lambda head: re.search(r"\w[-=]\w", head)) > 0.3
    is_text = {"morphemes", "sentence", "words"} & others or "example" in roles[at : at + 1]
    is_long = share(heads, lambda head: len(head.split()) > 2) > 0.3
    is_running = is_long if "headword" in roles else is_running_text(heads)
    return bool(heads) and not (is_text or is_divided or is_running)


def detect(reading: Reading) -> int:
    is_workbook = office_kind(reading.data) in ("xlsx", "ods")
    if not is_workbook and (reading.root or not reading.head.strip() or reading.head[0] == "\\"):
        return NO
    try:
        sheets = _sheets(reading, is_whole=False)
    except Refusal:
        return NO
    largest = max(sheets, key=lambda sheet: len(sheet.body), default=None)
    if not largest or not _is_dictionary(largest):
        return NO
    is_named = is_workbook or reading.name.lower().endswith(_SUFFIXES)
    return LIKELY * (is_named or "headword" in (named(name).role for name in largest.header))


def read(reading: Reading) -> Lexicon:
    """Of several sheets, those are read that look like dictionaries, or else the largest."""
    sheets = _sheets(reading)
    wanted = [sheet for sheet in sheets if _is_dictionary(sheet)]
    wanted = wanted or sorted(sheets, key=lambda sheet: len(sheet.body))[-1:]
    for sheet in sheets:
        if sheet not in wanted:
            place = sheet.where.removesuffix(", row")
            reading.warn(place, "It seems to have no entries, and is skipped.")
    return Lexicon(assembled(lines for sheet in wanted for lines in _records(reading, sheet)))


def _columns(reading: Reading, sheet: _Sheet) -> dict[int, Line]:
    width = max([len(sheet.header), *(len(row.cells) for row in sheet.body)])
    names, meanings, values = dict[int, str](), dict[str, Line](), dict[str, dict[int, str]]()
    for at, given in enumerate(sheet.header + [""] * (width - len(sheet.header))):
        cells = ("".join(row.cells[at : at + 1]).strip() for row in sheet.body)
        if (own := {n: cell for n, cell in enumerate(cells) if cell}) or given:
            name = f"{given} (column {at + 1})" if given in meanings else given
            names[at] = name = name or f"column {at + 1}"
            meanings[name], values[name] = named(given), own
    lines = settled(reading, meanings, values)
    if not sheet.header and not reading.roles and sheet.body:
        reading.warn(
            f"{sheet.where} {sheet.body[0].line}",
            "No row is recognized as a header. If the roles are wrong, give the columns theirs.",
        )
    return {at: lines[name] for at, name in names.items() if lines[name].role != "ignore"}


def _records(reading: Reading, sheet: _Sheet) -> list[list[Line]]:
    """Rows of one headword are its senses, until a sense's number comes again. A row without a
    headword goes on with the one above."""
    for row in sheet.above:
        text = quote(" ".join(row.cells).strip())
        reading.warn(
            f"{sheet.where} {row.line}", f"{text} stands above the header, and is left out."
        )
    columns = dict(sorted(_columns(reading, sheet).items(), key=lambda pair: _rank(pair[1])))
    # In another program's table, the apostrophe of '-a is a glottal stop.
    is_ours = "Sense" in sheet.header and any(n.startswith("Headword") for n in sheet.header)
    records, latest = list[list[Line]](), dict[tuple[str, ...], list[Line]]()
    record: list[Line] = []
    for number, cells in sheet.body:
        warn = partial(reading.warn, f"{sheet.where} {number}")
        texts = [visible(unguarded(cell) if is_ours else cell).rstrip() for cell in cells]
        own = [
            line._replace(text=texts[at])
            for at, line in columns.items()
            if "".join(texts[at : at + 1])
        ]
        if spoilt := next(filter(_SPOILT.fullmatch, texts), None):
            warn(f"A cell says {spoilt}: the spreadsheet took an affix for a formula, and lost it.")
        key = tuple(
            exact(x.text.strip()) for x in own if x.role in ("headword", "citation", "homograph")
        )
        record = latest.get(key, []) if key else record
        sense = next((line for line in own if line.role == "sense"), Line("sense"))
        if not record or (sense in record and (sense.text or is_ours)):
            records.append(record := [])
            latest[key] = record
            if not key:
                warn("The entry has no headword.")
        of_entry = [line for line in own if line.role in OF_ENTRY or line.level == "entry"]
        rest = [line for line in own if line not in of_entry and line.role != "sense"]
        new = [line for line in _spread(of_entry, is_ours) if line not in record]
        if rest or sense.text or is_ours:
            number_ = sense._replace(text=sense.text or f"row {number}" * bool(rest))
            new += [number_, *_spread(rest, is_ours)]
        # The entry's own senses stand before its subentries.
        is_main = key and all(line.role != "subentry" for line in own)
        subentries = (at for at, line in enumerate(record) if is_main and line.role == "subentry")
        at = next(subentries, len(record))
        record[at:at] = new
    return records


def _spread(cells: Sequence[Line], is_ours: bool) -> Iterator[Line]:
    """A cell has a line for each example, allomorph or relation, level with those beside it."""
    examples = [cell for cell in cells if cell.role in OF_EXAMPLE]
    variants = [c for c in cells if c.role == "allomorph" or c[:4:3] == ("morph-type", "allomorph")]
    for cell in cells:
        if cell.role == "relation":
            for text in cell.text.split("\n"):
                name, _, target = text.rpartition(" = ")
                yield cell._replace(text=target.strip(), name=name.strip() or cell.name)
        elif cell not in (*examples, *variants):
            yield cell._replace(text=cell.text.strip())
    parting = "\n" if is_ours else "[\n;,]"
    for texts in zip_longest(*(re.split(parting, cell.text) for cell in variants), fillvalue=""):
        yield from (c._replace(text=t.strip()) for c, t in zip(variants, texts, strict=True))
    is_level = is_ours or len({cell.text.count("\n") for cell in examples}) == 1
    parts = (cell.text.split("\n") if is_level else [cell.text] for cell in examples)
    for texts in zip_longest(*parts, fillvalue=""):
        lines = [
            cell._replace(text=text.strip()) for cell, text in zip(examples, texts, strict=True)
        ]
        yield next((line for line in lines if line.role == "reference"), Line("reference"))
        yield from (line for line in lines if line.role != "reference")


def write(lexicon: Lexicon) -> bytes:
    """Without the mark at its start, Excel reads the file in a code page."""
    table = [row for record in records_of(lexicon) for row in _table(record)]
    kinds = {header: line for row in table for header, (line, _) in row.items()}
    for line in Line("headword"), Line("sense"), Line("gloss"):
        if all(own.role != line.role for own in kinds.values()):
            kinds[header_for(line)] = line
    header = sorted(kinds, key=lambda name: _rank(kinds[name]))
    writer = csv.writer(text := io.StringIO(), quoting=csv.QUOTE_ALL)
    writer.writerow(header)
    writer.writerows([guarded(row[n][1]) if n in row else "" for n in header] for row in table)
    return text.getvalue().encode("utf-8-sig")


def _rank(line: Line) -> tuple[int, bool]:
    role = "allomorph" if line[:4:3] == ("morph-type", "allomorph") else line.role
    return list(ROLES).index(role), role != line.role


def _table(record: Record) -> Iterator[Mapping[str, tuple[Line, str]]]:
    """Each row has all of the entry, so that the sheet can be sorted and filtered."""
    date = Line("date", record.entry.modified[:10])
    for number, lines in record.senses.items() or [("", [])]:
        row: dict[str, tuple[Line, str]] = {}
        for line in (*record.lines, Line("sense", number), *lines, date):
            text = f"{line.name} = {line.text}" if line.role == "relation" else line.text
            if line.role in (*OF_EXAMPLE, "allomorph"):
                text = " ".join(text.split())
            if text:
                before = row.get(header := header_for(line), (line, ""))[1]
                row[header] = line, before + "\n" * (line.item - before.count("\n")) + text
        yield row


LEXICON_FORMATS = [
    LexiconFormat("sheet", "Dictionary in a spreadsheet", (".csv",), detect, read, write)
]
