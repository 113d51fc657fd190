"""The shape of a TextGrid."""

from collections.abc import Iterable

from msgspec import Struct, field

from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.source.saving import Saving


class PraatTier(Struct, omit_defaults=True):
    """`name` need not be the only one of its kind. `edges` are all its times, as written.

    `blanks` are the pauses, and the empty intervals that are more than the gap between two labels.
    """

    name: str
    start: str = ""
    end: str = ""
    has_points: bool = False
    edges: str = ""
    blanks: list[tuple[int, int, str]] = []


class PraatShape(ElanShape):
    """`praat_tiers` are by the names that `tiers` have."""

    formats = ("textgrid",)
    program = "Praat"
    has_untimed_parts = False

    start: str = "0"
    end: str = "0"
    is_short: bool = False
    saving: Saving = field(default_factory=Saving)
    praat_tiers: dict[str, PraatTier] = {}


def in_milliseconds(edges: Iterable[str]) -> dict[str, int]:
    """The times of one tier. Those that differ stay apart, however close they are."""
    found, last, before = {}, -1, None
    for edge in sorted(dict.fromkeys(edges), key=float):
        if float(edge) != before:
            last = max(last + 1, round(1000 * (before := float(edge))))
        found[edge] = last
    return found
