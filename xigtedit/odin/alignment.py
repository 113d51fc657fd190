"""Align the pieces of a line of language with those of its gloss line, at the least cost.

A step pairs some pieces of one line with some of the other, or passes over pieces of one. Only
what all the nearly cheapest alignments have in common is sure.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import inf
from operator import gt
from typing import Literal, NamedTuple

from xigtedit.model.tokens import SEPARATORS, has_letter
from xigtedit.odin.columns import Columns
from xigtedit.odin.gaps import UNSPACED, Join, gloss_joins, open_edges, word_joins
from xigtedit.odin.labels import Labels
from xigtedit.odin.line import Word

_PART = re.compile(rf"[^{re.escape(SEPARATORS)}]+")
_STEM = re.compile(r"\w+")
_UNGLOSSED, _LEFT_OVER, _SHARED = 5.0, 6.5, 2.5
# An alignment that costs less than this much more than the best is as credible.
_DOUBT = 1.5
_DEAREST_JOINS, _MOST_PIECES = 8.0, 24
# How far an alignment may stray from the diagonal, and how large its table may be.
_SLACK, _MOST_CELLS = 2, 6_000


class Skip(NamedTuple):
    """Pieces that may have nothing in the other line."""

    start: int
    end: int
    cost: float
    kind: Literal["unpaired", "markup", "margin"]


class Unit(NamedTuple):
    """Pieces that are read as one word or gloss, with what is compared of them."""

    start: int
    end: int
    cost: float
    word: Word
    parts: int
    edges: tuple[bool, bool]
    stem: str


class Reading(NamedTuple):
    """What is sure of one line: the glue for each space that closes, and what is passed over."""

    glues: dict[int, str]
    skips: list[Skip]


class Alignment(NamedTuple):
    pairs: list[tuple[range, range]]
    text: Reading
    gloss: Reading


class _Step(NamedTuple):
    source: tuple[int, int]
    target: tuple[int, int]
    cost: float
    skip: Skip | None = None


def parts_in(text: str) -> int:
    return len(_PART.findall(text))


def aligned(
    words: Sequence[Word],
    glosses: Sequence[Word],
    labels: Labels,
    skips: tuple[Sequence[Skip], Sequence[Skip]] = ((), ()),
) -> Alignment:
    """Nothing is sure of lines that are empty, or too long to compare."""
    joins = word_joins(words), gloss_joins(glosses, labels)
    slack = _SLACK + max(sum(skip.end - skip.start for skip in own) for own in skips)
    surplus = len(glosses) - len(words)
    band = range(min(surplus, 0) - slack, max(surplus, 0) + slack + 1)
    if not words or not glosses or len(words) * len(band) > _MOST_CELLS:
        closed = ({at: "" for at, join in enumerate(own, 1) if join is UNSPACED} for own in joins)
        return Alignment([], *(Reading(glues, []) for glues in closed))
    steps = _Steps(words, glosses, joins, skips)
    credible = _credible(list(steps.within(band)), (len(words), len(glosses)))
    text, gloss = (_reading(credible, side, joins[side]) for side in (0, 1))
    return Alignment(_sure_pairs(credible), text, gloss)


def _credible(steps: Sequence[_Step], goal: tuple[int, int]) -> list[_Step]:
    """The steps of all nearly cheapest alignments. `steps` are in the order of their sources."""
    before, after = {(0, 0): 0.0}, {goal: 0.0}
    for source, target, cost, _ in steps:
        if (total := before.get(source, inf) + cost) < before.get(target, inf):
            before[target] = total
    for source, target, cost, _ in reversed(steps):
        if (total := after.get(target, inf) + cost) < after.get(source, inf):
            after[source] = total
    limit = before[goal] + _DOUBT
    near = (s for s in steps if before.get(s[0], inf) + s.cost + after.get(s[1], inf) < limit)
    # Steps that pair the same pieces for different reasons are one.
    return list(dict.fromkeys(step._replace(cost=0) for step in near))


def _pieces(step: _Step, side: int) -> range:
    return range(step.source[side], step.target[side])


def _covering(steps: Sequence[_Step], side: int) -> dict[int, set[Skip | _Step]]:
    """What may become of each piece of a line."""
    found = defaultdict(set)
    for step in steps:
        for at in _pieces(step, side):
            found[at].add(step.skip or step)
    return found


def _sure_pairs(steps: Sequence[_Step]) -> list[tuple[range, range]]:
    covering = _covering(steps, 0), _covering(steps, 1)
    return [
        (_pieces(step, 0), _pieces(step, 1))
        for step in steps
        if not step.skip
        and all(len(covering[side][at]) == 1 for side in (0, 1) for at in _pieces(step, side))
    ]


def _reading(steps: Sequence[_Step], side: int, joins: Sequence[Join | None]) -> Reading:
    skips: set[Skip] = set()
    for fates in _covering(steps, side).values():
        own = [fate for fate in fates if isinstance(fate, Skip)]
        # Markup in a margin has no gloss, whichever of the two it is taken for.
        if len(own) == len(fates):
            skips.update(skip for skip in own if len(own) == 1 or skip.kind == "markup")
    cuts = {step.target[side] for step in steps}
    cuts.update(at for step in steps if step.skip for at in _pieces(step, side))
    spanned = {at for step in steps for at in _pieces(step, side)[1:]}
    glues = {
        at: join.glue
        for at, join in enumerate(joins, 1)
        if join and (at not in cuts or (join is UNSPACED and at in spanned))
    }
    return Reading(glues, sorted(skips))


class _Steps:
    def __init__(
        self,
        words: Sequence[Word],
        glosses: Sequence[Word],
        joins: tuple[Sequence[Join | None], Sequence[Join | None]],
        skips: tuple[Sequence[Skip], Sequence[Skip]],
    ) -> None:
        self._words, self._columns = words, Columns(words, glosses)
        self._units = _units(words, joins[0]), _units(glosses, joins[1])
        self._skips = _skips(words, skips[0], _UNGLOSSED), _skips(glosses, skips[1], _LEFT_OVER)
        # Many sources gloss more morphemes than they mark, and some mark none.
        self._unmarked = 0.8 if any(parts_in(word.text) > 1 for word in words) else 0.2

    def within(self, band: range) -> Iterator[_Step]:
        last = len(self._units[1]) - 1
        for i, (words, skips) in enumerate(zip(self._units[0], self._skips[0], strict=True)):
            for j in range(max(i + band.start, 0), min(i + band.stop, last + 1)):
                here = i, j
                for skip in skips:
                    yield _Step(here, (skip.end, j), skip.cost, skip)
                for skip in self._skips[1][j]:
                    yield _Step(here, (i, skip.end), skip.cost, skip)
                if words and j < last:
                    yield from self._pairs(here, words, self._units[1][j])

    def _pairs(
        self, here: tuple[int, int], words: Sequence[Unit], glosses: Sequence[Unit]
    ) -> Iterator[_Step]:
        placing = self._columns.cost(*here)
        for word in words:
            for gloss in glosses:
                cost = placing + word.cost + gloss.cost + self._misfit(word, gloss)
                yield _Step(here, (word.end, gloss.end), cost)
                end = word.end
                while end < len(self._words) and self._columns.reaches_under(end, gloss.word):
                    end, cost = end + 1, cost + _SHARED
                    yield _Step(here, (end, gloss.end), cost)

    def _misfit(self, word: Unit, gloss: Unit) -> float:
        if not word.stem or not gloss.stem:
            is_unknown = gloss.word.text[0] in "?*_"
            return 0 if word.stem == gloss.stem or (word.stem and is_unknown) else 6
        cost, extra = 0.0, min(abs(gloss.parts - word.parts), 3)
        if any(map(gt, gloss.edges, word.edges)):
            cost = 8
        elif word.edges != gloss.edges:
            cost, extra = (
                3 if gloss.parts > word.parts else 4.5,
                0,
            )  # extraction may have lost the letters after the hyphen
        if extra:
            cost += (1.5 + 0.5 * extra) * (self._unmarked if word.parts == 1 else 1)
        return cost - 2 * (word.stem == gloss.stem)


def _units(pieces: Sequence[Word], joins: Sequence[Join | None]) -> list[list[Unit]]:
    """The units that may begin at each piece, and none at the end."""
    found: list[list[Unit]] = []
    for start, first in enumerate(pieces):
        text, cost, paid = first.text, 0.0, 0.0
        found.append([_unit(start, start + 1, cost, first)])
        for at, join in enumerate(joins[start : start + _MOST_PIECES], start + 1):
            if not join or (paid := paid + max(join.cost, 0)) > _DEAREST_JOINS:
                break
            text, cost = text + join.glue + pieces[at].text, cost + join.cost
            found[-1].append(_unit(start, at + 1, cost, Word(text, first.start, pieces[at].end)))
    return [*found, []]


def _unit(start: int, end: int, cost: float, word: Word) -> Unit:
    text = word.text
    stem = found[0].casefold() if (found := _STEM.search(text)) else text * has_letter(text)
    return Unit(start, end, cost, word, parts_in(text), open_edges(text), stem)


def _skips(pieces: Sequence[Word], given: Sequence[Skip], cost: float) -> list[list[Skip]]:
    """The skips that may begin at each piece. Any may be left unpaired, most easily in brackets."""
    costs = (0.7 * cost if piece.text[0] + piece.text[-1] == "()" else cost for piece in pieces)
    found = [[Skip(at, at + 1, own, "unpaired")] for at, own in enumerate(costs)]
    for skip in given:
        found[skip.start].append(skip)
    return [*found, []]
