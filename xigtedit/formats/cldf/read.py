"""Make sentences of the example table of a data set."""

import re
from collections.abc import Iterator
from functools import partial

from xigtedit.errors import Refusal
from xigtedit.formats.cldf.files import Files, Json, inner_name
from xigtedit.formats.cldf.keeping import shape_of
from xigtedit.formats.cldf.shape import GLOTTOCODE, CldfShape, Lect
from xigtedit.formats.cldf.tables import Heading, Table, component, listed, load, string
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import TRANSLATION, Field, Sentence, meta
from xigtedit.formats.table.columns import JUDGMENT, META, Column, column
from xigtedit.formats.table.examples import BY_WORD, Cell, language_from, sentence_from
from xigtedit.formats.table.layout import distinct
from xigtedit.formats.table.record import Records
from xigtedit.model.iso639 import look_up
from xigtedit.model.languages import Language

# What the data set says of itself, by the type of metadata that it becomes.
PROPERTIES = {
    "title": "dc:title",
    "description": "dc:description",
    "license": "dc:license",
    "citation": "dc:bibliographicCitation",
}

_HEADERS = {
    "id": "ID",
    "languageReference": "Language",
    "primaryText": "Text",
    "analyzedWord": "Morphemes",
    "gloss": "Gloss",
    "translatedText": "Translation",
    "comment": "Note",
    "grammaticalityJudgement": JUDGMENT,
}
_META_LANGUAGE = "metaLanguageReference"


def read(reading: Reading) -> Iterator[Sentence]:
    files = Files(reading)
    described = component(files.metadata, "ExampleTable")
    if not described:
        names = ", ".join(table["url"] for table in listed(files.metadata)) or "none"
        raise Refusal(f"the data set has no table of examples; its tables are: {names}")
    examples = load(files, described, reading)
    if not examples:
        raise Refusal(
            f"the table of examples, {described['url']}, is not in the folder of the metadata;"
            " put it there, or import a ZIP archive of the whole data set"
        )
    shape = reading.shape = shape_of(files, described["url"], examples, reading)
    languages = _languages(files, reading, shape)
    _describe(files.metadata, reading)
    columns = _columns(examples, reading)
    records = Records(shape, columns, examples.sheet)
    _note_declared(shape, examples.headings)
    terms = [heading.term for heading in examples.headings]
    tags = dict[str, str]()
    # What was said so far is about whole tables, and would be linked to the first example.
    general, reading.remarks[:] = reading.remarks[:], []
    for line, cells in examples.rows:
        place = f"{described['url']}, line {line}"
        row = dict(zip(columns, map(_loosened, columns, cells), strict=True))
        spoken = next((c for c in columns if c.role == "language"), None)
        entry = languages.get(_text(row[spoken])) if spoken else None
        if spoken and entry:
            del row[spoken]
        elif spoken:
            _note_unlisted(shape, _text(row[spoken]))
        if _META_LANGUAGE in terms:
            own = columns[terms.index(_META_LANGUAGE)]
            if (key := _text(row[own])) not in tags:
                lect = languages.get(key) or _note_unlisted(shape, key)
                tags[key] = lect.tag = _tag(lect.language)
            if tags[key] and own.role == "metadata":
                row = {_in(c, tags[key]): cell for c, cell in row.items() if c != own}
        sentence = sentence_from(row, place, partial(reading.warn, place))
        if not sentence.text and not sentence.words:
            reading.warn(place, "The row has no sentence.")
        if entry:
            sentence.language = entry.language if any(entry.language) else sentence.language
            sentence.metadata += [meta(GLOTTOCODE, entry.glottocode)] * bool(entry.glottocode)
        sentence.record = records.record([line], sentence.label)
        yield sentence
    records.finish()
    reading.remarks[:0] = general


def _note_declared(shape: CldfShape, headings: list[Heading]) -> None:
    for place, heading in zip(shape.columns, headings, strict=True):
        place.gap = heading.separator or place.gap
        if heading.term == _META_LANGUAGE and place.content.level == META:
            shape.meta_language_column = place.name


def _note_unlisted(shape: CldfShape, id_: str) -> Lect:
    """A language that no table describes goes by its ID."""
    lect = next((lect for lect in shape.languages if lect.id == id_), None)
    if not lect:
        shape.languages.append(lect := Lect(id_, language_from(id_)))
    return lect


def _text(cell: Cell) -> str:
    return (cell if isinstance(cell, str) else " ".join(cell)).strip()


def _loosened(own: Column, cell: Cell) -> Cell:
    """A list of one may be a line that was never cut, which its neighbours will show."""
    return cell[0] if own.role in BY_WORD and isinstance(cell, list) and len(cell) == 1 else cell


def _in(own: Column, lang: str) -> Column:
    return own._replace(row=TRANSLATION._replace(lang=lang)) if own.row == TRANSLATION else own


def _tag(language: Language) -> str:
    """The code for a translation's language, if one can be found."""
    name, code = language
    if code or not name:
        return code
    if re.fullmatch(r"[a-z]{2}(-[\w-]+)?", name):
        return name
    return next((found.code for found in look_up(name, 1) if found.name == name), "")


def _columns(table: Table, reading: Reading) -> list[Column]:
    found = [_column(heading) for heading in table.headings]
    # What the metadata declare goes before what a name suggests.
    sure = {c.role for c, h in zip(found, table.headings, strict=True) if h.term in _HEADERS}
    columns = []
    for at, (own, heading) in enumerate(zip(found, table.headings, strict=True)):
        if heading.term not in _HEADERS and own.role in sure:
            if own.role in ("id", "language", "sentence", "morphemes"):
                own = own.as_role("metadata")
            elif not own.row.name and not own.row.lang and own.role != "metadata":
                own = own._replace(row=own.row._replace(name=own.name))
        sample = next((text for _, cells in table.rows if (text := _text(cells[at]))), "")
        columns.append(own.as_role(reading.role(own.name, own.role, sample)))
    return distinct(columns, reading)


def _column(heading: Heading) -> Column:
    if heading.term and heading.term not in _HEADERS:
        name = "source" if heading.term == "source" else heading.name
        return Column(heading.name, "metadata", Field("meta", name=name))
    return column(_HEADERS.get(heading.term, heading.title))._replace(name=heading.name)


def _languages(files: Files, reading: Reading, shape: CldfShape) -> dict[str, Lect]:
    if not (described := component(files.metadata, "LanguageTable")):
        return {}
    if not (table := load(files, described, reading)):
        reading.warn(described["url"], "The table is missing, so languages go by their IDs.")
        return {}
    entries = {}
    for _, cells in table.rows:
        own = {h.term: _text(cell) for h, cell in zip(table.headings, cells, strict=True)}
        language = Language(own.get("name", ""), own.get("iso639P3code", ""))
        if not any(language) and own.get("id", "und") != "und":
            language = language_from(own["id"])
        entries[own.get("id", "")] = Lect(own.get("id", ""), language, own.get("glottocode", ""))
    shape.languages, shape.languages_file = [*entries.values()], inner_name(described["url"]) or ""
    shape.language_terms = [heading.term for heading in table.headings]
    shape.language_delimiter = table.sheet.delimiter
    return entries


def _describe(metadata: Json, reading: Reading) -> None:
    types = {key: type_ for type_, key in PROPERTIES.items()}
    for key, value in metadata.items():
        if ":" in key and key not in ("dc:conformsTo", "dc:source", "rdf:type") and string(value):
            reading.metadata.append(meta(types.get(key, key.partition(":")[2]), value))
