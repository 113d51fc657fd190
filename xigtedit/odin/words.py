"""Divide sentences into words, and give each its gloss from the gloss line."""

from collections.abc import Collection, Sequence

from msgspec.structs import replace

from xigtedit.model.builder import IgtBuilder
from xigtedit.model.flags import UNPAIRED, flagged
from xigtedit.model.igt import Igt, Tier
from xigtedit.model.network import Network
from xigtedit.model.provenance import made_by
from xigtedit.model.roles import Role, Roles
from xigtedit.model.tokens import Grain
from xigtedit.odin.gaps import seems_torn
from xigtedit.odin.labels import Labels
from xigtedit.odin.line import Word
from xigtedit.odin.pairing import Pair, counted_pairs, is_word, left_over, sure_pairs, word_ranges
from xigtedit.odin.rows import (
    add_gloss,
    children,
    gloss_tier,
    phrase_tier,
    selectable,
    selection,
    under,
)
from xigtedit.odin.sentences import examples_by_sentence, printed_lines, tiers_of


def with_words(network: Network, labels: Labels, partly: bool) -> Igt:
    if not (phrases := phrase_tier(network)):
        return network.igt
    roles, builder = Roles(network), IgtBuilder(network.igt, "segment")
    words = next(iter(under(network, roles, phrases, Role.WORDS).parts), None)
    lines = gloss_lines(network, roles, phrases)
    finer = [t for t in tiers_of(network, Role.GLOSSES) if roles.grain(t) is not Grain.LINE]
    # Only a sentence that still shows its whole gloss line is waiting for glosses.
    waiting = {
        to
        for tier in _placeholders(network, roles)
        for item in tier.items
        for to in network.targets(item.key, "alignment")
    }
    is_glossed = any(tier.items for tier in finer)
    has_words = bool(words and words.items)
    if not words or (not has_words and "segmentation" not in words.attributes):
        words = builder.tier("w", {"type": "words", "segmentation": phrases.id})
    glosses, done, known = None, set(), children(network, roles, words)
    blank: set[str] = set()
    for sentence in filter(network.is_addressable, network.members(phrases.key)):
        if is_glossed and sentence not in waiting:
            continue
        text, line = network.text(sentence), lines.get(sentence)
        keys = known.get(sentence, [])
        ranges = [] if keys else word_ranges(text)
        values = [network.text(key) for key in keys] or [text[a:b] for a, b in ranges]
        pairs = pairs_of(network, sentence, values, line, labels) if line else []
        glossed = {at for pair in pairs for at in pair.words}
        unglossed = [at for at, word in enumerate(values) if at not in glossed and is_word(word)]
        rest = [*left_over(network.text(line), pairs)] if line else []
        if line and not partly and (unglossed or rest):
            continue
        if (line and not pairs) or (not keys and "segmentation" not in words.attributes):
            continue
        if not all(map(network.is_addressable, keys)) or words.key != words.id:
            continue
        keys = keys or [
            builder.add(words, {"segmentation": selection(sentence, [at])}) for at in ranges
        ]
        if line and (source := selectable(network, line)):
            parents = {"alignment": words.id, "content": source.id}
            glosses = glosses or gloss_tier(network, builder, "gw", parents)
            done.add(sentence)
            for pair in sorted([*pairs, *rest]):
                add_gloss(
                    network, builder, glosses, [keys[at] for at in pair.words], line, pair.gloss
                )
            blank.update(keys[at] for at in unglossed)
    return _without_placeholders(network, roles, _flagged(builder.finish(), blank), done)


def pairs_of(
    network: Network, sentence: str, words: Sequence[str], line: str, labels: Labels
) -> list[Pair]:
    """By counting, unless the counts differ or may agree by chance."""
    text = network.text(line)
    counted = counted_pairs(words, text)
    glosses = [Word(text[a:b], a, b) for ((a, b),), _ in counted]
    if counted and not seems_torn([*filter(is_word, words)], glosses, labels):
        return counted
    rows = printed_lines(network, sentence), printed_lines(network, line)
    return sure_pairs(words, text, *rows, labels)


def _flagged(igt: Igt, keys: Collection[str]) -> Igt:
    def marked(tier: Tier) -> Tier:
        items = tuple(flagged(item, UNPAIRED) if item.key in keys else item for item in tier.items)
        return tier if items == tier.items else replace(tier, items=items)

    return replace(igt, tiers=tuple(map(marked, igt.tiers))) if keys else igt


def gloss_lines(network: Network, roles: Roles, phrases: Tier) -> dict[str, str]:
    """For each sentence, the item that holds all its glosses."""
    sentences = network.members(phrases.key)
    for tier in tiers_of(network, Role.GLOSSES):
        if tier.items and roles.grain(tier) is Grain.LINE and not _is_placeholder(network, tier):
            keys = network.members(tier.key)
            aligned = {to: key for key in keys for to in network.targets(key, "alignment")}
            if len(aligned) == len(keys) and aligned.keys() <= set(sentences):
                return aligned
            if len(keys) == len(sentences) and not aligned:
                return dict(zip(sentences, keys, strict=True))
    by_sentence = examples_by_sentence(network, phrases)
    return {key: example.gloss for key, example in by_sentence.items() if example.gloss}


def _is_placeholder(network: Network, tier: Tier) -> bool:
    """Whether a tier only shows whole gloss lines until they can be divided, and is untouched."""
    return made_by(tier) == "segment" and all(
        item.text is None
        and item.attributes.keys() == {"id", "alignment", "content"}
        and "[" not in item.attributes["content"]
        and not network.referrers(item.key)
        for item in tier.items
    )


def _placeholders(network: Network, roles: Roles) -> list[Tier]:
    tiers = tiers_of(network, Role.GLOSSES)
    return [t for t in tiers if t.items and _is_placeholder(network, t) and not roles.grain(t)]


def _without_placeholders(network: Network, roles: Roles, igt: Igt, sentences: set[str]) -> Igt:
    """The IGT without the whole gloss lines of sentences that are now glossed word by word."""
    placeholders = {tier.key for tier in _placeholders(network, roles)} if sentences else set()
    if not placeholders:
        return igt
    named = {value for t in igt.tiers for name, value in t.attributes.items() if name != "id"}
    tiers = []
    for tier in igt.tiers:
        if tier.key in placeholders:
            items = tuple(i for i in tier.items if i.attributes["alignment"] not in sentences)
            if items or tier.id in named:
                tiers.append(replace(tier, items=items))
        else:
            tiers.append(tier)
    return replace(igt, tiers=tuple(tiers))
