"""Decide which words of a translation go with which glosses, the surest evidence first."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from rapidfuzz.distance import OSA

from xigtedit.enrich import labels
from xigtedit.enrich.english import CLOSED, lemmas, stem
from xigtedit.enrich.labels import word_forms

Pair = tuple[int, int]
Affinities = Mapping[str, Mapping[str, float]]
"""How strongly the corpus ties a gloss's stem to a word's stem, up to 1. A person's links give
more than that, and their rejections less than 0."""

_INITIAL = re.compile(r"[A-Z]\.(?!\w)")
_MOST_WEIGHED = 400
_ALIKE = """a an one; the this that these those; who whom whose which that; not n't no never none;
    in into inside within; on onto upon; to toward towards; because since; very really;
    someone somebody; everyone everybody; also too; every each all; will shall 'll would"""
_GROUPS = [frozenset(row.split()) for row in _ALIKE.split(";")]
_GROUPS += map(frozenset, labels.PRONOUNS.values())


class Gloss(NamedTuple):
    """`word` numbers the source word, which several glosses may share."""

    text: str
    word: int


class _Unit(NamedTuple):
    """A piece of a gloss or of a translation word. `owner` numbers that gloss or word."""

    owner: int
    form: str
    is_label: bool = False


def _units(glosses: Sequence[Gloss]) -> Iterator[_Unit]:
    for at, (text, word) in enumerate(glosses):
        # A name is a stem, so a capital later in the word begins a label.
        is_affix = at > 0 and glosses[at - 1].word == word and text[:1].isupper()
        for form, is_label in labels.pieces(text) or [labels.Piece(text, True)]:
            is_word = form in CLOSED and form != "a"
            yield _Unit(at, form, is_label or (is_affix and text.isalnum() and not is_word))


def _are_alike(gloss: str, word: str) -> bool:
    """Derivations, compounds and other spellings: “loud” and “loudness”, “Mary” and “Maria”."""
    short, long = sorted((gloss, word), key=len)
    if len(short) < 4 or gloss in CLOSED or word in CLOSED:
        return False
    if long.startswith(stem(short)) or long.endswith(short):
        return True
    return gloss[0] == word[0] and OSA.normalized_similarity(gloss, word) >= 0.7


