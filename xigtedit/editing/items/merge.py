"""Merge neighbouring items into the first. The text above stays as it is."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.attributes import merged_attributes
from xigtedit.editing.items.spacing import gap_between
from xigtedit.model.expressions import Span
from xigtedit.model.igt import CHILDREN
from xigtedit.model.infixes import is_infix, with_infixes
from xigtedit.model.network import Link
from xigtedit.model.roles import Role, is_segmenting, role
from xigtedit.model.stretches import (
    Stretch,
    follows,
    own_stretches,
    sharing_with,
    stretches,
    text_attribute,
)
from xigtedit.model.tokens import Grain


def merge(draft: Draft, keys: Sequence[str]) -> None:
    first, first_id = keys[0], draft.nameable(keys[0])
    located = {
        (s.item, s.attribute, s.part): s
        for key in keys
        for group in stretches(draft, key).values()
        for s in group
    }
    referrers = {entry: key for key in keys for entry in draft.referrers(key)}
    formers = {key: draft.former(key) for key in keys}
    offsets = dict(zip(keys, _join(draft, keys), strict=True))

    for (child, attribute), old_target in referrers.items():
        if child in keys[1:]:
            continue

        def move(part: int, link: Link, at: tuple[str, str] = (child, attribute)) -> list[Span]:
            if link.target not in offsets:
                return [link.span]
            stretch = located.get((*at, part))
            if stretch is None or stretch.spelled:
                return [Span(first_id, None, link.span.joiner)]
            offset = offsets[link.target]
            return [
                Span(first_id, (offset + stretch.start, offset + stretch.end), link.span.joiner)
            ]

        draft.redirect(child, attribute, move)
        is_note = (child, attribute, 0) not in located and not is_segmenting(draft.tier_of(child))
        if is_note and attribute not in (*CHILDREN, "head"):
            draft.flag(child, "merged", formers[old_target])
    for key in keys[1:]:
        draft.remove(key)
    draft.regroup(keys, [first])
    _drop_inner_arcs(draft, first)


def _join(draft: Draft, keys: Sequence[str]) -> list[int]:
    """Make the first item stand for all, and return where each one's text begins in it."""
    first, attribute = keys[0], text_attribute(draft, keys[0])
    values = [draft.text(key) for key in keys]
    run = _run(draft, keys)
    start, end = min((s.start for s in run), default=0), max((s.end for s in run), default=0)
    following = bool(run) and all(follows(draft, stretch) for stretch in run)
    has_text = any(draft.items[key].text is not None for key in keys)
    tier = draft.tier_of(first)
    glue = "" if draft.roles.grain(tier) is Grain.MORPHEME else " "
    if has_text and not glue and not is_segmenting(tier) and all(map(str.isalnum, values)):
        glue = "."  # as the Leipzig rules join the glosses of one form
    elif role(tier) in (Role.PHRASES, Role.TRANSLATIONS, Role.WORDS):
        sentences = draft.targets(first, attribute) if role(tier) is Role.WORDS else keys
        glue = max(gap_between(draft, sentences, *pair) for pair in pairwise(values))
    if following:
        offsets = [min(s.start for s in run if s.item == key) - start for key in keys]
        value = draft.text(run[0].parent)[start:end]
    else:
        offsets = [0, *accumulate(len(value) + len(glue) for value in values[:-1])]
        value = _as_written(draft, keys) or glue.join(values)

    draft.set_attributes(first, merged_attributes(draft, keys))
    for name in draft.references(first):
        if name == attribute and run and not any(stretch.spelled for stretch in run):
            spans = [Span(draft.items[run[0].parent].id, (start, end))]
        elif name == attribute and not has_text:
            spans = _chain(draft, keys, name, "," if glue else "+")
        else:
            chained = _chain(draft, keys, name, " " if name == "children" else ",")
            spans = list({span[:2]: span for span in chained}.values())
        draft.refer(first, name, spans)
    selects = not has_text and draft.selection(first, attribute) == value
    draft.set_text(first, None if selects else value)
    draft.set_value(first, value)
    return offsets


def _run(draft: Draft, keys: Sequence[str]) -> list[Stretch]:
    """The items' stretches, if they follow each other in one parent, and each has only one.

    A host has more, but together with its infixes it is one stretch again.
    """
    own = [own_stretches(draft, key) for key in keys]
    run = [stretch for found in own for stretch in found]
    families = [with_infixes(draft, key) for key in keys]
    for found, family in zip(own, families, strict=True):
        if not found or (not set(family) <= set(keys) and len(found) > 1):
            return []
        if len(found) > 1 and (len(family) == 1 or _has_spans_on(draft, found[0].item)):
            return []
    if any(len(family) > 1 for family in families):
        run.sort(key=lambda stretch: stretch.start)
    in_line = all(a.parent == b.parent and a.end <= b.start for a, b in pairwise(run))
    return run if in_line else []


def _has_spans_on(draft: Draft, key: str) -> bool:
    return any(stretches(draft, key).values())


def _as_written(draft: Draft, keys: Sequence[str]) -> str | None:
    """How the text above spells items that do not spell it in a row: `a el` is `al`, and the
    infix `um` with `tolu` is `tumolu`."""
    if any(_has_spans_on(draft, key) for key in keys):
        return None
    above = draft.targets(keys[0], text_attribute(draft, keys[0]))
    if len(keys) == 2 and [is_infix(draft, key) for key in keys].count(True) == 1:
        host, infix = map(draft.text, sorted(keys, key=lambda key: is_infix(draft, key)))
        options = (host[:at] + infix + host[at:] for at in range(len(host)))
        return next((o for o in options if any(o in draft.text(word) for word in above)), None)
    places = {s.place for key in keys for s in own_stretches(draft, key)}
    if role(draft.tier_of(keys[0])) is not Role.WORDS or len(places) != 1:
        return None
    [(parent, start, end)] = places
    sharing = {s.item for s in sharing_with(draft, keys[0])}
    return draft.text(parent)[start:end] if sharing == set(keys[1:]) else None


def _chain(draft: Draft, keys: Sequence[str], attribute: str, joiner: str) -> list[Span]:
    return [
        span if part else span._replace(joiner=joiner)
        for key in keys
        for part, (span, _) in enumerate(draft.links(key, attribute))
    ]


def _drop_inner_arcs(draft: Draft, key: str) -> None:
    for arc, attribute in draft.referrers(key):
        if (
            attribute == "dep"
            and role(draft.tier_of(arc)) is Role.DEPENDENCIES
            and draft.targets(arc, "head") == [key] == draft.targets(arc, "dep")
            and not draft.referrers(arc)
        ):
            draft.remove(arc)
