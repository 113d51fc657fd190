"""A phrase, as the steps propose it."""

from typing import NamedTuple


class Phrase(NamedTuple):
    label: str
    words: frozenset[int]


def is_unbroken(words: frozenset[int]) -> bool:
    return bool(words) and max(words) - min(words) + 1 == len(words)


def cross(one: frozenset[int], other: frozenset[int]) -> bool:
    return not (one.isdisjoint(other) or one <= other or other <= one)
