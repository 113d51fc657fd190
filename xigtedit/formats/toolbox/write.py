"""Write sentences as Toolbox records, in the shape of the file that they came from if any."""

from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from xigtedit.formats.format import Output
from xigtedit.formats.sentence import SPEAKER, Sentence
from xigtedit.formats.source.saving import misfit
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.toolbox.layout import Layout, Line
from xigtedit.formats.toolbox.neighbours import Neighbours
from xigtedit.formats.toolbox.shape import (
    EMPTY_RECORD,
    HEADING,
    LANGUAGE,
    NAME,
    Marker,
    ToolboxShape,
)
from xigtedit.formats.writing import ROWS, Feature, Writing
from xigtedit.model.igt import Element
from xigtedit.model.texts import DOCUMENT, TEXT, TITLE, details_from, entries_by_text

_KEEPS: list[Feature] = [*ROWS, "judgments", "times and speakers", "metadata"]
_DETAILS = {TITLE: "title", SPEAKER: "speaker", "date": "date", "genre": "genre", "source": "src"}


def write(writing: Writing) -> Output:
    source = writing.shape(ToolboxShape)
    shape = source or ToolboxShape(markers=[Marker("ref", "record", NAME, is_new=True)])
    records: Iterable[list[Cell]] = _records(writing, shape, is_own=not source)
    if shape.saving.is_unicode:
        return shape.saving.saved(text for _, text in _pieces(Layout(shape), shape, records))
    records = list(records)
    try:
        return _in_code_page(shape, _pieces(Layout(shape), shape, records))
    except UnicodeEncodeError as error:
        writing.say(f"{misfit(error, shape.saving)} Set its languages to Unicode in Toolbox.")
    padding = shape.padding if shape.padding in ("tabs", "none") else "bytes"
    shape = replace(shape, padding=padding, saving=shape.saving.in_unicode())
    return shape.saving.saved(text for _, text in _pieces(Layout(shape, False), shape, records))


def _in_code_page(shape: ToolboxShape, pieces: Iterable[tuple[str, str]]) -> bytes:
    saving, legacy = shape.saving, shape.legacy
    return b"".join(
        text.replace("\n", saving.line_end).encode(
            saving.encoding if legacy is None or marker.lower() in legacy else "utf-8"
        )
        for marker, text in pieces
    )


def _pieces(
    layout: Layout, shape: ToolboxShape, records: Iterable[list[Cell]]
) -> Iterator[tuple[str, str]]:
    """The text of the file, each piece with its marker."""
    yield "", shape.header
    last = list[Line]()
    for record in records:
        lines = layout.lines(record)
        if last and _would_run_on(shape, last, lines):
            lines = layout.lines([Cell(shape.name("record", NAME)), *record])
        for at, line in enumerate(lines):
            yield line.marker, str(line if last or at else line._replace(before=""))
        last = lines or last
    yield "", shape.footer


def _would_run_on(shape: ToolboxShape, last: list[Line], lines: list[Line]) -> bool:
    """A sentence that shared a record with another needs a translation before it, or a name."""
    name = shape.find("record", NAME)
    if not name or any(line.cell.name == name.name for line in lines):
        return False
    heading = shape.find("record", HEADING)
    if heading and any(line.cell.name == heading.name for line in lines):
        return False
    free = {marker.name for marker in shape.markers if marker.row.type == "translations"}
    return not any(line.cell.name in free for line in last)


def _records(writing: Writing, shape: ToolboxShape, is_own: bool) -> Iterator[list[Cell]]:
    entries, previous = entries_by_text(writing.metadata), None
    around, neighbours = one_line(shape.header + shape.footer), Neighbours(shape)
    writing.lose_corpus_metadata(but=lambda m: _is_of_heading(m) or (m.text or "") in around)
    missing = shape.empty_records
    for sentence in writing.sentences(_KEEPS):
        missing -= sum(entry.type == EMPTY_RECORD for entry in sentence.metadata)
        _report_losses(sentence, writing)
        id_ = sentence.attributes.get(TEXT) or sentence.attributes.get(DOCUMENT, "")
        if not is_own and not shape.own("record", LANGUAGE):
            writing.leave_out_usual_language(sentence)
        record = neighbours.fitted(writing.record(shape, sentence), id_ * (id_ != previous))
        if is_own and not id_ and previous != "":
            record.insert(0, Cell(shape.name("record", HEADING), writing.name))
        elif id_ and id_ != previous:
            record = _with_details(record, shape, entries.get(id_, []))
        elif id_:
            name = shape.name("record", HEADING)
            record = [
                cell
                for cell in record
                if cell.name != name or not cell.value or "is_repeated" in cell.attributes
            ]
        previous = id_ if id_ or is_own else previous
        yield record
    if missing > 0:
        writing.say(
            "A record without a sentence goes with the IGT below it. Where that is deleted or not"
            f" exported, it is left out too ({missing} in all)."
        )


def _is_of_heading(entry: Element) -> bool:
    return entry.type in _DETAILS and bool(entry.attributes.get(TEXT))


def _with_details(record: list[Cell], shape: ToolboxShape, entries: list[Element]) -> list[Cell]:
    """A text's title is its heading. Its other details follow, in place of any older ones."""
    name = shape.name("record", HEADING)
    places = [at for at, cell in enumerate(record) if cell.name == name and cell.value]
    if not entries or not places:
        return record
    at = places[-1]
    title = details_from(entries, record[at].value).title
    details = [
        Cell(_DETAILS[entry.type], value)
        for entry in filter(_is_of_heading, entries)
        if (value := one_line(entry.text or "")) and (entry.type, value) != (TITLE, title)
    ]
    names, rest = {cell.name for cell in details}, record[at + 1 :]
    about = {marker.name for marker in shape.markers if marker.level in ("metadata", "sentence")}
    end = next((n for n, cell in enumerate(rest) if cell.name not in about), 0)
    older = [cell for cell in rest[:end] if cell.name not in names]
    return [*record[:at], replace(record[at], value=title), *details, *older, *rest[end:]]


def _report_losses(sentence: Sentence, writing: Writing) -> None:
    writing.lose_details(sentence, of_corpus=False)
    if any(m.children or m.attributes.keys() - {"type", "id"} for m in sentence.metadata):
        writing.lose("the attributes and inner elements of metadata")
    forms = [m.form for word in sentence.words for m in word.morphemes]
    if any(len(form.split()) != 1 for form in (*forms, *(word.form for word in sentence.words))):
        writing.lose("empty words and morphemes, and spaces inside them (written as _)")
