"""Make one change to a record that another change has reached first."""

from collections.abc import Callable
from typing import Any, NamedTuple

from xigtedit.editing.igts.concurrent_edits import merge_edits
from xigtedit.formats.lift.entries import read_entry, write_entry
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.write import write_igt
from xigtedit.lexicon.merging import with_edits
from xigtedit.workspace.disk.kinds import LIFT, XIGT


class Merger(NamedTuple):
    """`merge` takes a base, what is wanted of it, and what it is now. `write` patches a source."""

    read: Callable[[str, str], Any]
    merge: Callable[[Any, Any, Any], Any]
    write: Callable[[str, Any], str]


MERGERS = {
    XIGT: Merger(read_igt, merge_edits, write_igt),
    LIFT: Merger(lambda source, _: read_entry(source), with_edits, lambda _, e: write_entry(e)),
}
