"""Compare text without regard to Unicode normalization, and if wished to case and accents."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

JOINERS = "\u200c\u200d"
# The soft hyphen, the word joiners, and the marks of writing direction.
UNSPELLED = "\u00ad\u2060\ufeff\u061c\u200e\u200f\u202a\u202b\u202c\u2066\u2067\u2068\u2069"
INVISIBLE = JOINERS + UNSPELLED

_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_RUN = re.compile(r"\w+")


def plain_apostrophes(text: str) -> str:
    """Keyboards and word processors write one letter in all these ways."""
    return text if text.isascii() else re.sub("[’‘ʼʻꞌ]", "'", text)


@lru_cache(maxsize=4096)
def is_mark(char: str) -> bool:
    """Whether a character belongs to the letter before it, as accents and Hangul vowels do."""
    return unicodedata.category(char)[0] == "M" or "\u1160" <= char <= "\u11ff"


class _Accents(dict[int, int | None]):
    """A table for `str.translate`. Vowel signs have no combining class, and are letters here."""

    def __missing__(self, code: int) -> int | None:
        self[code] = None if unicodedata.combining(chr(code)) else code
        return self[code]


_ACCENTS = _Accents()


class Folding(NamedTuple):
    """With `typography`, all apostrophes are alike, and invisible characters do not count."""

    case: bool = False
    accents: bool = False
    typography: bool = False

    def __call__(self, text: str) -> str:
        if text.isascii():
            return text.lower() if self.case else text
        if self.typography:
            text = plain_apostrophes(_INVISIBLE.sub("", text))
        text = unicodedata.normalize("NFD", text)
        if self.case:
            text = unicodedata.normalize("NFD", text.casefold())
        return unicodedata.normalize("NFC", text.translate(_ACCENTS) if self.accents else text)

    def mapped(self, text: str) -> tuple[str, dict[int, int]]:
        """The folded text, and for each offset between its letters the offset in `text`."""
        starts = [at for at, char in enumerate(text) if not at or not is_mark(char)]
        parts, offsets, length = [], {}, 0
        for start, end in zip(starts, [*starts[1:], len(text)], strict=False):
            offsets[length] = start
            parts.append(self(text[start:end]))
            length += len(parts[-1])
        return "".join(parts), {**offsets, length: len(text)}


exact = Folding()
loose = Folding(case=True, accents=True, typography=True)


def index_words(text: str) -> list[str]:
    """The runs of letters in a loosely folded text. A word that is in it has its runs in these."""
    return _RUN.findall(text.replace("_", " "))
