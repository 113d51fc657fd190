"""Fit a record to those around it, where IGTs have been added, split or deleted."""

from msgspec.structs import replace

from xigtedit.formats.sentence import Field
from xigtedit.formats.source.naming import Namer
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.toolbox.shape import HEADING, NAME, ToolboxShape


def _places(shape: ToolboxShape, record: list[Cell], row: Field) -> list[int]:
    marker = shape.own("record", row)
    return [at for at, cell in enumerate(record) if marker and cell.name == marker.name]


def heading_fields(shape: ToolboxShape, record: list[Cell]) -> list[Cell]:
    """Those between the heading of a text and the name of its first record."""
    if not (headings := _places(shape, record, HEADING)):
        return []
    start = headings[-1] + 1
    return record[start : next((at for at in _places(shape, record, NAME) if at >= start), 0)]


class Neighbours:
    def __init__(self, shape: ToolboxShape) -> None:
        self._shape, self._namer = shape, shape.naming and Namer(shape.naming)
        self._above: list[Cell] = []

    def fitted(self, record: list[Cell], new_text: str) -> list[Cell]:
        """`new_text` is the id of the text that it begins, if it begins one."""
        if not self._namer or not (places := _places(self._shape, record, NAME)):
            return record
        above, (own, *rest) = record[: places[-1]], record[places[-1] :]
        label = " ".join(own.value.split())
        name, last, self._above = self._namer.name(label), self._above, above
        if name != label:
            own = replace(own, value=name)
            # Both halves of a split IGT have what stood above its name.
            texts = _places(self._shape, above, HEADING)[-1:] * bool(new_text)
            above = [cell for at, cell in enumerate(above) if cell not in last or at in texts]
        heading = self._shape.headings.get(new_text)
        if heading and heading.first != label and len(above) == 1:
            above = [*above, *heading.fields]
        return [*above, own, *rest]
