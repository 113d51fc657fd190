"""How a source file is laid out, and how one of its records is."""

from typing import TYPE_CHECKING, ClassVar

from msgspec import Struct

if TYPE_CHECKING:
    from xigtedit.formats.sentence import Sentence


class Cell(Struct, omit_defaults=True, gc=False):
    """An annotation, a field, a column or an element. `name` is its tier, marker, header or tag.

    The cells that a shape makes also have the `key` of their word or morpheme, by which they are
    known again after edits. One that `is_derived` only repeats what others say, so where the
    source does without it, it stays out whatever is edited.
    """

    name: str
    value: str = ""
    attributes: dict[str, str] = {}
    children: "list[Cell]" = []
    key: str = ""
    is_derived: bool = False


class Shape(Struct, omit_defaults=True, kw_only=True):
    """All of a file that is no sentence's: its header, its tiers or markers, and its conventions.

    It is stored as JSON, so a later release adds fields with defaults and renames none.
    """

    formats: ClassVar[tuple[str, ...]]
    """The writers that follow it."""

    has_open_records: ClassVar[bool] = False
    """Whether a record can have any number of cells of a name, as that of a merged IGT needs."""

    def cells(self, sentence: "Sentence") -> list[Cell]:
        """The sentence as this file would have it. No other sentence may bear on that, and it is
        to stay the same in later releases, since stored differences are from it."""
        raise NotImplementedError
