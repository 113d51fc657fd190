"""The command that applies one kind of fix wherever it is offered."""

from functools import partial

from xigtedit.checks.run import problems_in
from xigtedit.editing.apply import apply
from xigtedit.editing.commands import IGT_COMMANDS
from xigtedit.editing.commands.base import from_json
from xigtedit.errors import Question, Refusal
from xigtedit.model.igt import Igt, Metadata
from xigtedit.model.network import Network
from xigtedit.workspace.commands.base import metadata_for
from xigtedit.workspace.commands.sweep import Revised, Reviser, Sweep
from xigtedit.workspace.commands.tally import counted
from xigtedit.workspace.document import Document
from xigtedit.workspace.workers import Workers


class Repair(Sweep, tag="repair", frozen=True):
    title = "Repair"

    fix: str

    def reviser(self, document: Document, workers: Workers) -> Reviser:
        return partial(_repair, self.fix, metadata_for(document, self))

    def summary(self, igts: str, done: int) -> str:
        return f"Mended {counted(done, 'place')} in {igts}."


def _repair(kind: str, corpus: Metadata, igt: Igt) -> Revised:
    fixes = [p.fix for p in problems_in(Network(igt)) if p.fix and p.fix.kind == kind]
    left = []
    for fix in fixes:
        try:
            igt = apply(igt, from_json({**fix.command, "igt": igt.key}, IGT_COMMANDS), corpus).igt
        except (Question, Refusal) as error:
            left.append("a decision is needed" if isinstance(error, Question) else str(error))
    return Revised(igt, len(fixes) - len(left), left)
