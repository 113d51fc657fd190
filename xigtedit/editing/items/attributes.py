"""Which attributes the parts of a split item get, and which a merged item keeps."""

from collections.abc import Sequence

from xigtedit.editing.draft import Draft
from xigtedit.model.imported import END, MULTIWORD_SIZE, NODE, SPACE_AFTER, START
from xigtedit.model.infixes import is_infix
from xigtedit.model.roles import Role, role
from xigtedit.model.separators import SEPARATOR

# These hold for one edge of an item, or tell it from all others. The rest hold for any part of it.
_OF_THE_START = (START, MULTIWORD_SIZE)
_OF_THE_END = (END, SPACE_AFTER)
_UNIQUE = ("guid", NODE)

_BOUND = ("fix", "clitic")


def share_attributes(draft: Draft, key: str, parts: Sequence[str]) -> None:
    """`key` has been split into `parts`, among which it is. Their children are in place."""
    whole = draft.items[key].attributes
    for part in parts:
        changes: dict[str, str | None] = dict.fromkeys(_UNIQUE if part != key else ())
        for names, at in ((_OF_THE_START, 0), (_OF_THE_END, -1)):
            changes |= {name: whole.get(name) if part == parts[at] else None for name in names}
        if START in whole or END in whole:
            children = [
                k
                for k, via in draft.referrers(part)
                if role(draft.tier_of(k)) is Role.MORPHEMES and draft.targets(k, via) == [part]
            ]
            for name, at in ((START, 0), (END, -1)) if children else ():
                inner = draft.items[draft.in_order(children)[at]].attributes.get(name)
                changes[name] = changes[name] or inner
        draft.set_attributes(part, changes)


def merged_attributes(draft: Draft, keys: Sequence[str]) -> dict[str, str | None]:
    """The attributes of the one item that these are about to become."""
    own = [draft.items[key].attributes for key in keys]
    merged: dict[str, str | None] = {}
    for attributes in own:
        merged |= {name: value for name, value in attributes.items() if name not in merged}
    for names, at in ((_OF_THE_START, 0), (_OF_THE_END, -1)):
        merged |= {name: own[at].get(name) for name in names}
    if role(draft.tier_of(keys[0])) is Role.MORPHEMES:
        outer = [a for key, a in zip(keys, own, strict=True) if not is_infix(draft, key)] or own
        # A stem with an affix is a stem.
        stem = next((a for a in outer if not a.get("type", "").endswith(_BOUND)), outer[0])
        merged |= {SEPARATOR: outer[0].get(SEPARATOR), "type": stem.get("type")}
        merged["guid"] = stem.get("guid")  # on a morpheme, FLEx's guid names its type
    return merged
