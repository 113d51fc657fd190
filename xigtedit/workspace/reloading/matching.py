"""Tell which IGT of one version of a file is which IGT of another.

Neither an id nor a position is proof: other programs insert IGTs, renumber them, and give a new
one the id that we gave ours. So content counts first, and an id only where content says nothing.
Only the ids of a lexicon last, and are believed.
"""

import html
import re
from collections import defaultdict, deque
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence

from rapidfuzz.distance import Levenshtein

from xigtedit.formats.xigt.ids import with_id
from xigtedit.workspace.disk.index import IndexedFile, id_of

_TEXT = re.compile(r"<(?:[\w.-]+:)?item\b[^>]*(?<!/)>(?:<!\[CDATA\[)?([^<]+)")
_HEADWORD = re.compile(r"<lexical-unit.*?</lexical-unit", re.DOTALL)
_AT_ONCE = 500

Sources = Callable[[Sequence[str]], Mapping[str, str]]
OtherSources = Callable[[str], Iterable[str]]


def _content(source: str) -> str:
    return with_id(source, "")


def _sentence(source: str) -> str:
    """The text of the first tier that has any, which outlasts reformatting and annotating."""
    for tier in source.split("tier>"):
        if words := html.unescape(" ".join(_TEXT.findall(tier))).split():
            return " ".join(words)
    return ""


def _headword(source: str) -> str:
    """What tells an entry whose id is missing or repeated."""
    found = _HEADWORD.search(source)
    return "".join(found[0].split()) if found else ""


class Matching:
    """`pairs` leads from the old keys to the new. An IGT that is in doubt has no pair."""

    def __init__(self, old_keys: Sequence[str], old: Sources, new: IndexedFile, is_whole: bool):
        """Unless `is_whole`, only some of the old IGTs are known, and their order is not."""
        self._old_keys, self._old, self._new, self._is_whole = old_keys, old, new, is_whole
        self._repeated = {id_of(key) for key in (*old_keys, *new.keys) if "~" in key}
        self.pairs: dict[str, str] = {}

    def run(
        self,
        edited: Iterable[str] = (),
        other_sources: OtherSources = lambda _: (),
        added: Container[str] = (),
    ) -> None:
        """`other_sources` gives what else an `edited` IGT has been, in the old version or not.

        The ids of those that were `added` here may have been given out elsewhere too.
        """
        if self._new.kind.last:
            self._by_id(())
            self._by(str)
            self._by_other_sources(edited, other_sources)
            self._by(_headword)
            return
        self._by(_content)
        self._by_other_sources(edited, other_sources)
        self._by(_sentence)
        self._by_id(added)

    def _has_own_id(self, key: str) -> bool:
        return id_of(key) not in self._repeated

    def _left(self) -> tuple[list[str], list[str]]:
        taken = set(self.pairs.values())
        return (
            [key for key in self._old_keys if key not in self.pairs],
            [key for key in self._new.keys if key not in taken],
        )

    def _by(self, describe: Callable[[str], str]) -> None:
        old_keys, new_keys = self._left()
        if not old_keys:
            return
        old = dict(_hashes(old_keys, self._old, describe))
        new = dict(_hashes(new_keys, self._new.sources, describe))

        def pair(found: Iterable[tuple[str, str]]) -> None:
            for old_key, new_key in list(found):
                if old[old_key] == new[new_key]:
                    self.pairs[old_key] = new_key
                    del old[old_key], new[new_key]

        pair((k, k) for k in old if k in new and (self._has_own_id(k) or not self._is_whole))
        if self._is_whole:  # IGTs that are alike are told apart by their neighbours
            olds, news = list(old), list(new)
            edits = Levenshtein.editops(list(old.values()), list(new.values()), score_hint=32)
            runs = edits.as_matching_blocks()
            pair((olds[r.a + n], news[r.b + n]) for r in runs for n in range(r.size))

        def kind(key: str, value: int) -> tuple[int, str]:
            return value, "" if self._is_whole else id_of(key)

        alike = defaultdict[tuple[int, str], deque[str]](deque)
        for key, value in new.items():
            alike[kind(key, value)].append(key)
        pair((k, free.popleft()) for k, value in old.items() if (free := alike[kind(k, value)]))

    def _by_other_sources(self, edited: Iterable[str], other_sources: OtherSources) -> None:
        if old_keys := [key for key in edited if key not in self.pairs]:
            describe = _content if self._is_whole else str
            new = {h: key for key, h in _hashes(self._left()[1][::-1], self._new.sources, describe)}
            for key in old_keys if new else ():
                hashes = (hash(describe(source)) for source in other_sources(key))
                if found := next(filter(new.__contains__, hashes), None):
                    self.pairs[key] = new.pop(found)

    def _by_id(self, added: Container[str]) -> None:
        """Ids say nothing once one of them has passed from one IGT to another."""
        old_keys, new_keys = map(set, self._left())
        moved = [key for key, new in self.pairs.items() if id_of(key) != id_of(new)]
        if not any(key in self._new.positions and self._has_own_id(key) for key in moved):
            same = filter(self._has_own_id, old_keys & new_keys)
            self.pairs.update((key, key) for key in same if key not in added)


def _hashes(
    keys: Sequence[str], sources: Sources, describe: Callable[[str], str]
) -> Iterator[tuple[str, int]]:
    for at in range(0, len(keys), _AT_ONCE):
        for key, source in sources(keys[at : at + _AT_ONCE]).items():
            if description := describe(source):
                yield key, hash(description)
