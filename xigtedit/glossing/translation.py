"""Find the words of a gloss in a free translation, in whatever language that is."""

import re
from functools import lru_cache

from xigtedit.model.folding import loose

_WORD = re.compile(r"[^\W_]+")


@lru_cache(maxsize=16384)
def lexical_words(gloss: str) -> tuple[str, ...]:
    """The words of a gloss, without labels such as PST and 3sg."""
    words = _WORD.findall(gloss)
    return tuple(
        loose(w) for w in words if not w.isupper() and not (w[0].isdigit() and w[-1].isalpha())
    )


@lru_cache(maxsize=16)
def words_of(text: str) -> list[str]:
    return [loose(word) for word in _WORD.findall(text)]


@lru_cache(maxsize=16384)
def _lemma(word: str) -> str:
    """Translations are mostly in English. In other languages, beginnings of words still match."""
    # The dictionary is slow to load, which commands that do not gloss should not pay for.
    from simplemma import lemmatize

    return lemmatize(word, lang="en") if word.isascii() and word.isalpha() else word


class Translation:
    def __init__(self, text: str) -> None:
        self.written = _WORD.findall(text)
        self.words = words_of(text)
        self._places: dict[str, list[int]] = {}
        for at, word in enumerate(self.words):
            self._places.setdefault(word[:3], []).append(at)
            if (lemma := _lemma(word))[:3] != word[:3]:
                self._places.setdefault(lemma[:3], []).append(at)
        self._found: dict[str, tuple[int, list[int]]] = {}

    def around(self, at: int) -> list[str]:
        """The two words before a word, the word, and the one after it."""
        return ["", "", *self.words, ""][at : at + 4]

    def lemma(self, at: int) -> str:
        return _lemma(self.written[at].lower())

    def find(self, gloss: str) -> tuple[int, list[int]]:
        """How well a gloss matches, from 0 to 3 (-1 if it cannot), and at which words."""
        if gloss not in self._found:
            self._found[gloss] = self._find(lexical_words(gloss))
        return self._found[gloss]

    def _find(self, parts: tuple[str, ...]) -> tuple[int, list[int]]:
        if not parts or not self.words:
            return -1, []
        grades, places = [], []
        for part in parts:
            near = {at: _likeness(part, self.words[at]) for at in self._places.get(part[:3], ())}
            grades.append(max(near.values(), default=0))
            places += [at for at, grade in near.items() if grade]
        if min(grades):
            return min(grades) + 1, places
        return int(any(g and len(p) > 2 for g, p in zip(grades, parts, strict=True))), places


def _likeness(part: str, word: str) -> int:
    """2 for the same word, and 1 for one that differs only in its ending."""
    if part in (word, _lemma(word)):
        return 2
    return int(
        word.startswith(part[: max(3, len(part) - 1)]) or (len(word) > 3 and part.startswith(word))
    )
