"""The letters of a text, multigraphs included, and their alphabetical order."""

import re
import unicodedata
from functools import lru_cache

from xigtedit.model.folding import plain_apostrophes

Rank = tuple[int, int, str]
SortKey = tuple[tuple[Rank, ...], str, str]

_SPACE, _DIGIT, _LISTED, _LETTER, _SIGN = range(5)
# Letters whose Unicode names do not say which letter of the Latin alphabet they are made from.
_MADE_FROM = dict(zip("ŋəǝðʃʒɣɩʊɑæœß", "needszgiuaaos", strict=True))


def _folded(text: str) -> str:
    # A capital İ becomes i and a dot, which is then an accent.
    return plain_apostrophes(unicodedata.normalize("NFD", text.lower())).replace("ς", "σ")


@lru_cache(maxsize=4096)
def _base(char: str) -> str:
    """The letter after which another stands unless an alphabet says otherwise, as ɛ after e."""
    named = re.match(r"LATIN (?:\w+ )*?([A-Z])(?: |$)", unicodedata.name(char, ""))
    return _MADE_FROM.get(char) or (named[1].lower() if named else char)


class Alphabet:
    """`signs` are the punctuation marks that count as letters. They follow all others."""

    def __init__(self, order: tuple[str, ...], multigraphs: tuple[str, ...], signs: str) -> None:
        self._places = {_folded(letter): at for at, letter in enumerate(order)}
        self._signs = _folded(signs).replace("-", "")
        longest_first = sorted({*self._places, *map(_folded, multigraphs)}, key=len, reverse=True)
        self._letter = re.compile("|".join([*map(re.escape, longest_first), "."]), re.DOTALL)
        self._ranks: dict[str, Rank | None] = {}

    def sort_key(self, text: str) -> SortKey:
        """Letters decide, then accents that the alphabet does not list, then capitals."""
        folded = _folded(" ".join(text.split()))
        letters = self._letter.findall(folded)
        self._ranks.update((new, self._rank(new)) for new in letters if new not in self._ranks)
        return tuple(filter(None, map(self._ranks.get, letters))), folded, text.swapcase()

    def initial(self, text: str) -> str:
        """The letter under which a text stands in a dictionary, and `#` for a digit."""
        for letter in self._letter.findall(_folded(text.strip())):
            if rank := self._rank(letter):
                return "#" if rank[0] in (_SPACE, _DIGIT) else unicodedata.normalize("NFC", letter)
        return ""

    def _rank(self, letter: str) -> Rank | None:
        first = letter[0]
        if letter in self._places:
            return _LISTED, self._places[letter], ""
        if first in self._signs:
            return _SIGN, ord(first), letter
        if first == " " or first.isdigit():
            return _SPACE if first == " " else _DIGIT, 0, letter
        if unicodedata.category(first)[0] in "PC" or unicodedata.combining(first):
            return None
        for base in (first, _base(first)):
            if base in self._places:
                return _LISTED, self._places[base], letter
        return _LETTER, ord(_base(first)), letter
