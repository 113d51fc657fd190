"""Find a table's delimiter and header, and decide what each column is."""

from collections.abc import Sequence
from itertools import groupby, islice
from typing import NamedTuple

from xigtedit.formats.evidence.line import FEW, Line, is_running_text, spread
from xigtedit.formats.evidence.names import suggested
from xigtedit.formats.evidence.roles import GUESSED, Guesser
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Field
from xigtedit.formats.table import times
from xigtedit.formats.table.columns import META, SPELLINGS, Column, column
from xigtedit.formats.table.examples import BY_WORD
from xigtedit.formats.table.sheet import DELIMITERS, Row, rows
from xigtedit.formats.table.word_rows import runs, varies
from xigtedit.model.wording import quote

_SINGLE = ("id", *SPELLINGS)


class Layout(NamedTuple):
    """`header` is None if no row looks like one. `known` counts the roles that it names."""

    delimiter: str
    header: Row | None
    width: int
    known: int = 0


def layout(text: str, named: str, reading: Reading) -> Layout:
    """`named` is the delimiter, if the file names one."""
    chosen = {name.casefold() for name in reading.roles}
    found = []
    for delimiter in named or DELIMITERS:
        first = list(islice(rows(text[: 1 << 16], delimiter, lambda *_: None), 30))
        widths = [len(row.cells) for row in first] or [1]
        usual = max(sorted(set(widths)), key=widths.count)
        unknown = first[0] if usual > 1 and _is_headed(first) else None
        found.append(((0.5, widths.count(usual) * (usual > 1)), Layout(delimiter, unknown, usual)))
        for at, row in enumerate(first):
            columns = [column(cell) for cell in row.cells[:200] if cell.strip()]
            known = len({c.role for c in columns if c.is_known})
            known += sum(c.name.casefold() in chosen for c in columns)
            # Further down, one familiar word is more likely a cell than a header.
            is_top = all(sum(map(bool, r.cells)) < min(2, len(columns)) for r in first[:at])
            is_plain = known > 1 or any(len(c.name) > 1 and not c.row.name for c in columns)
            if known > 1 or (known and is_top and is_plain and len(row.cells) >= usual):
                rank = (known, len(row.cells))
                found.append((rank, Layout(delimiter, row, len(row.cells), known)))
    return max(found, key=lambda entry: (entry[0][0], entry[0][1] > 1, _fit(*entry)))[1]


def _is_headed(first: Sequence[Row]) -> bool:
    """Whether the first row has a bare name above every column of numbers or of running text."""
    columns = [own for own in zip(*(row.cells for row in first), strict=False) if any(own[1:])]
    names = [own[0] for own in columns if is_running_text(own[1:])]
    numbered = [own[0] for own in columns if all(cell[-1:].isdigit() for cell in own[1:])]
    if len(first) < 4 or any(not name.strip() or name[-1] in ".?!" for name in names):
        return False
    if numbered:
        return not any(name[-1:].isdigit() for name in numbered)
    return len(names) > 1 and not is_running_text(names) and len(set(names)) == len(names)


def _fit(rank: tuple[float, int], found: Layout) -> int:
    """Of equally good headers the first wins, and of delimiters the most regular."""
    return -found.header.line if found.header and found.known else rank[1]


def columns_of(reading: Reading, header: Row | None, body: Sequence[Row]) -> list[Column]:
    given = [" ".join(cell.split()) for cell in header.cells] if header else []
    width = max([len(given), *(len(row.cells) for row in body)])
    given += [""] * (width - len(given))
    columns, names = list[Column](), set[str]()
    for at, name in enumerate(given):
        unique = f"{name} (column {at + 1})" if name in names else name or f"column {at + 1}"
        names.add(unique)
        columns.append(column(name or unique)._replace(name=unique))
    lines = _sampled(columns, body)
    columns = _guessed(reading, columns, lines, header)
    asked = [
        c.as_role(reading.role(c.name, c.role, next(iter(line.texts.values()), "")))
        if name or line.cells
        else c
        for c, name, line in zip(_demoted(columns), given, lines, strict=True)
    ]
    return distinct(asked, reading)


