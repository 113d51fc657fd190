"""Say how well each word of a sentence would depend on each other, by their kinds and order."""

from collections.abc import Sequence
from itertools import accumulate
from math import log

from xigtedit.enrich import labels
from xigtedit.enrich.project.kinds import Place

# For each kind of word, how well it depends on each kind of head and serves as the root, how
# much its usual side counts, and what it costs to be far from its head.
_TABLE = """
          VERB NOUN PRON  ADJ  ADV  NUM  AUX  DET root side  far
VERB         2   -1   -3   -1   -3   -3   -2   -4    4    1  0.5
DEPENDENT    3  0.5   -1    0   -3   -3    0   -4    2  0.3  0.5
RELATIVE     1  4.5  3.5    0   -3    0   -2    1    0    0    1
NOUN         3  0.5   -1    1   -1   -1    0   -3    1  0.7  0.7
NMLZ         3  0.5   -1    1   -1   -1    0   -3    1  0.7  0.7
PRON         3    0   -1    1   -1   -1    0   -3    0  0.7    1
POSS       1.5    4   -1    0   -2   -1   -1   -3    0  1.5  1.5
ADJ        1.5  3.5    0    0   -2   -1    0   -3  1.5    1  1.5
NUM          1    4    0    0   -2    1   -1   -3    0    1  1.5
DET          0    5    1    1   -1    1   -2   -3   -2  1.5  1.5
CLF          0    4    0    1   -1  5.5   -2  5.5   -2    0    2
ADV          3    0   -1    2    0    0    0   -3    0  0.5  0.7
ADP          2    5    5    2    3    3   -2    0   -3    2    2
AUX          5    1    0    2    0    0   -1   -3    0    2    1
COP        4.5    3    1    4    2    2   -1   -3    0    1    1
SCONJ        4    1    0    2    0    0    0   -3   -3    2  0.7
CCONJ        3  2.5    2  2.5    1    2    0   -3   -3  1.5  0.5
PART         3    1    1  1.5    1    1    0   -2   -2    1    1
FOCUS      2.5    3    3    3    3    3    0    0   -3  1.5    2
INTJ         3    0    0    1   -1   -1    0   -3   -1    0    0
PUNCT        3    0    0    1   -1   -1    0   -3   -9    0    0
X            3    1    0    1   -1   -1    0   -3    0    0    1
"""
_COLUMNS, *_ROWS = map(str.split, _TABLE.strip().splitlines())
_WEIGHTS = {kind: dict(zip(_COLUMNS, map(float, row), strict=True)) for kind, *row in _ROWS}
_AS_HEAD = {"DEPENDENT": "VERB", "RELATIVE": "VERB", "POSS": "NOUN", "NMLZ": "NOUN", "COP": "AUX"}
_SUBORDINATE = ("DEPENDENT", "RELATIVE")

_UNDER_FUNCTION_WORD = -5.0
_ACROSS_CLAUSE = -1.5
_UNDER_DEPENDENT = -1.5
_BESIDE_NOUN, _POSSESSED, _OWN_CASE = 1.5, 1.5, -2.0
_NOMINALIZED, _COORDINATED = 4.5, 3.0
# These belong to the sentence as a whole, and so look past subordinate clauses.
_OF_SENTENCE = ("VERB", "INTJ", "PUNCT")
_NOMINALIZABLE = ("VERB", "DEPENDENT", "NOUN", "PRON", "POSS", "ADJ", "NUM", "ADV", "DET")


def root_scores(places: Sequence[Place]) -> list[float]:
    return [_WEIGHTS[place.kind]["root"] for place in places]


def arc_scores(places: Sequence[Place], possessor_side: float) -> list[list[float]]:
    """A row for each word, with a score for each head."""
    kinds = [_AS_HEAD.get(place.kind, place.kind) for place in places]
    limits = [0, *accumulate(kind in ("VERB", "PUNCT") for kind in kinds)]
    rows = []
    for at, word in enumerate(places):
        weights, row = _WEIGHTS[word.kind], []
        is_bare = word.kind in ("NOUN", "PRON")
        stays_in_clause = word.kind not in (*_OF_SENTENCE, "DEPENDENT")
        for there, head in enumerate(places):
            side, distance = (1, there - at) if there > at else (-1, at - there or 1)
            score = weights.get(kinds[there], _UNDER_FUNCTION_WORD) - weights["far"] * log(distance)
            if is_bare and kinds[there] == "NOUN":
                score += _noun_on_noun(word, head, distance, side * possessor_side)
            else:
                score += weights["side"] * word.side * side
            if word.is_conjunct and there < at and kinds[there] == kinds[at]:
                score += _COORDINATED
            if stays_in_clause:
                score += _ACROSS_CLAUSE * (limits[max(at, there)] - limits[min(at, there) + 1])
            if head.kind in _SUBORDINATE and word.kind in _OF_SENTENCE:
                score += _UNDER_DEPENDENT
            elif head.kind == "NMLZ" and there == at + 1 and word.kind in _NOMINALIZABLE:
                score += _NOMINALIZED
            row.append(score)
        rows.append(row)
    return rows


def _noun_on_noun(word: Place, head: Place, distance: int, side: float) -> float:
    """Side by side, one may be the other's possessor, unless it has a case of its own."""
    score = _OWN_CASE * bool(word.is_oblique or word.reading.labels & labels.CASES)
    if distance == 1:
        score += side + _BESIDE_NOUN * (word.kind == "NOUN")
        score += _POSSESSED * ("poss" in head.reading.labels)
    return score
