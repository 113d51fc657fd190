"""What a file's shape records about its tiers, and the attributes of the cells on them."""

from msgspec import Struct

from xigtedit.formats.eaf.rows import MORPHEME, SENTENCE, WORD, Row
from xigtedit.formats.source.shape import Cell

ASSOCIATION, SUBDIVISION = "Symbolic_Association", "Symbolic_Subdivision"
IN_TIME, INCLUDED = "Time_Subdivision", "Included_In"
TYPE = "LINGUISTIC_TYPE_REF"
DEPTHS = {SENTENCE: 0, WORD: 1, MORPHEME: 2}

# A cell has its times as a word does, and ELAN's other attributes under their names in capitals.
UNDER = "under"
"""Which annotation of the parent tier it belongs to, where a record has several side by side."""
NEAR = "near"
"""About when an annotation is that lacks a time, as `400-900`."""
IRREGULAR = "irregular"
"""It broke its tier's constraint in the source already, and so is left as it is."""
LEFT_OUT = "value"
"""The value of an annotation that is no part of the IGT."""


class TierShape(Struct, omit_defaults=True):
    """`row` is what it holds. With a `unit` it has an annotation for each word or morpheme.

    In a record, only such tiers have the cells of those below them as children. All others stand
    side by side, so that clauses or notes between a sentence and its words do not hide the words.
    `stem` is the part of the name that is not the speaker's. `dash` is written between morphemes,
    and also on affixes if it `marks_affixes`. A tier that `is_segmented` writes words as `tolu-mi`.
    On a line, `space` is between words, and `affix_gap` between an affix and its host.
    One that `is_spread` has an annotation for each word of its row, such as each phone.
    """

    name: str
    attributes: dict[str, str] = {}
    parent: str = ""
    constraint: str = ""
    row: Row | None = None
    unit: str = ""
    stem: str = ""
    dash: str = "-"
    marks_affixes: bool = False
    is_segmented: bool = False
    has_blanks: bool = False
    space: str = " "
    affix_gap: str = ""
    is_spread: bool = False

    @property
    def is_timed(self) -> bool:
        return self.constraint not in (ASSOCIATION, SUBDIVISION)

    def holds(self, row: Row) -> bool:
        """In whatever language."""
        own = self.row
        return own is not None and (own.level, own.field[::2]) == (row.level, row.field[::2])


class Voice(Struct, omit_defaults=True):
    """One speaker's tiers, parents first. `top` has the sentences, unless only words make them."""

    speaker: str
    top: str
    tiers: list[str]


def text_of(cell: Cell) -> str:
    return cell.value or cell.attributes.get(LEFT_OUT, "")


def family(cell: Cell) -> list[Cell]:
    found = [cell]
    for own in found:
        found += own.children
    return found


def by_tier(cells: list[Cell]) -> dict[str, list[Cell]]:
    found: dict[str, list[Cell]] = {}
    for cell in cells:
        found.setdefault(cell.name, []).append(cell)
    return found
