"""Give word classes as the corrected sentences have them."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from xigtedit.enrich.corrections.classifier import ENOUGH, Case, Classifier, Example, caution
from xigtedit.enrich.corrections.lessons import Lesson
from xigtedit.enrich.corrections.sentence import Sentence
from xigtedit.enrich.corrections.tag_set import TagSet
from xigtedit.model.tokens import has_letter

# More would keep a word from the class that it has been seen to have.
_MOST_CAUTION = 1.5
_FOREIGN = 2.0
_KINDS = (("[A-Z]+", "A"), ("[a-z_]+", "a"), (r"\d+", "9"))


class Tagger:
    def __init__(self, lessons: Sequence[Lesson], tag_set: TagSet) -> None:
        self._tag_set = tag_set
        forms = (x.sentence.words[at].form for x in lessons for at in x.classes)
        self._knows_marks = not all(map(has_letter, forms))
        self._classifier = Classifier(list(map(self._examples, lessons)))
        self._sizes = Counter(
            x.sentence.language for x in lessons if x.covers_sentence(x.classes) for _ in x.classes
        )

    def _examples(self, lesson: Lesson) -> list[Example]:
        is_picked = not lesson.covers_sentence(lesson.classes)
        beside = self._guesses(lesson.sentence, lesson.classes)
        return [
            Example(self._case(lesson.sentence, at, beside), lesson.classes.get(at, ""), is_picked)
            for at in (range(len(beside)) if is_picked else lesson.classes)
        ]

    def _guesses(self, sentence: Sentence, given: Mapping[int, str]) -> list[str]:
        own = (self._tag_set.own(word.word_class) for word in sentence.words)
        return [given.get(at, tag) for at, tag in enumerate(own)]

    def tags(self, sentence: Sentence, given: Mapping[int, str]) -> list[str]:
        """The classes that are `given` stay, and are what their neighbours are judged beside."""
        tags = self._guesses(sentence, given)
        free = [
            at
            for at, word in enumerate(sentence.words)
            if at not in given and (self._knows_marks or has_letter(word.form))
        ]
        size, total = self._sizes[sentence.language], self._sizes.total()
        # What other languages of the file have taught is less sure.
        margin = (
            min(caution(size), _MOST_CAUTION) * (1 + _FOREIGN * (1 - size / total)) if total else 0
        )
        # The second time, the neighbours have their learnt classes.
        for _ in range(2):
            found = self._classifier.chances(
                [self._case(sentence, at, tags) for at in free], margin, size >= ENOUGH
            )
            for at, chances in zip(free, found, strict=True):
                tags[at] = max(chances, key=chances.__getitem__)
        return tags

    def _case(self, sentence: Sentence, at: int, tags: Sequence[str]) -> Case:
        language, words = sentence
        word = words[at]
        guess, plain, has_stem = word.word_class, word.plain, bool(word.stem)
        gloss = word.gloss or f"{language} {plain}"
        names = [
            f"word {language} {plain} {gloss}",
            f"form {language} {word.form.lower()}",
            f"gloss {gloss}",
            f"stem {word.stem or gloss}",
        ]
        context = [
            f"rules {guess} {has_stem} {bool(word.labels)}",
            f"linked {guess} {bool(word.linked)}",
            *(f"linked to {tag}" for tag in word.linked),
            f"plain {language} {plain}",
            *(f"start {language} {plain[:size]}" for size in (2, 3)),
            *(f"end {language} {size} {plain[-size:]}" for size in (1, 2, 3)),
            f"length {min(len(plain), 6)}",
            f"capital {word.form[:1].isupper()} {at == 0}",
            f"place {language} {at == 0} {at == len(words) - 1}",
            f"shape {_shape(word.gloss)}",
            f"labels {word.labels} {has_stem}",
            f"first label {word.labels[:1]} {has_stem}",
            f"last label {word.labels[-1:]} {has_stem}",
            *(f"label {label} {has_stem}" for label in word.labels),
            *(f"piece {piece}" for piece in word.stem.split(".")),
            *(f"stem's end {size} {word.stem[-size:]}" for size in (2, 3)),
        ]
        for other in (at - 1, at + 1):
            side, is_there = f"{language} {other - at}", 0 <= other < len(words)
            tag = tags[other] if is_there else "|"
            context += [f"{side} {tag}", f"{side} {tag} {guess}", f"{side} {tag} gloss {gloss}"]
            if is_there:
                context += [f"{side} is {words[other].gloss}", f"{side} {words[other].labels[-1:]}"]
        return Case(self._tag_set.own(guess), names, context)


def _shape(gloss: str) -> str:
    """“go-3SG” is “a-9A”."""
    for pattern, sign in _KINDS:
        gloss = re.sub(pattern, sign, gloss)
    return gloss[:5]
