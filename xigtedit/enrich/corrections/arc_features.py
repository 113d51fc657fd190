"""What speaks for each head that a word could have.

Whatever tells of word order names the language, so that the languages of a file share the rest.
"""

from collections.abc import Sequence

from xigtedit.enrich.corrections.sentence import Sentence
from xigtedit.enrich.trees.arcs import ROOT
from xigtedit.learning.ranking import Candidate, Choice

_ELSEWHERE = -2.0


def distance(steps: int) -> int:
    return steps if steps < 4 else 4 if steps < 7 else 7


class ArcFeatures:
    """`trust` is the head start of the head that the rules guess."""

    def __init__(self, sentence: Sentence, tags: Sequence[str], trust: float) -> None:
        self._language, self._words = sentence
        self._tags, self._trust = list(tags), trust
        # With one more at the end, the words before the first and after the last are there too.
        self._beside = [*tags, "|"]
        self._glosses = [*(word.gloss or word.plain for word in self._words), "|"]
        self._stems = [word.stem or self._glosses[at] for at, word in enumerate(self._words)]

    def choice(self, dep: int, heads: Sequence[int]) -> Choice:
        word, tag = self._words[dep], self._tags[dep]
        context = [
            "",
            f"class {tag}",
            *self._names(dep),
            f"stem {tag} {self._stems[dep]}",
            f"last label {tag} {word.labels[-1:]}",
            f"relation {tag} {word.relation}",
            f"before {self._language} {tag} {self._beside[dep + 1]}",
            f"after {self._language} {tag} {self._beside[dep - 1]}",
        ]
        return Choice(context, [self._root(dep) if h == ROOT else self._arc(dep, h) for h in heads])

    def own_choice(self, dep: int, heads: Sequence[int]) -> Choice:
        """The same with only those features that no other word has."""
        candidates = self.choice(dep, heads).candidates
        return Choice(self._names(dep), [c._replace(features=()) for c in candidates])

    def _names(self, dep: int) -> list[str]:
        return [f"gloss {self._glosses[dep]}", f"form {self._language} {self._words[dep].plain}"]

    def _root(self, dep: int) -> Candidate:
        tag, is_guess = self._tags[dep], self._words[dep].head == ROOT
        before, after, root = self._tags[:dep], self._tags[dep + 1 :], f"{self._language} root"
        earlier, later = min(before.count(tag), 2), min(after.count(tag), 2)
        features = [
            f"root guess {is_guess}",
            f"root guess {is_guess} {tag}",
            f"root among {tag} {min(len(self._tags), 4)}",
            f"{root} {tag} earlier {earlier}",
            f"{root} {tag} later {later}",
            f"{root} {tag} {earlier} {later}",
            *(f"{root} {tag} after {other}" for other in dict.fromkeys(before)),
            *(f"{root} {tag} before {other}" for other in dict.fromkeys(after)),
            f"{root} follows {self._glosses[dep - 1]}",
            f"{root} precedes {self._glosses[dep + 1]}",
        ]
        return Candidate(self._trust * is_guess, features, ["root"])

    def _arc(self, dep: int, head: int) -> Candidate:
        words, tags, beside, glosses = self._words, self._tags, self._beside, self._glosses
        word, above, own, theirs = words[dep], words[head], tags[dep], tags[head]
        side = self._language + "<>"[head > dep]
        far, pair = f"{side}{distance(abs(head - dep))}", f"{own} {side} {theirs}"
        between = tags[min(dep, head) + 1 : max(dep, head)]
        beyond, behind = (
            (tags[head + 1 :], tags[:dep]) if head > dep else (tags[:head], tags[dep + 1 :])
        )
        is_guess = word.head == head
        features = [
            *(f"guess {is_guess} {detail}" for detail in ("", own, pair, far)),
            f"guess {is_guess} linked {bool(word.linked)} {bool(above.linked)}",
            f"{pair} like the head beyond {theirs in beyond}",
            f"{pair} like the head behind {theirs in behind}",
            f"{pair} like itself between {min(between.count(own), 2)}",
            *(f"{pair} over {tag}" for tag in dict.fromkeys(between)),
            *(f"{pair} head {step} {beside[head + step]}" for step in (-1, 1)),
            *(f"{pair} gloss {step} {glosses[head + step]}" for step in (-1, 1)),
            *(
                f"{pair} {one} {beside[head + one]} {other} {beside[dep + other]}"
                for one in (-1, 1)
                for other in (-1, 1)
            ),
            f"{own} {side} gloss {glosses[head]}",
            f"{side} stem {self._stems[head]}",
            f"{own} stem {self._stems[head]}",
            f"stems {self._stems[dep]} {self._stems[head]}",
            f"{pair} last label {above.labels[-1:]}",
            f"{word.labels[-1:]} {side} {above.labels[-1:]}",
            *(f"{own} {side} label {label}" for label in above.labels),
            f"{pair} reversed {above.head == dep}",
            f"{pair} sisters {above.head == word.head}",
            f"{pair} guessed root {above.head == ROOT}",
            f"guessed root {above.head == ROOT}",
            f"grandparent {word.head >= 0 and words[word.head].head == head}",
        ]
        is_elsewhere = word.line != above.line and not is_guess
        nearest = f"{side} {theirs} {min(between.count(theirs), 2)}"
        return Candidate(
            self._trust * is_guess + _ELSEWHERE * is_elsewhere,
            features + ["another line"] * is_elsewhere,
            [side, far, theirs, f"{side} {theirs}", f"{far} at {theirs}", nearest],
        )
