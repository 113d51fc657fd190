"""The Python interface: open a corpus, read its values, apply commands, and save."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from types import MappingProxyType

from xigtedit.editing.report import Report
from xigtedit.errors import Refusal
from xigtedit.model.network import Network
from xigtedit.workspace.commands import decode, work_out
from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document, Unreadable
from xigtedit.workspace.reloading.unsaved_edits import reloaded


@dataclass(frozen=True)
class Item:
    """`text` is the item's own, if any. `value` is None where a reference does not resolve."""

    id: str
    attributes: Mapping[str, str]
    text: str | None
    value: str | None


@dataclass(frozen=True)
class Tier:
    id: str
    type: str
    attributes: Mapping[str, str]
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Igt:
    """An IGT as it was when it was read. An ill-formed one has an `error`, and no tiers."""

    id: str
    attributes: Mapping[str, str]
    tiers: tuple[Tier, ...]
    error: str | None = None

    def values(self, tier_id: str) -> list[str | None]:
        """The values of one tier's items. Raises KeyError if there is no such tier."""
        for tier in self.tiers:
            if tier.id == tier_id:
                return [item.value for item in tier.items]
        raise KeyError(tier_id)


class Corpus:
    """A Xigt file. IGTs are parsed as they are asked for, and edits are kept until `save`."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._opened = Document(IndexedFile(Path(path)))
        self._opened.file.disk.path = Path(path).absolute()
        self._is_complete = self._opened.file.is_complete()

    @property
    def _document(self) -> Document:
        """What another program does to the file is taken in, under the edits."""
        if not (file := self._opened.file).disk.is_current():
            new = IndexedFile(file.path)
            if self._is_complete and not new.is_complete():
                raise Refusal(f"{file.path} is incomplete: another program may still be writing it")
            self._opened = reloaded(None, self._opened.pending, new).document
        return self._opened

    def __len__(self) -> int:
        return len(self._document.order)

    def __iter__(self) -> Iterator[Igt]:
        return (self[key] for key in list(self._document.order))

    def __contains__(self, igt_id: str) -> bool:
        return igt_id in self._document.order

    def __getitem__(self, igt_id: str) -> Igt:
        if igt_id not in self._document:
            raise KeyError(igt_id)
        try:
            network = Network(self._document.igt(igt_id))
        except Unreadable as error:
            return Igt(igt_id, {}, (), str(error))
        tiers = (
            Tier(
                tier.id,
                tier.type,
                MappingProxyType(tier.attributes),
                tuple(
                    Item(
                        item.id,
                        MappingProxyType(item.attributes),
                        item.text,
                        network.value(item.key),
                    )
                    for item in tier.items
                ),
            )
            for tier in network.igt.tiers
        )
        return Igt(network.igt.id, MappingProxyType(network.igt.attributes), tuple(tiers))

    def apply(self, command: Mapping[str, object]) -> Report:
        """Apply one command. A Question or a Refusal is raised instead, and changes nothing."""
        document = self._document
        outcome = work_out(document, decode(dict(command)))
        document.apply(outcome.changes)
        return outcome.report

    def save(self, path: str | os.PathLike[str] | None = None) -> None:
        """Write the edits into the file, or write a copy that has them to another path."""
        self._document.save_as(self._document.file.path if path is None else Path(path))
