"""The command that divides a token by an analysis typed over it, such as `ton-li`."""

from collections.abc import Sequence
from itertools import pairwise

from rapidfuzz.distance import Levenshtein

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.analysis import Part, analyse
from xigtedit.editing.items.attributes import share_attributes
from xigtedit.editing.items.split import flag_split, slice_links
from xigtedit.editing.items.text import finish_structure, write_through
from xigtedit.editing.propagation.new_tokens import add_parts
from xigtedit.editing.propagation.positions import Splice
from xigtedit.editing.transcription import keeps_text
from xigtedit.errors import Refusal
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.network import Network
from xigtedit.model.roles import is_segmenting
from xigtedit.model.separators import INFIX, SEPARATOR, writes_separators
from xigtedit.model.stretches import own_stretches, stretches, text_attribute
from xigtedit.model.tokens import SEPARATORS, Grain
from xigtedit.model.wording import quote

_NO_SEPARATORS = str.maketrans("", "", SEPARATORS)


class Segment(IgtCommand, tag="segment", frozen=True):
    title = "Divide into morphemes"

    item: str
    text: str

    def overwrites(self, network: Network) -> str | None:
        return network.text(self.item) if self.item in network.items else None

    def run(self, draft: Draft) -> None:
        draft.editable(self.item)
        if not is_segmenting(draft.tier_of(self.item)):
            raise Refusal(f"{self.item} is no word or morpheme, so it has no analysis")
        draft.focus = segment(draft, self.item, self.text)[-1]


def segment(draft: Draft, key: str, analysis: str, everywhere: bool = False) -> list[str]:
    """Replace a token by the parts of an analysis. The letters of the text above stay.

    With `everywhere`, the hyphens that are letters of a transcribed word divide it too.
    """
    tier = draft.tier_of(key)
    grain = max(draft.roles.grain(tier), Grain.WORD)
    is_transcribed = grain is Grain.MORPHEME and keeps_text(draft)
    # An analysis that adds nothing to the form can only mean the separators that it has.
    everywhere |= not is_transcribed or analysis == draft.former(key)
    undivided = "" if everywhere else draft.text(key)
    if is_transcribed:
        take_in_letters(draft, key, analysis)
    parts = analyse(_surface(draft, key), analysis, grain, undivided)
    if not parts:
        raise Refusal(f"{quote(analysis)} has nothing between its separators")
    is_marked = grain is Grain.MORPHEME and writes_separators(draft, tier, draft.sentences)
    if is_marked and _mark_off(draft, key, parts):
        parts = analyse(_surface(draft, key), analysis, grain)
    return recast(draft, key, parts)


def take_in_letters(draft: Draft, key: str, typed: str) -> None:
    """Widen a morpheme to letters beside it that are typed into it, and that no other one has."""
    own = own_stretches(draft, key)
    if len(own) != 1 or own[0].spelled or len(draft.links(key, own[0].attribute)) != 1:
        return
    [(_, attribute, _, parent, start, end, _)] = own
    word, tier = draft.text(parent), draft.tier_of(key).key
    others = [s for s in stretches(draft, parent)[tier, attribute] if s.item != key]
    if draft.roles.grain(draft.tier_of(parent)) is not Grain.WORD or any(
        s.start < end and start < s.end for s in others
    ):
        return
    low = max((s.end for s in others if s.end <= start), default=0)
    high = min((s.start for s in others if s.start >= end), default=len(word))
    low = start - len(word[low:start].lstrip(SEPARATORS))
    high = end + len(word[end:high].rstrip(SEPARATORS))
    letters = typed.translate(_NO_SEPARATORS)
    bounds = min(
        [(start, end), (start, high), (low, end), (low, high)],
        key=lambda r: Levenshtein.distance(word[slice(*r)].translate(_NO_SEPARATORS), letters),
    )
    if bounds != (start, end):
        draft.refer(key, attribute, [Span(draft.items[parent].id, bounds)])


def _selects(draft: Draft, key: str) -> bool:
    own = own_stretches(draft, key)
    return bool(own) and not own[0].spelled


def _surface(draft: Draft, key: str) -> str:
    selected = draft.selection(key, text_attribute(draft, key)) if _selects(draft, key) else None
    return draft.text(key) if selected is None else selected


def _mark_off(draft: Draft, key: str, parts: Sequence[Part]) -> bool:
    """Write the separators into the text, between parts that touch."""
    solid = [part for part in parts if part.ranges[0][0] < part.ranges[0][1]]
    splices = [
        Splice(right.ranges[0][0], right.ranges[0][0], right.mark)
        for left, right in pairwise(solid)
        if left.ranges[-1][1] == right.ranges[0][0] and right.mark and right.mark in SEPARATORS
    ]
    if not splices or _surface(draft, key) != draft.text(key):
        return False
    with draft.answering("keep"):
        return write_through(draft, key, splices)


def recast(draft: Draft, key: str, parts: Sequence[Part]) -> list[str]:
    """Make a token of each part, whose ranges count in the text that `key` stands for.

    `key` itself, with its annotations, becomes the part that reads as it did, else the first.
    """
    former, surface, attribute = draft.former(key), _surface(draft, key), text_attribute(draft, key)
    links, selects = draft.links(key, attribute), _selects(draft, key)
    pointer = {name: draft.items[key].attributes[name] for name in draft.references(key)}
    staying = min(
        range(len(parts)), key=lambda at: (parts[at].form != former, parts[at].mark == INFIX)
    )
    first, keys, added = draft.index(key), [], []
    for at, (form, ranges, mark) in enumerate(parts):
        attributes, text = dict(pointer), form
        if selects and attribute:
            spans = [span for a, b in ranges for span in slice_links(draft, links, a, b)]
            if not spans:  # a zero morpheme selects nothing, at its place
                before = [*slice_links(draft, links, 0, ranges[0][0])]
                spans = [_point(before[-1], 1) if before else _point(links[0].span, 0)]
            attributes[attribute] = unparse(spans)
            text = "" if form == "".join(surface[a:b] for a, b in ranges) else form
        if mark not in ("", "-", surface[ranges[0][0] - 1 : ranges[0][0]]):
            attributes[SEPARATOR] = mark
        if at == staying:
            draft.put(draft.items[key].with_attributes(attributes).with_text(text))
            keys.append(key)
        else:
            keys.append(draft.add(draft.tier_of(key).key, first + at, attributes, text))
            added += add_parts(draft, keys[-1])
    draft.edited.update(keys)
    draft.regroup([key], keys)
    share_attributes(draft, key, keys)
    if len(parts) > 1 and parts[staying].form != former:
        notes = [(k, a) for k, a in draft.referrers(key) if a != text_attribute(draft, k)]
        flag_split(draft, notes, former)
    finish_structure(draft, added)
    if not former and not draft.referrers(key):
        finish_structure(draft, add_parts(draft, key))
    return keys


def _point(span: Span, side: int) -> Span:
    edge = span.bounds[side] if span.bounds else 0
    return Span(span.id, (edge, edge))
