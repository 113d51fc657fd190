"""The step that divides an IGT into sentences, words and morphemes, each with its gloss."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.model.builder import IgtBuilder
from xigtedit.model.igt import Igt, Tier
from xigtedit.model.network import Network
from xigtedit.model.provenance import made_by
from xigtedit.model.roles import Role, Roles
from xigtedit.model.tokens import Grain, Range, has_letter
from xigtedit.odin.pairing import gloss_ranges, morpheme_parts, word_ranges
from xigtedit.odin.sentences import (
    add_translations,
    examples_by_sentence,
    tier_for,
    tiers_of,
    with_sentences,
)


def segment(igt: Igt) -> Igt:
    """Add what is missing. A row that has any items is somebody's work, and is left as it is."""
    network = Network(igt)
    for step in (with_sentences, _with_words):
        if (grown := step(network)) is not network.igt:
            network = Network(grown)
    builder = IgtBuilder(network.igt, "segment")
    _add_morphemes(network, builder)
    _add_whole_lines(network, builder)
    return builder.finish()


class _Rows(NamedTuple):
    """The tiers that hang under one, by what they hold."""

    parts: list[Tier]
    glosses: list[Tier]


def _under(network: Network, roles: Roles, parent: Tier, kind: Role) -> _Rows:
    def hanging(wanted: Role) -> list[Tier]:
        anchors = ((tier, roles.anchor(tier.key)) for tier in tiers_of(network, wanted))
        found = [tier for tier, anchor in anchors if anchor and anchor[1].key == parent.key]
        return sorted(found, key=lambda tier: not tier.items)

    return _Rows(hanging(kind), hanging(Role.GLOSSES))


def _phrases(network: Network) -> Tier | None:
    tiers = tiers_of(network, Role.PHRASES)
    return next((tier for tier in tiers if tier.items and tier.key == tier.id), None)


def _selection(id_: str, ranges: Iterable[Range]) -> str:
    return f"{id_}[{'+'.join(f'{start}:{end}' for start, end in ranges)}]"


def _children(network: Network, roles: Roles, tier: Tier | None) -> dict[str, list[str]]:
    """The items of a tier, under each item that they hang from."""
    found: dict[str, list[str]] = {}
    if tier and tier.items and (anchor := roles.anchor(tier.key)):
        for item in tier.items:
            for parent in network.targets(item.key, anchor[0]):
                found.setdefault(parent, []).append(item.key)
    return found


def _gloss_lines(network: Network, roles: Roles, phrases: Tier) -> dict[str, str]:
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


def _with_words(network: Network) -> Igt:
    if not (phrases := _phrases(network)):
        return network.igt
    roles, builder = Roles(network), IgtBuilder(network.igt, "segment")
    words = next(iter(_under(network, roles, phrases, Role.WORDS).parts), None)
    lines = _gloss_lines(network, roles, phrases)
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
    glosses, done, known = None, set(), _children(network, roles, words)
    for sentence in filter(network.is_addressable, network.members(phrases.key)):
        if is_glossed and sentence not in waiting:
            continue
        text, line = network.text(sentence), lines.get(sentence)
        keys = known.get(sentence, [])
        ranges = [] if keys else word_ranges(text)
        values = [network.text(key) for key in keys] or [text[a:b] for a, b in ranges]
        found = gloss_ranges(values, network.text(line)) if line else None
        if (line and not found) or (not keys and "segmentation" not in words.attributes):
            continue
        if not all(map(network.is_addressable, keys)) or words.key != words.id:
            continue
        keys = keys or [
            builder.add(words, {"segmentation": _selection(sentence, [at])}) for at in ranges
        ]
        if line and found and (source := _selectable(network, line)):
            parents = {"alignment": words.id, "content": source.id}
            glosses = glosses or _gloss_tier(network, builder, "gw", parents)
            done.add(sentence)
            for key, at in zip(keys, found, strict=True):
                if at:
                    _add_gloss(network, builder, glosses, key, line, (at,))
    return _without_placeholders(network, roles, builder.finish(), done)


