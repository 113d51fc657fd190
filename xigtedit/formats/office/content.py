"""The form in which documents meet: paragraphs and tables, whose looks have become characters."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from xigtedit.formats.documents.word import STYLES


class Paragraph(NamedTuple):
    """`text` has its number, tabs and line breaks. `line` is its place in a file of lines.

    `notes` are its footnotes and comments, and `boxes` the text boxes that float beside it.
    `tab` is the distance between tab stops in points, where a page has them. `role` is the kind
    of row that its style is for.
    """

    text: str
    is_heading: bool = False
    is_indented: bool = False
    notes: tuple[list["Block"], ...] = ()
    boxes: tuple[list["Block"], ...] = ()
    line: int = 0
    tab: float = 0
    role: str = ""


class Cell(NamedTuple):
    """One for each column. `merged` says on which side the cell is that covers this one."""

    blocks: list["Block"]
    merged: Literal["", "left", "above"] = ""

    def with_note(self, note: list["Block"]) -> "Cell":
        return self._replace(blocks=[*self.blocks, Paragraph("", notes=(note,))])


class Table(NamedTuple):
    """`name` is that of a sheet."""

    rows: list[list[Cell]]
    name: str = ""


ROLES_OF_STYLES = {name: role for role, name in STYLES.items()}
Block = Paragraph | Table
EMPTY, FROM_LEFT, FROM_ABOVE = Cell([]), Cell([], "left"), Cell([], "above")


def plain(blocks: Iterable[Block]) -> str:
    """The text, with a line for each paragraph and each row of a table."""
    return "\n".join(
        block.text
        if isinstance(block, Paragraph)
        else "\n".join("\t".join(plain(cell.blocks) for cell in row) for row in block.rows)
        for block in blocks
    ).rstrip("\n")


def notes_in(blocks: Iterable[Block]) -> Iterator[str]:
    """The text of their footnotes and comments."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield from filter(None, (" ".join(plain(note).split()) for note in block.notes))
        else:
            yield from notes_in(own for row in block.rows for cell in row for own in cell.blocks)


def _forms(tag: str) -> dict[int, str]:
    """The raised or lowered form of each character that has one."""
    codes = (*range(0x2070, 0x20A0), *range(0x2B0, 0x2E5), *range(0x1D2C, 0x1DC0), *b"\xb2\xb3\xb9")
    parts = ((unicodedata.decomposition(chr(code)).split(), code) for code in (0x2C7C, *codes))
    return {
        int(part[1], 16): chr(code)
        for part, code in parts
        if part[:1] == [tag] and chr(code).isalnum()
    }


_PLACES = {"raised": _forms("<super>") | {ord("ʔ"): "ˀ"}, "lowered": _forms("<sub>")}
# Hyphens that only steer the breaking of lines.
_HYPHENS = str.maketrans({"\u00ad": None, "\u2011": "-"})


class Looks(NamedTuple):
    """What a style says about text. None leaves a matter to the style beneath."""

    is_capitals: bool | None = None
    place: str | None = None
    is_hidden: bool | None = None
    is_struck: bool | None = None

    def over(self, other: "Looks") -> "Looks":
        return Looks._make(b if a is None else a for a, b in zip(self, other, strict=True))

    def shown(self, text: str) -> str:
        if self.is_hidden:
            return ""
        if self.is_struck:
            text = re.sub(r"\w", "\\g<0>\u0336", text)
        if self.place in _PLACES:
            moved = text.translate(_PLACES[self.place])
            # A label such as NOM is of more use in ordinary letters.
            if not self.is_capitals and sum(map(str.isupper, text)) < 2:
                return moved
        return (text.upper() if self.is_capitals else text).translate(_HYPHENS)


PLAIN = Looks()


@dataclass
class Draft:
    """A paragraph while its parts are met. A cell among them is a stack of lines in the text."""

    parts: list[str | Cell] = field(default_factory=list)
    notes: list[list[Block]] = field(default_factory=list)
    boxes: list[list[Block]] = field(default_factory=list)

    def blocks(
        self, is_heading: bool = False, is_indented: bool = False, tab: float = 0, role: str = ""
    ) -> Iterator[Block]:
        """FLEx sets each word as such a stack, and a row of stacks is a table."""
        cells, texts = list[Cell](), list[str]()
        for part in self.parts:
            if isinstance(part, str):
                texts.append(part)
            else:
                cells += [*_as_cell("".join(texts)), part]
                texts = []
        text = "".join(texts)
        if cells:
            rest, _, text = text.partition("\n")
            yield Table([cells + _as_cell(rest)])
        if not cells or text or self.notes or self.boxes:
            asides = tuple(self.notes), tuple(self.boxes)
            yield Paragraph(text, is_heading, is_indented, *asides, tab=tab, role=role)


def _as_cell(text: str) -> list[Cell]:
    return [Cell([Paragraph(text)])] if text.strip() else []
