"""The command that divides text into tokens by a rule, keeping the tokens that are there."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.segment import recast
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.analysis import analyse
from xigtedit.editing.items.merge import merge
from xigtedit.editing.items.split import split
from xigtedit.editing.items.text import discard, finish_structure
from xigtedit.editing.propagation.deletion import ask_before_deleting
from xigtedit.editing.propagation.new_tokens import add_tokens, dividing_attribute, dividing_tiers
from xigtedit.errors import Refusal
from xigtedit.model.expressions import Span
from xigtedit.model.orthography import in_orthography
from xigtedit.model.patterns import matches
from xigtedit.model.roles import STRUCTURES, Role, is_raw, role
from xigtedit.model.scripts import may_touch
from xigtedit.model.stretches import Stretch, follows, own_stretches, stretches
from xigtedit.model.tokens import Grain, Range, has_letter, is_letter, runs

Method = Literal["words", "spaces", "leipzig", "graphemes", "pattern"]

WORD_FORMING = "-=~'’"


class Tokenize(IgtCommand, tag="tokenize", frozen=True):
    """`letters` are the punctuation marks that belong to words, if the orthography is not to say.

    A `pattern` matches one token.
    """

    title = "Tokenize"

    tier: str
    method: Method = "words"
    letters: str | None = None
    pattern: str = ""
    punctuation: bool = True

    def run(self, draft: Draft) -> None:
        tier = draft.tier(self.tier)
        attribute = dividing_attribute(tier)
        parent_tier = draft.tiers.get(tier.attributes.get(attribute or "", ""))
        if not attribute or not parent_tier or role(tier) in STRUCTURES or is_raw(tier):
            raise Refusal(f"tier {tier.key} does not divide the text of another tier")
        for parent in list(draft.members(parent_tier.key)):
            if parent in draft.items and (
                role(parent_tier) is not Role.LINES
                or draft.children_in(tier.key, attribute, parent)
                or (tier.key, attribute) in dividing_tiers(draft, parent)
            ):
                self._divide(draft, attribute, parent)

    def _divide(self, draft: Draft, attribute: str, parent: str) -> None:
        text = draft.text(parent)
        present = plain_stretches(draft, self.tier, attribute, parent)
        found = self._ranges(draft, text, present)
        ranges = [r for r in found if self.punctuation or has_letter(text[slice(*r)])]
        for key in recut(draft, self.tier, attribute, parent, ranges):
            if self.method == "leipzig" and key in draft.items:
                parts = analyse(draft.text(key), draft.text(key), Grain.MORPHEME)
                if len(parts) > 1:  # an infix
                    recast(draft, key, parts)

    def _ranges(self, draft: Draft, text: str, present: Sequence[Stretch]) -> Sequence[Range]:
        if self.method == "words":
            if self.letters is None and in_orthography(draft.tiers[self.tier], draft.roles):
                words = draft.orthography.words(text, {text[s.start : s.end] for s in present})
            else:
                words = list(_words(text, WORD_FORMING if self.letters is None else self.letters))
            return list(
                _keeping_edges(text, words, {edge for s in present for edge in (s.start, s.end)})
            )
        if self.method in ("spaces", "leipzig"):
            return runs(text, Grain.WORD if self.method == "spaces" else Grain.MORPHEME)
        found = matches(r"\X" if self.method == "graphemes" else self.pattern, text)
        return [(start, end) for start, end in found if text[start:end].strip()]


def _words(text: str, letters: str) -> Iterator[Range]:
    for start, end in runs(text, Grain.WORD):
        kinds = [is_letter(char) or char in letters for char in text[start:end]]
        cuts = [at for at, (a, b) in enumerate(pairwise(kinds), start + 1) if a != b]
        yield from pairwise([start, *cuts, end])


def _keeping_edges(text: str, words: Sequence[Range], edges: set[int]) -> Iterator[Range]:
    """No rule finds the words of a script without spaces, so there the present `edges` stay."""
    for start, end in words:
        cuts = [
            at for at in range(start + 1, end) if at in edges and may_touch(*text[at - 1 : at + 1])
        ]
        yield from pairwise([start, *cuts, end])


def plain_stretches(draft: Draft, tier: str, attribute: str, parent: str) -> list[Stretch]:
    """Where a tier's tokens stand in `parent`, apart from shadows and discontiguous ones."""
    return [
        stretch
        for stretch in stretches(draft, parent).get((tier, attribute), [])
        if stretch.start < stretch.end
        and follows(draft, stretch)
        and len(draft.links(stretch.item, attribute)) == 1
    ]


def recut(
    draft: Draft, tier: str, attribute: str, parent: str, ranges: Sequence[Range]
) -> list[str]:
    """Make a tier's tokens stand at these ranges, by splitting, merging and resizing them.

    Shadows and discontiguous tokens are somebody's analysis, and keep their text to themselves.
    """
    plain = plain_stretches(draft, tier, attribute, parent)
    everything = stretches(draft, parent).get((tier, attribute), [])
    special = set(everything) - set(plain)
    if len({s.item for s in everything}) < len(draft.children_in(tier, attribute, parent)):
        return []  # some token cannot be found in the text, so no range is sure to be free
    ranges = [r for r in ranges if not any(_overlap(s, r) for s in special)]
    added: list[str] = []
    for stretch in plain:
        inside = [r for r in ranges if _overlap(stretch, r)]
        if gaps := [(a[1] - stretch.start, b[0] - stretch.start) for a, b in pairwise(inside)]:
            added += split(draft, stretch.item, gaps)
        elif not inside and ask_before_deleting(draft, stretch.item) == "delete":
            discard(draft, [stretch.item])
        elif not inside:
            draft.flag(stretch.item, "doubted", draft.text(stretch.item))

    plain = sorted(plain_stretches(draft, tier, attribute, parent), key=lambda s: s.start)
    keys, free = [], []
    for bounds in ranges:
        if inside_keys := [s.item for s in plain if _overlap(s, bounds)]:
            if len(inside_keys) > 1:
                merge(draft, inside_keys)
            _resize(draft, inside_keys[0], bounds)
            keys.append(inside_keys[0])
        else:
            free.append(bounds)
    finish_structure(draft, added)
    placed = [(s.item, s.start) for s in stretches(draft, parent).get((tier, attribute), [])]
    added = add_tokens(draft, tier, attribute, parent, free, placed)
    finish_structure(draft, added)
    return keys + [key for key in added if key in draft.items and draft.tier_of(key).key == tier]


def _overlap(stretch: Stretch, bounds: Range) -> bool:
    return stretch.start < bounds[1] and bounds[0] < stretch.end


def _resize(draft: Draft, key: str, bounds: Range) -> None:
    for _, attribute, _, parent, start, end, spelled in own_stretches(draft, key)[:1]:
        if (start, end) != bounds:
            if not spelled:
                draft.refer(key, attribute, [Span(draft.items[parent].id, bounds)])
            if draft.items[key].text is not None:
                draft.set_text(key, draft.text(parent)[slice(*bounds)])
