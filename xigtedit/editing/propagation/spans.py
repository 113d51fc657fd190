"""Move one tier's spans through a change to their parent's text, and find what is uncertain.

This module only works on ranges. `children` turns its findings into questions and items.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from xigtedit.editing.propagation.positions import INSERTED, KEPT, NEW_TOKEN, PositionMap
from xigtedit.model.orthography import Orthography
from xigtedit.model.scripts import may_touch
from xigtedit.model.stretches import Stretch
from xigtedit.model.tokens import (
    SEPARATORS,
    Grain,
    Range,
    has_letter,
    is_letter,
    runs,
    tokens,
    with_brackets,
)


class Typed(NamedTuple):
    """The stretch of a parent through which an edit came up, and where it now stands.

    `grain` is that of the item typed in. No tier as coarse as that divides the typed text,
    except the item's own, and only if `may_split`.
    """

    stretch: Stretch
    new: Range
    grain: Grain
    may_split: bool = False


class Style(NamedTuple):
    """How a tier treats its parent's text. A tier with no grain only points into it.

    Only the language's own words and morphemes have an `orthography`.
    """

    grain: Grain | None
    parent_is_token: bool = False
    has_punctuation: bool = False
    spaces_divide: bool = True
    orthography: Orthography | None = None
    separators_divide: bool = True


class Dilemma(NamedTuple):
    """`ranges` are the new gaps of a split, or the letters that either side could take."""

    kind: Literal["vanished", "split", "merge", "side"]
    spans: tuple[int, ...]
    ranges: tuple[Range, ...] = ()


@dataclass
class MovedSpans:
    """`ranges` has one entry for each stretch, as it stands if every answer is `keep`."""

    ranges: list[Range]
    dilemmas: list[Dilemma] = field(default_factory=list)
    new_tokens: list[Range] = field(default_factory=list)


def move_spans(
    change: PositionMap, stretches: Sequence[Stretch], style: Style, typed: Sequence[Typed] = ()
) -> MovedSpans:
    return _SpanMover(change, stretches, style, typed).run()


class _SpanMover:
    def __init__(
        self,
        change: PositionMap,
        stretches: Sequence[Stretch],
        style: Style,
        typed: Sequence[Typed],
    ) -> None:
        self.change, self.stretches, self.style, self.typed = change, stretches, style, typed
        self.grain = Grain.MORPHEME if style.grain is None else style.grain
        self.divides = bool(style.grain)
        self.exact = {entry.stretch: entry.new for entry in typed}
        self.text = self._as_seen(change.new)
        for entry in typed:
            ours = entry.may_split and entry.stretch in stretches
            if self.grain <= entry.grain and not ours:
                start, end = entry.new
                self.text = self.text[:start] + "x" * (end - start) + self.text[end:]
        self.old = self._as_seen(change.old)
        self.words = [(0, len(self.text))]
        if style.orthography:
            self._follow(style.orthography)
        self.word_edges = {edge for bounds in self.words for edge in bounds}
        self.result = MovedSpans([self._core(stretch) for stretch in stretches])
        self.claimed = bytearray(len(self.text))

    def _as_seen(self, text: str) -> str:
        """The text with its word breaks as spaces, and what divides nothing here as letters."""
        style = self.style
        if not style.separators_divide and len(self.stretches) < 2:
            text = re.sub(f"[{re.escape(SEPARATORS)}]", "x", text)
        if style.orthography:
            text = "".join(" " if style.orthography.is_break(char) else char for char in text)
        return text if style.spaces_divide else re.sub(r"\s", "x", text)

    def _follow(self, orthography: Orthography) -> None:
        """See new signs in a word as letters. Those that were there stay what they were."""
        known = {self.old[stretch.start : stretch.end] for stretch in self.stretches}
        origins = zip(self.text, self.change.origins, strict=True)
        inserted = "".join(char for char, origin in origins if origin == NEW_TOKEN).strip()
        known.add(inserted if "‘" not in inserted else "")
        if self.grain is Grain.WORD:
            self.words = orthography.words(self.text, known)
        signs = orthography.signs(self.text, known)
        self.text = "".join(
            "x"
            if at in signs and self.change.origins[at] != KEPT and not self.grain.divides_at(char)
            else char
            for at, char in enumerate(self.text)
        )

    def run(self) -> MovedSpans:
        ranges = self.result.ranges
        self._claim()
        order = sorted(
            (at for at, stretch in enumerate(self.stretches) if stretch.start < stretch.end),
            key=lambda at: (self.stretches[at].start, self.stretches[at].end),
        )
        merges = list(self._merges(order)) if self.divides else []
        merging = {at for merge in merges for at in merge.spans}
        alive = [at for at in order if ranges[at][0] < ranges[at][1]]
        sides = list(self._grow(alive, merging))
        self._claim()
        gone = [Dilemma("vanished", (at,)) for at in set(order) - set(alive) - merging]
        splits = list(self._splits(alive, merging)) if self.divides else []
        dilemmas = gone + splits + merges + sides
        self.result.dilemmas = sorted(dilemmas, key=lambda d: self.stretches[d.spans[0]].start)
        if self.divides:
            self.result.new_tokens = list(self._new_tokens())
        return self.result

    def _claim(self) -> None:
        for start, end in set(self.result.ranges):
            self.claimed[start:end] = b"\1" * (end - start)

    def _core(self, stretch: Stretch) -> Range:
        """The characters that certainly belong to a span."""
        if stretch in self.exact:
            return self.exact[stretch]
        start, end = self.change.inner(stretch.start, stretch.end)
        if stretch.start == stretch.end:
            return start, start
        for through, new, *_ in self.typed:
            if stretch.start <= through.start < through.end <= stretch.end:
                start, end = (min(start, new[0]), max(end, new[1])) if start < end else new
        if (stretch.start, stretch.end) == (0, len(self.old)) and self._stays_whole():
            start, end = 0, len(self.text)
        while start < end and self._is_new_divider(start):
            start += 1
        while start < end and self._is_new_divider(end - 1):
            end -= 1
        remains = self.text[start:end]
        if not runs(remains, self.grain) and runs(
            self.old[stretch.start : stretch.end], self.grain
        ):
            return start, start
        return start, end

    def _stays_whole(self) -> bool:
        if not self.divides:
            return True
        count = len(runs(self.text, self.grain))
        return self.style.parent_is_token and count <= len(runs(self.old, self.grain))

    def _is_new_divider(self, at: int) -> bool:
        return self.change.origins[at] != KEPT and self.grain.divides_at(self.text[at])

    def _joins(self, char: str) -> bool:
        return not char.isspace() if self.grain is Grain.LINE else is_letter(char)

    def _reach(self, edge: int, step: int) -> int:
        """How far a span's edge moves outwards to take in the new letters beside it."""
        reach = edge
        at = edge if step > 0 else edge - 1
        while 0 <= at < len(self.text) and not self.claimed[at]:
            char = self.text[at]
            if self.grain.divides_at(char) or (
                self._joins(char) and self.change.origins[at] == KEPT
            ):
                break
            if at + (step < 0) in self.word_edges:
                break
            if self.change.origins[at] == NEW_TOKEN and self.grain is not Grain.LINE:
                break
            if self._joins(char):
                reach = at + 1 if step > 0 else at
            at += step
        return edge if self._is_new_word(edge, reach) else reach

    @cached_property
    def _words_touch(self) -> bool:
        """Whether these are words that the text writes without spaces."""
        places = sorted((s.start, s.end) for s in self.stretches if s.start < s.end)
        return self.grain is Grain.WORD and any(
            b == c
            and may_touch(self.old[a:b], self.old[c:d])
            and all(map(is_letter, self.old[b - 1 : b + 1]))
            for (a, b), (c, d) in pairwise(places)
        )

    def _is_new_word(self, edge: int, reach: int) -> bool:
        """Where words need no spaces, letters that touch only one word are no part of it."""
        start, end = sorted((edge, reach))
        if start == end or not self._words_touch or not self._is_inserted(start, end):
            return False
        if unicodedata.category(self.text[start])[0] == "M":
            return False
        beyond = reach if reach > edge else reach - 1
        is_between = (
            0 <= beyond < len(self.text) and self.claimed[beyond] and is_letter(self.text[beyond])
        )
        if is_between and all(map(is_letter, self.text[start:end])):
            return False
        return may_touch(self.text[edge - 1], self.text[edge])

    def _is_inserted(self, start: int, end: int) -> bool:
        return set(self.change.origins[start:end]) <= {INSERTED, NEW_TOKEN}

    def _grow(self, alive: list[int], merging: set[int]) -> Iterator[Dilemma]:
        ranges = self.result.ranges
        cores = {at: ranges[at] for at in alive}
        growing = [
            at
            for at, (start, end) in cores.items()
            if self.stretches[at] not in self.exact and any(map(self._joins, self.text[start:end]))
        ]
        for at in growing:
            start, end = cores[at]
            if (grown := (self._reach(start, -1), self._reach(end, 1))) != cores[at]:
                wide = with_brackets(self.text, *grown)
                free = not any(self.claimed[wide[0] : start] + self.claimed[end : wide[1]])
                ranges[at] = wide if free else grown
        for left, right in pairwise(growing):
            gap = cores[left][1], cores[right][0]
            if gap[0] >= gap[1] or ranges[left][1] <= ranges[right][0]:
                continue
            # Both reach for the same letters. The one that touches them takes them.
            letters = self.text[gap[0] : gap[1]]
            touches_left, touches_right = self._joins(letters[0]), self._joins(letters[-1])
            if touches_right and not touches_left:
                ranges[left] = ranges[left][0], gap[0]
                continue
            ranges[right] = gap[1], ranges[right][1]
            marks = all(unicodedata.category(char)[0] == "M" for char in letters)
            distinct = self.stretches[left].item != self.stretches[right].item
            if self.divides and touches_right and distinct and not marks and left not in merging:
                yield Dilemma("side", (left, right), (gap,))

    def _merges(self, order: list[int]) -> Iterator[Dilemma]:
        chain: list[int] = []
        previous: int | None = None
        for at in order:
            if previous is not None and self._run_together(previous, at):
                chain = [*(chain or [previous]), at]
            elif self.result.ranges[at][0] == self.result.ranges[at][1]:
                continue
            elif chain:
                yield Dilemma("merge", tuple(chain))
                chain = []
            previous = at
        if chain:
            yield Dilemma("merge", tuple(chain))

    def _run_together(self, left: int, right: int) -> bool:
        first, second = self.stretches[left], self.stretches[right]
        if first.item == second.item or first.end > second.start:
            return False
        if not all(has_letter(self.old[s.start : s.end]) for s in (first, second)):
            return False
        (start, end), (next_start, next_end) = self.result.ranges[left], self.result.ranges[right]
        survive = start < end and next_start < next_end
        if self.change.straddles(first.end, second.start):
            return survive or any(self.change.origins[max(end - 1, start) : max(end, next_end)])
        was, now = self.old[first.end : second.start], self.text[end:next_start]
        divided = any(map(self.grain.divides_at, was)), any(map(self.grain.divides_at, now))
        return survive and divided == (True, False)

    def _splits(self, alive: list[int], merging: set[int]) -> Iterator[Dilemma]:
        for at in alive:
            stretch, (start, end) = self.stretches[at], self.result.ranges[at]
            parts = runs(self.text[start:end], self.grain)
            if len(parts) <= max(1, len(runs(self.old[stretch.start : stretch.end], self.grain))):
                continue
            gaps = ((start + before[1], start + after[0]) for before, after in pairwise(parts))
            fresh = tuple((a, b) for a, b in gaps if KEPT not in self.change.origins[a:b])
            if fresh and at not in merging:
                yield Dilemma("split", (at,), fresh)

    def _new_tokens(self) -> Iterator[Range]:
        unclaimed = re.compile(b"\0+")
        for free in (run for word in self.words for run in unclaimed.finditer(self.claimed, *word)):
            for start, end in tokens(self.text[free.start() : free.end()], self.grain):
                start, end = start + free.start(), end + free.start()
                inserted = self._is_inserted(start, end)
                if inserted and (self.style.has_punctuation or has_letter(self.text[start:end])):
                    yield start, end
