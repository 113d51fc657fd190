"""The step that divides an IGT into sentences, words and morphemes, each with its gloss."""

from collections import Counter
from functools import partial

from xigtedit.model.builder import IgtBuilder
from xigtedit.model.igt import Igt
from xigtedit.model.network import Network
from xigtedit.model.provenance import made_by
from xigtedit.model.roles import Role, Roles
from xigtedit.model.tokens import has_letter
from xigtedit.odin.completion import completed
from xigtedit.odin.labels import COMMON, Labels
from xigtedit.odin.pairing import morpheme_parts
from xigtedit.odin.rows import (
    add_gloss,
    children,
    gloss_tier,
    phrase_tier,
    selectable,
    selection,
    under,
)
from xigtedit.odin.sentences import (
    add_translations,
    examples_by_sentence,
    tier_for,
    tiers_of,
    with_sentences,
)
from xigtedit.odin.words import with_words


def segment(igt: Igt, labels: Labels = COMMON, partly: bool = True) -> Igt:
    """Add what is missing. A row that has any items is somebody's work, and only the words that
    were left unpaired in it are tried again.

    Without `partly`, a gloss line stays whole unless it has a gloss for each word.
    """
    network = Network(igt)
    for step in (
        with_sentences,
        partial(completed, labels=labels),
        partial(with_words, labels=labels, partly=partly),
    ):
        if (grown := step(network)) is not network.igt:
            network = Network(grown)
    builder = IgtBuilder(network.igt, "segment")
    _add_morphemes(network, builder)
    _add_whole_lines(network, builder)
    return builder.finish()


def _add_morphemes(network: Network, builder: IgtBuilder) -> None:
    roles = Roles(network)
    tiers = (t for t in tiers_of(network, Role.WORDS) if t.items and not roles.of_translation(t))
    if not (words := next(tiers, None)) or words.key != words.id:
        return
    rows = under(network, roles, words, Role.MORPHEMES)
    morphemes, word_glosses = next(iter(rows.parts), None), next(iter(rows.glosses), None)
    has_parts = bool(morphemes and morphemes.items)
    if morphemes and has_parts:
        if any(tier.items for tier in under(network, roles, morphemes, Role.OTHER).glosses):
            return
    elif not morphemes or "segmentation" not in morphemes.attributes:
        morphemes = builder.tier("m", {"type": "morphemes", "segmentation": words.id})
    parts = {item.key: morpheme_parts(network.text(item.key)) for item in words.items}
    is_glossed = bool(word_glosses and word_glosses.items)
    if morphemes.key != morphemes.id or not (is_glossed or any(p[1:] for p in parts.values())):
        return
    known, glossed = children(network, roles, morphemes), children(network, roles, word_glosses)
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
                builder.add(morphemes, {"segmentation": selection(word, at)}) for at in parts[word]
            ]
        elif not all(map(network.is_addressable, keys)):
            continue
        if found and (source := selectable(network, notes[0])):
            parents = {"alignment": morphemes.id, "content": source.id}
            glosses = glosses or gloss_tier(network, builder, "g", parents)
            for key, at in zip(keys, found, strict=True):
                add_gloss(network, builder, glosses, [key], notes[0], at)


def _add_whole_lines(network: Network, builder: IgtBuilder) -> None:
    """Add the gloss lines that could not be divided, and the translations."""
    if not (phrases := phrase_tier(network)):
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
