"""What to look for, and where one text has it."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec import Struct

from xigtedit.errors import Refusal
from xigtedit.model.folding import Folding, exact, index_words, loose
from xigtedit.model.glossed_words import bare
from xigtedit.model.patterns import compiled, found_in
from xigtedit.model.tokens import SEPARATORS, is_letter
from xigtedit.model.word_analysis import word_form

Mode = Literal["word", "substring", "pattern", "whole"]


class Term(Struct, frozen=True, forbid_unknown_fields=True):
    """`tier` is a kind such as `glosses`, or a tier's id or type. Empty text matches any."""

    text: str = ""
    tier: str = ""


class Match(NamedTuple):
    start: int
    end: int
    replacement: str


class Query(Term, frozen=True):
    """With `finest`, text that a word or morpheme holds is not also found in the rows above."""

    mode: Mode = "word"
    ignore_case: bool = False
    ignore_accents: bool = False
    where: tuple[Term, ...] = ()
    finest: bool = False

    def check(self) -> None:
        texts = [term.text for term in (self, *self.where) if term.text]
        if not texts:
            raise Refusal("there is nothing to search for")
        for text in texts if self.mode == "pattern" else []:
            compiled(text)

    def index_terms(self) -> tuple[list[str], list[str]]:
        """Index words and substrings that an IGT must have, loosely folded, to hold a hit."""
        texts = [loose(term.text) for term in (self, *self.where) if self.mode != "pattern"]
        if self.mode in ("word", "whole") and (
            words := [w for text in texts for w in index_words(text)]
        ):
            return words, []
        return [], [text for text in texts if text]

    def matches(self, wanted: str, text: str, replacement: str = "") -> Iterator[Match]:
        if not wanted:
            yield from [Match(0, len(text), replacement)] if text.strip() else []
        elif self.mode == "pattern":
            yield from self._by_pattern(wanted, text, replacement)
        elif self.mode == "whole":
            if self._equals(wanted, core := text.strip().strip(SEPARATORS)):
                yield Match(text.index(core), text.index(core) + len(core), replacement)
        else:
            fold = Folding(self.ignore_case, self.ignore_accents)
            for start, end in _occurrences(fold(wanted), text, fold):
                if self.mode == "substring" or not (_joins(text, start) or _joins(text, end)):
                    yield Match(start, end, replacement)

    def matches_form(self, wanted: str, text: str, replacement: str = "") -> Iterator[Match]:
        """As a whole, a word or morpheme is the same beside punctuation or with a first capital."""
        if self.mode != "whole" or not wanted:
            yield from self.matches(wanted, text, replacement)
        elif self._equals(word_form(wanted), word_form(text)):
            before, _, after = exact(text).partition(bare(text))
            yield Match(len(before), len(text) - len(after), replacement)

    def _equals(self, one: str, other: str) -> bool:
        fold = Folding(self.ignore_case, self.ignore_accents)
        return bool(other) and fold(one) == fold(other)

    def _by_pattern(self, pattern: str, text: str, replacement: str) -> Iterator[Match]:
        fold = Folding(accents=self.ignore_accents)
        if found := found_in(fold(pattern), fold(text), self.ignore_case):
            offsets = fold.mapped(text)[1]
            for match in found:
                start, end = match.span()
                if start < end and start in offsets and end in offsets:
                    try:
                        yield Match(offsets[start], offsets[end], match.expand(replacement))
                    except Exception as error:  # the library raises several kinds
                        raise Refusal(f"the replacement cannot be read: {error}") from None


def _occurrences(needle: str, text: str, fold: Folding) -> Iterator[tuple[int, int]]:
    """Only whole letters match, so that “a” is not found in “á”."""
    if not needle or needle not in fold(text):
        return
    folded, offsets = fold.mapped(text)
    at = folded.find(needle)
    while at >= 0:
        is_whole = at in offsets and at + len(needle) in offsets
        if is_whole:
            yield offsets[at], offsets[at + len(needle)]
        at = folded.find(needle, at + (len(needle) if is_whole else 1))


def _joins(text: str, at: int) -> bool:
    return 0 < at < len(text) and _in_word(text[at - 1]) and _in_word(text[at])


def _in_word(char: str) -> bool:
    return is_letter(char) and char not in "<>+|`$^"
