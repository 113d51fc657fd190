"""Label arcs as the corrected sentences do."""

from collections import Counter
from collections.abc import Mapping, Sequence

from xigtedit.enrich.corrections.arc_features import distance
from xigtedit.enrich.corrections.classifier import ENOUGH, Case, Classifier, Example
from xigtedit.enrich.corrections.lessons import Lesson
from xigtedit.enrich.corrections.sentence import Sentence
from xigtedit.enrich.trees.arcs import NONE, ROOT


class Labeller:
    """Where the corrected arcs have no labels, it gives those of the rules."""

    def __init__(self, lessons: Sequence[tuple[Lesson, Sequence[str]]]) -> None:
        """Each lesson comes with a class for every word."""
        self._classifier = Classifier([_examples(*lesson) for lesson in lessons])
        labels = [(x.heads[at], label) for x, _ in lessons for at, label in x.relations.items()]
        whole = (x.relations for x, _ in lessons if x.covers_sentence(x.relations))
        self._is_closed = sum(map(len, whole)) >= ENOUGH
        self._of_roots = Counter(label for head, label in labels if head == ROOT)
        self._of_others = {label for head, label in labels if head != ROOT}

    def labels(self, sentence: Sentence, tags: Sequence[str], heads: Sequence[int]) -> list[str]:
        arcs = dict(enumerate(heads))
        found = self._classifier.chances(
            [_case(sentence, tags, arcs, dep) for dep in arcs], 0, self._is_closed
        )
        return list(map(self._best, heads, found))

    def _best(self, head: int, chances: Mapping[str, float]) -> str:
        if head == ROOT:
            return max(self._of_roots, key=lambda label: chances.get(label, 0), default="root")
        fit = (name for name in chances if name in self._of_others or name not in self._of_roots)
        return max(fit, key=chances.__getitem__, default="") or "dep"


def _examples(lesson: Lesson, tags: Sequence[str]) -> list[Example]:
    is_picked = not lesson.covers_sentence(lesson.relations)
    return [
        Example(_case(lesson.sentence, tags, lesson.heads, dep), label, is_picked)
        for dep, label in lesson.relations.items()
    ]


def _case(sentence: Sentence, tags: Sequence[str], heads: Mapping[int, int], dep: int) -> Case:
    language, words = sentence
    word, head, tag = words[dep], heads[dep], tags[dep]
    above, side = "root" if head == ROOT else tags[head], language + "<>"[head > dep]
    pair, gloss = f"{tag} {side} {above}", word.gloss or word.plain
    below = [other for other in heads if heads[other] == dep]
    sisters = [other for other in heads if heads[other] == head and other != dep]
    context = [
        f"class {tag}",
        f"head {above}",
        f"classes {tag} {above}",
        f"{pair} {distance(abs(head - dep))}",
        f"{tag} rules {word.relation} {head == word.head}",
        f"{side} rules {word.relation}",
        f"form {language} {word.plain}",
        f"end {language} {word.plain[-2:]} {tag}",
        f"stem {word.stem}",
        *(f"label {label} {tag}" for label in word.labels),
        *(f"over {tag} {tags[other]}" for other in below),
        *(f"over gloss {words[other].gloss}" for other in below),
        *(f"{pair} beside {tags[other]} {other > dep}" for other in sisters),
    ]
    if head != ROOT:
        context += [f"under {words[head].stem} {tag}", f"{pair} {heads.get(head, NONE) == ROOT}"]
        context += [f"under label {label} {tag}" for label in words[head].labels]
    names = [
        f"gloss {gloss} {above}",
        f"word {word.plain} {side} {above}",
        f"pair {pair} {word.labels[-1:]}",
    ]
    # The rules' label holds only for the head that it was guessed with.
    return Case(word.relation if head == word.head else "", names, context)
