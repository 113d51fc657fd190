"""How a corpus uses its words, as far as that shows before anything is annotated."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xigtedit.enrich.reading import Reading


class Usage(NamedTuple):
    """A side runs from -1, for a word that always follows its head, to 1."""

    classes: Mapping[str, Mapping[str, float]] = {}
    """For each of the `clues`, how much it speaks for each class of content word."""
    sides: Mapping[str, float] = {}
    """The side of each class, and of each function word by its key. That of NOUN is to the verb."""
    untranslated: frozenset[str] = frozenset()
    """The glosses that are no common English words, recur, and are in no translation."""
    glosses: Mapping[str, str] = {}
    """The commonest gloss of each word."""
    is_literal: bool = True
    """Whether the translations keep close to the glosses, as those of textbook examples do."""


UNKNOWN = Usage()


def clues(readings: Sequence[Reading], at: int) -> list[str]:
    """What may show the class of a content word: its stem, its labels, and the function words or
    ends of the sentence beside it. The first letter tells which."""
    found = [f"={readings[at].key}", *(f"-{label}" for label in sorted(readings[at].labels))]
    for mark, beside in (("<", at - 1), (">", at + 1)):
        if not 0 <= beside < len(readings):
            found.append(mark)
        elif readings[beside].key and not readings[beside].content:
            found.append(mark + readings[beside].key)
    return found
