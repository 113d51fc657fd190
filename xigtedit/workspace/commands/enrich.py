"""The command that runs steps of enrichment."""

from collections.abc import Sequence
from functools import partial

from xigtedit.editing.apply import guard
from xigtedit.enrich.align.affinities import learn
from xigtedit.enrich.align.matching import Affinities
from xigtedit.enrich.steps import NAMES, Setting, enriched, steps_named
from xigtedit.enrich.survey import learn_usage
from xigtedit.enrich.usage import UNKNOWN, Usage
from xigtedit.model.igt import Igt
from xigtedit.model.languages import language
from xigtedit.model.network import Network
from xigtedit.workspace.commands.sweep import Revised, Reviser, Sweep
from xigtedit.workspace.document import Batch, Document, networks
from xigtedit.workspace.survey import metadata_of
from xigtedit.workspace.workers import Workers

_NEIGHBOURS, _MANY, _SAMPLE = 100, 200, 2000
_BYTES_EACH = 12_000


class Enrich(Sweep, tag="enrich", frozen=True):
    title = "Enrich"

    steps: tuple[str, ...] = NAMES
    afresh: bool = False

    def is_slow(self, count: int) -> bool:
        return count > _MANY or "parse" in steps_named(self.steps)

    def reviser(self, document: Document, workers: Workers) -> Reviser:
        steps = steps_named(self.steps)
        is_guessing = not {"align", "pos", "project"}.isdisjoint(steps)
        affinities, usage = self._train(document, workers) if is_guessing else ({}, UNKNOWN)
        stated = language(metadata_of(document), "translation")
        return partial(_enrich, Setting(self.afresh, steps, stated, affinities, usage))

    def _train(self, document: Document, workers: Workers) -> tuple[Affinities, Usage]:
        """A few IGTs learn from their neighbours, sooner than another process could start."""
        keys = self.keys(document)
        if len(keys) > _NEIGHBOURS:
            return workers.call(_learn, _sample(document, keys, _SAMPLE))
        middle = document.position(keys[0]) if keys else 0
        start = max(0, min(middle - _NEIGHBOURS // 2, len(document.order) - _NEIGHBOURS))
        near = list(dict.fromkeys([*keys, *document.order[start : start + _NEIGHBOURS]]))
        batch = _sample(document, near[:_NEIGHBOURS], _NEIGHBOURS)
        return workers.call(_learn, batch) if self.is_slow(len(keys)) else _learn(batch)

    def summary(self, igts: str, done: int) -> str:
        return f"Enriched {igts}." if done else "There was nothing to add."


def _sample(document: Document, keys: Sequence[str], most: int) -> Batch:
    """At most so many IGTs, evenly spread, and fewer if they are large."""
    spread, room = keys[:: len(keys) // most + (len(keys) % most > 0) or 1], most * _BYTES_EACH
    found: Batch = []
    for at in range(0, len(spread), 20):
        for key, source in document.batch(spread[at : at + 20]):
            if (room := room - len(source)) < 0:
                return found
            found.append((key, source))
    return found


def _learn(batch: Batch) -> tuple[Affinities, Usage]:
    sample = list(networks(batch))
    return learn(sample), learn_usage(sample)


def _enrich(setting: Setting, before: Igt) -> Revised:
    igt, left = enriched(before, setting)
    if igt != before:
        guard(Network(before), Network(igt))
    return Revised(igt, igt != before, left)
