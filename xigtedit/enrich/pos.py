"""The step that suggests a word class for each word to which no person has given one."""

from collections.abc import Sequence
from contextlib import suppress

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.corrections.model import Model
from xigtedit.enrich.corrections.sentence import sentence_of
from xigtedit.enrich.parse.step import analysis_of
from xigtedit.enrich.reading import read
from xigtedit.enrich.source_classes import Word, tag_source
from xigtedit.enrich.suggesting import Lacking, Proposal, suggest, withdrawn
from xigtedit.enrich.translation_words import with_translation_words
from xigtedit.enrich.usage import UNKNOWN, Usage
from xigtedit.enrich.word_classes import tag_english, universal
from xigtedit.errors import Refusal
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.roles import Role
from xigtedit.model.suggestions import is_suggested


def pos(
    bitext: Bitext, with_parser: bool = False, usage: Usage = UNKNOWN, model: Model | None = None
) -> Bitext:
    source = bitext.source
    if bitext.is_english:
        bitext = with_translation_words(bitext)
    if not (source or bitext.translation):
        raise Lacking("there are no words to give classes to; divide the sentence first")
    builder, classes, given = IgtBuilder(bitext.igt, "pos"), [], withdrawn(bitext, "pos")
    if words := bitext.translation:
        classes = translation_tags(given, words, with_parser)
        _fill(bitext, builder, words, classes)
    if source:
        _fill(bitext, builder, source, source_tags(given, source, classes, usage, model))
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
    shown = {
        word: read(glosses.get(source, "")).inflection for source, word in sorted(bitext.links)
    }
    for numbers in words.by_parent().values():
        texts, hints = [words.texts[at] for at in numbers], [shown.get(at, "") for at in numbers]
        for at, tag in zip(numbers, tag_english(texts, hints), strict=True):
            tags[at] = tag
    return tags


def source_tags(
    bitext: Bitext,
    source: Row,
    classes: Sequence[str],
    usage: Usage = UNKNOWN,
    model: Model | None = None,
) -> list[str]:
    """The same for the source words, given the classes of the translation's."""
    given, as_universal = bitext.tags(source), model.tag_set.universal if model else universal
    guessed = tags_by_rules(bitext, source, classes, usage, list(map(as_universal, given)))
    if not model or all(given):
        return [old or new for old, new in zip(given, guessed, strict=True)]
    sentence = sentence_of(bitext, source, [t or "X" for t in guessed], [*map(universal, classes)])
    learnt = model.classes(sentence, {at: tag for at, tag in enumerate(given) if tag})
    return [tag if given[at] or tag != "X" or guessed[at] else "" for at, tag in enumerate(learnt)]


def tags_by_rules(
    bitext: Bitext, source: Row, classes: Sequence[str], usage: Usage, given: Sequence[str]
) -> list[str]:
    """Universal classes for the source words, around those that are `given`."""
    linked: list[list[str]] = [[] for _ in source.keys]
    for at, word in sorted(bitext.links):
        linked[at].append(universal(classes[word]))
    tags, glosses = list(given), bitext.glosses_by_word
    for numbers in source.by_parent().values():
        words = [
            Word(source.texts[at], glosses.get(at, ""), linked[at], given[at]) for at in numbers
        ]
        for at, tag in zip(numbers, tag_source(words, usage), strict=True):
            tags[at] = given[at] or tag
    return tags


def _fill(bitext: Bitext, builder: IgtBuilder, row: Row, tags: Sequence[str]) -> None:
    tier = bitext.tier_on(Role.POS, row.tier)
    if tier and tier.attributes.get("alignment") != row.tier.id:
        return
    tier = tier or builder.tier(f"{row.tier.id}-pos", {"type": "pos", "alignment": row.tier.id})
    given = (item.key for item in tier.items if not is_suggested(item))
    taken = {word for key in given for word in bitext.network.targets(key, "alignment")}
    proposals = [
        Proposal({"alignment": key}, tag)
        for key, tag in zip(row.keys, tags, strict=True)
        if tag and key not in taken
    ]
    builder.put(suggest(bitext, builder, tier, proposals, row.keys))
