"""Move the children of one changed item along with its text, and ask where that is in doubt."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from xigtedit.editing import questions
from xigtedit.editing.draft import Draft
from xigtedit.editing.propagation.deletion import ask_before_deleting
from xigtedit.editing.propagation.diff import compare
from xigtedit.editing.propagation.new_tokens import add_tokens, dividing_tiers, style_of
from xigtedit.editing.propagation.positions import PositionMap, Splice
from xigtedit.editing.propagation.spans import Dilemma, Typed, move_spans
from xigtedit.editing.transcription import decide
from xigtedit.model.expressions import Span
from xigtedit.model.network import Link
from xigtedit.model.stretches import Stretch, follows, stretches
from xigtedit.model.tokens import Range
from xigtedit.model.unpaired import is_loose


class TextChange(NamedTuple):
    """What is known of the change to one item's text."""

    splices: Sequence[Splice] = ()
    typed: Sequence[Typed] = ()


@dataclass
class Consequences:
    """The changes of structure that the answers call for, once all text has settled."""

    splits: list[tuple[str, list[Range]]] = field(default_factory=list)
    merges: list[list[str]] = field(default_factory=list)
    deletions: list[str] = field(default_factory=list)
    added: list[str] = field(default_factory=list)


class Propagation:
    """An edit on its way. `changed` has, by tier, the items whose children have yet to move."""

    def __init__(self, draft: Draft, known: Mapping[str, TextChange], enabled: bool) -> None:
        self.draft, self.known, self.enabled = draft, dict(known), enabled
        self.changed: dict[str, list[str]] = {}
        self.answered: set[str] = set()
        self.consequences = Consequences()

    def note_changed(self, keys: Iterable[str]) -> None:
        for key in keys:
            self.changed.setdefault(self.draft.tier_of(key).key, []).append(key)

    def move_children(self, key: str) -> None:
        draft = self.draft
        old, new = draft.value(key), draft.current(key)
        if new == old:
            return
        splices, typed = self.known.get(key, TextChange())
        change = PositionMap(old or "", splices)
        if change.new != (new or ""):
            change, typed = compare(old or "", new or ""), ()
        groups = stretches(draft, key)
        following = {s for group in groups.values() for s in group if follows(draft, s)}
        draft.set_value(key, new)
        if old is None:  # spans into text that was missing have nothing to be mapped from
            self.note_changed(child for child, _ in draft.referrers(key))
            return
        if not old and self.enabled:
            groups = {group: [] for group in dividing_tiers(draft, key)} | groups
        for (tier, attribute), group in groups.items():
            _Children(self, key, change, group, following).move(tier, attribute, typed)


