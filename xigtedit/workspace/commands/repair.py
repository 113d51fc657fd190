"""The command that applies one kind of fix wherever it is offered."""

from contextlib import suppress
from functools import reduce
from operator import or_
from typing import Any

import msgspec

from xigtedit.checks.run import problems_in
from xigtedit.editing.apply import apply
from xigtedit.editing.commands import COMMANDS
from xigtedit.editing.report import Report
from xigtedit.errors import Question, Refusal
from xigtedit.model.igt import Igt
from xigtedit.model.network import Network
from xigtedit.workspace.commands.base import FileCommand, Outcome, rewritten
from xigtedit.workspace.document import Document, Unreadable

_ANY_COMMAND: Any = reduce(or_, COMMANDS)


class Repair(FileCommand, tag="repair", frozen=True):
    """Apply every fix of one kind, in one IGT or, with `igt` null, in the whole file."""

    title = "Repair"

    fix: str
    igt: str | None = None

    def work_out(self, document: Document) -> Outcome:
        changes, mended, left = [], 0, 0
        if self.igt is not None:
            document.igt(self.igt)
        for key in document.order if self.igt is None else [self.igt]:
            with suppress(Unreadable):
                igt = document.igt(key)
                repaired, done, failed = repair(igt, self.fix)
                changes += rewritten(document, igt, repaired)
                mended, left = mended + done, left + failed
        summary = f"Mended {mended:,} place{'s' * (mended != 1)} in {len(changes):,} IGT"
        summary += "s" * (len(changes) != 1) + (f"; {left:,} need a decision." if left else ".")
        return Outcome(changes, Report(summary), self.igt)


def repair(igt: Igt, kind: str) -> tuple[Igt, int, int]:
    """The IGT after its fixes of one kind, with how many went through and how many did not."""
    fixes = [p.fix for p in problems_in(Network(igt)) if p.fix and p.fix.kind == kind]
    done = 0
    for fix in fixes:
        with suppress(Question, Refusal):
            igt = apply(igt, msgspec.convert({**fix.command, "igt": igt.key}, _ANY_COMMAND)).igt
            done += 1
    return igt, done, len(fixes) - done
