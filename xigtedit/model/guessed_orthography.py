"""Guess a language's orthography from its sentences. In doubt, the default stands."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from xigtedit.model.folding import exact, loose, plain_apostrophes
from xigtedit.model.orthography import APOSTROPHES, DEFAULT, Orthography

# Clicks, the glottal stop and length are often written with these.
_MAY_BE_LETTERS = "!?:·"
_ETHIOPIC_WORDSPACE = "\u1361"
_VOWELS = frozenset("aeiouæøœɑɐɒɔəɘɛɜɤɨɩɪɯɵʉʊʌıаеёиоуыэюяәөүіє")
_ENOUGH_WORDS = 3
_ENOUGH_PAIRS = 8
ENOUGH_TEXT = 200_000


def guessed(sentences: Iterable[str]) -> Orthography:
    texts, size = list[str](), 0
    for sentence in sentences:
        texts.append(sentence)
        if (size := size + len(sentence)) > ENOUGH_TEXT:
            break
    whole = "\n".join(texts)
    letters = DEFAULT.letters + "".join(s for s in _MAY_BE_LETTERS if _is_letter(s, whole))
    if 0 < whole.count("‘") <= len(re.findall(r"’(?!\w)", whole)) and not re.search(r"\w‘", whole):
        letters = letters.replace("‘", "")
    breaks = DEFAULT.breaks + _ETHIOPIC_WORDSPACE * (_ETHIOPIC_WORDSPACE in whole)
    orthography = replace(DEFAULT, letters=letters, breaks=breaks)
    words = {text[a:b] for text in texts for a, b in orthography.spelled(text)}
    edges = (any(word[at] in APOSTROPHES for word in words) for at in (0, -1))
    # After a stop, an apostrophe can only be a quotation mark.
    is_quoting = re.search(r"[.,!?]['’](?!\w)", whole) is not None
    return replace(
        orthography,
        single_quotes=is_quoting or not all(edges),
        multigraphs=_multigraphs({plain_apostrophes(exact(word.lower())) for word in words}),
    )


def words_with_apostrophes(sentences: Iterable[str], orthography: Orthography) -> set[str]:
    """Those that begin or end with one where it is no quotation mark, to be `known` elsewhere."""
    return {
        text[start:end]
        for text in sentences
        if any(sign in text for sign in APOSTROPHES)
        for start, end in orthography.spelled(text)
        if text[start] in APOSTROPHES or text[end - 1] in APOSTROPHES
    }


def _is_letter(sign: str, text: str) -> bool:
    """Whether a mark stands before letters in several words, and seldom as punctuation does."""
    if sign not in text:
        return False
    sign = re.escape(sign)
    inside = re.findall(rf"{sign}[^\W\d_]+", text)
    is_spelling = len({word for word in inside if word[1:].islower()}) >= _ENOUGH_WORDS
    return is_spelling and len(inside) > 2 * len(re.findall(rf"{sign}(?!\w)", text))


def _multigraphs(words: Collection[str]) -> tuple[str, ...]:
    """Twice, since one can be part of another, as ch is of ch'."""
    found = set(_bound_pairs([list(word) for word in words]))
    if found:
        letter = re.compile("|".join([*map(re.escape, sorted(found)), "."]))
        found.update(_bound_pairs([letter.findall(word) for word in words]))
    return tuple(sorted(found))


def _bound_pairs(words: list[list[str]]) -> Iterator[str]:
    """Two consonants of which one hardly occurs without the other, or one with a modifier."""
    counts = Counter(letter for word in words for letter in word)
    pairs = Counter(pair for word in words for pair in pairwise(word))
    after_consonant = Counter[str]()
    for (first, second), count in pairs.items():
        after_consonant[second] += count * _is_consonant(first)
    for (first, second), count in pairs.items():
        if count < _ENOUGH_PAIRS or not _is_consonant(first):
            continue
        if second in ("'", "ʰ", "ʷ", "ʲ", "ˤ", "ӏ"):
            yield first + second
        elif _is_consonant(second) and first != second:
            is_modifier = second == "h" and after_consonant[second] >= 0.9 * counts[second]
            if is_modifier or count >= 0.9 * min(counts[first], counts[second]):
                yield first + second


def _is_consonant(letter: str) -> bool:
    is_alphabetic = unicodedata.name(letter[0], "").startswith(("LATIN", "CYRILLIC"))
    return is_alphabetic and loose(letter[0]) not in _VOWELS and letter[0] not in "ьъ"