def _demoted(columns: Sequence[Column]) -> list[Column]:
    """Only one column can be the sentence; another of the kind is a note on it."""
    firsts = {c.role: c for c in reversed(columns)}
    return [c.as_role("note") if c.role in _SINGLE and firsts[c.role] != c else c for c in columns]


def distinct(columns: Sequence[Column], reading: Reading) -> list[Column]:
    """No two columns fill the same place. One that the user chose goes before a guess."""
    chosen = {name.casefold() for name in reading.roles}
    result, taken = list(columns), set[object]()
    for at, own in sorted(enumerate(columns), key=lambda c: c[1].name.casefold() not in chosen):
        if own.role in _SINGLE and own.role in taken:
            own = own.as_role("note")
            reading.guesses[own.name] = reading.guesses[own.name]._replace(role=own.role)
        level = "glosses" if own.role == "morpheme-field" else own.role
        if (level, own.row) in taken and times.attribute(own.name):  # in another notation
            own = own._replace(row=Field(META, name=own.name))
        elif (level, own.row) in taken:
            own = own._replace(row=own.row._replace(name=own.name))
        taken |= {own.role, (level, own.row)}
        result[at] = own
    return result


def _sampled(columns: Sequence[Column], body: Sequence[Row]) -> list[Line]:
    lines = [Line(c.name, c.role if c.is_known else suggested(c.name)) for c in columns]
    if sentences := runs(columns, body):
        return _sampled_by_word(lines, spread(sentences))
    records = set(spread(range(len(body))))
    for at in range(len(columns)):
        if sum(bool("".join(body[n].cells[at : at + 1])) for n in records) < FEW:
            filled = [n for n, row in enumerate(body) if "".join(row.cells[at : at + 1]).strip()]
            records.update(spread(filled, FEW))
    for record in sorted(records):
        for line, cell in zip(lines, body[record].cells, strict=False):
            # Older CLDF writes a tab so.
            line.add(record, cell.replace("\\t", "\t") if line.hint in BY_WORD else cell)
    return lines


def _sampled_by_word(lines: list[Line], sentences: Sequence[Sequence[Row]]) -> list[Line]:
    """A sentence is a record, and a column that changes within one is cut into tokens."""
    for at, line in enumerate(lines):
        line.is_cut = varies(sentences, at)
        for record, own in enumerate(sentences):
            for cell, _ in groupby(row.cells[at] for row in own):
                line.add(record, cell)
    return lines


def _guessed(
    reading: Reading, columns: Sequence[Column], lines: Sequence[Line], header: Row | None
) -> list[Column]:
    chosen = {name.casefold(): role for name, role in reading.roles.items()}
    settled = {
        line: chosen.get(c.name.casefold(), c.role)
        for c, line in zip(columns, lines, strict=True)
        if c.name.casefold() in chosen or c.is_fixed
    }
    # Beside one word a row, a column that never changes names the text or the corpus.
    is_by_word = any(line.is_cut for line in lines)
    fixed = [x for x in lines if is_by_word and len(x.cells) > len({*x.texts.values()}) == 1]
    guesser = Guesser([line for line in lines if line in settled or line not in fixed], settled)
    place = f"line {header.line if header else 1}"
    found = []
    for own, line in zip(columns, lines, strict=True):
        is_refuted = own.role in GUESSED and line.cells and line not in settled
        fallback = "note" if line.is_running_text else "metadata"
        role = guesser.roles.get(line, fallback if is_refuted else own.role)
        found.append(own if line in settled else own.as_role(role))
    if not header and not chosen and any(c.role in SPELLINGS for c in found):
        taken = ", ".join(f"{quote(c.name)} as {c.role}" for c in found if c.role in GUESSED)
        reading.warn(
            place,
            f"No row is recognized as a header. Read: {taken}."
            " If that is wrong, give the columns their roles.",
        )
    elif guesser.doubt:
        reading.doubt(place, guesser.doubt)
    return found
