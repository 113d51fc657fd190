"""Choose a label among those that a file uses: a word's class, or an arc's relation."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from xigtedit.learning.ranking import Candidate, Choice, TrainingSet

# What speaks for a label before training: the rules, and each way of having seen the word.
_GUESSED, _SEEN = 3.5, 2.0
_MOST_LABELS = 60
# So many examples show which labels a file has.
ENOUGH = 200
_EPOCHS, _RATE, _BITS = 10, 0.2, 18


class Case(NamedTuple):
    """`guess` is the label by the rules. `names` say in several ways which word this is, and
    `context` is all else that is known."""

    guess: str
    names: Sequence[str]
    context: Sequence[str]


class Example(NamedTuple):
    """One that `is_picked` comes from a sentence of which the rest was left unconfirmed. It
    teaches only about the same word with the same guess, or else it would teach that the rules
    are always wrong. Those that were left have no answer, and only make it less sure."""

    case: Case
    answer: str
    is_picked: bool


def caution(examples: int) -> float:
    """By how much what was learnt from so many examples must beat the rules to overrule them."""
    return 5 / (1 + examples / 25)


class Classifier:
    def __init__(self, sentences: Sequence[Sequence[Example]]) -> None:
        examples = [example for sentence in sentences for example in sentence]
        usual = Counter(example.answer for example in examples if not example.is_picked)
        self._labels = [label for label, _ in usual.most_common(_MOST_LABELS)]
        self._seen: dict[tuple[str, str | None], Counter[str]] = {}
        self._count(examples, 1)
        training = TrainingSet()
        for sentence in sentences:
            # Each sentence is judged by the counts of the others, as a new one will be.
            self._count(sentence, -1)
            for case, answer, is_picked in sentence:
                labels, choice = self._choice(case, 0, usual.total() >= ENOUGH)
                if not is_picked and answer in labels:
                    training.add(choice, labels.index(answer))
            self._count(sentence, 1)
        self._ranker = training.ranker(_EPOCHS, _RATE, _BITS)

    def _count(self, examples: Iterable[Example], step: int) -> None:
        for case, answer, is_picked in examples:
            for name in case.names:
                key = name, case.guess if is_picked else None
                self._seen.setdefault(key, Counter())[answer] += step

    def _choice(self, case: Case, margin: float, is_closed: bool) -> tuple[list[str], Choice]:
        shares: dict[str, list[tuple[int, float]]] = {}
        for way, name in enumerate(case.names):
            found = (self._seen.get((name, guess), Counter()) for guess in (None, case.guess))
            counts = sum(found, Counter[str]())
            for label in filter(None, counts):
                share = counts[label] / (counts.total() + 0.5)
                shares.setdefault(label, []).append((way, share))

        def candidate(label: str) -> Candidate:
            seen, is_guess = shares.get(label, ()), label == case.guess != ""
            prior = (_GUESSED + margin) * is_guess + _SEEN * sum(share for _, share in seen)
            features = [f"seen {way} {round(3 * share)}" for way, share in seen]
            return Candidate(prior, features + ["guess"] * is_guess, [label])

        labels = [*shares, *self._labels]
        if not labels or (case.guess and not is_closed):
            labels.insert(0, case.guess)
        labels = list(dict.fromkeys(labels))
        context = ["", f"guess {case.guess}", *case.names, *case.context]
        return labels, Choice(context, list(map(candidate, labels)))

    def chances(
        self, cases: Sequence[Case], margin: float, is_closed: bool
    ) -> list[Mapping[str, float]]:
        """The guess has a further head start of `margin`. If the set of labels `is_closed`, a
        guess that has never been right is left out."""
        asked = [self._choice(case, margin, is_closed) for case in cases]
        found = self._ranker.chances([choice for _, choice in asked])
        return [
            dict(zip(labels, chances, strict=True))
            for (labels, _), chances in zip(asked, found, strict=True)
        ]
