"""All that corrected classes and arcs have taught, as one value that is cheap to send."""

import pickle
import zlib
from collections.abc import Callable, Mapping, Sequence, Sized
from functools import lru_cache
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from xigtedit.enrich.corrections.lessons import Lesson
from xigtedit.enrich.corrections.sentence import Sentence
from xigtedit.enrich.corrections.tag_set import TagSet

if TYPE_CHECKING:  # they need numpy, which is loaded only where a model is trained or used
    from xigtedit.enrich.corrections.parser import Parser
    from xigtedit.enrich.corrections.relations import Labeller
    from xigtedit.enrich.corrections.tagger import Tagger

_ENOUGH = 100
_MOST_WORDS = 5000


class _Parts(NamedTuple):
    tagger: "Tagger"
    parser: "Parser"
    labeller: "Labeller"


@lru_cache(maxsize=2)
def _unpacked(data: bytes) -> _Parts:
    return _Parts(*pickle.loads(zlib.decompress(data)))


class Model:
    """It goes to another process after every edit, so its weights are kept as bytes, which each
    process unpacks once."""

    def __init__(self, lessons: Sequence[Lesson]) -> None:
        from xigtedit.enrich.corrections.parser import Parser
        from xigtedit.enrich.corrections.relations import Labeller
        from xigtedit.enrich.corrections.tagger import Tagger
        from xigtedit.learning.ranking import mixed

        named = {lesson.sentence.language for lesson in lessons} - {""}
        self._only_language = named.pop() if len(named) == 1 else ""
        lessons = [x._replace(sentence=self._named(x.sentence)) for x in mixed(lessons)]
        classed = _bounded(lessons, lambda lesson: lesson.classes)
        self.tag_set = TagSet(classed)
        tagger = Tagger(classed, self.tag_set)
        parsed = _bounded(lessons, lambda lesson: lesson.heads)
        tagged = [(lesson, tagger.tags(lesson.sentence, lesson.classes)) for lesson in parsed]
        self.knows_classes = sum(len(lesson.classes) for lesson in classed) >= _ENOUGH
        self.has_arcs = bool(parsed)
        self.can_parse_alone = any(lesson.covers_sentence(lesson.heads) for lesson in parsed)
        self._packed = zlib.compress(pickle.dumps((tagger, Parser(tagged), Labeller(tagged))), 1)

    def _named(self, sentence: Sentence) -> Sentence:
        """Where the lessons name one language, IGTs that name none are taken to be in it."""
        return sentence._replace(language=sentence.language or self._only_language)

    def classes(self, sentence: Sentence, given: Mapping[int, str]) -> list[str]:
        return _unpacked(self._packed).tagger.tags(self._named(sentence), given)

    def arcs(
        self, sentence: Sentence, tags: Sequence[str], given: Mapping[int, int]
    ) -> tuple[list[int], list[str]]:
        """Each word's head and label."""
        sentence, parts = self._named(sentence), _unpacked(self._packed)
        heads = parts.parser.heads(sentence, tags, given)
        return heads, parts.labeller.labels(sentence, tags, heads)


def _bounded(lessons: Sequence[Lesson], answers: Callable[[Lesson], Sized]) -> list[Lesson]:
    """The first of those that have such answers."""
    lessons = list(filter(answers, lessons))
    sizes = accumulate((len(answers(lesson)) for lesson in lessons), initial=0)
    return [lesson for lesson, size in zip(lessons, sizes, strict=False) if size < _MOST_WORDS]
