"""A log-linear model that weighs the candidates of a choice, by features that are strings."""

from collections.abc import Iterable, Sequence
from math import frexp
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from xxhash import xxh3_64_intdigest

T = TypeVar("T")
Floats = NDArray[np.float32]
Hashes = NDArray[np.uint64]
Indexes = NDArray[np.intp]

_BATCH, _DAMPING = 64, 2.0
# A large corpus needs fewer passes.
_MOST_STEPS = 2000
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Candidate(NamedTuple):
    """`prior` is the score without training. Each tag is paired with all of the context."""

    prior: float
    features: Sequence[str]
    tags: Sequence[str] = ()


class Choice(NamedTuple):
    context: Sequence[str]
    candidates: Sequence[Candidate]


def bucket(number: float) -> int:
    """A count or a share on a coarse scale, so that it can be part of a feature."""
    return frexp(number)[1] if number else -99


def mixed(items: Sequence[T]) -> list[T]:
    """A fixed stride mixes the texts of a corpus, and does so in the same way every time."""
    return [items[at] for at in sorted(range(len(items)), key=lambda at: at * 0.6180339887 % 1)]


def _hashed(texts: Iterable[str]) -> Hashes:
    return np.fromiter(map(xxh3_64_intdigest, map(str.encode, texts)), np.uint64)


class _Batch:
    """Choices as flat arrays: for each feature its hash, and the candidate that has it."""

    def __init__(self, choices: Sequence[Choice]) -> None:
        candidates = [candidate for choice in choices for candidate in choice.candidates]
        self.sizes = np.array([len(choice.candidates) for choice in choices])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.priors = np.array([candidate.prior for candidate in candidates])
        numbers = np.arange(len(candidates))
        self._own = _hashed(feature for c in candidates for feature in c.features)
        self._owners = np.repeat(numbers, [len(c.features) for c in candidates])
        self._tags = _hashed(tag for c in candidates for tag in c.tags) * _MIXER
        self._tagged = np.repeat(numbers, [len(c.tags) for c in candidates])
        self._context = _hashed(feature for choice in choices for feature in choice.context)
        lengths = np.array([len(choice.context) for choice in choices])
        choice_of = np.repeat(np.arange(len(choices)), self.sizes)[self._tagged]
        self._lengths = lengths[choice_of]
        self._shifts = (np.cumsum(lengths) - lengths)[choice_of] - (
            np.cumsum(self._lengths) - self._lengths
        )
        self.size = len(self._own) + int(self._lengths.sum())

    def features(self, bits: int) -> tuple[Indexes, Indexes]:
        """Each feature's place among the weights, and its candidate. Too large to be kept."""
        places = np.repeat(self._shifts, self._lengths)
        places += np.arange(len(places))
        paired = (self._context[places] ^ np.repeat(self._tags, self._lengths)) * _MIXER
        slots = np.concatenate([self._own, paired]) >> np.uint64(64 - bits)
        owners = np.concatenate([self._owners, np.repeat(self._tagged, self._lengths)])
        return slots.astype(np.intp), owners

    def chances(self, weights: Floats, owners: Indexes) -> NDArray[np.float64]:
        scores = self.priors + np.bincount(owners, weights, len(self.priors))
        scores = np.exp(scores - np.repeat(np.maximum.reduceat(scores, self.starts), self.sizes))
        return np.asarray(scores / np.repeat(np.add.reduceat(scores, self.starts), self.sizes))


class Ranker:
    """Without training it goes by the priors."""

    def __init__(self, bits: int = 1) -> None:
        self._bits = bits
        self._weights: Floats = np.zeros(1 << bits, np.float32)

    def chances(self, choices: Sequence[Choice]) -> list[list[float]]:
        """The probability of each candidate of each choice."""
        if not choices:
            return []
        batch = _Batch(choices)
        slots, owners = batch.features(self._bits)
        chances = batch.chances(self._weights[slots], owners).tolist()
        return [chances[a : a + n] for a, n in zip(batch.starts, batch.sizes, strict=True)]


class TrainingSet:
    """Choices with their right answers. They are hashed as they come, to save memory."""

    def __init__(self) -> None:
        self._waiting: list[tuple[Choice, int]] = []
        self._batches: list[tuple[_Batch, Indexes]] = []

    def __len__(self) -> int:
        return len(self._batches) * _BATCH + len(self._waiting)

    def add(self, choice: Choice, answer: int) -> None:
        if len(choice.candidates) > 1:
            self._waiting.append((choice, answer))
        if len(self._waiting) == _BATCH:
            self._close_batch()

    def _close_batch(self) -> None:
        if self._waiting:
            batch = _Batch([choice for choice, _ in self._waiting])
            self._batches.append((batch, batch.starts + [answer for _, answer in self._waiting]))
            self._waiting = []

    def ranker(self, epochs: int = 5, rate: float = 0.1, most_bits: int = 22) -> Ranker:
        """Maximize the likelihood of the answers by AdaGrad."""
        self._close_batch()
        bits = min(sum(batch.size for batch, _ in self._batches).bit_length() + 1, most_bits)
        ranker = Ranker(bits)
        weights = ranker._weights
        squares, sums = np.full_like(weights, _DAMPING), np.zeros_like(weights)
        for _ in range(min(epochs, 1 + _MOST_STEPS // max(len(self._batches), 1))):
            for batch, answers in self._batches:
                slots, owners = batch.features(bits)
                old = weights[slots]
                errors = batch.chances(old, owners).astype(np.float32)
                errors[answers] -= 1
                # Most candidates are soon judged well, and their features need no update.
                errors = errors[owners]
                wrong = np.abs(errors) > 0.005
                slots = slots[wrong]
                np.add.at(sums, slots, errors[wrong])
                gradient = sums[slots]
                sums[slots] = 0
                squares[slots] = scale = squares[slots] + gradient * gradient
                weights[slots] = old[wrong] - rate * gradient / np.sqrt(scale)
        return ranker
