"""Carry phrases from a translation to the source words, in keeping with their arcs and classes."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from xigtedit.enrich.project.across_links import Sides, counterparts
from xigtedit.enrich.project.phrase_labels import label_for, top_label
from xigtedit.enrich.trees.penn.relations import named
from xigtedit.enrich.trees.phrases import Phrase, cross, is_unbroken

Words = frozenset[int]

_NOMINAL = ("NOUN", "PROPN", "PRON")
_MODIFIERS = ("DET", "ADJ", "NUM")


class Arcs(NamedTuple):
    """The head and the label of each source word, and the words whose arc a person has set."""

    heads: Sequence[int]
    labels: Sequence[str]
    by_hand: Collection[int]


def project_phrases(
    sides: Sides, phrases: Sequence[Phrase], by_hand: Collection[Phrase], arcs: Arcs | None
) -> list[Phrase]:
    """Inner phrases first. Only the one over all the words stands over a single other phrase.

    Where two would cross, a person's arc of the source decides, then a person's phrase of the
    translation (`by_hand`), then the other arcs.
    """
    depths = [sum(at in words for _, words in phrases) for at in range(len(sides.translation))]
    stands_for = counterparts(sides, depths)
    source = _Source(sides.source, stands_for.keys(), arcs)
    proposed: dict[Words, list[str]] = {}
    firm = []
    for phrase in phrases:
        if inside := frozenset(at for at, word in stands_for.items() if word in phrase.words):
            words = source.filled(inside)
            if phrase in by_hand and source.allows(words):
                firm.append(words)
            elif arcs:
                words = source.fitted(inside)
            proposed.setdefault(words, []).append(phrase.label)
    everything = frozenset(range(len(sides.source)))
    label = top_label(phrases[-1].label if phrases else "S", sides.source[source.top(everything)])
    found: dict[Words, str] = {}
    for words in (*source.subtrees(is_set=True), *firm, *source.subtrees(is_set=False), *proposed):
        if is_unbroken(words) and not any(cross(words, other) for other in found):
            name = source.label(words, proposed.get(words, []))
            if name and not (name == label and words.issuperset(stands_for)):
                found[words] = name
    inner = sorted((words for words in found if not source.is_spare(words, found)), key=len)
    return [*(Phrase(found[words], words) for words in inner), Phrase(label, everything)]


class _Source:
    """What the source's own classes and arcs say about a group of its words."""

    def __init__(self, tags: Sequence[str], linked: Collection[int], arcs: Arcs | None) -> None:
        self._tags, self._linked = tags, linked
        self._heads, labels, self._by_hand = arcs or Arcs([-1] * len(tags), [], ())
        self._subjects = {at for at, label in enumerate(labels) if named(label) == "subj"}
        self._children: dict[int, list[int]] = {at: [] for at in range(-1, len(tags))}
        for at, head in enumerate(self._heads):
            self._children[max(head, -1)].append(at)
        order, self._depths = list(self._children[-1]), [0] * len(tags)
        for at in order:
            order += self._children[at]
            for child in self._children[at]:
                self._depths[child] = self._depths[at] + 1
        # Words in a cycle are not reached, and head nothing.
        self._below = [frozenset({at}) for at in range(len(tags))]
        for at in reversed(order):
            self._below[at] = self._below[at].union(*(self._below[c] for c in self._children[at]))

    def top(self, words: Words) -> int:
        """The highest word. Among equals a verb comes first, and then a noun."""
        tags = self._tags
        return min(
            words,
            key=lambda at: (self._depths[at], tags[at] != "VERB", tags[at] not in _NOMINAL, -at),
        )

    def filled(self, words: Words) -> Words:
        """With the words among them of which nothing is known but their place."""
        between = range(min(words), max(words))
        return words.union(n for n in between if n not in self._linked and n not in self._by_hand)

    def allows(self, words: Words) -> bool:
        """Whether no arc of a person's leads out of the words, save from their head."""
        others = words - {self.top(words)}
        return all(self._heads[at] in words for at in others if at in self._by_hand)

    def fitted(self, words: Words) -> Words:
        """The highest word, with all that is under those of its dependents that belong here."""
        top = self.top(words)
        is_noun = self._tags[top] in _NOMINAL
        found = {top}.union(*(self._below[at] for at in self._children[top] if at in words))
        for at in sorted(self._children[top], key=lambda at: abs(at - top)):
            is_modifier = is_noun and self._tags[at] in _MODIFIERS
            is_loose = self._below[at].isdisjoint(self._linked) and self._tags[at] != "PUNCT"
            if is_modifier or (is_loose and (is_noun or self._heads[top] >= 0)):
                if at not in self._subjects and is_unbroken(self._below[at] | found):
                    found |= self._below[at]
        return self.filled(frozenset(found))

    def subtrees(self, is_set: bool) -> Iterator[Words]:
        """What each word but a root heads, by whether a person has set an arc from or to it."""
        for at, head in enumerate(self._heads):
            if head >= 0 and is_set == any(n in self._by_hand for n in (at, *self._children[at])):
                is_argument = self._tags[at] in _NOMINAL and self._tags[head] not in _NOMINAL
                if self._children[at] or is_argument or at in self._subjects:
                    yield self.filled(self._below[at])

    def is_spare(self, words: Words, labels: Mapping[Words, str]) -> bool:
        """Whether a verb has a phrase to itself only for want of the auxiliaries of English."""
        if len(words) > 1 or labels[words] != "VP":
            return False
        parent = min((other for other in labels if words < other), key=len, default=None)
        if not parent or labels[parent] != "VP":
            return False
        return not any(self._tags[at] in ("VERB", "AUX") for at in parent - words)

    def label(self, words: Words, proposed: Sequence[str]) -> str:
        top = self.top(words)
        parts = [at for at in words if at != top and self._heads[at] in (top, -1)]
        has_subject = not self._subjects.isdisjoint(parts)
        return label_for(proposed, self._tags[top], [self._tags[at] for at in parts], has_subject)
