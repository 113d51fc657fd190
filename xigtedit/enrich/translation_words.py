"""Divide a translation into words, for the steps that need them."""

from xigtedit.editing.decisions import drop_stale_rejections
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.text import discard
from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.translation_text import word_ranges
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.provenance import made_by
from xigtedit.model.roles import Role
from xigtedit.model.stretches import own_stretches
from xigtedit.model.suggestions import SUGGESTED, is_mere_guess, is_suggested

NO_TRANSLATION = "there is no translation to work from; add one first"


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


def divided_again(bitext: Bitext) -> Bitext:
    """The same, with the suggested words of a translation fitted to its present text. A word that
    a person has confirmed or built on stays, and another keeps its id if it is still there."""
    row, network = bitext.translation, bitext.network
    if not (row and made_by(row.tier) == "tokenize" and any(map(is_suggested, row.tier.items))):
        return bitext
    spans = {f"{line}[{a}:{b}]": (line, a, b) for line, a, b in word_ranges(bitext)}
    written = [(item.attributes.get("segmentation"), item.text) for item in row.tier.items]
    if written == [(span, None) for span in spans]:
        return bitext
    draft, tier = Draft(bitext.igt), row.tier.key
    free = [key for key in row.keys if is_mere_guess(network, key)]
    fixed = [s for key in row.keys if key not in free for s in own_stretches(network, key)]
    wanted = {
        span: network.text(line)[start:end]
        for span, (line, start, end) in spans.items()
        if not any(s.parent == line and s.start < end and start < s.end for s in fixed)
    }
    found = {draft.items[key].attributes.get("segmentation", ""): key for key in free}
    found = {span: key for span, key in found.items() if wanted.get(span) == network.text(key)}
    free = [key for key in free if key not in found.values()]
    for span, text in wanted.items():
        key = found.get(span) or next((k for k in free if network.text(k) == text), None)
        key = key or draft.add(tier, 0, {"segmentation": span, SUGGESTED: "tokenize"})
        free = [other for other in free if other != key]
        draft.put(draft.items[key].with_attributes({"segmentation": span}).with_text(None))
    discard(draft, free)
    if (lines := bitext.translations_to_divide) and lines is not bitext.translations:
        draft.put_tier(draft.tiers[tier].with_attributes({"segmentation": lines.id}))

    def place(key: str) -> tuple[float, int]:
        own = own_stretches(draft, key)
        return (draft.position(own[0].parent), own[0].start) if own else (float("inf"), 0)

    for at, key in enumerate(sorted(draft.members(tier), key=place)):
        draft.move(key, at)
    drop_stale_rejections(draft)
    return Bitext(draft.finish(), bitext.stated)
