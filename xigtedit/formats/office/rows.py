"""Lay a document out as rows of cells, whether a table, tabs or spaces make its columns."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest

from xigtedit.formats.labelled.names import undirected
from xigtedit.formats.office.content import Block, Cell, Paragraph, Table
from xigtedit.formats.text.evidence import GLOSS_LINE, count
from xigtedit.formats.text.passages import CLOSES, OPENS
from xigtedit.odin.line import Line
from xigtedit.odin.margins import LABEL, is_citation, without_sources

BARE_NUMBER = re.compile(r"\s*(\d{1,4}(?:\.\d{1,3})?[a-z]?|[a-h])(?=\s|$)")
# Two spaces after a stop are a typist's habit.
_GAP = re.compile(r"\t|\S {3}|[^\s.?!:;,’”] {2}")
_BESIDE = re.compile(r"(?<=\S)\s+(?=[‘“`'\"«][^\t]+$)")
_SPACES = re.compile(r"[^\S\t\n]")
# Rows are looked at in order. Kept for all of them, what is worked out would triple the memory.
_recent = lru_cache(256)


@dataclass(slots=True, eq=False)
class Row:
    """`cells` keep their columns, and so some are empty. `is_gloss` if the row is called so.

    `number` is that of its paragraph, its line or its row. The rows of one paragraph or one table
    have the same `block`.
    """

    cells: list[str]
    source: Paragraph
    number: int = 0
    block: int = 0
    label: str = ""
    is_in_table: bool = False
    is_apart: bool = False
    is_gloss: bool = False

    @property
    @_recent
    def filled(self) -> list[str]:
        return [cell.strip() for cell in self.cells if cell.strip()]

    @property
    @_recent
    def line(self) -> Line:
        """Spaces that pad a line without tabs stay as they are."""
        cells = [cell.rstrip() for cell in self.cells if cell.strip()]
        text = cells[0] if len(cells) == 1 else "\t".join(self.filled)
        if len(cells) == 2 and is_citation(cells[1]) and self.filled[1][0] in "([":
            text = " ".join(self.filled)
        return Line(text, GLOSS_LINE if self.is_gloss else "L", (), (self.number,))

    @property
    @_recent
    def is_padded(self) -> bool:
        return _GAP.search(self.line.text.strip()) is not None

    @property
    @_recent
    def words(self) -> Line:
        """What may have a gloss: no source or translation, and affixes with their stems."""
        line = self.without_translation()[0].line
        if line.text.endswith((")", "]")):
            line = without_sources(line, "")[0]
        return line.with_text(joined_affixes(line.text))

    @property
    @_recent
    def size(self) -> int:
        """How many words it has, and punctuation marks that stand apart."""
        return len(self.line.text.split())

    @property
    @_recent
    def count(self) -> int:
        return count(self.words)

    @property
    @_recent
    def is_translated(self) -> bool:
        return bool(self.without_translation()[1])

    def without_translation(self) -> tuple["Row", list[Line]]:
        """A short example may have its translation at the end of the same row."""
        text = "\t".join(self.cells).rstrip()
        found = _BESIDE.search(text) if CLOSES.search(text[-300:]) else None
        if not found or OPENS.match(text):
            return self, []
        before, rest = text[: found.start()], text[found.end() :]
        if len(_GAP.findall(rest)) > 1:
            return self, []
        # Within a sentence, quotes are more often speech, and apostrophes letters.
        is_gloss = rest[0] in "‘`" and len(before.split()) < 3
        if not is_gloss and (found[0] == " " or (rest[0] not in "‘`" and " " not in rest)):
            return self, []
        return replace(self, cells=before.split("\t")), [self.line.with_text(rest)]

    @property
    def is_indented(self) -> bool:
        return self.source.is_indented or not self.cells[0][:1].strip()


def rows_in(blocks: Iterable[Block], beside: int = 0) -> list[Row]:
    """Those that are not blank, with their labels still in their cells."""
    found, is_apart, number = list[Row](), False, 0
    for at, block in enumerate(blocks):
        for row in _rows([block]):
            number += 1
            source = row.source
            if not "".join(row.cells).strip() and not (source.notes or source.boxes or source.role):
                is_apart = True
                continue
            row.number = beside or row.source.line or row.number * bool(_is_sheet(block)) or number
            row.block, row.is_apart, is_apart = at, is_apart, False
            found.append(row)
    return found


def _is_sheet(block: Block) -> bool:
    return isinstance(block, Table) and bool(block.name)


def _rows(blocks: Iterable[Block]) -> Iterator[Row]:
    for block in blocks:
        if isinstance(block, Table):
            for number, cells in enumerate(block.rows, 1):
                for row in _table_rows(cells):
                    row.is_in_table, row.number = row.is_in_table or len(cells) > 1, number
                    yield row
            continue
        text, block = block.text, block._replace(text="")  # the cells have it
        for line in _SPACES.sub(" ", undirected(text)).split("\n"):
            yield Row(line.split("\t"), block)
            block = block._replace(notes=(), boxes=())


def _table_rows(cells: list[Cell]) -> Iterator[Row]:
    """The lines of the cells stand side by side if they are words, and else one below another."""
    stacks = [list(_rows(cell.blocks)) for cell in cells]
    sources = [row.source for stack in stacks for row in stack]
    source = Paragraph(
        "",
        notes=tuple(note for own in sources for note in own.notes),
        boxes=tuple(box for own in sources for box in own.boxes),
        line=max((own.line for own in sources), default=0),
        role=next((own.role for own in sources if own.role), ""),
    )
    for stack in stacks:
        while stack and not stack[-1].filled:
            stack.pop()
    tall = [stack for stack in stacks if len(stack) > 1]
    lines = [row.line.text for stack in tall for row in stack]
    if not tall or (len(tall) > 1 and sum(map(_count_words, lines)) <= 1.5 * len(lines)):
        for level in list(zip_longest(*stacks)) or [()]:
            yield Row([_joined(row) if row else "" for row in level] or [""], source)
            source = Paragraph("", line=source.line)
        return
    label = ""
    for stack in filter(None, stacks):
        text = stack[0].line.text.strip()
        if len(stack) == 1 and (LABEL.fullmatch(text) or BARE_NUMBER.fullmatch(text)):
            label += f"{text}{'.' * text.isalnum()} "
            continue
        for row in stack:
            yield replace(row, cells=[label, *row.cells])
            label = ""


def _count_words(text: str) -> int:
    return len(joined_affixes(text).split())


def joined_affixes(text: str) -> str:
    """`tolu -mi` as one word."""
    return re.sub(r"(?<=\S)\s+(?=[-=]\S)|(?<=\S[-=])\s+(?=\S)", "", text)


def _joined(row: Row) -> str:
    """A row inside a cell. If it is of a table, that has the morphemes of one word."""
    if row.is_in_table and all(" " not in cell for cell in row.filled):
        return joined_affixes(" ".join(row.filled)).replace(" ", "-")
    return "\t".join(row.filled)
