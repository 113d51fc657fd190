"""Write sentences as a CLDF data set, in the shape of the one that they came from if any."""

import json
import re
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

from xigtedit.errors import Refusal
from xigtedit.formats.cldf.files import SUFFIX, Json, inner_name, parsed
from xigtedit.formats.cldf.read import PROPERTIES
from xigtedit.formats.cldf.shape import PLAIN_ID, CldfShape, Lect, free_id, packed, unpacked
from xigtedit.formats.cldf.tables import component, listed
from xigtedit.formats.decoding import decode
from xigtedit.formats.sentence import GLOSS, NOTE, TRANSLATION
from xigtedit.formats.source.saving import Saving, misfit, saving_of
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table import cells
from xigtedit.formats.table.cells import MORPHEME, SENTENCE, Content
from xigtedit.formats.table.printing import Printer
from xigtedit.formats.table.shape import Place, TableShape
from xigtedit.formats.table.write import records_of, used_columns
from xigtedit.formats.writing import Writing

_USUAL = {
    "ID": cells.ID,
    "Language_ID": cells.LANGUAGE,
    "Primary_Text": cells.TEXT,
    "Analyzed_Word": cells.MORPHEMES,
    "Gloss": Content(MORPHEME, GLOSS),
    "Translated_Text": Content(SENTENCE, TRANSLATION),
    "Comment": Content(SENTENCE, NOTE),
}


def write(writing: Writing) -> dict[str, bytes]:
    shape = writing.shape(CldfShape) or _own_shape()
    metadata = parsed(shape.metadata, shape.metadata_file)
    _describe(metadata, writing)
    records = records_of(writing, shape)
    places = used_columns(shape, records)
    _settle_ids(records, shape, writing)
    files = {name: data for name, text in shape.files.items() if (data := unpacked(text))}
    _declare(metadata, shape, places, records, files)
    texts = list(Printer(shape, guards=False).table(records, places))
    table = _table(texts, shape.saving, metadata, "ExampleTable", writing)
    files = {shape.examples_file: table, **files}
    _add_languages(shape, records, metadata, files, writing)
    _report_others(shape, metadata, len(records), writing)
    text = shape.metadata
    if metadata != json.loads(text):
        indent = re.search(r"\n([ \t]+)", text)
        text = json.dumps(metadata, indent=indent[1] if indent else 4, ensure_ascii=False) + "\n"
    files = {shape.metadata_file: _encoded([text], shape.metadata_saving, writing), **files}
    if any(inner_name(quote(name)) != name for name in files):
        raise Refusal("the corpus’s record of its data set names a file outside that set’s folder")
    return files


def _own_shape() -> CldfShape:
    from pycldf import Generic  # slow to import

    with TemporaryDirectory() as folder:
        dataset = Generic.in_dir(folder)
        languages = dataset.add_component("LanguageTable").tableSchema.columns
        examples = dataset.add_component("ExampleTable").tableSchema.columns
        metadata = Path(dataset.write_metadata()).read_text(encoding="utf-8")
    header = ",".join(column.name for column in languages)
    return CldfShape(
        columns=[
            Place(column.name, _USUAL.get(column.name, cells.NOTHING), column.separator or "")
            for column in examples
        ],
        saving=Saving(line_end="\r\n"),
        metadata_file=f"Generic{SUFFIX}",
        metadata=metadata,
        examples_file="examples.csv",
        files={"languages.csv": packed(f"{header}\r\n".encode())},
        languages_file="languages.csv",
        language_terms=[column.propertyUrl.uri.partition("#")[2] for column in languages],
        meta_language_column="Meta_Language_ID",
    )


def _encoded(texts: list[str], saving: Saving, writing: Writing) -> bytes:
    try:
        return "".join(saving.pieces(texts)).encode(saving.encoding)
    except UnicodeEncodeError as error:
        writing.say(misfit(error, saving))
        return _encoded(texts, saving.in_unicode(), writing)


def _table(texts: list[str], saving: Saving, metadata: Json, kind: str, writing: Writing) -> bytes:
    """If it no longer fits its code page, the metadata say so."""
    data, table = _encoded(texts, saving, writing), component(metadata, kind) or {}
    dialect = table.get("dialect") or metadata.get("dialect")
    if not saving.is_unicode and isinstance(dialect, dict) and "encoding" in dialect:
        if data.decode(saving.encoding, "replace") != "".join(saving.pieces(texts)):
            table["dialect"] = dialect | {"encoding": "utf-8"}
    return data


