"""The files that one server offers, and those of them that are open."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from xigtedit.errors import NotXigt, Refusal
from xigtedit.workspace.folders import Folders
from xigtedit.workspace.journal import has_unsaved_edits
from xigtedit.workspace.open_file import OpenFile

# How many files of a folder to try when looking for one to show first.
_MOST_TRIES = 50


class Workspace:
    def __init__(self, paths: Sequence[Path], state_dir: Path, opened: Sequence[str] = ()) -> None:
        """Opens the files that were named, those with unsaved edits, and at least one."""
        self.state_dir = state_dir
        self.folders = Folders(paths, spare=state_dir / "files")
        self.open_files: dict[str, OpenFile] = {}
        for name in opened:
            self.open(name)
        named = {path.resolve() for path in paths}
        for name, path in self.folders.files.items():
            if path in named:
                self._open_or_offer(name, path)
            elif has_unsaved_edits(state_dir, path):
                with suppress(Refusal):
                    self.open(name)
        for name in list(self.folders.files)[:_MOST_TRIES]:
            if not self.open_files:
                with suppress(Refusal):
                    self.open(name)

    def _open_or_offer(self, name: str, path: Path) -> None:
        """A file that can be imported stays closed, and the page offers to import it."""
        try:
            self.open(name)
        except NotXigt as refusal:
            from xigtedit.formats.reading import Reading
            from xigtedit.formats.registry import reader_for

            try:
                with path.open("rb") as file:
                    reader_for(Reading(file.read(1 << 22), path.name))
            except Refusal:
                raise refusal from None

    def open(self, name: str) -> OpenFile:
        if name not in self.open_files:
            path = self.folders.path(name)
            try:
                self.open_files[name] = OpenFile(path, self.state_dir)
            except Refusal as refusal:
                refusal.args = (str(refusal).replace(str(path), name),)
                raise
        return self.open_files[name]

    def close(self, name: str) -> None:
        """Unsaved edits stay in the journal, and are there when the file is opened again."""
        if name in self.open_files:
            self.open_files.pop(name).close()

    def close_all(self) -> None:
        for name in list(self.open_files):
            self.close(name)
