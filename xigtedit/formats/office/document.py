"""Read the examples of a document, or else its sentences."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice, pairwise

from xigtedit.formats.office.content import Block, Paragraph, Table, notes_in
from xigtedit.formats.office.example import Found
from xigtedit.formats.office.finding import examples_in
from xigtedit.formats.office.habits import gaps
from xigtedit.formats.office.layouts import one_below_another, rows_of
from xigtedit.formats.office.pasted import pasted_sentences
from xigtedit.formats.office.rows import Row
from xigtedit.formats.office.signs import is_numbered
from xigtedit.formats.office.skipped import PROSE, report_skipped
from xigtedit.formats.office.tables import has_header, table_sentences
from xigtedit.formats.reading import Reading
from xigtedit.formats.renaming import renamed
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.text.evidence import GLOSS_LINE, HEADING_LINE
from xigtedit.formats.text.lists import passages_in
from xigtedit.formats.text.passages import Passage
from xigtedit.formats.text.read import sentences_of
from xigtedit.model.wording import quote

UNGLOSSED = "examples without glosses"
PARAGRAPH = "paragraph"
_ENOUGH_BLOCKS = 200

Placed = tuple[int, Passage]
"""A passage, after the index of the row where it begins."""


def document_sentences(
    reading: Reading, blocks: Iterable[Block], unit: str = PARAGRAPH
) -> Iterator[Sentence]:
    """`unit` is what the rows of the document are called, in the places of remarks."""
    rest = iter(blocks)
    first = list(islice(rest, _ENOUGH_BLOCKS))

    def place(number: int, label: str) -> str:
        return f"example {label}" if label and unit == PARAGRAPH else f"{unit} {number}"

    if pasted := pasted_sentences(reading, first, rest):
        return renamed(reading, pasted, place)
    return _sentences(reading, chain(first, rest), unit, place)


def _sentences(
    reading: Reading, blocks: Iterable[Block], unit: str, place: Callable[[int, str], str]
) -> Iterator[Sentence]:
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
    numbered = sum(1 + bool(own.translations) for own in found if is_numbered(own.label))
    asides = [(at, part) for at, row in enumerate(rows) for part in _asides(row)]
    has_examples = tables or asides or numbered > 1 or any(own.aligned for own in found)
    if has_examples:
        prose = [at for gap in gaps(rows, found) for at in gap if rows[at].filled]
        placed = [*_examples(reading, rows, found), *asides, *_prose(reading, rows, prose)]
        _name_texts(rows, placed)
        wanted: Sequence[Passage] = [own for _, own in sorted(placed, key=lambda pair: pair[0])]
    else:
        wanted = passages_in(_as_text(rows), reading.warn)
    yield from renamed(reading, sentences_of(reading, wanted), place)
    _report_further_rows(reading, wanted, place)
    for number, table in enumerate(tables, 1):
        yield from table_sentences(reading, table, f"table {number}, ")
    if has_examples and PROSE not in reading.roles:
        report_skipped(reading, rows, found, unit)
    elif not has_examples and any(row.is_in_table or row.source.is_heading for row in rows):
        reading.warn("", "No numbered or glossed example stands out, so all is read as plain text.")


def _report_further_rows(
    reading: Reading, passages: Sequence[Passage], place: Callable[[int, str], str]
) -> None:
    """Where few examples have rows below the gloss, these may as well be more of the words."""
    further = [
        (passage, lower)
        for passage in passages
        for group in passage.groups[:1]
        for upper, lower in pairwise(group)
        if upper.kind == GLOSS_LINE and lower.kind == "L"
    ]
    for passage, line in further if len(further) * 2 < len(passages) else further[:1]:
        reading.warn(
            place(line.sources[0], passage.label),
            f"The row {quote(' '.join(line.text.split()))} below the gloss is kept as annotations."
            " If the sentence goes on there, put a blank line above it.",
        )


def _asides(row: Row) -> Iterator[Passage]:
    """The glossed examples in its footnotes and text boxes."""
    for blocks in (*row.source.boxes, *row.source.notes):
        rows = rows_of(blocks, beside=row.number)
        found = examples_in(rows)
        if any(own.aligned for own in found):
            yield from (replace(own.passage(), is_aside=True) for own in found)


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
    passage.notes += notes_in(row.source for row in rows[own.start : own.end])
    return passage


def _name_texts(rows: Sequence[Row], placed: list[Placed]) -> None:
    """If the numbers begin anew under a heading, the headings are the titles of texts."""
    firsts = {at for at, passage in placed if re.match(r"\(?1[.)]", passage.label)}
    titles, title = list[str](), ""
    for row in rows:
        title = " ".join(row.line.text.split()) if row.source.is_heading else title
        titles.append(title)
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
