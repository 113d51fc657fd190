"""The command that runs steps of enrichment."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from xigtedit.editing.apply import guard
from xigtedit.enrich.steps import GUESSING, NAMES, Setting, enriched, steps_after_edit, steps_named
from xigtedit.errors import Refusal
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.write import write_igt
from xigtedit.model.igt import Igt
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.model.network import Network
from xigtedit.model.sentence_evidence import spread
from xigtedit.workspace.commands.sweep import Revised, Reviser, Sweep
from xigtedit.workspace.corrected import teachers
from xigtedit.workspace.document import Document
from xigtedit.workspace.training import (
    SAMPLE,
    corrections_in,
    lessons_of,
    sampled_setting,
    taught_setting,
)
from xigtedit.workspace.workers import Workers

_NEIGHBOURS, _MANY = 100, 200
_MARK_OF_STEP = re.compile(r"""(?:method|suggested)=["'](?:align|pos|parse|project)\b""")


class Enrich(Sweep, tag="enrich", frozen=True):
    title = "Enrich"
    may_gloss = False
    is_repeatable = True

    steps: tuple[str, ...] = NAMES
    afresh: bool = False

    def going_by(self, learnt: Callable[[], Setting]) -> "Enrich":
        """The same command, which for a few IGTs takes what was learnt before, and does not train.
        JSON has no way to say this."""
        return _Trained(self.steps, self.afresh, learnt, igt=self.igt, igts=self.igts)

    def is_slow(self, count: int) -> bool:
        return count > _MANY or not {"parse", "project"}.isdisjoint(steps_named(self.steps))

    def reviser(self, document: Document, workers: Workers) -> Reviser:
        steps = steps_named(self.steps)
        setting = self.trained(document, workers)
        return partial(_enrich, setting._replace(afresh=self.afresh, steps=steps))

    def trained(self, document: Document, workers: Workers) -> Setting:
        """A few IGTs learn from their neighbours, sooner than another process could start, and
        from the corrections in a part of a large file."""
        sample, corrected = self.keys(document), document.order
        if len(sample) <= _NEIGHBOURS:
            workers = workers if self.is_slow(len(sample)) else Workers(processes=0)
            middle = document.position(sample[0]) if sample else 0
            start = max(0, min(middle - _NEIGHBOURS // 2, len(document.order) - _NEIGHBOURS))
            near = document.order[start : start + _NEIGHBOURS]
            sample = list(dict.fromkeys([*sample, *near]))[:_NEIGHBOURS]
            corrected = list(dict.fromkeys([*spread(corrected, SAMPLE), *sample]))
        setting = sampled_setting(document, sample, workers, steps_named(self.steps))
        if GUESSING.isdisjoint(setting.steps):
            return setting
        keys = teachers(corrections_in(document, corrected, workers).items())
        lessons = [lesson for _, lesson in lessons_of(document, keys, setting, workers) if lesson]
        return taught_setting(setting, lessons, workers)

    def summary(self, igts: str, done: int) -> str:
        return f"Enriched {igts}." if done else "There was nothing to add."

    def partial_summary(self, igts: str, done: int) -> str:
        return f"What could be done changed {igts}."


class _Trained(Enrich, frozen=True):
    learnt: Callable[[], Setting] = Setting

    def trained(self, document: Document, workers: Workers) -> Setting:
        is_few = len(self.keys(document)) <= _NEIGHBOURS
        is_guessing = not GUESSING.isdisjoint(steps_named(self.steps))
        return self.learnt() if is_few and is_guessing else Enrich.trained(self, document, workers)


def _enrich(setting: Setting, before: Igt) -> Revised:
    igt, left = enriched(before, setting)
    if igt != before:
        guard(Network(before), Network(igt))
    return Revised(igt, igt != before, left)


class Edited(NamedTuple):
    """An IGT's source, and that before the edit if its suggestions were up to date then."""

    key: str
    before: str | None
    after: str


def may_be_enriched(source: str) -> bool:
    """Judged without parsing, since it is asked after every edit."""
    return _MARK_OF_STEP.search(source) is not None


def reworked(setting: Setting, batch: Sequence[Edited]) -> list[tuple[str, Sequence[str]]]:
    """Each source with the suggestions that its edit has reached worked out again, and why some
    could not be."""

    def rework(key: str, before: str | None, after: str) -> tuple[str, Sequence[str]]:
        with suppress(Refusal):  # ill-formed
            igt = read_igt(after, key)
            steps = steps_after_edit(read_igt(before, key) if before else Igt(key, {}), igt)
            revised = _enrich(setting._replace(steps=steps, redoes=False), igt)
            source = write_igt(after, revised.igt) if revised.done else after
            return source if len(source.encode()) <= MAX_IGT_BYTES else after, revised.left
        return after, ()

    return [rework(*edited) for edited in batch]
