"""What two lines show about each other, in the records that have both."""

from collections.abc import Hashable, Sequence
from statistics import StatisticsError, correlation

from xigtedit.formats.evidence.languages import runs_together
from xigtedit.formats.evidence.line import Line, scaled, share


def _both(one: Line, other: Line) -> list[Hashable]:
    return [record for record in one.cells if record in other.cells]


def _weight(count: int) -> float:
    """What holds in a record or two may be chance."""
    return count / (count + 2)


def likeness(one: Line, other: Line) -> float:
    """From 0 to 1, how far they spell the same thing."""
    pairs = [(one.trigrams[record], other.trigrams[record]) for record in _both(one, other)]
    return 2 * sum(len(a & b) for a, b in pairs) / (sum(len(a) + len(b) for a, b in pairs) or 1)


def evenness(one: Line, other: Line) -> float:
    """Near 1 if they have equally many words or morphemes, near -1 if not, and 0 if unknown."""
    pairs = [(one.counts[record], other.counts[record]) for record in _both(one, other)]
    pairs = [(a, b) for a, b in pairs if min(a.morphemes, b.morphemes) > 1]
    even = share(pairs, lambda p: p[0].tokens == p[1].tokens or set(p[0][1:]) & set(p[1][1:]) - {1})
    return (2 * even - 1) * _weight(len(pairs))


def divide_alike(one: Line, other: Line) -> float:
    """From 0 to 1, how far their words have the same morpheme boundaries, where there are any."""
    pairs = [(one.shapes[record], other.shapes[record]) for record in _both(one, other)]
    divided = [(a, b) for a, b in pairs if sum(a) > len(a) or sum(b) > len(b)]
    return share(divided, lambda p: p[0] == p[1]) * scaled(len(divided), 0, len(pairs) / 4 + 0.1)


def fineness(one: Line, other: Line) -> float:
    """How many morphemes the one shows for each that the other does."""
    both = _both(one, other)
    ours, theirs = (sum(line.counts[r].morphemes for r in both) for line in (one, other))
    return ours / theirs if theirs else 1


def is_coarser(one: Line, other: Line) -> bool:
    """Whether the one runs together what the other writes as words."""
    both = _both(one, other)
    return share(both, lambda r: runs_together(one.texts[r], other.counts[r].words)) > 0.5


def shared_words(line: Line, glosses: Line) -> float:
    """From 0 to 1, how far the words of the glosses come again in the line, as in a translation."""
    found = total = 0
    for record in _both(line, glosses):
        beginnings = {piece[:4].lower() for piece in line.pieces[record]}
        words = [p[:4] for p in glosses.pieces[record] if len(p) > 2 and p.islower()]
        found, total = found + sum(word in beginnings for word in words), total + len(words)
    return scaled(found / (total + 1), 0.08, 0.3)


def share_a_language(one: Line, other: Line) -> bool:
    return one.language[0] == other.language[0] and min(one.prose, other.prose) > 0.7


def grow_together(one: Line, other: Line) -> float:
    """Above 0 if the one is long where the other is, as a translation is and a note is not."""
    both = _both(one, other)
    lengths = ([len(line.texts[record]) ** 0.5 for record in both] for line in (one, other))
    return (_correlation(*lengths) - 0.35) * scaled(len(both), 4, 20)


def transliterates(one: Line, other: Line) -> bool:
    """Whether word for word they are about as long, as the same words in two scripts are."""
    pairs = [
        (sum(map(str.isalpha, a)), sum(map(str.isalpha, b)))
        for record in _both(one, other)
        if len(one.words[record]) == len(other.words[record])
        for a, b in zip(one.words[record], other.words[record], strict=True)
    ]
    return len(pairs) > 8 and _correlation(*zip(*pairs, strict=True)) > 0.8


def _correlation(ours: Sequence[float], theirs: Sequence[float]) -> float:
    try:
        return correlation(ours, theirs)
    except StatisticsError:
        return 0.35