def _describe(metadata: Json, writing: Writing) -> None:
    for type_, key in PROPERTIES.items():
        for found in writing.corpus_metas(type_)[:1]:
            if (found.text or "").split() != str(metadata.get(key, "")).split():
                metadata[key] = found.text or ""
    said = [value.split() for value in metadata.values() if isinstance(value, str)]
    writing.lose_corpus_metadata(but=lambda entry: (entry.text or "").split() in said)


def _settle_ids(records: list[list[Cell]], shape: CldfShape, writing: Writing) -> None:
    """Every example has an ID that is valid and its own, as far as that was so in the source."""
    names = [place.name for place in shape.columns if place.content == cells.ID]
    ids = [c for record in records for row in record for c in row.children if c.name in names]
    taken, seen = {cell.value.lower() for cell in ids}, set[str]()
    for cell in ids:
        is_valid = not shape.has_plain_ids or PLAIN_ID.fullmatch(cell.value)
        if not is_valid or (cell.value in seen and shape.has_distinct_ids):
            writing.lose("the exact name of an example, which cannot be an ID in CLDF")
            cell.value = free_id(cell.value, taken)
        seen.add(cell.value)


def _declare(
    metadata: Json,
    shape: CldfShape,
    places: list[Place],
    records: list[list[Cell]],
    files: dict[str, bytes],
) -> None:
    """Tell the metadata of new columns, which get names that CSVW allows, and of new rows."""
    table = component(metadata, "ExampleTable") or {}
    if shape.is_new or ("dc:extent" in table and len(records) != shape.count):
        table["dc:extent"] = len(records)
    added = [place for place in places if place.is_new]
    if added and isinstance(schema := table.get("tableSchema"), str):
        table["tableSchema"] = parsed(
            files.get(schema, b"{}").decode("utf-8-sig", "replace"), schema
        )
    taken, names = {place.name.lower() for place in places if not place.is_new}, {}
    for place in added:
        header = place.content.header
        names[place.name] = free_id(header.replace("-", "_"), taken)
        place.name = names[place.name]
        column = {"name": place.name, "titles": header, "datatype": "string"}
        column |= {"separator": place.gap} if place.gap else {}
        schema = table.get("tableSchema")
        if isinstance(schema, dict) and isinstance(schema.get("columns"), list):
            schema["columns"].append(column)
    for cell in (cell for record in records for row in record for cell in row.children):
        cell.name = names.get(cell.name, cell.name)


def _add_languages(
    shape: CldfShape,
    records: list[list[Cell]],
    metadata: Json,
    files: dict[str, bytes],
    writing: Writing,
) -> None:
    used = {cell.value for record in records for row in record for cell in row.children}
    added = [lect for lect in shape.languages if lect.is_new and lect.id in used]
    if not added or not shape.languages_file:
        return
    if shape.languages_file not in files:
        ids = ", ".join(lect.id for lect in added)
        writing.say(
            f"These languages are new, and have to be added to {shape.languages_file}: {ids}."
        )
        return
    data = files[shape.languages_file]
    text, encoding = decode(data, None, lambda *_: None)
    printer, place = (
        Printer(TableShape(delimiter=shape.language_delimiter), guards=False),
        Place("", cells.NOTHING),
    )
    rows = [
        printer.line(
            printer.cell(place, Cell("", row.get(term, ""))) for term in shape.language_terms
        )
        for row in (_language_row(lect, shape) for lect in added)
    ]
    lines = [text.rstrip("\n"), *rows, ""]
    texts, saving = ["\n".join(lines)], saving_of(data, encoding)
    files[shape.languages_file] = _table(texts, saving, metadata, "LanguageTable", writing)
    table = component(metadata, "LanguageTable") or {}
    if shape.is_new or isinstance(table.get("dc:extent"), int):
        table["dc:extent"] = table.get("dc:extent", 0) + len(rows)


def _language_row(lect: Lect, shape: CldfShape) -> dict[str, str]:
    name, code = lect.language
    is_iso = bool(re.fullmatch("[a-z]{3}", code)) and "iso639P3code" in shape.language_terms
    return {
        "id": lect.id,
        "name": name if is_iso or not code else f"{name} ({code})" if name else code,
        "glottocode": lect.glottocode,
        "iso639P3code": code * is_iso,
    }


def _report_others(shape: CldfShape, metadata: Json, count: int, writing: Writing) -> None:
    if shape.left_out:
        writing.say(
            f"Not written, being too large to keep with the corpus: {', '.join(shape.left_out)}."
            " Copy from the original data set what is missing."
        )
    referring = [
        table["url"]
        for table in listed(metadata)
        if table is not component(metadata, "ExampleTable")
        and re.search("#exampleReference", json.dumps(table))
    ]
    if referring and count < shape.count:
        writing.say(f"Examples that are not written may still be named in {', '.join(referring)}.")
