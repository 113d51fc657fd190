"""Commands that go over many IGTs, and are one step to undo."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from xigtedit.editing.report import Report
from xigtedit.errors import Refusal
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.write import write_igt
from xigtedit.model.igt import Igt
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.model.patterns import Runaway
from xigtedit.workspace.commands.base import FileCommand, Outcome
from xigtedit.workspace.document import Batch, Change, Document
from xigtedit.workspace.workers import Workers


class Revised(NamedTuple):
    """An IGT after a sweep, how many places were changed, and why others were not."""

    igt: Igt
    done: int
    left: Sequence[str] = ()


Reviser = Callable[[Igt], Revised]


class Swept(NamedTuple):
    changes: list[Change]
    done: int
    left: list[tuple[str, str]]


class Sweep(FileCommand, frozen=True, kw_only=True):
    """It applies to `igt`, or to `igts`, or with neither to the whole file."""

    igt: str | None = None
    igts: tuple[str, ...] | None = None

    def is_slow(self, count: int) -> bool:
        """Whether the work is so heavy that even this many IGTs are worth other processes."""
        return False

    def reviser(self, document: Document, workers: Workers) -> Reviser:
        """What is done to each IGT. It is sent to other processes, so it must pickle."""
        raise NotImplementedError

    def summary(self, igts: str, done: int) -> str:
        raise NotImplementedError

    def keys(self, document: Document) -> list[str]:
        if self.igt is not None:
            document.igt(self.igt)
            return [self.igt]
        for key in self.igts or ():
            document.igt_source(key)
        return list(document.order if self.igts is None else dict.fromkeys(self.igts))

    def batches(
        self, document: Document, keys: Sequence[str], workers: Workers
    ) -> Iterator[tuple[Batch, Swept]]:
        return workers.map(
            partial(_sweep, self.reviser(document, workers)),
            document,
            keys,
            0 if self.is_slow(len(keys)) else None,
        )

    def outcome(self, parts: Sequence[Swept]) -> Outcome:
        changes = [change for part in parts for change in part.changes]
        left = [reason for part in parts for reason in part.left]
        summary = self.summary(counted(len(changes), "IGT"), sum(part.done for part in parts))
        if left:
            summary += f" In {', '.join(left[0])}."
        if left[1:]:
            summary += f" {counted(len(left) - 1, 'more place')} stayed as before."
        return Outcome(changes, Report(summary), self.igt)

    def work_out(self, document: Document) -> Outcome:
        batches = self.batches(document, self.keys(document), Workers(processes=0))
        return self.outcome([swept for _, swept in batches])


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def _sweep(revise: Reviser, batch: Batch) -> Swept:
    changes, done, left = [], 0, []
    for key, source in batch:
        try:
            igt = read_igt(source, key)
        except Malformed:
            continue
        try:
            revised = revise(igt)
            after = source if revised.igt == igt else write_igt(source, revised.igt)
            if len(after.encode()) > MAX_IGT_BYTES:
                raise Refusal("it would be larger than the limit of 5 MB")
        except Runaway:
            raise
        except Refusal as refusal:
            after, revised = source, Revised(igt, 0, [str(refusal)])
        changes += [Change(key, source, after)] * (after != source)
        done += revised.done
        left += [(key, reason) for reason in revised.left]
    return Swept(changes, done, left)
