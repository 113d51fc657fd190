"""Compare two texts as a linguist would: by words, then by morphemes, then by characters."""

from collections.abc import Collection, Iterator

from rapidfuzz.distance import Indel, Levenshtein

from xigtedit.editing.propagation.positions import PositionMap, Splice
from xigtedit.model.orthography import DEFAULT
from xigtedit.model.tokens import SEPARATORS, Grain, Range, has_letter, runs

# Old units `a:b` became new units `c:d`.
_Pair = tuple[int, int, int, int]

# Beyond these sizes the careful comparisons give way to quick ones.
_MOST_UNIT_PAIRS = 2_500
_MOST_CHARACTER_PAIRS = 10**8

_NO_SEPARATORS = str.maketrans("", "", SEPARATORS)


def compare(
    old: str, new: str, typed: Range | None = None, edges: Collection[int] = ()
) -> PositionMap:
    """The likeliest change from `old` to `new`.

    `typed` is the range of `old` that the user replaced, if known. It settles which of several
    equal stretches was inserted or deleted. Failing that, the `edges` of words in `old` do.
    """
    if typed:
        start, end = typed
        splice = Splice(start, end, new[start : len(new) - (len(old) - end)])
        if 0 <= start <= end <= len(old) and (start == end or not splice.text):
            exact = PositionMap(old, [splice])
            if exact.new == new:
                return exact
    splices = list(_by_units(old, new, Grain.WORD))
    for at, splice in enumerate(splices if edges else ()):
        low = splices[at - 1].end if at else 0
        high = splices[at + 1].start if at + 1 < len(splices) else len(old)
        options = _equivalents(old, splice, low, high)
        splices[at] = max(options, key=lambda s: (s.start in edges) + (s.end in edges))
    return PositionMap(old, splices)


def _equivalents(old: str, splice: Splice, low: int, high: int) -> Iterator[Splice]:
    """A splice, and the insertions or deletions within `low:high` that have the same result."""
    yield splice
    if splice.text and splice.start < splice.end:
        return
    start, end, text = splice
    while start > low and old[start - 1] == (text[-1] if text else old[end - 1]):
        start, end, text = start - 1, end - 1, text[-1:] + text[:-1]
        yield Splice(start, end, text)
    start, end, text = splice
    while end < high and old[end] == (text[0] if text else old[start]):
        start, end, text = start + 1, end + 1, text[1:] + text[:1]
        yield Splice(start, end, text)


def _by_units(old: str, new: str, grain: Grain) -> Iterator[Splice]:
    before, after = (
        DEFAULT.words(text) if grain is Grain.WORD else runs(text, grain) for text in (old, new)
    )
    if grain is Grain.MORPHEME and len(before) == len(after):
        pairs = [(at, at + 1, at, at + 1) for at in range(len(before))]
    else:
        pairs = _pair([old[a:b] for a, b in before], [new[a:b] for a, b in after])
    old_at = new_at = 0
    for a, b, c, d in pairs:
        start, end, new_start, new_end = (
            before[a][0],
            before[b - 1][1],
            after[c][0],
            after[d - 1][1],
        )
        yield from _between(old[old_at:start], new[new_at:new_start], old_at)
        was, now = old[start:end], new[new_start:new_end]
        if was != now:
            one_word = grain is Grain.WORD and b - a == d - c == 1
            inner = _by_units(was, now, Grain.MORPHEME) if one_word else _by_characters(was, now)
            yield from (splice.shifted(start) for splice in inner)
        old_at, new_at = end, new_end
    yield from _between(old[old_at:], new[new_at:], old_at)


def _between(old: str, new: str, offset: int) -> Iterator[Splice]:
    """What stands between two pairs: gaps, and units that were deleted or inserted."""
    shared = 0
    while shared < min(len(old), len(new)) and old[shared] == new[shared]:
        if not Grain.MORPHEME.divides_at(old[shared]):
            break
        shared += 1
    end = offset + len(old)
    if shared < len(old):
        yield Splice(offset + shared, end, "")
    if shared < len(new):
        yield Splice(end, end, new[shared:])


