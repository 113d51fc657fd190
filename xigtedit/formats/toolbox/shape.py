"""The markers and conventions of a Toolbox file, and a sentence as the fields of its record."""

import re
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Literal

from msgspec import Struct, field

from xigtedit.formats.sentence import END, SPEAKER, START, Field, Sentence
from xigtedit.formats.source.naming import MADE_UP, Naming
from xigtedit.formats.source.saving import Saving
from xigtedit.formats.source.shape import Cell, Shape
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.toolbox import markers
from xigtedit.formats.toolbox.words import FORM, SENTENCE, Hyphens, Interlinear
from xigtedit.model.texts import DOCUMENT, TEXT

Level = Literal["record", "sentence", "word", "morpheme", "metadata"]
Padding = Literal["bytes", "characters", "width", "tabs", "none"]

ALIGNED = "|"
"""Begins the name of a cell that marks the place of an interlinear line."""
WORDS = "|"
"""The name of the cell that holds the words, from which those lines are filled."""
EMPTY_RECORD, IGNORED = "empty-record", "ignore"
HEADING, NAME, LANGUAGE, JUDGMENT = map(Field, ("heading", "id", "language", "judgment"))

# For each level, the markers of the usual rows and the beginning of any other's.
_USUAL: dict[Level, dict[str, str]] = {
    "record": {
        HEADING.type: markers.TEXT_ID,
        NAME.type: "ref",
        START: "ELANBegin",
        END: "ELANEnd",
        SPEAKER: "ELANParticipant",
        LANGUAGE.type: "lang",
        JUDGMENT.type: markers.JUDGMENT,
        SENTENCE.type: "ut",
    },
    "metadata": {"": "md"},
    "word": {FORM.type: "tx", "glosses": markers.WORD_GLOSS, "pos": markers.WORD_POS, "": "wx"},
    "morpheme": {FORM.type: "mb", "glosses": "ge", "pos": "ps", "": "mx"},
    "sentence": {"translations": "ft", "notes": "nt", "glosses": markers.LINE_GLOSS, "": "nt"},
}


class Marker(Struct, omit_defaults=True):
    """One that `is_usual` stands in a record even when it is empty.

    It has a `spelling` if the file writes it as another, as it may `\\id` in a bundle.
    """

    name: str
    level: Level
    row: Field
    is_usual: bool = False
    has_hyphens: bool = True
    is_new: bool = False
    spelling: str = ""


class Gaps(Struct, omit_defaults=True):
    """What stands before a record, a further bundle, the field after a bundle, and other lines."""

    record: str = "\n\n"
    bundle: str = "\n\n"
    field: str = "\n\n"
    line: str = "\n"


class Heading(Struct, array_like=True):
    """The fields under a text's `\\id`, which are kept with the IGT that is named `first`."""

    first: str
    fields: list[Cell]


