"""How a file's word classes, such as Penn's or its author's own, stand to the universal ones."""

from collections import Counter
from collections.abc import Iterable

from xigtedit.enrich.word_classes import UNIVERSAL, universal


class TagSet:
    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        """Each pair is the class that the rules guess for a word, and the one that it has."""
        counts, self._universal = Counter(pairs), dict[str, str]()
        guesses: dict[str, Counter[str]] = {}
        for (guess, tag), count in counts.items():
            guesses.setdefault(tag, Counter())[guess] = count
        for tag, votes in guesses.items():
            # Its spelling counts too, but “neg” only looks like a noun.
            votes[universal(tag)] = 3 * votes[universal(tag)] + 1.5  # type: ignore[assignment]
            del votes[""]
            likeliest = max(votes, key=votes.__getitem__, default="")
            self._universal[tag] = tag if tag in UNIVERSAL else likeliest
        self._own: dict[str, str] = {}
        for (guess, tag), _ in counts.most_common():
            if self._universal[tag] == guess:
                self._own.setdefault(guess, tag)
        # A few tags beside the universal ones do not replace them.
        if any(self._own.get(name, name) == name for name in ("NOUN", "VERB")):
            self._own = {}

    def own(self, name: str) -> str:
        """The file's usual tag for a universal class, as far as that has been seen."""
        return self._own.get(name, name)

    def universal(self, tag: str) -> str:
        return self._universal.get(tag) or universal(tag)
