"""Tell a literal translation from the free one, and measure how well either fits the glosses."""

import re
from collections.abc import Sequence

from xigtedit.enrich.align.matching import Gloss, Matching
from xigtedit.model.igt import Item, Tier

_MARK = re.compile(
    r"(?P<bracket>[(\[]\s*)?\b(?:more\s+)?lit(?:erally|eral(?:\s+translation|\s+meaning)?)?\b"
    r"(?P<stop>\s?[.:,]{1,2})?(?P<closed>\s*[)\]])?(?P<quote>\s*[`‘“\"'](?=\S))?",
    re.IGNORECASE,
)
_NAME = re.compile(r"(?i:\blit(?:eral)?\b)|\bLT\b")
_WORD = re.compile(r"[^\W_]+(?:['’][^\W_]+)*")
# Matching takes cubic time.
_LONGEST = 250


def is_named_literal(part: Tier | Item) -> bool:
    return any(_NAME.search(part.attributes.get(name, "")) for name in ("name", "type", "tag"))


def free_and_literal(text: str) -> tuple[str, str]:
    """The text twice, with blanks in place of the other translation, so that offsets hold."""
    free, literal = list(text), [" "] * len(text)
    for mark in _MARK.finditer(text):
        if free[mark.start()] == text[mark.start()] and _is_mark(mark):
            is_enclosed = mark["bracket"] and not mark["closed"]
            end = _closing(text, mark.end()) if is_enclosed else len(text)
            if not "".join(literal).strip():
                literal[mark.end() : end] = text[mark.end() : end]
            end = min(end + 1, len(text))
            free[mark.start() : end] = " " * (end - mark.start())
    return "".join(free), "".join(literal)


def _is_mark(mark: re.Match[str]) -> bool:
    """The words are also those of “The fire was lit.” and “He literally ran.”"""
    before, stop = mark.string[: mark.start()].rstrip(), mark["stop"] or ""
    if mark["bracket"]:
        return bool(stop or mark["quote"] or mark["closed"] or "literal" in mark[0].lower())
    is_apart = not before[-1:].isalnum()
    has_rest = bool(_WORD.search(mark.string, mark.end()))
    return has_rest and (":" in stop or (is_apart and bool("." in stop or mark["quote"])))


def _closing(text: str, start: int) -> int:
    depth = 0
    for at in range(start, len(text)):
        depth += (text[at] in "([") - (text[at] in ")]")
        if depth < 0:
            return at
    return len(text)


def fit(glosses: Sequence[Gloss], text: str, is_english: bool) -> int:
    """How many of the glosses the aligner's rules find in a text."""
    words = _WORD.findall(text)
    if max(len(glosses), len(words)) > _LONGEST:
        return 0
    matching = Matching(glosses, words)
    matching.by_rule(is_english)
    return len({gloss for gloss, _ in matching.links})