class ToolboxShape(Shape):
    """The defaults are those of a file that is made here. `markers` are in their usual order.

    Bundles are wrapped at `width`, and none of the file's was wider than `widest`. Toolbox counts
    columns from the end of the marker, but people who align by hand do so `from_margin`.
    """

    formats = ("toolbox",)
    has_open_records = True

    markers: list[Marker] = []
    header: str = "\\_sh v3.0  400  Text\n\n"
    footer: str = "\n"
    saving: Saving = field(default_factory=Saving)
    legacy: list[str] | None = None
    """In a file that also has UTF-8, the markers whose fields are in the code page."""
    gaps: Gaps = field(default_factory=Gaps)
    after_marker: str = " "
    after_empty_marker: str = ""
    padding: Padding = "bytes"
    from_margin: bool = False
    is_top_padded: bool = True
    hyphens: Hyphens = "affixes"
    width: int = 76
    widest: int = 76
    is_named: bool = True
    naming: Naming | None = None
    headings: dict[str, Heading] = {}
    has_clock_times: bool = False
    empty_records: int = 0
    """How many have no sentence. Each is kept with the IGT below it."""

    def find(self, level: Level, row: Field) -> Marker | None:
        return next((m for m in self.markers if m.level == level and m.row == row), None)

    def own(self, level: Level, row: Field) -> Marker | None:
        """Only one that the source had."""
        return found if (found := self.find(level, row)) and not found.is_new else None

    def name(self, level: Level, row: Field, others: Iterable[Field] = ()) -> str:
        """A row that the file lacks gets a marker here, and keeps it for the rest of the file.

        `others` are the sentence's rows. One that has only been given a language is not new.
        """
        if found := self.find(level, row):
            return found.name
        if (found := self.own(level, row._replace(lang=""))) and found.row not in others:
            return found.name
        taken = {marker.name.lower() for marker in self.markers}
        name = next(name for name in _new_names(level, row) if name.lower() not in taken)
        self.markers.insert(self._place(level, row), Marker(name, level, row, is_new=True))
        return name

    def _place(self, level: Level, row: Field) -> int:
        """After the last marker of its level, or else of the levels above."""
        levels = list(_USUAL)
        for above in levels[levels.index(level) :: -1]:
            if own := [at for at, marker in enumerate(self.markers) if marker.level == above]:
                if above != "metadata":
                    return own[0] if row == FORM and above == level else own[-1] + 1
        return len(self.markers) * (row not in (HEADING, NAME))

    def cells(self, sentence: Sentence) -> list[Cell]:
        """The heading of its text comes first, though only the text's first record shows it."""
        text = sentence.attributes.get(TEXT) or sentence.attributes.get(DOCUMENT, "")
        heading = Cell(self.name("record", HEADING), one_line(text)) if text else None
        interlinear = Interlinear(self, sentence)
        cells = [Cell(name, one_line(value)) for name, value in self._fields(sentence)]
        if interlinear.text:
            cells.append(Cell(interlinear.text_marker, interlinear.text))
        cells += [Cell(ALIGNED + name) for name in interlinear.markers]
        present = {cell.name for cell in cells}
        ranks: dict[str, int] = {}
        for at, marker in enumerate(self.markers):
            ranks.setdefault(marker.name, at)
            name = ALIGNED * (marker.level in ("word", "morpheme")) + marker.name
            if marker.is_usual and name not in present:
                cells.append(Cell(name))
        cells.sort(key=lambda cell: ranks[cell.name.removeprefix(ALIGNED)])
        for cell in cells:
            cell.is_derived = cell.name == self._name_marker
        return [*filter(None, [heading]), *cells, Cell(WORDS, children=interlinear.words)]

    @property
    def _name_marker(self) -> str:
        return found.name if (found := self.find("record", NAME)) else ""

    def _fields(self, sentence: Sentence) -> Iterator[tuple[str, str]]:
        for entry in sentence.metadata:
            if entry.type == EMPTY_RECORD and self._name_marker:
                yield self._name_marker, entry.text or ""
            elif entry.text:
                yield self.name("metadata", Field("meta", name=entry.type or "")), entry.text
        is_named = self.is_named or not MADE_UP.fullmatch(sentence.label)
        if self._name_marker or (is_named and sentence.label):
            yield self.name("record", NAME), sentence.label * is_named
        for name, value in sentence.attributes.items():
            if name in (START, END) and value.isdecimal():
                yield self.name("record", Field(name)), self._time(int(value))
            elif name == SPEAKER:
                yield self.name("record", Field(name)), value
            elif name not in (TEXT, DOCUMENT):
                yield self.name("metadata", Field("meta", name=name)), value
        if sentence.language:
            name, code = sentence.language
            yield (
                self.name("record", LANGUAGE),
                f"{name} ({code})" if name and code else name or code,
            )
        if sentence.judgment:
            yield self.name("record", JUDGMENT), sentence.judgment
        for row, text in sentence.fields.items():
            # A line that could not be aligned has the marker of those that could.
            own = self.own("sentence", row) or self.own("morpheme", row) or self.own("word", row)
            yield own.name if own else self.name("sentence", row, sentence.fields), text

    def _time(self, milliseconds: int) -> str:
        if not self.has_clock_times:
            return f"{milliseconds / 1000:.3f}"
        minutes, rest = divmod(milliseconds, 60_000)
        return f"{minutes // 60:02}:{minutes % 60:02}:{rest / 1000:06.3f}"


def _new_names(level: Level, row: Field) -> Iterator[str]:
    usual = _USUAL[level]
    base = usual.get(row.type) or usual[""]
    name = re.sub(r"\W+", "_", (row.name or row.lang or row.type).lower())
    if row.name and markers.named_role(name) == markers.named_role(base):
        yield name
    elif row.type in usual:
        yield base
    if row.name or row.lang or row.type not in usual:
        yield (base := f"{base}_{name}")
    yield from (f"{base}{number}" for number in count(2))
