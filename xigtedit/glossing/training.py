"""Train the rankers of each language."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from xigtedit.glossing.choose_glosses import add_gloss_examples
from xigtedit.glossing.choose_morphemes import add_segmentation_examples
from xigtedit.glossing.lexicon import Lexicon
from xigtedit.glossing.observation import Observation, Word
from xigtedit.glossing.translation import Translation
from xigtedit.learning.ranking import Ranker, TrainingSet, mixed

# With fewer sentences the priors do as well. More words than this only cost time.
_FEWEST_SENTENCES = 10
_MOST_WORDS = 60_000

AddExamples = Callable[[Lexicon, Sequence[Word], Translation, TrainingSet], None]


class Rankers(NamedTuple):
    segmentations: Ranker = Ranker()
    glosses: Ranker = Ranker()


class Model(NamedTuple):
    """Each kind of ranker, by language."""

    segmentations: dict[str, Ranker] = {}
    glosses: dict[str, Ranker] = {}

    def rankers(self, language: str) -> Rankers:
        return Rankers(*(kind.get(language) or kind.get("") or Ranker() for kind in self))


def train(observations: list[Observation]) -> Model:
    return Model(*(trainer(observations) for trainer in TRAINERS))


def _by_language(add_examples: AddExamples, observations: list[Observation]) -> dict[str, Ranker]:
    groups: dict[str, list[Observation]] = {}
    for observation in observations:
        groups.setdefault(observation.language, []).append(observation)
    if len(groups.keys() - {""}) <= 1:
        groups = {"": observations}
    lexicon, languages = Lexicon(), {}
    for language in sorted(groups):
        if len(group := groups[language]) < _FEWEST_SENTENCES and language:
            continue
        for observation in group:
            lexicon.add(observation)
        if len(group) >= _FEWEST_SENTENCES:
            languages[language] = _ranker(add_examples, lexicon, group)
        for observation in group if language else ():
            lexicon.add(observation, -1)
    return languages


TRAINERS = (
    partial(_by_language, add_segmentation_examples),
    partial(_by_language, add_gloss_examples),
)
"""They make the parts of a `Model`, and can run side by side."""


def _ranker(add_examples: AddExamples, lexicon: Lexicon, observations: list[Observation]) -> Ranker:
    examples, words = TrainingSet(), 0
    for sentence in mixed(observations):
        # Each sentence is judged by the counts of the others, as a new one will be.
        lexicon.add(sentence, -1)
        add_examples(lexicon, sentence.words, Translation(sentence.translation), examples)
        lexicon.add(sentence)
        if (words := words + len(sentence.words)) > _MOST_WORDS:
            break
    return examples.ranker()
