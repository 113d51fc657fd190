"""Put back the differences of a record whose IGT was merged into another."""

from collections.abc import Mapping

from msgspec.structs import replace

from xigtedit.formats.source.differences import Differences, Extra, restored
from xigtedit.formats.source.shape import Cell


def with_merged(cells: list[Cell], found: Differences, ids: Mapping[str, str]) -> list[Cell]:
    """Only those of its words and morphemes hold, since the two sentences are now one."""

    def renamed(name: str) -> str:
        key, _, rest = name.partition("/")
        return f"{ids[key]}/{rest}" if key in ids else "\0"

    own = {
        renamed(name): replace(
            difference,
            children=difference.children
            and [renamed(c) if isinstance(c, str) else c for c in difference.children],
        )
        for name, difference in found.cells.items()
    }
    return restored(cells, Differences(own, found.checksum))


def left_out(found: Differences, ours: list[Cell]) -> list[Cell]:
    """What the record had that was never part of its IGT."""
    names, root = {cell.name for cell in ours}, found.cells.get("")
    extras = (entry for entry in (root and root.children) or () if isinstance(entry, Extra))
    return [own.cell for own in extras if not own.is_copy and own.cell.name not in names]
