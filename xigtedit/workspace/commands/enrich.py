"""The command that runs steps of enrichment."""

from functools import partial

from xigtedit.editing.apply import guard
from xigtedit.enrich.steps import NAMES, STEPS, Setting, StepName, steps_named
from xigtedit.errors import Refusal
from xigtedit.model.igt import Igt
from xigtedit.model.network import Network
from xigtedit.workspace.commands.sweep import Revised, Reviser, Sweep
from xigtedit.workspace.document import Document
from xigtedit.workspace.workers import Workers


class Enrich(Sweep, tag="enrich", frozen=True):
    title = "Enrich"

    steps: tuple[str, ...] = NAMES
    afresh: bool = False

    def reviser(self, document: Document, workers: Workers) -> Reviser:
        return partial(_enrich, steps_named(self.steps), Setting(self.afresh))

    def summary(self, igts: str, done: int) -> str:
        return f"Enriched {igts}." if done else "There was nothing to add."


def _enrich(steps: tuple[StepName, ...], setting: Setting, before: Igt) -> Revised:
    """A step that cannot be done is reported, and the others still are."""
    igt, left = before, []
    for step in steps:
        try:
            igt = STEPS[step](igt, setting)
        except Refusal as refusal:
            left.append(str(refusal))
    if igt != before:
        guard(Network(before), Network(igt))
    return Revised(igt, igt != before, left)
