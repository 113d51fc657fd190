"""After an edit, flag the annotations that may no longer be right, and the derived tiers."""

from rapidfuzz.distance import OSA

from xigtedit.editing.draft import Draft
from xigtedit.model.flags import flag_of, flagged, unflagged
from xigtedit.model.graph import tier_graph
from xigtedit.model.igt import CHILDREN
from xigtedit.model.network import Network
from xigtedit.model.roles import is_segmenting
from xigtedit.model.stretches import text_attribute

# Longer texts are judged by their beginning, which keeps the comparison quick.
_COMPARED = 10_000


def beyond_recognition(old: str, new: str) -> bool:
    old, new = old[:_COMPARED].casefold(), new[:_COMPARED].casefold()
    distance = OSA.distance(old, new)
    return distance >= 2 and 2 * distance > max(len(old), len(new))


def flag_affected(draft: Draft) -> None:
    before = draft.before
    kept = [key for key in draft.items if key in before.items]
    changed = {key for key in kept if draft.value(key) != before.value(key)}
    rewritten = {key for key in kept if draft.items[key] is not before.items[key]}
    reached = {child for key in changed for child, _ in draft.referrers(key)}
    for key in (reached | rewritten).intersection(kept) - draft.edited:
        for attribute in draft.references(key):
            moved = draft.items[key].attributes[attribute] != before.items[key].attributes.get(
                attribute
            )
            if moved or changed.intersection(draft.targets(key, attribute)):
                _review_reference(before, draft, key, attribute)
    # A span that has only shifted refers to the same items, and leaves derived tiers as good.
    changed |= {key for key in rewritten if [*before.edges(key)] != [*draft.edges(key)]}
    touched = {draft.tier_of(key).id for key in changed | (draft.items.keys() - kept)}
    touched |= {before.tier_of(key).id for key in before.items.keys() - kept}
    for tier, sources in tier_graph(draft).outdated_by(touched).items():
        draft.put_tier(flagged(draft.tiers[tier], "outdated", " ".join(sources)))


def _review_reference(before: Network, draft: Draft, key: str, attribute: str) -> None:
    old, new = before.selection(key, attribute), draft.selection(key, attribute)
    if attribute in CHILDREN or not old or new is None or old == new:
        return
    item = draft.items[key]
    if attribute == text_attribute(draft, key):
        spelled_out = is_segmenting(draft.tier_of(key)) and (item.text or "") in new
        if item.text in (None, new) or spelled_out:
            return
    flag = flag_of(item)
    if flag and flag.reason == "changed" and flag.former == new:
        draft.put(unflagged(item))
    elif beyond_recognition(old, new):
        draft.flag(key, "changed", old)
