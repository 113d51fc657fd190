"""The forms that a dictionary lists, and how likely each is to follow another in a word."""

from collections import Counter
from collections.abc import Collection, Sequence

from xigtedit.glossing.observation import PREFIX, STEM, SUFFIX, Listed
from xigtedit.glossing.tally import Tally

EDGE = " "

# The chance of each place after another. A word is prefixes, a stem and suffixes.
_NEXT = {
    EDGE: {PREFIX: 0.25, STEM: 0.75, SUFFIX: 1e-4, EDGE: 1e-4},
    PREFIX: {PREFIX: 0.25, STEM: 0.75, SUFFIX: 0.002, EDGE: 0.002},
    STEM: {PREFIX: 0.002, STEM: 0.01, SUFFIX: 0.5, EDGE: 0.5},
    SUFFIX: {PREFIX: 0.001, STEM: 0.002, SUFFIX: 0.3, EDGE: 0.7},
}


class Dictionary:
    def __init__(self) -> None:
        self.senses = Tally[str, Listed]()
        self.places = Tally[str, str]()
        self._sizes = Counter[str]()

    def add(self, listed: Listed, step: int) -> None:
        self.senses.add(listed.form, listed, step)
        if self.places.add(listed.form, listed.place, step):
            self._sizes[listed.place] += step

    def chance(self, left: str, right: str) -> float:
        """A form that is not listed is taken for a stem, and as likely as one that is."""
        return max(
            _NEXT[before][place] / max(self._sizes[place], 1)
            for before in self._places(left)
            for place in self._places(right)
        )

    def stem_after(self, form: str) -> float:
        """The chance that a stem follows, against that at the start of a word."""
        chances = (_NEXT[place][STEM] for place in self._places(form))
        return max(chances) / _NEXT[EDGE][STEM] if self.places(form) else 1

    def _places(self, form: str) -> Collection[str]:
        return (EDGE,) if form == EDGE else self.places(form) or (STEM,)

    def places_in(self, forms: Sequence[str]) -> list[str]:
        """The likeliest place of each morpheme of a word."""

        def around(stem: int) -> list[str]:
            return [PREFIX] * stem + [STEM] + [SUFFIX] * (len(forms) - stem - 1)

        def fit(stem: int) -> tuple[int, int]:
            pairs = zip(forms, around(stem), strict=True)
            return sum(place in self._places(form) for form, place in pairs), len(forms[stem])

        return around(max(range(len(forms)), key=fit)) if forms else []

    def misfit(self, form: str, gloss: str, place: str) -> float:
        """How much speaks against a gloss here: its entry's type, and the senses before it."""
        own = (sense for sense in self.senses(form) if sense.gloss == gloss)
        return min((3 * (s.place != place) + 0.2 * min(s.rank, 3) for s in own), default=0)

    def mark(self, form: str, place: str) -> str:
        marks = {sense.mark for sense in self.senses(form) if sense.place == place}
        return marks.pop() if len(marks) == 1 else "-"
