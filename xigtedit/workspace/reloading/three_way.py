"""Make one change to a record that another change has reached first."""

from collections.abc import Callable
from typing import Any, NamedTuple

from xigtedit.editing.igts.concurrent_edits import merge_edits
from xigtedit.errors import Refusal
from xigtedit.formats.lift.entries import added_to, read_entry, write_entry
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.write import write_igt
from xigtedit.lexicon.concurrent_edits import with_edits
from xigtedit.lexicon.entry import Entry
from xigtedit.workspace.disk.kinds import LIFT, XIGT


class Merger(NamedTuple):
    """`merge` takes a base, what is wanted of it, and what it is now. `write` patches a source."""

    read: Callable[[str, str], Any]
    merge: Callable[[Any, Any, Any], Any]
    write: Callable[[str, Any], str]


def _merged_entry(base: Entry, wanted: Entry, now: Entry) -> Entry:
    """Entries are merged by their values, but either side may have written what is not shown."""
    merged = with_edits(base, wanted, now)
    old, *sides, new = map(write_entry, (base, wanted, now, merged))
    kept = added_to(old, new)
    if not all(added_to(old, side) <= kept for side in sides):
        raise Refusal("what is not shown")
    return merged


MERGERS = {
    XIGT: Merger(read_igt, merge_edits, write_igt),
    LIFT: Merger(lambda source, _: read_entry(source), _merged_entry, lambda _, e: write_entry(e)),
}
