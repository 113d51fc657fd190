"""Announce every change to all open pages."""

from collections.abc import Sequence

import msgspec
from flask_socketio import SocketIO
from msgspec import Struct

from xigtedit.view.files import FileView, file_view, files_view
from xigtedit.view.rows import Row, row
from xigtedit.web.background import Background
from xigtedit.workspace.document import Change
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.workspace import Workspace

# A change to more IGTs than this is announced as a change to all.
_MOST_ROWS = 20


class News(Struct):
    """A file's new state, and the rows of the IGTs that changed: None if any may have."""

    file: FileView
    rows: list[Row] | None


class Live:
    def __init__(self, workspace: Workspace, socket: SocketIO) -> None:
        self.workspace, self._socket = workspace, socket
        self._backgrounds: dict[str, Background] = {}

    def background(self, name: str) -> Background:
        if name not in self._backgrounds:
            self._backgrounds[name] = Background(self, name, self.workspace.open_files[name])
        return self._backgrounds[name]

    def close(self, name: str) -> None:
        if file := self.workspace.open_files.get(name):
            file.wait_for_saving()
        if background := self._backgrounds.pop(name, None):
            background.stop()
        self.workspace.close(name)
        self.announce_files()

    def finished(self, name: str, summary: str, changed: bool, author: str) -> None:
        self._socket.emit(
            "finished", {"file": name, "summary": summary, "changed": changed, "author": author}
        )

    def open(self, name: str) -> OpenFile:
        was_open = name in self.workspace.open_files
        file = self.workspace.open(name)
        if not was_open:
            self.announce_files()
        elif file.refresh():
            self.announce(name, file)
        return file

    def announce(self, name: str, file: OpenFile, changes: Sequence[Change] | None = None) -> News:
        rows = None
        if changes is not None and len(changes) <= _MOST_ROWS and all(c.in_place for c in changes):
            rows = [row(file.document, change.key) for change in changes]
        news = News(file_view(name, file), rows)
        self._socket.emit("changed", msgspec.to_builtins(news))
        return news

    def announce_files(self) -> None:
        self._socket.emit("files", msgspec.to_builtins(files_view(self.workspace)))

    def watch(self) -> None:
        """Notice what other programs do to the open files, and keep their catalogs up to date."""
        while True:
            self._socket.sleep(1)
            for name, file in list(self.workspace.open_files.items()):
                if file.refresh():
                    self.announce(name, file)
                if name in self.workspace.open_files:
                    self.background(name).catalogue()
