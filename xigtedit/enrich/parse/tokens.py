"""Give the parser a line's words as it knows them: with clitics apart, and with punctuation."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from xigtedit.enrich.english import clitic_start

_MARKS = re.compile(r'\.\.\.|--|[.,;:?!()"-]')
_PLAIN_MARKS = str.maketrans({**dict.fromkeys("“”‘’'`", '"'), "—": "--", "–": "--", "…": "..."})
_REMARK = re.compile(r"\((?=[^()]*\w)(?:[^()]|\([^()]*\))*\)")
_STOPS = (".", "?", "!")


class Token(NamedTuple):
    """`word` numbers the word that it is part of. Punctuation is part of none."""

    word: int | None
    text: str


def tokens_of(line: str, words: Sequence[tuple[int, str]], start: int) -> list[Token]:
    """The words begin at `start`. Other text, such as a second translation, lends no marks."""
    found: list[Token] = []
    end = start
    for at, word in words:
        if not (word := word.strip()):
            continue
        if (start := line.find(word, end)) >= 0:
            found += _between(found[-1].text, line[end:start]) if found else []
            end = start + len(word)
        word = word.replace("’", "'")
        bare = word.strip('.,;:?!"“”‘`').rstrip("'") or word
        cut = clitic_start(bare)
        found += [Token(at, part) for part in ([bare[:cut], bare[cut:]] if cut else [bare])]
        found += _between(bare, word.partition(bare)[2] + " ")
    return _closed(found, _marks(line[end:])) if found else []


def _between(word: str, gap: str) -> list[Token]:
    is_possessive = word.endswith("s") and gap in ("' ", "’ ")
    return [Token(None, "'")] if is_possessive else _marks(gap)


def _marks(text: str) -> list[Token]:
    """Those that come before any letter."""
    before = re.split(r"[^\W\d]", _REMARK.sub(" ", text), maxsplit=1)[0]
    return [Token(None, mark) for mark in _MARKS.findall(before.translate(_PLAIN_MARKS))]


def _closed(tokens: list[Token], after: list[Token]) -> list[Token]:
    """The parser has learnt from whole sentences, and takes one without a stop for a title."""
    texts = [token.text for token in tokens]
    if texts.count("(") > texts.count(")"):
        tokens = [*tokens, Token(None, ")")]
    if tokens[-1].text in _STOPS:
        return tokens
    return [*tokens, next((mark for mark in after if mark.text in _STOPS), Token(None, "."))]
