"""Change an item's text: up to the item that owns the characters, then down to all below."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from xigtedit.editing.draft import Draft
from xigtedit.editing.items.align import align_new
from xigtedit.editing.items.merge import merge
from xigtedit.editing.items.split import split
from xigtedit.editing.propagation.children import TextChange
from xigtedit.editing.propagation.deletion import ask_before_deleting, deleted_with, drop_references
from xigtedit.editing.propagation.positions import PositionMap, Splice
from xigtedit.editing.propagation.propagate import propagate
from xigtedit.editing.propagation.spans import Typed
from xigtedit.editing.transcription import is_fixed
from xigtedit.model.roles import STRUCTURES, Role, is_raw, is_segmenting, role
from xigtedit.model.stretches import Stretch, follows, own_stretches, sharing_with, text_attribute
from xigtedit.model.tokens import Grain, has_letter


def write_through(draft: Draft, key: str, splices: Sequence[Splice]) -> bool:
    """Make these splices in the text that an item selects. False if that cannot be done."""
    plan = _plan(draft, key, splices)
    if plan is None:
        return False
    steps, owners = plan
    for owner in owners:
        draft.set_text(owner, PositionMap(draft.text(owner), steps[owner].splices).new)
    update_dependents(draft, owners, steps)
    return True


def write_own(draft: Draft, key: str, change: PositionMap, enabled: bool = True) -> None:
    """Give an item text of its own, which shadows whatever it selects."""
    selected = draft.selection(key, draft.items[key].selector)
    draft.set_text(key, None if change.new == selected else change.new)
    update_dependents(draft, [key], {key: TextChange(change.splices)}, enabled)


def update_dependents(
    draft: Draft, keys: Sequence[str], plan: Mapping[str, TextChange] = {}, enabled: bool = True
) -> None:
    """Carry down whatever has changed in these items, and act on the answers given on the way."""
    consequences = propagate(draft, keys, plan, enabled)
    added = consequences.added
    for key, gaps in consequences.splits:
        added += split(draft, key, gaps)
    for group in consequences.merges:
        if len(remaining := [key for key in group if key in draft.items]) > 1:
            merge(draft, remaining)
    discard(draft, [key for key in consequences.deletions if key in draft.items])
    finish_structure(draft, added)


def finish_structure(draft: Draft, added: Sequence[str]) -> None:
    """Align new items, and update any value that re-pointing its spans has changed."""
    for key in sorted(
        (key for key in added if key in draft.items),
        key=lambda key: (draft.roles.grain(draft.tier_of(key)), draft.position(key)),
    ):
        align_new(draft, key)
    if stale := draft.take_stale():
        update_dependents(draft, stale)


def _plan(
    draft: Draft, key: str, splices: Sequence[Splice]
) -> tuple[dict[str, TextChange], list[str]] | None:
    """The splices on each item from this one up to the owners, and those owners."""
    found: dict[str, list[tuple[Splice, Stretch | None]]] = defaultdict(list)
    owners: dict[str, None] = {}
    for splice in splices:
        at, through, seen = key, None, set()
        while at not in seen:
            seen.add(at)
            if is_fixed(draft, at, splice.start, splice.end):
                return None
            found[at].append((splice, through))
            own = own_stretches(draft, at)
            if not own or not all(follows(draft, stretch) for stretch in own):
                break
            if not (above := _carry_up(draft, own, splice)):
                return None
            splice, through = above
            at = through.parent
        else:
            return None
        if is_raw(draft.tier_of(at)) or draft.value(at) is None:
            return None
        if draft.items[at].text is None and draft.items[at].selector and draft.text(at):
            return None
        owners[at] = None

    tier = draft.tier_of(key)
    grain = draft.roles.grain(tier)
    steps = {}
    for at, entries in found.items():
        entries.sort(key=lambda entry: entry[0][:2])
        if any(a.end > b.start for (a, _), (b, _) in pairwise(entries)):
            return None
        typed = _typed(entries, grain, key if is_segmenting(tier) else None)
        steps[at] = TextChange([splice for splice, _ in entries], typed)
    return steps, list(owners)


def _carry_up(draft: Draft, own: list[Stretch], splice: Splice) -> tuple[Splice, Stretch] | None:
    """The same splice in the parent, unless it straddles a joint or its text is used twice."""
    links, offset = draft.links(own[0].item, own[0].attribute), 0
    if len(links) != len(own):
        return None
    for stretch, (span, _) in zip(own, links, strict=True):
        offset += len(span.glue)
        end = offset + stretch.end - stretch.start
        if offset <= splice.start and splice.end <= end:
            twice = any(
                other is not stretch
                and other.parent == stretch.parent
                and other.start < stretch.end
                and stretch.start < other.end
                for other in own
            )
            return None if twice else (splice.shifted(stretch.start - offset), stretch)
        offset = end
    return None


def _typed(
    entries: list[tuple[Splice, Stretch | None]], grain: Grain, splittable: str | None
) -> list[Typed]:
    ranges: dict[Stretch, tuple[int, int]] = {}
    shift = 0
    for splice, stretch in entries:
        if stretch:
            start = ranges[stretch][0] if stretch in ranges else stretch.start + shift
            ranges[stretch] = start, stretch.end + shift + splice.growth
        shift += splice.growth
    return [Typed(s, new, grain, s.item == splittable) for s, new in ranges.items()]


def delete(draft: Draft, key: str, erase: bool = True) -> None:
    """Delete an item at the user's word, taking its text out of the line that holds it."""
    if ask_before_deleting(draft, key) == "flag":
        draft.flag(key, "doubted", draft.text(key))
    else:
        discard(draft, [key], erase)


