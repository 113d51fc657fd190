"""Tell a literal translation from the free one, and measure how well either fits the glosses."""

import re
from collections.abc import Sequence

from xigtedit.enrich.english import lemmas, stem
from xigtedit.enrich.labels import pieces, pronouns, word_forms
from xigtedit.model.igt import Item, Tier

_MARK = re.compile(
    r"(?P<bracket>[(\[]\s*)?\b(?:more\s+)?lit(?:erally|eral(?:\s+translation|\s+meaning)?)?\b"
    r"(?P<stop>\s?[.:,]{1,2})?(?P<closed>\s*[)\]])?(?P<quote>\s*[`‘“\"'](?=\S))?",
    re.IGNORECASE,
)
_NAME = re.compile(r"(?i:\blit(?:eral)?\b)|\bLT\b")
_WORD = re.compile(r"[^\W_]+(?:['’][^\W_]+)*")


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


def fit(glosses: Sequence[str], text: str) -> int:
    """How many of the glosses' words and persons a text has a word for."""
    unused = [_keys(form) for word in _WORD.findall(text) for form in word_forms(word)]
    size = len(unused)
    for gloss in glosses:
        words = [_keys(form) for form, is_label in pieces(gloss) if not is_label]
        for keys in (*words, *pronouns(gloss)):
            if found := next((word for word in unused if not word.isdisjoint(keys)), None):
                unused.remove(found)
    return size - len(unused)


def _keys(form: str) -> frozenset[str]:
    return lemmas(form) | {stem(form)}
