"""Find a table's delimiter and header, and decide what each column is."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from xigtedit.formats.reading import Reading
from xigtedit.formats.table.columns import META, SPELLINGS, Column, column
from xigtedit.formats.table.sheet import DELIMITERS, Row, rows
from xigtedit.model.wording import quote

_SINGLE = ("id", *SPELLINGS)
_NUMBER = re.compile(r"\(?[A-Za-z_.-]{0,12}\d[\w.:-]*\)?\.?")
_LABEL = re.compile(r"[-=.\d][A-Z]{2}|[A-Z]{2}[-=.]|\b[A-Z]{3}|[123](sg|pl)")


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
        found.append(((0.5, widths.count(usual) * (usual > 1)), Layout(delimiter, None, usual)))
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


def _fit(rank: tuple[float, int], found: Layout) -> int:
    """Of equally good headers the first wins, and of delimiters the most regular."""
    return -found.header.line if found.header else rank[1]


def columns_of(reading: Reading, header: Row | None, body: Sequence[Row]) -> list[Column]:
    given = [" ".join(cell.split()) for cell in header.cells] if header else []
    width = max([len(given), *(len(row.cells) for row in body)])
    samples: list[list[str]] = [[] for _ in range(width)]
    for row in body:
        for own, cell in zip(samples, row.cells, strict=False):
            if len(own) < 50 and cell.strip():
                own.append(cell.strip())
    given += [""] * (width - len(given))
    columns, names = list[Column](), set[str]()
    for at, name in enumerate(given):
        unique = f"{name} (column {at + 1})" if name in names else name or f"column {at + 1}"
        names.add(unique)
        columns.append(column(name or unique)._replace(name=unique))
        is_numbered = samples[at] and all(map(_NUMBER.fullmatch, samples[at]))
        if is_numbered and (name.casefold() in ("example", "sentence") or (not name and not at)):
            columns[at] = columns[at].as_role("id")
    _guess_by_content(reading, columns, samples, header)
    asked = [
        c.as_role(reading.role(c.name, c.role, "".join(own[:1]))) if name or own else c
        for c, name, own in zip(_demoted(columns), given, samples, strict=True)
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
        if (level, own.row) in taken:
            own = own._replace(row=own.row._replace(name=own.name))
        taken |= {own.role, (level, own.row)}
        result[at] = own
    return result


def _guess_by_content(
    reading: Reading, columns: list[Column], samples: Sequence[Sequence[str]], header: Row | None
) -> None:
    """Where the headers name no sentence, the usual order of an example's lines must do."""
    chosen = {name.casefold(): role for name, role in reading.roles.items()}
    roles = {chosen.get(c.name.casefold(), c.role) for c in columns}
    if roles & set(SPELLINGS):
        return
    free = [
        at
        for at, c in enumerate(columns)
        if c.row.type == META
        and c.name.casefold() not in chosen
        and not all(map(_NUMBER.fullmatch, samples[at]))
    ]
    # In a table of “Spanish” and “English”, the first is the language under study.
    free = free or [at for at, c in enumerate(columns) if c.role == "translation"][:-1]
    if not free:
        return
    guesses = {free[0]: "sentence"}
    labelled = [at for at in free[1:] if _share(_LABEL, samples[at]) > 0.3]
    if labelled and "glosses" not in roles:
        guesses[labelled[0]] = "glosses"
        if (before := free[free.index(labelled[0]) - 1]) != free[0]:
            guesses[before] = "morphemes"
    if "translation" not in roles and (later := [at for at in free if at > max(guesses)]):
        guesses[later[0]] = "translation"
    for at, role in guesses.items():
        columns[at] = columns[at].as_role(role)
    taken = ", ".join(f"{quote(columns[at].name)} as {guesses[at]}" for at in sorted(guesses))
    cause = "No header names the sentence" if header else "No row is recognized as a header"
    reading.warn(
        f"line {header.line if header else 1}",
        f"{cause}. Read: {taken}. If that is wrong, give the columns their roles.",
    )


def _share(pattern: re.Pattern[str], cells: Sequence[str]) -> float:
    return sum(pattern.search(cell) is not None for cell in cells) / len(cells)
