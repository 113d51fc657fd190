"""Read the examples of a document, or else its sentences."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from xigtedit.formats.office.content import Block, Paragraph, Table, plain
from xigtedit.formats.office.example import Found
from xigtedit.formats.office.finding import examples_in
from xigtedit.formats.office.layouts import one_below_another, rows_of
from xigtedit.formats.office.places import renamed
from xigtedit.formats.office.rows import Row
from xigtedit.formats.office.tables import has_header, table_sentences
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.text.evidence import HEADING_LINE
from xigtedit.formats.text.lists import passages_in
from xigtedit.formats.text.passages import Passage
from xigtedit.formats.text.read import sentences_of
from xigtedit.model.wording import quote

PROSE, UNGLOSSED = "text between examples", "examples without glosses"
PARAGRAPH = "paragraph"

Placed = tuple[int, Passage]
"""A passage, after the index of the row where it begins."""


def document_sentences(
    reading: Reading, blocks: Iterable[Block], unit: str = PARAGRAPH
) -> Iterator[Sentence]:
    """`unit` is what the rows of the document are called, in the places of remarks."""
    tables = list[Table]()

    def running() -> Iterator[Block]:
        for block in blocks:
            if isinstance(block, Table) and has_header(reading, block):
                tables.append(block)
                yield Paragraph("")
            else:
                yield block

    rows = one_below_another(rows_of(running()))
    found = examples_in(rows)
    numbered = sum(own.label.startswith("(") for own in found)
    asides = [(at, part) for at, row in enumerate(rows) for part in _asides(row)]
    prose = None
    if tables or asides or numbered > 1 or any(own.aligned for own in found):
        used = {at for own in found for at in range(own.start, own.end)}
        prose = [at for at, row in enumerate(rows) if at not in used and row.filled]
        placed = [*_examples(reading, rows, found), *asides, *_prose(reading, rows, prose)]
        _name_texts(rows, placed)
        wanted = [passage for _, passage in sorted(placed, key=lambda pair: pair[0])]
    else:
        wanted = passages_in(_as_text(rows), reading.warn)

    def place(number: int, label: str) -> str:
        return f"example {label}" if label and unit == PARAGRAPH else f"{unit} {number}"

    yield from renamed(reading, sentences_of(reading, wanted), place)
    for number, table in enumerate(tables, 1):
        yield from table_sentences(reading, table, f"table {number}, ")
    if prose and reading.guesses[PROSE].role == "ignore" and PROSE not in reading.roles:
        reading.warn(
            "",
            f"The text between the examples is skipped, from {quote(reading.guesses[PROSE].sample)}"
            f" on. To keep it, give “{PROSE}” the role of a note or a sentence.",
        )


def _asides(row: Row) -> Iterator[Passage]:
    """The glossed examples in its footnotes and text boxes."""
    for blocks in (*row.source.boxes, *row.source.notes):
        rows = rows_of(blocks, beside=row.number)
        found = examples_in(rows)
        if any(own.aligned for own in found):
            yield from (own.passage() for own in found)


def _examples(reading: Reading, rows: Sequence[Row], found: list[Found]) -> Iterator[Placed]:
    for own in found:
        if own.is_bare and not _is_heading(own, rows):
            if UNGLOSSED not in reading.guesses:
                reading.role(UNGLOSSED, "sentence", " ".join(own.head[-1].filled))
            if reading.guesses[UNGLOSSED].role == "ignore":
                continue
        yield own.start, _with_notes(own, rows)


def _prose(reading: Reading, rows: Sequence[Row], places: Sequence[int]) -> list[Placed]:
    role = reading.role(PROSE, "ignore", " ".join(rows[places[0]].filled)) if places else "ignore"
    if role == "ignore":
        return []
    lines = ((at, rows[at].line._replace(kind=HEADING_LINE)) for at in places)
    return [(at, Passage(groups=[[line]], is_prose=role == "sentence")) for at, line in lines]


def _is_heading(own: Found, rows: Sequence[Row]) -> bool:
    following = "".join(row.label for row in rows[own.end : own.end + 1])
    return own.label[-2:].strip(".)").isdigit() and following.strip("().") in ("a", "A:", "Q:")


def _with_notes(own: Found, rows: Sequence[Row]) -> Passage:
    passage = own.passage()
    for row in rows[own.start : own.end]:
        texts = filter(None, (" ".join(plain(note).split()) for note in row.source.notes))
        passage.notes += texts
    return passage


def _name_texts(rows: Sequence[Row], placed: list[Placed]) -> None:
    """If the numbers begin anew under a heading, the headings are the titles of texts."""
    firsts = {at for at, passage in placed if re.match(r"\(?1[.)]", passage.label)}
    titles, title = dict[int, str](), ""
    for at, row in enumerate(rows):
        title = " ".join(row.line.text.split()) if row.source.is_heading else title
        titles[at] = title
    starts = [titles[at] for at in sorted(firsts)]
    if len(starts) > 1 and all(a != b for a, b in pairwise(starts)):
        for at, passage in placed:
            passage.title = titles[at]


def _as_text(rows: Sequence[Row]) -> str:
    """Each row on the line of its number."""
    lines = [""] * (rows[-1].number if rows else 0)
    for row in rows:
        lines[row.number - 1] += f" {row.label} {row.line.text}".strip(" ")
    return "\n".join(lines)
