"""How likely it is that a space stands inside a word or a gloss, and what belongs in its place.

A cost is roughly the negative logarithm of the odds, against a space that divides.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence, Set
from itertools import accumulate, pairwise
from operator import gt
from typing import NamedTuple

from xigtedit.odin.columns import gap_between
from xigtedit.odin.labels import CAPITALS, Labels, is_torn, spelled
from xigtedit.odin.line import Word

_OPEN = "-=~/"
_PARTICLES = {"up", "down", "out", "off", "away"}
_PRONOUNS = {"me", "you", "him", "her", "it", "us", "them"}
_AUXILIARIES = {"be", "to"}
_FIRST, _LAST = re.compile(r"[^\W\d_]*"), re.compile(r"(?<![^\W\d_])[^\W\d_]*$")
_NUMBER = re.compile(r"(?i:sg|pl|du)(?![a-z])|[SP](?![\w.])")


class Join(NamedTuple):
    glue: str
    cost: float


# Between pieces that had no space. They stay together unless they surely part.
UNSPACED = Join("", -1)
_RUN_ON = re.compile(r"(?<![A-Z])([A-Z]{2,}+)(?=[a-z]{3}|[123](?:sg|pl))|\w\w,(?=\w\w)")


def unglued(word: Word, labels: Labels) -> Iterator[Word]:
    """The pieces of a word in which extraction may have lost a space: after a label or a comma."""
    text, start = word.text, word.start
    cuts = [m.end() for m in _RUN_ON.finditer(text) if not m[1] or m[1] in labels.known]
    if not cuts:
        yield word
        return
    yield from (Word(text[a:b], start + a, start + b) for a, b in pairwise([0, *cuts, len(text)]))


def word_joins(words: Sequence[Word]) -> list[Join | None]:
    """For each space in a line of language. Its letters tell nothing, only its signs do."""
    return [
        _widened(_at_sign(a.text, b.text, 1) or _in_subscript(a.text, b.text), a, b)
        for a, b in pairwise(words)
    ]


def gloss_joins(glosses: Sequence[Word], labels: Labels) -> list[Join | None]:
    """For each space in a line of glosses."""
    line, known = " ".join(gloss.text for gloss in glosses), labels.known
    runs = [run for run in CAPITALS.finditer(line) if " " in run[0]]
    # Where no label is seen to be torn, what only looks like a piece of one is likely none.
    doubt = 0 if labels.are_torn or any(is_torn(run[0], known) for run in runs) else 3
    found = {
        at: join
        for run in runs
        for at, join in enumerate(
            _in_capitals(run[0].split(), known, doubt), line.count(" ", 0, run.start())
        )
    }
    return [
        _widened(
            found.get(at)
            or _at_sign(a.text, b.text, -2 if "-" in (a.text, b.text) else 0)
            or _in_gloss(a, b.text, known, doubt),
            a,
            b,
        )
        for at, (a, b) in enumerate(pairwise(glosses))
    ]


def seems_torn(words: Sequence[str], glosses: Sequence[Word], labels: Labels) -> bool:
    """Whether a space seems to stand inside a gloss, though there is a gloss for each word."""
    edges = zip(map(open_edges, words), (open_edges(gloss.text) for gloss in glosses), strict=False)
    return any(any(map(gt, gloss, word)) for word, gloss in edges) or any(
        join and join.cost < -1 for join in gloss_joins(glosses, labels)
    )


def open_edges(text: str) -> tuple[bool, bool]:
    """Whether more seems to belong before and after. A clitic is often written apart."""
    text = text.strip("[]") or text
    return text[0] in _OPEN and text[0] != "=", text[-1] in _OPEN


def _widened(join: Join | None, a: Word, b: Word) -> Join | None:
    """Padding stands between columns, though a line that was scattered has it anywhere."""
    padding = min(gap_between(a, b) - 1, 3)
    if padding < 0:
        return UNSPACED
    if not join or not padding:
        return join
    return Join(join.glue, join.cost + (2 + padding if join.glue else 0.5 * padding))


def _at_sign(left: str, right: str, cost: float) -> Join | None:
    """An open hyphen is no evidence by itself, since both lines may write an affix apart."""
    if left[-1] in _OPEN or right.lstrip("]").startswith(tuple(_OPEN)):
        return Join("", cost)
    return Join("", -4) if re.match(r"\]?[.:](?:\w|$)", right) else None


def _in_subscript(left: str, right: str) -> Join | None:
    """The label of a bracket is torn as those of glosses are."""
    return Join("", 0) if re.search(r"\][A-Z]{1,2} [A-Z]\W*$", f"{left} {right}") else None


def _in_capitals(pieces: Sequence[str], known: Set[str], doubt: float) -> Iterator[Join]:
    """The shorter a piece that is no label, the surer that it was torn from one."""
    labels = spelled(pieces, known)
    ends = list(accumulate(map(len, labels)))
    for offset in accumulate(map(len, pieces[:-1])):
        at = bisect_left(ends, offset)
        rest = ends[at] - offset
        sides = (labels[at][:-rest], labels[at][-rest:]) if rest else labels[at : at + 2]
        unknown = [len(side) for side in sides if side not in known]
        if rest and labels[at] in known:
            yield Join("", -7 if unknown else doubt - (4 if 1 in map(len, sides) else 2))
        elif unknown:
            yield Join("", min(1.5 * min(unknown) - 4.5, 0) + doubt)
        else:
            yield Join("", doubt) if rest else Join(".", 3.5)


def _in_gloss(before: Word, right: str, known: Set[str], doubt: float) -> Join:
    left = before.text
    last = found[0] if (found := _LAST.search(left)) else ""
    first = found[0] if (found := _FIRST.match(right)) else ""
    if left[-1] == "." and before.end - before.start > len(left):
        return Join("", -3)  # the period stood by itself
    if left[-1] in ".:_":
        is_initial = left[-1] == "." and left[:-1].isupper() and len(left) == 2
        return Join("", 3 if is_initial else doubt / 2 - (3 if first.isupper() or not first else 0))
    if left[-1].isdigit() and (first.isupper() or _NUMBER.match(right)):
        return Join("", -4 if _NUMBER.match(right) else doubt - 1.5)
    if last and first and len(last + first) > 2 and (last + first).upper() in known:
        # Words may spell a label by chance, as `in` and `to` nearly do.
        if last != left or last.isupper():
            return Join("", 1)
    if len(left) == 1 and left.isupper() and first.islower() and left not in "IA":
        return Join("", 2.5)
    # English needs two words for some glosses. Leipzig rule 4 joins them with a period.
    if last and (first in _PARTICLES or (last == "to" and first in _PRONOUNS)):
        return Join(".", -0.5)
    if last.islower() and first.islower():
        return Join(".", 2.5 if last in _AUXILIARIES else 3.5)
    return Join(".", 4.5)