def discard(draft: Draft, keys: Sequence[str], erase: bool = False) -> None:
    """Remove items with all that goes with them. A stand-off gloss leaves its line too."""
    if not keys:
        return
    deleted = deleted_with(draft, keys)
    erasing = [
        key
        for key in deleted
        if ((erase and key in keys) or role(draft.tier_of(key)) is Role.GLOSSES)
        and role(draft.tier_of(key)) not in STRUCTURES
        and not any(source in deleted for source in draft.targets(key, text_attribute(draft, key)))
    ]
    drop_references(draft, deleted)
    for key in deleted:
        if key not in erasing:
            draft.remove(key)
    for key in erasing:
        if key in draft.items:
            _erase(draft, key)
    finish_structure(draft, [])


def _erase(draft: Draft, key: str) -> None:
    tier = draft.tier_of(key)
    own = [stretch for stretch in own_stretches(draft, key) if follows(draft, stretch)]
    partners = sharing_with(draft, key) if role(tier) is Role.WORDS else []
    draft.remove(key)
    if len(partners) == 1:  # of a contraction, what is left is written as it is
        [(word, _, _, parent, start, end, _)] = partners
        with draft.answering("keep"):
            write_through(draft, parent, [Splice(start, end, draft.text(word))])
    if len(own) != 1 or partners:
        return
    [(_, _, _, parent, start, end, _)] = own
    text, parent_role = draft.text(parent), role(draft.tier_of(parent))
    if not has_letter(text[:start] + text[end:]):
        if parent_role is Role.GLOSSES:
            delete(draft, parent)
            return
        if parent_role is not Role.LINES or role(tier) not in (Role.GLOSSES, Role.TRANSLATIONS):
            return  # without its only word or morpheme, the text is unanalysed, not gone
    if start < end:
        write_through(draft, parent, [_with_gap(text, start, end, draft.orthography.breaks)])


def _with_gap(text: str, start: int, end: int, breaks: str) -> Splice:
    """Delete a range together with the smaller of the gaps on its two sides."""
    if text[start - 1 : start] + text[end : end + 1] == "<>":
        return Splice(start - 1, end + 1, "")
    text = text.translate(dict.fromkeys(map(ord, breaks), " "))
    left, right = start, end
    while left and Grain.MORPHEME.divides_at(text[left - 1]):
        left -= 1
    while right < len(text) and Grain.MORPHEME.divides_at(text[right]):
        right += 1
    before, after = text[left:start], text[end:right]
    if left == 0 or (right < len(text) and after and " " in before and " " not in after):
        return Splice(start, right, "")
    return Splice(left if after or not has_letter(text[end : end + 1]) else start, end, "")
