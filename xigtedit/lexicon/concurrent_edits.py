"""Make one version of an entry of two that were edited apart."""

from collections.abc import Mapping
from typing import Any, TypeVar

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.lexicon.entry import Part, Sense

P = TypeVar("P", bound=Part)

_CALLED = {"word_class": "class", "forms": "form", "glosses": "gloss", "citation": "headword"}


def _said(value: Any) -> Any:
    """A value apart from where it was read."""
    if isinstance(value, Part):
        names = (name for name in value.__struct_fields__ if name != "origins")
        return [_said(getattr(value, name)) for name in names]
    return list(map(_said, value)) if isinstance(value, tuple) else value


def with_edits(base: P, wanted: P, now: P) -> P:
    """`now` with the differences between `base` and `wanted`. Refused where both differ."""
    values = {}
    for name in now.__struct_fields__:
        old, mine, theirs = (getattr(part, name) for part in (base, wanted, now))
        if name == "modified":
            values[name] = mine if theirs == old else theirs
        elif name != "origins":
            values[name] = _chosen(name, old, mine, theirs)
    return replace(now, **values)


def _chosen(name: str, old: Any, mine: Any, theirs: Any) -> Any:
    if _said(mine) in (_said(old), _said(theirs)):
        return theirs
    sides = old, mine, theirs
    if all(isinstance(side, Sense) for side in sides):
        return with_edits(old, mine, theirs)
    if isinstance(theirs, tuple):
        by_name = [{_name_of(part, parts): part for part in parts} for parts in sides]
        if any(len(named) < len(parts) for named, parts in zip(by_name, sides, strict=True)):
            if _said(theirs) == _said(old):
                return mine
        else:
            return tuple(_chosen_each(name, *by_name).values())
    elif isinstance(theirs, Mapping):
        return _chosen_each(name, *sides)
    elif _said(theirs) == _said(old):
        return mine
    raise Refusal(f"the {_CALLED.get(name, name.replace('_', ' '))}")


def _name_of(part: Part, parts: tuple[Part, ...]) -> object:
    return part.id or parts.index(part) if isinstance(part, Sense) else str(_said(part))


def _chosen_each(name: str, *sides: Mapping[Any, Any]) -> dict[Any, Any]:
    old, mine, theirs = sides
    is_in_order = [key for key in theirs if key in old] == [key for key in old if key in theirs]
    keys = {**mine, **theirs} if is_in_order else {**theirs, **mine}
    chosen = {key: _chosen(name, *(side.get(key) for side in sides)) for key in keys}
    return {key: value for key, value in chosen.items() if value is not None}
