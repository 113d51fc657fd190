"""Which stretch of a gloss goes with which stretch of the text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xigtedit.model.tokens import Grain, Range, has_letter, runs, typed_parts
from xigtedit.odin.alignment import aligned
from xigtedit.odin.columns import as_printed
from xigtedit.odin.labels import Labels
from xigtedit.odin.line import Line
from xigtedit.odin.rejoin import is_accent
from xigtedit.odin.spacing import punctuation

Parts = list[tuple[Range, ...]]


class Pair(NamedTuple):
    """The ranges that spell a gloss in its line, and the numbers of the words that it glosses."""

    gloss: tuple[Range, ...]
    words: tuple[int, ...]


def is_word(text: str) -> bool:
    return has_letter(text) and not is_accent(text)


def word_ranges(sentence: str) -> list[Range]:
    """The words, less their punctuation. Apostrophes and colons are letters in many languages."""
    found = [(a, b) for a, b in runs(sentence, Grain.WORD) if is_word(sentence[a:b])]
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


def counted_pairs(words: Sequence[str], line: str) -> list[Pair]:
    """Each word with a gloss from a line, in turn, if their counts agree."""
    every = runs(line, Grain.WORD)
    lettered = [(a, b) for a, b in every if has_letter(line[a:b])]
    places = [at for at, word in enumerate(words) if is_word(word)]
    # A gloss without letters is punctuation, or else it marks a word of unknown meaning.
    unknown = [(a, b) for a, b in every if has_letter(line[a:b]) or line[a] in "?*_"]
    for glosses in (lettered, unknown):
        if len(glosses) == len(places):
            trimmed = (_trimmed(line, a, b, ",;") for a, b in glosses)
            return [Pair((gloss,), (at,)) for gloss, at in zip(trimmed, places, strict=True)]
    return []


def sure_pairs(
    words: Sequence[str],
    line: str,
    text_rows: Sequence[Line],
    gloss_rows: Sequence[Line],
    labels: Labels,
) -> list[Pair]:
    """The pairs that are sure whatever the counts. The rows show the columns of the two lines."""
    places = [at for at, word in enumerate(words) if is_word(word)]
    ranges = [(a, b) for a, b in runs(line, Grain.WORD) if line[a:b].strip(",;()[]{}")]
    pieces = as_printed([words[at] for at in places], text_rows)
    glosses = as_printed([line[a:b] for a, b in ranges], gloss_rows)
    found = aligned(pieces, glosses, labels, ([], [*punctuation(glosses)]))
    pairs = []
    for own, gloss in found.pairs:
        spans = [ranges[gloss.start]]
        for at in gloss[1:]:
            # A torn gloss is selected without its spaces, and one of several words with them.
            start = spans.pop()[0] if found.gloss.glues[at] else ranges[at][0]
            spans.append((start, ranges[at][1]))
        if len(spans) == 1:
            spans = [_trimmed(line, *spans[0], ",;")]
        pairs.append(Pair(tuple(spans), tuple(places[at] for at in own)))
    return pairs


def left_over(line: str, pairs: Sequence[Pair]) -> Iterator[Pair]:
    """The glosses of a line that are in none of the pairs."""
    taken = {at for pair in pairs for span in pair.gloss for at in range(*span)}
    for start, end in runs(line, Grain.WORD):
        if taken.isdisjoint(range(start, end)) and has_letter(line[start:end]):
            yield Pair((_trimmed(line, start, end, ",;"),), ())


def morpheme_parts(text: str) -> Parts:
    """The ranges of each morpheme of a word, or of each gloss of one."""
    return list(typed_parts(text, Grain.MORPHEME))
