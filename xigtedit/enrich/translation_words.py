"""Divide a translation into words, for the steps that need them."""

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.translation_text import word_ranges
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.roles import Role


def with_translation_words(bitext: Bitext) -> Bitext:
    """The same, with the translation divided into words if it was not."""
    if bitext.translation or not (lines := bitext.translations):
        return bitext
    tier = bitext.tier_on(Role.WORDS, lines)
    if tier and tier.items:
        return bitext
    builder = IgtBuilder(bitext.igt, "tokenize")
    if not tier or tier.attributes.get("segmentation") != lines.id:
        tier = builder.tier("tw", {"type": "words", "segmentation": lines.id})
    row = Row(tier, [], [], [])
    for key, start, end in word_ranges(bitext):
        id_ = bitext.network.items[key].id
        row.keys.append(builder.suggest(tier, {"segmentation": f"{id_}[{start}:{end}]"}))
        row.texts.append(bitext.network.text(key)[start:end])
        row.parents.append(key)
    grown = bitext.annotated(builder.finish())
    if row.keys:  # which saves following every reference of the IGT once more
        grown.translation = row._replace(tier=next(t for t in grown.igt.tiers if t.key == tier.key))
    return grown
