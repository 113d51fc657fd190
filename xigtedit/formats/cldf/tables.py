"""Read one table of a data set through pycldf.

pycldf would follow any path or URL in the metadata, and stop at the first cell that breaks a
constraint. So it is given a clean copy of the table, and metadata that say only how to read it.
"""

import csv
import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from xigtedit.errors import Refusal
from xigtedit.formats.cldf.files import TERMS, Files, Json, parsed
from xigtedit.formats.reading import Reading
from xigtedit.formats.source.saving import Saving
from xigtedit.formats.spool import Spool
from xigtedit.formats.table import sheet
from xigtedit.formats.table.examples import Cell
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.table.record import Sheet

# The usual names of tables and columns, for metadata that do not say what each is.
_FILES = {"ExampleTable": "examples.csv", "LanguageTable": "languages.csv"}
_USUAL = {
    "id": "id",
    "name": "name",
    "glottocode": "glottocode",
    "iso639p3code": "iso639P3code",
    "language_id": "languageReference",
    "meta_language_id": "metaLanguageReference",
}


class Heading(NamedTuple):
    """`term` is the column's property in CLDF, such as `primaryText`."""

    name: str
    term: str
    title: str
    separator: str = ""


class Table(NamedTuple):
    headings: list[Heading]
    rows: Sequence[tuple[int, list[Cell]]]
    """Each with its line."""
    sheet: Sheet


def string(value: Any) -> str:
    return value if isinstance(value, str) else ""


def _objects(value: Any) -> list[Json]:
    return [entry for entry in value if isinstance(entry, dict)] if isinstance(value, list) else []


def listed(metadata: Json) -> list[Json]:
    return [table for table in _objects(metadata.get("tables")) if string(table.get("url"))]


def component(metadata: Json, kind: str) -> Json | None:
    tables = listed(metadata)
    typed = (t for t in tables if string(t.get("dc:conformsTo")).endswith(f"#{kind}"))
    return next(typed, None) or next((t for t in tables if t["url"] == _FILES[kind]), None)


def load(files: Files, table: Json, reading: Reading) -> Table | None:
    """None if its file is missing."""
    url, dialect = table["url"], table.get("dialect") or files.metadata.get("dialect")
    dialect = dialect if isinstance(dialect, dict) else {}
    encoding = string(dialect.get("encoding"))
    found = files.text(url, encoding if encoding and "utf" not in encoding.lower() else None)
    if found is None:
        return None
    schema = table.get("tableSchema")
    if isinstance(schema, str):
        schema = parsed((files.text(schema) or ("",))[0] or "{}", schema)
    schema = schema if isinstance(schema, dict) else {}
    declared = [c for c in _objects(schema.get("columns")) if not c.get("virtual")]
    by_name = {name.casefold(): c for c in reversed(declared) for name in _names(c)}
    header, body, written = _rows(*found, url, dialect, declared, reading)
    present = {name.casefold() for name in header}
    for spellings in filter(None, map(_names, declared)):
        if body and present.isdisjoint(map(str.casefold, spellings)):
            reading.warn(url, f"The metadata list a column “{spellings[0]}”, which is not there.")
    width = max([len(header), *(len(row.cells) for row in body)])
    for row in body:
        if any(map(str.strip, row.cells[len(header) :])):
            said = f"The row has {len(row.cells)} cells and the header has {len(header)}."
            reading.warn(f"{url}, line {row.line}", f"{said} Some may be in the wrong column.")
    headings, columns, names = [], [], set[str]()
    for at, name in enumerate(header + [""] * (width - len(header))):
        own = {**table, **schema, **by_name.get(name.casefold(), {})}
        name = name if name and name not in names else f"{name} column {at + 1}".strip()
        names.add(name)
        _, is_cldf, term = string(own.get("propertyUrl")).partition("/terms.rdf#")
        term = term if is_cldf else _USUAL.get(name.lower(), "")
        columns.append(_description(at, own))
        separator = columns[-1].get("separator", "")
        if columns[-1].get("dc:format") == "\\t" and "\t" not in written.text:
            separator = "\\t"
        headings.append(Heading(name, term, string(own.get("titles")) or name, separator))
    cells = _through_pycldf(columns, body, url) if body else []
    return Table(headings, Spool(zip((row.line for row in body), cells, strict=True)), written)


