"""What a line may be called at its beginning, as FLEx, Toolbox and people do."""

import re

from xigtedit.formats.toolbox.markers import WORD_GLOSS, WORD_POS

# In small letters, with the marker that means the same in Toolbox.
FLEX_ROWS = {
    "lex. entries": "mx_lex-entries",
    "lex. gloss": "ge",
    "lex. gram. info.": "ps",
    "word gloss": WORD_GLOSS,
    "word cat.": WORD_POS,
}
_NAMES = {
    "glosses": r"(?:lex\. |morpheme )?gloss(?:es|ing)?|\\ge?|\\gl",
    "other": "|".join(map(re.escape, FLEX_ROWS)) + r"|pos|part of speech|\\ps?",
    "words": r"words?|text|sentence|transcription|orthography|original|baseline|\\tx?",
    "morphemes": r"morphemes?|morphs|segmentation|analysis|parse|\\mb?",
    "translation": r"(?:free )?translation|free|lit\.|\\ft?",
    "note": r"notes?|comments?|\\nt",
}
NAME = re.compile(
    r"\s*(?:" + "|".join(f"(?P<{k}>{v})" for k, v in _NAMES.items()) + r")(?::\s*|\s+|$)",
    re.IGNORECASE,
)
"""Its `lastgroup` is the kind of line."""

_DIRECTION = re.compile(r"(?<!\S)[\u200e\u200f\u202a-\u202e]+|[\u200e\u200f\u202a-\u202e]+(?!\S)")


def undirected(text: str) -> str:
    """Without the marks of direction that FLEx puts around all that is copied from it."""
    return text if text.isascii() else _DIRECTION.sub("", text)
