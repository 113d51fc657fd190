"""The sentences and translations that source lines hold."""

from dataclasses import dataclass, field

from xigtedit.model.builder import IgtBuilder
from xigtedit.model.igt import Igt, Tier
from xigtedit.model.lines import line_tiers, main_tag
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, line_state, role
from xigtedit.odin.line import Line


@dataclass
class Example:
    """The keys of the lines of one example."""

    text: str
    gloss: str | None = None
    translations: list[str] = field(default_factory=list)


def tiers_of(network: Network, kind: Role) -> list[Tier]:
    return [tier for tier in network.igt.tiers if role(tier) is kind]


def source_tier(network: Network) -> Tier | None:
    """The lines that the sentences select from, or else the most finished."""
    tiers = [tier for tier in line_tiers(network) if tier.key == tier.id]
    used = {tier.attributes.get("content") for tier in tiers_of(network, Role.PHRASES)}
    return next((tier for tier in tiers if tier.id in used), tiers[-1] if tiers else None)


def examples(network: Network, tier: Tier) -> list[Example]:
    found: list[Example] = []
    previous = ""
    for line in tier.items:
        kind = main_tag(line)
        if not network.text(line.key).strip() or not network.is_addressable(line.key):
            continue
        if kind == "L":
            found.append(Example(line.key))
        elif kind == "G" and previous == "L":
            found[-1].gloss = line.key
        elif kind == "T" and found:
            found[-1].translations.append(line.key)
        previous = kind if kind in ("L", "G", "T") else previous
    # A bare line above a glossed one is the same sentence as it is spelled.
    return [
        example
        for example, following in zip(found, [*found[1:], None], strict=False)
        if example.gloss or example.translations or not (following and following.gloss)
    ]


def examples_by_sentence(network: Network, phrases: Tier) -> dict[str, Example]:
    """The example that each sentence selects from. A lone sentence has the lone example."""
    lines = source_tier(network)
    found = {example.text: example for example in examples(network, lines)} if lines else {}
    if len(found) == len(phrases.items) == 1:
        return {phrases.items[0].key: next(iter(found.values()))}
    return {
        item.key: found[line]
        for item in phrases.items
        for line in network.targets(item.key, item.selector)[:1]
        if line in found
    }


def printed_lines(network: Network, key: str) -> list[Line]:
    """The rows in which a sentence or line stood in its columns: the cleaned lines that it came
    from, unless it has columns of its own."""
    item = network.items[key]
    if role(network.tier_of(key)) is not Role.LINES:
        item = network.items[next(iter(network.targets(key, item.selector)), key)]
    keys, kind = [item.key], main_tag(item)
    if line_state(network.tier_of(item.key)) == "normalized" and "  " not in network.text(item.key):
        sources = network.targets(item.key, "alignment")
        keys = [source for source in sources if main_tag(network.items[source]) == kind] or keys
    return [Line(network.text(source), kind, (), ()) for source in keys]


def with_sentences(network: Network) -> Igt:
    lines = source_tier(network)
    if not lines or any(tier.items for tier in tiers_of(network, Role.PHRASES)):
        return network.igt
    if any(tier.items for tier in tiers_of(network, Role.WORDS)):
        return network.igt  # the words that are there would not belong to a new sentence
    builder = IgtBuilder(network.igt, "segment")
    tier = tier_for(network, builder, "p", Role.PHRASES, "phrases", content=lines.id)
    for example in examples(network, lines):
        builder.add(tier, {"content": example.text})
    return builder.finish()


def add_translations(
    network: Network, builder: IgtBuilder, phrases: Tier, by_sentence: dict[str, Example]
) -> None:
    lines = source_tier(network)
    if not lines or any(tier.items for tier in tiers_of(network, Role.TRANSLATIONS)):
        return
    parents = {"alignment": phrases.id, "content": lines.id}
    tier = tier_for(network, builder, "t", Role.TRANSLATIONS, "translations", **parents)
    for sentence, example in by_sentence.items():
        for line in example.translations if network.is_addressable(sentence) else ():
            builder.add(tier, {"alignment": sentence, "content": line})


def tier_for(
    network: Network, builder: IgtBuilder, id_: str, kind: Role, type_: str, **parents: str
) -> Tier:
    """The tier of this kind that has these parents, which is made if there is none."""
    for tier in tiers_of(network, kind):
        if tier.key == tier.id and parents.items() <= tier.attributes.items():
            return tier
    return builder.tier(id_, {"type": type_, **parents})
