"""Scripts that leave no space between words."""

from functools import lru_cache

_UNSPACED = (
    *("Han", "Hiragana", "Katakana", "Bopomofo", "Yi", "Tibetan", "Thai", "Lao", "Khmer"),
    *("Myanmar", "Tai_Le", "New_Tai_Lue", "Tai_Tham", "Tai_Viet", "Balinese", "Javanese"),
)
# The punctuation and the length mark of Chinese and Japanese belong to no one script.
_SHARED = r"\u3001-\u303f\u30fb\u30fc\uff01-\uff65"
_PATTERN = "[" + "".join(rf"\p{{Script={name}}}" for name in _UNSPACED) + _SHARED + "]"
_FIRST = "\u0e00"


@lru_cache(maxsize=8192)
def is_unspaced(char: str) -> bool:
    if char < _FIRST:
        return False
    import regex  # slow to import

    return regex.match(_PATTERN, char) is not None


def may_touch(left: str, right: str) -> bool:
    """Whether a word can end with one text and the next begin with the other, with no space."""
    return is_unspaced(left[-1:]) or is_unspaced(right[:1])
