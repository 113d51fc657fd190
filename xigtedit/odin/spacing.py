"""Mend the spaces of a line and its gloss line, so that each word has one gloss.

Every mend is only a guess. One is taken when it makes the counts agree, when the hyphens of the
words then bear it out, and when no other does as well.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from xigtedit.model.tokens import SEPARATORS, has_letter
from xigtedit.odin.line import Line, Word
from xigtedit.odin.margins import final_bracket
from xigtedit.odin.rejoin import is_accent

_PART = re.compile(rf"[^{re.escape(SEPARATORS)}]+")
_INDEX = r"(?:_?[ijk\d]|[^\w\s]|[¹²³¼½¾₀-₉])"
_EMPTY_CATEGORY = re.compile(
    rf"[(\[]?(?:(?:t|pro|PRO(?:arb)?|Op|ec|[Ø∅]|_{{1,9}})['′]?{_INDEX}?|e[ijk\d]|[¹²³¼½¾₀-₉])"
    r"[\])]{0,3}(?P<stop>[.,?!]?)"
)
_BRACKET_LABEL = re.compile(r"\[ ?(?:[A-Z][a-z]?[A-Z]?P|vP|S|[A-Z]['′])\d?|\](?:[A-Z]{1,2}P|S)")
_PARTICLES = {"up", "down", "out", "off", "away"}
_PRONOUNS = {"me", "you", "him", "her", "it", "us", "them"}
_WIDE_GAP = 5
_MOST_WORDS = 60


class Spaced(NamedTuple):
    """A line's words, with the text that was taken from its margins."""

    words: Sequence[Word]
    margins: tuple[str, ...] = ()
    had_markup: bool = False
    mends: int = 0

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


def respaced(line: Line, gloss: Line) -> tuple[Spaced, Spaced]:
    """The two lines with as many words each, or else unmended."""
    plain = Spaced(attached(line.words())), Spaced(attached(gloss.words(), is_gloss=True))
    if not plain[0].words or not plain[1].words:
        return plain
    if len(plain[0].words) == len(plain[1].words) and not _misfits(*plain) and _is_intact(plain[0]):
        return plain
    texts = _readings(line, gloss, lambda spaced: _without_markup(spaced, "CR" in line.notes))
    texts = [text for text in texts if _is_intact(text)]
    glosses = _readings(gloss, line, _with_phrases)
    pairs = [pair for pair in product(texts, glosses) if len(pair[0].words) == len(pair[1].words)]
    if not pairs:
        grouped = ((text, _grouped(text, plain[1])) for text in texts)
        pairs = [(text, group) for text, group in grouped if group]
    ranked = sorted(((_misfits(a, b), a.mends + b.mends), at) for at, (a, b) in enumerate(pairs))
    if not ranked or (len(ranked) > 1 and ranked[0][0] == ranked[1][0]):
        return plain
    (misfits, _), best = ranked[0]
    text = pairs[best][0]
    is_segmented = any(_size(word) > 1 for word in text.words)
    return pairs[best] if misfits <= (len(text.words) + 2) // 3 or not is_segmented else plain


def _is_intact(text: Spaced) -> bool:
    """A loose accent never has a gloss, even if that would make the counts agree."""
    return not any(is_accent(word.text) for word in text.words)


def _size(word: Word) -> int:
    return len(_PART.findall(word.text))


def _misfits(text: Spaced, gloss: Spaced) -> int:
    return sum(_misfit(a, b) for a, b in zip(text.words, gloss.words, strict=True))


def _misfit(word: Word, gloss: Word) -> int:
    """A hyphen left open, with nothing for it in the gloss, speaks most against a pairing."""
    if _size(word) != _size(gloss):
        return 1
    return 2 * (word.text.endswith("-") and not gloss.text.endswith("-"))


def _glued(words: Sequence[Word], joins: Callable[[Word, Word], bool], by: str = "") -> list[Word]:
    groups: list[list[Word]] = []
    for word in words:
        if groups and joins(groups[-1][-1], word):
            groups[-1].append(word)
        else:
            groups.append([word])
    return [Word(by.join(w.text for w in group), group[0].start, group[-1].end) for group in groups]


def attached(words: Sequence[Word], is_gloss: bool = False) -> list[Word]:
    """The words, with loose brackets and punctuation joined to the word that they belong to."""
    # Among glosses, a question mark stands for a word of unknown meaning.
    closers = ".,;)]}" if is_gloss else ".,;:?!…)]}»”"
    return _glued(words, lambda a, b: not a.text.strip("([{«“¿¡") or not b.text.strip(closers))


def _readings(line: Line, other: Line, mend: Callable[[Spaced], Spaced]) -> list[Spaced]:
    """Each different way to divide a line, with the fewest mends that lead to it."""
    found = [Spaced(attached(line.words(), line.kind == "G"))]
    found += _without_margins(line, other)
    for step in (mend, _with_affixes):
        found += [step(spaced)._replace(mends=spaced.mends + 1) for spaced in found]
    distinct: dict[str, Spaced] = {}
    for spaced in sorted(found, key=lambda spaced: spaced.mends):
        distinct.setdefault(spaced.text, spaced)
    return [spaced for spaced in distinct.values() if spaced.words]


