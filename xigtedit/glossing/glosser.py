"""The glosser: it learns IGT by IGT, and suggests analyses for one IGT at a time."""

from xigtedit.glossing.by_language import DataByLanguage
from xigtedit.glossing.observation import Observation, read
from xigtedit.glossing.shortlist import shortlist
from xigtedit.glossing.suggestions import Suggestions
from xigtedit.glossing.training import Model
from xigtedit.model.glossed_words import GlossedWords
from xigtedit.model.languages import Language
from xigtedit.model.network import Network


class Glosser:
    """What was learnt supplies the candidates. The model only ranks them, so it may be stale."""

    def __init__(self) -> None:
        self.model = Model()
        self._data = DataByLanguage()

    def learn(self, key: str, observation: Observation | None, file: str = "") -> None:
        """Replace what is known under a key. None forgets it."""
        self._data.put(key, observation, file)

    def observations(self) -> list[Observation]:
        return list(self._data.observations.values())

    def suggest(
        self, network: Network, default: Language | None = None, file: str = ""
    ) -> Suggestions:
        """`default` is the language that the IGT's corpus names."""
        rows = GlossedWords(network)
        sentence = read(network, rows, default)
        rankers = self.model.rankers(sentence.language)
        return shortlist(network, rows, sentence, self._data.data(sentence.language, file), rankers)
