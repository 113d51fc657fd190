"""Give heads as the corrected sentences have them."""

import heapq
from collections.abc import Mapping, Sequence
from math import log
from statistics import fmean

from xigtedit.enrich.corrections.arc_features import ArcFeatures
from xigtedit.enrich.corrections.classifier import caution
from xigtedit.enrich.corrections.lessons import Lesson
from xigtedit.enrich.corrections.sentence import Sentence
from xigtedit.enrich.trees.arcs import ROOT, is_under, one_tree
from xigtedit.learning.ranking import TrainingSet

_REACH = 20
_CROSSING = 2.0
_USUAL_CAUTION = 1.5
# A single correction counts so many times, in order to outweigh the rules for its own word.
_EMPHASIS = 3
_EPOCHS, _RATE, _BITS = 8, 0.1, 20
_USUAL_SHARE = 0.85


class Parser:
    def __init__(self, lessons: Sequence[tuple[Lesson, Sequence[str]]]) -> None:
        """Each lesson comes with a class for every word."""
        self._trust = _trust([lesson for lesson, _ in lessons])
        training = TrainingSet()
        for lesson, tags in lessons:
            features = ArcFeatures(lesson.sentence, tags, self._trust)
            is_whole = lesson.covers_sentence(lesson.heads)
            for dep, head in lesson.heads.items():
                heads, guess = _heads(lesson.sentence, dep, [head]), lesson.sentence.words[dep].head
                if not is_whole and head != guess:
                    # It was picked for being wrong, which says nothing against other guesses.
                    for _ in range(_EMPHASIS):
                        training.add(features.own_choice(dep, heads), heads.index(head))
                    heads = [other for other in heads if other != guess]
                training.add(features.choice(dep, heads), heads.index(head))
        size = sum(len(x.heads) for x, _ in lessons if x.covers_sentence(x.heads))
        # Single corrections have left the trust in the rules as high as it began.
        self._caution = caution(size) if size else _USUAL_CAUTION
        self._ranker = training.ranker(_EPOCHS, _RATE, _BITS)

    def heads(self, sentence: Sentence, tags: Sequence[str], given: Mapping[int, int]) -> list[int]:
        """A tree around the heads that are `given`."""
        features = ArcFeatures(sentence, tags, self._trust + self._caution)
        roots = [dep for dep, head in given.items() if head == ROOT]
        free = {dep: _heads(sentence, dep, roots) for dep in range(len(tags)) if dep not in given}
        found = self._ranker.chances([features.choice(dep, heads) for dep, heads in free.items()])
        arcs = [
            (-log(chance + 1e-12), dep, head)
            for (dep, heads), chances in zip(free.items(), found, strict=True)
            for head, chance in zip(heads, chances, strict=True)
        ]
        return cheapest_tree(len(tags), arcs, given)


def _trust(lessons: Sequence[Lesson]) -> float:
    """The better the rules have done on whole sentences, the more it takes to overrule them."""
    shares = [_USUAL_SHARE] * 3
    for lesson in lessons:
        guesses = [(lesson.sentence.words[dep].head, head) for dep, head in lesson.heads.items()]
        if lesson.covers_sentence(lesson.heads):
            shares.append(fmean(guess == head for guess, head in guesses))
    right = fmean(shares)
    return max(1.0, 1.5 + 1.7 * log(right / (1 - right)))


def _heads(sentence: Sentence, dep: int, more: Sequence[int]) -> list[int]:
    near = range(max(dep - _REACH, 0), min(dep + _REACH + 1, len(sentence.words)))
    return sorted({ROOT, sentence.words[dep].head, *near, *more} - {dep})


def cheapest_tree(
    size: int, arcs: Sequence[tuple[float, int, int]], given: Mapping[int, int]
) -> list[int]:
    """Take the cheapest arcs, each a cost, a dependent and a head, that leave one root and no
    cycle. An arc costs more if it crosses one that has been taken."""
    heads, waiting = dict(given), sorted((*arc, False) for arc in arcs)
    while waiting and len(heads) < size:
        cost, dep, head, has_paid = heapq.heappop(waiting)
        if dep in heads or (ROOT in heads.values() if head == ROOT else is_under(heads, head, dep)):
            continue
        if not has_paid and any(_cross((dep, head), other) for other in heads.items()):
            heapq.heappush(waiting, (cost + _CROSSING, dep, head, True))
        else:
            heads[dep] = head
    return one_tree([heads.get(dep, ROOT) for dep in range(size)], heads)


def _cross(one: tuple[int, int], other: tuple[int, int]) -> bool:
    (a, b), (c, d) = sorted(one), sorted(other)
    return a < c < b < d or c < a < d < b
