"""After an edit, flag the annotations that may no longer be right."""

from rapidfuzz.distance import OSA

from xigtedit.editing.draft import Draft
from xigtedit.model.flags import flag_of, flagged, unflagged
from xigtedit.model.igt import CHILDREN, metas
from xigtedit.model.network import Network
from xigtedit.model.roles import is_segmenting
from xigtedit.model.stretches import text_attribute

# Longer texts are judged by their beginning, which keeps the comparison quick.
_COMPARED = 10_000


def beyond_recognition(old: str, new: str) -> bool:
    old, new = old[:_COMPARED].casefold(), new[:_COMPARED].casefold()
    distance = OSA.distance(old, new)
    return distance >= 2 and 2 * distance > max(len(old), len(new))


def review(draft: Draft) -> None:
    before = draft.before
    changed = {
        key for key in draft.items if key in before.items and draft.value(key) != before.value(key)
    }
    reached = {child for key in changed for child, _ in draft.referrers(key)}
    for key, item in list(draft.items.items()):
        is_affected = key in reached or item is not before.items.get(key)
        if is_affected and key in before.items and key not in draft.edited:
            for attribute in draft.references(key):
                moved = item.attributes[attribute] != before.items[key].attributes.get(attribute)
                if moved or changed.intersection(draft.targets(key, attribute)):
                    _review_reference(before, draft, key, attribute)
    _review_projections(before, draft, changed)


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


def _review_projections(before: Network, draft: Draft, changed: set[str]) -> None:
    kept = draft.items.keys() & before.items.keys()
    rewired = {key for key in kept if _differs(before, draft, key)}
    touched = {draft.tier_of(key).id for key in changed | rewired}
    touched |= {before.tier_of(key).id for key in before.items.keys() - draft.items.keys()}
    touched |= {draft.tier_of(key).id for key in draft.items.keys() - before.items.keys()}
    for tier in list(draft.tiers.values()):
        for meta in metas(tier.metadata):
            sources = meta.attributes.get("projected-from", "").replace(",", " ").split()
            if outdated := sorted(touched.intersection(sources) - {tier.id}):
                draft.put_tier(flagged(draft.tiers[tier.key], "outdated", " ".join(outdated)))


def _differs(before: Network, draft: Draft, key: str) -> bool:
    """Whether an item now refers to other items. A span that has only shifted does not count."""
    return before.items[key] != draft.items[key] and [*before.edges(key)] != [*draft.edges(key)]
