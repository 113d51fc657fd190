"""Keep languages apart. An IGT that names no language goes with all of them."""

from xigtedit.enrich.glossing.citations import Citations
from xigtedit.enrich.glossing.lexicon import Lexicon
from xigtedit.enrich.glossing.observation import Observation

_MOST_POOLS = 4


class Pool:
    """All that the IGTs of one language can draw on."""

    def __init__(self) -> None:
        self.lexicon, self.citations = Lexicon(), Citations()

    def add(self, key: str, observation: Observation, step: int) -> None:
        self.lexicon.add(observation, step)
        self.citations.add(key, observation, step)


class Pools:
    """Most files have one language, and one pool. Others get theirs when they are asked for."""

    def __init__(self) -> None:
        self.observations: dict[str, Observation] = {}
        self._keys: dict[str, dict[str, None]] = {}
        self._all = Pool()
        self._recent: dict[str, Pool] = {}

    def put(self, key: str, observation: Observation | None) -> None:
        if (old := self.observations.get(key)) == observation:
            return
        if old:
            self._count(key, old, -1)
            del self.observations[key], self._keys[old.language][key]
            if not self._keys[old.language]:
                del self._keys[old.language]
        if observation:
            self._count(key, observation, 1)
            self.observations[key] = observation
            self._keys.setdefault(observation.language, {})[key] = None

    def _count(self, key: str, observation: Observation, step: int) -> None:
        self._all.add(key, observation, step)
        for language, pool in self._recent.items():
            if observation.language in ("", language):
                pool.add(key, observation, step)

    def pool(self, language: str) -> Pool:
        if not language or self._keys.keys() <= {"", language}:
            return self._all
        if not (pool := self._recent.pop(language, None)):
            if len(self._recent) < _MOST_POOLS:
                self._pour("", pool := Pool(), 1)
            else:  # the unnamed IGTs may be many, and are in the oldest pool already
                oldest = next(iter(self._recent))
                self._pour(oldest, pool := self._recent.pop(oldest), -1)
            self._pour(language, pool, 1)
        self._recent[language] = pool
        return pool

    def _pour(self, language: str, pool: Pool, step: int) -> None:
        for key in self._keys.get(language, ()):
            pool.add(key, self.observations[key], step)
