"""Where each analysis and label was confirmed, letter for letter."""

from collections.abc import Hashable, Iterator

from xigtedit.glossing.observation import Observation
from xigtedit.glossing.tally import Tally


class Attestations:
    def __init__(self) -> None:
        self._keys = Tally[tuple[Hashable, ...], str]()

    def add(self, key: str, observation: Observation, step: int) -> None:
        for fact in _facts(observation):
            self._keys.add(fact, key, step)

    def __call__(self, *fact: Hashable) -> tuple[int, str]:
        """How often it was seen, and the key of the latest IGT that has it."""
        return self._keys.total(fact), self._keys.latest(fact) or ""


def _facts(observation: Observation) -> Iterator[tuple[Hashable, ...]]:
    for word in observation.words:
        if word.glosses and all(word.glosses):
            yield "reading", word.form, word.segmentation, word.glosses
        if word.gloss:
            yield "word gloss", word.form, word.gloss
        if word.word_class:
            yield "word class", word.form, word.word_class
        for form, gloss, label in zip(
            word.segmentation.forms, word.glosses, word.classes, strict=True
        ):
            if gloss:
                yield "gloss", form, gloss
            if label:
                yield "class", form, label
