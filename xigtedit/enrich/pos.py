"""The step that gives a word class to each word that has none."""

from collections.abc import Sequence
from contextlib import suppress

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.parse.step import analysis_of
from xigtedit.enrich.translation_words import with_translation_words
from xigtedit.enrich.usage import UNKNOWN, Usage, stem_of
from xigtedit.enrich.word_classes import shown_by, tag_english, tag_source, universal
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.roles import Role
from xigtedit.model.tokens import has_letter


def pos(bitext: Bitext, with_parser: bool = False, usage: Usage = UNKNOWN) -> Bitext:
    source = bitext.source
    if bitext.is_english:
        bitext = with_translation_words(bitext)
    builder, classes = IgtBuilder(bitext.igt, "pos"), []
    if words := bitext.translation:
        classes = translation_tags(bitext, words, with_parser)
        _fill(bitext, builder, words, classes)
    if source:
        _fill(bitext, builder, source, source_tags(bitext, source, classes, usage))
    return bitext.annotated(builder.finish())


def translation_tags(bitext: Bitext, words: Row, with_parser: bool) -> list[str]:
    """Each word's class: the one that it has, or else a guess, or else ""."""
    given = bitext.tags(words)
    if all(given) or not bitext.is_english:
        return given
    return [old or new for old, new in zip(given, _guess(bitext, words, with_parser), strict=True)]


def _guess(bitext: Bitext, words: Row, with_parser: bool) -> list[str]:
    if with_parser:
        with suppress(Refusal):  # which the step that parses will report
            return analysis_of(bitext, words).tags
    glosses, tags = bitext.glosses_by_word, [""] * len(words.keys)
    shown = {word: shown_by(glosses.get(source, "")) for source, word in sorted(bitext.links)}
    for numbers in words.by_parent().values():
        texts, hints = [words.texts[at] for at in numbers], [shown.get(at, "") for at in numbers]
        for at, tag in zip(numbers, tag_english(texts, hints), strict=True):
            tags[at] = tag
    return tags


def source_tags(
    bitext: Bitext, source: Row, classes: Sequence[str], usage: Usage = UNKNOWN
) -> list[str]:
    """The same for the source words, given the classes of the translation's."""
    linked: dict[int, list[str]] = {}
    for at, word in bitext.links:
        linked.setdefault(at, []).append(universal(classes[word]))
    is_english = bitext.is_english or not bitext.translations

    def guess(at: int) -> str:
        if not has_letter(text := source.texts[at]):
            return "PUNCT" if text.strip() else ""
        gloss = bitext.glosses_by_word.get(at, "")
        usual = usage.classes.get(stem_of(gloss), "")
        return tag_source(gloss, linked.get(at, [usual]), is_english)

    return [tag or guess(at) for at, tag in enumerate(bitext.tags(source))]


def _fill(bitext: Bitext, builder: IgtBuilder, row: Row, tags: Sequence[str]) -> None:
    tier = bitext.tier_on(Role.POS, row.tier)
    if tier and tier.attributes.get("alignment") != row.tier.id:
        return
    tier = tier or builder.tier(f"{row.tier.id}-pos", {"type": "pos", "alignment": row.tier.id})
    taken = {to for item in tier.items for to in bitext.network.targets(item.key, "alignment")}
    blank = [
        (key, tag) for key, tag in zip(row.keys, tags, strict=True) if tag and key not in taken
    ]
    for key, tag in blank:
        builder.suggest(tier, {"alignment": key}, tag)
    if blank and tier.items:
        builder.sort(tier, "alignment", row.keys)
