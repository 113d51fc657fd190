"""What has happened to one IGT, in words."""

from collections.abc import Iterator
from contextlib import suppress

from msgspec import Struct

from xigtedit.editing.report import report
from xigtedit.formats.lift.entries import read_entry
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.lexicon.entry import Entry
from xigtedit.model.network import Network
from xigtedit.model.ratings import rating_of
from xigtedit.model.roles import Roles
from xigtedit.model.wording import noun
from xigtedit.workspace.disk.kinds import LIFT
from xigtedit.workspace.document import Document, networks
from xigtedit.workspace.open_file import OpenFile

_MOST_STEPS, _MOST_DIFFERENCES = 40, 4


class HistoryEntry(Struct):
    """`differences` are (what, before, after). `time` counts seconds since 1970."""

    step: int
    time: float
    label: str
    author: str
    is_undone: bool
    summary: str
    differences: list[tuple[str, str, str]]
    had_before: bool
    has_after: bool


def history(file: OpenFile, key: str, older_than: int | None) -> list[HistoryEntry]:
    moments = []
    for step, change in file.journal.history(key, older_than, _MOST_STEPS):
        before, after = networks([(key, change.before or ""), (key, change.after or "")])
        summary, differences = "Moved." if change.before == change.after else "", []
        if before and after:
            outcome = report(before, after, [*before.items])
            summary, differences = summary or outcome.summary, list(_differences(before, after))
        moments.append(
            HistoryEntry(
                step.id,
                step.time,
                step.label,
                step.author,
                step.state != "done",
                summary,
                differences[:_MOST_DIFFERENCES],
                change.before is not None,
                change.after is not None,
            )
        )
    return moments


class ClashView(Struct):
    """Whether each side has the IGT, and (what, in the file, here) where they differ."""

    name: str
    is_mine: bool
    is_theirs: bool
    differences: list[tuple[str, str, str]]


def clash_view(document: Document, key: str) -> ClashView:
    sources = document.saved_source(key), document.source(key) if key in document else None
    differences = []
    if document.file.kind is LIFT:
        with suppress(Malformed):
            old, new = (_summary(read_entry(source or "")) for source in sources)
            differences = [(what, old.get(what, ""), new.get(what, "")) for what in old | new]
    else:
        theirs, mine = networks([(key, source or "") for source in sources])
        differences = list(_differences(theirs, mine)) if theirs and mine else []
    shown = [found for found in differences if found[1] != found[2]][:_MOST_DIFFERENCES]
    return ClashView(document.names([key]), bool(sources[1]), bool(sources[0]), shown)


def _summary(entry: Entry) -> dict[str, str]:
    texts = {"form": entry.forms, "headword": entry.citation, "note": entry.note}
    for number, sense in enumerate(entry.all_senses(), 1):
        texts |= {f"gloss {number}": sense.glosses, f"class {number}": {"": sense.word_class}}
        texts |= {f"definition {number}": sense.definitions, f"note {number}": sense.note}
    return {what: " / ".join(own.values()) for what, own in texts.items()}


def _differences(before: Network, after: Network) -> Iterator[tuple[str, str, str]]:
    old, new = (" ".join(filter(None, (rating_of(n.igt) or ())[:3])) for n in (before, after))
    if old != new:
        yield "rating", old, new
    roles = Roles(after)
    for key in sorted(after.items, key=lambda key: -roles.grain(after.tier_of(key))):
        was = before.text(key) if key in before.items else ""
        if was != after.text(key):
            yield noun(after, key), was[:120], after.text(key)[:120]
