"""Train the rankers of each language."""

from typing import NamedTuple

from xigtedit.enrich.glossing.dividing import teach_divisions
from xigtedit.enrich.glossing.labelling import teach_glosses
from xigtedit.enrich.glossing.lexicon import Lexicon
from xigtedit.enrich.glossing.observation import Observation
from xigtedit.enrich.glossing.ranking import Lessons, Ranker
from xigtedit.enrich.glossing.translation import Translation

# With fewer sentences the priors do as well. More words than this only cost time.
_FEWEST_SENTENCES = 10
_MOST_WORDS = 60_000


class Rankers(NamedTuple):
    divisions: Ranker = Ranker()
    glosses: Ranker = Ranker()


class Model(NamedTuple):
    languages: dict[str, Rankers]

    def rankers(self, language: str) -> Rankers:
        return self.languages.get(language) or self.languages.get("") or Rankers()


def train(observations: list[Observation]) -> Model:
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
            languages[language] = _rankers(lexicon, group)
        for observation in group if language else ():
            lexicon.add(observation, -1)
    return Model(languages)


def _rankers(lexicon: Lexicon, observations: list[Observation]) -> Rankers:
    divisions, glosses, words = Lessons(), Lessons(), 0
    # A fixed stride mixes the texts of a corpus, and does so in the same way every time.
    for at in sorted(range(len(observations)), key=lambda at: at * 0.6180339887 % 1):
        sentence = observations[at]
        translation = Translation(sentence.translation)
        # Each sentence is judged by the counts of the others, as a new one will be.
        lexicon.add(sentence, -1)
        teach_divisions(lexicon, sentence.words, translation, divisions)
        teach_glosses(lexicon, sentence.words, translation, glosses)
        lexicon.add(sentence)
        if (words := words + len(sentence.words)) > _MOST_WORDS:
            break
    return Rankers(divisions.ranker(), glosses.ranker())