def _without_margins(line: Line, other: Line) -> Iterator[Spaced]:
    """Remarks, and the other column of the page, stand where the other line has nothing."""
    words, low, high = line.words(), other.indent, len(other.text.rstrip())
    gaps = [at for at in range(1, len(words)) if words[at].start - words[at - 1].end >= _WIDE_GAP]
    first = max((at for at in gaps if words[at - 1].end + _WIDE_GAP < low), default=0)
    last = min((at for at in gaps if words[at].start > high + _WIDE_GAP), default=len(words))
    bracket = final_bracket(line.text)
    if bracket and bracket >= high - 1:
        last = min(last, sum(word.start < bracket for word in words))
    margins = tuple(
        " ".join(w.text for w in part) for part in (words[:first], words[last:]) if part
    )
    if margins and first < last:
        yield Spaced(attached(words[first:last], line.kind == "G"), margins, mends=1)


def _without_markup(spaced: Spaced, is_corrupted: bool) -> Spaced:
    """Traces, labels of brackets and stray signs have no gloss."""
    kept: list[Word] = []
    for word in spaced.words:
        if found := _EMPTY_CATEGORY.fullmatch(word.text):
            kept += [word._replace(text=found["stop"])] if found["stop"] and kept else []
        elif not _BRACKET_LABEL.fullmatch(word.text):
            # At the head of a sound line, a capital such as È is a word.
            kept += [] if _is_stray(word.text, is_corrupted or bool(kept)) else [word]
    return spaced._replace(words=attached(kept), had_markup=True)


def _is_stray(text: str, may_be_symbol: bool) -> bool:
    if not has_letter(text) or is_accent(text.strip("|<>→+")):
        return True
    # A symbol font, which is what breaks a line up, comes out as capitals of Latin-1.
    return may_be_symbol and len(text) <= 3 and all("¡" <= char <= "Þ" for char in text)


def _with_affixes(spaced: Spaced) -> Spaced:
    """A hyphen or slash at the edge of a word shows that a space has crept in."""

    def joins(a: Word, b: Word) -> bool:
        is_dash = not a.text.strip("-") or not b.text.strip("-")
        is_open = a.text[-1] in "-=/" or b.text[0] in "-=/" or re.match(r"\]?\.\w", b.text)
        is_label = len(a.text) > 3 and a.text[-1] == "." and b.text.isupper() and b.text.isalnum()
        return bool(is_open or is_label) and not is_dash

    return spaced._replace(words=_glued(spaced.words, joins))


def _with_phrases(spaced: Spaced) -> Spaced:
    """English needs two words for some glosses. Leipzig rule 4 joins them with a period."""

    def joins(a: Word, b: Word) -> bool:
        left, right = re.split("[-=.]", a.text)[-1], re.split("[-=.]", b.text)[0]
        is_phrase = right in _PARTICLES or (left == "to" and right in _PRONOUNS)
        return b.start - a.end == 1 and left.isalpha() and is_phrase

    words = _glued([word for word in spaced.words if word.text.strip("-–—")], joins, ".")
    return spaced._replace(words=words)


def _grouped(text: Spaced, gloss: Spaced) -> Spaced | None:
    """The glosses in one group for each word, if the hyphens and the spacing allow just one way."""
    glosses = gloss.words
    if not len(text.words) < len(glosses) <= min(_MOST_WORDS, 2 * len(text.words) + 1):
        return None
    ways: dict[int, list[tuple[int, ...]]] = {0: [()]}
    for word in text.words:
        reached: dict[int, list[tuple[int, ...]]] = {}
        for start, cuts in ways.items():
            for end in range(start + 1, min(start + 3, len(glosses)) + 1):
                if _fits(word, glosses[start:end]):
                    reached[end] = [*reached.get(end, ()), *((*cut, start) for cut in cuts)][:2]
        ways = reached
    if len(found := ways.get(len(glosses), [])) != 1:
        return None
    # Among other words, only its hyphens can show that a word has several glosses.
    groups = zip(text.words, pairwise((*found[0], len(glosses))), strict=True)
    if len(text.words) > 1 and any(b - a > 1 and _size(word) == 1 for word, (a, b) in groups):
        return None
    starts = {glosses[at] for at in found[0]}
    return Spaced(_glued(glosses, lambda _, b: b not in starts, "."), mends=2)


def _fits(word: Word, glosses: Sequence[Word]) -> bool:
    if sum(map(_size, glosses)) - len(glosses) + 1 != _size(word):
        return False
    return all(
        b.start - a.end == 1 and a.text[-1].islower() and b.text[0].islower()
        for a, b in pairwise(glosses)
    )
