"""The keys that the page needs for one word, given what it offers. See docs/glossing.md."""

from collections.abc import Sequence
from typing import NamedTuple

from xigtedit.model.segmentation import uncapitalized

_MOST_LISTED = 9
# The right arrow and Enter take one cell's suggestion and nothing else.
_TAKING = 2


class Analysis(NamedTuple):
    """A gloss that is not offered is empty."""

    division: str
    glosses: tuple[str, ...]

    def divides_like(self, other: "Analysis") -> bool:
        return uncapitalized(self.division) == uncapitalized(other.division)


def may_accept(offer: Analysis | None, right: Analysis) -> bool:
    """Enter takes the glosses along with the division, so none of them may be wrong."""
    if not offer or not offer.divides_like(right):
        return False
    return all(own in ("", gloss) for own, gloss in zip(offer.glosses, right.glosses, strict=True))


def keys_to_divide(word: str, offer: Analysis | None, right: Analysis) -> int:
    """With the key that leads on to the glosses."""
    is_whole = right.divides_like(Analysis(word, ()))
    if may_accept(offer, right) or is_whole:  # the down arrow passes over a wrong offer
        return 1
    return _TAKING if offer and offer.divides_like(right) else len(right.division) + 1


def keys_to_gloss(glosses: Sequence[str], options: Sequence[Sequence[str]], spread: bool) -> int:
    """For the blank cells of a word. With `spread`, glosses can be typed at once with hyphens."""
    if not glosses:
        return 0
    best = [each[0] if each else "" for each in options]
    if best == list(glosses):
        return 1
    # Where all that a word lacks is suggested, Enter would take the wrong ones too.
    first = _TAKING if all(best) else 1
    if best[0] != glosses[0]:
        first = _keys_to_type(glosses[0], options[0])
    by_cell = first + keys_to_gloss(glosses[1:], options[1:], spread)
    return min(by_cell, len("-".join(glosses)) + 1) if spread else by_cell


def _keys_to_type(gloss: str, options: Sequence[str]) -> int:
    """All of it, or its beginning and the arrows down to it in the list; then Enter."""
    ways = [len(gloss)]
    for size in range(1, len(gloss)):
        typed = gloss[:size]
        listed = [o for o in options if o.lower().startswith(typed.lower()) and o != typed]
        if gloss in listed[:_MOST_LISTED]:
            ways.append(size + listed.index(gloss) + 1)
    return min(ways) + 1
