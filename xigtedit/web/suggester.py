"""Suggest glosses, with a glosser that learns from the open files in the background."""

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

import gevent

from xigtedit.errors import Refusal
from xigtedit.glossing.suggestions import Suggestions
from xigtedit.model.network import Network
from xigtedit.model.roles import Roles
from xigtedit.view.blank_rows import drawn
from xigtedit.web.background import offload, workers
from xigtedit.web.room import Room
from xigtedit.workspace.commands.gloss import language_of, observations_of
from xigtedit.workspace.commands.rows import rows_of
from xigtedit.workspace.disk.index import HEAD, TAIL
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.workspace import Workspace

if TYPE_CHECKING:  # it needs numpy, which is loaded at the first suggestion
    from xigtedit.glossing.glosser import Glosser

# So many changed IGTs are read while the user waits, and so many of one file are learnt from.
_AT_ONCE, _MOST = 10, 20_000


def _new_glosser() -> "Glosser":
    """Loading numpy and the English dictionary takes most of a second."""
    from xigtedit.glossing.glosser import Glosser
    from xigtedit.glossing.translation import Translation

    Translation("words")
    return Glosser()


class Suggester:
    """It does nothing until somebody first asks for a suggestion."""

    def __init__(self, workspace: Workspace, room: Room) -> None:
        self._workspace, self._room = workspace, room
        self._glosser: Glosser | None = None
        self._learnt: dict[str, set[str]] = {}
        self._stale: dict[str, set[str]] = {}
        self._task: gevent.Greenlet[[], None] | None = None

    def touch(self, name: str, keys: list[str] | None) -> None:
        """Note that these IGTs of a file have changed, or that any may have."""
        if keys is None or {HEAD, TAIL} & {*keys}:
            for key in self._learnt.pop(name, ()):
                if self._glosser:
                    self._glosser.learn(f"{name}\n{key}", None)
        elif keys and name in self._learnt:
            self._stale.setdefault(name, set()).update(keys)

    def suggest(self, name: str, file: OpenFile, key: str) -> Suggestions:
        made = self._glosser or offload(_new_glosser)
        glosser = self._glosser = self._glosser or made  # another request may have been quicker
        for other in [other for other, keys in self._stale.items() if len(keys) <= _AT_ONCE]:
            self._learn(glosser, other, sorted(self._stale.pop(other)))
        if not self._task and (self._unread() or glosser.is_training_due):
            self._task = gevent.spawn(self._catch_up, glosser)
        network = Network(file.document.igt(key))
        network = drawn(network, Roles(network), rows_of(file.document)[0]).network
        return glosser.suggest(network, language_of(file.document), name)

    def _unread(self) -> list[str]:
        files = self._workspace.open_files
        return [n for n, file in files.items() if n not in self._learnt or n in self._stale]

    def _learn(self, glosser: "Glosser", name: str, keys: list[str]) -> None:
        file, learnt = self._workspace.open_files.get(name), self._learnt.get(name)
        if not file or learnt is None:
            return
        for key in learnt.intersection(keys):
            if key not in file.document:
                glosser.learn(f"{name}\n{key}", None)
        for key, observation in observations_of(file.document, workers, keys):
            if self._learnt.get(name) is not learnt:
                return
            glosser.learn(f"{name}\n{key}", observation, name)
            if observation:
                learnt.add(key)

    def _catch_up(self, glosser: "Glosser") -> None:
        from xigtedit.glossing.training import train

        with suppress(Refusal):  # a file has changed on disk; the next request starts again
            for name in self._unread():
                self._learn(glosser, name, self._to_read(name))
                self._room.broadcast("learnt", None)
            if glosser.is_training_due:
                glosser.retrain(partial(workers.call, train))
                self._room.broadcast("learnt", None)

    def _to_read(self, name: str) -> list[str]:
        stale = self._stale.pop(name, set())
        if name in self._learnt or not (file := self._workspace.open_files.get(name)):
            return sorted(stale)[:_MOST]
        self._learnt[name] = set()
        facets = file.catalog.facets
        glossed = (
            k
            for k in file.document.order
            if not file.catalog.knows(k) or "glosses" in facets[k].kinds
        )
        return list(glossed)[:_MOST]
