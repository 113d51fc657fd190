"""A file that is being edited: every change is in the journal before it counts."""

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.workspace.atomic import Offload, directly
from xigtedit.workspace.catalog import Catalog
from xigtedit.workspace.document import Change, Document
from xigtedit.workspace.index import IndexedFile
from xigtedit.workspace.journal import Journal, State, Step, journal_path
from xigtedit.workspace.retracing import adapted


class Origin(NamedTuple):
    """Who makes a change, and the id that makes it harmless to ask for it twice."""

    author: str = ""
    request: str | None = None


NOBODY = Origin()


@dataclass
class Job:
    """A sweep that is running."""

    label: str
    total: int
    author: str
    done: int = 0
    is_cancelled: bool = False


class OpenFile:
    def __init__(self, path: Path, state_dir: Path) -> None:
        self.path = path
        file = IndexedFile(path)
        self.journal = Journal(state_dir, path)
        self.catalog = Catalog(state_dir / "cache" / journal_path(state_dir, path).name)
        self.job: Job | None = None
        self.save_failure: str | None = None
        """Why a save that nobody asked for has failed."""
        self.changed_at = 0.0
        self._saving: Offload | None = None
        self.version = 0
        """Grows with every change, also across restarts, so that a stale view can be told."""
        self.trouble: str | None = None
        """Why the file on disk cannot be used, after another program has removed or spoilt it."""
        try:
            self._load(file)
        except Refusal:
            self.close()
            raise

    def close(self) -> None:
        self.journal.close()

    def _load(self, file: IndexedFile) -> None:
        """Lay the journal's edits over the file. Crash recovery and reloading are both this."""
        file.rename(self.journal.twins(file.checksum))
        stored = self.journal.pending()
        self.document = Document(file, stored)
        with self.journal.transaction():
            self.journal.update_pending(stored, self.document.pending)
        self.catalog.touch()
        self._advance()

    def _advance(self) -> None:
        self.version = max(self.version + 1, time.time_ns() // 1000)

    def refresh(self) -> bool:
        """Take in what another program has done to the file. True if there is news."""
        if self._saving or self.document.file.is_current():
            return False
        before, self.trouble = self.trouble, None
        try:
            self._load(IndexedFile(self.path))
        except Refusal as refusal:
            kept = ". Your unsaved edits are kept, and return when the file does"
            self.trouble = f"{refusal}{kept if self.document.pending else ''}"
            self._advance()
            return self.trouble != before
        return True

    @contextmanager
    def _committing(self, origin: Origin) -> Iterator[None]:
        """Journal whatever happens to the document inside, or else take it back."""
        file, before = self.document.file, dict(self.document.pending)
        try:
            with self.journal.transaction():
                yield
                self.journal.update_pending(before, self.document.pending)
                if origin.request:
                    self.journal.add_request(origin.request)
        except BaseException:
            if file.is_current():
                self.document.reset(before)
            raise
        now, self.changed_at = self.document.pending, time.time()
        self.catalog.touch(key for key in {*before, *now} if before.get(key) is not now.get(key))
        self._advance()

    @property
    def is_saving(self) -> bool:
        return self._saving is not None

    def wait_for_saving(self) -> None:
        """While a save is under way, only changes in place may be made."""
        while self._saving:
            self._saving(lambda: time.sleep(0.02))

    def commit(self, label: str, changes: Sequence[Change], origin: Origin = NOBODY) -> None:
        if changes:
            with self._committing(origin):
                self.document.apply(changes)
                self.journal.add_step(label, changes, origin.author)

    def undo(self, origin: Origin = NOBODY) -> tuple[Step, list[Change]]:
        """Take back the author's own last step."""
        if not (step := self.journal.to_undo(origin.author)):
            raise Refusal("there is nothing to undo")
        changes = [change.inverse() for change in reversed(self.journal.changes(step))]
        return self._replay(step, changes, "undone", origin)

    def redo(self, origin: Origin = NOBODY) -> tuple[Step, list[Change]]:
        if not (step := self.journal.to_redo(origin.author)):
            raise Refusal("there is nothing to redo")
        return self._replay(step, self.journal.changes(step), "done", origin)

    def _replay(
        self, step: Step, changes: list[Change], state: State, origin: Origin
    ) -> tuple[Step, list[Change]]:
        try:
            changes = adapted(changes, self.document, self.journal, step)
        except Refusal as refusal:
            with self._committing(NOBODY):  # so that it does not bar the way to the other steps
                self.journal.set_state(step, "dropped")
            verb = "undone" if state == "undone" else "redone"
            raise Refusal(f"“{step.label}” can no longer be {verb}: {refusal}") from None
        with self._committing(origin):
            self.journal.set_state(step, state)
            self.document.apply(changes)
        return step, changes

    def save(self, offload: Offload = directly) -> None:
        self.wait_for_saving()
        self.refresh()
        if self.trouble:
            raise Refusal(self.trouble)
        file, last_step, self._saving = self.document.file, self.journal.last_step(), offload
        try:
            self.document.save("saving", offload)
        finally:
            self._saving = None
        # A crash here is harmless: edits that are already in the file are dropped on loading.
        with self.journal.transaction():
            self.journal.replace_pending(self.document.pending)
            self.journal.note_saved(last_step)
            self.journal.keep_twins(file.checksum, file.twins())
        self._advance()

    def restore(self, key: str, step: int, before: bool) -> Change:
        """The change that gives an IGT the state that it had after a step, or before it."""
        for found, change in self.journal.history(key, step + 1, 1):
            if found.id == step and (source := change.before if before else change.after):
                return Change(key, self.document.igt_source(key), source)
        raise Refusal(f"the history of {key} has no such state")

    def revert(self, origin: Origin = NOBODY) -> list[Change]:
        """Go back to what the file holds. This is a step like any other, and can be undone."""
        document = self.document
        # Displaced IGTs leave from the last to the first, so that undo puts each one back
        # after a predecessor that is there; and they return in the order of the file.
        displaced = {key for key, entry in document.pending.items() if entry.stands_after}
        changes = [
            Change(key, document.source(key), None, document.pending[key].stands_after)
            for key in reversed(document.order)
            if key in displaced
        ]
        for key in sorted(document.pending, key=lambda key: document.file.positions.get(key, -1)):
            now = None if key in displaced else document.pending[key].source
            if (change := self._back_to_file(key, now)).before != change.after:
                changes.append(change)
        if changes:
            with self._committing(origin):
                for key in list(document.clashes):
                    document.accept_base(key)
                document.apply(changes)
                self.journal.add_step("Revert", changes, origin.author)
        return changes

    def _back_to_file(self, key: str, now: str | None) -> Change:
        document, saved = self.document, self.document.saved_source(key)
        if saved is not None and now is None:
            return Change(key, None, saved, None, document.file.predecessor(key))
        place = document.predecessor(key) if saved is None and now is not None else None
        return Change(key, now, saved, place)

    def resolve(self, key: str, keep_mine: bool, origin: Origin = NOBODY) -> list[Change]:
        """End a clash. Undo brings back the version that was not chosen."""
        if key not in self.document.clashes:
            raise Refusal(f"there are no longer two versions of {key}")
        change = self._back_to_file(key, self.document.pending[key].source)
        with self._committing(origin):
            self.document.accept_base(key)
            if keep_mine:
                self.journal.add_step("Keep my version", [change.inverse()], origin.author)
            else:
                self.document.apply([change])
                self.journal.add_step("Take the file’s version", [change], origin.author)
        return [change]
