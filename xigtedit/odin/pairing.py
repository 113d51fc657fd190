"""Which stretch of a gloss goes with which stretch of the text, where their counts agree."""

from collections.abc import Sequence

from xigtedit.model.tokens import Grain, Range, has_letter, runs, typed_parts
from xigtedit.odin.rejoin import is_accent

Parts = list[tuple[Range, ...]]


def _is_word(text: str) -> bool:
    return has_letter(text) and not is_accent(text)


def word_ranges(sentence: str) -> list[Range]:
    """The words, less their punctuation. Apostrophes and colons are letters in many languages."""
    found = [(a, b) for a, b in runs(sentence, Grain.WORD) if _is_word(sentence[a:b])]
    # Before the end of the sentence, ? and ! may be a glottal stop and a click.
    return [
        _trimmed(sentence, *run, ".,;…”»。、，؟،।" + "?!" * (run == found[-1])) for run in found
    ]


def _trimmed(text: str, start: int, end: int, stops: str) -> Range:
    word = text[start:end].lstrip("¿¡“«")
    start = end - len(word)
    word = word.rstrip(stops)
    # A bracket that has no partner in the word encloses a phrase.
    if "]" not in word:
        start, word = start + len(word) - len(word.lstrip("[")), word.lstrip("[")
    if "[" not in word:
        word = word.rstrip("]" + stops)
    return start, start + len(word)


def gloss_ranges(words: Sequence[str], line: str) -> list[Range | None] | None:
    """The gloss of each word in a line of glosses, or None if the counts do not agree."""
    every = runs(line, Grain.WORD)
    lettered = [(a, b) for a, b in every if has_letter(line[a:b])]
    marks = [_is_word(word) for word in words]
    # A gloss without letters is punctuation, or else it marks a word of unknown meaning.
    unknown = [(a, b) for a, b in every if has_letter(line[a:b]) or line[a] in "?*_"]
    for glosses in (lettered, unknown):
        if glosses and len(glosses) == sum(marks):
            rest = (_trimmed(line, a, b, ",;") for a, b in glosses)
            return [next(rest) if is_word else None for is_word in marks]
    return None


def morpheme_parts(text: str) -> Parts:
    """The ranges of each morpheme of a word, or of each gloss of one."""
    return list(typed_parts(text, Grain.MORPHEME))
