"""A word's morphemes with the marks between them, and where they stand in the word as written."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from xigtedit.model.folding import exact
from xigtedit.model.glossed_words import bare
from xigtedit.model.network import Network
from xigtedit.model.separators import INFIX, marks_of
from xigtedit.model.stretches import own_stretches
from xigtedit.model.tokens import SEPARATORS, Grain, runs

_SEPARATOR = re.compile(f"[{re.escape(SEPARATORS)}]")
_SPECIAL = re.compile(f"[{re.escape(SEPARATORS + INFIX)}]")


class Segmentation(NamedTuple):
    """Each form has the mark before it. An infix precedes its host, and has an offset in it."""

    forms: tuple[str, ...]
    marks: tuple[str, ...]
    offsets: tuple[int, ...] = ()

    @property
    def text(self) -> str:
        """The analysis as a user would type it."""
        return self._joined([_SPECIAL.sub(r"\\\g<0>", form) for form in self.forms], self.offsets)

    def gloss(self, glosses: Sequence[str]) -> str:
        return self._joined([gloss or "?" for gloss in glosses], ())

    def _joined(self, parts: Sequence[str], offsets: Sequence[int]) -> str:
        text, places, infixes = "", iter(offsets), list[tuple[int, str]]()
        for part, mark in zip(parts, self.marks, strict=True):
            if mark == INFIX:
                infixes.insert(0, (next(places, 0), f"<{part}>"))
                continue
            for at, infix in infixes:
                part = part[:at] + infix + part[at:]
            text, infixes = text + mark + part, []
        return text + "".join(infix for _, infix in reversed(infixes))


UNSEGMENTED = Segmentation((), ())


def whole(form: str) -> Segmentation:
    return Segmentation((form,), ("",))


def written(word: str) -> Segmentation:
    """The segmentation that a word's own separators show."""
    ranges = runs(word, Grain.MORPHEME)
    marks = (word[start - 1] if word[start - 1] in SEPARATORS else "-" for start, _ in ranges[1:])
    return Segmentation(tuple(word[start:end] for start, end in ranges), ("", *marks))


def without_separators(word: str) -> str:
    return _SEPARATOR.sub("", word)


def separators_in(word: str) -> dict[int, str]:
    """The separators that a word shows, by their offsets in the word without them."""
    return {match.start() - n: match[0] for n, match in enumerate(_SEPARATOR.finditer(word))}


def uncapitalized(form: str) -> str:
    """Only a first letter may be a capital by its position. Others are part of the spelling."""
    return form[:1].lower() + form[1:]


@lru_cache(maxsize=65536)
def spellings(word: str, forms: tuple[str, ...]) -> tuple[str, ...]:
    """The word cut into one piece for each form. A piece may be empty, or unlike its form."""
    letters, word = uncapitalized("".join(forms)), without_separators(word)
    # Where each offset in the forms falls in the word. Added letters go with the form after them.
    places = {}
    for _, a, b, c, d in reversed(Levenshtein.opcodes(letters, word).as_list()):
        places.update({at: min(c + at - a, d) for at in range(a, max(b, a + 1))})
    cuts, offset = [0], 0
    for form in forms[:-1]:
        offset += len(form)
        cuts.append(places.get(offset, len(word)))
    return tuple(word[start:end] for start, end in pairwise([*cuts, len(word)]))


def segmentation_of(network: Network, word: str, morphemes: Sequence[str]) -> Segmentation:
    # Finding the places is slow, and most words are written without separators.
    is_marked = any(char in network.text(word) for char in "=~<")
    places = {key: own_stretches(network, key) for key in morphemes} if is_marked else {}
    marks, offsets, previous = [], [], ""
    for at, (mark, _) in enumerate(marks_of(network, morphemes, places)):
        text = network.text(morphemes[at])
        if mark == INFIX:
            own = [own_stretches(network, key) for key in morphemes[at : at + 2]]
            start, host = own[0][0].start if own[0] else 0, own[1] if own[1:] else []
            before = (network.text(word)[s.start : s.end] for s in host if s.end <= start)
            offsets.append(len(exact("".join(before))))
        else:
            if previous and not mark:
                mark = next((c for c in (text[:1], previous[-1]) if c and c in SEPARATORS), "-")
            mark, previous = mark if previous else "", text
        marks.append(mark)
    forms = tuple(bare(network.text(key)) for key in morphemes)
    return Segmentation(forms, tuple(marks), tuple(offsets))
