"""Undo or redo a step on a document that others have changed since."""

from xigtedit.editing.rebasing import rebased
from xigtedit.errors import Refusal
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.write import write_igt
from xigtedit.workspace.document import Change, Document
from xigtedit.workspace.index import HEAD, TAIL
from xigtedit.workspace.journal import Journal, Step


def adapted(
    changes: list[Change], document: Document, journal: Journal, step: Step
) -> list[Change]:
    """The changes as they apply now. A refusal says who has changed what since."""
    if document.admits(changes):
        return changes
    found, seen = [], set[str]()
    for change in changes:
        try:
            fits = change.key in seen or document.admits([change])
            found.append(change if fits else _rebased(change, document))
            seen.add(change.key)
        except Refusal as refusal:
            name = "the details of the corpus" if change.key in (HEAD, TAIL) else change.key
            what = (
                name
                if isinstance(refusal, Malformed) or not str(refusal)
                else f"{refusal} in {name}"
            )
            later = (s for s, _ in journal.history(change.key, None, 50) if s.id > step.id)
            who = next((s.author for s in later if s.author != step.author), "another program")
            raise Refusal(f"{who or 'somebody'} has changed {what} since") from None
    return found


def _rebased(change: Change, document: Document) -> Change:
    key, before, after, *_ = change
    if before is None or after is None or key not in document or key in (HEAD, TAIL):
        raise Refusal
    now = document.source(key)
    merged = rebased(*(read_igt(source, key) for source in (before, after, now)))
    return change._replace(before=now, after=write_igt(now, merged))
