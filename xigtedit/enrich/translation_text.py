"""Find the stretches of a translation that are its words."""

import re

from xigtedit.enrich.bitext import Bitext
from xigtedit.enrich.english import clitic_start
from xigtedit.model.tokens import Range, is_letter

_CHUNK = re.compile(r"(?:[^\s/()\[\]—–…]|(?<=\b[sS])/(?=he\b))+")
# One may begin on a line and end on the next.
_CITATION = re.compile(r"\((?=[^()]{0,99}(?:\d{4}|\d:\d))[^()]*\)?|^[^()a-zA-Z]*\d\)$")
# What follows the sentence, or has a line to itself, and has no word in small letters.
_TAIL = re.compile(r"(?:^|(?<=[.?!'’”])\s)(?:\s*+[A-Z\d]\S*+){1,6}\s*$")


def _ranges_in(text: str, is_english: bool, is_first: bool) -> list[Range]:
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


def word_ranges(bitext: Bitext) -> list[tuple[str, int, int]]:
    """For each word the key of its translation, and its start and end in the text of that."""
    if not (lines := bitext.translations):
        return []
    found: list[tuple[str, int, int]] = []
    seen: set[str] = set()
    for key in filter(bitext.network.is_addressable, bitext.network.members(lines.key)):
        text, sentence = bitext.network.text(key), bitext.parent(key)
        ranges = _ranges_in(text, bitext.is_english, sentence not in seen)
        seen.add(sentence)
        found += [(key, start, end) for start, end in ranges]
    return found
