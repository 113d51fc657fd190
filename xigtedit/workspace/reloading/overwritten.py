"""Find the saved edits that another program's version of a file lacks.

A program that read the file before a save, and writes it afterwards, takes the save back.
"""

from collections.abc import Iterator
from contextlib import suppress

from xigtedit.editing.igts.concurrent_edits import merge_edits
from xigtedit.errors import Refusal
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.write import write_igt
from xigtedit.workspace.disk.index import HEAD, TAIL, IndexedFile
from xigtedit.workspace.document import Change, renamed_source
from xigtedit.workspace.reloading.unsaved_edits import Reloaded
from xigtedit.workspace.state.journal import Journal


def overwritten(old: IndexedFile, new: Reloaded, journal: Journal) -> Iterator[Change]:
    """What the other program has done, such that the inverse brings the edits back.

    The journal has the new keys already.
    """
    document, old_key = new.document, {now: was for was, now in new.renamed.items()}
    keys = {old_key.get(key, key): key for key in journal.recent_keys() - document.pending.keys()}
    for was in sorted(keys.keys() & old.positions.keys(), key=old.positions.__getitem__)[::-1]:
        with suppress(Refusal):
            key = keys[was]
            mine, theirs = renamed_source(old.source(was), was, key), document.saved_source(key)
            if theirs is None:
                place = old.predecessor(was)
                yield Change(key, mine, None, new.renamed.get(place, place))
            elif theirs != mine and (whole := _with_edits(mine, theirs, journal.earlier(key))):
                yield Change(key, whole, theirs)
    for key in keys.keys() & {HEAD, TAIL}:
        if (theirs := document.source(key)) != old.source(key) and theirs in journal.earlier(key):
            yield Change(key, old.source(key), theirs)


def _with_edits(mine: str, theirs: str, earlier: list[str]) -> str | None:
    """Their source with the edits that it lacks, or None if it was made from mine."""
    if theirs in earlier:
        return mine
    saved, found = read_igt(mine, ""), read_igt(theirs, "")
    for base in (read_igt(source, "") for source in reversed(earlier)):
        with suppress(Refusal):
            # Taking the edits back changes nothing in a source that never had them.
            if base != saved and merge_edits(saved, base, found) == found:
                merged = merge_edits(base, saved, found)
                return write_igt(theirs, merged) if merged != found else None
    return None
