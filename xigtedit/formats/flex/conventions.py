"""How one file writes its phrases: its tags, its item types and their order."""

from functools import cached_property

from msgspec import Struct

from xigtedit.formats.flex.vocabulary import Level
from xigtedit.formats.sentence import Field

PARTS = Field("")
"""Stands for the words among a phrase's rows, and for the morphs among a word's."""


class Kind(Struct, array_like=True):
    """The `type` of the items that make a row."""

    row: Field
    type: str
    role: str


class Conventions(Struct, omit_defaults=True, dict=True):
    """The defaults are those of a new file for FLEx, which `is_new` says that it is.

    `tags` and `attributes` have the file's names for ours, and `recordings` the guid for each id.
    `marked_glosses` are the kinds of morph whose gloss has their markers too.
    """

    is_new: bool = False
    for_flex: bool = True
    vernacular: str = ""
    analysis: str = "en"
    kinds: dict[Level, list[Kind]] = {}
    tags: dict[str, str] = {}
    attributes: dict[Level, dict[str, str]] = {}
    recordings: dict[str, str] = {}
    has_text: bool = True
    has_punctuation: bool = True
    has_markers: bool = True
    has_morph_types: bool = True
    has_morph_guids: bool = True
    marked_glosses: list[str] = []

    @cached_property
    def _by_row(self) -> dict[tuple[Level, Field], tuple[int, Kind]]:
        found = {}
        for level, kinds in self.kinds.items():
            # A row that was added in the editor names no language, and gets the first.
            for at, kind in reversed(list(enumerate(kinds))):
                found[level, kind.row._replace(lang="")] = at, kind
            found.update({(level, kind.row): (at, kind) for at, kind in enumerate(kinds)})
        return found

    def find(self, level: Level, row: Field) -> tuple[int, Kind] | None:
        """The kind of item that the file has for a row, and its place among the others."""
        return self._by_row.get((level, row))

    def with_role(self, level: Level, role: str) -> list[Kind]:
        return [kind for kind in self.kinds.get(level, ()) if kind.role == role]


def item_name(row: Field) -> str:
    """Items of several types may make one row, so it is the row that names their cells."""
    return f"item {row.type} {row.lang} {row.name}".rstrip()
