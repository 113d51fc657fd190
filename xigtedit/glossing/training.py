"""Train the rankers of each language."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from xigtedit.glossing.choose_glosses import teach_glosses
from xigtedit.glossing.choose_morphemes import teach_divisions
from xigtedit.glossing.lexicon import Lexicon
from xigtedit.glossing.observation import Observation, Word
from xigtedit.glossing.ranking import Lessons, Ranker
from xigtedit.glossing.translation import Translation

# With fewer sentences the priors do as well. More words than this only cost time.
_FEWEST_SENTENCES = 10
_MOST_WORDS = 60_000

Teach = Callable[[Lexicon, Sequence[Word], Translation, Lessons], None]


class Rankers(NamedTuple):
    divisions: Ranker = Ranker()
    glosses: Ranker = Ranker()


class Model(NamedTuple):
    """Each kind of ranker, by language."""

    divisions: dict[str, Ranker] = {}
    glosses: dict[str, Ranker] = {}

    def rankers(self, language: str) -> Rankers:
        return Rankers(*(kind.get(language) or kind.get("") or Ranker() for kind in self))


def train(observations: list[Observation]) -> Model:
    return Model(*(trainer(observations) for trainer in TRAINERS))


def _by_language(teach: Teach, observations: list[Observation]) -> dict[str, Ranker]:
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
            languages[language] = _ranker(teach, lexicon, group)
        for observation in group if language else ():
            lexicon.add(observation, -1)
    return languages


TRAINERS = partial(_by_language, teach_divisions), partial(_by_language, teach_glosses)
"""They make the parts of a `Model`, and can run side by side."""


def _ranker(teach: Teach, lexicon: Lexicon, observations: list[Observation]) -> Ranker:
    lessons, words = Lessons(), 0
    # A fixed stride mixes the texts of a corpus, and does so in the same way every time.
    for at in sorted(range(len(observations)), key=lambda at: at * 0.6180339887 % 1):
        sentence = observations[at]
        # Each sentence is judged by the counts of the others, as a new one will be.
        lexicon.add(sentence, -1)
        teach(lexicon, sentence.words, Translation(sentence.translation), lessons)
        lexicon.add(sentence)
        if (words := words + len(sentence.words)) > _MOST_WORDS:
            break
    return lessons.ranker()