def _names(column: Json) -> list[str]:
    titles = column.get("titles")
    titles = list(titles.values()) if isinstance(titles, dict) else titles
    found = [column.get("name"), *(titles if isinstance(titles, list) else [titles])]
    return [name for entry in found if (name := one_line(string(entry)))]


def _rows(
    whole: str, saving: Saving, url: str, dialect: Json, declared: Sequence[Json], reading: Reading
) -> tuple[list[str], list[sheet.Row], Sheet]:
    """The header is looked for, since a spreadsheet may have saved the table in its own way."""
    named, text = sheet.named_delimiter(whole)
    own = named or string(dialect.get("delimiter")).replace("\\t", "\t")[:1] or ","
    quote = string(dialect.get("quoteChar", '"'))[:1]
    known = {name.casefold() for column in declared for name in _names(column)} or {"id"}
    header, start = ["".join(_names(column)[:1]) for column in declared], 0
    if dialect.get("header") is not False and dialect.get("headerRowCount") != 0:
        candidates = [
            (sum(one_line(cell).casefold() in known for cell in row.cells), delimiter, row)
            for delimiter in own + sheet.DELIMITERS
            for _, row in zip(
                range(20), sheet.rows(text[: 1 << 16], delimiter, lambda *_: None), strict=False
            )
        ]
        if not candidates:
            return header, [], Sheet(whole, saving, own, [], 0)
        score, own, row = max(candidates, key=lambda candidate: candidate[0])
        if not score:
            raise Refusal(f"{url} has none of the columns that the metadata list for it")
        header, start = list(map(one_line, row.cells)), row.line

    def warn(place: str, message: str) -> None:
        reading.warn(f"{url}, {place}", message)

    comment, body = string(dialect.get("commentPrefix")), []
    written = list(sheet.written_rows(text, own, warn, len(header), quote))
    for row in sheet.filled(written):
        if row.line < start or (comment and row.cells[0].startswith(comment)):
            warn(f"line {row.line}", f"This is no row, and makes no IGT: {row.cells[0][:60]}")
        elif row.line > start:
            body.append(row)
    return header, body, Sheet(whole, saving, own, written, start, quote)


def _description(at: int, declared: Json) -> Json:
    null = declared.get("null")
    nulls = filter(string, null if isinstance(null, list) else [null])
    description: Json = {"name": f"c{at}", "null": ["", *nulls]}
    if separator := string(declared.get("separator")):
        description["separator"] = "\t" if separator == "\\t" else separator
        description["dc:format"] = separator
    return description


def _through_pycldf(
    columns: list[Json], body: Sequence[sheet.Row], url: str
) -> Iterator[list[Cell]]:
    from pycldf import Dataset  # slow to import

    escaped = [column.pop("dc:format", "") == "\\t" for column in columns]
    metadata = {
        "@context": "http://www.w3.org/ns/csvw",
        "dc:conformsTo": f"{TERMS}Generic",
        "dialect": {"commentPrefix": None, "trim": False},
        "tables": [{"url": "table.csv", "tableSchema": {"columns": columns}}],
    }
    with TemporaryDirectory() as folder:
        with Path(folder, "table.csv").open("w", encoding="utf-8", newline="") as file:
            copy = csv.writer(file)
            copy.writerow(column["name"] for column in columns)
            for row in body:
                cells = row.cells + [""] * (len(columns) - len(row.cells))
                # Older data sets declare the two characters \t, and write either them or a tab.
                pairs = zip(cells, escaped, strict=True)
                copy.writerow(cell.replace("\\t", "\t") if e else cell for cell, e in pairs)
        (path := Path(folder, "metadata.json")).write_text(json.dumps(metadata), encoding="utf-8")
        try:
            for found in Dataset.from_metadata(path)["table.csv"]:
                yield [_cell(found.get(column["name"])) for column in columns]
        except (csv.Error, ValueError) as error:
            raise Refusal(f"{url} cannot be read as a table: {error}") from None


def _cell(value: str | list[str | None] | None) -> Cell:
    return [item or "" for item in value] if isinstance(value, list) else value or ""
