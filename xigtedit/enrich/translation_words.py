"""Divide a translation into words, for the steps that need them."""

import re

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.english import clitic_start
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.roles import Role
from xigtedit.model.tokens import Range, is_letter

_CHUNK = re.compile(r"(?:[^\s/()\[\]—–…]|(?<=\b[sS])/(?=he\b))+")
# One may begin on a line and end on the next.
_CITATION = re.compile(r"\((?=[^()]{0,99}(?:\d{4}|\d:\d))[^()]*\)?|^[^()a-zA-Z]*\d\)$")
# What follows the sentence, or has a line to itself, and has no word in small letters.
_TAIL = re.compile(r"(?:^|(?<=[.?!'’”])\s)(?:\s*+[A-Z\d]\S*+){1,6}\s*$")


def _word_ranges(text: str, is_english: bool, is_first: bool) -> list[Range]:
    """Punctuation and citations are no words. The “n't” of “didn't” is one."""
    found = []
    text = _CITATION.sub(lambda citation: " " * len(citation[0]), text)
    if (tail := _TAIL.search(text)) and any(map(str.isdigit, tail[0])):
        if tail.start() or not is_first:
            text = text[: tail.start()]
    for chunk in _CHUNK.finditer(text):
        letters = [
            at for at in range(*chunk.span()) if is_letter(text[at]) and text[at] not in "`´"
        ]
        if letters:
            start, end = letters[0], letters[-1] + 1
            cut = clitic_start(text[start:end]) if is_english else None
            found += [(start, start + cut), (start + cut, end)] if cut else [(start, end)]
    return found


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
    seen: set[str] = set()
    row = Row(tier, [], [], [])
    for key in filter(bitext.network.is_addressable, bitext.network.members(lines.key)):
        id_ = bitext.network.items[key].id
        text, sentence = bitext.network.text(key), bitext.parent(key)
        ranges = _word_ranges(text, bitext.is_english, sentence not in seen)
        seen.add(sentence)
        for start, end in ranges:
            row.keys.append(builder.suggest(tier, {"segmentation": f"{id_}[{start}:{end}]"}))
            row.texts.append(text[start:end])
            row.parents.append(key)
    grown = bitext.annotated(builder.finish())
    if row.keys:  # which saves following every reference of the IGT once more
        grown.translation = row._replace(tier=next(t for t in grown.igt.tiers if t.key == tier.key))
    return grown
