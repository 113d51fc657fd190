"""Counts of what has been confirmed in one language. An IGT can be added and taken out again."""

from collections.abc import Hashable, Mapping
from itertools import pairwise
from typing import Generic, TypeVar

from rapidfuzz.distance import Prefix

from xigtedit.glossing.observation import Observation, Word
from xigtedit.glossing.translation import words_of
from xigtedit.model.segmentation import Segmentation, spellings, uncapitalized
from xigtedit.model.separators import INFIX
from xigtedit.model.tokens import has_letter

K = TypeVar("K", bound=Hashable)
V = TypeVar("V", bound=Hashable)

EDGE = " "
Reading = tuple[Segmentation, tuple[str, ...]]


class Tally(Generic[K, V]):
    """How often each value went with each key."""

    def __init__(self) -> None:
        self._counts: dict[K, dict[V, int]] = {}
        self._totals: dict[K, int] = {}
        self._best: dict[K, V] = {}

    def __len__(self) -> int:
        return len(self._counts)

    def __call__(self, key: K) -> Mapping[V, int]:
        return self._counts.get(key) or {}

    def total(self, key: K) -> int:
        return self._totals.get(key, 0)

    def best(self, key: K) -> V | None:
        # Remembered, since thousands of forms may follow the edge of a word.
        if key not in self._best and (counts := self._counts.get(key)):
            self._best[key] = max(counts, key=counts.__getitem__)
        return self._best.get(key)

    def latest(self, key: K) -> V | None:
        return next(reversed(self._counts.get(key, {})), None)

    def add(self, key: K, value: V, step: int) -> bool:
        """Whether the value has thereby come or gone."""
        if (counts := self._counts.get(key)) is None:
            counts = self._counts[key] = {}
        if self._best:
            self._best.pop(key, None)
        before = counts.pop(value, 0)
        self._totals[key] = self._totals.get(key, 0) + step
        if before + step:
            counts[value] = before + step
        elif not counts:
            del self._counts[key], self._totals[key]
        return not before or not before + step


class Lexicon:
    """Forms are kept without a first capital. `Attestations` has them as they were written."""

    def __init__(self) -> None:
        self.glosses = Tally[str, str]()
        self.readings = Tally[str, Reading]()
        self.segmentations = Tally[str, Segmentation]()
        self.glossings = Tally[tuple[str, ...], tuple[str, ...]]()
        self.classes = Tally[tuple[str, str], str]()
        self.word_glosses = Tally[str, str]()
        self.word_classes = Tally[str, str]()
        # These count each distinct word once, since a new word is more like the rare ones.
        self.forms = Tally[str, str]()
        self.followers = Tally[str, str]()
        self.frequency = Tally[str, str]()
        self.marks = Tally[tuple[str, str], str]()
        self.stems = Tally[str, str]()
        # Forms by their beginnings, and how the rest of a form has been spelled.
        self.by_prefix = Tally[str, str]()
        self.endings = Tally[str, str]()
        # The glosses of a form after another, and before another.
        self.after = Tally[tuple[str, str], str]()
        self.before = Tally[tuple[str, str], str]()
        self.glossed = Tally[str, str]()
        self.translated = Tally[str, None]()
        self.habits = Tally[str, bool]()
        # How a form is written inside a word, where a capital is part of its spelling.
        self.inner = Tally[str, str]()
        # By row, form and gloss. Blanks count too, so that a rare remark is not taken for a label.
        self.notes = Tally[tuple[tuple[str, ...], str, str], str]()

    def add(self, observation: Observation, step: int = 1) -> None:
        for text in dict.fromkeys(words_of(observation.translation)):
            self.translated.add(text, None, step)
        for row, form, gloss, text in observation.notes:
            for known in {gloss, ""}:
                self.notes.add((row, uncapitalized(form), known), text, step)
        for word in observation.words:
            key = uncapitalized(word.form)
            if word.gloss:
                self.word_glosses.add(key, word.gloss, step)
            if word.word_class:
                self.word_classes.add(key, word.word_class, step)
            if word.glosses:
                self._add_morphemes(key, word, step)
            if key and not has_letter(key):
                self.habits.add("copies punctuation", word.glosses == (key,), step)

    def _add_morphemes(self, key: str, word: Word, step: int) -> None:
        forms = tuple(map(uncapitalized, word.segmentation.forms))
        for form, gloss, label in zip(forms, word.glosses, word.classes, strict=True):
            if gloss and self.glosses.add(form, gloss, step):
                self.stems.add(form[:3], form, step)
                self.glossed.add(gloss, form, step)
            if label:
                self.classes.add((form, ""), label, step)
                if gloss:
                    self.classes.add((form, gloss), label, step)
        for form, as_written in zip(forms[1:], word.segmentation.forms[1:], strict=True):
            self.inner.add(form, as_written, step)
        around = (EDGE, *forms, EDGE)
        for at, gloss in enumerate(word.glosses if len(forms) > 1 else ()):
            self.after.add((around[at], forms[at]), gloss, step)
            self.before.add((forms[at], around[at + 2]), gloss, step)
        # A morpheme that is the whole word and has no gloss only holds the word's place.
        if not all(forms) or (len(forms) == 1 and not word.glosses[0]):
            return
        if any(len(form.split()) > 1 for form in forms):
            return
        if all(word.glosses):
            self.readings.add(key, (word.segmentation, word.glosses), step)
            self.glossings.add(forms, word.glosses, step)
        is_new = self.segmentations.add(key, word.segmentation._replace(forms=forms), step)
        if is_new and INFIX not in word.segmentation.marks and has_letter(key):
            self._add_shape(key, forms, word.segmentation.marks, step)

    def _add_shape(
        self, key: str, forms: tuple[str, ...], marks: tuple[str, ...], step: int
    ) -> None:
        for form, piece in zip(forms, spellings(key, forms), strict=True):
            if self.forms.add(piece, form, step) and len(form) > 2:
                shared = Prefix.similarity(form, piece)
                for cut in range(max(len(form) - 2, 2), len(form) + 1):
                    self.by_prefix.add(form[:cut], form, step)
                    if cut == shared or (cut < shared and form == piece):
                        self.endings.add(form[cut:], piece[cut:], step)
        for left, right in pairwise((EDGE, *forms, EDGE)):
            self.followers.add(left, right, step)
            self.frequency.add("", right, step)
        for (left, right), mark in zip(pairwise(forms), marks[1:], strict=True):
            if mark != "-":
                self.marks.add((left, ""), mark, step)
                self.marks.add(("", right), mark, step)