class _Children:
    """The stretches that one tier has on one changed item."""

    def __init__(
        self,
        propagation: Propagation,
        parent: str,
        change: PositionMap,
        stretches: list[Stretch],
        following: set[Stretch],
    ) -> None:
        self.propagation, self.draft, self.parent = propagation, propagation.draft, parent
        self.change, self.stretches, self.following = change, stretches, following
        self.ranges: list[Range] = []
        self.new_tokens: list[Range] = []
        self.detached: set[str] = set()
        self.parts: dict[str, list[int]] = defaultdict(list)
        for at, stretch in enumerate(stretches):
            self.parts[stretch.item].append(at)

    def move(self, tier: str, attribute: str, typed: Sequence[Typed]) -> None:
        style = style_of(self.draft, tier, attribute, self.parent)
        result = move_spans(self.change, self.stretches, style, typed)
        self.ranges, self.new_tokens = result.ranges, result.new_tokens
        if self.propagation.enabled:
            for dilemma in result.dilemmas:
                self._decide(dilemma)
        else:
            for at, stretch in enumerate(self.stretches):
                if self._would_change(at):
                    self._detach(stretch.item)
        for key in self.parts:
            if key not in self.detached:
                self._store(key)
        if self.propagation.enabled and self.new_tokens:
            placed = [
                (s.item, start) for s, (start, _) in zip(self.stretches, self.ranges, strict=True)
            ]
            self.propagation.consequences.added += add_tokens(
                self.draft, tier, attribute, self.parent, sorted(self.new_tokens), placed
            )

    def _old(self, at: int) -> str:
        return self.change.old[self.stretches[at].start : self.stretches[at].end]

    def _new(self, at: int) -> str:
        return self.change.new[slice(*self.ranges[at])]

    def _would_change(self, at: int) -> bool:
        stretch = self.stretches[at]
        moved = not stretch.spelled and self.ranges[at] != (stretch.start, stretch.end)
        return moved or self._old(at) != self._new(at)

    def _decide(self, dilemma: Dilemma) -> None:
        keys = list(dict.fromkeys(self.stretches[at].item for at in dilemma.spans))
        if self.detached.intersection(keys):
            return
        if dilemma.kind == "vanished":
            self._vanish(keys[0])
            return
        if self.parent in self.propagation.answered:
            choice = "keep"
        else:
            ask = {"split": self._ask_split, "merge": self._ask_merge, "side": self._ask_side}
            choice = ask[dilemma.kind](dilemma, keys)
        self.propagation.answered.update(keys)
        for key in keys:
            emptied = choice != "merge" and self._is_empty(key)
            if choice == "flag" and key in self.draft.edited:
                self.draft.flag(key, "doubted", self.draft.text(key))
            elif choice == "flag" or emptied:
                self._detach(key)

    def _ask_split(self, dilemma: Dilemma, keys: list[str]) -> str:
        [at], [key] = dilemma.spans, keys
        if self.stretches[at] not in self.following or len(self._links(key)) > 1:
            return "keep"
        start, text = self.ranges[at][0], self._new(at)
        gaps = [(a - start, b - start) for a, b in dilemma.ranges]
        edges = [0, *(edge for gap in gaps for edge in gap), len(text)]
        parts = [text[a:b] for a, b in zip(edges[::2], edges[1::2], strict=True)]
        question = questions.split(self.draft, key, text, parts)
        choice = "split" if self._are_loose(keys) else decide(self.draft, keys, question, "keep")
        if choice == "split":
            self.propagation.consequences.splits.append((key, gaps))
        return choice

    def _ask_merge(self, dilemma: Dilemma, keys: list[str]) -> str:
        text = self.change.new[self.ranges[dilemma.spans[0]][0] : self.ranges[dilemma.spans[-1]][1]]
        parts = [self._new(at) for at in dilemma.spans]
        question = questions.merge(self.draft, keys, text, parts)
        choice = "merge" if self._are_loose(keys) else decide(self.draft, keys, question, "keep")
        if choice == "merge":
            self.propagation.consequences.merges.append(keys)
        return choice

    def _are_loose(self, keys: list[str]) -> bool:
        return all(is_loose(self.draft, key) for key in keys)

    def _ask_side(self, dilemma: Dilemma, keys: list[str]) -> str:
        (left, right), [(start, end)] = dilemma.spans, dilemma.ranges
        new, first = self.change.new, self.ranges[left][0]
        question = questions.side(
            self.draft, keys, new[first:start], new[start:end], self._new(right)
        )
        choice = decide(self.draft, keys, question, "flag")
        if choice == "right":
            self.ranges[left], self.ranges[right] = (first, start), (start, self.ranges[right][1])
        elif choice == "new":
            self.ranges[left] = first, start
            self.new_tokens.append((start, end))
        return choice

    def _links(self, key: str) -> list[Link]:
        return self.draft.links(key, self.stretches[self.parts[key][0]].attribute)

    def _is_empty(self, key: str) -> bool:
        """Whether nothing is left of what an item selected, here or in another parent."""
        parts = self.parts[key]
        return len(parts) == len(self._links(key)) and not any(map(self._new, parts))

    def _vanish(self, key: str) -> None:
        if not self._is_empty(key):
            return
        follows_text = self.stretches[self.parts[key][0]] in self.following
        choice = ask_before_deleting(self.draft, key, has_own_content=not follows_text)
        self._detach(key)
        if choice == "delete":
            self.propagation.consequences.deletions.append(key)

    def _detach(self, key: str) -> None:
        """Let an item keep its value as its own text, and refer to the whole parent."""
        draft, parts = self.draft, self.parts[key]
        stretch = self.stretches[parts[0]]
        if stretch in self.following:
            draft.set_text(key, draft.text(key))
        draft.redirect(
            key,
            stretch.attribute,
            lambda _, link: [
                link.span._replace(bounds=None) if link.target == self.parent else link.span
            ],
        )
        draft.flag(key, "detached", "".join(map(self._old, parts)))
        self.detached.add(key)

    def _store(self, key: str) -> None:
        draft, parts = self.draft, self.parts[key]
        first = self.stretches[parts[0]]
        if not first.spelled:
            by_part = {self.stretches[at].part: at for at in parts}
            drop_empty = not self._is_empty(key)
            draft.redirect(
                key,
                first.attribute,
                lambda part, link: (
                    self._moved(by_part[part], link.span, drop_empty)
                    if part in by_part
                    else [link.span]
                ),
            )
        if first not in self.following or all(self._old(at) == self._new(at) for at in parts):
            return
        if draft.items[key].text is not None:
            text = self._new(parts[0]) if first.spelled else draft.selection(key, first.attribute)
            draft.set_text(key, text)
        if key not in self.propagation.known:
            self.propagation.known[key] = TextChange(self.change.within(first.start, first.end))
        if self.parent in self.propagation.answered:
            self.propagation.answered.add(key)
        self.propagation.note_changed([key])

    def _moved(self, at: int, span: Span, drop_empty: bool) -> list[Span]:
        if drop_empty and self._old(at) and not self._new(at):
            return []
        # A span that still selects the right text stays as it is written, even if oddly.
        fits = span.bounds is None or max(map(abs, span.bounds)) <= len(self.change.new)
        if fits and span.within(self.change.new) == self.ranges[at]:
            return [span]
        return [span._replace(bounds=self.ranges[at])]
