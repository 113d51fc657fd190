"""Split an item in several. The text above stays as it is."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.attributes import share_attributes
from xigtedit.editing.propagation.new_tokens import dividing_attribute
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.flags import FORMER, REASON
from xigtedit.model.igt import CHILDREN
from xigtedit.model.network import Link
from xigtedit.model.roles import STRUCTURES, is_segmenting, role
from xigtedit.model.separators import SEPARATOR
from xigtedit.model.stretches import Stretch, follows, own_stretches, stretches, text_attribute
from xigtedit.model.tokens import Range


def split(draft: Draft, key: str, gaps: Sequence[Range]) -> list[str]:
    """Cut an item at these gaps in its value, which may be empty. Returns every new item."""
    text = draft.text(key)
    edges = [0, *(edge for gap in gaps for edge in gap), len(text)]
    parts = list(zip(edges[::2], edges[1::2], strict=True))
    added = _split_children(draft, key, gaps)
    groups = stretches(draft, key)
    located = {(s.item, s.attribute) for group in groups.values() for s in group}
    notes = [entry for entry in draft.referrers(key) if entry not in located]

    # The item stays the part that still reads as it did, else the first, and keeps its notes.
    former = draft.former(key)
    same = [at for at, (start, end) in enumerate(parts) if text[start:end] == former]
    keys = _divide(draft, key, parts, same[0] if same else 0)
    for group in groups.values():
        _hand_over(draft, group, list(zip(keys, parts, strict=True)), text)
    draft.regroup([key], keys)
    share_attributes(draft, key, keys)
    if not same:
        flag_split(draft, notes, former)
    return [part for part in keys if part != key] + added


def flag_split(draft: Draft, notes: Iterable[tuple[str, str]], former: str) -> None:
    for note, attribute in notes:
        if attribute not in CHILDREN:
            draft.flag(note, "split", former)


def _split_children(draft: Draft, key: str, gaps: Sequence[Range]) -> list[str]:
    added = []
    for (tier, attribute), group in stretches(draft, key).items():
        if role(draft.tiers[tier]) in STRUCTURES or attribute != dividing_attribute(
            draft.tiers[tier]
        ):
            continue
        for child, found in groupby(group, key=lambda s: s.item):
            own, links = list(found), draft.links(child, attribute)
            # The host of an infix is in several pieces, and is cut like any other morpheme.
            is_plain = len(own) == len(links) and not any(span.glue for span, _ in links[1:])
            if (
                is_plain
                and follows(draft, own[0])
                and all(a.end <= b.start for a, b in pairwise(own))
            ):
                cuts = dict.fromkeys((_offset(own, a), _offset(own, b)) for a, b in gaps)
                if inner := [(a, b) for a, b in cuts if a > 0 and b < len(draft.text(child))]:
                    added += split(draft, child, inner)
    return added


def _offset(own: Sequence[Stretch], position: int) -> int:
    """How many of a child's characters stand before this position in its parent."""
    return sum(min(max(position, s.start), s.end) - s.start for s in own)


def _divide(draft: Draft, key: str, parts: list[Range], staying: int) -> list[str]:
    """Turn one item into an item for each part, and return their keys in order."""
    item, text, tier = draft.items[key], draft.text(key), draft.tier_of(key)
    attribute, own = text_attribute(draft, key), own_stretches(draft, key)
    selects = bool(own) and all(follows(draft, s) and not s.spelled for s in own)
    # Every part stays a piece of what the whole was a piece of; other references are notes.
    shared = {
        name: value
        for name, value in item.attributes.items()
        if name not in ("id", REASON, FORMER, SEPARATOR)
        and (name == attribute or is_segmenting(tier) or name not in draft.references(key))
    }
    links = draft.links(key, attribute)
    pieces = [list(slice_links(draft, links, *part)) if selects else [] for part in parts]
    keys, first = [], draft.index(key)
    for at, ((start, end), spans) in enumerate(zip(parts, pieces, strict=True)):
        reference = {attribute: unparse(spans)} if attribute and spans else {}
        own_text = text[start:end] if item.text is not None or not spans else None
        if at == staying:
            draft.put(item.with_attributes(reference).with_text(own_text))
            draft.set_value(key, text[start:end])
            keys.append(key)
        else:
            keys.append(draft.add(tier.key, first + at, shared | reference, own_text))
    return keys


def slice_links(draft: Draft, links: Sequence[Link], start: int, end: int) -> Iterator[Span]:
    """The spans that select `start:end` of what these links select."""
    offset = 0
    for span, target in links:
        low, high = (span.within(draft.text(target)) if target else None) or (0, 0)
        offset += len(span.glue)
        first, last = max(start - offset, 0), min(end - offset, high - low)
        if first < last:
            yield span._replace(bounds=(low + first, low + last))
        offset += high - low


def _hand_over(
    draft: Draft, group: list[Stretch], parts: list[tuple[str, Range]], text: str
) -> None:
    """Point each stretch at the parts that now hold its text."""
    for stretch in sorted(group, key=lambda stretch: -stretch.part):
        touched = [(key, a, b) for key, (a, b) in parts if a < stretch.end and stretch.start < b]
        if not touched:
            key, (a, b) = next((part for part in parts if stretch.start <= part[1][1]), parts[-1])
            touched = [(key, a, b)]
        ids = [draft.nameable(key) for key, _, _ in touched]
        spans = [
            Span(id_, None if stretch.spelled else _clip(stretch, a, b))
            for id_, (_, a, b) in zip(ids, touched, strict=True)
        ]
        joiners = ["," if text[one[2] : other[1]] else "+" for one, other in pairwise(touched)]
        _replace_part(draft, stretch, spans, joiners)


def _clip(stretch: Stretch, start: int, end: int) -> Range:
    low, high = (min(max(edge, start), end) - start for edge in (stretch.start, stretch.end))
    return low, high


def _replace_part(draft: Draft, stretch: Stretch, spans: list[Span], joiners: list[str]) -> None:
    def replace(part: int, link: Link) -> list[Span]:
        if part != stretch.part:
            return [link.span]
        joined = zip(spans, [link.span.joiner, *joiners], strict=True)
        return [span._replace(joiner=joiner) for span, joiner in joined]

    draft.redirect(stretch.item, stretch.attribute, replace)
