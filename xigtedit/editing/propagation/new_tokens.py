"""Give new text its items, in each tier that divides that text."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from xigtedit.editing.draft import Draft
from xigtedit.editing.propagation.spans import Style
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.igt import Tier
from xigtedit.model.orthography import in_orthography
from xigtedit.model.roles import STRUCTURES, Role, is_segmenting, role
from xigtedit.model.stretches import text_attribute
from xigtedit.model.tokens import Grain, Range, has_letter, tokens


def dividing_attribute(tier: Tier) -> str | None:
    """The attribute through which a tier's items take up the text of its parent."""
    candidates = ["content", "segmentation", *(["alignment"] if is_segmenting(tier) else [])]
    return next((name for name in candidates if name in tier.attributes), None)


def style_of(draft: Draft, tier_key: str, attribute: str, parent: str) -> Style:
    tier, parent_tier = draft.tiers[tier_key], draft.tier_of(parent)
    if attribute != dividing_attribute(tier) or role(tier) in STRUCTURES:
        return Style(None)
    if (
        role(tier) in (Role.POS, Role.OTHER)
        and not is_segmenting(tier)
        and role(parent_tier) is not Role.LINES
    ):
        return Style(None)
    parent_is_token = draft.roles.grain(parent_tier) is not Grain.LINE
    return Style(
        draft.roles.grain(tier),
        parent_is_token,
        has_punctuation=draft.has_punctuation(tier_key),
        spaces_divide=not (parent_is_token and role(parent_tier) is Role.GLOSSES),
        orthography=draft.orthography if in_orthography(tier, draft.roles) else None,
        separators_divide=not _is_transcribed(draft, tier, parent_tier),
    )


def _is_transcribed(draft: Draft, tier: Tier, parent_tier: Tier) -> bool:
    """Whether these are the morphemes of words whose hyphens mark off no morphemes."""
    roles = role(tier), role(parent_tier)
    return roles == (Role.MORPHEMES, Role.WORDS) and draft.sentences == "transcription"


def dividing_tiers(draft: Draft, parent: str) -> Iterator[tuple[str, str]]:
    """The (tier, attribute) pairs that would divide this item's text."""
    parent_tier = draft.tier_of(parent)
    for key, tier in draft.tiers.items():
        attribute = dividing_attribute(tier)
        if not attribute or tier.attributes[attribute] != parent_tier.id or tier is parent_tier:
            continue
        if role(parent_tier) is Role.LINES:
            tag = "G" if role(tier) is Role.GLOSSES else "L"
            if not draft.items[parent].attributes.get("tag", "").startswith(tag):
                continue
        if role(tier) in (Role.WORDS, Role.MORPHEMES, Role.GLOSSES) and draft.roles.grain(tier):
            yield key, attribute


def add_tokens(
    draft: Draft,
    tier: str,
    attribute: str,
    parent: str,
    ranges: Sequence[Range],
    placed: Sequence[tuple[str, int]] = (),
) -> list[str]:
    """Add items for these ranges of `parent`, and for their own parts, and return them all.

    `placed` gives the start of each item that the tier already has on the parent.
    """
    if not draft.is_addressable(parent):
        return []
    parent_id, text = draft.items[parent].id, draft.text(parent)
    if draft.tiers[tier].attributes.get(attribute) != draft.tier_of(parent).id:
        return []
    if role(draft.tiers[tier]) is Role.WORDS:  # an empty word's span does not show its place
        placed = [entry for entry in placed if draft.text(entry[0])]
    neighbours = sorted(placed, key=lambda entry: entry[1])
    added = []
    for start, end in ranges:
        rank = bisect_right(neighbours, start, key=lambda entry: entry[1])
        if rank:
            at = draft.index(neighbours[rank - 1][0]) + 1
        else:
            at = (
                draft.index(neighbours[0][0])
                if neighbours
                else index_for(draft, tier, attribute, parent)
            )
        if attribute == "alignment":
            key = draft.add(tier, at, {attribute: parent_id}, text[start:end])
        else:
            key = draft.add(tier, at, {attribute: unparse([Span(parent_id, (start, end))])})
        neighbours.insert(rank, (key, start))
        added += [key, *add_parts(draft, key)]
    return added


def add_parts(draft: Draft, key: str) -> list[str]:
    """Give a new item its items in the tiers that divide it."""
    text, added = draft.text(key), []
    above = {tier.key for tier in _sources(draft, key)}
    for tier, attribute in list(dividing_tiers(draft, key)):
        if tier in above:  # tiers that divide each other would never finish
            continue
        ranges = _parts(draft, draft.tiers[tier], key)
        if not draft.has_punctuation(tier):
            ranges = [(start, end) for start, end in ranges if has_letter(text[start:end])]
        added += add_tokens(draft, tier, attribute, key, ranges)
    return added


def _parts(draft: Draft, tier: Tier, parent: str) -> list[Range]:
    text, grain = draft.text(parent), draft.roles.grain(tier)
    if not in_orthography(tier, draft.roles):
        return list(tokens(text, grain))
    if grain is Grain.WORD or _is_transcribed(draft, tier, draft.tier_of(parent)):
        return draft.orthography.words(text, known=[text])
    signs = draft.orthography.signs(text, known=[text])
    seen = ("x" if at in signs and not grain.divides_at(c) else c for at, c in enumerate(text))
    return list(tokens("".join(seen), grain))


def _sources(draft: Draft, key: str) -> Iterator[Tier]:
    """The tiers of an item and of those that it takes its text from, in turn."""
    seen = set()
    keys = [key]
    while keys and keys[0] not in seen:
        seen.add(keys[0])
        yield draft.tier_of(keys[0])
        keys = draft.targets(keys[0], text_attribute(draft, keys[0]))


def index_for(draft: Draft, tier: str, attribute: str, target: str) -> int:
    """Where a new item that refers to `target` stands in text order."""
    siblings = draft.members(draft.tier_of(target).key)
    for at in range(draft.index(target), -1, -1):
        if children := draft.children_in(tier, attribute, siblings[at]):
            return draft.index(children[-1]) + 1
    return 0
