"""The shape of an ELAN file."""

from functools import cached_property
from typing import ClassVar

from xigtedit.formats.eaf.cells import cells_for
from xigtedit.formats.eaf.hierarchy import Hierarchy
from xigtedit.formats.eaf.tiers import TierShape, Voice
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.source.shape import Cell, Shape


class ElanShape(Shape, dict=True):
    """`elements` are the file's own, apart from tiers and time slots, as EAF 3.0 has them.

    `apart` has the annotations that go with no sentence, each with those under it. `entry_ids`
    has the CVE_REF of each value, for each tier whose annotations name their vocabulary's entries.
    `padded` has the times that the file writes with leading zeros.
    """

    formats = ("eaf",)
    has_open_records = True
    program: ClassVar[str] = "ELAN"
    has_untimed_parts: ClassVar[bool] = True
    """Whether words and morphemes without times can each have an annotation."""

    tiers: list[TierShape] = []
    voices: list[Voice] = []
    attributes: dict[str, str] = {}
    elements: list[Cell] = []
    apart: list[Cell] = []
    entry_ids: dict[str, dict[str, str]] = {}
    padded: dict[int, str] = {}

    @cached_property
    def hierarchy(self) -> Hierarchy:
        return Hierarchy(self.tiers, self.voices, self.has_untimed_parts)

    def cells(self, sentence: Sentence) -> list[Cell]:
        return cells_for(sentence, self.hierarchy)
