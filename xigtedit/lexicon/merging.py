"""Make one entry or sense of two, and one version of an entry of two that were edited apart."""

from collections.abc import Mapping
from typing import Any, TypeVar

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.lexicon.entry import Allomorph, Entry, Field, Part, Sense, Texts, bare, main
from xigtedit.lexicon.gathering import joined_texts
from xigtedit.lexicon.index import has_gloss

P = TypeVar("P", bound=Part)

_CALLED = {"word_class": "class", "forms": "form", "glosses": "gloss", "citation": "headword"}


def merged_entries(kept: Entry, other: Entry, keeps_form: bool) -> tuple[Entry, dict[str, str]]:
    """Also the ids that have gone, each with the one that stands for it now.

    With `keeps_form`, a form of the other's that would be lost becomes an allomorph.
    """
    senses, ids = list(kept.senses), {other.id: kept.id, other.guid: kept.id}
    for sense in other.senses:
        at = next((at for at, own in enumerate(kept.senses) if _are_alike(own, sense)), None)
        if at is None:
            senses.append(sense)
        else:
            senses[at] = merged_senses(senses[at], sense)
            ids[sense.id] = senses[at].id
    is_same = bare(main(other.forms)) in ("", *map(bare, kept.forms.values())) or not kept.forms
    lost = {tag: form for tag, form in other.forms.items() if bare(form) not in kept.spellings}
    allomorphs = list(other.allomorphs)
    if keeps_form and any(tag in kept.forms or not is_same for tag in lost):
        allomorphs.insert(0, Allomorph(forms=other.forms, morph_type=other.morph_type))
    if keeps_form and other.citation and (kept.citation or not is_same):
        is_lost = bare(other.headword) not in (
            bare(kept.headword),
            *kept.spellings,
            *other.spellings,
        )
        allomorphs += [Allomorph(forms=other.citation)] * is_lost
    entry = replace(
        kept,
        origins=kept.origins + other.origins,
        forms=_filled(kept.forms, other.forms) if is_same else kept.forms,
        citation=_filled(kept.citation, other.citation) if is_same else kept.citation,
        morph_type=kept.morph_type or other.morph_type,
        allomorphs=_both(kept.allomorphs, tuple(a for a in allomorphs if a.forms != kept.forms)),
        senses=tuple(senses),
        note=joined_texts(kept.note, other.note),
        relations=_both(kept.relations, other.relations),
        fields=_fields(kept.fields, other.fields),
    )
    return entry, ids


def _are_alike(one: Sense, other: Sense) -> bool:
    """Whether two senses share a gloss, and neither class nor gloss tells them apart."""
    shared = [tag for tag in one.glosses if tag in other.glosses]
    return (
        len({one.word_class, other.word_class} - {""}) < 2
        and all(has_gloss({tag: one.glosses[tag]}, other.glosses[tag]) for tag in shared)
        and (bool(shared) or has_gloss(one.glosses, other.gloss) or _said(one) == _said(other))
    )


def merged_senses(kept: Sense, other: Sense) -> Sense:
    return replace(
        kept,
        origins=kept.origins + other.origins,
        id=kept.id or other.id,
        word_class=kept.word_class or other.word_class,
        glosses=_filled(kept.glosses, other.glosses),
        definitions=joined_texts(kept.definitions, other.definitions),
        note=joined_texts(kept.note, other.note),
        examples=_both(kept.examples, other.examples),
        relations=_both(kept.relations, other.relations),
        fields=_fields(kept.fields, other.fields),
        subsenses=_both(kept.subsenses, other.subsenses),
    )


def _filled(kept: Texts, other: Texts) -> Texts:
    return {**kept, **{tag: text for tag, text in other.items() if tag not in kept}}


def _fields(kept: tuple[Field, ...], other: tuple[Field, ...]) -> tuple[Field, ...]:
    """LIFT allows one of each name."""
    more = {field.name: field.texts for field in other}
    joined = (replace(f, texts=joined_texts(f.texts, more.get(f.name, {}))) for f in kept)
    return *joined, *(field for field in other if all(field.name != own.name for own in kept))


def _both(kept: tuple[P, ...], other: tuple[P, ...]) -> tuple[P, ...]:
    """A part that says the same as one of the kept gives it only what is not shown."""
    parts = list(kept)
    for part in other:
        at = next((at for at, own in enumerate(parts) if _said(own) == _said(part)), None)
        if at is None:
            parts.append(part)
        else:
            parts[at] = replace(parts[at], origins=parts[at].origins + part.origins)
    return tuple(parts)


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
