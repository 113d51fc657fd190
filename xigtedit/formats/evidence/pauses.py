"""How transcribers mark a stretch in which nothing is said."""

import re
from collections.abc import Iterable

MARKS = ("<p:>", "%ignore%")
"""Those of DoReCo and of SayMore."""

# In milliseconds, with CorpAfroAs's sign for a breath, or in seconds as in conversation analysis.
_LENGTH = re.compile(r"(?:BI[_ -]?)?[1-9]\d{2,3}|BI|\(\d*\.\d*\)")


def is_marked(values: Iterable[str]) -> bool:
    """Whether there is a mark, and nothing else."""
    filled = filter(None, map(str.strip, values))
    return next(filled, None) in MARKS and all(value in MARKS for value in filled)


def is_measured(values: Iterable[str]) -> bool:
    """Whether there is only what may be the length of a pause."""
    filled = (value for value in values if value.strip(" ."))
    first = next(filled, "")
    return bool(_LENGTH.fullmatch(first)) and all(value == first for value in filled)
