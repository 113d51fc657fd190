"""What the columns of two lines say about which gloss stands under which word."""

from collections.abc import Sequence
from itertools import pairwise

from rapidfuzz.distance import Indel

from xigtedit.odin.line import Line, Word

# The rows of a wrapped example are laid end to end, each this wide.
_ROW = 100_000


def end_to_end(rows: Sequence[Sequence[Word]]) -> list[Word]:
    return [
        Word(word.text, word.start + at * _ROW, word.end + at * _ROW)
        for at, row in enumerate(rows)
        for word in row
    ]


def gap_between(a: Word, b: Word) -> int:
    """The spaces between two words. A line break counts as one."""
    return b.start - a.end if a.start // _ROW == b.start // _ROW else 1


def as_printed(words: Sequence[str], sources: Sequence[Line]) -> list[Word]:
    """The words in the columns that they had in the lines that they came from.

    One that has been typed since follows the word before it.
    """
    printed = end_to_end([line.words() for line in sources])
    columns = [column for word in printed for column in range(word.start, word.end)]
    places: dict[int, int] = {}
    texts = "".join(words), "".join(word.text for word in printed)
    for block in Indel.opcodes(*texts).as_matching_blocks():
        places.update((block.a + at, columns[block.b + at]) for at in range(block.size))
    found, offset, end = [], 0, printed[0].start - 1 if printed else -1
    for text in words:
        start = max(places.get(offset, end + 1), end + 1)
        offset += len(text)
        end = max(places.get(offset - 1, 0) + 1, start + len(text))
        found.append(Word(text, start, end))
    return found


class Columns:
    """Columns count for as much as the two lines keep to them."""

    def __init__(self, words: Sequence[Word], glosses: Sequence[Word]) -> None:
        self._words, self._glosses = words, glosses
        self._padded = _padded(words), _padded(glosses)
        starts = {word.start for word in words[1:]}

        def met(shift: int) -> int:
            return sum(gloss.start - shift in starts for gloss in glosses)

        # An example number may have pushed one of the lines aside.
        self._shift = max((0, glosses[0].start - words[0].start), key=met)
        share = met(self._shift) / max(min(len(words), len(glosses)) - 1, 1)
        is_laid_out = any(self._padded[0]) or any(self._padded[1])
        self.trust = 0.25 + 0.75 * min(share, 1) ** 2 if is_laid_out else 0.0

    def cost(self, word_at: int, gloss_at: int) -> float:
        """How much it speaks against a gloss that it begins where it does."""
        start, under = self._words[word_at].start, self._glosses[gloss_at].start - self._shift
        if abs(under - start) > _ROW // 2:
            return 2.0
        if under == start:
            return -self.trust * (self._padded[0][word_at] or self._padded[1][gloss_at])
        # What follows a single space may have been pushed out of its column.
        is_placed = self._padded[1][gloss_at] if under > start else self._padded[0][word_at]
        return self.trust * min(abs(under - start), 6) * (0.6 if is_placed else 0.45)

    def reaches_under(self, word_at: int, gloss: Word) -> bool:
        """Whether a gloss that begins under the word before goes on under this one."""
        before, word = self._words[word_at - 1 : word_at + 1]
        start, end = gloss.start - self._shift, gloss.end - self._shift
        is_close = gap_between(before, word) == 1 and start <= before.start + 1
        return self.trust > 0.7 and is_close and end > word.start


def _padded(words: Sequence[Word]) -> list[bool]:
    return [False, *(gap_between(a, b) > 1 for a, b in pairwise(words))]
