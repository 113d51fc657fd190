"""Find the best tree whose arcs do not cross, by Eisner's algorithm."""

from collections.abc import Sequence
from operator import add

from xigtedit.enrich.trees.arcs import ROOT


def best_tree(scores: Sequence[Sequence[float]], as_root: Sequence[float]) -> list[int]:
    """Each word's head, with one root. `scores[word][head]` says how good an arc is."""
    size = len(as_root)
    # whole[head][end] is the best score of a head with all its dependents on one side, up to
    # `end`, and arc[head][word] that of the stretch under an arc. `ending` is `whole` transposed.
    whole, ending, arc = ([[0.0] * size for _ in range(size)] for _ in range(3))

    def between(left: int, right: int) -> list[float]:
        return list(map(add, whole[left][left:right], whole[right][left + 1 : right + 1]))

    def through(head: int, end: int) -> list[float]:
        words = slice(head + 1, end + 1) if head < end else slice(end, head)
        return list(map(add, arc[head][words], ending[end][words]))

    for width in range(1, size):
        for left in range(size - width):
            right = left + width
            inside = max(between(left, right))
            arc[left][right] = inside + scores[right][left]
            arc[right][left] = inside + scores[left][right]
            whole[left][right] = ending[right][left] = max(through(left, right))
            whole[right][left] = ending[left][right] = max(through(right, left))

    heads = [ROOT] * size
    root = max(range(size), key=lambda at: as_root[at] + whole[at][0] + whole[at][-1])
    pending = [(root, 0), (root, size - 1)]
    while pending:
        head, end = pending.pop()
        if head != end:
            word = min(head + 1, end) + _best(through(head, end))
            heads[word] = head
            left, right = sorted((head, word))
            cut = left + _best(between(left, right))
            pending += [(word, end), (left, cut), (right, cut + 1)]
    return heads


def _best(scores: list[float]) -> int:
    return scores.index(max(scores))
