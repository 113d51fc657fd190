"""Replace a tier's suggestions, around what people have made, confirmed and rejected."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.enrich.bitext import Bitext
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.derivation import step_for
from xigtedit.model.flags import flag_of, unflagged
from xigtedit.model.igt import Igt, Item, Tier, without_metas
from xigtedit.model.provenance import made_by, made_by_intent, with_provenance
from xigtedit.model.rejections import ENDS, claim_of, rejected
from xigtedit.model.roles import Role, role
from xigtedit.model.suggestions import CONFIRMED, SUGGESTED, is_guess, is_suggested


class Lacking(Refusal):
    """A step has nothing to work from, so what it suggested before has no grounds either."""


class Proposal(NamedTuple):
    attributes: Mapping[str, str | None]
    text: str | None = None


def suggest(
    bitext: Bitext,
    builder: IgtBuilder,
    tier: Tier,
    proposals: Sequence[Proposal],
    words: Sequence[str],
) -> Tier:
    """Put these links, classes or arcs in place of the suggested ones, and return the tier.

    An item keeps its id while it is about the same thing, since a page may be about to edit it.
    """
    ends = ENDS[role(tier)]
    identity = ends if role(tier) is Role.LINKS else ends[:1]

    def subject(attributes: Mapping[str, str | None]) -> tuple[str | None, ...]:
        return tuple(map(attributes.get, identity))

    spare = {subject(item.attributes): item for item in tier.items[::-1] if is_suggested(item)}
    banned, made = set(rejected(tier)), dict[str, Item]()
    for attributes, text in proposals:
        if not (
            banned and claim_of(tier, Item("", {}, text).with_attributes(attributes)) in banned
        ):
            old = spare.pop(subject(attributes), None)
            item = unflagged(old).with_attributes(attributes) if old else None
            item = item or builder.suggestion(tier, {k: v for k, v in attributes.items() if v})
            made[item.key] = item.with_text(text)
    staying = [
        made.get(item.key, item)
        for item in tier.items
        if item.key in made or not is_suggested(item) or bitext.network.referrers(item.key)
    ]
    if all(item.key in made for item in staying):
        return replace(tier, items=tuple(made.values()))
    places, known = {key: at for at, key in enumerate(words)}, {item.key for item in staying}

    def place(item: Item) -> int:
        return places.get(item.attributes.get(ends[0], ""), -1)

    for item in (item for item in made.values() if item.key not in known):
        later = (at for at, other in enumerate(staying) if place(other) > place(item))
        staying.insert(next(later, len(staying)), item)
    return replace(tier, items=tuple(staying))


def is_settled(tier: Tier | None) -> bool:
    """Whether a person has confirmed all that a step made. A missing word is theirs to add."""
    return bool(tier and tier.items and made_by(tier) and not any(map(is_suggested, tier.items)))


def _tiers_of(igt: Igt, step: str) -> list[Tier]:
    tiers = {tier.key: tier for tier in igt.tiers}
    return [tier for tier in igt.tiers if step_for(tier, tiers) == step]


def _with_tiers(bitext: Bitext, tiers: Sequence[Tier]) -> Bitext:
    new = {tier.key: tier for tier in tiers if tier != bitext.network.tiers[tier.key]}
    if not new:
        return bitext
    changed = tuple(new.get(tier.key, tier) for tier in bitext.igt.tiers)
    return bitext.annotated(replace(bitext.igt, tiers=changed))


def withdrawn(bitext: Bitext, step: str) -> Bitext:
    """Without a step's suggestions. A tree that a person has worked on stays whole."""

    def without(tier: Tier) -> Tier:
        network = bitext.network
        going = {
            item.key
            for item in tier.items
            if is_suggested(item)
            if all(network.tier_of(k).key == tier.key for k, _ in network.referrers(item.key))
        }
        if role(tier) is Role.TREE and len(going) < len(tier.items):
            return tier
        return replace(tier, items=tuple(item for item in tier.items if item.key not in going))

    return _with_tiers(bitext, [*map(without, _tiers_of(bitext.igt, step))])


def is_outdated(tier: Tier) -> bool:
    return bool((flag := flag_of(tier)) and flag.reason == "outdated")


def reopened(bitext: Bitext, step: str) -> Bitext:
    """With the guesses in the step's outdated tiers as its own suggestions, to be made again."""

    def reopen(tier: Tier) -> Tier:
        if not any(is_guess(tier, item) for item in tier.items):
            return tier
        if made_by_intent(tier):
            marks = ({SUGGESTED: step if is_guess(tier, i) else None} for i in tier.items)
            items = (
                item.with_attributes(mark | {CONFIRMED: None})
                for item, mark in zip(tier.items, marks, strict=True)
            )
            tier = replace(tier, items=tuple(items))
            tier = with_provenance(without_metas(tier, lambda m: m.type == "data-provenance"), step)
        return unflagged(tier)

    if not any(map(is_outdated, bitext.igt.tiers)):
        return bitext
    return _with_tiers(bitext, [*map(reopen, filter(is_outdated, _tiers_of(bitext.igt, step)))])