def _selectable(network: Network, key: str) -> Tier | None:
    """An item's tier, if a reference can name both."""
    tier = network.tier_of(key)
    return tier if tier.key == tier.id and network.is_addressable(key) else None


def _gloss_tier(network: Network, builder: IgtBuilder, id_: str, parents: dict[str, str]) -> Tier:
    """An empty row of glosses is filled, though it may have to hold their text itself."""
    for tier in tiers_of(network, Role.GLOSSES):
        is_plain = not tier.attributes.keys() & {"content", "segmentation"}
        if not tier.items and is_plain and tier.attributes.get("alignment") == parents["alignment"]:
            return tier
    return tier_for(network, builder, id_, Role.GLOSSES, "glosses", **parents)


def _add_gloss(
    network: Network, builder: IgtBuilder, tier: Tier, target: str, source: str, at: Iterable[Range]
) -> None:
    if "content" in tier.attributes:
        builder.add(tier, {"alignment": target, "content": _selection(source, at)})
    else:
        builder.add(tier, {"alignment": target}, "".join(network.text(source)[a:b] for a, b in at))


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


def _add_morphemes(network: Network, builder: IgtBuilder) -> None:
    roles = Roles(network)
    tiers = (t for t in tiers_of(network, Role.WORDS) if t.items and not roles.of_translation(t))
    if not (words := next(tiers, None)) or words.key != words.id:
        return
    rows = _under(network, roles, words, Role.MORPHEMES)
    morphemes, word_glosses = next(iter(rows.parts), None), next(iter(rows.glosses), None)
    has_parts = bool(morphemes and morphemes.items)
    if morphemes and has_parts:
        if any(tier.items for tier in _under(network, roles, morphemes, Role.OTHER).glosses):
            return
    elif not morphemes or "segmentation" not in morphemes.attributes:
        morphemes = builder.tier("m", {"type": "morphemes", "segmentation": words.id})
    parts = {item.key: morpheme_parts(network.text(item.key)) for item in words.items}
    is_glossed = bool(word_glosses and word_glosses.items)
    if morphemes.key != morphemes.id or not (is_glossed or any(p[1:] for p in parts.values())):
        return
    known, glossed = _children(network, roles, morphemes), _children(network, roles, word_glosses)
    glosses, uses = None, Counter(note for notes in glossed.values() for note in notes)
    for word in filter(network.is_addressable, parts):
        keys, notes = known.get(word, []), glossed.get(word, [])
        found = morpheme_parts(network.text(notes[0])) if len(notes) == 1 else []
        count = len(keys) if has_parts else len(parts[word])
        is_shared = any(uses[note] > 1 for note in notes)
        if is_shared or (notes and len(found) != count) or not has_letter(network.text(word)):
            continue
        if not has_parts:
            keys = [
                builder.add(morphemes, {"segmentation": _selection(word, at)}) for at in parts[word]
            ]
        elif not all(map(network.is_addressable, keys)):
            continue
        if found and (source := _selectable(network, notes[0])):
            parents = {"alignment": morphemes.id, "content": source.id}
            glosses = glosses or _gloss_tier(network, builder, "g", parents)
            for key, at in zip(keys, found, strict=True):
                _add_gloss(network, builder, glosses, key, notes[0], at)


def _add_whole_lines(network: Network, builder: IgtBuilder) -> None:
    """Add the gloss lines that could not be divided, and the translations."""
    if not (phrases := _phrases(network)):
        return
    by_sentence = examples_by_sentence(network, phrases)
    rows = [tier for tier in tiers_of(network, Role.GLOSSES) if tier.items]
    shown = {item.attributes.get("content", "").partition("[")[0] for t in rows for item in t.items}
    tier = None
    for sentence, example in by_sentence.items() if all(map(made_by, rows)) else ():
        line = example.gloss
        if not line or not network.is_addressable(sentence):
            continue
        if line not in shown:
            parents = {"alignment": phrases.id, "content": network.tier_of(line).id}
            tier = tier or tier_for(network, builder, "g", Role.GLOSSES, "glosses", **parents)
            builder.add(tier, {"alignment": sentence, "content": line})
    add_translations(network, builder, phrases, by_sentence)