class Matching:
    """The links of one sentence, as pairs of a gloss's number and a word's."""

    def __init__(
        self,
        glosses: Sequence[Gloss],
        words: Sequence[str],
        fixed: Iterable[Pair],
        affinities: Affinities,
    ) -> None:
        self.links: set[Pair] = set()
        self._glosses, self._words, self._affinities = glosses, words, affinities
        # Against a rule it takes two rejections, and against a guess one.
        self._least = -2
        self._left = list(_units(glosses))
        self._right = [
            _Unit(at, form) for at, word in enumerate(words) for form in word_forms(word) or [word]
        ]
        self._free_left = set(range(len(self._left)))
        self._free_right = set(range(len(self._right)))
        self._lexical = {unit.owner for unit in self._left if not unit.is_label}
        self._reached: dict[int, set[int]] = {}
        for gloss, word in fixed:
            lefts = [g for g, unit in enumerate(self._left) if unit.owner == gloss]
            rights = [w for w, unit in enumerate(self._right) if unit.owner == word]
            for g, w in product(lefts, rights):
                self._link(g, w)

    def by_rule(self, is_english: bool) -> None:
        self._by_keys(lambda form: (form,), with_labels=True)
        if is_english:
            self._by_keys(lemmas)
        self._by_keys(lambda form: (stem(form),))
        self._by_corrections(is_label=False)
        self._by_test(lambda g, w: not g.is_label and _are_alike(g.form, w.form))
        self._by_test(self._is_initial)
        if is_english:
            self._by_labels()
        self._by_corrections(is_label=True)
        self._by_repetition()

    def by_guess(self, is_english: bool) -> None:
        """Only between glosses and words that no rule has linked."""
        self._least = -1
        scored = [
            (-strength, g, w)
            for g in self._unlinked()
            if not self._left[g].is_label or self._left[g].owner not in self._lexical
            if (known := self._affinities.get(stem(self._left[g].form)))
            for w in self._free_right
            if (strength := known.get(stem(self._right[w].form), 0)) > 0
            if not self._left[g].is_label or self._can_translate_label(g, w)
        ]
        for _, g, w in sorted(scored):
            if g in self._free_left and w in self._free_right:
                self._link(g, w)
        if is_english:
            self._by_elimination()

    def _affinity(self, g: int, w: int) -> float:
        """Rejecting one “dog” for another says nothing against the word."""
        gloss = stem(self._left[g].form)
        known = self._affinities.get(gloss)
        return known.get(word, 0) if known and (word := stem(self._right[w].form)) != gloss else 0

    def _by_corrections(self, is_label: bool) -> None:
        lefts = [g for g in self._free_left if stem(self._left[g].form) in self._affinities]
        self._choose(
            {
                (g, w)
                for g, w in product(lefts, self._free_right)
                if self._left[g].is_label == is_label and self._affinity(g, w) > 1
                if not (is_label and self._right[w].form in CLOSED)
                or self._can_translate_label(g, w)
            }
        )

    def _can_translate_label(self, g: int, w: int) -> bool:
        """Only a function word can, and a preposition only beside the label's own word."""
        form, word = self._right[w].form, self._right[w].owner
        source = self._word_of(g)
        if CLOSED.get(form) != "ADP" and form not in ("to", "'s"):
            return form in CLOSED
        near = (word - 1,) if form == "'s" else range(word + 1, word + 4)
        return source not in self._reached or not self._reached[source].isdisjoint(near)

    def _unlinked(self) -> list[int]:
        linked = {gloss for gloss, _ in self.links}
        return [g for g in sorted(self._free_left) if self._left[g].owner not in linked]

    def _link(self, g: int, w: int) -> None:
        gloss, word = self._left[g].owner, self._right[w].owner
        self.links.add((gloss, word))
        self._reached.setdefault(self._glosses[gloss].word, set()).add(word)
        self._free_left.discard(g)
        self._free_right.discard(w)

    def _by_keys(self, keys: Callable[[str], Iterable[str]], with_labels: bool = False) -> None:
        index: dict[str, list[int]] = {}
        for w in self._free_right:
            for key in keys(self._right[w].form):
                index.setdefault(key, []).append(w)
        found = set()
        for g in self._free_left:
            _, form, is_label = self._left[g]
            # A word in capitals may be stressed, but the label A is no article.
            is_word = not (is_label and labels.is_surely_label(form))
            if is_word or (with_labels and (len(form) > 1 or not form.isalpha())):
                found |= {(g, w) for key in keys(form) for w in index.get(key, ())}
        self._choose(found)

    def _is_initial(self, gloss: _Unit, word: _Unit) -> bool:
        """Names are often glossed by their first letter."""
        if len(gloss.form) != 1 or word.form in CLOSED:
            return False
        text = self._glosses[gloss.owner].text
        is_first = text[:1] == gloss.form.upper() == self._words[word.owner][:1]
        return is_first and bool(_INITIAL.match(text))

    def _by_repetition(self) -> None:
        """A word that the source repeats may be translated once."""
        for g in self._unlinked():
            _, form, is_label = self._left[g]
            if not is_label and CLOSED.get(form) in (None, "PRON"):
                same = [w for w, unit in enumerate(self._right) if stem(unit.form) == stem(form)]
                if same:
                    self._link(g, max(same, key=lambda w: self._support(g, w)))

    def _by_test(self, fits: Callable[[_Unit, _Unit], bool]) -> None:
        pairs = ((g, w) for g in self._free_left for w in self._free_right)
        self._choose({(g, w) for g, w in pairs if fits(self._left[g], self._right[w])})

    def _by_candidates(
        self, candidates: Mapping[int, Iterable[str]], if_near: bool = False
    ) -> None:
        """Link pieces to the function words that each could stand for."""
        wanted = {g: set(forms) for g, forms in candidates.items() if forms}
        pairs = ((g, w) for g in wanted for w in self._free_right)
        fitting = ((g, w) for g, w in pairs if self._right[w].form in wanted[g])
        self._choose({pair for pair in fitting if not if_near or self._can_translate_label(*pair)})

    def _by_labels(self) -> None:
        def free(is_label: bool) -> list[tuple[int, _Unit]]:
            return [(g, u) for g in self._free_left if (u := self._left[g]).is_label == is_label]

        lexical = self._lexical
        stems = {self._glosses[owner].word for owner in lexical}
        self._by_candidates(
            {g: [w for group in _GROUPS if u.form in group for w in group] for g, u in free(False)}
        )
        # A pronoun that is a word comes before agreement on a verb, and the right case first.
        for is_bound, in_case in product((False, True), (True, False)):
            persons = [g for g, unit in free(True) if labels.is_person(unit.form)]
            here = [g for g in persons if (self._word_of(g) in stems) == is_bound]
            self._by_candidates({g: self._pronouns(g, in_case) for g in here})
        self._by_candidates({g: labels.WORDS.get(unit.form, ()) for g, unit in free(True)})
        own = [(g, unit) for g, unit in free(True) if unit.owner not in lexical]
        linked = {gloss for gloss, _ in self.links}
        articles = {u.owner for _, u in own if u.form in ("det", "art", "def", "dem")}
        self._by_candidates(
            {
                g: labels.OWN_WORDS.get(unit.form, ())
                for g, unit in own
                if unit.owner not in linked
                and not (unit.owner in articles and unit.form in labels.CASES)
            },
            if_near=True,
        )

    def _word_of(self, g: int) -> int:
        return self._glosses[self._left[g].owner].word

    def _pronouns(self, g: int, in_case: bool) -> Sequence[str]:
        owner = self._left[g].owner
        text, word = self._glosses[owner]
        # The number may be the next gloss, where “1” and “PL” float on one suffix.
        for after in self._glosses[owner + 1 : owner + 2]:
            text += f".{after.text}" * (after.word == word and text.isdigit())
        earlier = sum(labels.is_person(u.form) for u in self._left[:g] if u.owner == owner)
        found = [form for forms in labels.pronouns(text)[earlier : earlier + 1] for form in forms]
        if not in_case:
            return found
        beside = [unit.form for unit in self._left[g + 1 : g + 3] if unit.owner == owner]
        return [form for label in beside for form in labels.FORMS.get(label, ()) if form in found]

    def _choose(self, candidates: set[Pair]) -> None:
        """Link each end once: lone candidates first, then by neighbours, and the rest in order."""
        candidates = {pair for pair in candidates if self._affinity(*pair) > self._least}
        while candidates:
            lefts, rights = (Counter(ends) for ends in zip(*candidates, strict=True))
            chosen = [(g, w) for g, w in candidates if lefts[g] == rights[w] == 1]
            chosen = chosen or [min(candidates)] * (len(candidates) > _MOST_WEIGHED)
            for g, w in chosen or [min(candidates, key=lambda p: (-self._support(*p), p))]:
                self._link(g, w)
            candidates = {
                (g, w) for g, w in candidates if g in self._free_left and w in self._free_right
            }

    def _support(self, g: int, w: int) -> float:
        """How well a link would sit beside those made. An article goes with what follows it."""
        source, word = self._word_of(g), self._right[w].owner
        near = ((0, 1, 3), (0, -1, 2), (0, 2, 2), (1, 1, 2), (-1, 1, 1.2), (-1, -1, 1), (1, 2, 1))
        near_enough = (*near, (2, 2, 0.5), (2, 1, 0.5), (-1, 2, 0.5))
        return sum(
            weight
            for there, here, weight in near_enough
            if word + here in self._reached.get(source + there, ())
        )

    def _by_elimination(self) -> None:
        """Where as many words of a kind are left on each side, they translate each other."""
        for kind in ("name", "open", "ADV", "NUM", "ADP"):
            lefts = {
                unit.owner: g
                for g in reversed(self._unlinked())
                if not (unit := self._left[g]).is_label
                and _is_of_kind(kind, unit.form, self._glosses[unit.owner].text)
            }
            linked = {word for _, word in self.links}
            rights = {
                unit.owner: w
                for w, unit in enumerate(self._right)
                if unit.owner not in linked
                and _is_of_kind(kind, unit.form, self._words[unit.owner])
            }
            pairs = {(g, w) for g in lefts.values() for w in rights.values()}
            if self.links and len(lefts) == len(rights) <= 2 and kind != "ADP":
                self._choose(pairs)
            elif len(lefts) == 1 and len(rights) <= 2:
                self._choose({pair for pair in pairs if self._support(*pair) >= 1})


def _is_of_kind(kind: str, form: str, text: str) -> bool:
    if form in CLOSED or not form.isalpha():
        return CLOSED.get(form) == kind
    return kind == ("name" if text[:1].isupper() else "open")
