"""The one way to change an IGT: apply a command to it."""

from typing import NamedTuple

from xigtedit.editing import annotate, review, text
from xigtedit.editing.command import Command
from xigtedit.editing.draft import Draft
from xigtedit.editing.report import Report, report
from xigtedit.errors import Refusal
from xigtedit.model.faults import reference_faults
from xigtedit.model.igt import Igt
from xigtedit.model.limits import unstorable
from xigtedit.model.network import Network

COMMANDS: tuple[type[Command], ...] = (
    text.SetText,
    annotate.Annotate,
    review.Accept,
)


class Applied(NamedTuple):
    igt: Igt
    report: Report
    focus: str | None


class WouldBreak(Refusal):
    """The last line of defence: a command that ran to its end has left a reference broken."""


def apply(igt: Igt, command: Command) -> Applied:
    """The IGT after a command. A Question or a Refusal is raised instead, and changes nothing."""
    before, draft = Network(igt), Draft(igt, command.answers)
    command.run(draft)
    review.review(before, draft)
    after = Network(draft.finish())
    _guard(before, after)
    return Applied(after.igt, report(before, after, draft.edited), draft.focus)


def _guard(before: Network, after: Network) -> None:
    for key, item in after.items.items():
        if item != before.items.get(key):
            for value in (item.text or "", *item.attributes.values()):
                if cause := unstorable(value):
                    raise Refusal(f"{cause}, which the text for {key} has")
    known = {fault[:2] for fault in reference_faults(before)}
    for fault in reference_faults(after):
        if fault[:2] not in known:
            raise WouldBreak(f"that would break the {fault.attribute} of {fault.item}")
