"""Carry a change of text down the tier graph, through every span that selects from it."""

from collections.abc import Iterable, Mapping

from xigtedit.editing.draft import Draft
from xigtedit.editing.propagation.children import Consequences, Propagation, TextChange
from xigtedit.model.graph import tier_graph


def propagate(
    draft: Draft, start: Iterable[str], known: Mapping[str, TextChange], enabled: bool
) -> Consequences:
    """Bring the values of these items, and of all that depend on them, up to date with the draft.

    A tier comes after those that it depends on, so one pass is enough. Only where tiers refer to
    themselves or form a cycle are items left for another.
    """
    propagation = Propagation(draft, known, enabled)
    changed = propagation.changed
    propagation.note_changed(start)
    while changed:
        for tier in tier_graph(draft).reached_from(changed):
            for item in changed.pop(tier, ()):
                propagation.move_children(item)
    return propagation.consequences
