"""Remember what was made of the latest few states of IGTs."""

from typing import Generic, TypeVar

from xigtedit.formats.xigt.markup import Malformed
from xigtedit.workspace.document import Document

T = TypeVar("T")

_MOST, _MOST_CHARACTERS = 32, 100_000


class IgtCache(Generic[T]):
    """An entry goes by the IGT's source, so it is never out of date."""

    def __init__(self) -> None:
        self._entries: dict[tuple[str, str], T] = {}

    def get(self, document: Document, key: str) -> T | None:
        try:
            return self._entries.get((key, document.igt_source(key)))
        except Malformed:
            return None

    def keep(self, document: Document, key: str, value: T, characters: int) -> None:
        """`characters` counts the text in the value. A large one is not kept."""
        source = document.source(key)
        if len(source) + characters <= _MOST_CHARACTERS:
            self._entries[key, source] = value
        if len(self._entries) > _MOST:
            del self._entries[next(iter(self._entries))]