def _by_characters(old: str, new: str) -> Iterator[Splice]:
    if len(old) * len(new) > _MOST_CHARACTER_PAIRS:
        yield Splice(0, len(old), new)
        return
    old_at = new_at = 0
    for block in Levenshtein.opcodes(old, new).as_matching_blocks():
        if (old_at, new_at) != (block.a, block.b):
            yield Splice(old_at, block.a, new[new_at : block.b])
        old_at, new_at = block.a + block.size, block.b + block.size


def _pair(old: list[str], new: list[str]) -> list[_Pair]:
    """Pair equal units first, and weigh the possibilities only in the stretches that differ."""
    shortest = min(len(old), len(new))
    head = next((at for at in range(shortest) if old[at] != new[at]), shortest)
    tail = next((at for at in range(shortest - head) if old[~at] != new[~at]), shortest - head)
    blocks = [(0, 0, head)]
    middle = old[head : len(old) - tail], new[head : len(new) - tail]
    if len(middle[0]) * len(middle[1]) > _MOST_UNIT_PAIRS:
        matching = Indel.opcodes(*middle).as_matching_blocks()
        blocks += [(head + block.a, head + block.b, block.size) for block in matching]
    blocks.append((len(old) - tail, len(new) - tail, tail))

    pairs: list[_Pair] = []
    i = j = 0
    for old_at, new_at, size in blocks:
        weighed = _weigh(old[i:old_at], new[j:new_at])
        pairs += [(i + a, i + b, j + c, j + d) for a, b, c, d in weighed]
        pairs += [(old_at + n, old_at + n + 1, new_at + n, new_at + n + 1) for n in range(size)]
        i, j = old_at + size, new_at + size
    return pairs


def _weigh(old: list[str], new: list[str]) -> list[_Pair]:
    """The cheapest account of how one short run of units became another."""
    if not old or not new or len(old) * len(new) > _MOST_UNIT_PAIRS:
        return [(at, at + 1, at, at + 1) for at in range(min(len(old), len(new)))]
    best = {(len(old), len(new)): (0.0, 0, 0)}
    for i in range(len(old), -1, -1):
        for j in range(len(new), -1, -1):
            if (i, j) not in best:
                options = [
                    (cost + best[i + m, j + n][0], m, n) for cost, m, n in _moves(old, new, i, j)
                ]
                best[i, j] = min(options, key=lambda option: round(option[0], 6))
    pairs, i, j = [], 0, 0
    while (i, j) != (len(old), len(new)):
        _, m, n = best[i, j]
        if m and n:
            pairs.append((i, i + m, j, j + n))
        i, j = i + m, j + n
    return pairs


def _moves(old: list[str], new: list[str], i: int, j: int) -> Iterator[tuple[float, int, int]]:
    """(cost, old units used, new units used). Even a full respelling beats delete and insert."""
    if i < len(old) and j < len(new):
        if old[i] == new[j]:
            yield 0, 1, 1
        else:
            if has_letter(old[i]) == has_letter(new[j]):
                yield 0.6 + 0.9 * Levenshtein.normalized_distance(old[i], new[j]), 1, 1
            if counts := _respaced(old, new, i, j):
                yield 0.7, *counts
            if _nearly_joined(old[i : i + 2], new[j]):
                yield 1.2, 2, 1
            if _nearly_joined(new[j : j + 2], old[i]):
                yield 1.2, 1, 2
    if i < len(old):
        yield 1, 1, 0
    if j < len(new):
        yield 1, 0, 1


def _respaced(old: list[str], new: list[str], i: int, j: int) -> tuple[int, int] | None:
    """How many units on each side spell the same letters, if only the gaps have moved."""
    m = n = 1
    was, now = old[i].translate(_NO_SEPARATORS), new[j].translate(_NO_SEPARATORS)
    while was != now:
        if now.startswith(was) and i + m < len(old):
            was, m = was + old[i + m].translate(_NO_SEPARATORS), m + 1
        elif was.startswith(now) and j + n < len(new):
            now, n = now + new[j + n].translate(_NO_SEPARATORS), n + 1
        else:
            return None
    return (m, n) if m + n > 2 else None


def _nearly_joined(parts: list[str], whole: str) -> bool:
    if len(parts) < 2 or len(whole) ** 2 > _MOST_CHARACTER_PAIRS:
        return False
    distance = Levenshtein.distance("".join(parts), whole)
    alone = min(Levenshtein.distance(part, whole) for part in parts)
    return distance <= max(1, len(whole) // 4) and distance < alone
