"""Find the place of a new stand-off annotation in its line, and make a gap for it there."""

import re
from collections.abc import Mapping
from itertools import takewhile

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.align import word_of
from xigtedit.editing.items.text import finish_structure, write_through
from xigtedit.editing.propagation.new_tokens import add_parts, index_for
from xigtedit.editing.propagation.positions import Splice
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.igt import Tier
from xigtedit.model.roles import Role, is_raw, role
from xigtedit.model.stretches import Stretch, follows, own_stretches
from xigtedit.model.tokens import SEPARATORS, Grain
from xigtedit.model.unpaired import is_spare, loose_from


def reserve(
    draft: Draft,
    tier: Tier,
    attribute: str,
    target: str,
    text: str,
    in_line: bool,
    is_part: bool = False,
) -> str:
    """Add an item for the text. In a stand-off tier it selects its place in the line.

    A loose gloss that spells the text is taken instead, or with `is_part` one that contains it.
    """
    at = index_for(draft, tier.key, attribute, target)
    attributes = {attribute: draft.nameable(target)}
    if loose := loose_from(draft, tier.key, at):
        passed = min(_blanks_before(draft, tier, target), len(loose))
        nearest = sorted(loose, key=lambda key: abs(loose.index(key) - passed))
        if key := next((key for key in nearest if _spells(draft.text(key), text, is_part)), None):
            _take(draft, key, attributes, with_parts=not is_part)
            return key
        at += passed
    source = draft.tiers.get(tier.attributes.get("content", ""))
    if in_line and source and role(tier) is not Role.TREE and not is_raw(source):
        place = _make_room(draft, tier, source, at, target, text)
        if place and draft.is_addressable(place[0]):
            attributes["content"] = unparse([Span(draft.items[place[0]].id, place[1:])])
    return draft.add(tier.key, at, attributes)


def _take(draft: Draft, gloss: str, attributes: Mapping[str, str], with_parts: bool) -> None:
    """Give a loose gloss its place. Its parts, which had none either, are made anew."""
    draft.set_attributes(gloss, attributes)
    for part, _ in list(draft.referrers(gloss)):
        if is_spare(draft, part) and not draft.referrers(part):
            draft.remove(part)
    if with_parts and not draft.referrers(gloss):
        finish_structure(draft, add_parts(draft, gloss))


def _spells(gloss: str, text: str, is_part: bool) -> bool:
    return gloss == text or (is_part and _is_token(gloss, gloss.find(text), text))


def _blanks_before(draft: Draft, tier: Tier, target: str) -> int:
    """How many cells in a row are blank just before that of the target."""
    earlier = draft.members(draft.tier_of(target).key)[: draft.index(target)][::-1]
    return len([*takewhile(lambda key: not draft.children_in(tier.key, "alignment", key), earlier)])


def _make_room(
    draft: Draft, tier: Tier, source: Tier, at: int, target: str, text: str
) -> tuple[str, int, int] | None:
    """The host and range that the new item is to select, once a gap has been made for it."""
    if draft.roles.grain(tier) is Grain.LINE:
        return _free_line(draft, tier, source, text)
    word, siblings = word_of(draft, target), draft.members(tier.key)
    left = _nearest(draft, siblings[:at][::-1], source, -1)
    right = _nearest(draft, siblings[at:], source, 0)
    if draft.roles.grain(source) is not Grain.LINE:  # each word has a gloss to select from
        hosts = draft.children_in(source.key, "alignment", word)
        if not hosts and source.attributes.get("alignment") == draft.tier_of(word).id:
            hosts = [reserve(draft, source, "alignment", word, text, in_line=True, is_part=True)]
        host = hosts[0] if hosts else None
    else:
        near = next((s for s in (left, right) if s and _word(draft, s) == word), left or right)
        line = None if near else _free_line(draft, tier, source, None)
        host = near.parent if near else line[0] if line else None
    if host is None:
        return None
    left, right = (s if s and s.parent == host else None for s in (left, right))
    line_text = draft.text(host)
    low, high = left.end if left else 0, right.start if right else len(line_text)
    if _is_token(line_text, found := line_text.find(text, low, high), text):
        return host, found, found + len(text)
    if not line_text:
        return host, 0, 0

    position, gap, follows_gap = _gap(draft, host, left, right, target)
    if not write_through(draft, host, [Splice(position, position, gap)]):
        return None
    position += len(gap) if follows_gap else 0
    return host, position, position


def _gap(
    draft: Draft, host: str, left: Stretch | None, right: Stretch | None, target: str
) -> tuple[int, str, bool]:
    """Where the gap goes, what it is, and whether the new text comes after it."""
    word, line = word_of(draft, target), draft.text(host)
    if left and _word(draft, left) == word:
        return left.end, _separator(draft, target), True
    if right and _word(draft, right) == word:
        return right.start, _separator(draft, draft.targets(right.item, "alignment")[0]), False
    if draft.roles.grain(draft.tier_of(host)) is not Grain.LINE:
        return len(line), _separator(draft, target), True
    if left:
        space = re.compile(r"\s").search(line, left.end, right.start if right else len(line))
        return space.start() if space else right.start if right else len(line), " ", True
    if right:
        return line.rfind(" ", 0, right.start) + 1, " ", False
    return len(line), " ", True


def _nearest(draft: Draft, keys: list[str], source: Tier, part: int) -> Stretch | None:
    for key in keys:
        own = own_stretches(draft, key)
        if own and follows(draft, own[part]) and draft.tier_of(own[part].parent).key == source.key:
            return own[part]
    return None


def _word(draft: Draft, stretch: Stretch) -> str | None:
    return next((word_of(draft, key) for key in draft.targets(stretch.item, "alignment")), None)


def _is_token(line: str, start: int, text: str) -> bool:
    """Whether the text already stands there, unselected, between dividers."""
    edges = line[start - 1 : start] + line[start + len(text) : start + len(text) + 1]
    return start >= 0 and all(map(Grain.MORPHEME.divides_at, edges))


def _separator(draft: Draft, morpheme: str) -> str:
    """The separator that the word shows before this morpheme, else a hyphen."""
    for stretch in own_stretches(draft, morpheme)[:1]:
        before = draft.text(stretch.parent)[stretch.start - 1 : stretch.start]
        if before and before in SEPARATORS:
            return before
    return "-"


def _free_line(
    draft: Draft, tier: Tier, source: Tier, text: str | None
) -> tuple[str, int, int] | None:
    """A line of the right tag that the tier does not use, and that is empty or has this text."""
    tag = {Role.GLOSSES: "G", Role.TRANSLATIONS: "T"}.get(role(tier))
    for key in draft.members(source.key):
        fits = tag and draft.items[key].attributes.get("tag", "").startswith(tag)
        value = draft.text(key)
        if (
            fits
            and text in (None, value or text)
            and not draft.children_in(tier.key, "content", key)
        ):
            return key, 0, len(value)
    return None
